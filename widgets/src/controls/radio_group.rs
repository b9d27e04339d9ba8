use monopage_core::{
    Align, Bitmap, Canvas, Context, Field, Focus, Key, Measure, Rect, Size, Theme, Widget, bitmap,
};

use super::line::{
    line_height, mark_area, marked_label_area, marked_width, paint_label, paint_mark,
};
use crate::options::Options;
use crate::scroll::Scroll;
use crate::scroller::Scroller;

#[rustfmt::skip]
static CLEAR: Bitmap = bitmap![
    "..###..",
    ".#...#.",
    "#.....#",
    "#.....#",
    "#.....#",
    ".#...#.",
    "..###..",
];

#[rustfmt::skip]
static CHOSEN: Bitmap = bitmap![
    "..###..",
    ".#...#.",
    "#.###.#",
    "#.###.#",
    "#.###.#",
    ".#...#.",
    "..###..",
];

/// A line for each of several named values, with a dot on the stored one. It scrolls when it is
/// given less height than they need.
///
/// Up and Down, or the encoder, move through the lines and on to the next control. Select chooses.
///
#[doc = example!("radio_group")]
#[must_use]
pub struct RadioGroup<S, T: 'static> {
    options: Options<S, T>,
    chosen: Option<usize>,
    cursor: usize,
    focused: bool,
    scroll: Scroll,
    scroller: Scroller,
}

impl<S, T: Clone + PartialEq> RadioGroup<S, T> {
    /// Offers each value under its name. A stored value that is not among them gets no dot.
    pub const fn new(field: Field<S, T>, options: &'static [(T, &'static str)]) -> Self {
        let options = Options { field, named: options };
        Self {
            options,
            chosen: None,
            cursor: 0,
            focused: false,
            scroll: Scroll::NONE,
            scroller: Scroller::STILL,
        }
    }

    fn line(&self, index: usize, bounds: Rect, theme: &Theme) -> Rect {
        self.scroll.line(index, line_height(theme), bounds)
    }

    fn fit_name(&mut self, cx: &Context) {
        let (name, theme) = (self.options.names().nth(self.cursor).unwrap_or(""), cx.theme());
        let room = marked_label_area(self.line(0, cx.bounds(), theme), theme).width;
        self.scroller.fit_label(name, room, theme);
    }

    fn select(&mut self, cursor: usize, focused: bool, cx: &mut Context) {
        if (cursor, focused) != (self.cursor, self.focused) {
            if self.focused {
                cx.repaint_area(self.line(self.cursor, cx.bounds(), cx.theme()));
            }
            (self.cursor, self.focused) = (cursor, focused);
            self.scroll.reveal(cursor, cx);
            self.scroller.restart();
            self.fit_name(cx);
            cx.repaint_area(self.line(cursor, cx.bounds(), cx.theme()));
        }
    }
}

impl<S, T: Clone + PartialEq> Widget<S> for RadioGroup<S, T> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        let chosen = self.options.chosen(state);
        if chosen != self.chosen {
            for index in core::mem::replace(&mut self.chosen, chosen).into_iter().chain(chosen) {
                cx.repaint_area(mark_area(self.line(index, cx.bounds(), cx.theme()), cx.theme()));
            }
        }
        self.scroller.sync(self.focused, cx);
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        let width = self.options.names().map(|name| marked_width(name, theme)).max();
        let height = line_height(theme).saturating_mul(self.options.named.len() as i32);
        Measure::new(width.unwrap_or(0), height).grow(1, 0)
    }

    fn layout(&mut self, cx: &mut Context) {
        let room = Scroll::room(line_height(cx.theme()), cx);
        self.scroll.resize(self.options.named.len(), room, cx);
        self.scroll.reveal(self.cursor, cx);
        self.fit_name(cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let options = self.options.named.get(self.scroll.shown()).unwrap_or_default();
        for (index, (_, name)) in self.scroll.shown().zip(options) {
            let mark = if self.chosen == Some(index) { &CHOSEN } else { &CLEAR };
            let focused = self.focused && index == self.cursor;
            let line = self.line(index, canvas.bounds(), canvas.theme());
            canvas.clipped(line, |canvas| {
                paint_mark(mark, line, canvas);
                let label = marked_label_area(line, canvas.theme());
                let scrolled = if focused { self.scroller.scrolled() } else { 0 };
                paint_label(name, Align::Start, label, scrolled, canvas);
                if focused {
                    canvas.highlight(line);
                }
            });
        }
        self.scroll.paint_bar(true, canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let target = self.cursor.wrapping_add_signed(key.list_step() as isize);
        match key {
            _ if !self.focused => return false,
            Key::Select => {
                if self.options.choose(self.cursor, state) {
                    cx.commit();
                }
            }
            _ if target == self.cursor || target >= self.options.named.len() => return false,
            _ => self.select(target, true, cx),
        }
        true
    }

    fn start_afresh(&mut self) {
        (self.cursor, self.scroll) = (0, Scroll::NONE);
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        let Some(last) = self.options.named.len().checked_sub(1) else { return false };
        let cursor = match change {
            Focus::First => 0,
            Focus::Last => last,
            _ => self.cursor,
        };
        self.select(cursor, change.is_offer(), cx);
        if self.focused {
            Scroll::report_in_view(line_height(cx.theme()), cx);
        }
        self.focused
    }
}
