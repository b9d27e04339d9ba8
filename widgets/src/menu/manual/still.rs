//! Draws a level from its copy, in a menu that looks like the program's. No item of the program is
//! asked, so a hidden one can be shown and no secret can get in.

use super::std::boxed::Box;
use super::std::vec::Vec;

use core::cell::Cell;

use monopage_core::{
    Bitmap, Context, Key, LowRam, Size, Theme, Typeface, Ui, Widget, field, inspect,
};

use super::records::COMMANDS;
use super::{Chapter, Entry, Level, Row, attempt};
use crate::menu::{
    Edit, Face, InPlace, Item, Items, Menu, Popup, Reaction, Rows, Status, ValueWriter, faces,
};
use crate::{Column, Stack};

/// The options of a widget that its faces do not know of.
#[derive(Clone, Copy)]
pub struct Look {
    pub host: Host,
    pub has_title: bool,
    pub has_back_row: bool,
}

/// The widget that has a chapter's items.
#[derive(Clone, Copy)]
pub enum Host {
    /// `draw` is [`draw_menu`] with its capacity.
    Menu {
        draw: fn(&mut Shot) -> Vec<u8>,
        is_numbered: bool,
    },
    Popup,
    InPlace(Option<&'static dyn Typeface>),
    #[cfg_attr(not(feature = "encoders"), expect(dead_code))]
    Encoder(u8),
}

/// A picture's size and its pages.
type Picture = (Size, Vec<u8>);

/// What is marked in a picture.
#[derive(Clone, Copy)]
enum Mark<'a> {
    Item(usize),
    /// An item, and one of its cells.
    Cell(usize, usize),
    /// The whole first record, and the pop-up menu over it unless that is empty.
    Record(&'a [Entry]),
}

/// One picture to be taken, which is also the state of its menu.
pub struct Shot {
    look: Look,
    theme: &'static Theme,
    size: Size,
    face: &'static dyn Face,
    title: &'static str,
    /// The top level, and its item to select. Each level on the way has only a row that opens the next.
    items: Items<Self>,
    first: usize,
    keys: Vec<Key>,
    commands: Items<Self>,
    has_popup: bool,
    /// The face has asked a row for its cells.
    has_cells: Cell<bool>,
}

impl Chapter {
    /// The screen with this entry of a `level` selected, if it can be seen.
    pub fn picture(&self, level: &Level, index: usize, size: Size) -> Option<Picture> {
        let as_cell = level.parent.and_then(|(above, at)| {
            let (above, opener) = (&self.levels[above], &self.levels[above].entries[at]);
            let (level, row) = opener.list.as_deref().map_or((above, at), |list| (list, 0));
            (index < level.entries[row].row.cells)
                .then(|| self.draw(level, Mark::Cell(row, index), size))?
        });
        as_cell.or_else(|| self.draw(level, Mark::Item(index), size))
    }

    /// The screens of the records that an `entry` opens, and of their pop-up menu.
    pub fn pictures_inside(&self, Entry { list, about, .. }: &Entry, size: Size) -> Vec<Picture> {
        let names = about.facts.iter().filter(|fact| fact.0 == COMMANDS).flat_map(|fact| &fact.1);
        let commands: Vec<_> = names.map(|name| Entry::command(name, self.theme)).collect();
        let popups = [Some(&[][..]), commands.first().map(|_| &commands[..])].into_iter().flatten();
        popups.filter_map(|popup| self.draw(list.as_ref()?, Mark::Record(popup), size)).collect()
    }

