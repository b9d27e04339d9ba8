//! How a face arranges a level's rows: how many it shows, how keys move among them and how they
//! scroll. Nothing here knows the items, only their [`Outline`].

mod cells;
mod lines;
mod outline;

pub(crate) use cells::next_in_column;
pub(crate) use outline::{Outline, Shape, Statuses};

use core::ops::Range;

use monopage_core::{Context, Key};

use crate::menu::Status;
use crate::menu::item::value_writer::{Measure, fraction};
use crate::scroll::Thumb;

/// Where the user is in one level, by the numbers of its rows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub selected: usize,
    /// No row before this one is on screen.
    pub top: usize,
    pub scrolling: Scrolling,
    /// Which cell of the row is selected, counted from 1.
    #[cfg(feature = "records")]
    pub column: u8,
}

/// What decides which rows are on screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scrolling {
    WithSelection,
    /// Keys are going through headings, and the selection is still on screen.
    Browsing,
    /// They have left it behind.
    PastSelection,
}

impl Place {
    pub const fn at(selected: usize) -> Self {
        Self {
            selected,
            top: 0,
            scrolling: Scrolling::WithSelection,
            #[cfg(feature = "records")]
            column: 0,
        }
    }

    pub const fn select(&mut self, row: usize) {
        (self.selected, self.scrolling) = (row, Scrolling::WithSelection);
    }

    pub fn is_browsing(&self) -> bool {
        self.scrolling != Scrolling::WithSelection
    }
}

/// How a [`Face`](crate::menu::Face) arranges rows, which decides what keys do and how it scrolls.
#[derive(Clone, Copy)]
#[must_use]
pub struct Layout {
    /// How many rows are on screen, and how many of them side by side.
    room: u8,
    columns: u8,
    /// The length of the scrollbar.
    pub(crate) track: u8,
    /// Where the rows start, under the title, and how high each is in a list.
    pub(crate) top: u8,
    pub(crate) pitch: u8,
    /// Its face lines up the cells of a row.
    #[cfg(feature = "records")]
    pub(crate) has_cells: bool,
    flow: &'static Flow,
    pub(crate) locate: Option<Locate>,
    pub(crate) measure: Option<Measure>,
}

