//! The picture as text. It is painted afresh from the widgets, so it needs no frame buffer.

use heapless::String;
use monopage_core::__private::{is_damaged, paint_tile};
use monopage_core::{Frame, TextWriter, Ui, Widget};

use super::{Job, Remote};
use crate::MirrorOrNot;
use crate::mirror::BLOCK;
use crate::quoting::hex;

/// Each returns whether there was a line left.
impl<S, M: MirrorOrNot, const LINE: usize> Remote<S, M, LINE> {
    pub(super) fn write_row<R: Widget<S>, F: Frame>(&mut self, ui: &Ui<S, R, F>) -> bool {
        let row = usize::from(self.progress.position);
        if row >= ui.size().height as usize {
            return false;
        }
        self.line.put_row(ui.size().width as u16, |column, tile| {
            paint_tile(ui, row / 8, column, tile);
        });
        for byte in self.line.rest() {
            *byte = if *byte >> (row % 8) & 1 == 1 { b'#' } else { b'.' };
        }
        self.line.end_line();
        true
    }

    /// Its lines fit the buffer, so none is written twice.
    pub(super) fn write_change<R: Widget<S>, F: Frame>(&mut self, ui: &Ui<S, R, F>) -> bool {
        let Some(mirror) = self.mirror.get() else { return false };
        let (width, height) = (ui.size().width as usize, ui.size().height as usize);
        if self.job == Job::Size {
            mirror.add_all();
            self.put_numbers("size", [width, height]);
            (self.job, self.progress.position) = (Job::Changes, u16::MAX);
        } else {
            let (page, block) = loop {
                let position = usize::from(self.progress.position);
                let (page, block) = (position / 16, position % 16);
                if page * 8 >= height {
                    return false;
                }
                if block * BLOCK < width && mirror.take(page, block) {
                    break (page, block);
                }
                self.progress.position += 1;
            };
            // What is not flushed yet may change back before it is, and no span would tell.
            if is_damaged(ui, page) {
                mirror.add(page, block, block);
            }
            let column = block * BLOCK;
            self.put_numbers("span", [page, column]);
            self.line.put(b' ');
            for &byte in
                paint_tile(ui, page, column, &mut [0; BLOCK / 4]).iter().take(width - column)
            {
                self.line.put(hex(byte >> 4));
                self.line.put(hex(byte));
            }
        }
        self.line.end_line();
        true
    }

    fn put_numbers(&mut self, name: &str, numbers: [usize; 2]) {
        let mut text = String::<8, u8>::new();
        let mut out = TextWriter::new(&mut text);
        for number in numbers {
            out.push(' ');
            out.number(number as u16, 0);
        }
        self.line.put_text(name);
        self.line.put_text(&text);
    }
}
