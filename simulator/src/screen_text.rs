//! Reads the text on a screen from what its widgets paint.

use std::ops::Range;

use monopage_core::inspect::{self, Mark, Painted};
use monopage_core::{Frame, Rect, Typeface, Ui, Widget};

use crate::Fault;

/// A character that can be seen.
pub struct Glyph {
    /// What it reads as.
    pub character: char,
    /// Where it is on the screen.
    pub cell: Rect,
    /// Which of the screen's texts it belongs to.
    pub text: usize,
    /// The byte of that text at which it starts.
    pub offset: usize,
    /// The columns of the cell that clipping left.
    columns: Range<i32>,
    /// None of it is clipped.
    pub is_whole: bool,
}

impl Glyph {
    /// Whether all of its cell is lit, as when text is drawn on a fill or a fill over text.
    fn is_flooded(&self, pages: &[u8], width: i32) -> bool {
        let Self { cell, character, .. } = *self;
        let is_lit = |x: i32, y: i32| {
            (0..width).contains(&x)
                && y >= 0
                && pages
                    .get((y / 8 * width + x) as usize)
                    .is_some_and(|byte| byte >> (y % 8) & 1 == 1)
        };
        let row_is_lit = |y| (cell.x..cell.right()).all(|x| is_lit(x, y));
        character != '█' && cell.width > 0 && (cell.y..cell.bottom()).all(row_is_lit)
    }
}

/// A line that a widget drew in one call.
pub struct Text {
    /// All of it, whether or not it can be seen.
    pub words: String,
    /// Who drew it; see [`ScreenText::by_painter`].
    pub painter: usize,
}

/// A selection's mark that something was painted over.
pub struct Covered {
    /// Who drew the mark.
    pub painter: usize,
    /// Who painted over it.
    pub by: usize,
}

/// What the pixels of a fresh render mean.
#[derive(Default)]
pub struct ScreenText {
    /// What is wrong with it.
    pub faults: Vec<(Fault, String)>,
    /// The characters that can be seen, in painting order.
    pub glyphs: Vec<Glyph>,
    /// The texts that are not clipped away altogether.
    pub texts: Vec<Text>,
    /// What is marked as selected and not covered, with who marked it. The topmost is last.
    pub selections: Vec<(Rect, usize)>,
    /// What is marked as selected and covered.
    pub covered: Vec<Covered>,
    /// The render, with what is moving in its place.
    pub pages: Vec<u8>,
    /// How many keys its bar of soft keys has.
    pub soft_keys: Option<usize>,
    /// The next text scrolls on purpose.
    scrolling: bool,
    painter: usize,
}

fn missing(character: char) -> (Fault, String) {
    (Fault::MissingGlyph, format!("the font lacks {character:?} (U+{:04X})", u32::from(character)))
}

fn holds_centre(area: &Rect, cell: &Rect) -> bool {
    let (x, y) = (cell.x.saturating_add(cell.width / 2), cell.y.saturating_add(cell.height / 2));
    (area.x..area.right()).contains(&x) && (area.y..area.bottom()).contains(&y)
}

impl ScreenText {
    pub(crate) fn of<S, R: Widget<S>, F: Frame>(ui: &Ui<S, R, F>) -> Self {
        Self::by_painter(ui, &|| 0)
    }

    /// Reads a tree whose widgets let `painter` know which of them is painting.
    pub fn by_painter<S, R: Widget<S>, F: Frame>(
        ui: &Ui<S, R, F>,
        painter: &dyn Fn() -> usize,
    ) -> Self {
        let mut screen = Self::default();
        let pages = inspect::render(ui, |painted| {
            screen.painter = painter();
            screen.note(&painted);
        });
        screen.finish(pages, ui.size().width as i32)
    }

    fn finish(mut self, pages: Vec<u8>, width: i32) -> Self {
        self.glyphs.retain(|glyph| !glyph.is_flooded(&pages, width));
        if let [.., (under, _), (over, _)] = self.selections[..] {
            self.faults.push((Fault::TwoSelections, format!("{under:?} and {over:?} are marked")));
        }
        Self { pages, ..self }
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
            Mark::SoftKeys(count) => self.soft_keys = Some(count),
            Mark::Cut(text) => {
                self.faults.push((Fault::TextDoesNotFit, format!("{text:?} is cut short")))
            }
            Mark::Selected => {
                self.selections.retain(|(part, _)| {
                    !holds_centre(&visible, part) && !holds_centre(part, &visible)
                });
                self.selections.push((visible, self.painter));
            }
            Mark::Erased => {
                self.glyphs.retain(|glyph| !holds_centre(&visible, &glyph.cell));
                let covered =
                    self.selections.extract_if(.., |(area, _)| holds_centre(&visible, area));
                self.covered
                    .extend(covered.map(|(_, painter)| Covered { painter, by: self.painter }));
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
        for (offset, character) in text.char_indices() {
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
            let is_tall = visible.height >= cell.height - 1;
            let is_wide = cell.x >= visible.x && cell.right() - 1 <= visible.right();
            clipped |= !(is_tall && (is_wide || scrolls) || character.is_whitespace());
            if holds_centre(&visible, &cell) {
                let (text, is_whole) = (self.texts.len(), is_tall && is_wide);
                let columns = cell.x.max(visible.x)..cell.right().min(visible.right());
                self.glyphs.push(Glyph { character, cell, text, offset, columns, is_whole });
            }
        }
        if clipped {
            self.faults.push((Fault::TextDoesNotFit, format!("{text:?} is clipped")));
        }
        self.texts.push(Text { words: text.to_owned(), painter: self.painter });
    }

    /// The visible text, with one space for each gap.
    pub fn lines(&self) -> Vec<String> {
        lines(self.glyphs.iter().collect())
    }

    /// The text of the topmost selection.
    pub fn selected(&self) -> Option<String> {
        self.selections.last().map(|_| lines(self.selected_glyphs().collect()).join(" "))
    }

    /// Whether one of the selection's texts is `label`, its clipped end counted.
    pub(crate) fn is_selected(&self, label: &str) -> bool {
        self.selected_glyphs().any(|glyph| self.texts[glyph.text].words == label)
    }

    /// Pairs of characters of different texts that have no gap between them on a line.
    pub fn touching(&self) -> Vec<[&Glyph; 2]> {
        let texts: Vec<_> = self.glyphs.chunk_by(|a, b| a.text == b.text).collect();
        let touch = |a: &Glyph, b: &Glyph| {
            a.columns.start <= b.columns.end
                && b.columns.start <= a.columns.end
                && !a.character.is_whitespace()
                && !b.character.is_whitespace()
        };
        let shares_line = |a: &Rect, b: &Rect| (a.y..a.bottom()).contains(&(b.y + b.height / 2));
        let mut pairs = Vec::new();
        for (index, first) in texts.iter().enumerate() {
            for second in &texts[index + 1..] {
                let (a, b) = (&first[0].cell, &second[0].cell);
                if shares_line(a, b) || shares_line(b, a) {
                    let all = first.iter().flat_map(|a| second.iter().map(move |b| [a, b]));
                    pairs.extend(all.filter(|[a, b]| touch(a, b)));
                }
            }
        }
        pairs
    }

    /// The characters of the topmost selection.
    pub fn selected_glyphs(&self) -> impl Iterator<Item = &Glyph> {
        self.glyphs.iter().filter(|glyph| {
            self.selections.last().is_some_and(|(area, _)| holds_centre(area, &glyph.cell))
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
