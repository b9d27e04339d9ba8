//! The settings of a climate logger, with every kind of menu item: `cargo run --example settings`.
//!
//! Display > Face shows the same table in every face. F1 explains an item, and the service PIN is
//! 1234. After 30 seconds without a key it goes back to the readings.
//!
//! `--store FILE` keeps the settings in a flash image, and `--remote` serves them on standard input
//! and output. `--manual FILE.html` writes its operator's manual.

use heapless::String;
use monopage::all::*;
use monopage::simulator::models::Rig;
use monopage::widgets::icons::small as icon;
use monopage::widgets::settings::{Facts, Origin, Refusal, Setting};

static MAIN: Items<Logger> = &[
    &Toggle::new("Record", field!(Logger.recording))
        .icon(&icon::PLAY)
        .help("Stores a reading at each interval, until the memory is full."),
    &Submenu::new("Sampling", SAMPLING)
        .icon(&icon::WAVE)
        .help("How readings are taken and stored."),
    &Submenu::new("Alarm", ALARM)
        .icon(&icon::BELL)
        .help("When a reading counts as too warm or too cold."),
    &List::new("Records", |s: &Logger| s.records, write_record_name)
        .values(|_, record, out| write_celsius(temperature_at(record as u32), out))
        .icon(&icon::FILE)
        .help("The stored readings, from the oldest on."),
    &Submenu::new("Clock", CLOCK)
        .icon(&icon::CLOCK)
        .help("The time, the date and the daily report."),
    &Submenu::new("Network", NETWORK)
        .icon(&icon::WIRELESS)
        .help("How the logger joins your Wi-Fi network."),
    &Submenu::new("Display", DISPLAY).icon(&icon::SUN).help("The light, and the look of the menu."),
    &Submenu::new("Service", SERVICE)
        .pin(4, |_| 1234)
        .icon(&icon::LOCK)
        .help("Calibration and factory settings."),
];

static SAMPLING: Items<Logger> = &[
    &Number::new("Interval", field!(Logger.settings.interval), 1..=3_600)
        .unit("s")
        .saved("interval")
        .help("The time between two readings. Stop recording to change it.")
        .enabled_if(|s| !s.recording),
    &Choice::new("Probe", field!(Logger.settings.probe), PROBES)
        .saved("probe")
        .help("The sensor that is connected. Stop recording to change it.")
        .enabled_if(|s| !s.recording),
    &Choice::new(
        "Filter",
        field!(Logger.settings.averaged),
        &[(1, "Off"), (4, "Fast"), (16, "Slow")],
    )
    .saved("filter")
    .help("Smooths the readings. Fast averages 4 of them, and Slow 16."),
    &Toggle::new("Overwrite records when full", field!(Logger.settings.overwrite))
        .names("Yes", "No")
        .saved("overwrite")
        .help("With Yes, a new reading replaces the oldest. With No, recording stops."),
    &Action::new("Erase records", |s: &mut Logger| s.question = Some("Erase all records?"))
        .help("Empties the memory, if it holds any records. It asks first.")
        .enabled_if(|s| s.records > 0),
];

const PROBES: &[(Probe, &str)] = &[
    (Probe::Internal, "Internal"),
    (Probe::Pt100, "Pt100"),
    (Probe::Pt1000, "Pt1000"),
    (Probe::TypeK, "Type K"),
    (Probe::Ntc, "NTC 10k"),
];

static ALARM: Items<Logger> = &[
    &Toggle::new("Armed", field!(Logger.settings.alarm))
        .saved("alarm")
        .help("Turns the alarm on, and shows its limits and days."),
    &Number::new("Above", field!(Logger.settings.high), -400..=1_250)
        .step(5)
        .decimals(1)
        .unit("°C")
        .saved("alarm.above")
        .help("A warmer reading sets off the alarm.")
        .visible_if(|s| s.settings.alarm),
    &Number::new("Below", field!(Logger.settings.low), -400..=1_250)
        .step(5)
        .decimals(1)
        .unit("°C")
        .saved("alarm.below")
        .help("A colder reading sets off the alarm.")
        .visible_if(|s| s.settings.alarm),
    &Decorated::new(Weekdays { label: "Days", field: field!(Logger.settings.alarm_days) })
        .saved("alarm.days")
        .help("The days on which it is armed, from Monday. A dash is a day off.")
        .visible_if(|s: &Logger| s.settings.alarm),
];

