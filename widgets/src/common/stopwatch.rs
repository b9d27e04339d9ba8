use monopage_core::{Context, scale};

/// How long something has lasted. A key may come without its time, so that is not always known.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stopwatch {
    Stopped,
    /// It starts as soon as the time is known.
    Untimed,
    Since(u32),
}

impl Stopwatch {
    /// Starts it or keeps it going if it `runs`, and else stops it.
    pub fn run_if(&mut self, runs: bool, cx: &Context) {
        *self = match *self {
            _ if !runs => Self::Stopped,
            since @ Self::Since(_) => since,
            _ if cx.knows_time() => Self::Since(cx.now()),
            _ => Self::Untimed,
        };
    }

    pub fn is_running(self) -> bool {
        self != Self::Stopped
    }

    pub const fn elapsed(self, cx: &Context) -> Option<u32> {
        if let Self::Since(start) = self { Some(cx.now().wrapping_sub(start)) } else { None }
    }
}

/// How many whole periods have gone by, and how much of the next, with no division routine. The
/// count starts afresh after 24 days.
pub(crate) fn periods(elapsed: u32, period: u32) -> (u32, u32) {
    let elapsed = elapsed & i32::MAX as u32;
    let whole = scale(1, period, elapsed as i32) as u32;
    (whole, elapsed - whole * period)
}