/// Brings a position on a track up to date, and returns what it was if that changed it.
type Locate = fn(&Layout, &Outline<'_>, &Place, u8, &mut Position) -> Option<Position>;

/// One way to arrange rows. It is behind pointers, so that a program links only those of its faces.
struct Flow {
    is_list: bool,
    /// Left and Right move the selection, in place of leaving and opening levels.
    is_sideways: bool,
    /// Moves the selection, and returns whether there was anywhere to go.
    step: fn(&Layout, &Outline<'_>, &mut Place, Key, &Context) -> bool,
    /// Brings the selection, which can be selected if any row can, into view.
    scroll: fn(&Layout, &Outline<'_>, &mut Place),
}

impl Layout {
    /// Before the first layout. It names no flow of a face, so that none is linked for it.
    #[inline(always)] // As a constant it would be copied from flash, and link `memcpy`.
    pub(crate) const fn none() -> Self {
        Self::new(
            &const {
                Flow {
                    is_list: true,
                    is_sideways: false,
                    step: |_, _, _, _, _| false,
                    scroll: |_, _, _| {},
                }
            },
            1,
            0,
        )
    }

    /// Up to `rows` rows under each other, with their headings. It scrolls as little as it can.
    pub const fn list(rows: u8) -> Self {
        Self::new(&lines::LIST, 1, rows)
    }

    /// Only the selected row. Keys are those of a list, and headings are left out.
    pub const fn page() -> Self {
        Self::new(&cells::PAGE, 1, 1)
    }

    /// The selected row, with up to `neighbours` rows to each side. Left and Right move too, and
    /// headings are left out.
    pub const fn carousel(neighbours: u8) -> Self {
        Self::new(&cells::CAROUSEL, 1, neighbours.saturating_mul(2).saturating_add(1))
    }

    /// Rows in `lines` lines of `columns`, which all four arrows move through. Headings are left out.
    pub const fn grid(columns: u8, lines: u8) -> Self {
        Self::new(&cells::GRID, columns, columns.saturating_mul(lines))
    }

    /// Has [`View::position`](crate::menu::View::position) worked out, with a thumb for a scrollbar that is
    /// `track` pixels long.
    pub const fn with_position(mut self, track: i32) -> Self {
        self.track = if track < 0 {
            0
        } else if track > 255 {
            255
        } else {
            track as u8
        };
        self.locate = Some(match self.columns {
            _ if self.flow.is_list => lines::locate,
            ..=1 => cells::locate_cell,
            _ => cells::locate_line,
        });
        self
    }

    /// Has each number's [`Row::fraction`](crate::menu::Row::fraction) worked out.
    pub const fn with_fractions(mut self) -> Self {
        self.measure = Some(fraction);
        self
    }

    const fn new(flow: &'static Flow, columns: u8, room: u8) -> Self {
        Self {
            room,
            columns,
            track: 0,
            top: 0,
            pitch: 0,
            #[cfg(feature = "records")]
            has_cells: false,
            flow,
            locate: None,
            measure: None,
        }
    }

    #[cfg(feature = "records")]
    pub(crate) const fn with_cells(mut self) -> Self {
        self.has_cells = true;
        self
    }

    /// The same under a title that is `top` pixels high.
    pub(crate) const fn below(mut self, top: i32) -> Self {
        self.top = top as u8;
        self
    }

    /// The same with no more than `rows` on screen.
    pub(crate) fn within(mut self, rows: u8) -> Self {
        self.columns = self.columns.min(rows).max(1);
        let most = self.room.min(rows);
        self.room = 0;
        while most - self.room >= self.columns {
            self.room += self.columns;
        }
        self
    }

    pub(crate) const fn room(&self) -> u8 {
        self.room
    }

    pub(crate) const fn columns(&self) -> u8 {
        self.columns
    }

    /// Whether a row with this status takes a place on screen.
    pub(crate) const fn shows(&self, status: Status) -> bool {
        status.is_shown(self.flow.is_list)
    }

    /// Whether its scrolling depends only on the rows that are on screen.
    pub(crate) const fn is_list(&self) -> bool {
        self.flow.is_list
    }

    pub(crate) const fn is_sideways(&self) -> bool {
        self.flow.is_sideways
    }

    /// Moves the selection by a key, and returns whether there was anywhere to go.
    pub(crate) fn step(
        &self,
        outline: &Outline<'_>,
        place: &mut Place,
        key: Key,
        cx: &Context,
    ) -> bool {
        (self.flow.step)(self, outline, place, key, cx)
    }

    /// Moves to the nearest place whose selection can be selected and is on screen.
    pub(crate) fn settle(&self, outline: &Outline<'_>, place: &mut Place) {
        let last = outline.len.saturating_sub(1);
        place.selected = (outline.selectable(place.selected, 1))
            .or_else(|| outline.selectable(last, -1))
            .unwrap_or(last.min(outline.first_item));
        (self.flow.scroll)(self, outline, place);
    }
}

impl core::fmt::Debug for Layout {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Layout")
            .field("room", &self.room)
            .field("columns", &self.columns)
            .finish_non_exhaustive()
    }
}

/// Where the view is in its level. A list counts rows, a grid counts lines, and for a page or a
/// carousel the view is the selected row.
///
/// In a level of more than 64 items, hidden ones outside the view are counted too, so that a key
/// costs no more in a long menu.
#[derive(Clone, Copy)]
pub struct Position {
    counts: [u32; 3],
    pub(crate) thumb: Thumb,
}

impl Position {
    pub(crate) const NONE: Self = Self { counts: [0; 3], thumb: Thumb::NONE };

    /// Takes the counts before the view, in it and after it. Returns what it was, if that differs.
    fn move_to(&mut self, counts: [u32; 3], track: u8) -> Option<Self> {
        let ([before, shown, after], [old_before, old_shown, old_after]) = (counts, self.counts);
        ((before, shown, after) != (old_before, old_shown, old_after)).then(|| {
            core::mem::replace(self, Self { counts, thumb: Thumb::new(counts, track.into()) })
        })
    }

    /// How many there are before the view.
    pub const fn before(&self) -> u32 {
        self.counts[0]
    }

    /// How many there are after the view.
    pub const fn after(&self) -> u32 {
        self.counts[2]
    }

    /// The pixels of its track that a scrollbar's thumb covers, unless everything is in view.
    pub fn thumb(&self) -> Option<Range<i32>> {
        (self.before() | self.after() != 0).then(|| self.thumb.pixels())
    }
}

impl core::fmt::Debug for Position {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Position").field(&self.counts).finish()
    }
}
