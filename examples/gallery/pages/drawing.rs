use monopage::all::*;
use monopage::embedded_graphics::prelude::Point;

#[derive(Default)]
pub struct Level {
    pub tilt: Point,
}

pub fn view() -> impl Widget<Level> {
    Drawing::new(
        |s: &Level| s.tilt,
        |&tilt, canvas| {
            let middle = Point::new(54, 31);
            for arm in [Point::new(34, 0), Point::new(0, 31)] {
                canvas.line(middle - arm, middle + arm, Ink::On);
            }
            canvas.outline_circle(middle, 27, Ink::On);
            canvas.outline_circle(middle, 10, Ink::On);
            canvas.arc(middle, 31, 30..=60, Ink::On);
            canvas.fill_circle(middle + tilt, 5, Ink::On);

            let y = middle.y + tilt.y;
            canvas.outline_rounded(Rect::new(106, 8, 9, 47), 4, Ink::On);
            canvas.fill_triangle([(99, y - 4), (103, y), (99, y + 4)], Ink::On);
            canvas.fill_rounded(Rect::new(108, y - 4, 5, 9), 2, Ink::On);
            Ok(())
        },
    )
}
