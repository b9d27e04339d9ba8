//! The face of a [`Keyboard`](crate::menu::Keyboard)'s edit.

use monopage_core::{Align, Bitmap, Canvas, Context, Ink, Rect, Typeface, bitmap};

use super::frame::pixels;
use super::row_line::keep_mark_in_view;
use crate::menu::characters::Characters;
use crate::menu::{Face, Layout, View};

/// Half the Latin alphabet.
pub const COLUMNS: usize = 13;

static SPACE: Bitmap = bitmap![".....", ".....", ".....", "#...#", "#####"];
static DELETE: Bitmap = bitmap!["..#....", ".##....", "#######", ".##....", "..#...."];
static DONE: Bitmap = bitmap!["......#", ".....##", "#...##.", "##.##..", ".###...", "..#...."];

/// A key for each character of an alphabet, then one that deletes and one that confirms. The
/// edit's cursor is on the picked key.
pub struct Keys {
    pub alphabet: &'static str,
    pub font: Option<&'static dyn Typeface>,
}

/// What is on a key.
enum Cap {
    Character(&'static str),
    Picture(&'static Bitmap),
}

impl Cap {
    fn of(character: &'static str) -> Self {
        if character == " " { Self::Picture(&SPACE) } else { Self::Character(character) }
    }
}

/// The first of `all` things to show, so that `shown` of them have `picked` near their middle.
fn first_shown(picked: i32, shown: i32, all: i32) -> i32 {
    (picked - (shown - 1) / 2).min(all - shown).max(0)
}

impl Keys {
    /// The characters that have a key. A byte numbers them together with the other two.
    pub fn characters(&self) -> Characters<'static> {
        Characters(Characters(self.alphabet).split_at(usize::from(u8::MAX) - 1).0)
    }

    fn paint_keys(&self, picked: i32, is_marked: bool, area: Rect, canvas: &mut Canvas<'_>) {
        let font = self.font.unwrap_or(canvas.theme().font());
        let (letters, columns) = (self.characters().count() as i32, COLUMNS as i32);
        let width = (area.width / columns).max(pixels(font.width("W")).max(DELETE.width()) + 1);
        let down = (area.height / pixels(font.height()).max(1)).max(1);
        let (across, height) = ((area.width / width.max(1)).clamp(1, columns), area.height / down);
        let left = first_shown(picked % columns, across, columns);
        let top = first_shown(picked / columns, down, (letters + 1) / columns + 1);
        let x = area.x + Align::Center.offset(across * width, area.width);
        let keys = self.characters().map(Cap::of).chain([&DELETE, &DONE].map(Cap::Picture));
        for (number, key) in (0..).zip(keys) {
            let (column, line) = (number % columns - left, number / columns - top);
            if (0..across).contains(&column) && (0..down).contains(&line) {
                let cell = Rect::new(x + column * width, area.y + line * height, width, height);
                canvas.clipped(cell, |canvas| {
                    paint_key(key, font, cell, canvas);
                    if number == picked && is_marked {
                        canvas.fill(cell, Ink::Invert);
                        canvas.soften(cell);
                        canvas.report_selected(cell);
                    }
                });
            }
        }
    }
}

fn paint_key(key: Cap, font: &dyn Typeface, cell: Rect, canvas: &mut Canvas<'_>) {
    let centre = |width, height| {
        let (x, y) =
            (Align::Center.offset(width, cell.width), Align::Center.offset(height, cell.height));
        (cell.x + x, cell.y + y)
    };
    match key {
        Cap::Character(text) => {
            let (x, y) = centre(font.width(text) - 1, font.height());
            canvas.text(x, y, text, font);
        }
        Cap::Picture(picture) => {
            let (x, y) = centre(picture.width(), picture.height());
            canvas.bitmap(x, y, picture);
        }
    }
}

impl Face for Keys {
    fn layout(&self, _: &View, _: &Context) -> Layout {
        Layout::page()
    }

    fn paint(&self, view: &View, canvas: &mut Canvas<'_>) {
        let Some(row) = view.selected_row() else { return };
        let (theme, mut keys) = (canvas.theme(), canvas.bounds());
        let (font, height) = (theme.font(), pixels(theme.font().height()));
        let (mut width, mut y) = (keys.width, 0);
        let title_height = pixels(theme.title_font().height()).max(height);
        if keys.height >= title_height + 5 * height {
            canvas.text(theme.spacing(), 0, row.label(), theme.title_font());
            y = title_height;
        }
        if keys.height >= 2 * height {
            let top = y + height + if keys.height >= 3 * height + 2 { 2 } else { 0 };
            canvas.fill(Rect::new(0, y + height, keys.width, (top - y - height).min(1)), Ink::On);
            keys = Rect { y: top, height: keys.height - top, ..keys };
        } else {
            // On the lowest panels the text and one line of keys are side by side.
            (width, y) = (keys.width >> 1, Align::Center.offset(height, keys.height));
            keys = Rect { x: width + 2, width: keys.width - width - 2, ..keys };
        }
        let x = keep_mark_in_view(&row, font, theme.spacing(), width);
        canvas.left_of(width, |canvas| canvas.text(x, y, row.value(), font));
        self.paint_keys(view.cursor.into(), view.marked().is_some(), keys, canvas);
    }
}
