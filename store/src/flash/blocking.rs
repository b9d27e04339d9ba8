use core::pin::Pin;
use core::task::{Context, Poll};

use embedded_storage::nor_flash as blocking;
use embedded_storage_async::nor_flash::{ErrorType, NorFlash, ReadNorFlash};

/// A blocking flash driver behind the async traits; see [`Flash::new`](super::Flash::new).
#[derive(Debug)]
pub struct Blocking<F>(pub(super) F);

impl<F: ErrorType> ErrorType for Blocking<F> {
    type Error = F::Error;
}

impl<F: blocking::ReadNorFlash> ReadNorFlash for Blocking<F> {
    const READ_SIZE: usize = F::READ_SIZE;

    #[inline(never)]
    fn read(
        &mut self,
        offset: u32,
        bytes: &mut [u8],
    ) -> impl Future<Output = Result<(), F::Error>> {
        Done(self.0.read(offset, bytes))
    }

    fn capacity(&self) -> usize {
        self.0.capacity()
    }
}

impl<F: blocking::NorFlash> NorFlash for Blocking<F> {
    const WRITE_SIZE: usize = F::WRITE_SIZE;
    const ERASE_SIZE: usize = F::ERASE_SIZE;

    #[inline(never)]
    fn erase(&mut self, from: u32, to: u32) -> impl Future<Output = Result<(), F::Error>> {
        Done(self.0.erase(from, to))
    }

    #[inline(never)]
    fn write(&mut self, offset: u32, bytes: &[u8]) -> impl Future<Output = Result<(), F::Error>> {
        Done(self.0.write(offset, bytes))
    }
}

/// The outcome of a call that is over. An `async fn` would leave its arguments, its state and a panic
/// in each of the many functions that await it.
struct Done<E>(Result<(), E>);

impl<E> Unpin for Done<E> {}

impl<E> Future for Done<E> {
    type Output = Result<(), E>;

    fn poll(mut self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<Self::Output> {
        Poll::Ready(core::mem::replace(&mut self.0, Ok(())))
    }
}
