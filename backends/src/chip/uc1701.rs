use super::{Chip, st7565r};

/// It takes the ST7565R's commands. The soft reset gets as long as the pin's does.
pub const CHIP: Chip = st7565r::CHIP.with_start(st7565r::START, 6);
