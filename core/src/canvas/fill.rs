use super::{Canvas, Ink};
use crate::Rect;

/// An [`Ink`] as two masks, so that one expression serves all three.
#[derive(Clone, Copy)]
pub(super) struct Masks {
    set: u32,
    flip: u32,
}

impl Masks {
    pub fn of(ink: Ink) -> Self {
        let all_unless = |other| if ink == other { 0 } else { u32::MAX };
        Self { set: all_unless(Ink::Invert), flip: all_unless(Ink::On) }
    }

    /// What the ink makes of `old` at the pixels that are set in `pixels`.
    pub fn apply(self, old: u32, pixels: u32) -> u32 {
        (old | pixels & self.set) ^ pixels & self.flip
    }
}

impl Canvas<'_> {
    /// Fills four columns at a time.
    pub(super) fn ink(&mut self, area: &Rect, ink: Ink) {
        let mut edges = self.view.clip;
        if !edges.narrow(area, &self.view.widget) {
            return;
        }
        let mut start = self.index(edges.left.into(), edges.top.into());
        let mut rows = 0xff << (edges.top % 8);
        let mut height = u32::from(edges.bottom - (edges.top & !7));
        let (width, ink) = (edges.width() as usize, Masks::of(ink));
        while height > 8 {
            fill_page(self.tile, start..start + width, rows & 0xff, &ink);
            (start, rows, height) = (start + self.stride, 0xff, height - 8);
        }
        fill_page(self.tile, start..start + width, rows & ((1 << height) - 1), &ink);
    }
}

/// Inks `rows` in these `bytes` of the tile, of which there is at least one.
fn fill_page(tile: &mut [u32], bytes: core::ops::Range<usize>, rows: u32, ink: &Masks) {
    let (first, last) = (bytes.start, bytes.end - 1);
    let Some([before @ .., end]) = tile.get_mut(first / 4..last / 4 + 1) else { return };
    let whole = rows * 0x0101_0101;
    let mut pixels = whole << (first % 4 * 8);
    for word in before {
        *word = ink.apply(*word, core::mem::replace(&mut pixels, whole).to_le());
    }
    *end = ink.apply(*end, (pixels & whole >> (!last % 4 * 8)).to_le());
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_run_of_bytes_is_filled_and_no_other() {
        for (start, end) in (0..12).flat_map(|start| (start + 1..=12).map(move |end| (start, end)))
        {
            for (ink, inked) in [(Ink::On, 0x3f), (Ink::Off, 0x03), (Ink::Invert, 0x33)] {
                let mut tile = [0x0f0f_0f0f; 3];
                fill_page(&mut tile, start..end, 0x3c, &Masks::of(ink));
                for (index, &byte) in bytemuck::cast_slice::<_, u8>(&tile).iter().enumerate() {
                    assert_eq!(byte, if (start..end).contains(&index) { inked } else { 0x0f });
                }
            }
        }
    }
}
