use monopage::all::*;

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

/// For 64 rows. A toast covers only the settings.
pub fn screen() -> impl Widget<Psu> {
    let load = Column::new((
        Readout::new(Psu::deciwatts).decimals(1).unit("W").height(9),
        ProgressBar::new(Psu::load_percent).height(6),
    ));
    let [set, limit] = settings();
    with_keys(Column::new((
        status_line(),
        Row::new((mode_badge(&fonts::BOLD, 11).width(27), volts(&fonts::NUMERALS_24)))
            .padding((0, 1, 0, 0)),
        Row::new((load.width(50), amps().padding((0, 0, 1, 0)))).align(Align::Start),
        Rule,
        Row::new((caption("SET"), set.unit("V"), Spacer, caption("LIMIT"), limit.unit("A")))
            .spacing(2)
            .height(12),
    )))
}

/// For 32 rows: the mode, the two measurements and their settings.
pub fn compact_screen() -> impl Widget<Psu> {
    let [set, limit] = settings().map(|setting| setting.height(9));
    with_keys(Row::new((
        mode_badge(&fonts::CAPTION, 8).width(17),
        Column::new((volts(&fonts::NUMERALS_16), amps())).width(76),
        Column::new((caption("SET"), set, caption("LIMIT"), limit)).align(Align::End).grow_x(1),
    )))
}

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

fn mode_badge(font: &'static dyn Typeface, height: u16) -> impl Widget<Psu> {
    let label = Label::bound(mode).capacity::<3>().font(font).align(Align::Center);
    label.padding((1, 1, 0, 0)).height(height).inverted()
}

fn status_line() -> impl Widget<Psu> {
    Row::new((
        caption("BENCH PSU").grow_x(1),
        Icon::new(&SHIELD).visible_if(|psu: &Psu| psu.trip_enabled),
        Icon::new(&BOLT).visible_if(|psu: &Psu| psu.output),
        Icon::new(&THERMOMETER),
        Readout::new(Psu::celsius).unit("°C"),
    ))
    .spacing(3)
}

fn volts(font: &'static dyn Typeface) -> Readout<Psu, u32> {
    Readout::new(|psu: &Psu| psu.millivolts).decimals(3).unit("V").font(font).align(Align::End)
}

fn amps() -> Readout<Psu, u32> {
    let amps = Readout::new(|psu: &Psu| psu.milliamps).decimals(3).unit("A");
    amps.font(&fonts::NUMERALS_16).align(Align::End)
}

fn settings() -> [Readout<Psu, u16>; 2] {
    [
        Readout::new(|psu: &Psu| psu.set_millivolts).decimals(3),
        Readout::new(|psu: &Psu| psu.limit_milliamps).decimals(3),
    ]
}

fn caption(text: &'static str) -> Label {
    Label::new(text).font(&fonts::CAPTION)
}
