//! Rounded boxes, circles and arcs.

use core::ops::{Range, RangeInclusive};

use embedded_graphics::prelude::Point;

use super::{Canvas, Ink, near};
use crate::Rect;

/// The sine of each degree of a quarter turn, times 255.
const SINES: [u8; 91] = [
    0, 4, 9, 13, 18, 22, 27, 31, 35, 40, 44, 49, 53, 57, 62, 66, 70, 75, 79, 83, 87, 91, 96, 100,
    104, 108, 112, 116, 120, 124, 127, 131, 135, 139, 143, 146, 150, 153, 157, 160, 164, 167, 171,
    174, 177, 180, 183, 186, 190, 192, 195, 198, 201, 204, 206, 209, 211, 214, 216, 219, 221, 223,
    225, 227, 229, 231, 233, 235, 236, 238, 240, 241, 243, 244, 245, 246, 247, 248, 249, 250, 251,
    252, 253, 253, 254, 254, 254, 255, 255, 255, 255,
];

impl Canvas<'_> {
    /// Fills a box with round corners. A `radius` of 1 leaves out only the corner pixels, and one
    /// that is too large for the box is made to fit.
    pub fn fill_rounded(&mut self, area: Rect, radius: i32, ink: Ink) {
        #[cfg(feature = "inspect")]
        if ink == Ink::Off {
            self.observe(area, crate::inspect::Mark::Erased);
        }
        self.rounded(area, radius, true, ink);
    }

    /// Draws the outermost pixels of what [`fill_rounded`](Self::fill_rounded) fills.
    pub fn outline_rounded(&mut self, area: Rect, radius: i32, ink: Ink) {
        self.rounded(area, radius, false, ink);
    }

    /// Fills a disc that is `2 * radius + 1` pixels wide.
    pub fn fill_circle(&mut self, center: impl Into<Point>, radius: i32, ink: Ink) {
        self.rounded(square(center.into(), radius), radius, true, ink);
    }

    /// Draws the outermost pixels of what [`fill_circle`](Self::fill_circle) fills.
    pub fn outline_circle(&mut self, center: impl Into<Point>, radius: i32, ink: Ink) {
        self.rounded(square(center.into(), radius), radius, false, ink);
    }

    /// Draws a part of [`outline_circle`](Self::outline_circle). Degrees count clockwise from the
    /// top, so `-90..=90` is the upper half.
    pub fn arc(
        &mut self,
        center: impl Into<Point>,
        radius: i32,
        degrees: RangeInclusive<i32>,
        ink: Ink,
    ) {
        if radius >= 0 && !degrees.is_empty() {
            self.draw_arc(center.into(), near(radius), &Sector::new(degrees), ink);
        }
    }

    fn rounded(&mut self, area: Rect, radius: i32, filled: bool, ink: Ink) {
        let (left, top) = (near(area.x), near(area.y));
        let (width, height) = (near(area.right()) - left, near(area.bottom()) - top);
        let most = (width.min(height) - 1) >> 1;
        if most < 1 {
            return self.ink(&area, ink);
        }
        // A square corner is one of radius 1 that keeps its pixel.
        let mut corner = if radius < 1 { Quarter::SQUARE } else { Quarter::new(radius.min(most)) };
        let radius = corner.radius;
        let mut middle = Rect::new(left + radius, top, width - 2 * radius, height);
        if !filled {
            middle.height = 1;
            self.ink(&middle, ink);
            middle.y += height - 1;
        }
        self.ink(&middle, ink);
        let (upper, lower) = (top + radius, top + height - radius);
        let mut brush = self.brush(ink);
        corner.column(0);
        for across in 1..radius + 1 {
            let rise = corner.column(across);
            let sides = [middle.x - across, middle.x + middle.width - 1 + across];
            if filled || across == radius {
                for x in sides {
                    if brush.columns.contains(&x) {
                        brush.column(x, upper + 1 - rise.end..lower - 1 + rise.end);
                    }
                }
            } else {
                let sides = [brush.place(sides[0]), brush.place(sides[1])];
                for rise in rise {
                    brush.corners(sides, [upper - rise, lower - 1 + rise]);
                }
            }
        }
    }

    fn draw_arc(&mut self, center: Point, radius: i32, sector: &Sector, ink: Ink) {
        let (mut brush, mut quarter) = (self.brush(ink), Quarter::new(radius));
        for across in 0..radius + 1 {
            let rise = quarter.column(across);
            for (right, down) in [(1, 1), (1, -1), (-1, 1), (-1, -1)] {
                let x = near(center.x) + right * across;
                if !brush.columns.contains(&x) || right < 0 && across == 0 {
                    continue;
                }
                // The pixels on the axes belong to one quarter only.
                for rise in rise.start.max((down < 0).into())..rise.end {
                    if sector.contains(Point::new(right * across, down * rise)) {
                        brush.dot(x, near(center.y) + down * rise);
                    }
                }
            }
        }
    }
}

