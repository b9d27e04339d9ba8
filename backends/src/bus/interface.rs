use display_interface::{
    AsyncWriteOnlyDataCommand, DataFormat, DisplayError, WriteOnlyDataCommand,
};

use super::{AsyncBus, Bus, Kind};
use crate::Error;

/// A bus over any `display-interface` implementation, blocking or async.
///
#[doc = example!("interface")]
#[derive(Debug)]
pub struct Interface<I>(I);

impl<I> Interface<I> {
    /// Wraps `interface`.
    pub const fn new(interface: I) -> Self {
        Self(interface)
    }

    /// Gives the interface back.
    pub fn release(self) -> I {
        self.0
    }
}

impl<I: WriteOnlyDataCommand> Bus for Interface<I> {
    type Error = DisplayError;

    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<DisplayError>> {
        match kind {
            Kind::Command => self.0.send_commands(DataFormat::U8(bytes)),
            Kind::Data => self.0.send_data(DataFormat::U8(bytes)),
        }
        .map_err(Error::Bus)
    }
}

impl<I: AsyncWriteOnlyDataCommand> AsyncBus for Interface<I> {
    type Error = DisplayError;

    async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<DisplayError>> {
        match kind {
            Kind::Command => self.0.send_commands(DataFormat::U8(bytes)).await,
            Kind::Data => self.0.send_data(DataFormat::U8(bytes)).await,
        }
        .map_err(Error::Bus)
    }
}
