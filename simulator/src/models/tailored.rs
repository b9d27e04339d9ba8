//! A module made to suit a profile that the catalog does not have.

use std::any::Any;

use monopage_backends::{Error, Profile};
use monopage_core::{Backend, Rect, Size, Span};

use super::catalog::{self, Build, Entry};
use super::driver::{self, Driver, Setting};
use super::glass::Bonds;
use super::module::Module;
use super::paged::{Paged, Part};
use super::transfer::BusFault;
use super::unmodelled::Unmodelled;
use super::wiring::Wiring;

pub fn start(profile: &'static Profile) -> Result<(Module, Box<dyn Driver>), Error<BusFault>> {
    let has_controller = |entry: &Entry| {
        entry.profile.is_some_and(|known| known.controller() == profile.controller())
    };
    let (model, wiring) = match catalog::panels().map(|(_, entry)| entry).find(has_controller) {
        Some(Entry { build: Build::Paged(part, _), .. }) => {
            (Box::new(Paged::new(part, bonds(part, profile)?)) as _, Wiring::Spi)
        }
        // The others come on glass of one size only.
        Some(entry) if entry.profile.map(Profile::size) == Some(profile.size()) => {
            (entry.build.model(), entry.wiring)
        }
        _ => {
            let glass = Unmodelled::new(profile.size(), profile.contrast());
            let module = Module::of(Box::new(glass.clone()), Wiring::Spi);
            let driver = driver::start(&module, Wiring::Spi, Some(profile))?;
            return Ok((module, Box::new(Watched { driver, profile, glass, due: Vec::new() })));
        }
    };
    let module = Module::of(model, wiring);
    let driver = driver::start(&module, wiring, Some(profile))?;
    Ok((module, driver))
}

/// Runs the driver on a bare chip, to see which outputs its picture comes out on.
fn bonds(part: Part, profile: &'static Profile) -> Result<Bonds, Error<BusFault>> {
    let Size { width, height } = profile.size();
    let (columns, rows) = (vec![None; width as usize], vec![None; height as usize]);
    let chip = Paged::new(part, Bonds { columns, rows, lacks_reference: false });
    let module = Module::of(Box::new(chip), Wiring::Spi);
    driver::start(&module, Wiring::Spi, Some(profile))?.write(Span::new(0, 0, &[0]))?;
    let board = module.0.board();
    let chip: &dyn Any = board.model.as_ref();
    Ok(chip.downcast_ref().map(Paged::upright_bonds).unwrap_or_default())
}

/// A driver whose work is copied to the glass of a controller that has no model.
struct Watched {
    driver: Box<dyn Driver>,
    profile: &'static Profile,
    glass: Unmodelled,
    /// The registers that the next flush sets.
    due: Vec<(&'static str, u8)>,
}

impl Driver for Watched {
    fn set(&mut self, setting: Setting) {
        self.driver.set(setting);
        self.due.push(match setting {
            Setting::Contrast(contrast) => ("contrast", contrast.min(self.profile.max_contrast())),
            Setting::Inverse(inverse) => ("inverse", inverse.into()),
            Setting::Flipped(flipped) => ("flipped", flipped.into()),
            Setting::Asleep(asleep) => ("display on", (!asleep).into()),
            Setting::Backlight(_) => return,
        });
    }

    fn refresh(&mut self, bytes: usize) -> bool {
        self.driver.refresh(bytes)
    }
}

impl Backend for Watched {
    type Error = Error<BusFault>;

    fn size(&self) -> Size {
        self.profile.size()
    }

    fn begin(&mut self) -> Result<Option<Rect>, Self::Error> {
        let lost = self.driver.begin()?;
        self.due.drain(..).for_each(|(register, value)| self.glass.set(register, value));
        Ok(lost)
    }

    fn write(&mut self, span: Span<'_>) -> Result<(), Self::Error> {
        self.driver.write(span).map(|()| self.glass.show(&span))
    }
}
