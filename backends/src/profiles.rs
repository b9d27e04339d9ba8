//! Ready-made [`Profile`]s. None has been tried on glass; `docs/profiles.md` says where each value
//! comes from.

use crate::Controller::{
    Ks0108, Pcd8544, Sh1106, Sh1107, Ssd1306, Ssd1309, St7565r, St7567, Uc1609, Uc1701,
};
use crate::chip::sh1107;
use crate::chip::ssd1306::{self, ALTERNATING, SEQUENTIAL};
use crate::{Bias, Profile};

const ST7565R: Profile = Profile::new(St7565r, 128, 64);

/// For glass that is mounted the other way up from most.
const fn turned(profile: Profile) -> Profile {
    profile.with_reversed_segments(true).with_reversed_commons(false)
}

/// 12864C042: ST7565R, 128x64, 10.0 V. Its sheet gives no wiring, so the commonest is assumed.
///
/// The sheet also lists 10.0 V as the absolute maximum: `with_max_contrast(29)` holds it to that.
pub const LCD_12864C042: Profile =
    ST7565R.with_ratio(6).with_contrast(29).with_reset_us(1_000, 6_000).with_max_spi_hz(10_000_000);

/// 12864C587: electrically the same as [`LCD_12864C042`], with the same wiring assumed.
pub const LCD_12864C587: Profile = LCD_12864C042;

/// The unnamed 93x47 mm module with 8 SPI pins: ST7565R, 128x64, 9.0 V. Its wiring is assumed.
///
/// The sheet also lists 9.0 V as the absolute maximum: `with_max_contrast(27)` holds it to that.
pub const SPI_8PIN: Profile = ST7565R.with_ratio(5).with_contrast(27).with_reset_us(1_000, 6_000);

/// COG12864C102: ST7565R, 128x64, wired from line 32 and column 1, with a stepped power-up.
pub const COG12864C102: Profile = ST7565R
    .with_ratio(3)
    .with_contrast(45)
    .with_start_line(32)
    .with_columns(1, 3)
    .with_power_step_ms(50)
    .with_max_spi_hz(20_000_000);

/// Display Visions EA DOGM128: ST7565R, 128x64.
pub const DOGM128: Profile = turned(ST7565R).with_ratio(7).with_contrast(22);

/// Display Visions EA DOGM132: ST7565R, 132x32.
pub const DOGM132: Profile = turned(Profile::new(St7565r, 132, 32)).with_ratio(3).with_contrast(31);

/// Newhaven NHD-C12864: ST7565R, 128x64.
pub const NHD_C12864: Profile = turned(ST7565R).with_columns(4, 0).with_ratio(5).with_contrast(42);

/// Newhaven NHD-C12832: ST7565R, 128x32.
pub const NHD_C12832: Profile =
    turned(Profile::new(St7565r, 128, 32)).with_columns(4, 0).with_ratio(3).with_contrast(10);

/// EastRising ERC12864: ST7565R, 128x64.
///
/// If it is faint, other drivers use `with_bias(Bias::Seventh).with_contrast(24)`.
pub const ERC12864: Profile = ST7565R.with_ratio(7).with_contrast(5);

/// GMG12864-06D: ST7565R, 128x64.
pub const GMG12864_06D: Profile = ST7565R.with_ratio(7).with_contrast(17);

/// Topway LM6059 as sold by Adafruit: ST7565, 128x64, wired from line 32 and column 1.
pub const LM6059: Profile = ST7565R
    .with_bias(Bias::Seventh)
    .with_ratio(7)
    .with_contrast(24)
    .with_start_line(32)
    .with_columns(1, 3)
    .with_power_step_ms(50);

/// An ST7567 module, 128x64. Makers differ widely in voltage; this one starts at 8.6 V.
pub const ST7567: Profile = turned(Profile::new(St7567, 128, 64))
    .with_columns(4, 0)
    .with_bias(Bias::Seventh)
    .with_ratio(6)
    .with_contrast(12)
    .with_power_step_ms(50);

