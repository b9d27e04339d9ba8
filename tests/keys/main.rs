//! A key's path from a press to the state: timing, routing, the focus and events.

mod encoders;
mod events;
mod focus;
mod grids;
mod holding;
mod screens;
mod scrolling;
mod timing;

use monopage::prelude::*;
use monopage::{LowRam, Phase, Press};

#[derive(Clone, Debug, Default, PartialEq)]
struct App {
    screen: usize,
    level: u16,
    flag: bool,
    hidden: bool,
    ran: Vec<&'static str>,
    message: Option<&'static str>,
    question: Option<&'static str>,
    notice: Notice,
}

/// A button that notes its label in the state.
macro_rules! button {
    ($label:literal) => {
        Button::new($label, |app: &mut App| app.ran.push($label))
    };
}
use button;

fn show<W: Widget<App>>(root: W) -> Simulator<App, W, LowRam> {
    show_on(128, 64, root)
}

/// `LowRam` sends damage exactly as it was reported.
fn show_on<W: Widget<App>>(width: u32, height: u32, root: W) -> Simulator<App, W, LowRam> {
    let app = App { level: 300, ..App::default() };
    Simulator::new(Ui::with_frame(root, LowRam::new(width, height)), app)
}

fn slider() -> impl Widget<App> {
    Slider::new("Level", field!(App.level), 0..=1_000).step(10)
}

static LIVE: Items<App> = &[&Number::new("Level", field!(App.level), 0..=1_000).live()];

fn screens<C: monopage::widgets::Children>(children: C) -> Screens<App, C> {
    Screens::new(|app: &App| app.screen, children)
}

fn tap(key: Key, time: u32) -> Press {
    Press::new(key, Phase::Tapped, time)
}
