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
    /// These two serve a load, in room that would be padding.
    pub problem: Option<Problem>,
    pub noted: Noted,
}

impl Slot {
    pub const BLANK: Self =
        Self { known: 0, mark: Mark::Unused, problem: None, noted: Noted::Nothing };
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

/// What a load has noted of a setting's default.
#[derive(Clone, Copy)]
pub(super) enum Noted {
    Nothing,
    /// It has a stored value, and its item gets 8 bytes to use.
    ByItem,
    /// It has none, and the default's text has this length.
    Text(u8),
}
