mod controller;
mod supply;

pub use controller::Controller;
pub use supply::{Bias, Booster, Power};

use monopage_core::Size;

use crate::{Chip, Error};

/// What a driver has to know about one module: its controller, its wiring and its voltages.
///
/// Start from one of the [`profiles`](crate::profiles) or from [`Profile::new`]:
///
/// ```
/// use monopage_backends::{Profile, profiles};
///
/// const MINE: Profile = profiles::LCD_12864C042.with_ratio(5).with_contrast(42);
/// ```
///
/// Bias, ratio, booster and power are settings of the ST7565 family: the ST7565R, the ST7567 and the
/// UC1701. A profile that the controller cannot follow makes `init` fail before it sends anything.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
#[repr(C)] // As released: a program may rely on its layout.
pub struct Profile {
    controller: Option<Controller>,
    pub(crate) width: u8,
    pub(crate) height: u8,
    pub(crate) bias: Bias,
    pub(crate) ratio: u8,
    pub(crate) booster: Booster,
    pub(crate) power: Power,
    pub(crate) power_step_ms: u8,
    pub(crate) contrast: u8,
    max_contrast: u8,
    pub(crate) reverse_segments: bool,
    pub(crate) reverse_commons: bool,
    pub(crate) column: u8,
    pub(crate) flipped_column: u8,
    pub(crate) start_line: u8,
    /// What is wrong, if `chip.is_valid` is not set. It is found while the profile is built, so
    /// that the checks cost no flash.
    fault: Fault,
    pub(crate) chip: Chip,
    pub(crate) reset_low_us: u32,
    pub(crate) reset_wait_us: u32,
    max_spi_hz: u32,
    pub(crate) extra_setup: &'static [u8],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fault {
    Geometry,
    OutOfRange,
    Unsupported,
}

impl Profile {
    /// Glass of this size on the controller's first columns, with the commonest directions and
    /// middling voltages.
    pub const fn new(controller: Controller, width: u32, height: u32) -> Self {
        use Controller::{Ks0108, Pcd8544, Sh1106, Sh1107, Ssd1306, Ssd1309, Uc1609};
        let plain = Self::for_chip(controller.chip(height), width, height);
        let plain = Self { controller: Some(controller), ..plain };
        match controller {
            Ssd1306 | Ssd1309 | Sh1106 => plain
                .with_reversed_segments(true)
                .with_reversed_commons(true)
                .require(height >= 16, Fault::Geometry),
            Sh1107 => plain,
            Uc1609 => plain.with_reversed_commons(true).with_reset_us(1_000, 6_000),
            Pcd8544 => plain.with_contrast(64).with_reset_us(2_000, 2_000),
            Ks0108 => plain.with_reset_us(1_000, 6_000).with_max_spi_hz(0),
            _ => plain
                .with_reversed_commons(true)
                .with_contrast(32)
                .with_reset_us(1_000, 1_000)
                .require(height <= 64, Fault::Geometry),
        }
    }

    /// Glass of this size on the first columns of a controller of your own. Both directions run
    /// forwards, the contrast is halfway, and the reset takes 300 ms, as an OLED's does.
    pub const fn for_chip(chip: Chip, width: u32, height: u32) -> Self {
        let (columns, rows) = (chip.columns as u32, chip.pages as u32 * 8);
        Self {
            controller: None,
            width: width as u8,
            height: height as u8,
            bias: Bias::Ninth,
            ratio: 4,
            booster: Booster::X4,
            power: Power::Internal,
            power_step_ms: 0,
            contrast: chip.max_contrast / 2,
            max_contrast: u8::MAX,
            reverse_segments: false,
            reverse_commons: false,
            column: 0,
            flipped_column: chip.columns.saturating_sub(width as u8),
            start_line: 0,
            fault: Fault::OutOfRange,
            chip,
            // A module with a reset circuit of its own may need all of this time to wake.
            reset_low_us: 100_000,
            reset_wait_us: 200_000,
            max_spi_hz: 4_000_000,
            extra_setup: &[],
        }
        .require(width > 0 && width <= columns, Fault::Geometry)
        .require(height > 0 && height <= rows && height < 248, Fault::Geometry)
    }

    /// Sets the contrast at power-on. It stops at [`max_contrast`](Self::max_contrast).
    pub const fn with_contrast(self, contrast: u8) -> Self {
        Self { contrast, ..self }
    }