static CLOCK: Items<Logger> = &[
    &Time::new("Time", field!(Logger.time)).help("Hour, minute and second."),
    &Date::new("Date", field!(Logger.date)).help("Year, month and day."),
    &Time::new("Daily report", field!(Logger.settings.report_at))
        .without_seconds()
        .saved("report")
        .help("When the day's summary is sent."),
];

static NETWORK: Items<Logger> = &[
    &TextEntry::new("Name", field!(Logger.settings.name))
        .saved("name")
        .help("It stands above the reading, and names the logger on the network."),
    &TextEntry::long("Wi-Fi key", field!(Logger.settings.wifi_key), field!(Logger.draft))
        .alphabet(ASCII)
        .masked()
        .keyboard()
        .saved("wifi-key")
        .help("The password of your network. It is never shown."),
    &Toggle::new("DHCP", field!(Logger.settings.dhcp))
        .saved("dhcp")
        .help("Takes an address from the router. Turn it off to enter your own."),
    &Ipv4::new("IP", field!(Logger.settings.address))
        .saved("ip")
        .help("The logger's address while DHCP is off.")
        .visible_if(|s| !s.settings.dhcp),
    &Ipv4::new("Mask", field!(Logger.settings.mask))
        .saved("mask")
        .help("The subnet mask while DHCP is off.")
        .visible_if(|s| !s.settings.dhcp),
];

static DISPLAY: Items<Logger> = &[
    &Number::new("Backlight", field!(Logger.settings.backlight), 0..=100)
        .step(10)
        .unit("%")
        .named(0, "Off")
        .live()
        .saved("backlight")
        .help("The light goes out after 30 seconds without a key.")
        .face(&faces::EDITOR),
    &Choice::new(
        "Selection",
        field!(Logger.settings.selection),
        &[(Selection::Rounded, "Bar"), (Selection::Cursor, "Arrow")],
    )
    .live()
    .saved("selection")
    .help("How the selected row is marked."),
    &Choice::new("Face", field!(Logger.settings.face), FACE_NAMES)
        .live()
        .saved("face")
        .help("How the menu is laid out."),
];

const FACE_NAMES: &[(usize, &str)] =
    &[(0, "List"), (1, "Pages"), (2, "Split"), (3, "Carousel"), (4, "Grid")];
static FACES: [&dyn Face; 5] =
    [&faces::LIST, &faces::PAGES, &faces::SPLIT, &faces::CAROUSEL, &faces::GRID];

static SERVICE: Items<Logger> = &[
    &Heading::new("Calibration"),
    &Value::new("Reading", Logger::temperature)
        .decimals(1)
        .unit("°C")
        .help("The temperature with the offset and the gain applied."),
    &Number::new("Offset", field!(Logger.settings.offset), -99..=99)
        .decimals(1)
        .unit("°C")
        .live()
        .saved("offset")
        .help("It is added to each reading, after the gain."),
    &Number::new("Gain", field!(Logger.settings.gain), 0.9..=1.1)
        .decimals(3)
        .by_digit()
        .saved("gain")
        .help("Each reading is multiplied by it."),
    &Heading::new("Device"),
    &Value::format("Firmware", |_, out| out.push_str(env!("CARGO_PKG_VERSION"))),
    &Action::new("Defaults", |s: &mut Logger| s.settings = Settings::default())
        .confirm()
        .help("Puts every setting back. The records stay."),
];

const INITIALS: &str = "MTWTFSS";

/// An item of our own: a bit for each day, from Monday.
struct Weekdays {
    label: &'static str,
    field: Field<Logger, u8>,
}

