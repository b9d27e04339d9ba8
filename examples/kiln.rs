//! A kiln controller that one encoder operates: `cargo run --example kiln -- --store kiln.bin`.
//!
//! Its firing schedule is a list of records. A minute of a firing takes a tenth of a second here.
//! `--manual FILE.html` writes its operator's manual.

use monopage::all::*;
use monopage::heapless::Vec;

/// The kiln goes to `target` at `rate` degrees an hour, and stays there for `hold` minutes.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Segment {
    pub rate: i32,
    pub target: i32,
    pub hold: i32,
}

impl Default for Segment {
    fn default() -> Self {
        Self { rate: 100, target: 100, hold: 0 }
    }
}

/// Temperatures are kept in °C, and only shown in °F.
#[derive(Clone, Copy, Default)]
pub(crate) struct Settings {
    pub fahrenheit: bool,
    pub highest: i32,
    pub offset: i32,
    pub is_set_up: bool,
}

const HOME: usize = 0;
const SCHEDULE_SCREEN: usize = 1;
const SETTINGS_SCREEN: usize = 2;

#[derive(Default)]
pub(crate) struct Kiln {
    pub segments: Vec<Segment, 8>,
    pub settings: Settings,
    screen: usize,
    is_choosing: bool,
    wizard_step: usize,
    is_calibrating: bool,
    /// What the user reads off a thermometer in a calibration.
    reference: i32,
    /// The index of the segment that is being fired, and the minutes of its hold so far.
    firing: Option<(usize, i32)>,
    /// In 60ths of a degree, so that a rate is a whole step each minute.
    goal: i32,
    sensor: i32,
    minutes: u32,
    goals: History<i16, 81>,
    actuals: History<i16, 81>,
}

impl Settings {
    fn degrees(&self, celsius: i32) -> i32 {
        if self.fahrenheit { celsius * 9 / 5 + 32 } else { celsius }
    }

    fn unit(&self) -> &'static str {
        if self.fahrenheit { "°F" } else { "°C" }
    }
}

/// The fields of a segment see the settings too, for the unit and the limit.
type Fields = (Segment, Settings);

static SEGMENT: Items<Fields> = &[
    &Number::new("Rate", field!(Fields.0.rate), 10..=999)
        .shown_as(|(_, settings), rate| settings.degrees(rate) - settings.degrees(0))
        .unit("°/h")
        .tight_unit()
        .saved("rate")
        .help("How fast the kiln heats or cools, in degrees an hour."),
    &Number::new("Target", field!(Fields.0.target), 20..=1_320)
        .range_from(|(_, settings)| 20..=settings.highest)
        .shown_as(|(_, settings), celsius| settings.degrees(celsius))
        .unit_from(|(_, settings)| settings.unit())
        .tight_unit()
        .saved("target")
        .help("The temperature to reach, up to what the kiln is rated for."),
    &Number::new("Hold", field!(Fields.0.hold), 0..=999)
        .unit("min")
        .tight_unit()
        .saved("hold")
        .help("How long the kiln stays at the target."),
];

static SCHEDULE: &dyn Item<Kiln> =
    &Records::sharing("Segment", list!(Kiln.segments), SEGMENT, |kiln| kiln.settings)
        .adding()
        .duplicating()
        .deleting()
        .moving()
        .saved("segment")
        .title_from(|_, out| out.push_str("Schedule"))
        .help("A firing goes through these segments, from the first to the last.");

static UNIT: &dyn Item<Kiln> =
    &Choice::new("Unit", field!(Kiln.settings.fahrenheit), &[(false, "°C"), (true, "°F")])
        .saved("unit")
        .help("The unit in which temperatures are shown.");

