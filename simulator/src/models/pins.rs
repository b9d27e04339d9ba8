use std::convert::Infallible;
use std::task::Poll;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::board::Wires;
use super::wiring::Line;

/// An output pin wired to a [`Line`]. It starts high, but for a KS0108's selects and E.
#[derive(Debug)]
pub struct Pin(pub(super) Wires, pub(super) Line);

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.board().drive(self.1, false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.board().drive(self.1, true);
        Ok(())
    }
}

/// An input pin wired to the RSCG12864B's BUSY output. On other modules it reads as low.
#[derive(Debug)]
pub struct Busy(pub(super) Wires);

impl ErrorType for Busy {
    type Error = Infallible;
}

impl InputPin for Busy {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        let board = self.0.board();
        Ok(board.model.signals_busy(board.now_ns))
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

/// A delay, blocking or async, that moves a module's clock and takes no real time.
#[derive(Debug)]
pub struct Delay(pub(super) Wires);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.board().now_ns += u64::from(ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        pause().await;
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}

/// Returns to the executor once, which gives a test a place to drop the future.
pub(super) async fn pause() {
    let mut paused = false;
    std::future::poll_fn(|cx| {
        if std::mem::replace(&mut paused, true) {
            return Poll::Ready(());
        }
        cx.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
