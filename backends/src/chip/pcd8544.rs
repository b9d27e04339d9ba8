use super::Chip;

/// `21` enters the extended instruction set. `20` leaves it, and so does `24`, which powers down.
pub const CHIP: Chip = Chip::new(84, 6, 0x00)
    .with_page(&[0x40])
    .with_column(&[0x80])
    .with_start(&[0x24, 0x08], 0)
    // Temperature coefficient 2, and the bias for 48 rows.
    .with_setup(&[0x21, 0x06, 0x13])
    // The drive voltage is 3.06 V + 0.06 V x contrast, and the chip is rated for 8.5 V.
    .with_contrast(&[0x21, 0x80], 90)
    .with_inverse(0x0c, 0x0d)
    .with_sleep(&[0x20, 0x0c], &[0x24, 0x08])
    .with_sleep_sent_last();
