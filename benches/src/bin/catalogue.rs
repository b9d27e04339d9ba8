//! Every face, with and without motion, on a table of every kind of item, and then every other widget
//! but `Paragraph` and `QrCode`. The image has to link no panic.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::Point;
use heapless::String;
use monopage::prelude::*;
use monopage::widgets::icons::small as icon;
use monopage::widgets::menu::{Face, InPlace, Item, Picker, faces};
use monopage::widgets::{AnimatedIcon, Animation, Message, Plot};
use monopage::{Ink, TextWriter, bitmap};
use scenes::{board, tour};

#[derive(Default)]
struct State {
    face: usize,
    motion: bool,
    screen: usize,
    flag: bool,
    level: u8,
    choice: u8,
    hertz: u32,
    count: i64,
    gain: f32,
    date: (u16, u8, u8),
    time: (u8, u8, u8),
    address: [u8; 4],
    name: String<16>,
    samples: History<i16, 64>,
    bars: [u8; 8],
    log: Log<4>,
    notice: Notice,
    message: Message,
    question: Option<&'static str>,
}

const CHOICES: &[(u8, &str)] = &[(0, "Auto"), (1, "Manual")];

fn write_index(_: &State, index: usize, out: &mut TextWriter<'_>) {
    out.number(index, 0);
}

static LEVEL: &dyn Item<State> = &Number::new("Level", field!(State.level), 0..=100).live();

static ITEMS: Items<State> = &[
    &Toggle::new("Output", field!(State.flag)).icon(&icon::POWER).help("Switches it on."),
    &Choice::new("Mode", field!(State.choice), CHOICES).icon(&icon::GEAR),
    &Number::new("Backlight", field!(State.level), 0..=100)
        .unit("%")
        .named(0, "Off")
        .icon(&icon::SUN),
    &Number::new("Frequency", field!(State.hertz), 1..=50_000).unit("Hz").si().one_two_five(),
    &Submenu::new("More", MORE).icon(&icon::INFO),
    &Value::new("Supply", |s: &State| s.hertz).decimals(3).unit("V"),
    &Action::new("Reset", |s: &mut State| s.level = 0).confirm().enabled_if(|s| s.flag),
    &Submenu::new("Service", MORE).pin(4, |_| 1234).icon(&icon::LOCK),
];

static MORE: Items<State> = &[
    &Heading::new("More"),
    &Number::new("Count", field!(State.count), 0..=i64::MAX).wrap_around().snap(),
    &Number::new("Gain", field!(State.gain), 0.9..=1.1).decimals(3).by_digit(),
    &Number::new("Duty", field!(State.level), 0..=255)
        .shown_as(|_, duty| (u32::from(duty) * 100) >> 8)
        .range_from(|s| 0..=s.choice),
    &Choice::new("Mode", field!(State.choice), CHOICES).popup(),
    &Picker::new("Tone", field!(State.level), |_| 200, write_index),
    &Date::new("Date", field!(State.date)),
    &Time::new("Time", field!(State.time)),
    &Ipv4::new("IP", field!(State.address)),
    &TextEntry::new("Name", field!(State.name)).masked(),
    &TextEntry::new("Name", field!(State.name)).keyboard(),
    &List::new("Records", |s: &State| s.level.into(), write_index).values(write_index),
    &List::new("Files", |_| 9, write_index).folders(|_, index| index < 2, |_, _| {}, |_| None),
];

static FACES: [(&str, &dyn Face); 5] = [
    ("list", &faces::LIST),
    ("pages", &faces::PAGES),
    ("split", &faces::SPLIT),
    ("carousel", &faces::CAROUSEL),
    ("grid", &faces::GRID),
];

fn face(state: &State, _: usize) -> &'static dyn Face {
    FACES.get(state.face).map_or(&faces::LIST, |(_, face)| *face)
}

fn theme(state: &State) -> &'static Theme {
    static MOVING: Theme = Theme::CRISP.with_motion(160);
    if state.motion { &MOVING } else { &Theme::CRISP }
}

