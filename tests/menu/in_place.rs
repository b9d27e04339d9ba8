//! Items as widgets.

use crate::*;

#[derive(Default)]
struct Radio {
    kilohertz: u32,
    tone: u8,
    is_locked: bool,
}

static FREQUENCY: &dyn Item<Radio> =
    &Number::new("VFO", field!(Radio.kilohertz), 136_000..=174_000)
        .decimals(3)
        .by_digit()
        .visible_if(|radio| !radio.is_locked);
static SIGNAL: Value<Radio> = Value::new("Signal", |_| 9);
static TONE: Picker<Radio, u8> =
    Picker::new("Tone", field!(Radio.tone), |_| 3, |_, tone, out| out.number(tone, 0));

fn home() -> Simulator<Radio, impl Widget<Radio>> {
    let frequency = InPlace::new(FREQUENCY).without_label().font(&fonts::LARGE);
    let column = Column::new((frequency, InPlace::new(&SIGNAL), InPlace::new(&TONE)));
    Simulator::new(Ui::new(column), Radio { kilohertz: 146_000, ..Radio::default() })
}

#[test]
fn a_digit_starts_to_type_at_once() {
    let mut screen = home();
    screen.assert_text(&["146.000", "Signal 9", "Tone 0"]).keys("1 4 5 5 select").assert_fresh();
    assert_eq!((screen.state().kilohertz, commits(&mut screen)), (145_500, 1));
}

#[test]
fn the_focus_passes_a_reading_and_stays_during_an_edit() {
    let mut screen = home();
    screen.keys("select right down").assert_selected("136.000").keys("back down");
    screen.assert_selected("Tone 0").keys("select up").assert_selected("0 *").keys("down select");
    screen.assert_selected("Tone 1").keys("up").assert_selected("146.000").assert_fresh();
}

#[test]
fn a_hidden_item_takes_no_room_and_no_keys() {
    let mut screen = home();
    screen.keys("select up").change(|radio| radio.is_locked = true).assert_fresh();
    screen.assert_text(&["Signal 9", "Tone 0"]).assert_selected("Tone 0");
    screen.change(|radio| radio.is_locked = false).assert_shows("146.000").assert_fresh();
}

#[test]
fn an_encoder_adjusts_a_set_point_at_once_and_select_is_left_over() {
    static TARGET: Number<u8, u8> = Number::new("Tip", whole(), 0..=25).step(10);
    let mut screen = Simulator::new(Ui::new(InPlace::new(&TARGET).adjust_at_once()), 10);
    screen.keys("next next next down select").assert_selected("Tip 15");
    let events = screen.take_events();
    assert_eq!(
        events,
        [Event::Committed, Event::Committed, Event::Committed, Event::Unhandled(Key::Select)]
    );
}

#[test]
fn a_soft_key_ends_an_edit_before_it_changes_the_channel() {
    type Channels = ([u8; 2], usize);
    const LEVEL: Number<Channels, u8> = Number::new("V", field!(|s: Channels| s.0[s.1]), 0..=20);
    static ITEMS: [Number<Channels, u8>; 2] = [LEVEL, LEVEL.live()];
    for (item, levels) in ITEMS.iter().zip([[3, 5], [5, 5]]) {
        let keys = SoftKeys::new([SoftKey::new("CH", |s: &mut Channels| s.1 ^= 1)]);
        let mut screen =
            Simulator::new(Ui::new(Column::new((InPlace::new(item), keys))), ([3, 5], 0));
        assert_eq!(screen.keys("select up up f1 back").state().0, levels);
    }
}

#[test]
fn a_number_that_outgrows_its_font_is_shown_whole_in_the_theme_s() {
    static HERTZ: Number<u32, u32> = Number::new("", whole(), 0..=u32::MAX).unit("Hz");
    let mut screen =
        Simulator::new(Ui::new(Column::new((InPlace::new(&HERTZ).font(&fonts::LARGE),))), 1);
    screen.change(|hertz| *hertz = u32::MAX).assert_text(&["4294967295 Hz"]).assert_fresh();
}

