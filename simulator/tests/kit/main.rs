//! The test kit, tried as its user would.

mod actions;
mod assertions;
mod explore;
mod keys;
mod reading;

use std::panic::{AssertUnwindSafe, catch_unwind};

use monopage_core::{Canvas, Context, Ink, Measure, Rect, Size, Theme, Ui, Widget, field};
use monopage_simulator::Simulator;
use monopage_widgets::menu::{Items, Number, Submenu, Toggle};
use monopage_widgets::{Dialog, Menu, Notice, Stack, Toast};

#[derive(Default)]
struct Lamp {
    on: bool,
    level: u8,
    fade: u16,
    notice: Notice,
    alert: Option<&'static str>,
}

static MENU: Items<Lamp> = &[
    &Toggle::new("Light", field!(Lamp.on)),
    &Number::new("Light level", field!(Lamp.level), 0..=250),
    &Submenu::new("Fading", &[&Number::new("Time", field!(Lamp.fade), 0..=5_000)]),
];

fn lamp_ui() -> Ui<Lamp, impl Widget<Lamp>> {
    Ui::new(Stack::new((
        Menu::new(MENU).title("Lamp"),
        Toast::new(|lamp: &Lamp| lamp.notice),
        Dialog::confirm(field!(Lamp.alert), |lamp| lamp.on = false),
    )))
}

fn lamp() -> Simulator<Lamp, impl Widget<Lamp>> {
    Simulator::new(lamp_ui(), Lamp::default())
}

/// A line as long as the lamp's level, which reports `too_few` columns fewer than changed.
struct Bar {
    length: i32,
    too_few: i32,
}

impl Widget<Lamp> for Bar {
    fn sync(&mut self, lamp: &Lamp, cx: &mut Context) {
        let before = std::mem::replace(&mut self.length, lamp.level.into());
        let changed = (before - self.length).abs();
        cx.repaint_area(Rect::new(before.min(self.length), 0, changed - self.too_few, 1));
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(128, 1)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.fill(Rect::new(0, 0, self.length, 1), Ink::On);
    }
}

/// Asserts that `attempt` panics with all of `parts` in its message.
#[track_caller]
fn assert_fails<T>(attempt: impl FnOnce() -> T, parts: &[&str]) {
    let panic = catch_unwind(AssertUnwindSafe(attempt)).err().expect("it should have failed");
    let message = panic.downcast::<String>().unwrap();
    for part in parts {
        assert!(message.contains(part), "{part:?} is not in:\n{message}");
    }
}
