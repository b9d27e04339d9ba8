//! What menus tell the remote about the screen.

use crate::{Context, Frame, Ui, Widget};

/// What it takes to see the screen, or to press keys on it, from a serial line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guard {
    /// Nothing.
    Open,
    /// These PINs, which are being typed or have opened the level that is shown. Where there are
    /// fewer than three, the last is repeated.
    Pins([u32; 3]),
    /// It cannot be done, since masked text is being edited, or it takes more PINs than a line keeps.
    Secret,
}

impl Guard {
    /// Has it take `pin` too.
    pub const fn add_pin(&mut self, pin: u32) {
        *self = match *self {
            Self::Open => Self::Pins([pin; 3]),
            Self::Pins([a, b, c]) if pin == a || pin == b || pin == c => return,
            Self::Pins([a, b, c]) if b == c => Self::Pins([pin, a, b]),
            _ => Self::Secret,
        };
    }

    /// Has it take all that `other` takes too.
    pub fn add(&mut self, other: Self) {
        match other {
            Self::Open => {}
            Self::Pins(pins) => pins.into_iter().for_each(|pin| self.add_pin(pin)),
            Self::Secret => *self = other,
        }
    }
}

/// What guards the screen, for a widget to add to. Each sync starts with it open.
pub const fn guard_mut(cx: &mut Context) -> &mut Guard {
    &mut cx.guard
}

/// What guards the screen. If a key has come since the last update, the widgets catch up first.
pub fn guard<'a, S>(ui: &'a mut Ui<S, impl Widget<S>, impl Frame>, state: &S) -> &'a Guard {
    ui.sync_if_behind(state);
    &ui.cx.guard
}
