use core::mem::{replace, take};

use embedded_hal::digital::InputPin;
use monopage_core::{AsyncBackend, Backend, Rect, Size, Span};

use super::Driver;
use super::mirror::Mirror;
use crate::Error;
use crate::bus::NoPin;

const SIZE: Size = Size::new(128, 64);
const WHOLE: Rect = Rect::new(0, 0, 128, 64);

/// An RSCG12864B as a backend, blocking or async.
///
/// The module has no bitmap write, so this keeps a copy of the picture, in 2.1 kB, and draws what
/// changed as dots, lines and filled boxes. The first flush clears the screen. As on a
/// [`Panel`](crate::Panel), the `set_` methods take effect with the next flush.
///
/// A flush's budget counts columns of a page, each of which takes up to 32 bytes to draw. What a
/// flush took in before its budget ran out is drawn at the start of the next.
///
#[doc = example!("rscg12864b")]
#[derive(Debug)]
pub struct Screen<I, D, B = NoPin> {
    driver: Driver<I, D, B>,
    must_resend: bool,
    mirror: Mirror,
}

impl<I, D, B> Screen<I, D, B> {
    /// A backend that has sent nothing yet.
    #[inline(always)] // Built in place: a second copy on the stack would double the RAM.
    pub const fn new(driver: Driver<I, D, B>) -> Self {
        Self { driver, must_resend: true, mirror: Mirror::new() }
    }

    /// Sets the backlight's brightness, which is 0 at power-on.
    pub fn set_backlight(&mut self, level: u8) {
        self.mirror.must_dim |= self.mirror.backlight.replace(level) != Some(level);
    }

    /// Swaps lit and dark, by drawing the picture again.
    pub fn set_inverse(&mut self, inverse: bool) {
        self.must_resend |= replace(&mut self.mirror.inverse, inverse) != inverse;
    }

    /// Turns the picture by 180 degrees, by drawing it again.
    pub fn set_flipped(&mut self, flipped: bool) {
        self.must_resend |= replace(&mut self.mirror.flipped, flipped) != flipped;
    }

    /// Switches the display off or on. Flushes go on working, and show on waking.
    pub fn set_asleep(&mut self, asleep: bool) {
        self.mirror.must_switch |= replace(&mut self.mirror.asleep, asleep) != asleep;
    }

    /// As [`Panel::refresh`](crate::Panel::refresh). A piece cannot be narrower than one column,
    /// which takes up to 32 bytes.
    pub fn refresh(&mut self, bytes: usize) -> bool {
        self.mirror.refresh(bytes)
    }

    /// The driver, for its own commands. What it draws stays until the UI or a refresh draws over it.
    pub const fn driver_mut(&mut self) -> &mut Driver<I, D, B> {
        &mut self.driver
    }

    /// Gives the driver back.
    pub fn release(self) -> Driver<I, D, B> {
        self.driver
    }
}

impl<I: embedded_hal::i2c::I2c, D: embedded_hal::delay::DelayNs, B: InputPin> Screen<I, D, B> {
    fn catch_up(&mut self) -> Result<(), Error<I::Error>> {
        while let Some(command) = self.mirror.due() {
            self.driver.command(command)?;
            self.mirror.done();
        }
        Ok(())
    }
}

impl<I: embedded_hal::i2c::I2c, D: embedded_hal::delay::DelayNs, B: InputPin> Backend
    for Screen<I, D, B>
{
    type Error = Error<I::Error>;

    fn size(&self) -> Size {
        SIZE
    }

    fn begin(&mut self) -> Result<Option<Rect>, Self::Error> {
        self.catch_up()?;
        Ok(take(&mut self.must_resend).then_some(WHOLE))
    }

    fn write(&mut self, span: Span<'_>) -> Result<(), Self::Error> {
        self.mirror.load(&span);
        Ok(())
    }

    fn finish(&mut self) -> Result<(), Self::Error> {
        self.catch_up()
    }
}

impl<I: embedded_hal_async::i2c::I2c, D: embedded_hal_async::delay::DelayNs, B: InputPin>
    Screen<I, D, B>
{
    async fn catch_up_async(&mut self) -> Result<(), Error<I::Error>> {
        while let Some(command) = self.mirror.due() {
            self.driver.command_async(command).await?;
            self.mirror.done();
        }
        Ok(())
    }
}

impl<I: embedded_hal_async::i2c::I2c, D: embedded_hal_async::delay::DelayNs, B: InputPin>
    AsyncBackend for Screen<I, D, B>
{
    type Error = Error<I::Error>;

    fn size(&self) -> Size {
        SIZE
    }

    async fn begin(&mut self) -> Result<Option<Rect>, Self::Error> {
        self.catch_up_async().await?;
        Ok(take(&mut self.must_resend).then_some(WHOLE))
    }

    async fn write(&mut self, span: Span<'_>) -> Result<(), Self::Error> {
        self.mirror.load(&span);
        Ok(())
    }

    async fn finish(&mut self) -> Result<(), Self::Error> {
        self.catch_up_async().await
    }
}
