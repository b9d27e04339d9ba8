use super::Chip;

/// `40`, scroll line 0, does for a no-op.
pub const CHIP: Chip = Chip::new(192, 8, 0x40)
    .with_start(&[0x40, 0xae], 0)
    .with_setup(&[
        0x2e, // internal charge pump
        0xeb, // bias 1/9
        0x88, // the column advances and the page does not
        0xa1, // 95 frames a second
    ])
    .with_contrast(&[0x81, 0x00], 255)
    .with_inverse(0xa6, 0xa7)
    .with_directions([0xc0, 0xc2], [0xc0, 0xc4])
    .with_sleep(&[0xa4, 0xaf], &[0xa4, 0xae])
    .with_last_row(0xf1);