/// The four-pin I2C module with an ST7567S, 128x64. Its address is `0x3f`.
pub const ST7567_I2C: Profile = Profile::new(St7567, 128, 64)
    .with_ratio(5)
    .with_contrast(32)
    .with_power_step_ms(10)
    .with_reset_us(20_000, 20_000)
    .with_max_spi_hz(0);

/// The mini12864 board of 3D printers: UC1701, 128x64.
pub const MINI12864: Profile =
    Profile::new(Uc1701, 128, 64).with_ratio(3).with_contrast(39).with_reset_us(1_000, 6_000);

/// An SSD1306 OLED, 128x64, usually 0.96 inches.
pub const SSD1306: Profile =
    Profile::new(Ssd1306, 128, 64).with_contrast(0xcf).with_max_spi_hz(10_000_000);

/// An SSD1306 OLED, 128x32, usually 0.91 inches.
pub const SSD1306_128X32: Profile = Profile::new(Ssd1306, 128, 32).with_max_spi_hz(10_000_000);

/// An SSD1306 OLED, 96x16, usually 0.69 inches.
pub const SSD1306_96X16: Profile =
    small_ssd1306(96, 16, &ssd1306::setup(SEQUENTIAL, 0xf1, 0x20)).with_contrast(0xaf);

/// An SSD1306 OLED, 72x40, usually 0.42 inches.
pub const SSD1306_72X40: Profile = small_ssd1306(
    72,
    40,
    &ssd1306::with_internal_reference(ssd1306::setup(ALTERNATING, 0x22, 0x20)),
)
.with_columns(28, 28)
.with_contrast(0xaf);

/// An SSD1306 OLED, 64x48, usually 0.66 inches.
pub const SSD1306_64X48: Profile =
    small_ssd1306(64, 48, &ssd1306::setup(ALTERNATING, 0x22, 0x00)).with_columns(32, 32);

/// An SSD1306 OLED, 64x32, usually 0.49 inches.
pub const SSD1306_64X32: Profile =
    small_ssd1306(64, 32, &ssd1306::setup(ALTERNATING, 0x22, 0x00)).with_columns(32, 32);

const fn small_ssd1306(width: u32, height: u32, setup: &'static [u8]) -> Profile {
    Profile::new(Ssd1306, width, height)
        .with_setup(setup)
        .with_contrast(0xcf)
        .with_max_spi_hz(10_000_000)
}

/// An SSD1309 OLED, 128x64, usually 2.42 inches.
pub const SSD1309: Profile = Profile::new(Ssd1309, 128, 64).with_contrast(0x6f);

/// An SH1106 OLED, 128x64, usually 1.3 inches.
pub const SH1106: Profile =
    Profile::new(Sh1106, 128, 64).with_columns(2, 2).with_contrast(0xcf).with_max_spi_hz(2_000_000);

/// An SH1107 OLED, 64x128. It is often sold as 128x64, which is this glass turned by a quarter.
pub const SH1107: Profile = Profile::new(Sh1107, 64, 128)
    .with_setup(&sh1107::setup(0x60, 0x51))
    .with_columns(0, 0)
    .with_contrast(0x2f);

/// An SH1107 OLED, 128x128, usually 1.12 or 1.5 inches.
pub const SH1107_128X128: Profile = Profile::new(Sh1107, 128, 128).with_contrast(0x2f);

/// A UC1609 module, 192x64.
pub const UC1609: Profile =
    Profile::new(Uc1609, 192, 64).with_contrast(0x8f).with_max_spi_hz(8_000_000);

/// The "Nokia 5110" module: PCD8544, 84x48. It needs its reset pin pulsed after power-up.
pub const PCD8544: Profile = Profile::new(Pcd8544, 84, 48);

/// A "12864" module with two KS0108s, for a [`bus::Ks0108`](crate::bus::Ks0108) only.
pub const KS0108: Profile = Profile::new(Ks0108, 128, 64);
