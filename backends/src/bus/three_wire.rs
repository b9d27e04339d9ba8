use embedded_hal::spi::SpiDevice;
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use super::{AsyncBus, Bus, Kind};
use crate::Error;

/// The words of one transaction: enough for a setup, whose commands should not be split.
const WORDS: usize = 64;
const BYTES: usize = WORDS * 9 / 8;

/// 3-wire SPI, blocking or async: there is no A0 pin, and a ninth bit in front of each byte takes
/// its place.
///
/// The device is an ordinary 8-bit one, set up as for [`Spi`](super::Spi). It must drive the
/// module's chip select, whose rise discards the bits that fill the last byte of a transfer.
///
#[doc = example!("three_wire")]
#[derive(Debug)]
pub struct ThreeWire<D>(D);

impl<D> ThreeWire<D> {
    /// A bus from an `SpiDevice`.
    pub const fn new(device: D) -> Self {
        Self(device)
    }

    /// Gives the device back.
    pub fn release(self) -> D {
        self.0
    }
}

/// Puts `words` end to end, nine bits each, with the highest bit first.
fn pack<'a>(kind: Kind, words: &[u8], buffer: &'a mut [u8; BYTES]) -> &'a [u8] {
    buffer.fill(0);
    for (index, &word) in words.iter().enumerate() {
        let bits = (u16::from(kind == Kind::Data) << 8 | u16::from(word)) << (7 - index % 8);
        for (place, byte) in buffer.iter_mut().skip(index + index / 8).zip(bits.to_be_bytes()) {
            *place |= byte;
        }
    }
    buffer.get(..(words.len() * 9).div_ceil(8)).unwrap_or(buffer)
}

impl<D: SpiDevice> Bus for ThreeWire<D> {
    type Error = D::Error;
    const OVERHEAD: usize = 1;

    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<D::Error>> {
        let mut buffer = [0; BYTES];
        for words in bytes.chunks(WORDS) {
            self.0.write(pack(kind, words, &mut buffer)).map_err(Error::Bus)?;
        }
        Ok(())
    }
}

impl<D: AsyncSpiDevice> AsyncBus for ThreeWire<D> {
    type Error = D::Error;
    const OVERHEAD: usize = 1;

    async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<D::Error>> {
        let mut buffer = [0; BYTES];
        for words in bytes.chunks(WORDS) {
            self.0.write(pack(kind, words, &mut buffer)).await.map_err(Error::Bus)?;
        }
        Ok(())
    }

    /// With chip select left low in the middle of a word, every later word would be out of step.
    async fn settle(&mut self) -> Result<(), Error<D::Error>> {
        self.0.transaction(&mut []).await.map_err(Error::Bus)
    }
}

#[cfg(test)]
mod tests {
    use super::{BYTES, Kind, pack};

    #[test]
    fn words_are_packed_with_no_gaps() {
        let mut buffer = [0xff; BYTES];
        assert_eq!(pack(Kind::Command, &[0xaf], &mut buffer), [0x57, 0x80]);
        assert_eq!(pack(Kind::Data, &[0x00, 0xff], &mut buffer), [0x80, 0x7f, 0xc0]);
        let marks = [0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x80, 0x00];
        assert_eq!(pack(Kind::Data, &[0; 9], &mut buffer), marks);
    }
}
