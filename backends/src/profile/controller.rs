use crate::chip::{self, Chip};

/// The chip on a module. For one that is not here, describe a [`Chip`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Controller {
    /// Sitronix ST7565R, and the ST7565P.
    St7565r,
    /// Sitronix ST7567.
    St7567,
    /// UltraChip UC1701.
    Uc1701,
    /// Solomon Systech SSD1306, an OLED controller.
    Ssd1306,
    /// Solomon Systech SSD1309, an OLED controller.
    Ssd1309,
    /// Sino Wealth SH1106, an OLED controller.
    Sh1106,
    /// Sino Wealth SH1107, an OLED controller.
    Sh1107,
    /// UltraChip UC1609.
    Uc1609,
    /// Philips PCD8544. It cannot flip the picture.
    Pcd8544,
    /// Two Samsung KS0108s, behind a [`bus::Ks0108`](crate::bus::Ks0108). They have no contrast
    /// command, and cannot flip or invert the picture.
    Ks0108,
}

impl Controller {
    pub(super) const fn chip(self, height: u32) -> Chip {
        match self {
            Self::St7565r => chip::st7565r::CHIP,
            Self::St7567 => chip::st7567::CHIP,
            Self::Uc1701 => chip::uc1701::CHIP,
            Self::Ssd1306 if height <= 32 => chip::ssd1306::SHORT,
            Self::Ssd1306 => chip::ssd1306::CHIP,
            Self::Ssd1309 => chip::ssd1309::CHIP,
            Self::Sh1106 => chip::sh1106::CHIP,
            Self::Sh1107 => chip::sh1107::CHIP,
            Self::Uc1609 => chip::uc1609::CHIP,
            Self::Pcd8544 => chip::pcd8544::CHIP,
            Self::Ks0108 => chip::ks0108::CHIP,
        }
    }
}