fn readings() -> impl Widget<State> {
    let level = |s: &State| s.level;
    let shapes = Drawing::new(level, |&level, canvas| {
        let (at, size) = (Point::new(level.into(), 8), black_box(level.into()));
        canvas.arc(at, size, 0..=size, Ink::On);
        canvas.outline_circle(at, size, Ink::Invert);
        canvas.fill_triangle([at, Point::new(size, 0), Point::zero()], Ink::On);
        Ok(())
    });
    static DOTS: ImageRaw<'_, BinaryColor> = ImageRaw::new(&[0x55], 8);
    static BLINK: Animation = Animation::new(&[bitmap!["#"], bitmap!["."]], &[200]);
    Column::new((
        Row::new((
            Battery::new(level).charging_if(|s| s.flag),
            SignalBars::new(level),
            Spinner::new(|s: &State| s.flag),
            Icon::new(&icon::BELL).blink_if(|s: &State| s.flag),
            AnimatedIcon::new(&BLINK).visible_if(|s: &State| s.flag),
            VerticalRule,
            Label::bound(|s: &State| s.name.as_str()).scrolling(),
            Readout::new(|s: &State| s.count).si(3).characters(5).inverted_if(|s: &State| s.flag),
        )),
        Rule,
        Row::new((Gauge::new(level), LevelMeter::new(level).peak_hold(500), shapes)),
        Row::new((SevenSegment::new(level), ProgressBar::new(level), Spacer)).border(),
        Row::new((StripChart::new(|s: &State| &s.samples), BarGraph::new(|s: &State| &s.bars))),
        Graphic::new(Image::new(&DOTS, Point::zero())).placed(Align::End, Align::End),
    ))
}

fn controls() -> impl Widget<State> {
    Column::new((
        Tabs::new(field!(State.choice), CHOICES),
        RadioGroup::new(field!(State.choice), CHOICES),
        Checkbox::new("Output", field!(State.flag)),
        Slider::new("Level", field!(State.level), 0..=100).enabled_if(|s: &State| s.flag),
        InPlace::new(LEVEL),
        Button::new("Ask", |s: &mut State| s.message.show("Sure?")),
        SoftKeys::new([SoftKey::new("Say", |s: &mut State| s.notice.show("Said"))]),
    ))
    .while_held(Key::Function(2), field!(State.flag))
}

fn others() -> impl Widget<State> {
    let texts = Column::new((
        Table::new(["In"], ["V"], |s: &State, _, _, out| out.number(s.level, 1)),
        TextView::bound(|s: &State| s.name.as_str()),
        Console::new(|s: &State| &s.log),
    ));
    let plot = Plot::new("In", |s: &State| &s.samples).trace("Bars", |s| &s.bars);
    let screens = (readings(), controls(), texts, plot.cursor(field!(State.face)));
    Stack::new((
        Screens::new(|s: &State| s.screen, screens).drifting((1, 1), 60_000),
        Toast::new(|s: &State| s.notice),
        Dialog::message(field!(State.question)),
        Dialog::bound_confirm(field!(State.message), |s| s.log.push("Yes")),
    ))
}

fn show_menu(name: &str, state: State, mut menu: impl Widget<State>) {
    board::name_part(name);
    board::name_part(if state.motion { " in motion" } else { "" });
    tour::show(&mut menu, theme, &mut black_box(state), |_, _| {});
}

scenes::entry!({
    let menu = || Menu::new(ITEMS).title("Settings").face(face);
    for motion in [false, true] {
        for (face, (name, _)) in FACES.iter().enumerate() {
            show_menu(name, State { face, motion, ..State::default() }, menu());
        }
    }
    let menu = menu().editor(&faces::EDITOR).numbered().adjust_sideways().back_row();
    show_menu("editor", State::default(), menu.help_after(5_000));
    board::name_part("other widgets");
    tour::show(&mut others(), theme, &mut black_box(State::default()), |state, step| {
        (state.screen, state.level) = (step as usize >> 2 & 3, step as u8);
        state.samples.push(step as i16);
    });
    board::halt()
});
