//! Lines and triangles.

use core::ops::Range;

use embedded_graphics::prelude::Point;

use super::{Brush, Canvas, Ink, near};

impl Canvas<'_> {
    /// Draws a line one pixel wide, with both its ends. A point is a `Point` or an `(x, y)`.
    pub fn line(&mut self, from: impl Into<Point>, to: impl Into<Point>, ink: Ink) {
        self.draw_line(from.into(), to.into(), ink);
    }

    /// Draws the three sides of a triangle.
    pub fn outline_triangle(&mut self, corners: [impl Into<Point>; 3], ink: Ink) {
        self.triangle(corners.map(Into::into), false, ink);
    }

    /// Fills a triangle, its sides included.
    pub fn fill_triangle(&mut self, corners: [impl Into<Point>; 3], ink: Ink) {
        self.triangle(corners.map(Into::into), true, ink);
    }

    fn draw_line(&mut self, from: Point, to: Point, ink: Ink) {
        let mut brush = self.brush(ink);
        let (from, to) = (near_point(from), near_point(to));
        if from.y.max(to.y) < brush.rows.start || from.y.min(to.y) >= brush.rows.end {
            return;
        }
        let (mut line, left) = (Bresenham::new(from, to), from.x.min(to.x));
        let columns = left.max(brush.columns.start)..brush.columns.end.min(left + line.width + 1);
        if !columns.is_empty() {
            for _ in left..columns.start {
                line.next_column();
            }
            line.draw(columns, &mut brush);
        }
    }

    fn triangle(&mut self, corners: [Point; 3], filled: bool, ink: Ink) {
        let ordered = |a: Point, b: Point| if a.x <= b.x { (a, b) } else { (b, a) };
        let [a, b, c] = corners.map(near_point);
        let (a, b) = ordered(a, b);
        let (b, c) = ordered(b, c);
        let (a, b) = ordered(a, b);
        let mut brush = self.brush(ink);
        let (mut across, mut other) = (Bresenham::new(a, c), Bresenham::new(a, b));
        for x in a.x..brush.columns.end.min(c.x + 1) {
            let (first, mut second) = (across.next_column(), other.next_column());
            if x == b.x {
                other = Bresenham::new(b, c);
                second = span(&second, &other.next_column());
            }
            if x < brush.columns.start {
                continue;
            }
            // No pixel is inked twice, or `Ink::Invert` would undo itself there.
            if filled || first.start < second.end && second.start < first.end {
                brush.column(x, span(&first, &second));
            } else {
                brush.column(x, first);
                brush.column(x, second);
            }
        }
    }
}

fn near_point(point: Point) -> Point {
    Point::new(near(point.x), near(point.y))
}

fn span(a: &Range<i32>, b: &Range<i32>) -> Range<i32> {
    a.start.min(b.start)..a.end.max(b.end)
}

/// Walks a line a column at a time, from its left end.
struct Bresenham {
    y: i32,
    /// The rows that a steep line has yet to cross.
    rows_left: i32,
    /// 1 if it goes down, and -1 if it goes up.
    step: i32,
    width: i32,
    height: i32,
    error: i32,
}

impl Bresenham {
    /// A pixel that could go either way goes towards `to`.
    fn new(from: Point, to: Point) -> Self {
        let (width, height) = ((to.x - from.x).abs(), (to.y - from.y).abs());
        let length = width.max(height);
        let (y, last_y, error) = if from.x <= to.x {
            (from.y, to.y, length >> 1)
        } else {
            (to.y, from.y, (length - 1) >> 1)
        };
        // An upright line is one run, which ends with its rows.
        let error = if width == 0 { -1 } else { error };
        let step = if y <= last_y { 1 } else { -1 };
        Self { y, rows_left: height + 1, step, width, height, error }
    }

    fn draw(&mut self, columns: Range<i32>, brush: &mut Brush<'_>) {
        if self.is_steep() {
            columns.for_each(|x| brush.column(x, self.next_run()));
        } else {
            columns.for_each(|x| brush.dot_in_column(x, self.next_row()));
        }
    }

    const fn is_steep(&self) -> bool {
        self.height > self.width
    }

    fn next_column(&mut self) -> Range<i32> {
        if self.is_steep() {
            return self.next_run();
        }
        let row = self.next_row();
        row..row + 1
    }

    /// The one pixel in the next column of a line that is not steep.
    fn next_row(&mut self) -> i32 {
        let row = self.y;
        self.error += self.height;
        if self.error >= self.width {
            (self.error, self.y) = (self.error - self.width, row + self.step);
        }
        row
    }

    /// The pixels in the next column of a steep line.
    fn next_run(&mut self) -> Range<i32> {
        let (mut rows, mut error) = (0_i32, self.error);
        while error < self.height {
            // With a plain sum, the compiler would link a division in place of this loop.
            (rows, error) = (rows.saturating_add(1), error + self.width.max(1));
        }
        let (y, rows) = (self.y, rows.min(self.rows_left));
        (self.error, self.rows_left) = (error - self.height, self.rows_left - rows);
        self.y = y + rows * self.step;
        if self.step > 0 { y..y + rows } else { y + 1 - rows..y + 1 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn columns<const N: usize>(from: (i32, i32), to: (i32, i32)) -> [Range<i32>; N] {
        let mut line = Bresenham::new(from.into(), to.into());
        core::array::from_fn(|_| line.next_column())
    }

    #[test]
    fn a_line_has_one_pixel_for_each_step_along_its_longer_side() {
        assert_eq!(columns((0, 0), (3, 1)), [0..1, 0..1, 1..2, 1..2]);
        assert_eq!(columns((0, 6), (2, 0)), [5..7, 2..5, 0..2]);
        assert_eq!(columns::<1>((4, 9), (4, 2))[0], 2..10);
    }

    #[test]
    fn a_tie_goes_towards_the_end() {
        assert_eq!(columns((0, 0), (2, 1)), [0..1, 1..2, 1..2]);
        assert_eq!(columns((2, 1), (0, 0)), [0..1, 0..1, 1..2]);
    }
}
