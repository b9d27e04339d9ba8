//! The UI of a soldering iron with a 96x16 display and two buttons: `cargo run --example iron`.
//!
//! A click lowers or raises the temperature. Holding the left button boosts, holding the right one
//! opens the settings or selects, and both together leave.

#![no_std]

use monopage::all::*;

mod texts {
    include!(concat!(env!("OUT_DIR"), "/texts.rs"));
}

const BOOST: Key = Key::Function(1);

/// For `Buttons::chords`.
pub static CHORDS: [Chord; 1] = [Chord::new([Key::Previous, Key::Next], Key::Back)];

/// What the user can set. Temperatures are in degrees Celsius, whatever unit is shown.
#[expect(missing_docs, reason = "the menu's help texts explain them")]
pub struct Settings {
    pub target: u16,
    pub boost: u16,
    pub sleep: u16,
    pub sleep_after_seconds: u16,
    pub watts: u8,
    pub fahrenheit: bool,
    pub left_handed: bool,
    pub language: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            target: 320,
            boost: 420,
            sleep: 150,
            sleep_after_seconds: 120,
            watts: 45,
            fahrenheit: false,
            left_handed: false,
            language: 0,
        }
    }
}

/// The application's state.
#[derive(Default)]
pub struct Iron {
    /// What the user has set.
    pub settings: Settings,
    /// The measured temperature of the tip.
    pub celsius: u16,
    /// The most that the power supply has offered.
    pub supply_watts: u8,
    is_asleep: bool,
    is_boosting: bool,
    is_in_menu: bool,
}

impl Iron {
    /// The temperature that the heater is to hold now.
    pub fn goal(&self) -> u16 {
        match self {
            Self { is_boosting: true, .. } => self.settings.boost,
            Self { is_asleep: true, .. } => self.settings.sleep,
            _ => self.settings.target,
        }
    }

    /// Takes `Ui::quiet_for`, and goes to sleep or wakes.
    pub fn note_quiet(&mut self, milliseconds: u32) {
        let limit = u32::from(self.settings.sleep_after_seconds) * 1_000;
        self.is_asleep = limit > 0 && milliseconds >= limit;
    }

    /// For `Buttons::set_bindings`. In the left hand the iron is upside down, so its buttons swap.
    pub fn bindings(&self) -> [Binding; 2] {
        let less = Binding::new(Key::Previous).long_press(BOOST);
        let more = Binding::new(Key::Next).long_press(Key::Select);
        if self.settings.left_handed { [more, less] } else { [less, more] }
    }

    fn in_chosen_unit(&self, celsius: u16) -> u16 {
        if self.settings.fahrenheit { celsius * 9 / 5 + 32 } else { celsius }
    }

    fn unit(&self) -> &'static str {
        if self.settings.fahrenheit { "°F" } else { "°C" }
    }
}

/// A temperature in the chosen unit, in round steps of ten degrees.
macro_rules! temperature {
    ($label:literal, $setting:ident, $range:expr) => {
        Number::new($label, field!(Iron.settings.$setting), $range)
            .shown_as(Iron::in_chosen_unit)
            .unit_from(Iron::unit)
            .tight_unit()
            .step(10)
            .snap()
    };
}

static TARGET: &dyn Item<Iron> = &temperature!("Tip", target, 100..=450).saved("target");

static MENU: Items<Iron> = &[
    &temperature!("Boost temp", boost, 250..=450)
        .help("Tip heat while the left button is held")
        .saved("boost"),
    &temperature!("Sleep temp", sleep, 0..=300)
        .named(0, "Off")
        .help("Tip heat in the stand")
        .saved("sleep"),
    &Number::new("Sleep after", field!(Iron.settings.sleep_after_seconds), 0..=600)
        .step(30)
        .unit("s")
        .tight_unit()
        .named(0, "Never")
        .help("Time with no key before it sleeps")
        .saved("sleep_after"),
    &Number::new("Power limit", field!(Iron.settings.watts), 5..=120)
        .range_from(|iron| 5..=iron.supply_watts)
        .step(5)
        .unit("W")
        .tight_unit()
        .help("The most that it draws from the supply")
        .saved("watts"),
    &Toggle::new("Unit", field!(Iron.settings.fahrenheit))
        .names("°F", "°C")
        .help("Celsius or Fahrenheit")
        .saved("fahrenheit"),
    &Toggle::new("Hand", field!(Iron.settings.left_handed))
        .names("Left", "Right")
        .help("Turns the screen and swaps the buttons")
        .saved("left_handed"),
    &Choice::new("Language", field!(Iron.settings.language), &[(0, "EN"), (1, "DE"), (2, "FR")])
        .live()
        .saved("language"),
    &Action::new("Defaults", |iron: &mut Iron| iron.settings = Settings::default())
        .confirm()
        .help("Puts every setting back"),
];

/// For `Store::new`: the menu, and the set point of the home screen.
pub static SAVED: Items<Iron> = &[TARGET, &Submenu::new("", MENU)];

static THEMES: [Theme; 3] = [
    Theme::CRISP_COMPACT,
    Theme::CRISP_COMPACT.with_language(&texts::TEXTS_DE),
    Theme::CRISP_COMPACT.with_language(&texts::TEXTS_FR),
];

fn home() -> impl Widget<Iron> {
    let tip = Readout::new(|iron: &Iron| iron.in_chosen_unit(iron.celsius));
    let mode = Label::bound(|iron: &Iron| if iron.is_boosting { "BOOST" } else { "SLEEP" });
    let target = InPlace::new(TARGET).without_label().adjust_at_once();
    Row::new((
        tip.characters(3).font(&fonts::NUMERALS_16),
        Icon::new(&icons::small::BOLT).visible_if(|iron: &Iron| iron.celsius + 2 < iron.goal()),
        Spacer,
        target.width(48).visible_if(|iron: &Iron| !iron.is_boosting && !iron.is_asleep),
        mode.font(&fonts::BOLD).visible_if(|iron: &Iron| iron.is_boosting || iron.is_asleep),
    ))
    .spacing(2)
    .on_key(Key::Select, |iron: &mut Iron| iron.is_in_menu = true)
    .while_held(BOOST, field!(Iron.is_boosting))
}

fn view() -> impl Widget<Iron> {
    let menu = Menu::new(MENU).face(|_, _| &faces::PAGES).wrap_around().help_after(3_000);
    let menu = menu.on_key(Key::Back, |iron: &mut Iron| iron.is_in_menu = false);
    Screens::new(|iron: &Iron| iron.is_in_menu.into(), (home(), menu))
}

/// The whole UI.
pub fn ui() -> Ui<Iron, impl Widget<Iron>, impl Frame> {
    Ui::build(|| {
        Ui::with_frame(view(), shadow!(96, 16))
            .theme(|iron| THEMES.get(iron.settings.language).unwrap_or(&THEMES[0]))
    })
}
