use super::{Chip, st7565r};

/// An ST7565R with no static indicator. The modules that have no reset pin get time for the soft one.
pub const CHIP: Chip = st7565r::CHIP.with_start(st7565r::START, 10).with_setup(&[0xee]);