#[test]
fn a_keyboard_is_shown_in_place_and_a_number_by_digit_waits_for_select() {
    static NAME: &dyn Item<heapless::String<4>> = &TextEntry::new("Name", whole()).keyboard();
    let mut screen =
        Simulator::new(Ui::new(Column::new((InPlace::new(NAME),))), heapless::String::new());
    screen
        .keys("select next")
        .assert_selected("B")
        .keys("back")
        .assert_selected("Name")
        .assert_fresh();

    let ui = Ui::new(InPlace::new(FREQUENCY).adjust_at_once());
    let mut screen = Simulator::new(ui, Radio { kilohertz: 146_000, ..Radio::default() });
    assert_eq!(screen.keys("select right next select").state().kilohertz, 156_000);
}

#[test]
fn a_key_that_is_held_on_its_way_in_changes_nothing() {
    type Oven = (bool, u8);
    static HEAT: &dyn Item<Oven> = &Number::new("Heat", field!(|s: Oven| s.1), 0..=99);
    let fan = || Checkbox::new("Fan", field!(|s: Oven| s.0));
    let column = Column::new((fan(), InPlace::new(HEAT).adjust_at_once()));
    let mut screen = Simulator::new(Ui::new(column), (false, 50));
    assert_eq!(screen.keys("hold:down:1000").assert_selected("Heat 50").state().1, 50);
    assert_eq!(screen.keys("hold:down:1000").state().1, 42);

    let menu = Menu::new(core::slice::from_ref(&HEAT)).adjust_sideways();
    let mut screen = Simulator::new(Ui::new(Row::new((fan(), menu))), (false, 50));
    assert_eq!(screen.keys("hold:right:1000").assert_shows("Heat 50").state().1, 50);
}

#[test]
fn a_list_closes_when_a_key_takes_the_focus_away() {
    let row = Row::new((InPlace::new(&TONE), Button::new("Go", |_: &mut Radio| {})));
    let mut screen = Simulator::new(Ui::new(row), Radio::default());
    screen.keys("select down right").assert_shows("Tone 0").assert_selected("Go").assert_fresh();
}

#[test]
fn a_reading_with_no_room_wants_no_focus_and_lets_the_layout_rest() {
    static READING: &dyn Item<u8> = &Value::new("Load", |load: &u8| *load);
    let column = Column::new((Label::new("Title").height(16), InPlace::new(READING)));
    let mut screen = Simulator::new(Ui::with_frame(column, LowRam::new(96, 16)), 7);
    assert_eq!(screen.assert_text(&["Title"]).ui().wake_in(), None);
}

#[test]
fn a_frame_does_not_keep_it_from_being_scrolled_wholly_into_view() {
    static LEVEL: &dyn Item<u8> = &Number::new("Level", whole(), 0..=9);
    let column = Column::new((Button::new("Go", |_| {}).height(24), InPlace::new(LEVEL).border()));
    let ui = Ui::with_frame(column, LowRam::new(128, 32)).theme(|_| &Theme::COMPACT);
    Simulator::new(ui, 7).keys("down").assert_text(&["Level 7"]);
}

#[test]
fn a_theme_whose_font_is_taller_than_its_own_leaves_nothing_below_the_row() {
    static TALL: Theme = Theme::DEFAULT.with_font(&fonts::LARGE);
    static MODE: &dyn Item<u8> = &Choice::new("Mode", whole(), &[(0, "Quiet"), (1, "Busy")]);
    let ui = Ui::with_frame(InPlace::new(MODE).font(&fonts::NUMERALS_16), LowRam::new(128, 64));
    Simulator::new(ui.theme(|_| &TALL), 0)
        .keys("select")
        .assert_fresh()
        .keys("up back")
        .assert_fresh();
}
