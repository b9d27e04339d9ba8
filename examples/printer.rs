//! A 3D printer on an encoder: `cargo run --example printer`.
//!
//! Turning moves, a click selects, and every level starts with a Back row.

use std::process::ExitCode;

use monopage::all::*;
use monopage::widgets::icons::{large, small};

#[derive(Clone, Copy, Default, PartialEq)]
enum Screen {
    #[default]
    Status,
    Menu,
    Plot,
}

#[derive(Default)]
pub(crate) struct Printer {
    screen: Screen,
    pub(crate) targets: [u16; 3],
    celsius: [u16; 3],
    heater: usize,
    histories: [History<u16, 100>; 2],
    /// In tenths of a millimetre.
    pub(crate) position: [i16; 3],
    jog: i16,
    pub(crate) motors_hold: bool,
    fan: u8,
    /// The rows of the folders that are open, from the root down.
    path: Vec<usize>,
    pub(crate) job: Option<&'static str>,
    percent: u8,
    seconds: u32,
    question: Option<&'static str>,
}

/// The name of each heater, and the most that it may be set to.
const HEATERS: [(&str, u16); 3] = [("Nozzle", 280), ("Bed", 110), ("Chamber", 60)];

static LAUNCHER: Items<Printer> = &[
    &List::new(
        "Print",
        |p: &Printer| p.folder().len(),
        |p, row, out| out.push_str(p.folder()[row].0),
    )
    .icons(|p, row| if p.is_folder(row) { &small::CARD } else { &small::FILE })
    .on_select(Printer::print)
    .folders(Printer::is_folder, |p, row| p.path.push(row), |p| p.path.pop())
    .title_from(|p, out| out.push_str(p.open_entry().0))
    .icon(&large::FILE)
    .enabled_if(|p| p.job.is_none()),
    &List::new("Heat", |_| HEATERS.len(), |_, row, out| out.push_str(HEATERS[row].0))
        .values(|p: &Printer, row, out| write_heat(p, row, out))
        .on_select(|p, row| p.heater = row)
        .opens(HEATER)
        .rows_as_titles()
        .icon(&large::THERMOMETER),
    &Submenu::new("Move", MOVE).on_leave(|p| p.motors_hold = false).icon(&large::ARROW_UP),
    &Action::new("Plot", |p: &mut Printer| p.screen = Screen::Plot).icon(&large::WAVE),
    &Number::new("Fan", field!(Printer.fan), 0..=255)
        .shown_as(|_, duty| u16::from(duty) * 100 / 255)
        .step(5)
        .snap()
        .unit("%")
        .live()
        .icon(&large::FAN),
    &Action::new("Stop", |p: &mut Printer| p.question = Some("Stop the print?"))
        .icon(&large::STOP)
        .visible_if(|p| p.job.is_some()),
];

static HEATER: Items<Printer> = &[
    &Number::new("Target", field!(|p: Printer| p.targets[p.heater]), 0..=280)
        .range_from(|p| 0..=HEATERS[p.heater].1)
        .step(5)
        .unit("°C")
        .named(0, "Off"),
    &Value::new("Now", |p: &Printer| p.celsius[p.heater]).unit("°C"),
    &Action::new("Cool down", |p: &mut Printer| p.targets[p.heater] = 0),
];

static MOVE: Items<Printer> = &[
    &Choice::new("Step", field!(Printer.jog), &[(1, "0.1 mm"), (10, "1 mm"), (100, "10 mm")]),
    &axis::<0>("X"),
    &axis::<1>("Y"),
    &axis::<2>("Z"),
];

/// Each detent moves the axis by exactly one step.
const fn axis<const AXIS: usize>(label: &'static str) -> impl Item<Printer> {
    let position = Field::new(
        |p: &Printer| p.position[AXIS],
        |p, tenths| (p.position[AXIS], p.motors_hold) = (tenths, true),
    );
    let number = Number::new(label, position, 0..=2_200).decimals(1).unit("mm").live();
    number.step_from(|p| p.jog).without_acceleration().enabled_if(|p| p.job.is_none())
}

fn write_heat(printer: &Printer, heater: usize, out: &mut TextWriter<'_>) {
    write!(out, "{}/{}°", printer.celsius[heater], printer.targets[heater]);
}

