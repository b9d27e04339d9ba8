//! The supply of the ST7565 family, which its profiles set up in detail.

use super::{Controller, Fault, Profile, min};

impl Profile {
    /// Sets an ST7565's bias.
    pub const fn with_bias(self, bias: Bias) -> Self {
        Self { bias, ..self }.require_st7565()
    }

    /// Sets an ST7565's resistor ratio, 0 to 7: the coarse part of its contrast.
    pub const fn with_ratio(self, ratio: u8) -> Self {
        Self { ratio, ..self }.require_st7565().require(ratio <= 7, Fault::OutOfRange)
    }

    /// Sets an ST7565's booster.
    pub const fn with_booster(self, booster: Booster) -> Self {
        Self { booster, ..self }.require_st7565().require(self.has(booster), Fault::Unsupported)
    }

    /// Sets which of an ST7565's supply circuits run.
    pub const fn with_power(self, power: Power) -> Self {
        Self { power, ..self }.require_st7565()
    }

    /// Starts an ST7565's supply circuits one by one, with this wait after each. 0 starts them at once.
    pub const fn with_power_step_ms(self, power_step_ms: u8) -> Self {
        Self { power_step_ms, ..self }.require_st7565()
    }

    pub(crate) const fn max_contrast_at(&self, ratio: u8) -> u8 {
        // V0 = (3 + ratio / 2) x 2.1 V x (99 + contrast) / 162.
        let limit = match ratio {
            _ if !self.is_st7565() => self.chip.max_contrast,
            0..=5 => 63,
            6 => 55,
            _ => 43,
        };
        min(limit, self.max_contrast)
    }

    pub(crate) const fn has(&self, booster: Booster) -> bool {
        !matches!(booster, Booster::X6) || matches!(self.controller, Some(Controller::St7565r))
    }

    /// Whether the controller has the ST7565's supply, and so its bias, ratio and booster.
    pub(crate) const fn is_st7565(&self) -> bool {
        use Controller::{St7565r, St7567, Uc1701};
        matches!(self.controller, Some(St7565r | St7567 | Uc1701))
    }

    const fn require_st7565(self) -> Self {
        self.require(self.is_st7565(), Fault::Unsupported)
    }
}

/// An ST7565's bias, named as at 64 rows. At 32 rows the two are 1/6 and 1/5.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bias {
    /// 1/9.
    Ninth = 0xa2,
    /// 1/7.
    Seventh = 0xa3,
}

/// How far an ST7565's booster multiplies the supply voltage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Booster {
    /// Two, three or four times, as the module's capacitors decide.
    X4 = 0,
    /// Five times.
    X5 = 1,
    /// Six times. Only the ST7565R has it.
    X6 = 3,
}

/// Which of an ST7565's supply circuits run. The board feeds in what the others would make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Power {
    /// Booster, regulator and follower.
    Internal = 0x2f,
    /// Regulator and follower; the board supplies VOUT.
    ExternalVout = 0x2b,
    /// The follower; the board supplies V0.
    ExternalV0 = 0x29,
    /// None; the board supplies V0 to V4.
    External = 0x28,
}
