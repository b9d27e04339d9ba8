mod state;

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::SpiDevice;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;
use monopage_core::{AsyncBackend, Backend, Rect, Size, Span};

use crate::Error;
use state::{SIZE, State};

/// The driver for a 128x64 ST7920 in serial mode, which is the "12864" of most 3D printers. It is a
/// `Backend` on a blocking SPI device and delay, and an `AsyncBackend` on async ones.
///
/// **Its chip select is active high.** Give the `SpiDevice` an
/// [`InvertedPin`](crate::bus::InvertedPin), and set it to mode 0 and 1 MHz or less. The chip
/// takes in traffic even while it is not selected, so it needs a bus of its own or a gated clock.
///
/// The chip takes rows of 16-pixel words, so the driver keeps a copy of the picture, in 1.2 kB, and
/// sends the words that changed. The UI then needs no `Shadow`. The glass is written when a flush
/// completes; what a flush took in before its budget ran out is written at the start of the next.
///
/// The contrast is a knob on the module. To flip or invert, use [`Reversible`](crate::Reversible).
///
#[doc = example!("st7920")]
#[derive(Debug)]
pub struct St7920<S, D> {
    spi: S,
    delay: D,
    state: State,
}

impl<S, D> St7920<S, D> {
    /// A driver that has sent nothing yet. Call `init` or `init_async` before the first flush.
    #[inline(always)] // Built in place: a second copy on the stack would double the RAM.
    pub const fn new(spi: S, delay: D) -> Self {
        Self { spi, delay, state: State::NEW }
    }

    /// Sets the wait between two bytes, which is the datasheet's 72 µs. Raise it for a slow
    /// module, which shows stray dots.
    #[must_use]
    #[inline(always)]
    pub const fn with_busy_us(mut self, busy_us: u32) -> Self {
        self.state.busy_us = busy_us;
        self
    }

    /// Switches the display off or on with the next flush. Flushes go on working, and show on
    /// waking.
    pub fn set_asleep(&mut self, asleep: bool) {
        self.state.set_asleep(asleep);
    }

    /// As [`Panel::refresh`](crate::Panel::refresh). A piece cannot be shorter than 12 bytes, and
    /// the setup is one piece of 30, with a wait of 10 ms in it.
    pub fn refresh(&mut self, bytes: usize) -> bool {
        self.state.refresh(bytes)
    }

    /// Gives the device and the delay back, and leaves the panel as it is.
    pub fn release(self) -> (S, D) {
        (self.spi, self.delay)
    }
}

impl<S: SpiDevice, D: DelayNs> St7920<S, D> {
    /// Waits for the module to start, sets it up, fills its RAM and switches the display on. It
    /// may be called again at any time.
    ///
    /// # Errors
    ///
    /// The bus's error. Flushes then fail with [`Error::NotInitialized`] until an `init` succeeds.
    pub fn init(&mut self) -> Result<(), Error<S::Error>> {
        self.state.restart();
        self.catch_up()
    }

    fn catch_up(&mut self) -> Result<(), Error<S::Error>> {
        while let Some(job) = self.state.next_job() {
            for (frame, busy_us) in job.frames() {
                self.delay.delay_us(self.state.wait_us);
                self.state.wait_us = busy_us;
                self.spi.write(&frame).map_err(Error::Bus)?;
            }
            self.state.done(&job);
        }
        Ok(())
    }
}

impl<S: SpiDevice, D: DelayNs> Backend for St7920<S, D> {
    type Error = Error<S::Error>;

    fn size(&self) -> Size {
        SIZE
    }

    fn begin(&mut self) -> Result<Option<Rect>, Self::Error> {
        self.state.ready()?;
        self.catch_up()?;
        Ok(self.state.take_area())
    }

    fn write(&mut self, span: Span<'_>) -> Result<(), Self::Error> {
        self.state.load(&span);
        Ok(())
    }

    fn finish(&mut self) -> Result<(), Self::Error> {
        self.catch_up()
    }
}

impl<S: AsyncSpiDevice, D: AsyncDelayNs> St7920<S, D> {
    /// The async twin of [`init`](Self::init). Dropping it counts as a failure.
    ///
    /// # Errors
    ///
    /// As for [`init`](Self::init).
    pub async fn init_async(&mut self) -> Result<(), Error<S::Error>> {
        self.state.restart();
        self.catch_up_async().await
    }

    async fn catch_up_async(&mut self) -> Result<(), Error<S::Error>> {
        while let Some(job) = self.state.next_job() {
            for (frame, busy_us) in job.frames() {
                self.delay.delay_us(self.state.wait_us).await;
                self.state.wait_us = busy_us;
                self.spi.write(&frame).await.map_err(Error::Bus)?;
            }
            self.state.done(&job);
        }
        Ok(())
    }
}

impl<S: AsyncSpiDevice, D: AsyncDelayNs> AsyncBackend for St7920<S, D> {
    type Error = Error<S::Error>;

    fn size(&self) -> Size {
        SIZE
    }

    async fn begin(&mut self) -> Result<Option<Rect>, Self::Error> {
        self.state.ready()?;
        self.catch_up_async().await?;
        Ok(self.state.take_area())
    }

    async fn write(&mut self, span: Span<'_>) -> Result<(), Self::Error> {
        self.state.load(&span);
        Ok(())
    }

    async fn finish(&mut self) -> Result<(), Self::Error> {
        self.catch_up_async().await
    }
}
