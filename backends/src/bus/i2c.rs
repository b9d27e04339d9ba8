use super::{AsyncBus, Bus, Kind};
use crate::Error;

/// The address and the control byte.
const FRAMING: usize = 2;
/// A whole page, so that no span is split.
const MAX_PAYLOAD: usize = 132;

/// I2C as the SSD1306 and its relatives speak it, blocking or async.
///
#[doc = example!("i2c")]
#[derive(Debug)]
pub struct I2c<D> {
    device: D,
    address: u8,
}

impl<D> I2c<D> {
    /// A bus to the module at a 7-bit `address`: `0x3c`, or `0x3d` with its jumper moved. Boards
    /// print these doubled, as `0x78` and `0x7a`.
    pub const fn new(device: D, address: u8) -> Self {
        Self { device, address }
    }

    /// Gives the device back.
    pub fn release(self) -> D {
        self.device
    }
}

/// Refuses an address that does not fit 7 bits, which a HAL may panic on or cut short.
pub(crate) fn checked_address<E>(address: u8) -> Result<u8, Error<E>> {
    if address <= 0x7f { Ok(address) } else { Err(Error::OutOfRange) }
}

/// Copies `payload` behind its control byte. A transaction of two writes would spare the copy, but
/// some HALs put a new start condition between them.
fn frame<'a>(kind: Kind, payload: &[u8], buffer: &'a mut [u8; 1 + MAX_PAYLOAD]) -> &'a [u8] {
    let [control, rest @ ..] = buffer;
    *control = if kind == Kind::Data { 0x40 } else { 0x00 };
    rest.iter_mut().zip(payload).for_each(|(place, byte)| *place = *byte);
    buffer.get(..=payload.len()).unwrap_or(buffer)
}

impl<D: embedded_hal::i2c::I2c> Bus for I2c<D> {
    type Error = D::Error;
    const OVERHEAD: usize = FRAMING;

    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<D::Error>> {
        let (address, mut buffer) = (checked_address(self.address)?, [0; 1 + MAX_PAYLOAD]);
        for payload in bytes.chunks(MAX_PAYLOAD) {
            self.device.write(address, frame(kind, payload, &mut buffer)).map_err(Error::Bus)?;
        }
        Ok(())
    }
}

impl<D: embedded_hal_async::i2c::I2c> AsyncBus for I2c<D> {
    type Error = D::Error;
    const OVERHEAD: usize = FRAMING;

    async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<D::Error>> {
        let (address, mut buffer) = (checked_address(self.address)?, [0; 1 + MAX_PAYLOAD]);
        for payload in bytes.chunks(MAX_PAYLOAD) {
            let frame = frame(kind, payload, &mut buffer);
            self.device.write(address, frame).await.map_err(Error::Bus)?;
        }
        Ok(())
    }
}
