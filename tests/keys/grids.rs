//! Arrow keys keep their place from one row or column to the next.

use monopage::{Canvas, Context, Focus, Measure, Size, Slot};

use crate::*;

fn row<const N: usize>(names: [&'static str; N]) -> Row<[Button<App>; N]> {
    Row::new(buttons(names))
}

fn buttons<const N: usize>(names: [&'static str; N]) -> [Button<App>; N] {
    names.map(|name| Button::new(name, |_: &mut App| {}))
}

#[test]
fn up_and_down_stay_in_their_column() {
    let mut screen = show(Column::new([row(["A", "B"]), row(["C", "D"])]));
    screen.keys("right down").assert_selected("D").keys("up").assert_selected("B");
    screen.keys("down left up").assert_selected("A").keys("down").assert_selected("C");
    screen.assert_fresh();
}

#[test]
fn left_and_right_stay_in_their_row_even_when_held() {
    let column = |names| Column::new(buttons(names));
    let mut screen =
        show(Row::new([["A", "B", "C"], ["D", "E", "F"], ["G", "H", "I"]].map(column)));
    screen.keys("down right").assert_selected("E").keys("left").assert_selected("B");
    screen.keys("hold:right:1000").assert_selected("H");
}

#[test]
fn the_encoder_still_visits_every_control_in_order() {
    let mut screen = show(Column::new([row(["A", "B"]), row(["C", "D"])]));
    screen.keys("right up next").assert_selected("C").keys("down previous").assert_selected("B");
}

#[test]
fn the_place_on_the_screen_counts_and_not_the_order() {
    let mut screen = show(Column::new((
        Row::new((button!("A"), Spacer, button!("B"))),
        Rule,
        Row::new((row(["C", "D", "E"]), Spacer, button!("F"))).border(),
        Row::new((Label::new("Set"), button!("G"), Spacer, button!("H"))),
    )));
    screen.keys("right down").assert_selected("F").keys("down").assert_selected("H");
    screen.keys("left up").assert_selected("D").keys("right up").assert_selected("A");
}

#[test]
fn the_nearest_control_stands_in_for_one_that_is_disabled() {
    let e = button!("E").enabled_if(|_: &App| false);
    let below = Row::new((button!("D"), e, Spacer, button!("F")));
    show(Column::new((row(["A", "B"]), below))).keys("right down").assert_selected("D");
}

#[test]
fn a_row_that_scrolls_in_is_entered_at_the_same_place() {
    let pad = Column::new([["1", "2", "3"], ["4", "5", "6"], ["7", "8", "9"]].map(row));
    let mut screen = show_on(64, 14, pad);
    screen.keys("right down").assert_selected("5").keys("down").assert_selected("8");
    screen.keys("hold:up:1000").assert_selected("2").assert_fresh();
}

#[test]
fn controls_that_are_all_straight_ahead_are_entered_from_the_near_end() {
    let wide = |name| Row::new((Spacer.width(0), Checkbox::new(name, field!(App.flag)).width(128)));
    let mut screen = show(Column::new((wide("Top"), row(["A", "B", "C"]), wide("End"))));
    screen.keys("down").assert_selected("A").keys("down up").assert_selected("C");
}

/// Offers the focus afresh when the state's screen changes.
struct Restarting<W>(W, Slot, usize);

impl<W: Widget<App>> Widget<App> for Restarting<W> {
    fn sync(&mut self, app: &App, cx: &mut Context) {
        if std::mem::replace(&mut self.2, app.screen) != app.screen {
            self.1.focus(&mut self.0, Focus::First, cx);
        }
        self.1.sync(&mut self.0, app, cx);
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        self.0.measure(theme, room)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.1.place(&mut self.0, cx.bounds(), cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.1.paint(&self.0, canvas);
    }

    fn input(&mut self, key: Key, app: &mut App, cx: &mut Context) -> bool {
        self.1.input(&mut self.0, key, app, cx)
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        self.1.focus(&mut self.0, change, cx)
    }
}

#[test]
fn an_earlier_arrow_key_does_not_steer_the_offer_of_a_users_container() {
    let grid = Column::new([row(["A", "B"]), row(["C", "D"])]);
    let mut screen = show(Restarting(grid, Slot::EMPTY, 0));
    screen.keys("right down").change(|app| app.screen = 1).assert_selected("A");
    screen.keys("right up").change(|app| app.screen = 2).assert_selected("A");
}
