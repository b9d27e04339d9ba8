//! A 3D printer's status screen, in which most numbers change on every frame.
#![no_std]
#![no_main]

use monopage::Bitmap;
use monopage::prelude::*;
use scenes::{noise, sine};

#[derive(Default)]
struct Printer {
    /// Tenths of a degree: the target and the reading of the nozzle, the bed and the chamber.
    heat: [[i16; 2]; 3],
    x: i16,
    y: i16,
    z: i16,
    percent: u8,
    elapsed: (u8, u8, u8),
    message: &'static str,
    seed: u32,
}

fn heater(
    icon: &'static Bitmap,
    target: fn(&Printer) -> i16,
    actual: fn(&Printer) -> i16,
) -> impl Widget<Printer> {
    let degrees = |value| Readout::new(value).decimals(1).characters(5);
    Row::new((Icon::new(icon), Column::new((degrees(target), degrees(actual))))).spacing(1)
}

fn axis(name: &'static str, value: fn(&Printer) -> i16, decimals: u8) -> impl Widget<Printer> {
    Row::new((Label::new(name), Readout::new(value).decimals(decimals).characters(5)))
}

fn view() -> impl Widget<Printer> {
    Column::new((
        Row::new((
            heater(&icons::small::THERMOMETER, |s| s.heat[0][0], |s| s.heat[0][1]),
            Spacer,
            heater(&icons::small::WAVE, |s| s.heat[1][0], |s| s.heat[1][1]),
            Spacer,
            heater(&icons::small::HOME, |s| s.heat[2][0], |s| s.heat[2][1]),
        )),
        Row::new((
            axis("X", |s| s.x, 1),
            Spacer,
            axis("Y", |s| s.y, 1),
            Spacer,
            axis("Z", |s| s.z, 2),
        ))
        .padding((2, 1))
        .inverted(),
        Row::new((
            ProgressBar::new(|s: &Printer| s.percent),
            Label::format(|s: &Printer, out| {
                out.padded_number(s.elapsed.0, 0, 2);
                out.push(':');
                out.padded_number(s.elapsed.1, 0, 2);
                out.push(':');
                out.padded_number(s.elapsed.2, 0, 2);
            }),
        ))
        .spacing(4),
        Label::bound(|s: &Printer| s.message),
    ))
    .spacing(4)
}

fn step(frame: u32, s: &mut Printer) -> Option<Key> {
    let i = frame as i32;
    for (heat, base) in s.heat.iter_mut().zip([2000, 550, 300]) {
        *heat = [(base + i) as i16, (base + i - 16 + (noise(&mut s.seed) >> 3)) as i16];
    }
    s.x = (1100 + 7 * sine(frame * 9)) as i16;
    s.y = (1100 + 7 * sine(frame * 7 + 64)) as i16;
    s.z = (980 + 20 * (i >> 3)) as i16;
    s.percent = frame as u8;
    s.elapsed = if frame < 60 { (1, 23, frame as u8) } else { (1, 24, frame as u8 - 60) };
    s.message = ["Heating...", "Printing benchy.gcode", "Layer change", "Printing benchy.gcode"]
        [frame as usize >> 5 & 3];
    None
}

#[unsafe(no_mangle)]
extern "C" fn start() -> ! {
    let mut ui = scenes::ui!(view());
    scenes::run(&mut ui, &mut Printer::default(), 100, step)
}
