use monopage_core::{Align, Canvas, Context, Measure, Size, Theme, Widget};

use super::line::Style;
use super::source::Source;
use crate::scroller::Scroller;

/// A [`Label`](crate::Label) that scrolls when it is too long, from
/// [`Label::scrolling`](crate::Label::scrolling).
///
#[doc = example!("scrolling_label")]
#[must_use]
pub struct ScrollingLabel<T = &'static str> {
    style: Style,
    source: T,
    scroller: Scroller,
}

impl<T> ScrollingLabel<T> {
    pub(super) const fn of(source: T, style: Style) -> Self {
        Self { style, source, scroller: Scroller::STILL }
    }
}

/// Whether only numbers differ. A live value must not keep sending its text back to the start.
fn has_the_same_words(old: &str, new: &str) -> bool {
    let is_word = |byte: &u8| !matches!(byte, b'0'..=b'9' | b'-' | b'.' | b' ');
    old.bytes().filter(is_word).eq(new.bytes().filter(is_word))
}

impl<S, T: Source<S>> Widget<S> for ScrollingLabel<T> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        self.source.sync(state, cx, |old, new, cx| {
            if !has_the_same_words(old, new) {
                self.scroller.restart();
            }
            if self.scroller.overflows() {
                cx.repaint();
            }
            self.style.report_change(old, new, cx);
        });
        self.scroller.sync(true, cx);
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        Measure::new(0, self.style.font(theme).height()).grow(1, 0)
    }

    fn layout(&mut self, cx: &mut Context) {
        let width = self.style.font(cx.theme()).width(self.source.text(cx.theme()));
        self.style.place(self.source.text(cx.theme()), cx);
        self.scroller.fit(width, cx.width());
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.source.report_cut(canvas);
        let (text, font) = (self.source.text(canvas.theme()), self.style.font(canvas.theme()));
        if !self.scroller.overflows() {
            return self.style.paint(text, canvas);
        }
        let y = Align::Center.offset(font.height(), canvas.height());
        canvas.report_scrolling();
        canvas.text(-self.scroller.scrolled(), y, text, font);
    }
}
