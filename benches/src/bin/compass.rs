//! A compass drawn with embedded-graphics, whose needle turns on every frame, beside a large heading.
#![no_std]
#![no_main]

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Triangle};
use monopage::prelude::*;
use scenes::sine;

const MIDDLE: Point = Point::new(31, 31);

#[derive(Default)]
struct Compass {
    /// 256 steps to a turn, clockwise from north.
    angle: u8,
}

fn polar(angle: u32, radius: i32) -> Point {
    MIDDLE + Point::new((sine(angle) * radius + 64) >> 7, -((sine(angle + 64) * radius + 64) >> 7))
}

fn view() -> impl Widget<Compass> {
    let rose = Drawing::new(
        |s: &Compass| s.angle,
        |&angle, canvas| {
            let thin = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
            Circle::with_center(MIDDLE, 61).into_styled(thin).draw(canvas)?;
            for tick in 0..8 {
                Line::new(polar(tick * 32, 25), polar(tick * 32, 29))
                    .into_styled(thin)
                    .draw(canvas)?;
            }
            let angle = u32::from(angle);
            Triangle::new(polar(angle, 23), polar(angle + 108, 12), polar(angle + 148, 12))
                .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
                .draw(canvas)
        },
    );
    let degrees = Readout::new(|s: &Compass| u32::from(s.angle) * 360 / 256);
    Row::new((rose.width(64), degrees.characters(3).unit("°").font(&fonts::LARGE))).spacing(8)
}

#[unsafe(no_mangle)]
extern "C" fn start() -> ! {
    let mut ui = scenes::ui!(view());
    scenes::run(&mut ui, &mut Compass::default(), 100, |frame, s| {
        s.angle = (frame * 3) as u8;
        None
    })
}
