//! A thermostat's menu in English, German, Russian and Chinese. `build.rs` makes the languages.

#![no_std]

mod language;
mod assets {
    include!(concat!(env!("OUT_DIR"), "/assets.rs"));
}

use monopage::all::*;

use assets::{ICONS, LOGO};
use language::Language;

const LOGO_MS: u32 = 1_500;
const HELP: &str = "Turn the knob to choose a row. Press it to change the value.";

/// The application's state.
#[derive(Default)]
pub struct Thermostat {
    screen: Screen,
    language: Language,
    target_decidegrees: u16,
    fan: Fan,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Screen {
    #[default]
    Logo,
    Menu,
    Help,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Fan {
    #[default]
    Auto,
    Low,
    High,
}

impl Thermostat {
    /// The state at power-on.
    pub fn new() -> Self {
        Self { target_decidegrees: 215, ..Self::default() }
    }

    /// Moves on from the logo when its time is up.
    pub fn tick(&mut self, now: u32) {
        if self.screen == Screen::Logo && now >= LOGO_MS {
            self.show_menu();
        }
    }

    /// The font and the translation in force.
    pub fn theme(&self) -> &'static Theme {
        self.language.theme()
    }

    fn show_menu(&mut self) {
        self.screen = Screen::Menu;
    }
}

static FAN_SPEEDS: &[(Fan, &str)] = &[(Fan::Auto, "Auto"), (Fan::Low, "Low"), (Fan::High, "High")];

static MENU: Items<Thermostat> = &[
    &Number::new("Target", field!(Thermostat.target_decidegrees), 50..=300)
        .step(5)
        .decimals(1)
        .unit("°C")
        .icon(&ICONS[0]),
    &Choice::new("Fan", field!(Thermostat.fan), FAN_SPEEDS).icon(&ICONS[1]),
    &Choice::new("Language", field!(Thermostat.language), language::NAMES).icon(&ICONS[2]),
    &Action::new("Help", |s: &mut Thermostat| s.screen = Screen::Help).icon(&ICONS[3]),
];

/// The logo, the menu and a page of help.
pub fn ui() -> Ui<Thermostat, impl Widget<Thermostat>> {
    Ui::build(|| Ui::new(view()).theme(Thermostat::theme))
}

fn view() -> impl Widget<Thermostat> {
    let logo = Icon::new(&LOGO).on_key(Key::Select, Thermostat::show_menu);
    let menu = Menu::new(MENU).title("Thermostat");
    let help = Column::new((
        Label::new("Help").padding((2, 1, 2, 0)),
        Rule,
        Paragraph::new(HELP).padding((2, 1, 2, 0)),
    ))
    .on_key(Key::Select, Thermostat::show_menu)
    .on_key(Key::Back, Thermostat::show_menu);
    Screens::new(|s: &Thermostat| s.screen as usize, (logo, menu, help))
}
