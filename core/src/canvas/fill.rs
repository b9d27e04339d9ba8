use super::{Canvas, Ink, View};
use crate::Rect;
use crate::geometry::overlap;

/// An [`Ink`] as two masks, so that one expression serves all three.
#[derive(Clone, Copy)]
pub(super) struct Masks {
    set: u32,
    flip: u32,
}

impl Masks {
    pub fn of(ink: Ink, pixels: u32) -> Self {
        let unless = |other| if ink == other { 0 } else { pixels };
        Self { set: unless(Ink::Invert), flip: unless(Ink::On) }
    }

    /// What the ink makes of `old` at the pixels that are set in `pixels`.
    pub fn apply(self, old: u32, pixels: u32) -> u32 {
        (old | pixels & self.set) ^ pixels & self.flip
    }
}

impl Canvas<'_> {
    pub(crate) fn ink(&mut self, area: &Rect, ink: Ink) {
        let View { clip, widget } = &self.view;
        let rows =
            overlap(clip.top.into(), clip.bottom.into(), widget.top.into(), area.y, area.height);
        let Some((top, bottom)) = rows else { return };
        let columns =
            overlap(clip.left.into(), clip.right.into(), widget.left.into(), area.x, area.width);
        let Some((left, right)) = columns else { return };
        let (mut start, width) = (self.index(left as usize, top as usize), (right - left) as usize);
        let (mut rows, mut height) = (0xff << (top & 7), bottom - (top & !7));
        while height > 0
            && let Some(columns) = self.tile.get_mut(start..).and_then(|rest| rest.get_mut(..width))
        {
            fill_page(columns, rows & ((1 << height.min(8)) - 1), ink);
            (start, rows, height) = (start + self.stride, 0xff, height - 8);
        }
    }
}

/// Fills four columns at a time, where that is worth starting.
fn fill_page(mut columns: &mut [u8], rows: u32, ink: Ink) {
    let ink = Masks::of(ink, rows);
    if columns.len() >= 12 {
        columns = fill_words(columns, ink);
    }
    for column in columns {
        *column = ink.apply((*column).into(), u32::MAX) as u8;
    }
}

/// Fills the columns up to the last word boundary, and returns the others.
fn fill_words(columns: &mut [u8], ink: Masks) -> &mut [u8] {
    let (before, words, after) = bytemuck::pod_align_to_mut::<u8, u32>(columns);
    for column in before {
        *column = ink.apply((*column).into(), u32::MAX) as u8;
    }
    let ink = Masks { set: ink.set * 0x0101_0101, flip: ink.flip * 0x0101_0101 };
    for word in words {
        *word = ink.apply(*word, u32::MAX);
    }
    after
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_run_of_columns_is_filled_and_no_other() {
        for (start, end) in (0..20).flat_map(|start| (start..=20).map(move |end| (start, end))) {
            for (ink, inked) in [(Ink::On, 0x3f), (Ink::Off, 0x03), (Ink::Invert, 0x33)] {
                let mut tile = [0x0f; 20];
                fill_page(tile.get_mut(start..end).unwrap_or_default(), 0x3c, ink);
                for (index, &byte) in tile.iter().enumerate() {
                    assert_eq!(byte, if (start..end).contains(&index) { inked } else { 0x0f });
                }
            }
        }
    }
}
