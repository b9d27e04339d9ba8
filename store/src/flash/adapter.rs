//! A blocking driver behind the async traits that sequential-storage wants.

use core::pin::{Pin, pin};
use core::task::{Context, Poll, Waker};

use embedded_storage::nor_flash as blocking;
use embedded_storage_async::nor_flash::{
    ErrorType, NorFlash, NorFlashError, NorFlashErrorKind, ReadNorFlash,
};

use super::FlashError;

/// Runs a call that waits for nothing but an [`Adapter`]. With one poll and no loop, the compiler
/// leaves out the code for resuming it.
pub(super) fn at_once<T>(call: impl Future<Output = T>) -> Result<T, FlashError<Failed>> {
    match pin!(call).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(outcome) => Ok(outcome),
        Poll::Pending => Err(FlashError::Damaged),
    }
}

pub(super) struct Adapter<'a, F: ErrorType> {
    pub driver: &'a mut F,
    /// The driver's error is put aside, which spares every function on the way from carrying it.
    pub failure: &'a mut Option<F::Error>,
}

/// Stands for that error.
#[derive(Clone, Copy, Debug)]
pub(super) struct Failed;

impl NorFlashError for Failed {
    fn kind(&self) -> NorFlashErrorKind {
        NorFlashErrorKind::Other
    }
}

impl<F: ErrorType> Adapter<'_, F> {
    fn call(&mut self, call: impl FnOnce(&mut F) -> Result<(), F::Error>) -> Done {
        Done(call(self.driver).map_err(|error| {
            *self.failure = Some(error);
            Failed
        }))
    }
}

impl<F: ErrorType> ErrorType for Adapter<'_, F> {
    type Error = Failed;
}

// Without the three attributes, the driver is copied to each place that awaits it.
impl<F: blocking::ReadNorFlash> ReadNorFlash for Adapter<'_, F> {
    const READ_SIZE: usize = F::READ_SIZE;

    #[inline(never)]
    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> impl Future<Output = Result<(), Failed>> {
        self.call(|driver| driver.read(offset, bytes))
    }

    fn capacity(&self) -> usize {
        self.driver.capacity()
    }
}

impl<F: blocking::NorFlash> NorFlash for Adapter<'_, F> {
    const WRITE_SIZE: usize = F::WRITE_SIZE;
    const ERASE_SIZE: usize = F::ERASE_SIZE;

    #[inline(never)]
    fn erase(&mut self, from: u32, to: u32) -> impl Future<Output = Result<(), Failed>> {
        self.call(|driver| driver.erase(from, to))
    }

    #[inline(never)]
    fn write(&mut self, offset: u32, bytes: &[u8]) -> impl Future<Output = Result<(), Failed>> {
        self.call(|driver| driver.write(offset, bytes))
    }
}

/// The outcome of a call that is over. An `async fn` would leave its arguments, its state and a panic
/// in each of the many functions that await it.
struct Done(Result<(), Failed>);

impl Future for Done {
    type Output = Result<(), Failed>;

    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<Self::Output> {
        Poll::Ready(self.0)
    }
}
