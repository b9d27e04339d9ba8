//! What menus tell the remote, and the test kit, about themselves. This is not part of the stable API.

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

/// A key, and what is wrong with it.
type Complaint = (&'static str, &'static str);

impl Context {
    /// Guards the screen with one more PIN until the next sync.
    #[doc(hidden)]
    pub const fn guard_with(&mut self, pin: u32) {
        self.guard = match self.guard {
            Guard::Open => Guard::Pins([pin; 3]),
            Guard::Pins([a, b, c]) if pin == a || pin == b || pin == c => return,
            Guard::Pins([a, b, c]) if b == c => Guard::Pins([pin, a, b]),
            _ => Guard::Secret,
        };
    }

    /// Keeps the screen from the line until the next sync.
    #[doc(hidden)]
    pub const fn keep_secret(&mut self) {
        self.guard = Guard::Secret;
    }

    /// In the test kit, runs `check` once for the table at `address`, and keeps its complaint.
    #[doc(hidden)]
    #[cfg_attr(not(feature = "inspect"), expect(unused_variables))]
    pub fn audit(&mut self, address: usize, check: impl FnOnce() -> Option<Complaint>) {
        #[cfg(feature = "inspect")]
        if core::mem::replace(&mut self.audit.table, address) != address {
            self.audit.complaint = check().or(self.audit.complaint);
        }
    }
}

/// The table that was checked last, and the last complaint about any.
#[cfg(feature = "inspect")]
pub(crate) struct Audit {
    table: usize,
    complaint: Option<Complaint>,
}

#[cfg(feature = "inspect")]
impl Audit {
    pub const NONE: Self = Self { table: 0, complaint: None };
}

impl<S, R: Widget<S>, F: Frame> Ui<S, R, F> {
    /// What guards the screen. If a key has come since the last update, the widgets catch up first.
    #[doc(hidden)]
    pub fn guard(&mut self, state: &S) -> &Guard {
        self.sync_if_behind(state);
        &self.cx.guard
    }
}

#[cfg(feature = "inspect")]
impl<S, R, F> Ui<S, R, F> {
    /// What is wrong with the keys of a table that has been shown.
    #[doc(hidden)]
    pub const fn complaint(&self) -> Option<Complaint> {
        self.cx.audit.complaint
    }
}
