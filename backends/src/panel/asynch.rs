//! The async twin of `blocking`, byte for byte.

use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;
use monopage_core::{AsyncBackend, Rect, Size, Span};

use super::state::{due, slot};
use super::{BEFORE_POWER, Panel};
use crate::Error;
use crate::bus::{AsyncBus, Kind};

/// In flash, because on the stack it would be part of the task for good. The few chips with
/// more columns are cleared in two transfers to a page.
static DARK: [u8; 132] = [0; 132];

impl<B: AsyncBus, R: OutputPin> Panel<B, R> {
    /// The async twin of [`init`](Self::init). Dropping it counts as a failure.
    ///
    /// # Errors
    ///
    /// As for [`init`](Self::init).
    pub async fn init_async(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        let profile = self.state.profile;
        profile.check()?;
        self.state.pending = due::INIT;
        self.bus.settle().await?;
        self.reset.set_low().map_err(Error::pin)?;
        delay.delay_us(profile.reset_low_us).await;
        self.reset.set_high().map_err(Error::pin)?;
        delay.delay_us(profile.reset_wait_us).await;

        self.transfer(Kind::Command, profile.chip.start).await?;
        delay.delay_us(u32::from(profile.chip.start_wait_ms) * 1_000).await;
        self.send_settings_async(BEFORE_POWER).await?;
        for step in self.state.power_steps() {
            self.transfer(Kind::Command, &[self.state.settings[slot::POWER] & step]).await?;
            delay.delay_us(u32::from(profile.power_step_ms) * 1_000).await;
        }
        for page in 0..profile.chip.pages {
            let address = profile.chip.address.of(page, 0);
            self.transfer(Kind::Command, self.state.skip.apply(&address, false)).await?;
            let mut left = usize::from(profile.chip.columns);
            while left > 0 {
                let dark = DARK.get(..left).unwrap_or(&DARK);
                self.transfer(Kind::Data, dark).await?;
                left -= dark.len();
            }
        }
        self.transfer(Kind::Command, &[self.state.settings[slot::MODE_LAST]]).await?;
        self.state.pending = 0;
        self.state.resend_picture();
        Ok(())
    }
}

impl<B: AsyncBus, R> Panel<B, R> {
    /// A transfer that breaks off may leave any setting wrong. A dropped future runs no more code,
    /// so all are marked as due beforehand.
    pub(super) async fn transfer(
        &mut self,
        kind: Kind,
        bytes: &[u8],
    ) -> Result<(), Error<B::Error>> {
        if !bytes.is_empty() {
            let pending = self.state.pending;
            self.state.pending |= due::SETTINGS;
            self.bus.write(kind, bytes).await?;
            self.state.pending = pending;
        }
        Ok(())
    }

    async fn send_settings_async(&mut self, mask: u32) -> Result<(), Error<B::Error>> {
        if mask & due::SETUP != 0 {
            let profile = self.state.profile;
            let idle = core::slice::from_ref(&profile.chip.idle);
            for commands in [idle, profile.chip.setup, profile.extra_setup] {
                self.transfer(Kind::Command, commands).await?;
            }
        }
        self.transfer(Kind::Command, self.state.gather(mask, &mut [0; slot::COUNT])).await
    }

    pub(super) async fn catch_up_async(&mut self) -> Result<(), Error<B::Error>> {
        let pending = self.state.ready()?;
        if pending & due::SETTINGS == due::SETTINGS {
            self.bus.settle().await?;
        }
        self.send_settings_async(pending).await?;
        self.state.pending &= due::AREA;
        Ok(())
    }
}

impl<B: AsyncBus, R> AsyncBackend for Panel<B, R> {
    type Error = Error<B::Error>;

    fn size(&self) -> Size {
        self.state.profile.size()
    }

    fn address_cost(&self) -> usize {
        2 + 2 * B::OVERHEAD
    }

    async fn begin(&mut self) -> Result<Option<Rect>, Self::Error> {
        if self.state.pending == 0 {
            return Ok(None);
        }
        self.catch_up_async().await?;
        Ok(self.state.take_area())
    }

    async fn write(&mut self, span: Span<'_>) -> Result<(), Self::Error> {
        self.transfer(Kind::Command, self.state.address(&span, &mut [0; 4])).await?;
        self.transfer(Kind::Data, span.bytes).await
    }
}
