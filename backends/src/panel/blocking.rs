use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use monopage_core::{Backend, Rect, Size, Span};

use super::state::{due, slot};
use super::{BEFORE_POWER, Panel};
use crate::Error;
use crate::bus::{Bus, Kind};

impl<B: Bus, R: OutputPin> Panel<B, R> {
    /// Resets the controller, sets every register, starts the supply, clears the RAM and switches
    /// the display on. It may be called again at any time; settings are kept.
    ///
    /// # Errors
    ///
    /// A profile that the controller cannot follow, or the bus's error. Flushes then fail with
    /// [`Error::NotInitialized`] until an `init` succeeds.
    #[inline(never)]
    pub fn init(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        let profile = self.state.profile;
        profile.check()?;
        self.state.pending = due::INIT;
        self.reset.set_low().map_err(Error::pin)?;
        delay.delay_us(profile.reset_low_us);
        self.reset.set_high().map_err(Error::pin)?;
        delay.delay_us(profile.reset_wait_us);

        self.commands(profile.chip.start)?;
        delay.delay_us(u32::from(profile.chip.start_wait_ms) * 1_000);
        self.send_settings(BEFORE_POWER)?;
        for step in self.state.power_steps() {
            self.commands(&[self.state.settings[slot::POWER] & step])?;
            delay.delay_us(u32::from(profile.power_step_ms) * 1_000);
        }
        let dark = [0; u8::MAX as usize];
        for page in 0..profile.chip.pages {
            self.commands(self.state.skip.apply(&profile.chip.address.of(page, 0), false))?;
            self.send(dark.get(..profile.chip.columns.into()).unwrap_or(&dark), Kind::Data)?;
        }
        self.commands(&[self.state.settings[slot::MODE_LAST]])?;
        self.state.pending = 0;
        self.state.resend_picture();
        Ok(())
    }
}

impl<B: Bus, R> Panel<B, R> {
    fn send(&mut self, bytes: &[u8], kind: Kind) -> Result<(), Error<B::Error>> {
        if bytes.is_empty() { Ok(()) } else { self.bus.write(kind, bytes) }
    }

    fn commands(&mut self, bytes: &[u8]) -> Result<(), Error<B::Error>> {
        self.send(bytes, Kind::Command)
    }

    fn send_settings(&mut self, mask: u32) -> Result<(), Error<B::Error>> {
        if mask & due::SETUP != 0 {
            let profile = self.state.profile;
            self.commands(core::slice::from_ref(&profile.chip.idle))?;
            self.commands(profile.chip.setup)?;
            self.commands(profile.extra_setup)?;
        }
        self.commands(self.state.gather(mask, &mut [0; slot::COUNT]))
    }

    /// Runs `transfers`. One that breaks off may leave any setting wrong, so all are then due.
    pub(super) fn guarded<T>(
        &mut self,
        transfers: impl FnOnce(&mut Self) -> Result<T, Error<B::Error>>,
    ) -> Result<T, Error<B::Error>> {
        transfers(self).inspect_err(|_| self.state.pending |= due::SETTINGS)
    }

    /// Sends the settings that are due.
    pub(super) fn catch_up(&mut self) -> Result<(), Error<B::Error>> {
        let pending = self.state.ready()?;
        if pending & due::SETTINGS != 0 {
            self.guarded(|panel| panel.send_settings(pending))?;
        }
        self.state.pending &= due::AREA;
        Ok(())
    }
}

impl<B: Bus, R> Backend for Panel<B, R> {
    type Error = Error<B::Error>;

    fn size(&self) -> Size {
        self.state.profile.size()
    }

    fn address_cost(&self) -> usize {
        2 + 2 * B::OVERHEAD
    }

    fn begin(&mut self) -> Result<Option<Rect>, Self::Error> {
        if self.state.pending == 0 {
            return Ok(None);
        }
        self.catch_up()?;
        Ok(self.state.take_area())
    }

    fn write(&mut self, span: Span<'_>) -> Result<(), Self::Error> {
        self.guarded(|panel| {
            panel.bus.write(Kind::Command, panel.state.address(&span, &mut [0; 4]))?;
            panel.bus.write(Kind::Data, span.bytes)
        })
    }
}
