use core::num::NonZeroU8;

use crate::menu::state::layout::Place;

/// How many levels a menu can have, the top one included. A submenu, list or pop-up choice below
/// that does not open. A [`Tree`](crate::menu::Tree) is one level, however deep it goes.
pub const MAX_DEPTH: usize = 8;

/// How many folders above the open one keep their scrolling.
const FOLDERS: usize = 16;

/// The places in the levels and folders above the open one.
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Trail {
    depth: u8,
    /// How many folders deep the user has gone, and which row from the top was selected in each.
    folder: u8,
    ranks: [Option<NonZeroU8>; FOLDERS],
    stops: [Stop; MAX_DEPTH - 1],
}

/// Where the user went down from a level, and how many rows that had when last seen.
#[derive(Clone, Copy)]
pub struct Stop {
    pub selected: usize,
    top: usize,
    pub len: usize,
}

impl Trail {
    pub const EMPTY: Self = Self {
        depth: 0,
        folder: 0,
        ranks: [None; FOLDERS],
        stops: [Stop { selected: 0, top: 0, len: 0 }; MAX_DEPTH - 1],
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
        *stop = Stop { selected: place.selected, top: place.top, len };
        self.depth += 1;
        Some(())
    }

    /// Goes up to `depth`, if that is above the open level, and returns the place there.
    pub fn pop_to(&mut self, depth: usize) -> Option<Place> {
        let &mut Stop { selected, top, .. } = self.stop(depth)?;
        self.depth = depth as u8;
        Some(Place { top, ..Place::at(selected) })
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
