//! The picture as text. It is painted afresh from the widgets, so it needs no frame buffer.

use heapless::String;
use monopage_core::{Frame, TextWriter, Ui, Widget};

use super::Server;
use super::reply::{Body, Piece, Reply};
use crate::Error;
use crate::quoting::hex;
use crate::watched::BLOCK;

/// No piece of a picture is longer, and no last line of a reply.
pub(super) const LONGEST_PIECE: usize = 72;

/// The columns in one piece of a row.
const STRIP: usize = 64;

impl<S> Server<S> {
    /// Returns whether there was a piece left.
    pub(super) fn write_picture<R: Widget<S>, F: Frame>(
        &mut self,
        reply: &mut Reply,
        piece: &mut Piece<'_>,
        ui: &Ui<S, R, F>,
    ) -> Result<bool, Error> {
        let (width, height) = (ui.size().width as usize, ui.size().height as usize);
        let (mut tile, mut position) = ([0; STRIP / 4], usize::from(reply.position));
        let allowed = self.access.passes(ui.guard());
        if reply.body == Body::Screen {
            let (row, column) = (position / 4, position % 4 * STRIP);
            if row >= height {
                return Ok(false);
            }
            if column == 0 {
                allowed?;
            }
            if column < width {
                // A row that is under way when the screen becomes private is finished dark.
                let columns = if allowed.is_ok() {
                    ui.paint_tile(row / 8, column, &mut tile)
                } else {
                    &[0; STRIP]
                };
                for byte in columns.iter().take(width - column) {
                    piece.put(if byte >> (row % 8) & 1 == 1 { b'#' } else { b'.' });
                }
            }
            if column + STRIP >= width {
                piece.end_line();
                reply.position |= 3;
            }
            return Ok(true);
        }
        allowed?;
        if reply.body == Body::Size {
            put_numbers(piece, "size", [width, height]);
            (reply.body, reply.position) = (Body::Changes, u16::MAX);
        } else {
            let (page, block) = loop {
                let (page, block) = (position / 16, position % 16);
                if page * 8 >= height {
                    return Ok(false);
                }
                if block * BLOCK < width && self.changes.take(page, block) {
                    break (page, block);
                }
                position += 1;
            };
            // What is not flushed yet may change back before it is, and no span would tell.
            if ui.is_damaged(page) {
                self.changes.add(page, block, block);
            }
            let column = block * BLOCK;
            let columns =
                ui.paint_tile(page, column, tile.get_mut(..BLOCK / 4).unwrap_or_default());
            put_numbers(piece, "span", [page, column]);
            piece.put(b' ');
            for &byte in columns.iter().take(width - column) {
                piece.put(hex(byte >> 4));
                piece.put(hex(byte));
            }
            reply.position = position as u16;
        }
        piece.end_line();
        Ok(true)
    }
}

fn put_numbers(piece: &mut Piece<'_>, name: &str, numbers: [usize; 2]) {
    let mut text = String::<8, u8>::new();
    let mut out = TextWriter::new(&mut text);
    for number in numbers {
        out.push(' ');
        out.number(number as u16, 0);
    }
    piece.text(name);
    piece.text(&text);
}
