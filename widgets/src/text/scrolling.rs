use monopage_core::{Align, Canvas, Context, Measure, Size, Theme, Widget};

use super::line::Style;
use super::source::Source;

/// How long the text rests at either end.
const REST_MS: u32 = 1_024;
const MS_PER_PIXEL: u32 = 32;

/// The pixels in a step, unless the theme has motion: slow glass smears what creeps.
const STRIDE: u32 = 8;

/// A [`Label`](crate::Label) that scrolls when it is too long, from
/// [`Label::scrolling`](crate::Label::scrolling).
#[must_use]
pub struct ScrollingLabel<T = &'static str> {
    style: Style,
    source: T,
    /// The columns that do not fit, and how many have scrolled away.
    excess: u16,
    scrolled: u16,
    started: Option<u32>,
}

impl<T> ScrollingLabel<T> {
    pub(super) const fn of(source: T, style: Style) -> Self {
        Self { style, source, excess: 0, scrolled: 0, started: None }
    }
}

/// The columns that have scrolled away this long after the start, and the time until the next move.
fn position(elapsed: u32, excess: u32, stride: u32) -> (u32, u32) {
    let step_ms = stride * MS_PER_PIXEL;
    let arrival = REST_MS + (excess - 1) / stride * step_ms;
    match elapsed % (arrival + REST_MS) {
        time if time < REST_MS => (0, REST_MS - time),
        time if time >= arrival => (excess, arrival + REST_MS - time),
        time => (((time - REST_MS) / step_ms + 1) * stride, step_ms - time % step_ms),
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
            self.started.take_if(|_| !has_the_same_words(old, new));
            if self.excess > 0 {
                cx.repaint();
            }
            self.style.report_change(old, new, cx);
        });
        self.started = (self.excess > 0).then(|| self.started.unwrap_or(cx.now()));
        let scrolled = self.started.map_or(0, |started| {
            let stride = if cx.theme().has_motion() { 1 } else { STRIDE };
            let (scrolled, rest) =
                position(cx.now().wrapping_sub(started), self.excess.into(), stride);
            cx.wake_within(rest);
            scrolled as u16
        });
        cx.show(&mut self.scrolled, scrolled);
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        Measure::new(0, self.style.font(theme).height()).grow(1, 0)
    }

    fn layout(&mut self, cx: &mut Context) {
        let width = self.style.font(cx.theme()).width(self.source.text(cx.theme()));
        self.style.place(self.source.text(cx.theme()), cx);
        // The blank column that ends the last glyph need not fit.
        let excess = if cx.width() > 0 { width - 1 - cx.width() } else { 0 };
        self.excess = excess.clamp(0, u16::MAX.into()) as u16;
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.source.report_cut(canvas);
        let (text, font) = (self.source.text(canvas.theme()), self.style.font(canvas.theme()));
        if self.excess == 0 {
            return self.style.paint(text, canvas);
        }
        let y = Align::Center.offset(font.height(), canvas.height());
        canvas.report_scrolling();
        canvas.text(-i32::from(self.scrolled), y, text, font);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_rests_then_steps_to_the_very_end_and_rests_again() {
        let at = |elapsed| position(elapsed, 20, STRIDE);
        let expected = [(0, 1_024), (8, 256), (16, 1), (20, 1_024), (20, 1), (0, 1_024)];
        assert_eq!([0, 1_024, 1_535, 1_536, 2_559, 2_560].map(at), expected);
    }
}
