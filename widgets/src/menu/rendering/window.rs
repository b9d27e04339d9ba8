/// The rows of the level that the slots were read from.
pub struct Window {
    pub first: usize,
    pub end: usize,
    /// A bit for each of them that has a slot. More than it has bits for are read on every update.
    pub shown: u32,
}

impl Window {
    pub const NONE: Self = Self { first: 0, end: 0, shown: 0 };

    /// The slot of a row of the level, if it has one.
    pub fn slot_of(&self, row: usize) -> Option<u8> {
        let (mut shown, mut slot) = (self.shown, 0);
        for _ in self.first..row.min(self.end) {
            (shown, slot) = (shown >> 1, slot + (shown & 1) as u8);
        }
        ((self.first..self.end).contains(&row) && shown & 1 == 1).then_some(slot)
    }
}
