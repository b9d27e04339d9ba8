use monopage_core::{Align, Canvas, Context, Measure, Size, TextWriter, Theme, Typeface, Widget};

use super::line::Style;
use super::source::{Live, Read, Source, text_builders};
use super::wrap::Wrapped;

/// Text wrapped to the width there is: at spaces, at `\n`, at soft hyphens, between Chinese or
/// Japanese characters, and anywhere in a word that is longer than a line.
///
#[doc = example!("label")]
#[must_use]
pub struct Paragraph<T = &'static str> {
    style: Style,
    /// Wrapping is slow, so the last answer is kept with what it depends on.
    measured: Option<Measured>,
    source: T,
}

struct Measured {
    theme_address: usize,
    width: u32,
    height: i32,
}

text_builders!(Paragraph, 128);

impl<T> Paragraph<T> {
    const fn of(source: T, style: Style) -> Self {
        Self { style, measured: None, source }
    }

    fn wrapped<'a>(&self, text: &'a str, theme: &Theme) -> Wrapped<'a> {
        Wrapped { text, font: self.style.font(theme), align: self.style.align.unwrap_or_default() }
    }
}

impl<S, T: Source<S>> Widget<S> for Paragraph<T> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        self.source.sync(state, cx, |_, _, cx| {
            self.measured = None;
            cx.repaint();
            cx.relayout();
        });
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        let (theme_address, width) = (core::ptr::from_ref(theme).addr(), room.width);
        let height = match &self.measured {
            Some(known) if (known.theme_address, known.width) == (theme_address, width) => {
                known.height
            }
            _ => self.wrapped(self.source.text(theme), theme).height(width as i32),
        };
        self.measured = Some(Measured { theme_address, width, height });
        Measure::new(width as i32, height).grow(1, 0)
    }

    fn layout(&mut self, cx: &mut Context) {
        cx.paint_in_one_pass();
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let text = self.source.text(canvas.theme());
        self.source.report_cut(canvas);
        if self.measured.as_ref().is_some_and(|measured| measured.height > canvas.height()) {
            canvas.report_cut(text);
        }
        self.wrapped(text, canvas.theme()).paint(canvas.bounds(), canvas);
    }
}
