//! The pace of the encoders after the first. Each has a streak of its own, so that two hands do not
//! slow each other down.

use super::keys::STREAK_GAP_MS;
use crate::Context;

/// How many can be in motion at once. One more takes the place of the one that has rested longest.
const AT_ONCE: usize = 4;

pub(super) struct Spins([Option<Spin>; AT_ONCE]);

/// The steps of one encoder since it last rested.
#[derive(Clone, Copy)]
pub(super) struct Spin {
    encoder: u8,
    is_clockwise: bool,
    /// The steps in that direction after the first.
    pub streak: u8,
    /// It began by ending the idle time.
    pub is_waking: bool,
    /// The latest step came with no time, and takes that of the next update.
    is_undated: bool,
    /// It came with no time, so only an update can tell that the encoder has rested since.
    is_bare: bool,
    latest_at: u32,
}

impl Spin {
    fn rested_for(&self, now: u32) -> u32 {
        // A step from an interrupt may be a little ahead of the clock.
        now.wrapping_sub(self.latest_at).min(self.latest_at.wrapping_sub(now))
    }
}

impl Spins {
    pub const NONE: Self = Self([None; AT_ONCE]);

    /// Notes a step, at its `time` if it has one. It `wakes` if it ends the idle time.
    pub fn note(
        &mut self,
        (encoder, is_clockwise): (u8, bool),
        time: Option<u32>,
        wakes: bool,
        cx: &Context,
    ) -> Spin {
        let (latest_at, is_bare) = (time.unwrap_or(cx.now), time.is_none());
        let place = self.0.iter_mut().max_by_key(|place| match place {
            Some(spin) => (spin.encoder == encoder, spin.rested_for(latest_at)),
            None => (false, u32::MAX),
        });
        let before = place.as_deref().copied().flatten().filter(|spin| {
            // No update ends a spin of timed steps, so to a bare one it may be long past.
            spin.encoder == encoder
                && spin.is_bare == is_bare
                && spin.rested_for(latest_at) <= STREAK_GAP_MS
        });
        let same_way = before.filter(|spin| spin.is_clockwise == is_clockwise);
        let spin = Spin {
            encoder,
            is_clockwise,
            streak: same_way.map_or(0, |spin| spin.streak.saturating_add(1)),
            is_waking: wakes || before.is_some_and(|spin| spin.is_waking),
            is_undated: is_bare,
            is_bare,
            latest_at,
        };
        if let Some(place) = place {
            *place = Some(spin);
        }
        spin
    }

    /// Follows an update.
    pub fn tick(&mut self, cx: &mut Context) {
        for place in &mut self.0 {
            let Some(spin) = place.as_mut().filter(|spin| spin.is_bare) else { continue };
            if core::mem::take(&mut spin.is_undated) {
                spin.latest_at = cx.now;
            }
            match STREAK_GAP_MS.checked_sub(spin.rested_for(cx.now)) {
                Some(left) => cx.wake_within(left + 1),
                None => *place = None,
            }
        }
    }
}