    /// Caps the contrast, for glass that stands less than its controller can give.
    pub const fn with_max_contrast(self, max_contrast: u8) -> Self {
        Self { max_contrast, ..self }
    }

    /// Sets whether columns run from the last segment (`A1`) and not the first (`A0`).
    pub const fn with_reversed_segments(self, reverse_segments: bool) -> Self {
        Self { reverse_segments, ..self }
    }

    /// Sets whether rows run from the last common (`C8`) and not the first (`C0`).
    pub const fn with_reversed_commons(self, reverse_commons: bool) -> Self {
        Self { reverse_commons, ..self }
    }

    /// Sets the RAM column of the picture's left edge, upright and flipped. On most modules the
    /// two add up to the columns that the glass leaves unused.
    pub const fn with_columns(self, upright: u8, flipped: u8) -> Self {
        let spare = self.chip.columns.saturating_sub(self.width);
        Self { column: upright, flipped_column: flipped, ..self }
            .require(upright <= spare && flipped <= spare, Fault::Geometry)
    }

    /// Sets the RAM line that is scanned first, 0 to 63.
    pub const fn with_start_line(self, start_line: u8) -> Self {
        Self { start_line, ..self }
            .require(start_line <= 63, Fault::OutOfRange)
            .require(self.chip.start_line != self.chip.idle, Fault::Unsupported)
    }

    /// Sets how long the reset pin is held low, and the wait from then to the first command.
    pub const fn with_reset_us(self, low: u32, wait: u32) -> Self {
        Self { reset_low_us: low, reset_wait_us: wait, ..self }
    }

    /// Notes the module's fastest SPI clock.
    pub const fn with_max_spi_hz(self, max_spi_hz: u32) -> Self {
        Self { max_spi_hz, ..self }
    }

    /// Replaces the fixed commands that go before the settings, such as an OLED's clock, row
    /// wiring and charge pump. They are sent again on a lit panel, so leave out resets and `AE`.
    pub const fn with_setup(self, setup: &'static [u8]) -> Self {
        Self { chip: self.chip.with_setup(setup), ..self }
    }

    /// Sends these commands straight after the fixed ones, which they can add to or overrule. A
    /// second call replaces the first. They too are sent again on a lit panel.
    pub const fn with_extra_setup(self, extra_setup: &'static [u8]) -> Self {
        Self { extra_setup, ..self }
    }

    /// The controller, unless the profile was made [`for_chip`](Self::for_chip).
    pub const fn controller(&self) -> Option<Controller> {
        self.controller
    }

    /// Whether `init` will accept the profile, and its glass has this size. In a `const` assertion,
    /// it turns a blank screen into a compiler error:
    ///
    /// ```compile_fail,E0080
    /// use monopage_backends::profiles;
    ///
    /// const _: () = assert!(profiles::SSD1306_128X32.suits(128, 64));
    /// ```
    pub const fn suits(&self, width: u32, height: u32) -> bool {
        self.chip.is_valid && self.width as u32 == width && self.height as u32 == height
    }

    /// The size of the glass in pixels.
    pub const fn size(&self) -> Size {
        Size::new(self.width as u32, self.height as u32)
    }

    /// The contrast at power-on.
    pub const fn contrast(&self) -> u8 {
        min(self.contrast, self.max_contrast())
    }

    /// The highest contrast: 255 on an OLED and 63 in the ST7565 family. It is less where that
    /// would drive the glass above the controller's rating or above the profile's own cap.
    pub const fn max_contrast(&self) -> u8 {
        self.max_contrast_at(self.ratio)
    }

    /// The module's fastest SPI clock, for setting up the bus, or 0 if it has no SPI.
    pub const fn max_spi_hz(&self) -> u32 {
        self.max_spi_hz
    }

    pub(crate) fn check<E>(&self) -> Result<(), Error<E>> {
        if self.chip.is_valid {
            return Ok(());
        }
        Err(match self.fault {
            Fault::Geometry => Error::Geometry,
            Fault::OutOfRange => Error::OutOfRange,
            Fault::Unsupported => Error::Unsupported,
        })
    }

    const fn require(mut self, holds: bool, fault: Fault) -> Self {
        if !holds && self.chip.is_valid {
            (self.chip.is_valid, self.fault) = (false, fault);
        }
        self
    }
}

const fn min(a: u8, b: u8) -> u8 {
    if a < b { a } else { b }
}
