use core::iter::{RepeatN, repeat_n};

use monopage_core::{Key, Phase, Press};

/// How many edges of its two signals an encoder makes from one detent to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edges {
    /// A detent at every edge.
    One = 1,
    /// A detent wherever both signals are alike.
    Two = 2,
    /// A detent for each full cycle. Most panel encoders are of this kind.
    Four = 4,
}

/// Turns the two signals of a rotary encoder into [`Key::Next`] and [`Key::Previous`].
///
/// A key comes only on arriving at the next detent, so bounce and half turns give none. (With
/// [`Edges::One`] every edge is a detent, and bounce gives keys that cancel.) If the direction is
/// wrong, swap the signals or [reverse](Self::set_reversed) it.
///
#[doc = example!("encoder")]
#[derive(Clone, Copy, Debug)]
pub struct Encoder {
    edges: Edges,
    accelerated: bool,
    reversed: bool,
    #[cfg(feature = "encoders")]
    number: u8,
    /// Where in the cycle the signals are; `None` before the first reading.
    phase: Option<u8>,
    /// Edges since the last detent, clockwise ones counted up.
    travel: i8,
    last_detent: Option<(Key, u32)>,
}

impl Encoder {
    /// A decoder for an encoder that rests with both signals high, as with pull-ups. With
    /// [`Edges::Two`] it rests with both low too.
    pub const fn new(edges: Edges) -> Self {
        Self {
            edges,
            accelerated: false,
            reversed: false,
            #[cfg(feature = "encoders")]
            number: 1,
            phase: None,
            travel: 0,
            last_detent: None,
        }
    }

    /// Gives 2 keys for a detent that follows within 60 ms, and 4 within 25 ms. Menus speed up
    /// their own numbers, so this is for keys that the application handles.
    #[must_use]
    pub const fn accelerated(mut self) -> Self {
        self.accelerated = true;
        self
    }

    /// Makes it the second encoder, or a later one, which gives [`Key::Clockwise`] and
    /// [`Key::Anticlockwise`] with this `number`. It needs the `encoders` feature.
    ///
    /// ```
    /// # use monopage_backends::input::{Edges, Encoder};
    /// # use monopage_core::Key;
    /// let mut volume = Encoder::new(Edges::One).numbered(2);
    /// assert_eq!(volume.update(true, true, 0).next(), None);
    /// assert_eq!(volume.update(false, true, 9).next(), Some(Key::Clockwise(2)));
    /// ```
    #[cfg(feature = "encoders")]
    #[must_use]
    pub const fn numbered(mut self, number: u8) -> Self {
        self.number = number;
        self
    }

    /// Swaps its two directions, or swaps them back, as for a left-hand mode.
    pub const fn set_reversed(&mut self, reversed: bool) {
        self.reversed = reversed;
    }

    /// Takes the levels of both signals, and returns the presses that they complete. Call it once at
    /// start-up, then on every edge or at least twice as often as edges come.
    pub fn scan(&mut self, a: bool, b: bool, now: u32) -> impl Iterator<Item = Press> + use<> {
        self.update(a, b, now).map(move |key| Press::new(key, Phase::Tapped, now))
    }

    /// A [`scan`](Self::scan) that gives bare keys, with no times.
    pub fn update(&mut self, a: bool, b: bool, now: u32) -> RepeatN<Key> {
        let phase = u8::from(!b) << 1 | u8::from(a != b);
        self.travel += match phase.wrapping_sub(self.phase.replace(phase).unwrap_or(phase)) & 3 {
            1 => 1,
            3 => -1,
            // Both changed, so an edge was missed. Only a turn under way tells which way it went.
            2 => 2 * self.travel.signum(),
            _ => 0,
        };
        let edges = self.edges as i8;
        // A missed edge may have been the detent itself.
        let at_detent = phase & (edges as u8 - 1) == 0;
        if self.travel.abs() < edges {
            self.travel *= i8::from(!at_detent);
            return repeat_n(Key::Next, 0);
        }
        let key = if (self.travel > 0) != self.reversed { Key::Next } else { Key::Previous };
        #[cfg(feature = "encoders")]
        let key = Key::of_encoder(self.number, key == Key::Next);
        self.travel = if at_detent { 0 } else { self.travel - edges * self.travel.signum() };
        let gap =
            self.last_detent.replace((key, now)).filter(|last| self.accelerated && last.0 == key);
        let count = match gap.map(|(_, then)| now.wrapping_sub(then)) {
            Some(..25) => 4,
            Some(..60) => 2,
            _ => 1,
        };
        repeat_n(key, count)
    }
}