impl Item<Logger> for Weekdays {
    fn label(&self) -> &'static str {
        self.label
    }

    fn revision(&self, logger: &Logger) -> Option<u32> {
        Some(self.field.get(logger).into())
    }

    fn write_value(&self, logger: &Logger, _: usize, out: &mut ValueWriter<'_>) {
        let days = out.edit().map_or(self.field.get(logger).into(), Edit::value);
        for (day, initial) in (0..).zip(INITIALS.chars()) {
            let shown = if days >> day & 1 == 1 { initial } else { '-' };
            if out.edit().is_some_and(|edit| edit.cursor() == day) {
                out.mark(|out| out.push(shown));
            } else {
                out.push(shown);
            }
        }
    }

    fn select(&self, logger: &mut Logger, edit: &mut Edit, _: &mut Context) -> Reaction {
        edit.begin(self.field.get(logger).into())
    }

    fn edit(&self, key: Key, logger: &mut Logger, edit: &mut Edit, cx: &mut Context) -> Reaction {
        let Some(key) = edit.move_cursor(key, 7) else { return Reaction::Edit };
        if key.value_step() != 0 {
            edit.set_value(edit.value() ^ 1 << edit.cursor());
        }
        edit.conclude(key, cx, |days| self.field.set(logger, days as u8))
    }
}

/// Its value as text, for the store and the remote: "MTWTF--" is Monday to Friday.
impl Setting<Logger> for Weekdays {
    fn get(&self, logger: &Logger, out: &mut TextWriter<'_>) {
        let days = self.field.get(logger);
        (0..)
            .zip(INITIALS.chars())
            .for_each(|(day, initial)| out.push(if days >> day & 1 == 1 { initial } else { '-' }));
    }

    fn set(&self, logger: &mut Logger, text: &str, _: Origin<'_>) -> Result<bool, Refusal> {
        let fits =
            |(given, initial): (char, char)| given == '-' || given.eq_ignore_ascii_case(&initial);
        let is_week = text.len() == INITIALS.len() && text.chars().zip(INITIALS.chars()).all(fits);
        if !is_week {
            return Err(Refusal::Malformed);
        }
        let days = text.chars().rfold(0, |days, given| days << 1 | u8::from(given != '-'));
        let differs = days != self.field.get(logger);
        if differs {
            self.field.set(logger, days);
        }
        Ok(differs)
    }

    fn describe(&self, _: &Logger, facts: &mut Facts<'_>) {
        facts.add("type", "weekdays");
    }
}

#[derive(Default)]
pub(crate) struct Logger {
    settings: Settings,
    /// The settings as of the last commit, to tell whether one changed any.
    saved: Settings,
    recording: bool,
    records: usize,
    time: (u8, u8, u8),
    date: (u16, u8, u8),
    uptime: u32,
    at_home: bool,
    dimmed: bool,
    question: Option<&'static str>,
    /// The Wi-Fi key while it is being typed.
    draft: String<63>,
    notice: Notice,
}

/// Temperatures are in tenths of a degree.
#[derive(Clone, PartialEq)]
struct Settings {
    interval: u16,
    probe: Probe,
    averaged: u8,
    overwrite: bool,
    alarm: bool,
    high: i16,
    low: i16,
    alarm_days: u8,
    report_at: (u8, u8, u8),
    name: String<16>,
    wifi_key: String<63>,
    dhcp: bool,
    address: [u8; 4],
    mask: [u8; 4],
    backlight: u8,
    selection: Selection,
    face: usize,
    offset: i8,
    gain: f32,
}

#[derive(Clone, Copy, PartialEq)]
enum Probe {
    Internal,
    Pt100,
    Pt1000,
    TypeK,
    Ntc,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            interval: 10,
            probe: Probe::Pt100,
            averaged: 4,
            overwrite: true,
            alarm: true,
            high: 80,
            low: -5,
            alarm_days: 0b001_1111,
            report_at: (6, 30, 0),
            name: String::try_from("Cellar").unwrap_or_default(),
            wifi_key: String::new(),
            dhcp: false,
            address: [192, 168, 1, 40],
            mask: [255, 255, 255, 0],
            backlight: 80,
            selection: Selection::Rounded,
            face: 0,
            offset: 0,
            gain: 1.0,
        }
    }
}

