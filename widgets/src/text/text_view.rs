use monopage_core::{
    Align, Canvas, Context, Focus, Key, Measure, Rect, Size, TextWriter, Theme, Typeface, Widget,
};

use super::Lines;
use super::line::Style;
use super::source::{Live, Read, Source, text_builders};
use crate::scroll::Scroll;

/// Text wrapped as in a [`Paragraph`](crate::Paragraph), but without soft hyphens and tabs, in the
/// room there is. A fixed text may be of any length and takes no RAM.
///
/// When it is too long, it gets a scrollbar and takes the focus. Up and Down, or the encoder,
/// scroll it, and go on to the next control at either end.
///
#[doc = example!("text_view")]
#[must_use]
pub struct TextView<T = &'static str> {
    style: Style,
    focused: bool,
    /// The width and the lines that it had when it last had room.
    room: (u16, u8),
    scroll: Scroll,
    /// Where in the text the first line in view starts.
    top_offset: usize,
    source: T,
}

text_builders!(TextView, 128);

impl<T> TextView<T> {
    const fn of(source: T, style: Style) -> Self {
        Self { style, focused: false, room: (0, 1), scroll: Scroll::NONE, top_offset: 0, source }
    }

    fn lines<'a>(&self, text: &'a str, bounds: Rect, theme: &Theme) -> Lines<'a> {
        Lines { rest: text, font: self.style.font(theme), width: self.scroll.width(bounds) }
    }

    fn find_top(&self, text: &str, cx: &Context) -> usize {
        let mut lines = self.lines(text, cx.bounds(), cx.theme());
        lines.by_ref().take(self.scroll.shown().start).for_each(drop);
        text.len() - lines.rest.len()
    }
}

impl<S, T: Source<S>> Widget<S> for TextView<T> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        self.source.sync(state, cx, |_, _, cx| {
            cx.repaint();
            cx.relayout();
        });
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        Measure::new(32, self.style.font(theme).height()).grow(1, 1)
    }

    fn layout(&mut self, cx: &mut Context) {
        cx.paint_in_one_pass();
        let (text, font) = (self.source.text(cx.theme()), self.style.font(cx.theme()));
        let lines_in = |width| Lines { rest: text, font, width };
        // Scrolled out of a row or a column, it must not come to want the focus for lack of room.
        if cx.width() > 0 {
            self.room = (cx.width() as u16, Scroll::room(font.height(), cx) as u8);
        }
        let (width, room) = (i32::from(self.room.0), usize::from(self.room.1));
        let overflows = lines_in(width).nth(room).is_some();
        let width = width - if overflows { Scroll::BAR_WIDTH } else { 0 };
        self.scroll.resize(lines_in(width).count(), room, cx);
        self.top_offset = self.find_top(text, cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (theme, bounds) = (canvas.theme(), canvas.bounds());
        let text = self.source.text(theme).get(self.top_offset..).unwrap_or_default();
        let (mut lines, font) = (self.lines(text, bounds, theme), self.style.font(theme));
        self.source.report_cut(canvas);
        for index in self.scroll.shown() {
            let area = self.scroll.line(index, font.height(), bounds);
            if area.y < canvas.damaged().bottom()
                && let Some(line) = lines.next()
            {
                canvas.clipped(area, |canvas| {
                    let x =
                        self.style.align.map(|align| align.offset(font.width(line), area.width));
                    canvas.text(x.unwrap_or(0), area.y, line, font);
                });
            }
        }
        self.scroll.paint_bar(self.focused, canvas);
    }

    fn input(&mut self, key: Key, _: &mut S, cx: &mut Context) -> bool {
        let scrolled = self.focused && self.scroll.input(key, cx);
        if scrolled {
            self.top_offset = self.find_top(self.source.text(cx.theme()), cx);
        }
        scrolled
    }

    fn start_afresh(&mut self) {
        self.scroll = Scroll::NONE;
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        self.scroll.focus(&mut self.focused, change.is_offer(), cx)
    }
}
