//! The real drivers behind one type, whatever their bus.

use monopage_backends::bus::{self, Bus, Parallel};
use monopage_backends::{
    Controller, Error, Panel, Profile, Reversible, St7920, Turned, rscg12864b,
};
use monopage_core::{Backend, Rect, Size, Span};

use super::module::Module;
use super::pins::{Busy, Delay, Pin};
use super::serial::{I2c, Spi};
use super::transfer::BusFault;
use super::wiring::{Line, Wiring};

pub type Started = Result<Box<dyn Driver>, Error<BusFault>>;

#[derive(Clone, Copy)]
pub enum Setting {
    Contrast(u8),
    Backlight(u8),
    Inverse(bool),
    Flipped(bool),
    Asleep(bool),
}

pub trait Driver: Backend<Error = Error<BusFault>> {
    /// A setting that the driver does not have is ignored.
    fn set(&mut self, setting: Setting);

    fn refresh(&mut self, bytes: usize) -> bool;
}

impl<B: Bus<Error = BusFault>> Driver for Panel<B, Pin> {
    fn set(&mut self, setting: Setting) {
        match setting {
            Setting::Contrast(contrast) => self.set_contrast(contrast),
            Setting::Inverse(inverse) => self.set_inverse(inverse),
            Setting::Flipped(flipped) => self.set_flipped(flipped),
            Setting::Asleep(asleep) => self.set_asleep(asleep),
            Setting::Backlight(_) => {}
        }
    }

    fn refresh(&mut self, bytes: usize) -> bool {
        self.refresh(bytes)
    }
}

impl Driver for rscg12864b::Screen<I2c, Delay, Busy> {
    fn set(&mut self, setting: Setting) {
        match setting {
            Setting::Backlight(level) => self.set_backlight(level),
            Setting::Asleep(asleep) => self.set_asleep(asleep),
            Setting::Flipped(flipped) => self.set_flipped(flipped),
            Setting::Inverse(inverse) => self.set_inverse(inverse),
            Setting::Contrast(_) => {}
        }
    }

    fn refresh(&mut self, bytes: usize) -> bool {
        self.refresh(bytes)
    }
}

impl Driver for St7920<Spi, Delay> {
    fn set(&mut self, setting: Setting) {
        if let Setting::Asleep(asleep) = setting {
            self.set_asleep(asleep);
        }
    }

    fn refresh(&mut self, bytes: usize) -> bool {
        self.refresh(bytes)
    }
}

impl<D: Driver> Driver for Reversible<D> {
    fn set(&mut self, setting: Setting) {
        match setting {
            Setting::Inverse(inverse) => self.set_inverse(inverse),
            Setting::Flipped(flipped) => self.set_flipped(flipped),
            _ => self.backend_mut().set(setting),
        }
    }

    fn refresh(&mut self, bytes: usize) -> bool {
        self.backend_mut().refresh(bytes)
    }
}

impl<const BLOCKS: usize> Driver for Turned<Box<dyn Driver>, BLOCKS> {
    fn set(&mut self, setting: Setting) {
        self.backend_mut().set(setting);
    }

    fn refresh(&mut self, bytes: usize) -> bool {
        self.backend_mut().refresh(bytes)
    }
}

/// Implements `Backend` for a type that holds a driver, by passing each call on to that.
macro_rules! forward_backend {
    ($holder:ty, |$this:ident| $driver:expr) => {
        impl Backend for $holder {
            type Error = Error<BusFault>;

            fn size(&$this) -> Size {
                $driver.size()
            }

            fn address_cost(&$this) -> usize {
                $driver.address_cost()
            }

            fn begin(&mut $this) -> Result<Option<Rect>, Self::Error> {
                $driver.begin()
            }

            fn write(&mut $this, span: Span<'_>) -> Result<(), Self::Error> {
                $driver.write(span)
            }

            fn finish(&mut $this) -> Result<(), Self::Error> {
                $driver.finish()
            }
        }
    };
}
pub(super) use forward_backend;

forward_backend!(Box<dyn Driver>, |self| **self);

/// Wires a driver to `module` and initialises it.
pub fn start(module: &Module, wiring: Wiring, profile: Option<&'static Profile>) -> Started {
    let [cs, cs2, a0, wr, rd] =
        [Line::ChipSelect, Line::SecondChipSelect, Line::A0, Line::Write, Line::Read]
            .map(|line| module.pin(line));
    let (port, delay) = (module.port(), module.delay());
    let Some(profile) = profile else {
        if wiring == Wiring::RawSpi {
            let mut driver = St7920::new(module.spi(), delay);
            driver.init()?;
            return Ok(Box::new(Reversible::new(driver)));
        }
        let driver = rscg12864b::Driver::new(module.i2c(), delay).with_busy(module.busy());
        return Ok(Box::new(rscg12864b::Screen::new(driver)));
    };
    match wiring {
        Wiring::ThreeWire => init(module, bus::ThreeWire::new(module.spi()), profile),
        Wiring::I2c(address) => init(module, bus::I2c::new(module.i2c(), address), profile),
        Wiring::I8080 => init(module, Parallel::i8080(port, cs, a0, wr, rd, delay), profile),
        Wiring::M6800 => init(module, Parallel::m6800(port, cs, a0, wr, rd, delay), profile),
        Wiring::TwoChips => init(module, bus::Ks0108::new(port, cs, cs2, a0, rd, delay), profile),
        _ => init(module, bus::Spi::new(module.spi(), a0), profile),
    }
}

fn init(
    module: &Module,
    bus: impl Bus<Error = BusFault> + 'static,
    profile: &'static Profile,
) -> Started {
    let mut panel = Panel::new(bus, profile).with_reset(module.pin(Line::Reset));
    panel.init(&mut module.delay())?;
    Ok(match profile.controller() {
        Some(Controller::Pcd8544 | Controller::Ks0108) => Box::new(Reversible::new(panel)),
        _ => Box::new(panel),
    })
}
