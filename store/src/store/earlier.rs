/// The values that the latest changes replaced, as 15 bits each. The store cannot see an edit, so
/// this is how it tells a cancelled one: the setting is back at such a value without a commit.
pub(super) struct Earlier {
    tags: [u16; 64],
    next: u8,
}

impl Earlier {
    pub const NONE: Self = Self { tags: [0; 64], next: 0 };

    /// Takes the `present` fingerprint of a slot as the `known` one, and returns whether it was another.
    pub fn replace(&mut self, slot: usize, known: &mut u32, present: u32) -> bool {
        let replaced = core::mem::replace(known, present);
        let index = usize::from(self.next) % self.tags.len();
        if let Some(oldest) = self.tags.get_mut(index).filter(|_| replaced != present) {
            (*oldest, self.next) = (tag(slot, replaced), self.next.wrapping_add(1));
        }
        replaced != present
    }

    /// Whether a slot has left its `known` value for an earlier one.
    pub fn is_back(&self, slot: usize, known: u32, present: u32) -> bool {
        present != known && self.tags.iter().any(|&earlier| earlier == tag(slot, present))
    }
}

/// It is never 0, as an unused one is.
fn tag(slot: usize, fingerprint: u32) -> u16 {
    ((fingerprint ^ (slot as u32) << 12).wrapping_mul(0x9e37_79b1) >> 16) as u16 | 1
}
