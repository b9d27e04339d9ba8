use crate::{Context, scale};

/// About 60 frames a second.
const FRAME_MS: u32 = 16;

/// Brings a glide up to date, then throws it back by some pixels. Returns whether it moved.
pub(super) type Advance = fn(&mut Glide, i32, &mut Context) -> bool;

/// How far something is drawn from where it already is. Keys and edits never see it, so they never
/// wait for it.
#[derive(Clone, Copy, Debug)]
pub struct Glide {
    offset: i16,
    from: i16,
    /// `None` until the next update, which knows the time.
    started: Option<u32>,
}

impl Glide {
    /// In its place.
    pub const STILL: Self = Self { offset: 0, from: 0, started: None };

    /// The pixels to add to its position.
    pub const fn offset(&self) -> i32 {
        self.offset as i32
    }

    /// Follows the clock, for something whose place has just changed by `jump`, which may be 0. It
    /// is drawn where it was, and catches up. Returns whether the offset changed.
    pub fn follow(&mut self, jump: i32, cx: &mut Context) -> bool {
        match cx.theme.advance {
            Some(advance) => advance(self, jump, cx),
            None => core::mem::replace(self, Self::STILL).offset != 0,
        }
    }
}

pub(super) fn advance(glide: &mut Glide, jump: i32, cx: &mut Context) -> bool {
    let (before, duration) = (glide.offset, u32::from(cx.theme.motion_ms));
    if glide.from != 0 && cx.knows_time() {
        let elapsed = cx.now().wrapping_sub(*glide.started.get_or_insert(cx.now()));
        glide.offset = eased(glide.from, duration.saturating_sub(elapsed), duration);
    }
    if jump != 0 {
        glide.offset =
            glide.offset().saturating_sub(jump).clamp(-i32::from(i16::MAX), i16::MAX.into()) as i16;
        (glide.from, glide.started) = (glide.offset, cx.knows_time().then(|| cx.now()));
    }
    if glide.offset == 0 {
        *glide = Glide::STILL;
    } else {
        cx.wake_within(FRAME_MS);
    }
    glide.offset != before
}

/// What is left of `distance` with this much time `left`. It starts fast, so a key shows at once.
fn eased(distance: i16, left: u32, duration: u32) -> i16 {
    let halves = scale(left * left, duration * duration, 2 * i32::from(distance).abs());
    ((halves + 1) >> 1) as i16 * distance.signum()
}

#[cfg(test)]
mod tests {
    use super::eased;

    #[test]
    fn a_movement_slows_down_and_ends_in_its_place() {
        assert_eq!([160, 120, 80, 40, 0].map(|left| eased(-32, left, 160)), [-32, -18, -8, -2, 0]);
        assert_eq!(eased(i16::MAX, 65_535, 65_535), i16::MAX);
    }
}
