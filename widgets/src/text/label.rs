use monopage_core::{Align, Canvas, Context, Measure, Size, TextWriter, Theme, Typeface, Widget};

use super::ScrollingLabel;
use super::line::Style;
use super::source::{Live, Read, Source, text_builders};

/// One line of text. When it changes, only the glyphs that differ are repainted.
///
#[doc = example!("label")]
#[must_use]
pub struct Label<T = &'static str> {
    style: Style,
    source: T,
}

text_builders!(Label, 32);

impl<T> Label<T> {
    const fn of(source: T, style: Style) -> Self {
        Self { style, source }
    }

    /// Takes the width that its neighbours leave, and scrolls through a text that is longer. Call it
    /// after the label's other settings.
    pub fn scrolling(self) -> ScrollingLabel<T> {
        ScrollingLabel::of(self.source, self.style)
    }
}

impl<S, T: Source<S>> Widget<S> for Label<T> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        self.source.sync(state, cx, |old, new, cx| self.style.report_change(old, new, cx));
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        self.style.measure(self.source.text(theme), theme)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.style.place(self.source.text(cx.theme()), cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.source.report_cut(canvas);
        self.style.paint(self.source.text(canvas.theme()), canvas);
    }
}
