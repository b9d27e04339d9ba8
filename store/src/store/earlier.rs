use core::mem;

use super::slot::{Mark, Slot};

/// The values that the latest changes replaced, as 15 bits each. The store cannot see an edit, so
/// this is how it tells a cancelled one: the setting is back at such a value without a commit.
///
/// The last one that a setting had in the storage stays in its slot, where no burst pushes it out.
pub(super) struct Earlier {
    tags: [u16; 64],
    next: u8,
}

impl Earlier {
    pub const NONE: Self = Self { tags: [0; 64], next: 0 };

    /// Marks a slot as changed if its `present` fingerprint is not the known one.
    pub fn note(&mut self, index: usize, slot: &mut Slot, present: u32) {
        if slot.known == present {
            return;
        }
        let mut replaced = tag(index, mem::replace(&mut slot.known, present));
        if mem::replace(&mut slot.mark, Mark::Changed) != Mark::Changed {
            mem::swap(&mut replaced, &mut slot.superseded);
        }
        let place = usize::from(self.next) % self.tags.len();
        if let Some(oldest) = self.tags.get_mut(place).filter(|_| replaced != 0) {
            (*oldest, self.next) = (replaced, self.next.wrapping_add(1));
        }
    }

    /// Whether a slot has left its known value for an earlier one.
    pub fn is_back(&self, index: usize, slot: &Slot, present: u32) -> bool {
        let is_present = |&earlier: &u16| earlier == tag(index, present);
        present != slot.known && (is_present(&slot.superseded) || self.tags.iter().any(is_present))
    }
}

/// It is never 0, as an unused one is.
fn tag(index: usize, fingerprint: u32) -> u16 {
    ((fingerprint ^ (index as u32) << 12).wrapping_mul(0x9e37_79b1) >> 16) as u16 | 1
}
