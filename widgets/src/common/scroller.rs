//! Moves a line of text that is too long for its room, so that all of it can be read.

use monopage_core::{Context, Theme};

use crate::stopwatch::{Stopwatch, periods};

/// How long the text rests at either end.
const REST_MS: u32 = 1_024;
const MS_PER_PIXEL: u32 = 32;

/// The pixels in a step, unless the theme has motion: slow glass smears what creeps. It is a
/// power of two, so that no division routine is linked.
const STRIDE: u32 = 8;

#[inline(never)]
pub(crate) fn label_width(label: &str, theme: &Theme) -> i32 {
    theme.font().width(theme.translate(label)).min(i16::MAX.into())
}

pub(crate) struct Scroller {
    /// The columns that do not fit, and how many have scrolled away.
    excess: u16,
    scrolled: u16,
    watch: Stopwatch,
}

impl Scroller {
    pub const STILL: Self = Self { excess: 0, scrolled: 0, watch: Stopwatch::Stopped };

    /// Sets the width of the text and of its room.
    pub fn fit(&mut self, width: i32, room: i32) {
        // The blank column that ends the last glyph need not fit.
        let excess = if room > 0 { width - 1 - room } else { 0 };
        self.excess = excess.clamp(0, u16::MAX.into()) as u16;
    }

    /// The same for a control's label. An empty one has nothing to read, whatever a translation makes of it.
    pub fn fit_label(&mut self, label: &str, room: i32, theme: &Theme) {
        self.fit(if label.is_empty() { 0 } else { label_width(label, theme) }, room);
    }

    pub const fn restart(&mut self) {
        self.watch = Stopwatch::Stopped;
    }

    pub const fn overflows(&self) -> bool {
        self.excess > 0
    }

    pub const fn scrolled(&self) -> i32 {
        self.scrolled as i32
    }

    /// Follows the clock if it `runs`, and else rests at the start. A move repaints the widget.
    pub fn sync(&mut self, runs: bool, cx: &mut Context) {
        self.watch.run_if(runs && self.overflows(), cx);
        let scrolled = self.watch.elapsed(cx).map_or(0, |elapsed| {
            let stride = if cx.theme().has_motion() { 1 } else { STRIDE };
            let (scrolled, rest) = position(elapsed, self.excess.into(), stride);
            cx.wake_within(rest);
            scrolled
        });
        cx.show(&mut self.scrolled, scrolled as u16);
    }
}

/// The columns that have scrolled away this long after the start, and the time until the next move.
fn position(elapsed: u32, excess: u32, stride: u32) -> (u32, u32) {
    let in_strides = |pixels: u32| pixels & !(stride - 1);
    let arrival = REST_MS + in_strides(excess - 1) * MS_PER_PIXEL;
    let period = arrival + REST_MS;
    match periods(elapsed, period).1 {
        time if time < REST_MS => (0, REST_MS - time),
        time if time >= arrival => (excess, period - time),
        time => {
            let scrolled = in_strides((time - REST_MS) / MS_PER_PIXEL) + stride;
            (scrolled, REST_MS + scrolled * MS_PER_PIXEL - time)
        }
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
        assert_eq!((at(800_000 * 2_560 + 1_535), position(1_060, 20, 1)), ((16, 1), (2, 28)));
    }
}
