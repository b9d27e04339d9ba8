//! The canvas's lines, triangles and round shapes against their definitions, pixel by pixel.

use monopage::prelude::*;
use monopage::simulator::Picture;
use monopage::{Canvas, Ink, Rect, Size};
use proptest::prelude::*;

use crate::{Painter, show};

const WIDTH: i32 = 72;
const HEIGHT: i32 = 28;

type At = (i32, i32);

/// Inverts, which shows a pixel that is drawn twice, and paints in tiles that cut the shape.
fn painted(paint: impl Fn(&mut Canvas<'_>, Ink)) -> Picture {
    let painter = Painter(|canvas: &mut Canvas<'_>| paint(canvas, Ink::Invert));
    let screen = show(WIDTH as u32 + 5, HEIGHT as u32 + 3, painter.padding((5, 3, 0, 0)), ());
    screen.picture().region(Rect::new(5, 3, WIDTH, HEIGHT))
}

fn lit_where(is_lit: impl Fn(i32, i32) -> bool) -> Picture {
    Picture::from_fn(Size::new(WIDTH as u32, HEIGHT as u32), is_lit)
}

fn edge_of(inside: impl Fn(i32, i32) -> bool) -> Picture {
    let around =
        |x, y| inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1);
    lit_where(|x, y| inside(x, y) && !around(x, y))
}

fn line((x0, y0): At, (x1, y1): At) -> Vec<At> {
    let steps = (x1 - x0).abs().max((y1 - y0).abs());
    let part = |way: i32, step| way.signum() * ((way.abs() * step + steps / 2) / steps.max(1));
    (0..=steps).map(|step| (x0 + part(x1 - x0, step), y0 + part(y1 - y0, step))).collect()
}

fn rounded(area: Rect, radius: i32) -> impl Fn(i32, i32) -> bool {
    let radius = radius.min((area.width.min(area.height) - 1) / 2).max(0);
    let core = area.inset(radius);
    move |x, y| {
        let dx = (core.x - x).max(x + 1 - core.right()).max(0);
        let dy = (core.y - y).max(y + 1 - core.bottom()).max(0);
        dx * dx + dy * dy < (radius * (radius + 1)).max(1)
    }
}

fn point() -> impl Strategy<Value = At> {
    (-10..WIDTH + 10, -10..HEIGHT + 10)
}

proptest! {
    #![proptest_config(crate::seeded(100))]

    #[test]
    fn a_line_has_the_nearest_pixels(from in point(), to in point()) {
        let pixels = line(from, to);
        let expected = lit_where(|x, y| pixels.contains(&(x, y)));
        prop_assert_eq!(painted(|canvas, ink| canvas.line(from, to, ink)), expected);
    }

    #[test]
    fn a_triangle_is_its_sides_and_what_is_between(corners in [point(), point(), point()]) {
        let mut sorted = corners;
        sorted.sort_by_key(|corner| corner.0);
        let [a, b, c] = sorted;
        let sides = [line(a, b), line(b, c), line(a, c)].concat();
        let outline = lit_where(|x, y| sides.contains(&(x, y)));
        prop_assert_eq!(painted(|canvas, ink| canvas.outline_triangle(corners, ink)), outline);
        let rows = |x| sides.iter().filter(move |at| at.0 == x).map(|at| at.1);
        let filled = lit_where(|x, y| rows(x).any(|row| row <= y) && rows(x).any(|row| row >= y));
        prop_assert_eq!(painted(|canvas, ink| canvas.fill_triangle(corners, ink)), filled);
    }

    #[test]
    fn a_rounded_box_has_a_quarter_disc_at_each_corner(
        (x, y) in point(), width in -1..50, height in -1..30, radius in -1..12,
    ) {
        let area = Rect::new(x - 10, y - 5, width, height);
        let inside = rounded(area, radius);
        prop_assert_eq!(painted(|canvas, ink| canvas.fill_rounded(area, radius, ink)), lit_where(&inside));
        prop_assert_eq!(painted(|canvas, ink| canvas.outline_rounded(area, radius, ink)), edge_of(&inside));
    }

    #[test]
    fn a_circle_is_a_rounded_square_and_a_whole_arc((x, y) in point(), radius in -1..30_i32, start in -400..400) {
        let inside = rounded(Rect::new(x, y, 1, 1).inset(-radius), radius);
        prop_assert_eq!(painted(|canvas, ink| canvas.fill_circle((x, y), radius, ink)), lit_where(&inside));
        prop_assert_eq!(painted(|canvas, ink| canvas.outline_circle((x, y), radius, ink)), edge_of(&inside));
        let whole = painted(|canvas, ink| canvas.arc((x, y), radius, start..=start + 360, ink));
        prop_assert_eq!(whole, edge_of(&inside));
    }

    #[test]
    fn an_arc_is_the_circle_between_its_angles(radius in 1..14, start in -400..400, sweep in 0..360) {
        let circle = painted(|canvas, ink| canvas.outline_circle((60, 14), radius, ink));
        let arc = painted(|canvas, ink| canvas.arc((60, 14), radius, start..=start + sweep, ink));
        for (x, y) in (0..WIDTH).flat_map(|x| (0..HEIGHT).map(move |y| (x, y))) {
            let degrees = f64::from(x - 60).atan2(f64::from(14 - y)).to_degrees();
            let from_middle = (degrees - f64::from(start) - f64::from(sweep) / 2.0 + 180.0).rem_euclid(360.0);
            let beyond = (from_middle - 180.0).abs() - f64::from(sweep) / 2.0;
            if beyond.abs() > 0.2 {
                prop_assert_eq!(arc.is_lit(x, y), circle.is_lit(x, y) && beyond < 0.0, "({}, {})", x, y);
            }
        }
    }
}

#[test]
fn columns_are_clipped_on_every_side() {
    let picture = painted(|canvas, ink| canvas.fill_columns(i32::MIN..70, ink, |x| x - 40..x / 2));
    assert_eq!(picture, lit_where(|x, y| x < 70 && (x - 40..x / 2).contains(&y)));
}

#[test]
fn shapes_take_any_values() {
    let (min, max) = (i32::MIN, i32::MAX);
    let across = painted(|canvas, ink| canvas.line((min, 3), (max, 3), ink));
    assert_eq!(across, lit_where(|_, y| y == 3));
    let everything = lit_where(|_, _| true);
    assert_eq!(painted(|canvas, ink| canvas.fill_circle((0, 0), max, ink)), everything);
    assert_eq!(painted(|canvas, ink| canvas.fill_columns(min..max, ink, |_| min..max)), everything);
    let corners = [(min, min), (max, min), (0, max)];
    assert_eq!(painted(|canvas, ink| canvas.fill_triangle(corners, ink)), everything);
    let nothing = painted(|canvas, ink| {
        canvas.outline_rounded(Rect::new(min, min, max, max), max, ink);
        canvas.fill_rounded(Rect::new(max, max, max, min), min, ink);
        canvas.outline_circle((min, max), min, ink);
        canvas.arc((max, min), max, min..=max, ink);
    });
    assert_eq!(nothing, lit_where(|_, _| false));
}
