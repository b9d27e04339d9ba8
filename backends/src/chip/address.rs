//! The commands that address a page and a column, worked out with few instructions and no branch
//! on the kind of controller.

/// The page command and the column command, two bytes each, in a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address {
    /// For page 0 and column 0.
    commands: u32,
    /// The bits that carry the column.
    column_bits: u32,
}

impl Address {
    pub const USUAL: Self =
        Self { commands: 0, column_bits: 0 }.page([0, 0xb0]).nibbles([0x10, 0x00]);

    pub const fn page(self, command: [u8; 2]) -> Self {
        Self { commands: self.commands & !0xffff | u16::from_le_bytes(command) as u32, ..self }
    }

    pub const fn column(self, command: [u8; 2]) -> Self {
        let commands = self.commands & 0xffff | (u16::from_le_bytes(command) as u32) << 16;
        Self { commands, column_bits: 0xff00_0000 }
    }

    pub const fn nibbles(self, commands: [u8; 2]) -> Self {
        Self { column_bits: 0x0f0f_0000, ..self.column(commands) }
    }

    pub const fn of(&self, page: u8, column: u8) -> [u8; 4] {
        // The column goes in the last byte, and its high nibble in the one before as well.
        let column = (column as u32).wrapping_mul(0x0100_1000) & self.column_bits;
        self.commands.wrapping_add(column).wrapping_add((page as u32) << 8).to_le_bytes()
    }
}

/// How many of those four bytes are left out: in the low bit for a span on a new page, and in the
/// two high bits for one on the same page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skip(u8);

impl Skip {
    /// The page command is one byte, and holds until the next.
    pub const USUAL: Self = Self(2 << 6 | 1);
    /// The page command is one byte, or two, and goes before every span.
    pub const SHORT_PAGE: Self = Self(1 << 6 | 1);
    pub const LONG_PAGE: Self = Self(0);

    pub fn apply(self, address: &[u8; 4], same_page: bool) -> &[u8] {
        let skipped = if same_page { self.0 >> 6 } else { self.0 & 1 };
        address.get(skipped.into()..).unwrap_or(address)
    }
}

#[cfg(test)]
mod tests {
    use super::{Address, Skip};

    #[test]
    fn each_kind_of_addressing_puts_the_numbers_in_their_places() {
        let usual = Address::USUAL.of(7, 0x9a);
        assert_eq!(Skip::USUAL.apply(&usual, false), [0xb7, 0x19, 0x0a]);
        assert_eq!(Skip::USUAL.apply(&usual, true), [0x19, 0x0a]);
        let nibbles = Address::USUAL.page([0, 0x60]).nibbles([0xf0, 0xe0]).of(19, 0x9a);
        assert_eq!(Skip::SHORT_PAGE.apply(&nibbles, true), [0x73, 0xf9, 0xea]);
        let arguments = Address::USUAL.page([0xb0, 0]).column([0x13, 0]).of(19, 0x9a);
        assert_eq!(Skip::LONG_PAGE.apply(&arguments, true), [0xb0, 19, 0x13, 0x9a]);
    }
}