fn status() -> impl Widget<Printer> {
    let heater = |name, now: fn(&Printer) -> u16, target: fn(&Printer) -> u16| {
        let name = Label::new(name).font(&fonts::CAPTION);
        let target = Readout::new(target).unit("°C").font(&fonts::CAPTION);
        let now = Readout::new(now).font(&fonts::NUMERALS_24).align(Align::End);
        Column::new((Row::new((name, Spacer, target)), now)).spacing(1).grow_x(1)
    };
    let progress = Row::new((
        ProgressBar::new(|p: &Printer| p.percent),
        Readout::new(|p: &Printer| p.percent).characters(3).unit("%"),
    ));
    let message = Label::format(|p: &Printer, out| match p.job {
        Some(file) => {
            write!(out, "Printing {file}, layer {} of 240", u16::from(p.percent) * 12 / 5)
        }
        None => out.push_str("Ready. Click the knob to choose a file."),
    });
    Column::new((
        Row::new((
            heater("NOZZLE", |p| p.celsius[0], |p| p.targets[0]),
            VerticalRule,
            heater("BED", |p| p.celsius[1], |p| p.targets[1]),
        ))
        .spacing(4)
        .height(34),
        progress.spacing(3),
        Rule,
        message.capacity::<64>().scrolling(),
    ))
    .spacing(2)
    .padding(1)
    .on_key(Key::Select, |p: &mut Printer| p.screen = Screen::Menu)
}

fn plot() -> impl Widget<Printer> {
    Plot::new("Nozzle", |p: &Printer| &p.histories[0])
        .trace("Bed", |p| &p.histories[1])
        .unit("°C")
        .range(0..=250)
        .x_range(-100..=0)
        .x_unit("s")
        .on_key(Key::Select, |p: &mut Printer| p.screen = Screen::Menu)
}

fn view() -> impl Widget<Printer> {
    let menu = Menu::new(LAUNCHER)
        .title("Printer")
        .face(|_, depth| if depth == 0 { &faces::CAROUSEL } else { &faces::LIST })
        .editor(&faces::EDITOR)
        .back_row();
    let screens = Screens::new(|p: &Printer| p.screen as usize, (status(), menu, plot()))
        .on_key(Key::Back, |p: &mut Printer| p.screen = Screen::Status);
    Stack::new((screens, Dialog::confirm(field!(Printer.question), Printer::stop)))
}

pub(crate) fn simulator() -> Simulator<Printer, impl Widget<Printer>> {
    static THEME: Theme = Theme::CRISP.with_motion(160);
    let printer = Printer { celsius: [22; 3], jog: 10, ..Printer::default() };
    Simulator::new(Ui::build(|| Ui::new(view()).theme(|_| &THEME)), printer)
        .on_tick(Printer::measure)
}

fn main() -> ExitCode {
    simulator().tour("select wait:500 select wait:500 select wait:500 next select wait:9000").run()
}

/// A file, or a folder with its entries.
struct Entry(&'static str, &'static [Entry]);

static CARD: Entry = Entry(
    "Card",
    &[
        Entry("Parts", &[Entry("Gears", &[Entry("z12.gcode", &[])]), Entry("bracket.gcode", &[])]),
        Entry("Tests", &[Entry("first-layer.gcode", &[]), Entry("overhangs.gcode", &[])]),
        Entry("calibration-cube-20mm-PLA.gcode", &[]),
    ],
);

impl Printer {
    fn open_entry(&self) -> &'static Entry {
        self.path.iter().fold(&CARD, |entry, &row| &entry.1[row])
    }

    fn folder(&self) -> &'static [Entry] {
        self.open_entry().1
    }

    fn is_folder(&self, row: usize) -> bool {
        !self.folder()[row].1.is_empty()
    }

    fn print(&mut self, row: usize) {
        (self.job, self.percent) = (Some(self.folder()[row].0), 0);
        (self.targets, self.screen) = ([215, 60, 0], Screen::Status);
    }

    fn stop(&mut self) {
        (self.job, self.targets) = (None, [0; 3]);
    }

    /// Stands in for the heaters and the motion system, a second at a time.
    fn measure(&mut self, now: u32) {
        while self.seconds < now / 1_000 {
            self.seconds += 1;
            for ((celsius, target), lag) in
                self.celsius.iter_mut().zip(self.targets).zip([8, 20, 40])
            {
                let gap = i32::from(target.max(22)) - i32::from(*celsius);
                *celsius = celsius.saturating_add_signed((gap / lag + gap.signum()) as i16);
            }
            self.histories
                .iter_mut()
                .zip(self.celsius)
                .for_each(|(history, now)| history.push(now));
            self.percent += u8::from(self.job.is_some() && self.celsius[0] + 5 > self.targets[0]);
            if self.percent == 100 && self.job.is_some() {
                self.stop();
            }
        }
    }
}
