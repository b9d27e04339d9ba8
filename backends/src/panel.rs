mod asynch;
mod blocking;
mod command;
mod refresh;
mod state;

use embedded_hal::digital::OutputPin;

use crate::Profile;
use crate::bus::NoPin;
use state::{State, due, slot};

/// What `init` sends before it starts the supply.
const BEFORE_POWER: u32 = due::SETUP | ((1 << slot::POWER) - 1);

/// The driver for every page-addressed controller: a [`Controller`](crate::Controller), or a
/// [`Chip`](crate::Chip) of your own.
///
/// On a [`Bus`](crate::bus::Bus) it is a `Backend`, and on an [`AsyncBus`](crate::bus::AsyncBus)
/// an `AsyncBackend`.
///
/// The `set_` methods take effect with the next flush, which sends only what changed. So they
/// cannot fail, and a main loop may call them every time round. One that the controller has no
/// command for does nothing.
///
#[doc = example!("panel")]
#[derive(Debug)]
#[repr(C)] // As released: a program may rely on its layout.
pub struct Panel<B, R = NoPin> {
    state: State,
    bus: B,
    reset: R,
}

impl<B> Panel<B> {
    /// A driver that has sent nothing yet. Call `init` or `init_async` before the first flush.
    pub const fn new(bus: B, profile: &'static Profile) -> Self {
        Self { state: State::new(profile), bus, reset: NoPin }
    }

    /// Has `init` pulse this pin. Without one, the board must reset the module at power-up.
    #[must_use]
    pub fn with_reset<R: OutputPin>(self, reset: R) -> Panel<B, R> {
        Panel { state: self.state, bus: self.bus, reset }
    }
}

impl<B, R> Panel<B, R> {
    /// The profile that it was made with.
    pub const fn profile(&self) -> &'static Profile {
        self.state.profile
    }

    /// Sets the contrast. Values above [`max_contrast`](Self::max_contrast) act as that.
    pub fn set_contrast(&mut self, contrast: u8) {
        self.state.set_contrast(contrast);
    }

    /// The contrast in force.
    pub const fn contrast(&self) -> u8 {
        self.state.contrast()
    }

    /// [`Profile::max_contrast`] at the resistor ratio in force.
    pub fn max_contrast(&self) -> u8 {
        self.state.max_contrast()
    }

    /// Swaps lit and dark.
    pub fn set_inverse(&mut self, inverse: bool) {
        self.state.set_inverse(inverse);
    }

    /// Turns the picture by 180 degrees. A change sends all of it again.
    pub fn set_flipped(&mut self, flipped: bool) {
        self.state.set_flipped(flipped);
    }

    /// Stops or restarts the panel's supply. Flushes go on working, and show on waking.
    pub fn set_asleep(&mut self, asleep: bool) {
        self.state.set_asleep(asleep);
    }

    /// Gives the bus and the reset pin back, and leaves the panel as it is.
    pub fn release(self) -> (B, R) {
        (self.bus, self.reset)
    }
}
