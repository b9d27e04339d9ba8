#[cfg(feature = "remote")]
mod given;

use monopage_core::{AsyncBackend, Backend, Event, FlushError, Frame, Ui, Widget};

/// A remote with its port, or `()` in a [`Runner`](crate::Runner) that has none and links no code
/// for one. It is not meant to be implemented elsewhere.
#[diagnostic::on_unimplemented(
    note = "`step` needs a `remote::port::Port`: wrap an async port in `Polled`, or use `step_async`"
)]
pub trait RemoteOrNot<S> {
    #[doc(hidden)]
    fn serve(
        &mut self,
        _ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        _state: &mut S,
        _now: u32,
    ) -> Option<Event> {
        None
    }

    #[doc(hidden)]
    fn flush<B: Backend>(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        panel: &mut B,
    ) -> Result<(), FlushError<B::Error>> {
        ui.flush(panel)
    }

    #[doc(hidden)]
    fn wake_in(&self, _now: u32) -> Option<u32> {
        None
    }
}

/// The same as [`RemoteOrNot`], with an async port.
#[diagnostic::on_unimplemented(
    note = "`step_async` needs a port with embedded-io-async 0.7's `Read` and `Write`"
)]
pub trait AsyncRemoteOrNot<S> {
    #[doc(hidden)]
    fn serve(
        &mut self,
        _ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        _state: &mut S,
        _now: u32,
    ) -> Option<Event> {
        None
    }

    #[doc(hidden)]
    fn flush<B: AsyncBackend>(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        panel: &mut B,
    ) -> impl Future<Output = Result<(), FlushError<B::Error>>> {
        ui.flush_async(panel)
    }

    #[doc(hidden)]
    fn wake_in(&self, _now: u32) -> Option<u32> {
        None
    }
}

impl<S> RemoteOrNot<S> for () {}

impl<S> AsyncRemoteOrNot<S> for () {}
