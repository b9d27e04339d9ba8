use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use super::{AsyncBus, Bus, Kind, set_a0};
use crate::Error;

/// 4-wire SPI, blocking or async. Set the device to mode 0, most significant bit first, and no
/// faster than [`Profile::max_spi_hz`](crate::Profile::max_spi_hz).
///
#[doc = example!("panel")]
#[derive(Debug)]
pub struct Spi<D, A0> {
    device: D,
    a0: A0,
}

impl<D, A0: OutputPin> Spi<D, A0> {
    /// A bus from an `SpiDevice`, which drives chip select, and the pin marked A0, D/C or RS.
    pub const fn new(device: D, a0: A0) -> Self {
        Self { device, a0 }
    }

    /// Gives the device and the pin back.
    pub fn release(self) -> (D, A0) {
        (self.device, self.a0)
    }
}

impl<D: SpiDevice, A0: OutputPin> Bus for Spi<D, A0> {
    type Error = D::Error;

    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<D::Error>> {
        set_a0(&mut self.a0, kind)?;
        self.device.write(bytes).map_err(Error::Bus)
    }
}

impl<D: AsyncSpiDevice, A0: OutputPin> AsyncBus for Spi<D, A0> {
    type Error = D::Error;

    async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<D::Error>> {
        set_a0(&mut self.a0, kind)?;
        self.device.write(bytes).await.map_err(Error::Bus)
    }

    /// A dropped transaction may leave chip select low and bytes on their way, which would run as
    /// commands once A0 fell. An empty one flushes the bus and raises chip select.
    async fn settle(&mut self) -> Result<(), Error<D::Error>> {
        self.device.transaction(&mut []).await.map_err(Error::Bus)
    }
}
