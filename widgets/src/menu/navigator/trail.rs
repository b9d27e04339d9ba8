use crate::menu::layout::Place;

/// How many levels a menu can have, the top one included. A submenu, list or pop-up choice below
/// that does not open. A [`Tree`](crate::menu::Tree) is one level, however deep it goes.
pub const MAX_DEPTH: usize = 8;

/// The places in the levels above the open one.
pub struct Trail {
    depth: u8,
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
    pub const EMPTY: Self =
        Self { depth: 0, stops: [Stop { selected: 0, top: 0, len: 0 }; MAX_DEPTH - 1] };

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
}
