use std::fmt;

use monopage_backends::{Error, Profile, Rotation, Turned};
use monopage_core::{Backend, Rect, Size, Span};

use super::catalog::{self, Build, Entry, UnknownPanel};
use super::driver::{self, Driver, Setting, forward_backend};
use super::module::Module;
use super::tailored;
use super::transfer::{BusFault, Transfer};
use crate::Picture;

/// A real driver wired to a [`Module`], powered on and initialised.
///
/// As on the drivers, the `set_` methods take effect with the next flush. A controller that cannot
/// flip or invert the picture is driven through a [`Reversible`](monopage_backends::Reversible).
pub struct Rig {
    module: Module,
    driver: Box<dyn Driver>,
    profile: Option<&'static Profile>,
    rotation: Option<Rotation>,
    full_frame_bytes: usize,
}

impl Rig {
    /// The panel of this name, in either case.
    ///
    /// # Errors
    ///
    /// The name is not one of [`names`](Self::names).
    pub fn new(name: &str) -> Result<Self, UnknownPanel> {
        let (entry, module) = (catalog::find(name)?, Module::new(name)?);
        let driver = driver::start(&module, entry.wiring, entry.profile);
        let driver = driver.expect("a built-in profile is valid and no fault is set");
        Ok(Self::of(module, driver, entry.profile))
    }

    /// A panel for a profile of your own: a model of its controller, under glass that is wired
    /// as the profile says.
    ///
    /// A [`Chip`](monopage_backends::Chip) of your own has no model. Its bytes are traced and can
    /// be made to fail, but nothing checks them: the glass shows what the driver was asked to show.
    ///
    /// # Errors
    ///
    /// That of the driver's `init`, for a profile that the controller cannot follow.
    pub fn with_profile(profile: &'static Profile) -> Result<Self, Error<BusFault>> {
        let (module, driver) = tailored::start(profile)?;
        Ok(Self::of(module, driver, Some(profile)))
    }

    fn of(module: Module, driver: Box<dyn Driver>, profile: Option<&'static Profile>) -> Self {
        let Size { width, height } = driver.size();
        let page_bytes = 1 + driver.address_cost() + width as usize;
        let full_frame_bytes = height.div_ceil(8) as usize * page_bytes;
        Self { module, driver, profile, rotation: None, full_frame_bytes }
    }

    /// Puts a [`Turned`] in front of the driver, so that the rig takes a UI turned by a quarter.
    /// The module's glass and trace stay the real ones.
    ///
    /// # Panics
    ///
    /// If it is turned already.
    #[must_use]
    #[track_caller]
    pub fn turned(self, rotation: Rotation) -> Self {
        assert!(!self.is_turned(), "the rig is turned already");
        let driver = Box::new(Turned::<_, 1024>::with_blocks(self.driver, rotation));
        Self { driver, rotation: Some(rotation), ..self }
    }

    /// The name of every panel, on each of its buses. The first is the default.
    pub fn all_names() -> Vec<String> {
        catalog::names()
    }

    /// Those of [`all_names`](Self::all_names) that one UI can be tested on alike: from 128x32 to
    /// 132x64, and without the KS0108 and the ST7920, which have no settings.
    pub fn names() -> Vec<String> {
        let is_alike = |name: &String| {
            let has_settings = |entry: Entry| matches!(entry.build, Build::Paged(..) | Build::Rscg);
            let size = Self::new(name).map(|rig| rig.size()).unwrap_or_default();
            catalog::find(name).is_ok_and(has_settings)
                && (128..=132).contains(&size.width)
                && (32..=64).contains(&size.height)
        };
        catalog::names().into_iter().filter(is_alike).collect()
    }

    /// The model, to inspect or disturb.
    pub fn module(&self) -> &Module {
        &self.module
    }

    /// The profile that the driver follows. The ST7920 and the RSCG12864B have none.
    pub fn profile(&self) -> Option<&'static Profile> {
        self.profile
    }

    /// Sets the contrast, up to the panel's highest. The KS0108, ST7920 and RSCG12864B have none.
    pub fn set_contrast(&mut self, contrast: u8) {
        self.driver.set(Setting::Contrast(contrast));
    }

    /// Sets the backlight's brightness. Only the RSCG12864B has a command for it.
    pub fn set_backlight(&mut self, level: u8) {
        self.driver.set(Setting::Backlight(level));
    }

    /// Swaps lit and dark.
    pub fn set_inverse(&mut self, inverse: bool) {
        self.driver.set(Setting::Inverse(inverse));
    }

    /// Turns the picture by 180 degrees.
    pub fn set_flipped(&mut self, flipped: bool) {
        self.driver.set(Setting::Flipped(flipped));
    }

    /// Puts the panel to sleep, or wakes it.
    pub fn set_asleep(&mut self, asleep: bool) {
        self.driver.set(Setting::Asleep(asleep));
    }

    /// See [`Panel::refresh`](monopage_backends::Panel::refresh).
    pub fn refresh(&mut self, bytes: usize) -> bool {
        self.driver.refresh(bytes)
    }

    pub(crate) fn glass(&self) -> Picture {
        self.module.glass()
    }

    pub(crate) fn is_turned(&self) -> bool {
        self.rotation.is_some()
    }

    /// Where a part of the UI is on the glass.
    pub(crate) fn on_glass(&self, area: Rect) -> Rect {
        let Some(rotation) = self.rotation else { return area };
        let Size { width, height } = self.glass().size();
        let margin = (width - self.size().height) as i32 / 16 * 8;
        let (x, y) = match rotation {
            Rotation::Clockwise => (width as i32 - margin - area.bottom(), area.x),
            _ => (margin + area.y, height as i32 - area.right()),
        };
        Rect::new(x, y, area.height, area.width)
    }

    /// Puts back traffic that was taken.
    pub(crate) fn with_trace(self, trace: Vec<Transfer>) -> Self {
        self.module.0.board().trace.splice(..0, trace);
        self
    }

    pub(crate) fn take_trace(&mut self) -> Vec<Transfer> {
        self.module.take_trace()
    }

    pub(crate) fn violations(&self) -> Vec<String> {
        self.module.violations()
    }

    /// The bus bytes it takes to send every page whole. The ST7920 and the RSCG12864B have no
    /// pages, and give the figure of an SPI panel.
    pub(crate) fn full_frame_bytes(&self) -> usize {
        self.full_frame_bytes
    }
}

impl fmt::Debug for Rig {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rig").field("module", &self.module).finish_non_exhaustive()
    }
}

forward_backend!(Rig, |self| self.driver);