fn square(center: Point, radius: i32) -> Rect {
    let (x, y, radius) = (near(center.x), near(center.y), near(radius));
    Rect::new(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1)
}

/// The edge of a quarter of a disc, a column at a time from its middle outwards.
struct Quarter {
    radius: i32,
    /// A pixel is inside if the square of its distance is less.
    limit: i32,
    /// How far the next column reaches from the middle row, or -1 past the last.
    reach: i32,
}

impl Quarter {
    const SQUARE: Self = Self { radius: 1, limit: 3, reach: 1 };

    const fn new(radius: i32) -> Self {
        Self { radius, limit: radius * (radius + 1), reach: radius }
    }

    /// The edge's distances from the middle row, in a column that is one on from the last call's.
    fn column(&mut self, across: i32) -> Range<i32> {
        let (outer, room) = (self.reach, self.limit - (across + 1) * (across + 1));
        while self.reach >= 0 && self.reach * self.reach >= room {
            self.reach -= 1;
        }
        outer.min(self.reach + 1)..outer + 1
    }
}

/// The directions that are clockwise from one and not past another.
struct Sector {
    start: Point,
    end: Point,
    sweep: u32,
}

impl Sector {
    fn new(degrees: RangeInclusive<i32>) -> Self {
        let (start, end) = degrees.into_inner();
        Self { start: direction(start), end: direction(end), sweep: end.abs_diff(start) }
    }

    fn contains(&self, point: Point) -> bool {
        let clockwise = |from: Point, to: Point| from.x * to.y >= from.y * to.x;
        let (after, before) = (clockwise(self.start, point), clockwise(point, self.end));
        match self.sweep {
            0 => after && before && point.x * self.start.x + point.y * self.start.y >= 0,
            1..180 => after && before,
            180..360 => after || before,
            360.. => true,
        }
    }
}

fn direction(degrees: i32) -> Point {
    let sine = |degrees: i32| SINES.get(degrees as usize).map_or(0, |&sine| sine.into());
    let (mut degrees, mut turns) = (degrees.rem_euclid(360), 0);
    while degrees >= 90 {
        (degrees, turns) = (degrees - 90, turns + 1);
    }
    let within = Point::new(sine(degrees), -sine(90 - degrees));
    (0..turns).fold(within, |point, _| Point::new(-point.y, point.x))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_columns_of_a_quarter_join_without_a_gap() {
        let mut quarter = Quarter::new(4);
        assert_eq!([0, 1, 2, 3, 4].map(|x| quarter.column(x)), [4..5, 4..5, 3..4, 2..4, 0..2]);
    }

    #[test]
    fn degrees_count_clockwise_from_the_top() {
        let directions =
            [0, 90, -180, 630, 30].map(|degrees| <(i32, i32)>::from(direction(degrees)));
        assert_eq!(directions, [(0, -255), (255, 0), (0, 255), (-255, 0), (127, -221)]);
    }
}
