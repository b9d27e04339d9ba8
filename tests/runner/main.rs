//! The runner on a bench of parts that can fail. Each test runs blocking and async.

mod events;
mod panel;
mod parts;
mod saving;
mod simulator;

use monopage::all::*;

#[derive(Clone, Debug, Default, PartialEq)]
struct Oven {
    fan: bool,
    level: u8,
    is_locked: bool,
    alarm: Option<&'static str>,
    /// What the tick makes of the level.
    watts: u16,
}

static MENU: Items<Oven> = &[
    &Toggle::new("Fan", field!(Oven.fan)).saved("fan"),
    &Number::new("Level", field!(Oven.level), 0..=9)
        .live()
        .saved("level")
        .visible_if(|oven| !oven.is_locked),
    &Value::new("Power", |oven: &Oven| oven.watts),
];

const IDLE_MS: u32 = 60_000;

fn view() -> impl Widget<Oven> {
    Stack::new((Menu::new(MENU), Dialog::message(field!(Oven.alarm))))
}

fn tick(oven: &mut Oven, _now: u32) {
    oven.watts = u16::from(oven.level) * 100;
}

fn has_alarm(oven: &Oven) -> bool {
    oven.alarm.is_some()
}