impl Logger {
    fn temperature(&self) -> i32 {
        let scaled = temperature_at(self.uptime) as f32 * self.settings.gain;
        scaled as i32 + i32::from(self.settings.offset)
    }

    /// Stands in for the clock chip and the recorder.
    fn tick(&mut self, now: u32) {
        while self.uptime < now / 1_000 {
            self.uptime += 1;
            let (hour, minute, second) = &mut self.time;
            for (part, count) in [(second, 60), (minute, 60), (hour, 24)] {
                *part = (*part + 1) % count;
                if *part != 0 {
                    break;
                }
            }
            let is_due = self.uptime.is_multiple_of(self.settings.interval.into());
            self.records += usize::from(self.recording && is_due);
        }
    }

    fn handle(&mut self, event: Event) {
        match event {
            Event::Committed if self.settings != self.saved => {
                self.saved = self.settings.clone();
                self.notice.show("Saved");
            }
            Event::Unhandled(Key::Back | Key::Left) => self.at_home = true,
            Event::Unhandled(Key::Select) => self.at_home = false,
            Event::Idle => (self.at_home, self.dimmed, self.question) = (true, true, None),
            Event::Woke => self.dimmed = false,
            _ => {}
        }
    }

    fn erase_records(&mut self) {
        self.records = 0;
        self.notice.show("Records erased");
    }

    fn theme(&self) -> &'static Theme {
        static ARROW: Theme = Theme::CRISP.with_selection(Selection::Cursor);
        if self.settings.selection == Selection::Cursor { &ARROW } else { &Theme::CRISP }
    }

    fn set_backlight(&self, panel: &mut Rig) {
        let percent = if self.dimmed { 0 } else { u32::from(self.settings.backlight) };
        panel.set_backlight((percent * 255 / 100) as u8);
    }
}

/// A made-up measurement that drifts between 4.0 and 5.2 degrees.
fn temperature_at(sample: u32) -> i32 {
    40 + (sample % 24).abs_diff(12) as i32
}

fn write_record_name(_: &Logger, record: usize, out: &mut TextWriter<'_>) {
    out.push('#');
    out.padded_number(record as u32 + 1, 0, 5);
}

fn write_celsius(tenths: i32, out: &mut TextWriter<'_>) {
    out.number(tenths, 1);
    out.push_str(" °C");
}

fn readings() -> impl Widget<Logger> {
    Column::new((
        Row::new((
            Label::format(|s: &Logger, out| out.push_str(&s.settings.name)),
            Spacer,
            Label::new("REC").visible_if(|s: &Logger| s.recording),
        ))
        .padding(1),
        Rule,
        Spacer,
        Readout::new(Logger::temperature)
            .decimals(1)
            .unit("°C")
            .font(&fonts::NUMERALS_24)
            .align(Align::Center),
        Spacer,
        Label::new("Select: settings").align(Align::Center),
    ))
}

fn view() -> impl Widget<Logger> {
    let menu = Menu::new(MAIN).title("Settings").face(|s, _| FACES[s.settings.face]);
    let screens = (menu.help_on(Key::Function(1)), readings());
    Stack::new((
        Screens::new(|s: &Logger| s.at_home.into(), screens),
        Toast::new(|s: &Logger| s.notice).duration(1_000),
        Dialog::confirm(field!(Logger.question), Logger::erase_records),
    ))
}

pub(crate) fn simulator() -> Simulator<Logger, impl Widget<Logger>> {
    let ui = Ui::build(|| Ui::new(view()).theme(Logger::theme).idle_after(30_000));
    let logger =
        Logger { records: 70_000, time: (9, 41, 0), date: (2028, 2, 29), ..Logger::default() };
    Simulator::new(ui, logger).on_tick(Logger::tick).on_event(Logger::handle)
}

fn main() -> std::process::ExitCode {
    simulator()
        .on_panel(Logger::set_backlight)
        .tour("down down select down select up up select wait:1500")
        .run_with_settings(MAIN)
}
