use crate::geometry::Edges;

const MAX_PAGES: usize = 16;

/// The words of the tile for widgets that ask to be painted in one pass: all of 128x64.
pub(crate) const LARGE_TILE: usize = 256;

/// A run of columns, stored so that all zeros is empty and a union is two maximums.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Columns {
    not_first: u8,
    last: u8,
}

impl Columns {
    pub const NONE: Self = Self { not_first: 0, last: 0 };

    pub const fn start(self) -> usize {
        !self.not_first as usize
    }

    pub const fn end(self) -> usize {
        self.last as usize + 1
    }

    /// How many words of four columns they touch.
    const fn words(self) -> usize {
        self.last as usize / 4 + 1 - self.start() / 4
    }

    /// The columns of edges that are not empty.
    pub const fn of(edges: &Edges) -> Self {
        Self { not_first: !edges.left as u8, last: edges.right.wrapping_sub(1) as u8 }
    }

    pub fn include(&mut self, other: Self) {
        if other.not_first > self.not_first {
            self.not_first = other.not_first;
        }
        if other.last > self.last {
            self.last = other.last;
        }
    }
}

/// What has to be painted again: for each page, the columns from the first damaged one to the last.
/// So it is bounded, never drops anything, and lets each page be sent in one sweep.
#[derive(Clone)]
pub(crate) struct Damage {
    /// One bit for each page that has any.
    pub pages: u16,
    /// The pages of the widgets that asked to be painted in one pass.
    slow_pages: u16,
    columns: [Columns; MAX_PAGES],
    /// A pointer, so that a program with no such widget does not link it.
    pub widen: Option<fn(&mut Self, &mut Edges)>,
}

impl Damage {
    pub const NONE: Self =
        Self { pages: 0, slow_pages: 0, columns: [Columns::NONE; MAX_PAGES], widen: None };

    pub fn add(&mut self, edges: &Edges) {
        self.pages |= edges.pages() as u16;
        let pages = usize::from(edges.top / 8)..usize::from(edges.bottom).div_ceil(8);
        let Some(damaged) = self.columns.get_mut(pages) else { return };
        for columns in damaged {
            columns.include(Columns::of(edges));
        }
    }

    /// Has the pages of `edges` painted in one pass from now on.
    pub const fn join(&mut self, edges: &Edges) {
        self.slow_pages |= edges.pages() as u16;
        self.widen = Some(Self::take_slow_pages);
    }

    /// Replaces `area` with the next damaged rectangle below it, going round, and takes that out.
    /// It reaches as far down as fits in `room` words, and at least a page.
    pub fn take(&mut self, area: &mut Edges, mut room: usize) -> bool {
        if self.pages == 0 {
            area.bottom = 0;
            return false;
        }
        let mut page = usize::from(area.bottom / 8) % MAX_PAGES;
        while u32::from(self.pages) >> page & 1 == 0 {
            page = (page + 1) % MAX_PAGES;
        }
        let Some(&columns) = self.columns.get(page) else { return false };
        (area.left, area.right) = (columns.start() as u16, columns.end() as u16);
        area.top = page as u8 * 8;
        loop {
            self.remove(page);
            page += 1;
            if room < 2 * columns.words() || self.columns.get(page) != Some(&columns) {
                break;
            }
            room -= columns.words();
        }
        area.bottom = page as u8 * 8;
        true
    }

    /// Takes the damaged pages below `area` into it while it fits a large tile. It grows wider only
    /// for those of slow widgets.
    fn take_slow_pages(&mut self, area: &mut Edges) {
        let (top, mut page) = (usize::from(area.top / 8), usize::from(area.bottom / 8));
        let mut columns = Columns::of(area);
        while let Some(mut both) = self.columns.get(page).copied()
            && u32::from(self.pages) >> page & 1 == 1
        {
            both.include(columns);
            let joins = u32::from(self.slow_pages) >> page & 1 == 1 || both == columns;
            if !joins || both.words() * (page + 1 - top) > LARGE_TILE {
                break;
            }
            self.remove(page);
            (columns, page) = (both, page + 1);
        }
        (area.left, area.right) = (columns.start() as u16, columns.end() as u16);
        area.bottom = page as u8 * 8;
    }

    fn remove(&mut self, page: usize) {
        if let Some(columns) = self.columns.get_mut(page) {
            *columns = Columns::NONE;
        }
        self.pages ^= 1 << page;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn damage(areas: &[[u8; 4]]) -> Damage {
        let mut damage = Damage::NONE;
        for &[left, right, top, bottom] in areas {
            damage.add(&Edges {
                left: left.into(),
                right: right.into(),
                top,
                bottom,
                ..Edges::EMPTY
            });
        }
        damage
    }

    fn take(damage: &mut Damage, after: u8, room: usize) -> Option<[u8; 4]> {
        let mut area = Edges { bottom: after, ..Edges::EMPTY };
        let some = damage.take(&mut area, room);
        if damage.slow_pages != 0 {
            damage.take_slow_pages(&mut area);
        }
        some.then_some([area.left as u8, area.right as u8, area.top, area.bottom])
    }

    #[test]
    fn pages_with_the_same_columns_join_while_they_fit() {
        let mut both = damage(&[[4, 12, 3, 20], [40, 41, 16, 40]]);
        assert_eq!(take(&mut both.clone(), 0, 99), Some([4, 12, 0, 16]));
        assert_eq!(take(&mut both.clone(), 0, 3), Some([4, 12, 0, 8]));
        both.slow_pages = 0b0111;
        both.add(&Edges { left: 50, right: 51, top: 32, bottom: 33, ..Edges::EMPTY });
        assert_eq!(take(&mut both, 0, 3), Some([4, 41, 0, 32]));
        assert_eq!(take(&mut both, 32, 99), Some([40, 51, 32, 40]));
    }

    #[test]
    fn rectangles_come_in_turn_from_the_last_one_on() {
        let mut damage = damage(&[[0, 1, 0, 1], [0, 200, 120, 128]]);
        assert_eq!(take(&mut damage, 8, 1), Some([0, 200, 120, 128]));
        assert_eq!(take(&mut damage, 128, 1), Some([0, 1, 0, 8]));
        assert_eq!(take(&mut damage, 8, 1), None);
    }
}
