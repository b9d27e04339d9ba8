//! `--remote`: the serial protocol on standard input and output, in real time.

use std::collections::VecDeque;
use std::convert::Infallible;
use std::io::{self, Read, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use embedded_io::{ErrorType, ReadReady, WriteReady};
use monopage_backends::Memory;
use monopage_core::{Frame, Widget};
use monopage_protocol::Remote;
use monopage_widgets::menu::Items;

use super::{FRAME_MS, Simulator};

impl<S: 'static, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// Answers commands until the input ends.
    pub(crate) fn serve(&mut self, items: Items<S>) -> Result<(), String> {
        let (mut remote, mut port) = (Remote::new(items).with_mirror(), Port::default());
        remote.allow_writing(true);
        let size = self.ui.size();
        let mut glass = Box::new(Memory::<4_096>::with_size(size.width, size.height));
        let (input, start, origin) = (read_in_background(), Instant::now(), self.world.now);
        loop {
            let now = origin.wrapping_add(start.elapsed().as_millis() as u32);
            self.world.now = now;
            self.update_with(|ui, state| remote.poll(&mut port, ui, state, now));
            self.forget();
            remote.flush(&mut self.ui, glass.as_mut()).map_err(|error| error.to_string())?;
            crate::front_end::print(&port.take_lines())?;

            let frame = Duration::from_millis(FRAME_MS.into());
            match remote.wake_in(now) {
                Some(wait) => thread::sleep(Duration::from_millis(wait.into()).min(frame)),
                None if !port.input.is_empty() => {}
                None => match input.recv_timeout(frame) {
                    Ok(bytes) => port.input.extend(bytes),
                    Err(RecvTimeoutError::Timeout) => {}
                    Err(RecvTimeoutError::Disconnected) => return Ok(()),
                },
            }
        }
    }
}

/// The input, with a line end after it in case its last line has none.
fn read_in_background() -> Receiver<Vec<u8>> {
    let (sender, receiver) = mpsc::sync_channel(1);
    thread::spawn(move || {
        let (mut input, mut bytes) = (io::stdin().chain(&b"\n"[..]), [0; 4_096]);
        while let Ok(count @ 1..) = input.read(&mut bytes)
            && sender.send(bytes[..count].to_vec()).is_ok()
        {}
    });
    receiver
}

#[derive(Default)]
struct Port {
    input: VecDeque<u8>,
    output: Vec<u8>,
}

impl Port {
    /// The whole lines of the output, without the carriage returns that only a serial line needs.
    fn take_lines(&mut self) -> String {
        let end = self.output.iter().rposition(|&byte| byte == b'\n').map_or(0, |last| last + 1);
        let lines: Vec<_> = self.output.drain(..end).filter(|&byte| byte != b'\r').collect();
        String::from_utf8_lossy(&lines).into()
    }
}

impl ErrorType for Port {
    type Error = Infallible;
}

impl ReadReady for Port {
    fn read_ready(&mut self) -> Result<bool, Infallible> {
        Ok(!self.input.is_empty())
    }
}

impl embedded_io::Read for Port {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, Infallible> {
        Ok(self.input.read(bytes).unwrap_or(0))
    }
}

impl WriteReady for Port {
    fn write_ready(&mut self) -> Result<bool, Infallible> {
        Ok(true)
    }
}

impl embedded_io::Write for Port {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        Ok(self.output.write(bytes).unwrap_or(0))
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
