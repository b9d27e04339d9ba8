//! A remote that was given, on either kind of port, with or without a mirror.

use embedded_io_async::{Read, Write};
use monopage_core::{AsyncBackend, Backend, Event, FlushError, Frame, Ui, Widget};
use monopage_protocol::port::Port;
use monopage_protocol::{MirrorOrNot, Remote};

use super::{AsyncRemoteOrNot, RemoteOrNot};

impl<S, M: MirrorOrNot, P: Port, const LINE: usize> RemoteOrNot<S>
    for (&mut Remote<S, M, LINE>, P)
{
    fn serve(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        state: &mut S,
        now: u32,
    ) -> Option<Event> {
        self.0.poll(&mut self.1, ui, state, now)
    }

    fn flush<B: Backend>(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        panel: &mut B,
    ) -> Result<(), FlushError<B::Error>> {
        self.0.flush(ui, panel)
    }

    fn wake_in(&self, now: u32) -> Option<u32> {
        self.0.wake_in(now)
    }
}

impl<S, M: MirrorOrNot, P: Read + Write, const LINE: usize> AsyncRemoteOrNot<S>
    for (&mut Remote<S, M, LINE>, P)
{
    fn serve(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        state: &mut S,
        now: u32,
    ) -> Option<Event> {
        self.0.update(ui, state, now)
    }

    fn flush<B: AsyncBackend>(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        panel: &mut B,
    ) -> impl Future<Output = Result<(), FlushError<B::Error>>> {
        self.0.flush_async(ui, panel)
    }

    fn wake_in(&self, now: u32) -> Option<u32> {
        self.0.wake_in(now)
    }
}