const LIMIT: Field<Kiln, i32> = Field::new(|kiln| kiln.settings.highest, Kiln::limit);
static HIGHEST: &dyn Item<Kiln> = &Number::new("Rated for", LIMIT, 600..=1_320)
    .shown_as(|kiln, celsius| kiln.settings.degrees(celsius))
    .unit_from(|kiln| kiln.settings.unit())
    .step(10)
    .saved("highest")
    .help("The limit on the kiln's plate. No segment goes above it.");

static REFERENCE: &dyn Item<Kiln> = &Number::new("It reads", field!(Kiln.reference), -99..=1_420)
    .range_from(|kiln| kiln.sensor - 50..=kiln.sensor + 50)
    .shown_as(|kiln, celsius| kiln.settings.degrees(celsius))
    .unit_from(|kiln| kiln.settings.unit())
    .help("In a calibration, what the thermometer beside the sensor shows.");

static SETTINGS: Items<Kiln> = &[
    UNIT,
    HIGHEST,
    &Number::new("Offset", field!(Kiln.settings.offset), -50..=50)
        .unit("°C")
        .saved("offset")
        .help("It is added to what the sensor reads."),
    &Action::new("Calibrate", |k: &mut Kiln| (k.reference, k.is_calibrating) = (k.actual(), true))
        .help("Works out the offset from a thermometer of your own."),
];

static COMMANDS: Items<Kiln> = &[
    &Action::new("Start", |kiln: &mut Kiln| kiln.firing = Some((0, 0)))
        .help("Fires the schedule. Press the knob on the home screen to get here.")
        .visible_if(|kiln| kiln.firing.is_none()),
    &Action::new("Stop", |kiln: &mut Kiln| kiln.firing = None)
        .confirm()
        .help("Ends the firing, and lets the kiln cool.")
        .visible_if(|kiln| kiln.firing.is_some()),
    &Action::new("Schedule", |kiln: &mut Kiln| kiln.screen = SCHEDULE_SCREEN)
        .help("Opens the schedule."),
    &Action::new("Settings", |kiln: &mut Kiln| kiln.screen = SETTINGS_SCREEN)
        .help("Opens the settings."),
];

pub(crate) static SAVED: Items<Kiln> = &[
    SCHEDULE,
    &Submenu::new("Settings", SETTINGS),
    &Toggle::new("Set up", field!(Kiln.settings.is_set_up)).saved("set-up").visible_if(|_| false),
];

fn home() -> impl Widget<Kiln> {
    let stage = Label::format(|kiln: &Kiln, out| match kiln.firing {
        Some((index, _)) if index < kiln.segments.len() => write!(out, "Segment {}", index + 1),
        _ => out.push_str("Off"),
    });
    let actual = Readout::new(|kiln: &Kiln| kiln.settings.degrees(kiln.actual()));
    let actual = actual.unit_from(|kiln| kiln.settings.unit());
    let plot = Plot::new("Actual", |kiln: &Kiln| &kiln.actuals)
        .trace("Goal", |kiln: &Kiln| &kiln.goals)
        .shown_as(|kiln, celsius| kiln.settings.degrees(celsius))
        .unit_from(|kiln| kiln.settings.unit())
        .range_from(|kiln| 0..=if kiln.settings.fahrenheit { 2_500 } else { 1_500 })
        .x_range(-8..=0)
        .x_unit("h");
    Column::new((Row::new((stage, Spacer, actual)), plot))
        .on_key(Key::Select, |kiln: &mut Kiln| kiln.is_choosing = true)
}

/// A screen that asks for one value.
fn step<S>(task: &'static str, value: &'static dyn Item<S>, end: impl Widget<S>) -> impl Widget<S> {
    let task = Paragraph::new(task).padding(2);
    Column::new((task, Spacer, InPlace::new(value), end)).spacing(2).afresh()
}

fn wizard() -> impl Widget<Kiln> {
    let next = Button::new("Next", |kiln: &mut Kiln| kiln.wizard_step = 1);
    let done = Button::new("Done", |kiln: &mut Kiln| kiln.settings.is_set_up = true);
    let unit = step("Welcome. Which unit do you fire in?", UNIT, next);
    let limit = step("How hot may the kiln get? See its plate.", HIGHEST, done);
    Screens::new(|kiln: &Kiln| kiln.wizard_step, (unit, limit))
}

