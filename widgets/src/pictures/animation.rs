use monopage_core::{Bitmap, Canvas, Context, Measure, Size, Theme, Widget};

use crate::shapes::paint_centred;
use crate::stopwatch::{Stopwatch, periods};

/// For a frame that has no delay of its own.
const USUAL_DELAY_MS: u16 = 100;

/// Pictures that follow each other in a loop, for an [`AnimatedIcon`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Animation {
    frames: &'static [Bitmap],
    delays_ms: &'static [u16],
}

impl Animation {
    /// Each frame stays for its delay. The last delay also serves the frames after it, so `&[200]`
    /// gives all of them 200 milliseconds. A delay of 0 counts as 100, as it does in a GIF.
    pub const fn new(frames: &'static [Bitmap], delays_ms: &'static [u16]) -> Self {
        Self { frames, delays_ms }
    }

    fn delays(&self) -> impl Iterator<Item = u32> {
        (0..self.frames.len()).map(|index| {
            let delay = self.delays_ms.get(index).or(self.delays_ms.last());
            delay.copied().filter(|&delay| delay > 0).unwrap_or(USUAL_DELAY_MS).into()
        })
    }

    /// The frame that shows this long after the start, and how much longer it stays.
    fn at(&self, elapsed: u32) -> Option<(usize, u32)> {
        let (_, mut time) = periods(elapsed, self.delays().fold(0, u32::saturating_add));
        for (index, delay) in self.delays().enumerate() {
            if time < delay {
                return Some((index, delay - time));
            }
            time -= delay;
        }
        None
    }
}

/// An [`Animation`], centred in its bounds. It follows the clock, so a slow loop skips frames.
///
#[doc = example!("animated_icon")]
#[must_use]
pub struct AnimatedIcon<S> {
    animation: &'static Animation,
    is_playing: fn(&S) -> bool,
    watch: Stopwatch,
    frame: usize,
}

impl<S> AnimatedIcon<S> {
    /// Plays `animation` for as long as it is shown.
    pub const fn new(animation: &'static Animation) -> Self {
        Self { animation, is_playing: |_| true, watch: Stopwatch::Stopped, frame: 0 }
    }

    /// Rests on the first frame, and asks for no updates, unless `is_playing` holds.
    pub const fn playing_if(mut self, is_playing: fn(&S) -> bool) -> Self {
        self.is_playing = is_playing;
        self
    }
}

impl<S> Widget<S> for AnimatedIcon<S> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        let plays = self.animation.frames.len() > 1 && (self.is_playing)(state);
        self.watch.run_if(plays, cx);
        let now = self.watch.elapsed(cx).and_then(|elapsed| self.animation.at(elapsed));
        if let Some((_, left)) = now {
            cx.wake_within(left);
        }
        cx.show(&mut self.frame, now.map_or(0, |(frame, _)| frame));
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        let most =
            |length: fn(&Bitmap) -> i32| self.animation.frames.iter().map(length).fold(0, i32::max);
        Measure::new(most(Bitmap::width), most(Bitmap::height))
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.animation.frames.get(self.frame).inspect(|frame| paint_centred(frame, canvas));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    static FRAMES: [Bitmap; 3] = [Bitmap::new(0, 0, &[]); 3];

    #[test]
    fn the_last_delay_serves_the_frames_after_it() {
        let animation = Animation::new(&FRAMES, &[50, 200]);
        let shown = [0, 49, 50, 250, 449, 450].map(|elapsed| animation.at(elapsed));
        assert_eq!(shown, [(0, 50), (0, 1), (1, 200), (2, 200), (2, 1), (0, 50)].map(Some));
    }

    #[test]
    fn missing_delays_and_frames_are_harmless() {
        assert_eq!(Animation::new(&FRAMES, &[]).at(130), Some((1, 70)));
        assert_eq!(Animation::new(&FRAMES, &[0]).at(130), Some((1, 70)));
        assert_eq!(Animation::new(&[], &[10]).at(130), None);
    }
}
