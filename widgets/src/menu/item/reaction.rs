/// What the menu does after an item has taken a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reaction {
    /// Keys move the selection again.
    Done,
    /// Keys go to [`Item::edit`](super::Item::edit).
    Edit,
    /// Opens [`Item::rows`](super::Item::rows), with the row at this index selected.
    Open(usize),
    /// Goes up a level.
    Leave,
    /// The open level has other rows now, of which the one at this index is selected.
    Stay(usize),
}
