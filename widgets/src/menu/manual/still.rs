//! Draws a level from its copy, in a menu that looks like the program's. No item of the program is
//! asked, so a hidden one can be shown and no secret can get in.

use super::std::boxed::Box;
use super::std::string::String;
use super::std::vec::Vec;

use monopage_core::{Bitmap, Context, Key, LowRam, Size, Theme, Typeface, Ui, Widget, inspect};

use super::{Chapter, Level, Row};
use crate::Column;
use crate::menu::{
    Edit, Face, InPlace, Item, Items, Kind, Menu, Reaction, Rows, Status, ValueWriter, faces,
};

/// The options of a widget that its faces do not know of.
#[derive(Clone, Copy)]
pub struct Look {
    pub has_title: bool,
    pub has_back_row: bool,
    pub font: Option<&'static dyn Typeface>,
    pub draw: fn(&mut Shot) -> (Size, Vec<u8>),
}

/// One picture to be taken, which is also the state of its menu.
pub struct Shot {
    look: Look,
    theme: &'static Theme,
    size: Size,
    face: &'static dyn Face,
    title: &'static str,
    /// The top level. Until the `depth` is reached, each has only a row that opens the next.
    items: Items<Self>,
    depth: usize,
    selected: usize,
}

pub fn draw(
    chapter: &Chapter,
    level: &Level,
    selected: usize,
    size: Size,
) -> Option<(Size, Vec<u8>)> {
    let (depth, subject) = (level.depth?, level.entries.get(selected)?);
    let stills = level.entries.iter().enumerate().map(|(index, entry)| {
        // What shows the subject mostly shows its hidden neighbours too.
        let status = match entry.row.status {
            _ if index == selected => Status::Enabled,
            status if status != subject.row.status => status,
            _ if entry.about.is_heading => Status::Heading,
            _ => Status::Enabled,
        };
        leak(Still { row: Row { status, ..entry.row.clone() }, help: entry.help.clone().leak() })
    });
    let mut items: Items<Shot> = stills.collect::<Vec<_>>().leak();
    for above in 0..depth {
        let first = if above == 0 { selected } else { 0 };
        items = Box::leak(Box::new([leak(Door { items, first })]));
    }
    let Chapter { look, theme, .. } = *chapter;
    let (face, title) = (level.face, level.title.clone().leak());
    Some((look.draw)(&mut Shot { look, theme, size, face, title, items, depth, selected }))
}

/// A menu takes only static items, and the program ends once its manual is written.
fn leak(item: impl Item<Shot> + 'static) -> &'static dyn Item<Shot> {
    Box::leak(Box::new(item))
}

pub fn draw_menu<const ROWS: usize, const TEXT: usize>(shot: &mut Shot) -> (Size, Vec<u8>) {
    let mut menu = Menu::new(shot.items).capacity::<ROWS, TEXT>().face(|shot, _| shot.face);
    if shot.look.has_title {
        menu = menu.title(shot.title);
    }
    if shot.look.has_back_row {
        menu = menu.back_row();
    }
    menu.select(if shot.depth == 0 { shot.selected } else { 0 });
    (shot.size, render(menu, shot))
}

pub fn draw_in_place(shot: &mut Shot) -> (Size, Vec<u8>) {
    let Some(&item) = shot.items.first() else { return (Size::zero(), Vec::new()) };
    let mut row = InPlace::new(item);
    if let Some(font) = shot.look.font {
        row = row.font(font);
    }
    let height = faces::Single { font: shot.look.font }.row_height(shot.theme).max(1) as u32;
    (Size { height: height.min(shot.size.height), ..shot.size }, render(Column::new((row,)), shot))
}

fn render(root: impl Widget<Shot>, shot: &mut Shot) -> Vec<u8> {
    let frame = LowRam::new(shot.size.width, shot.size.height);
    let mut ui = Ui::with_frame(root, frame).theme(|shot| shot.theme);
    inspect::keep_still(&mut ui);
    ui.update(shot, 0);
    for _ in 0..shot.depth {
        ui.input(Key::Select, shot);
        ui.update(shot, 0);
    }
    inspect::pixels(&ui)
}

impl Row {
    pub(super) const fn blank(icon: Option<&'static Bitmap>) -> Self {
        Self {
            label: "",
            written_label: String::new(),
            value: String::new(),
            kind: Kind::Plain,
            fraction: 0,
            icon,
            status: Status::Hidden,
        }
    }
}

struct Still {
    row: Row,
    help: &'static str,
}

impl Item<Shot> for Still {
    fn label(&self) -> &'static str {
        self.row.label
    }

    fn icon(&self) -> Option<&'static Bitmap> {
        self.row.icon
    }

    fn help(&self) -> &'static str {
        self.help
    }

    fn status(&self, _: &Shot) -> Status {
        self.row.status
    }

    fn write_label(&self, _: &Shot, _: usize, out: &mut ValueWriter<'_>) {
        out.push_str(&self.row.written_label);
    }

    fn write_value(&self, _: &Shot, _: usize, out: &mut ValueWriter<'_>) {
        out.push_str(&self.row.value);
        (out.kind, out.fraction) = (self.row.kind, self.row.fraction);
    }
}

/// Opens `items` with this one `first` selected.
struct Door {
    items: Items<Shot>,
    first: usize,
}

impl Item<Shot> for Door {
    fn label(&self) -> &'static str {
        ""
    }

    fn select(&self, _: &mut Shot, _: &mut Edit, _: &mut Context) -> Reaction {
        Reaction::Open(self.first)
    }

    fn rows(&self, _: &Shot) -> Option<Rows<'_, Shot>> {
        Some(Rows::Table(self.items))
    }
}
