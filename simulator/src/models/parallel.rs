use monopage_backends::bus;

use super::board::Wires;
use super::transfer::BusFault;

/// The data lines of a module on a parallel bus.
#[derive(Debug)]
pub struct Port(pub(super) Wires);

impl bus::Port for Port {
    type Error = BusFault;

    fn write(&mut self, byte: u8) -> Result<(), BusFault> {
        let mut board = self.0.board();
        board.admit_cycle(false)?;
        board.data.from_host = Some(byte);
        Ok(())
    }
}

impl bus::ReadPort for Port {
    fn float(&mut self) -> Result<(), BusFault> {
        self.0.board().data.from_host = None;
        Ok(())
    }

    fn read(&mut self) -> Result<u8, BusFault> {
        let mut board = self.0.board();
        board.admit_cycle(true)?;
        let Some(byte) = board.data.from_chip else {
            board.violate("the data lines were read while the controller did not drive them");
            return Ok(0xff);
        };
        board.check_strobe_time();
        board.record(byte);
        Ok(byte)
    }
}
