use core::ops::Range;

use embedded_graphics::prelude::OriginDimensions;
use monopage_core::{Align, Canvas, Context, Measure, Rect, Size, Theme, Typeface};

/// How a widget sets its text, and what follows for one line of it.
pub(super) struct Style {
    pub font: Option<&'static dyn Typeface>,
    pub align: Option<Align>,
    /// Where the line starts, once a layout has worked that out. It holds until the next one, since
    /// every change of the text's width asks for one.
    corner: Option<(u8, u8)>,
}

impl Style {
    pub const PLAIN: Self = Self { font: None, align: None, corner: None };

    pub fn font(&self, theme: &Theme) -> &'static dyn Typeface {
        self.font.unwrap_or(theme.font())
    }

    pub fn measure(&self, text: &str, theme: &Theme) -> Measure {
        let font = self.font(theme);
        // Alignment means nothing without room to align in.
        Measure::new(font.width(text), font.height()).grow(self.align.is_some().into(), 0)
    }

    /// Works out where `text` goes, so that painting need not measure it for each tile.
    pub fn place(&mut self, text: &str, cx: &Context) {
        self.corner = Some(self.find_corner(text, cx.theme(), cx.size()));
    }

    pub fn paint(&self, text: &str, canvas: &mut Canvas<'_>) {
        let (x, y) =
            self.corner.unwrap_or_else(|| self.find_corner(text, canvas.theme(), canvas.size()));
        canvas.text(x.into(), y.into(), text, self.font(canvas.theme()));
    }

    fn find_corner(&self, text: &str, theme: &Theme, room: Size) -> (u8, u8) {
        let font = self.font(theme);
        let x = self.align.map_or(0, |align| align.offset(font.width(text), room.width as i32));
        (x as u8, Align::Center.offset(font.height(), room.height as i32) as u8)
    }

    /// Damages only the glyphs that differ, unless the others move.
    pub fn report_change(&self, old: &str, new: &str, cx: &mut Context) {
        // Texts of different lengths nearly always differ in width too.
        let font = self.font(cx.theme());
        let Range { start, end } = difference(old, new);
        let width = width_of(new, start..end, font);
        match self.corner {
            Some((left, _))
                if old.len() == new.len() && width == width_of(old, start..end, font) =>
            {
                if start < end {
                    let (x, overhang) =
                        (i32::from(left) + width_of(new, 0..start, font), font.overhang());
                    cx.repaint_area(Rect::new(x - overhang, 0, width + 2 * overhang, cx.height()));
                }
            }
            _ => {
                cx.repaint();
                cx.relayout();
            }
        }
    }
}

#[inline(never)]
pub(crate) fn width_of(text: &str, part: Range<usize>, font: &dyn Typeface) -> i32 {
    text.get(part).map_or(0, |part| font.width(part))
}

/// The characters from the first that differs to the last, in texts of one length.
fn difference(old: &str, new: &str) -> Range<usize> {
    let mut pairs = old.bytes().zip(new.bytes());
    let Some(mut start) = pairs.position(|(old, new)| old != new) else { return 0..0 };
    let mut end = start + 1 + pairs.rposition(|(old, new)| old != new).map_or(0, |last| last + 1);
    // A font may draw a letter and the combining accent after it as one glyph.
    let joins = |text: &str, index| matches!(text.as_bytes().get(index), Some(0x80..0xc0 | 0xcc));
    while start > 0 && (joins(new, start) || joins(old, start)) {
        start -= 1;
    }
    while joins(new, end) {
        end += 1;
    }
    start..end
}

#[cfg(test)]
mod tests {
    use super::difference;

    #[test]
    fn a_difference_is_whole_characters_with_their_accents() {
        assert_eq!(difference("12.00 V", "12.00 V"), 0..0);
        assert_eq!(difference("12.00 V", "13.01 V"), 1..5);
        assert_eq!(difference("aéb", "aèb"), 1..3);
        assert_eq!(difference("xe\u{301}y", "xe\u{300}y"), 1..4);
        assert_eq!(difference("xe\u{301}y", "xa\u{301}y"), 1..4);
        assert_eq!(difference("xe\u{301}", "xeab"), 1..4);
    }
}
