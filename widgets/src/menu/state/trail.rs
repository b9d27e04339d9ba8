use core::num::NonZeroU8;

use crate::menu::state::layout::Place;

/// How many levels a menu can have, the top one included. A submenu, list or pop-up choice below
/// that does not open. Editing a cell of a row takes a level too.
/// A [`Tree`](crate::menu::Tree) is one level, however deep it goes.
pub const MAX_DEPTH: usize = 8;

/// How many folders above the open one keep their scrolling.
const FOLDERS: usize = 16;

/// The places in the levels and folders above the open one.
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Trail {
    depth: u8,
    /// How many folders deep the user has gone, and which row from the top was selected in each.
    pub folder: u8,
    ranks: [Option<NonZeroU8>; FOLDERS],
    stops: [Stop; MAX_DEPTH - 1],
}

/// Where the user went down from a level, and how many rows that had when last seen.
#[derive(Clone, Copy)]
pub struct Stop {
    pub selected: usize,
    top: usize,
    pub len: usize,
    #[cfg(feature = "records")]
    column: u8,
    /// It went down only to edit a cell of that row.
    #[cfg(feature = "records")]
    is_cell: bool,
}

impl Stop {
    const fn new(place: &Place, len: usize) -> Self {
        Self {
            selected: place.selected,
            top: place.top,
            len,
            #[cfg(feature = "records")]
            column: place.column,
            #[cfg(feature = "records")]
            is_cell: false,
        }
    }

    const fn place(&self) -> Place {
        Place {
            top: self.top,
            #[cfg(feature = "records")]
            column: self.column,
            ..Place::at(self.selected)
        }
    }
}

impl Trail {
    pub const EMPTY: Self = Self {
        depth: 0,
        folder: 0,
        ranks: [None; FOLDERS],
        stops: [Stop::new(&Place::at(0), 0); MAX_DEPTH - 1],
    };

    pub const fn depth(&self) -> usize {
        self.depth as usize
    }

    /// The stop at `depth`, if that is above the open level.
    pub fn stop(&mut self, depth: usize) -> Option<&mut Stop> {
        self.stops.get_mut(depth).filter(|_| depth < self.depth.into())
    }

    /// Goes down from `place` in a level of `len` rows, if there is room.
    pub fn push(&mut self, place: &Place, len: usize) -> Option<()> {
        let stop = self.stops.get_mut(usize::from(self.depth))?;
        *stop = Stop::new(place, len);
        self.depth += 1;
        Some(())
    }

    /// Goes up to `depth`, if that is above the open level, and returns the place there.
    pub fn pop_to(&mut self, depth: usize) -> Option<Place> {
        let place = self.stop(depth)?.place();
        self.depth = depth as u8;
        Some(place)
    }

    /// Goes into the folder at `place`. The application keeps the path, and this only the scrolling.
    pub fn enter_folder(&mut self, place: &Place) {
        self.folder = self.folder.wrapping_add(1);
        self.swap_rank(NonZeroU8::new((place.selected + 1).wrapping_sub(place.top) as u8));
    }

    /// Comes out of the folder in `row`, and returns the place there.
    pub fn leave_folder(&mut self, row: usize) -> Place {
        let top =
            self.swap_rank(None).map_or(0, |rank| row.saturating_sub(usize::from(rank.get()) - 1));
        self.folder = self.folder.wrapping_sub(1);
        Place { top, ..Place::at(row) }
    }

    fn swap_rank(&mut self, rank: Option<NonZeroU8>) -> Option<NonZeroU8> {
        core::mem::replace(self.ranks.get_mut(usize::from(self.folder) % FOLDERS)?, rank)
    }
}

#[cfg(feature = "records")]
impl Trail {
    /// Goes down into the selected cell of the row at `place`.
    pub fn push_cell(&mut self, place: &Place, len: usize) -> Option<()> {
        self.push(place, len)?;
        self.stop(self.depth() - 1).map(|stop| stop.is_cell = true)
    }

    /// The place of that row, if the open level is a cell's.
    pub const fn cell(&self) -> Option<Place> {
        match self.stops.split_at_checked(self.depth()) {
            Some(([.., last], _)) if last.is_cell => Some(last.place()),
            _ => None,
        }
    }

    /// The depth, less the stops that only lead into a cell.
    pub const fn levels(&self) -> usize {
        let Some((mut stops, _)) = self.stops.split_at_checked(self.depth()) else { return 0 };
        let mut levels = 0;
        while let [stop, rest @ ..] = stops {
            (levels, stops) = (levels + !stop.is_cell as usize, rest);
        }
        levels
    }

    pub const fn pop(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }
}
