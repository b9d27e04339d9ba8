use super::Chip;

/// No command of the KS0108 is below `3E`, so these are free for `bus::Ks0108`, which does not pass
/// them on: a no-op, and the two nibbles of a column across both chips.
pub const IDLE: u8 = 0x20;
pub const COLUMN_HIGH: u8 = 0x10;
pub const COLUMN_LOW: u8 = 0x00;

/// Two chips side by side, as their bus makes them look.
pub const CHIP: Chip = Chip::new(128, 8, IDLE)
    .with_page(&[0xb8])
    .with_column_nibbles(COLUMN_HIGH, COLUMN_LOW)
    .with_start(&[0x3e], 0)
    .with_start_line(0xc0)
    .with_sleep(&[0x3f], &[0x3e]);
