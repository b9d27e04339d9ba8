//! Tells a picture from the same bytes in a wrong layout, which tears it at the edges of the bytes.

use crate::raster::Raster;

/// This much of a picture's middle is enough to judge it by.
const WINDOW: usize = 256;

/// How many edges a loose piece counts as. Edges alone misjudge thin, slanting lines.
const PIECE: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Roughness(usize);

impl Roughness {
    pub fn of(picture: &Raster) -> Self {
        let (width, height) = (picture.width.min(WINDOW), picture.height.min(WINDOW));
        let (left, top) = ((picture.width - width) / 2, (picture.height - height) / 2);
        let middle = Raster::from_fn(width, height, |x, y| picture.is_lit(left + x, top + y));
        Self(edges(&middle) + PIECE * pieces(&middle))
    }

    /// Enough to prefer it.
    pub fn is_below(self, other: Self) -> bool {
        self.0 + self.0 / 16 + 4 <= other.0
    }

    /// Enough to be sure of it.
    pub fn is_far_below(self, other: Self) -> bool {
        self.0 + self.0 / 4 + 2 * PIECE <= other.0
    }
}

fn pixels(picture: &Raster) -> impl Iterator<Item = (usize, usize)> {
    (0..picture.height).flat_map(|y| (0..picture.width).map(move |x| (x, y)))
}

/// How many neighbours differ.
fn edges(picture: &Raster) -> usize {
    let differing = |(x, y): (usize, usize)| {
        let before = [(x.saturating_sub(1), y), (x, y.saturating_sub(1))];
        before
            .into_iter()
            .filter(|&(other_x, other_y)| picture.is_lit(other_x, other_y) != picture.is_lit(x, y))
            .count()
    };
    pixels(picture).map(differing).sum()
}

/// How many lit and dark areas there are. Pixels that meet at a corner belong together.
fn pieces(picture: &Raster) -> usize {
    let (mut seen, mut pieces) = (vec![false; picture.width * picture.height], 0);
    let mut is_new = |(x, y)| !std::mem::replace(&mut seen[y * picture.width + x], true);
    let around = |at: usize, end: usize| at.saturating_sub(1)..end.min(at + 2);
    for start in pixels(picture) {
        let mut pending = Vec::from_iter(is_new(start).then_some(start));
        pieces += pending.len();
        while let Some((x, y)) = pending.pop() {
            let neighbours = around(y, picture.height)
                .flat_map(|y| around(x, picture.width).map(move |x| (x, y)));
            pending
                .extend(neighbours.filter(|&at| {
                    picture.is_lit(at.0, at.1) == picture.is_lit(x, y) && is_new(at)
                }));
        }
    }
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slanting_line_is_one_piece_until_its_bytes_are_mirrored() {
        let line = Raster::from_fn(16, 16, |x, y| x == y);
        let torn = Raster::from_fn(16, 16, |x, y| line.is_lit(x ^ 7, y));
        assert_eq!([pieces(&line), pieces(&torn)], [2, 3]);
        assert!(Roughness::of(&line).is_below(Roughness::of(&torn)));
    }
}
