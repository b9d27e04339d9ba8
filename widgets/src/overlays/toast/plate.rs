//! Where a toast's text is, and how it looks.

use monopage_core::{Align, Canvas, Ink, Rect, Theme, Typeface};

use crate::text::Lines;

/// The rows above and below the text of a box: a dark one, its frame, and another dark one.
const BOX_MARGIN: i32 = 3;

/// A box or a banner with as many lines of a text as it has room for.
pub(super) struct Plate<'a> {
    /// From its first line on.
    text: &'a str,
    font: &'static dyn Typeface,
    /// The width that the text is wrapped to, unless it is one line as it stands.
    wrap: Option<i32>,
    lines: usize,
    /// The bytes of the text that are left for the next plate.
    pub rest: usize,
    /// Its place at the bottom of the toast's bounds.
    pub area: Rect,
}

/// Where rows are padded, a dark line sets a banner off from a highlight beside it.
fn banner_gap(theme: &Theme) -> i32 {
    theme.padding().min(1)
}

fn side_margin(theme: &Theme) -> i32 {
    if theme.skin().toast_is_banner { 0 } else { BOX_MARGIN + theme.spacing() }
}

fn least_height(theme: &Theme) -> i32 {
    if theme.skin().toast_is_banner {
        theme.row_height() + banner_gap(theme)
    } else {
        theme.font().height() + 2 * BOX_MARGIN
    }
}

impl<'a> Plate<'a> {
    /// The part of a long text from the byte `start` on. It takes at most half the height, or else
    /// one line.
    pub fn new(mut text: &'a str, start: usize, theme: &Theme, bounds: Rect) -> Self {
        let (mut font, side) = (theme.font(), side_margin(theme));
        let (line, text_width) = (font.height(), font.width(text));
        // The last column of a text is only spacing.
        let (width, room) = if theme.skin().toast_is_banner {
            let bold = theme.title_font();
            let is_bold = bold.width(text) < bounds.width && bold.height() <= theme.row_height();
            font = if is_bold { bold } else { font };
            (bounds.width, if is_bold { text_width } else { bounds.width + 1 })
        } else {
            (text_width.saturating_add(2 * side).min(bounds.width), bounds.width - side - 1)
        };
        // A letter at the very end of a banner would run into the dark around the glass.
        let wrap = (text_width > room).then_some(bounds.width - (2 * side).max(1));
        let (mut lines, mut height, mut rest) = (1, least_height(theme), 0);
        if let Some(width) = wrap {
            // After a change of language, the start may be anywhere.
            text = text.get(start..).unwrap_or(text);
            let mut wrapped = Lines { rest: text, font, width };
            wrapped.next();
            while 2 * (height + line) <= bounds.height && wrapped.next().is_some() {
                (lines, height) = (lines + 1, height + line);
            }
            rest = wrapped.rest.len();
        }
        let x = Align::Center.offset(width, bounds.width);
        let area = Rect::new(x, Align::End.offset(height, bounds.height), width, height);
        Self { text, font, wrap, lines, rest, area }
    }

    /// Draws it with its top at row `y`.
    pub fn paint(&self, y: i32, canvas: &mut Canvas<'_>) {
        let (theme, area) = (canvas.theme(), Rect { y, ..self.area });
        canvas.fill(area, Ink::Off);
        if theme.skin().toast_is_banner {
            let (gap, is_at_top) = (banner_gap(theme), y < self.area.y);
            let y = if is_at_top { y } else { (y + gap).min(canvas.height() + gap - area.height) };
            let band = Rect { y: y.max(0), height: area.height - gap, ..area };
            let y = band.y + Align::Center.offset(self.font.height(), theme.row_height());
            self.paint_text(Rect { y, width: band.width + 1, ..band }, canvas);
            canvas.fill(band, Ink::Invert);
        } else {
            canvas.outline(area.inset(1));
            let text = Rect { y: y + BOX_MARGIN, ..area };
            canvas.clipped(area.inset(2), |canvas| self.paint_text(text, canvas));
        }
    }

    fn paint_text(&self, Rect { x, mut y, width, .. }: Rect, canvas: &mut Canvas<'_>) {
        let (font, side) = (self.font, side_margin(canvas.theme()));
        let mut wrapped = self.wrap.map(|width| Lines { rest: self.text, font, width });
        for _ in 0..self.lines {
            let line = wrapped.as_mut().map_or(self.text, |lines| lines.next().unwrap_or(""));
            canvas.text(x + Align::Center.offset(font.width(line), width).max(side), y, line, font);
            y += font.height();
        }
    }
}