    fn draw(&self, level: &Level, mark: Mark<'_>, size: Size) -> Option<Picture> {
        let (mut first, cell, commands) = match mark {
            Mark::Item(index) => (index, None, &[][..]),
            Mark::Cell(index, cell) => (index, Some(cell), &[][..]),
            Mark::Record(commands) => (0, None, commands),
        };
        let mut rows = stills(&level.entries, Some(first), cell);
        rows[first].is_whole = matches!(mark, Mark::Record(_));
        let mut keys = Vec::from_iter((0..level.depth?).map(|_| Key::Select));
        if matches!(self.look.host, Host::Popup) && keys.is_empty() {
            keys.extend(steps(&rows[..first], Key::Down));
        }
        if let Some(cell) = cell {
            let cells = stills(level.entries[first].cells(), Some(cell), None);
            keys.extend(steps(&cells[..cell], Key::Right));
        }
        let mut items = table(rows);
        for _ in 0..level.depth? {
            (items, first) = (table([Door { items, first }]), 0);
        }
        let Self { look, theme, .. } = *self;
        let (face, title) = (level.face, level.title.clone().leak());
        let (commands, has_cells) = (table(stills(commands, None, None)), Cell::new(false));
        let has_popup = !commands.is_empty() || matches!(look.host, Host::Popup);
        let shot = &mut Shot {
            look,
            theme,
            size,
            face,
            title,
            items,
            first,
            keys,
            commands,
            has_popup,
            has_cells,
        };
        let pages = match look.host {
            // A face of the program's may not expect stars, or a row that is hidden now.
            Host::Menu { draw, .. } => attempt(|| draw(shot))?,
            Host::Popup if look.has_title => {
                render(Stack::new((popup(items, look).title(shot.title),)), shot)
            }
            Host::Popup => render(Stack::new((popup(items, look),)), shot),
            Host::InPlace(font) => {
                let height = faces::Single { font }.row_height(theme).max(1) as u32;
                shot.size.height = height.min(size.height);
                let row = font.into_iter().fold(InPlace::new(items[0]), InPlace::font);
                render(Column::new((row,)), shot)
            }
            Host::Encoder(_) => return None,
        };
        // A face that does not line cells up opens them as a level.
        (cell.is_none() || shot.has_cells.get()).then_some((shot.size, pages))
    }
}

pub fn draw_menu<const ROWS: usize, const TEXT: usize>(shot: &mut Shot) -> Vec<u8> {
    let mut menu = Menu::new(shot.items).capacity::<ROWS, TEXT>().face(|shot, _| shot.face);
    if shot.look.has_title {
        menu = menu.title(shot.title);
    }
    if shot.look.has_back_row {
        menu = menu.back_row();
    }
    menu.select(shot.first);
    render(Stack::new((menu, popup(shot.commands, shot.look))), shot)
}

fn popup(items: Items<Shot>, look: Look) -> Popup<Shot> {
    let popup = Popup::new(field!(Shot.has_popup), items);
    if look.has_back_row { popup.back_row() } else { popup }
}

fn render(root: impl Widget<Shot>, shot: &mut Shot) -> Vec<u8> {
    let frame = LowRam::new(shot.size.width, shot.size.height);
    let mut ui = Ui::with_frame(root, frame).theme(|shot| shot.theme);
    inspect::keep_still(&mut ui);
    // A record's pop-up menu would take the keys that lead to its list.
    let has_popup = shot.has_popup;
    shot.has_popup &= shot.commands.is_empty();
    for key in core::mem::take(&mut shot.keys) {
        ui.update(shot, 0);
        ui.input(key, shot);
    }
    ui.update(shot, 0);
    shot.has_popup = has_popup;
    ui.update(shot, 0);
    inspect::pixels(&ui)
}

/// The `entries`, with the one that is `selected` enabled, and likewise a `cell` of that.
fn stills(entries: &[Entry], selected: Option<usize>, cell: Option<usize>) -> Vec<Still> {
    let subject = selected.map(|index| entries[index].row.status);
    let still = |(index, entry): (usize, &Entry)| {
        let is_selected = Some(index) == selected;
        // What shows the subject mostly shows its hidden neighbours too, and hides their opposites.
        let status = match entry.row.status {
            _ if is_selected => Status::Enabled,
            Status::Enabled if entry.about.may_hide && subject == Some(Status::Hidden) => {
                Status::Hidden
            }
            status if Some(status) != subject => status,
            _ if entry.about.is_heading => Status::Heading,
            _ => Status::Enabled,
        };
        let cells = table(stills(entry.cells(), cell.filter(|_| is_selected), None));
        let (row, help) = (Row { status, ..entry.row.clone() }, entry.help.clone().leak());
        Still { row, help, cells, is_whole: false }
    };
    entries.iter().enumerate().map(still).collect()
}

/// The presses of `key` that move the selection past these.
fn steps(passed: &[Still], key: Key) -> impl Iterator<Item = Key> {
    passed.iter().filter(|still| still.row.status.is_selectable()).map(move |_| key)
}

/// A menu takes only static items, and the program ends once its manual is written.
fn table<I: Item<Shot> + 'static>(items: impl IntoIterator<Item = I>) -> Items<Shot> {
    Vec::from_iter(items.into_iter().map(|item| &*Box::leak(Box::new(item)) as _)).leak()
}

struct Still {
    row: Row,
    help: &'static str,
    cells: Items<Shot>,
    /// The selection is on all of it, and not on a cell.
    is_whole: bool,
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

    fn write_value(&self, shot: &Shot, _: usize, out: &mut ValueWriter<'_>) {
        if self.cells.is_empty() {
            out.push_str(&self.row.value);
            (out.kind, out.fraction) = (self.row.kind, self.row.fraction);
        } else {
            shot.has_cells.set(shot.has_cells.get() || out.request.is_some());
            out.push_cells(self.cells, shot);
        }
    }

    fn rows(&self, _: &Shot) -> Option<Rows<'_, Shot>> {
        (!self.cells.is_empty() && !self.is_whole).then_some(Rows::Columns(self.cells))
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