/// Only "Save" writes a setting, so cancelling has nothing to undo.
fn calibration() -> impl Widget<Kiln> {
    let cancel = |kiln: &mut Kiln| kiln.is_calibrating = false;
    let save = Button::new("Save", |kiln: &mut Kiln| {
        kiln.settings.offset = (kiln.reference - kiln.sensor).clamp(-50, 50);
        kiln.is_calibrating = false;
    });
    let buttons = Row::new((save, Button::new("Cancel", cancel))).spacing(2);
    step("Put a thermometer beside the sensor.", REFERENCE, buttons).on_key(Key::Back, cancel)
}

fn view() -> impl Widget<Kiln> {
    let schedule = Menu::inside(SCHEDULE).capacity::<6, 31>().title("").back_row();
    let settings = Menu::new(SETTINGS).capacity::<6, 31>().title("Settings").back_row();
    let settings = settings.covered_if(|kiln: &Kiln| kiln.is_calibrating, calibration());
    let screens =
        Screens::new(|kiln: &Kiln| kiln.screen, (home(), schedule.afresh(), settings.afresh()))
            .on_key(Key::Back, |kiln: &mut Kiln| kiln.screen = HOME);
    Stack::new((screens, Popup::new(field!(Kiln.is_choosing), COMMANDS).back_row()))
        .covered_if(|kiln: &Kiln| !kiln.settings.is_set_up, wizard())
}

pub(crate) fn simulator() -> Simulator<Kiln, impl Widget<Kiln>> {
    let bisque = [(80, 120, 60), (150, 600, 0), (200, 1_000, 15)];
    let segments = bisque.map(|(rate, target, hold)| Segment { rate, target, hold }).into();
    let settings = Settings { highest: 1_320, ..Settings::default() };
    let kiln = Kiln { segments, settings, sensor: 20, ..Kiln::default() };
    Simulator::new(Ui::build(|| Ui::new(view()).theme(|_| &Theme::CRISP)), kiln).on_tick(Kiln::tick)
}

fn main() -> std::process::ExitCode {
    simulator().tour("next select next select select select wait:42000").run_with_settings(SAVED)
}

impl Kiln {
    /// A target above the limit would be refused at the next power-up.
    fn limit(&mut self, highest: i32) {
        self.settings.highest = highest;
        self.segments.iter_mut().for_each(|segment| segment.target = segment.target.min(highest));
    }

    fn actual(&self) -> i32 {
        self.sensor + self.settings.offset
    }

    /// Stands in for the controller and the kiln, a minute at a time.
    fn tick(&mut self, now: u32) {
        while self.minutes < now / 100 {
            self.minutes += 1;
            self.firing = self.firing.and_then(|(index, held)| self.fire(index, held));
            let (mut goal, mut lag) = (self.goal / 60, 15);
            if self.firing.is_none() {
                (self.goal, goal, lag) = (60 * self.actual(), 20 + self.settings.offset, 200);
            }
            self.sensor += (goal - self.actual()) / lag + (goal - self.actual()).signum();
            if self.minutes.is_multiple_of(6) {
                self.goals.push(goal as i16);
                self.actuals.push(self.actual() as i16);
            }
        }
    }

    /// Moves the goal on by a minute. The user may have deleted the segment meanwhile.
    fn fire(&mut self, index: usize, held: i32) -> Option<(usize, i32)> {
        let &Segment { rate, target, hold } = self.segments.get(index)?;
        let gap = 60 * target - self.goal;
        self.goal += gap.clamp(-rate, rate);
        let held = if gap == 0 { held + 1 } else { 0 };
        Some(if held > hold { (index + 1, 0) } else { (index, held) })
    }
}
