use crate::Problem;

/// What the store knows of one setting.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    /// The fingerprint of its value as of the load, the last commit or the last write. Comparing with
    /// the storage instead would overwrite values that only other firmware understands.
    ///
    /// During a load it is the value's place in the storage.
    pub known: u32,
    pub mark: Mark,
    /// The tag of the last stored value that a change replaced, or 0.
    pub superseded: u16,
    /// It serves a load, in room that would be padding.
    pub problem: Option<Problem>,
}

impl Slot {
    pub const BLANK: Self = Self { known: 0, mark: Mark::Unused, superseded: 0, problem: None };
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mark {
    /// It has no setting, or one in a table that is opened twice, for which an earlier slot stands.
    Unused,
    Clean,
    /// A commit changed it, and it has not been written since.
    Changed,
    /// It was written, perhaps in a live edit that will be cancelled, which is no commit.
    Watched,
}
