use monopage_core::Rect;

use super::cells;
use crate::Picture;

/// All that the terminal shows: the glass, the last flush that sent anything, and the keys.
#[derive(Clone, PartialEq)]
pub(super) struct Page {
    pub picture: Picture,
    pub bytes: usize,
    pub full_frame: usize,
    pub dirty: Vec<Rect>,
    pub outlines: bool,
    pub help: [String; 2],
    /// The terminal's columns and rows.
    pub room: (usize, usize),
}

impl Page {
    /// Each line keeps its width until the room changes, so that it covers the one before it.
    pub fn lines(&self) -> Vec<String> {
        let (columns, rows) = self.room;
        let outlined = if self.outlines { self.dirty.as_slice() } else { &[] };
        let mut texts = vec![self.traffic()];
        texts.extend(self.help.clone());
        // The text gives way only to the smallest picture.
        let mut lines =
            cells::draw(&self.picture, outlined, (columns, rows.saturating_sub(texts.len())))
                .or_else(|| cells::draw(&self.picture, outlined, self.room))
                .unwrap_or_else(|| {
                    let (columns, rows) = cells::least_room(&self.picture);
                    let needed = format!("to {columns}x{},", rows + texts.len());
                    texts =
                        vec!["Enlarge the terminal".into(), needed, "or press q to quit.".into()];
                    vec![]
                });
        let width = columns.saturating_sub(1);
        lines.extend(texts.iter().map(|text| format!(" {text:width$.width$}")));
        lines.truncate(rows);
        lines
    }

    fn traffic(&self) -> String {
        let (bytes, full_frame) = (thousands(self.bytes), thousands(self.full_frame));
        let mut text = format!("Last flush: {bytes:>5} bytes   full frame: {full_frame}");
        if self.outlines {
            text += &format!("   dirty rectangles: {}", self.dirty.len());
        }
        text
    }
}

fn thousands(number: usize) -> String {
    match number / 1_000 {
        0 => number.to_string(),
        thousands => format!("{thousands},{:03}", number % 1_000),
    }
}
