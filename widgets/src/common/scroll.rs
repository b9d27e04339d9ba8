use core::ops::Range;

use monopage_core::{Canvas, Context, Ink, Key, Rect, scale};

use crate::shapes::share;

const SHORTEST_THUMB: i32 = 4;

/// Where a scrollbar's thumb is on its track.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Thumb {
    y: u8,
    length: u8,
}

impl Thumb {
    pub const NONE: Self = Self { y: 0, length: 0 };

    /// The thumb for this many lines above the view, in it and below it.
    pub fn new([above, shown, below]: [u32; 3], track: i32) -> Self {
        let unseen = above.saturating_add(below);
        let length = scale(shown, unseen.saturating_add(shown), track).max(SHORTEST_THUMB);
        Self { y: scale(above, unseen, track - length) as u8, length: length as u8 }
    }

    /// The part of the track that it covers.
    pub fn pixels(self) -> Range<i32> {
        self.y.into()..i32::from(self.y) + i32::from(self.length)
    }

    /// Draws the bar at the right edge, from row `top` down, and returns the thumb's area.
    pub fn paint(self, top: i32, canvas: &mut Canvas<'_>) -> Rect {
        let thumb = Rect::new(canvas.width() - 3, top + i32::from(self.y), 3, self.length.into());
        let track = Rect::new(thumb.x + 1, top, 1, canvas.height() - top);
        (canvas.theme().skin().scrollbar)(canvas, &track, &thumb);
        thumb
    }
}

/// Which of a widget's lines are in view, and the bar at its right edge that shows it.
#[derive(Clone, Copy)]
pub(crate) struct Scroll {
    top: usize,
    lines: usize,
    room: usize,
}

impl Scroll {
    pub const NONE: Self = Self { top: 0, lines: 0, room: 0 };

    /// With the gap between it and the lines.
    pub const BAR_WIDTH: i32 = 4;

    /// How many whole lines fit the widget. One too low for any shows the top of one.
    pub fn room(line_height: i32, cx: &Context) -> usize {
        share(cx.height(), line_height.max(1) as usize).max(1) as usize
    }

    pub const fn overflows(&self) -> bool {
        self.lines > self.room
    }

    /// The first line in view when the last one is.
    pub const fn last_top(&self) -> usize {
        self.lines.saturating_sub(self.room)
    }

    pub fn shown(&self) -> Range<usize> {
        self.top..self.lines.min(self.top + self.room)
    }

    /// Where a line is, beside the bar. One that is out of view may be outside `bounds`.
    pub fn line(&self, index: usize, height: i32, bounds: Rect) -> Rect {
        let y = (index.wrapping_sub(self.top) as i32).saturating_mul(height);
        Rect::new(0, y, self.width(bounds), height)
    }

    /// The width that the bar leaves for the lines.
    pub const fn width(&self, bounds: Rect) -> i32 {
        bounds.width - if self.overflows() { Self::BAR_WIDTH } else { 0 }
    }

    pub fn bar(bounds: Rect) -> Rect {
        Rect { x: bounds.width - Self::BAR_WIDTH, width: Self::BAR_WIDTH, ..bounds }
    }

    /// Sets how many lines there are and how many fit.
    pub fn resize(&mut self, lines: usize, room: usize, cx: &mut Context) {
        let before = *self;
        (self.lines, self.room) = (lines, room);
        if room != before.room || self.overflows() != before.overflows() {
            cx.repaint();
        } else if lines != before.lines && self.overflows() {
            cx.repaint_area(Self::bar(cx.bounds()));
        }
        self.move_to(self.top, cx);
    }

    /// Puts a line at the top, or as near it as it goes, and returns whether anything moved.
    pub fn move_to(&mut self, top: usize, cx: &mut Context) -> bool {
        let top = top.min(self.last_top());
        cx.show(&mut self.top, top)
    }

    /// Scrolls as little as brings a line into view.
    pub fn reveal(&mut self, index: usize, cx: &mut Context) {
        self.move_to(self.top.max((index + 1).saturating_sub(self.room)).min(index), cx);
    }

    /// Scrolls by a key, and returns whether there was anywhere to go.
    pub fn input(&mut self, key: Key, cx: &mut Context) -> bool {
        let step = key.list_step() as isize * cx.accelerate(1, self.lines as u32) as isize;
        self.move_to(self.top.saturating_add_signed(step), cx)
    }

    /// Draws the bar if there is more than fits, with a hollow thumb unless it is `solid`.
    pub fn paint_bar(&self, solid: bool, canvas: &mut Canvas<'_>) {
        if self.overflows() {
            let (above, below) = (self.top as u32, (self.last_top() - self.top) as u32);
            let thumb =
                Thumb::new([above, self.room as u32, below], canvas.height()).paint(0, canvas);
            if !solid {
                canvas.fill(thumb.inset(1), Ink::Off);
            }
        }
    }

    /// Gives or takes the focus of a widget that wants it only to scroll.
    pub fn focus(&self, focused: &mut bool, offered: bool, cx: &mut Context) -> bool {
        if *focused != (offered && self.overflows()) {
            *focused = !*focused;
            cx.repaint_area(Self::bar(cx.bounds()));
        }
        if *focused {
            Self::report_in_view(cx.theme().font().height(), cx);
        }
        *focused
    }

    /// Tells a column around the focused widget that, with room for a line, it scrolls by itself.
    pub fn report_in_view(line_height: i32, cx: &mut Context) {
        cx.routing().in_view = [None, Some(cx.height() >= line_height)];
    }
}
