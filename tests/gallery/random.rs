//! Every widget under random states, keys, time, themes and bounds, down to none.

use monopage::prelude::*;
use monopage::widgets::{AnimatedIcon, Animation, Message, Plot};
use monopage::{LowRam, bitmap};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

#[derive(Clone, Debug, Default)]
struct State {
    value: i32,
    flag: bool,
    covered: bool,
    theme: usize,
    choice: u8,
    cursor: usize,
    text: String,
    message: Message<30>,
    bars: [i32; 7],
    short: History<i32, 5>,
    long: History<i32, 90>,
    log: Log<7, 12>,
}

#[derive(Clone, Debug)]
enum Step {
    Measure(Vec<i32>),
    Write(String),
    Flip,
    Cover,
    Restart,
    Theme(usize),
    Press(Key),
    Wait(u32),
}

static THEMES: [Theme; 6] = [
    Theme::DEFAULT,
    Theme::COMPACT.with_selection(Selection::Cursor).with_inverse(true),
    Theme::DEFAULT.with_font(&fonts::LARGE).with_spacing(0).with_translation(|_| "Übersetzt"),
    Theme::DEFAULT.with_spacing(255),
    Theme::CRISP.with_motion(160),
    Theme::CRISP_COMPACT,
];

const NAMES: &[(u8, &str)] = &[(0, "A"), (1, ""), (2, "Long name"), (3, "25°C"), (4, "E")];

impl State {
    fn measure(&mut self, value: i32) {
        (self.value, self.choice) = (value, value.rem_euclid(6) as u8);
        self.bars[value.rem_euclid(7) as usize] = value;
        self.short.push(value);
        self.long.push(value);
    }

    /// Changes every sample, and leaves the histories as long as they were.
    fn restart(&mut self) {
        let (short, long) = (std::mem::take(&mut self.short), std::mem::take(&mut self.long));
        short.iter().for_each(|sample| self.short.push(!sample));
        long.iter().for_each(|sample| self.long.push(!sample));
        self.log.clear();
    }
}

fn step() -> impl Strategy<Value = Step> {
    let value =
        prop_oneof![12 => -60..160, 1 => any::<i32>(), 1 => select(&[i32::MIN, i32::MAX][..])];
    let letter = select(&['a', 'W', '1', ' ', ' ', '\n', '°', '中'][..]);
    let keys = [Key::Up, Key::Down, Key::Left, Key::Right, Key::Select, Key::Back, Key::Next];
    prop_oneof![
        8 => value.clone().prop_map(|value| Step::Measure(vec![value])),
        3 => prop::collection::vec(value, 2..100).prop_map(Step::Measure),
        4 => prop::collection::vec(letter, 0..40).prop_map(|text| Step::Write(text.into_iter().collect())),
        2 => select(vec![Step::Flip, Step::Flip, Step::Cover, Step::Restart]),
        2 => (0..THEMES.len()).prop_map(Step::Theme),
        8 => select([&keys[..], &[Key::Previous, Key::Function(1)]].concat()).prop_map(Step::Press),
        1 => (0..1_500_u32).prop_map(Step::Wait),
    ]
}

