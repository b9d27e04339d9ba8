//! What the application changes from outside: converted values, steering, waking and dialogs.

use monopage::prelude::*;

#[derive(Default)]
struct Oven {
    celsius: i32,
    peaks: [u16; 3],
    chosen: usize,
    fault: Option<&'static str>,
    retries: u8,
    aborted: bool,
}

const FAHRENHEIT: Field<Oven, i32> = Field::new(
    |oven| oven.celsius * 9 / 5 + 32,
    |oven, degrees| oven.celsius = (degrees - 32) * 5 / 9,
);

static ITEMS: Items<Oven> = &[
    &Number::new("Heat", FAHRENHEIT, 32..=500).live(),
    &List::new("Profiles", |oven: &Oven| oven.peaks.len(), |_, row, out| out.number(row, 0))
        .on_select(|oven, row| oven.chosen = row)
        .opens(&[&Number::new("Peak", field!(|oven: Oven| oven.peaks[oven.chosen]), 0..=300)]),
    &Number::new("Profile", field!(Oven.chosen), 0..=2),
];

fn hot() -> Oven {
    Oven { celsius: 200, ..Oven::default() }
}

#[test]
fn a_live_number_steps_on_through_a_setter_that_rounds() {
    let mut screen = Simulator::new(Ui::new(Menu::new(ITEMS)), hot());
    screen.keys("select next").assert_selected("Heat 392").keys("next next next");
    assert_eq!(screen.assert_selected("Heat 395").state().celsius, 202);
    screen.change(|oven| oven.celsius = 100).assert_selected("Heat 212").keys("next next");
    assert_eq!(screen.assert_fresh().state().celsius, 101);
}

#[test]
fn a_slider_steps_on_through_a_setter_that_rounds() {
    let mut screen = Simulator::new(Ui::new(Slider::new("Heat", FAHRENHEIT, 32..=500)), hot());
    assert_eq!(screen.keys("right right right right").state().celsius, 202);
}

#[test]
fn opening_a_row_of_a_list_is_no_commit_and_its_items_edit_that_row() {
    let mut screen = Simulator::new(Ui::new(Menu::new(ITEMS)), hot());
    assert_eq!(screen.keys("down select down select select up").take_events(), []);
    assert_eq!((screen.ui().root().depth(), screen.ui().root().is_editing()), (2, true));
    assert_eq!(screen.keys("select").take_events(), [Event::Committed]);
    assert_eq!(screen.state().peaks, [0, 1, 0]);
    screen.keys("back back down select up up").assert_selected("Profile 2");
}

#[test]
fn a_widget_can_be_replaced_from_code() {
    let ui = Ui::new(Column::new((Label::new("Before the change"), Menu::new(ITEMS).padding(1))));
    let mut screen = Simulator::new(ui, hot());
    screen.keys("down").steer(|column| {
        let (label, menu) = column.children_mut();
        (*label, *menu.child_mut()) = (Label::new("After"), Menu::new(&ITEMS[1..]));
    });
    screen.assert_text(&["After", "Profiles >", "Profile 0"]).assert_fresh();
    screen.keys("down").assert_selected("Profile 0");
}

#[test]
fn after_waking_from_code_the_next_key_counts_and_the_timeout_starts_again() {
    let (mut ui, mut oven) =
        (Ui::new(Dialog::message(field!(Oven.fault))).idle_after(1_000), hot());
    assert_eq!([0, 1_000].map(|now| ui.update(&oven, now)), [None, Some(Event::Idle)]);
    oven.fault = Some("Too hot");
    ui.wake();
    assert_eq!((ui.update(&oven, 5_000), ui.wake_in()), (None, Some(1_000)));
    assert_eq!((ui.input(Key::Select, &mut oven), oven.fault), (None, None));
}

#[test]
fn a_dialog_shows_a_live_detail_and_may_come_back_on_closing() {
    let dialog = Dialog::message(field!(Oven.fault))
        .detail(|oven, out| out.number(oven.celsius, 0))
        .on_close(|oven| {
            oven.retries += 1;
            oven.fault = (oven.celsius > 100).then_some("Too hot");
        });
    let mut screen = Simulator::new(Ui::new(dialog), Oven { fault: Some("Too hot"), ..hot() });
    screen.keys("select").assert_text(&["Too hot", "200", "OK"]);
    screen.change(|oven| oven.celsius = 95).assert_text(&["Too hot", "95", "OK"]).assert_fresh();
    assert_eq!(screen.keys("back").assert_text(&[]).state().retries, 2);
}

#[test]
fn a_modal_layer_keeps_every_key_from_those_below() {
    let below = Menu::new(ITEMS).on_key(Key::Back, |oven| oven.aborted = true);
    let layer = Label::new("Wait").border().modal().visible_if(|oven: &Oven| oven.fault.is_some());
    let mut screen =
        Simulator::new(Ui::new(Stack::new((below, layer))), Oven { fault: Some(""), ..hot() });
    assert!(screen.keys("down back f1").take_events().is_empty() && !screen.state().aborted);
    screen.change(|oven| oven.fault = None).assert_selected("Heat 392");
    assert!(screen.keys("back").state().aborted);
}

#[test]
fn the_thumb_moves_in_a_menu_narrower_than_its_scrollbar() {
    for width in 1..=4 {
        let mut screen =
            Simulator::new(Ui::with_frame(Menu::new(ITEMS), LowRam::new(width, 20)), hot());
        let at_the_top = screen.picture();
        assert_ne!(screen.keys("down down").assert_fresh().picture(), at_the_top);
    }
}

#[test]
fn a_label_from_the_state_follows_it_while_the_value_stays() {
    let pump = Action::new("", |_| {}).label_from(|pump: &u8, out| write!(out, "Pump {pump}"));
    crate::alone(pump, 1).change(|pump| *pump = 2).assert_text(&["Pump 2"]).assert_fresh();
}
