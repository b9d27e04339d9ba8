//! The emulated board. Its display bus is two byte-wide registers, a third ends each frame, and a
//! fourth names the screens of a scene that has several.

use core::convert::Infallible;
use core::sync::atomic::{AtomicBool, Ordering};

use embedded_hal::{delay::DelayNs, digital, spi};
use monopage::backends::{Panel, bus, profiles};

pub const COMMAND: usize = 0x4000_0000;
pub const DATA: usize = 0x4000_0004;
const FRAME_END: usize = 0x4000_0008;
const NAME: usize = 0x4000_000c;

/// What a frame counts as.
#[derive(Clone, Copy)]
pub enum Frame {
    Init = 0,
    First = 1,
    Update = 2,
    Scroll = 3,
    Idle = 4,
    Skipped = 5,
    /// The part of a frame before its flush, where a scene measures the two apart.
    Sync = 6,
    Failure = 254,
    End = 255,
}

#[expect(unsafe_code, reason = "the bus is memory-mapped")]
pub fn send(register: usize, bytes: &[u8]) {
    for &byte in bytes {
        // SAFETY: the emulator maps these registers, and no Rust object lives there.
        unsafe { (register as *mut u8).write_volatile(byte) };
    }
}

pub fn end_frame(frame: Frame) {
    send(FRAME_END, &[frame as u8]);
}

/// Adds to the name of the screen whose first frame comes next.
pub fn name_part(name: &str) {
    send(NAME, name.as_bytes());
}

pub fn halt() -> ! {
    loop {
        end_frame(Frame::End);
    }
}

pub fn fail() -> ! {
    loop {
        end_frame(Frame::Failure);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    panicked()
}

/// An image that lacks this symbol cannot panic.
#[inline(never)]
fn panicked() -> ! {
    loop {
        send(FRAME_END, &[Frame::Failure as u8, Frame::End as u8]);
    }
}

/// Makes `$main` the program's entry point.
#[macro_export]
macro_rules! entry {
    ($main:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn start() -> ! {
            $main
        }
    };
}

/// The level of the A0 line, which picks the register that a byte goes to.
static A0: AtomicBool = AtomicBool::new(false);

/// The real driver on this board's bus.
#[inline(always)]
pub fn lcd() -> Panel<bus::Spi<Wires, Wires>, Unwired> {
    Panel::new(bus::Spi::new(Wires, Wires), &profiles::LCD_12864C042).with_reset(Unwired)
}

/// Initialises it in place, and ends the frame that counts for nothing.
#[inline(always)]
pub fn start(lcd: &mut Panel<bus::Spi<Wires, Wires>, Unwired>) {
    if lcd.init(&mut Unwired).is_err() {
        fail();
    }
    end_frame(Frame::Init);
}

/// The SPI device and the A0 pin.
pub struct Wires;

/// A pin that goes nowhere, and a delay that takes no time.
pub struct Unwired;

impl spi::ErrorType for Wires {
    type Error = Infallible;
}

impl spi::SpiDevice for Wires {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        operations.iter().try_for_each(|operation| match operation {
            spi::Operation::Write(bytes) => self.write(bytes),
            _ => Ok(()),
        })
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        send(if A0.load(Ordering::Relaxed) { DATA } else { COMMAND }, bytes);
        Ok(())
    }
}

impl digital::ErrorType for Wires {
    type Error = Infallible;
}

impl digital::OutputPin for Wires {
    fn set_low(&mut self) -> Result<(), Infallible> {
        A0.store(false, Ordering::Relaxed);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        A0.store(true, Ordering::Relaxed);
        Ok(())
    }
}

impl digital::ErrorType for Unwired {
    type Error = Infallible;
}

impl digital::OutputPin for Unwired {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl DelayNs for Unwired {
    fn delay_ns(&mut self, _: u32) {}

    fn delay_us(&mut self, _: u32) {}
}