/// `build` is checked between a button, which competes for the focus, and a screen that covers it.
/// Unless it `remembers` keys or time, it must also look like a new one on the same state.
fn check<W: Widget<State>>(remembers: bool, build: fn() -> W) {
    let length = |most: u16| prop_oneof![1 => 0..4_u16, 6 => 4..most];
    let bounds = (0..9_u8, 0..9_u8, length(130), length(56));
    let config = Config {
        cases: 24,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..Config::default()
    };
    let runs = (bounds, prop::collection::vec(step(), 1..40));
    let outcome = TestRunner::new(config).run(&runs, |((x, y, width, height), steps)| {
        let start = |state| {
            let widget = build().width(width).height(height).padding((x, y, 0, 0));
            let page = Column::new((widget, Button::new("", |_: &mut State| {})));
            let root = Screens::new(|s: &State| s.covered.into(), (page,));
            // With no shadow, damage is not widened to whole words, which could hide a fault.
            let frame = LowRam::new(u32::from(width) + 10, u32::from(height) + 12);
            Simulator::new(Ui::with_frame(root, frame).theme(|s| &THEMES[s.theme]), state)
        };
        let mut screen = start(State::default());
        for step in steps {
            match step {
                Step::Measure(values) => {
                    screen.change(|s| values.into_iter().for_each(|value| s.measure(value)))
                }
                Step::Write(text) => screen.change(|s| {
                    s.log.push(&text);
                    s.message.show(&text);
                    s.text = text;
                }),
                Step::Flip => screen.change(|s| s.flag = !s.flag),
                Step::Cover => screen.change(|s| s.covered = true).change(|s| s.covered = false),
                Step::Restart => screen.change(State::restart),
                Step::Theme(theme) => screen.change(|s| s.theme = theme),
                Step::Press(key) => screen.press(key),
                Step::Wait(milliseconds) => screen.wait(milliseconds),
            };
            if !remembers {
                prop_assert_eq!(screen.picture(), start(screen.state().clone()).picture());
            }
            screen.assert_fresh();
        }
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

fn value(state: &State) -> i32 {
    state.value
}

#[test]
fn strip_charts_match_a_fresh_render() {
    check(false, || StripChart::new(|s: &State| &s.long));
    check(false, || StripChart::new(|s: &State| &s.long).range(-50..=150));
    check(false, || StripChart::new(|s: &State| &s.short).range(0..=100));
}

#[test]
fn sweeping_charts_match_a_fresh_render() {
    check(false, || StripChart::new(|s: &State| &s.long).range(-50..=150).sweep());
    check(false, || StripChart::new(|s: &State| &s.short).range(-50..=150).sweep());
    check(false, || StripChart::new(|s: &State| &s.short).sweep());
}

#[test]
fn plots_match_a_fresh_render() {
    check(false, || Plot::new("", |s: &State| &s.long));
    check(false, || {
        Plot::new("Few", |s: &State| &s.short).range(0..=100).x_range(-4..=0).x_unit("s")
    });
    check(true, || {
        Plot::new("A", |s: &State| &s.long)
            .trace("Größe", |s| &s.bars)
            .trace("", |s| &s.short)
            .trace("D", |s| &s.long)
            .decimals(1)
            .unit("V")
            .cursor(field!(State.cursor))
    });
    check(true, || {
        Plot::new("", |_: &State| &[u32::MAX])
            .trace("", |s| &s.bars)
            .decimals(255)
            .x_range(i32::MIN..=i32::MAX)
            .cursor(field!(State.cursor))
    });
}

#[test]
fn moving_widgets_match_a_fresh_render() {
    static BLINK: Animation = Animation::new(&[bitmap!["#.#"], bitmap!["#", "#"]], &[70, 300]);
    check(true, || AnimatedIcon::new(&BLINK).playing_if(|s: &State| !s.flag));
    check(true, || Label::bound(|s: &State| &s.text).align(Align::Center).scrolling());
    check(true, || Label::format(|s: &State, out| write!(out, "Level at {}", s.value)).scrolling());
}

#[test]
fn overlays_match_a_fresh_render() {
    fn behind() -> impl Widget<State> {
        Column::new([(); 4].map(|()| Readout::new(value)))
    }
    let toast = || Stack::new((behind(), Toast::bound(field!(State.message))));
    check(true, toast);
    check(true, || {
        Stack::new((behind(), Dialog::bound_confirm(field!(State.message), |s| s.flag = !s.flag)))
    });
    check(true, || {
        let brief =
            Toast::bound(field!(State.message)).duration(300).visible_if(|s: &State| !s.flag);
        Row::new((Stack::new((behind(), brief)).grow_x(1), behind()))
    });
}

#[test]
fn meters_match_a_fresh_render() {
    check(false, || BarGraph::new(|s: &State| &s.bars));
    check(false, || LevelMeter::new(value).vertical());
    check(true, || LevelMeter::new(value).range(-50..=150).center_zero().peak_hold(400));
    check(false, || Gauge::new(value));
    check(false, || SevenSegment::new(value).digits(3).decimals(1));
    check(false, || SevenSegment::new(value).digits(1));
}

#[test]
fn indicators_match_a_fresh_render() {
    check(false, || Battery::new(value).charging_if(|s| s.flag));
    check(false, || SignalBars::new(value));
    check(true, || Spinner::new(|s: &State| s.flag));
}

#[test]
fn controls_match_a_fresh_render() {
    check(true, || Checkbox::new("Flag", field!(State.flag)));
    check(true, || Button::new("Flip", |s: &mut State| s.flag = !s.flag));
    check(true, || RadioGroup::new(field!(State.choice), NAMES));
    check(true, || Slider::new("Value", field!(State.value), -50..=150).step(7));
    check(true, || Tabs::new(field!(State.choice), NAMES));
    check(false, || {
        let name = |s: &State| NAMES[usize::from(s.choice) % NAMES.len()].1;
        SoftKeys::new([
            SoftKey::new("Flip", |s: &mut State| s.flag = !s.flag),
            SoftKey::bound(name, |_| {}),
        ])
    });
}

#[test]
fn texts_match_a_fresh_render() {
    check(true, || TextView::bound(|s: &State| &s.text));
    check(true, || Console::new(|s: &State| &s.log).capacity::<4>());
    check(false, || {
        Table::new(["a", "bb"], ["x", "y"], |s: &State, row, column, out| match (row, column) {
            (1, 1) => out.push_str(&s.text),
            _ => out.number(s.bars[row * 2 + column], 0),
        })
    });
}

#[test]
fn pictures_match_a_fresh_render() {
    check(true, || QrCode::bound(|s: &State| &s.text));
    check(false, || {
        Drawing::new(value, |&value, canvas| {
            canvas.outline(monopage::Rect::new(value, 1, value, 9));
            Ok(())
        })
    });
}
