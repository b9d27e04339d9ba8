use monopage::prelude::*;
use monopage::{Bitmap, Typeface, bitmap};

use crate::state::{Psu, Screen};

#[rustfmt::skip]
static BOLT: Bitmap = bitmap![
    "...##",
    "..##.",
    ".##..",
    "#####",
    "..##.",
    ".##..",
    "##...",
];

#[rustfmt::skip]
static SHIELD: Bitmap = bitmap![
    "#######",
    "#..####",
    "#..####",
    "#..####",
    ".#.###.",
    "..###..",
    "...#...",
];

#[rustfmt::skip]
static THERMOMETER: Bitmap = bitmap![
    "..#..",
    ".#.#.",
    ".#.#.",
    ".###.",
    "#####",
    "#####",
    ".###.",
];

/// For 64 rows. A toast covers only the last of its lines.
#[inline(always)]
pub fn screen() -> impl Widget<Psu> {
    let watts = Readout::new(Psu::deciwatts).decimals(1).unit("W").align(Align::End);
    with_keys(Column::new((
        status_line(),
        Row::new((volts(&fonts::NUMERALS_24).width(96), setting("SET", |psu| psu.set_millivolts)))
            .padding((0, 3, 0, 0)),
        Row::new((amps().width(95), setting("LIMIT", |psu| psu.limit_milliamps))),
        Row::new((ProgressBar::new(Psu::load_percent).height(7), watts.width(33)))
            .padding((0, 1, 0, 0)),
    )))
}

/// For 32 rows: the mode, the two measurements and their settings.
#[inline(always)]
pub fn compact_screen() -> impl Widget<Psu> {
    with_keys(Row::new((
        mode_badge(&fonts::CAPTION).width(17),
        Column::new((volts(&fonts::NUMERALS_16), amps())).width(76),
        Column::new((
            setting("SET", |psu| psu.set_millivolts),
            setting("LIMIT", |psu| psu.limit_milliamps),
        )),
    )))
}

#[inline(always)]
fn with_keys(view: impl Widget<Psu>) -> impl Widget<Psu> {
    view.on_key(Key::Select, |psu: &mut Psu| psu.screen = Screen::Settings)
        .on_key(Key::Right, Psu::switch_output)
        .on_key(Key::Up, |psu: &mut Psu| psu.nudge_voltage(100))
        .on_key(Key::Down, |psu: &mut Psu| psu.nudge_voltage(-100))
        .on_key(Key::Next, |psu: &mut Psu| psu.nudge_voltage(100))
        .on_key(Key::Previous, |psu: &mut Psu| psu.nudge_voltage(-100))
}

fn mode(psu: &Psu) -> &str {
    match (psu.output, psu.limiting) {
        (false, _) => "OFF",
        (true, false) => "CV",
        (true, true) => "CC",
    }
}

#[inline(always)]
fn mode_badge(font: &'static dyn Typeface) -> impl Widget<Psu> {
    let label = Label::bound(mode).capacity::<3>().font(font).align(Align::Center);
    label.padding((1, 0, 0, 0)).height(9).inverted()
}

#[inline(always)]
fn status_line() -> impl Widget<Psu> {
    Row::new((
        mode_badge(&fonts::BOLD).width(26),
        Label::new("BENCH PSU").font(&fonts::CAPTION).grow_x(1),
        Icon::new(&SHIELD).visible_if(|psu: &Psu| psu.trip_enabled),
        Icon::new(&BOLT).visible_if(|psu: &Psu| psu.output),
        Icon::new(&THERMOMETER),
        Readout::new(Psu::celsius).unit("°C"),
    ))
    .spacing(3)
}

#[inline(always)]
fn volts(font: &'static dyn Typeface) -> Readout<Psu, u32> {
    Readout::new(|psu: &Psu| psu.millivolts).decimals(3).unit("V").font(font).align(Align::End)
}

#[inline(always)]
fn amps() -> Readout<Psu, u32> {
    let amps = Readout::new(|psu: &Psu| psu.milliamps).decimals(3).unit("A");
    amps.font(&fonts::NUMERALS_16).align(Align::End)
}

#[inline(always)]
fn setting(caption: &'static str, value: fn(&Psu) -> u16) -> impl Widget<Psu> {
    Column::new((
        Label::new(caption).font(&fonts::CAPTION).align(Align::End),
        Readout::new(value).decimals(3).align(Align::End).height(9),
    ))
}
