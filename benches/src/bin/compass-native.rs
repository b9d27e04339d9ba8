//! The compass, drawn with the canvas's own shapes.
#![no_std]
#![no_main]

use embedded_graphics::prelude::Point;
use monopage::Ink;
use monopage::prelude::*;
use scenes::sine;

const MIDDLE: Point = Point::new(31, 31);

fn polar(angle: u32, radius: i32) -> Point {
    MIDDLE + Point::new((sine(angle) * radius + 64) >> 7, -((sine(angle + 64) * radius + 64) >> 7))
}

fn view() -> impl Widget<u8> {
    let rose = Drawing::new(
        |angle: &u8| *angle,
        |&angle, canvas| {
            canvas.outline_circle(MIDDLE, 30, Ink::On);
            for tick in 0..8 {
                canvas.line(polar(tick * 32, 25), polar(tick * 32, 29), Ink::On);
            }
            let angle = u32::from(angle);
            let needle = [polar(angle, 23), polar(angle + 108, 12), polar(angle + 148, 12)];
            canvas.fill_triangle(needle, Ink::On);
            Ok(())
        },
    );
    let degrees = Readout::new(|angle: &u8| u32::from(*angle) * 360 / 256);
    Row::new((rose.width(64), degrees.characters(3).unit("°").font(&fonts::LARGE))).spacing(8)
}

scenes::entry!(scenes::run(&mut Ui::new(view()), &mut 0, 100, |frame, angle| {
    *angle = (frame * 3) as u8;
    None
}));
