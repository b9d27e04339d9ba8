mod log;

pub use log::Log;

use heapless::String;
use monopage_core::{
    Canvas, Context, Focus, Key, Measure, Size, TextWriter, Theme, Typeface, Widget,
};

use crate::scroll::Scroll;

/// The newest lines of a [`Log`], in the room there is. It keeps a copy of up to `ROWS` of them.
///
/// When the log has more lines than fit, it gets a scrollbar and takes the focus. Up and Down, or
/// the encoder, scroll it. Scrolled back, it stays on the same lines as new ones come.
///
#[doc = example!("console")]
#[must_use]
pub struct Console<S, const LINES: usize, const BYTES: usize, const ROWS: usize = 8> {
    log: fn(&S) -> &Log<LINES, BYTES>,
    font: Option<&'static dyn Typeface>,
    focused: bool,
    /// How many rows fit.
    room: usize,
    /// The log's count of dropped lines at the last sync.
    dropped: usize,
    scroll: Scroll,
    rows: [String<BYTES, u8>; ROWS],
}

impl<S, const LINES: usize, const BYTES: usize> Console<S, LINES, BYTES> {
    /// Shows the log that `log` reads.
    pub const fn new(log: fn(&S) -> &Log<LINES, BYTES>) -> Self {
        Self::of(log, None)
    }

    /// Makes room for `ROWS` lines on screen, in place of 8.
    pub fn capacity<const ROWS: usize>(self) -> Console<S, LINES, BYTES, ROWS> {
        Console::of(self.log, self.font)
    }
}

impl<S, const LINES: usize, const BYTES: usize, const ROWS: usize> Console<S, LINES, BYTES, ROWS> {
    const fn of(log: fn(&S) -> &Log<LINES, BYTES>, font: Option<&'static dyn Typeface>) -> Self {
        let rows = [const { String::new() }; ROWS];
        Self { log, font, focused: false, room: 0, dropped: 0, scroll: Scroll::NONE, rows }
    }

    /// Uses `font` in place of the theme's.
    pub const fn font(mut self, font: &'static dyn Typeface) -> Self {
        self.font = Some(font);
        self
    }

    /// Stays at the end of the log if it was there, and on the same lines if it was not.
    fn follow(&mut self, log: &Log<LINES, BYTES>, cx: &mut Context) {
        let (top, overflowed) = (self.scroll.shown().start, self.scroll.overflows());
        let gone = log.dropped().wrapping_sub(core::mem::replace(&mut self.dropped, log.dropped()));
        let top = if top == self.scroll.last_top() { usize::MAX } else { top.saturating_sub(gone) };
        self.scroll.resize(log.len(), self.room, cx);
        self.scroll.move_to(top, cx);
        if self.scroll.overflows() != overflowed {
            cx.relayout();
        }
    }
}

impl<S, const LINES: usize, const BYTES: usize, const ROWS: usize> Widget<S>
    for Console<S, LINES, BYTES, ROWS>
{
    fn sync(&mut self, state: &S, cx: &mut Context) {
        let (log, font) = ((self.log)(state), self.font.unwrap_or(cx.theme().font()));
        self.follow(log, cx);
        let rows = self.rows.iter_mut().take(self.room);
        for (index, shown) in (self.scroll.shown().start..).zip(rows) {
            let line = log.line(index);
            if shown != line {
                let mut area = self.scroll.line(index, font.height(), cx.bounds());
                let width = font.width(shown).max(font.width(line)).saturating_add(font.overhang());
                area.width = area.width.min(width);
                cx.repaint_area(area);
                shown.clear();
                TextWriter::new(shown).push_str(line);
            }
        }
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        Measure::new(32, self.font.unwrap_or(theme.font()).height()).grow(1, 1)
    }

    fn layout(&mut self, cx: &mut Context) {
        // Scrolled out of a row or a column, it must not come to want the focus for lack of room.
        if cx.width() > 0 || self.room == 0 {
            self.room = Scroll::room(self.font.unwrap_or(cx.theme().font()).height(), cx).min(ROWS);
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let font = self.font.unwrap_or(canvas.theme().font());
        for (index, text) in self.scroll.shown().zip(&self.rows) {
            let line = self.scroll.line(index, font.height(), canvas.bounds());
            canvas.clipped(line, |canvas| canvas.text(0, line.y, text, font));
        }
        self.scroll.paint_bar(self.focused, canvas);
    }

    fn input(&mut self, key: Key, _: &mut S, cx: &mut Context) -> bool {
        self.focused && self.scroll.input(key, cx)
    }

    fn start_afresh(&mut self) {
        self.scroll = Scroll::NONE;
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        self.scroll.focus(&mut self.focused, change.is_offer(), cx)
    }
}
