//! A handheld radio with a keypad: `cargo run --example radio`.
//!
//! Digits type the marked frequency, and Up and Down go to the other one. F1 to F3 are the soft
//! keys, and F4 is push-to-talk. In the menu, digits go to a row by its number.

use std::process::ExitCode;

use monopage::all::*;

const TALK: Key = Key::Function(4);

#[derive(Clone, Copy, PartialEq)]
enum Screen {
    Home,
    Menu,
    Spectrum,
}

pub(crate) struct Radio {
    screen: Screen,
    /// The frequency that it works on, and the one that it also listens to.
    pub(crate) kilohertz: [u32; 2],
    pub(crate) is_talking: bool,
    pub(crate) tone: u8,
    squelch: u8,
    watts: u8,
    is_wide: bool,
    shift_kilohertz: i16,
    talk_limit: u8,
    vox: u8,
    backlight: u8,
    beep: bool,
    name: heapless::String<8>,
    dbm: i16,
    spectrum: [i16; 101],
    cursor: usize,
    notice: Notice,
}

const fn frequency(label: &'static str, field: Field<Radio, u32>) -> impl Item<Radio> {
    Number::new(label, field, 136_000..=174_000).decimals(3).by_digit()
}

static MAIN_FREQUENCY: &dyn Item<Radio> = &frequency("A", field!(Radio.kilohertz[0]));
static WATCHED_FREQUENCY: &dyn Item<Radio> = &frequency("B", field!(Radio.kilohertz[1]));

static MENU: Items<Radio> = &[
    &Number::new("Squelch", field!(Radio.squelch), 0..=9).named(0, "Open").live(),
    &Choice::new("Power", field!(Radio.watts), &[(1, "1 W"), (2, "2 W"), (5, "5 W")]),
    &Picker::new("Tone", field!(Radio.tone), |_| 200, write_tone).face(&faces::LIST),
    &Toggle::new("Width", field!(Radio.is_wide)).names("Wide", "Narrow"),
    &Number::new("Shift", field!(Radio.shift_kilohertz), -5_000..=5_000)
        .decimals(3)
        .step(100)
        .snap()
        .named(0, "Off"),
    &Number::new("Timeout", field!(Radio.talk_limit), 0..=240).step(30).unit("s").named(0, "Off"),
    &Number::new("VOX", field!(Radio.vox), 0..=9).named(0, "Off"),
    &Number::new("Light", field!(Radio.backlight), 0..=100).step(10).unit("%").tight_unit().live(),
    &Toggle::new("Beep", field!(Radio.beep)),
    &TextEntry::new("Name", field!(Radio.name)).keyboard(),
    &Value::new("Battery", |_: &Radio| 79).decimals(1).unit("V"),
    &Action::new("Reset", |radio: &mut Radio| {
        *radio = Radio { notice: radio.notice, ..Radio::new() }
    })
    .confirm(),
];

/// The tones are made up: none, and then steps of 1 Hz from 67 Hz.
fn write_tone(_: &Radio, tone: usize, out: &mut monopage::TextWriter<'_>) {
    match tone {
        0 => out.push_str("Off"),
        _ => write!(out, "{} Hz", 66 + tone),
    }
}

fn home() -> impl Widget<Radio> {
    let vfo = |name, item| {
        let digits = InPlace::new(item).without_label().font(&fonts::NUMERALS_16);
        Row::new((Label::new(name).font(&fonts::BOLD).width(8), digits, Label::new("MHz")))
            .spacing(3)
    };
    let mode = Label::bound(|radio: &Radio| if radio.is_talking { "TX" } else { "RX" });
    let meter = Row::new((
        mode.font(&fonts::BOLD).padding((2, 0, 1, 0)).inverted_if(|radio: &Radio| radio.is_talking),
        LevelMeter::new(|radio: &Radio| radio.dbm).range(-127..=-50).peak_hold(1_000),
        Readout::new(|radio: &Radio| radio.dbm).characters(4).unit("dBm"),
    ));
    let frequencies = Column::new((vfo("A", MAIN_FREQUENCY), vfo("B", WATCHED_FREQUENCY)));
    Column::new((
        meter.spacing(3),
        frequencies.spacing(2).padding((2, 3, 2, 0)).grow_y(1),
        SoftKeys::new([
            SoftKey::new("Menu", |radio: &mut Radio| radio.screen = Screen::Menu),
            SoftKey::new("Scope", |radio: &mut Radio| radio.screen = Screen::Spectrum),
            SoftKey::new("A / B", |radio: &mut Radio| radio.kilohertz.reverse()),
        ]),
    ))
}

fn spectrum() -> impl Widget<Radio> {
    Plot::new("Signal", |radio: &Radio| &radio.spectrum)
        .unit("dBm")
        .range(-130..=-50)
        .x_range(14_400..=14_600)
        .x_decimals(2)
        .x_unit("MHz")
        .cursor(field!(Radio.cursor))
        .on_key(Key::Select, |radio: &mut Radio| {
            (radio.kilohertz[0], radio.screen) = (scanned(radio.cursor), Screen::Home);
            radio.notice.show("Tuned");
        })
}

fn view() -> impl Widget<Radio> {
    let menu = Menu::new(MENU).face(|_, _| &faces::SPLIT).numbered().wrap_around();
    let screens = Screens::new(|radio: &Radio| radio.screen as usize, (home(), menu, spectrum()))
        .on_key(Key::Back, |radio: &mut Radio| radio.screen = Screen::Home);
    Stack::new((screens, Toast::new(|radio: &Radio| radio.notice)))
        .while_held(TALK, field!(Radio.is_talking))
}

pub(crate) fn simulator() -> Simulator<Radio, impl Widget<Radio>> {
    let radio = Radio::new();
    Simulator::new(Ui::build(|| Ui::new(view()).theme(|_| &Theme::CRISP)), radio)
        .keypad()
        .on_tick(Radio::measure)
}

fn main() -> ExitCode {
    simulator().tour("1 4 5 5 select wait:500 hold:f4:800 f1 3 select down select back f2").run()
}

impl Radio {
    fn new() -> Self {
        Self {
            screen: Screen::Home,
            kilohertz: [144_800, 162_550],
            is_talking: false,
            tone: 22,
            squelch: 3,
            watts: 5,
            is_wide: true,
            shift_kilohertz: -600,
            talk_limit: 120,
            vox: 0,
            backlight: 80,
            beep: true,
            name: heapless::String::new(),
            dbm: -127,
            spectrum: [-127; 101],
            cursor: 40,
            notice: Notice::new(),
        }
    }

    /// Stands in for the receiver.
    fn measure(&mut self, now: u32) {
        self.dbm = if self.is_talking { -50 } else { signal(self.kilohertz[0], now) };
        for (step, level) in self.spectrum.iter_mut().enumerate() {
            *level = signal(scanned(step), now);
        }
    }
}

/// The frequency at a step of the spectrum.
fn scanned(step: usize) -> u32 {
    144_000 + 20 * step as u32
}

/// Three made-up stations above the noise.
fn signal(kilohertz: u32, now: u32) -> i16 {
    let noise = ((kilohertz / 20 + now / 200 * 101).wrapping_mul(2_654_435_761) >> 29) as i32;
    let stations = [(144_300, -98), (144_800, -71), (145_500, -84)];
    let levels = stations.map(|(at, peak)| peak - kilohertz.abs_diff(at) as i32 / 2);
    (levels.into_iter().fold(-124, i32::max) + noise) as i16
}
