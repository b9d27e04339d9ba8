//! A thermostat that saves its settings after [`Event::Committed`] and restores them at power-up.
//!
//! In firmware, `Flash::new(driver, RANGE)` takes the place of `chip.storage()`, and the two hooks
//! are lines of the main loop.

mod import;
mod settings;

pub use settings::{Mode, Settings};

use std::cell::RefCell;
use std::rc::Rc;

use monopage::all::*;
use monopage::store::Problem;

/// Stands in for the HAL's flash driver: two pages of 256 bytes.
pub type Chip = RamFlash<512, 256>;

/// The application's state. Only `settings` outlives a power cut.
#[derive(Default)]
pub struct Thermostat {
    /// What the menu edits.
    pub settings: Settings,
    notice: Notice,
    has_commit: bool,
}

const MODES: &[(Mode, &str)] = &[(Mode::Heat, "Heat"), (Mode::Cool, "Cool")];

static MENU: Items<Thermostat> = &[
    &Number::new("Target", field!(Thermostat.settings.target), Settings::TARGETS)
        .step(5)
        .decimals(1)
        .unit("°C")
        .live()
        .saved("target"),
    &Choice::new("Mode", field!(Thermostat.settings.mode), MODES).saved("mode"),
    &Toggle::new("Key beep", field!(Thermostat.settings.beep)).saved("beep"),
    &TextEntry::new("Room", field!(Thermostat.settings.room)).saved("room"),
    &Action::new("Defaults", |s: &mut Thermostat| s.settings = Settings::default()).confirm(),
];

/// Starts the thermostat on whatever `chip` holds.
pub fn power_up(chip: Rc<RefCell<Chip>>) -> Simulator<Thermostat, impl Widget<Thermostat>> {
    // With no delay, quitting the simulator right after a change loses nothing.
    let (mut store, mut thermostat) = (Store::new(MENU).delay(0), Thermostat::default());
    let (mut missing, mut is_intact) = (Vec::new(), true);
    let loaded =
        store.load(
            &mut chip.borrow_mut().storage(),
            &mut thermostat,
            |key, problem| match problem {
                Problem::Missing => missing.push(key),
                _ => is_intact = false,
            },
        );
    if loaded.is_err() || !is_intact {
        thermostat.notice.show("Check the settings");
    }
    if import::fill_in(&mut chip.borrow_mut(), &missing, &mut thermostat.settings).is_some() {
        store.commit(&thermostat, 0);
    }

    let ui = Ui::new(Stack::new((
        Menu::new(MENU).title("Thermostat"),
        Toast::new(|s: &Thermostat| s.notice),
    )));
    Simulator::new(ui, thermostat)
        .on_event(|s, event| s.has_commit |= event == Event::Committed)
        .on_tick(move |s, now| {
            let has_commit = std::mem::take(&mut s.has_commit);
            if has_commit {
                store.commit(s, now);
            }
            match store.poll(&mut chip.borrow_mut().storage(), s, now) {
                Ok(true) if has_commit => s.notice.show("Saved"),
                Ok(_) => {}
                Err(_) => s.notice.show("Could not save"),
            }
        })
}
