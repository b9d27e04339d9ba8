//! Reads the text on a screen from what its widgets paint.

use monopage_core::inspect::{self, Mark, Painted};
use monopage_core::{Frame, Rect, Typeface, Ui, Widget};

use crate::{Fault, Picture};

/// A character that can be seen.
struct Glyph {
    character: char,
    cell: Rect,
    /// Which of the screen's texts it belongs to.
    text: usize,
}

impl Glyph {
    /// Whether all of its cell is lit, as when text is drawn on a fill or a fill over text.
    fn is_flooded(&self, picture: &Picture) -> bool {
        let Self { cell, character, .. } = *self;
        let row_is_lit = |y| (cell.x..cell.right()).all(|x| picture.is_lit(x, y));
        character != '█' && cell.width > 0 && (cell.y..cell.bottom()).all(row_is_lit)
    }
}

/// What the pixels of a fresh render mean.
#[derive(Default)]
pub(crate) struct ScreenText {
    pub faults: Vec<(Fault, String)>,
    glyphs: Vec<Glyph>,
    texts: Vec<String>,
    /// What is marked as selected and not covered, the topmost last.
    selections: Vec<Rect>,
    /// The next text scrolls on purpose.
    scrolling: bool,
}

fn missing(character: char) -> (Fault, String) {
    (Fault::MissingGlyph, format!("the font lacks {character:?} (U+{:04X})", u32::from(character)))
}

fn holds_centre(area: &Rect, cell: &Rect) -> bool {
    let (x, y) = (cell.x.saturating_add(cell.width / 2), cell.y.saturating_add(cell.height / 2));
    (area.x..area.right()).contains(&x) && (area.y..area.bottom()).contains(&y)
}

impl ScreenText {
    pub fn of<S, R: Widget<S>, F: Frame>(ui: &Ui<S, R, F>) -> Self {
        let mut screen = Self::default();
        let pages = inspect::render(ui, |painted| screen.note(&painted));
        let picture = Picture::from_pages(ui.size(), &pages);
        screen.glyphs.retain(|glyph| !glyph.is_flooded(&picture));
        if let [.., under, over] = screen.selections[..] {
            screen
                .faults
                .push((Fault::TwoSelections, format!("{under:?} and {over:?} are marked")));
        }
        screen
    }

    fn note(&mut self, painted: &Painted<'_>) {
        let scrolls =
            std::mem::replace(&mut self.scrolling, matches!(painted.mark, Mark::Scrolling));
        let Some(visible) = painted.visible else { return };
        match painted.mark {
            Mark::Text(text, font) => self.note_text(text, font, painted.area, visible, scrolls),
            Mark::Borrowed(letter) => {
                let settled = letter.chars().next().map(missing);
                if let Some(at) =
                    self.faults.iter().rposition(|fault| Some(fault) == settled.as_ref())
                {
                    self.faults.remove(at);
                }
            }
            Mark::Scrolling => {}
            Mark::Cut(text) => {
                self.faults.push((Fault::TextDoesNotFit, format!("{text:?} is cut short")))
            }
            Mark::Selected => {
                self.selections
                    .retain(|part| !holds_centre(&visible, part) && !holds_centre(part, &visible));
                self.selections.push(visible);
            }
            Mark::Erased => {
                self.glyphs.retain(|glyph| !holds_centre(&visible, &glyph.cell));
                self.selections.retain(|selection| !holds_centre(&visible, selection));
            }
        }
    }

    fn note_text(
        &mut self,
        text: &str,
        font: &dyn Typeface,
        area: Rect,
        visible: Rect,
        scrolls: bool,
    ) {
        let mut cell = Rect { width: 0, ..area };
        let mut clipped = false;
        for character in text.chars() {
            cell = Rect {
                x: cell.right(),
                width: font.width(character.encode_utf8(&mut [0; 4])),
                ..cell
            };
            // An accent takes no room but is drawn, unlike a line feed or a zero-width space.
            let is_accent = ('\u{300}'..='\u{36f}').contains(&character);
            if cell.width == 0 && !is_accent {
                continue;
            }
            if !font.contains(character) {
                self.faults.push(missing(character));
            }
            // The last column and the outer rows of a cell are only spacing.
            let whole = (scrolls || cell.x >= visible.x && cell.right() - 1 <= visible.right())
                && visible.height >= cell.height - 1;
            clipped |= !whole && !character.is_whitespace();
            if holds_centre(&visible, &cell) {
                self.glyphs.push(Glyph { character, cell, text: self.texts.len() });
            }
        }
        if clipped {
            self.faults.push((Fault::TextDoesNotFit, format!("{text:?} is clipped")));
        }
        self.texts.push(text.to_owned());
    }

    pub fn lines(&self) -> Vec<String> {
        lines(self.glyphs.iter().collect())
    }

    pub fn selected(&self) -> Option<String> {
        self.selections.last().map(|_| lines(self.selected_glyphs().collect()).join(" "))
    }

    /// Whether one of the selection's texts is `label`, its clipped end counted.
    pub fn is_selected(&self, label: &str) -> bool {
        self.selected_glyphs().any(|glyph| self.texts[glyph.text] == label)
    }

    fn selected_glyphs(&self) -> impl Iterator<Item = &Glyph> {
        self.glyphs.iter().filter(|glyph| {
            self.selections.last().is_some_and(|area| holds_centre(area, &glyph.cell))
        })
    }
}

/// Sorts glyphs into lines from the top down, with one space for each gap.
fn lines(mut glyphs: Vec<&Glyph>) -> Vec<String> {
    glyphs.retain(|glyph| !glyph.character.is_whitespace());
    glyphs.sort_by_key(|glyph| glyph.cell.y + glyph.cell.height / 2);
    let mut lines = Vec::new();
    while let Some(first) = glyphs.first().map(|glyph| glyph.cell) {
        let count = glyphs
            .iter()
            .take_while(|glyph| glyph.cell.y + glyph.cell.height / 2 < first.bottom())
            .count();
        let mut line: Vec<_> = glyphs.drain(..count.max(1)).collect();
        line.sort_by_key(|glyph| glyph.cell.x);
        let mut text = String::from(line[0].character);
        for pair in line.windows(2) {
            if pair[1].cell.x > pair[0].cell.right() {
                text.push(' ');
            }
            text.push(pair[1].character);
        }
        lines.push(text);
    }
    lines
}
