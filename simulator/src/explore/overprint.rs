//! Finds texts that are printed over each other. Texts that only touch may be meant as one, and a
//! caption may stand in the blank corner of a large digit's cell, so it goes by the ink.

use std::collections::{HashMap, HashSet};

use monopage_core::inspect::{self, Mark};
use monopage_core::{Canvas, Frame, LowRam, Measure, Size, Theme, Typeface, Ui, Widget};

use crate::Picture;
use crate::screen_text::{Glyph, ScreenText};

type Ink = HashSet<(i32, i32)>;

/// The first two texts that are.
pub(super) fn find<S, R: Widget<S>, F: Frame>(
    ui: &Ui<S, R, F>,
    screen: &ScreenText,
) -> Option<String> {
    let words = |glyph: &Glyph| &screen.texts[glyph.text].words;
    let mut pairs = screen.touching();
    // The same text twice makes it bold, and a sign over a letter may be a cursor.
    pairs.retain(|[a, b]| {
        a.cell.x < b.cell.right()
            && b.cell.x < a.cell.right()
            && words(a) != words(b)
            && [a, b].iter().all(|glyph| glyph.is_whole && glyph.character.is_alphanumeric())
    });
    if pairs.is_empty() {
        return None;
    }
    // A font is lent only while its text is painted.
    let (mut inks, mut text) = (HashMap::new(), 0);
    inspect::render(ui, |painted| {
        if let (Mark::Text(_, font), Some(_)) = (painted.mark, painted.visible) {
            for glyph in pairs.iter().flatten().filter(|glyph| glyph.text == text) {
                inks.entry((text, glyph.offset)).or_insert_with(|| ink(glyph, font));
            }
            text += 1;
        }
    });
    let picture = Picture::from_pages(ui.size(), &screen.pages);
    let [a, b] = pairs.iter().find(|pair| {
        let [a, b] = pair.map(|glyph| &inks[&(glyph.text, glyph.offset)]);
        // Something that the test kit is not told of may have hidden the first.
        let shades: HashSet<_> = a.union(b).map(|&(x, y)| picture.is_lit(x, y)).collect();
        !a.is_disjoint(b) && !a.is_subset(b) && shades.len() == 1
    })?;
    Some(format!("{:?} is printed over {:?}", words(b), words(a)))
}

/// The pixels of the screen that a character lights.
fn ink(glyph: &Glyph, font: &dyn Typeface) -> Ink {
    let Glyph { character, cell, .. } = *glyph;
    let (width, height) = (cell.width.clamp(1, 256), cell.height.clamp(1, 128));
    let mut ui = Ui::with_frame(Stamp(character, font), LowRam::new(width as u32, height as u32));
    ui.update(&(), 0);
    let picture = Picture::from_pages(ui.size(), &inspect::pixels(&ui));
    let pixels = (0..width).flat_map(|x| (0..height).map(move |y| (x, y)));
    pixels.filter(|&(x, y)| picture.is_lit(x, y)).map(|(x, y)| (cell.x + x, cell.y + y)).collect()
}

struct Stamp<'a>(char, &'a dyn Typeface);

impl Widget<()> for Stamp<'_> {
    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::default()
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.text(0, 0, self.0.encode_utf8(&mut [0; 4]), self.1);
    }
}
