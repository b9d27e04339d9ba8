use super::Chip;

/// What the ST7565R and nearly all later controllers have in common.
pub const fn lineage(columns: u8, pages: u8) -> Chip {
    Chip::new(columns, pages, 0xe3)
        .with_contrast(&[0x81, 0x00], 255)
        .with_inverse(0xa6, 0xa7)
        .with_directions([0xa0, 0xa1], [0xc0, 0xc8])
        // On an LCD, display off and then all dots on is power save.
        .with_sleep(&[0xa4, 0xaf], &[0xae, 0xa5])
}

/// No-op, power save, soft reset. The reset is last so that no byte arrives while it runs.
pub const START: &[u8] = &[0xe3, 0xae, 0xa5, 0xe2];

/// The ninth page is the icon row.
pub const CHIP: Chip = lineage(132, 9)
    .with_start(START, 0)
    // End read-modify-write; static indicator off.
    .with_setup(&[0xee, 0xac, 0x00])
    .with_contrast(&[0x81, 0x00], 63)
    .with_start_line(0x40);
