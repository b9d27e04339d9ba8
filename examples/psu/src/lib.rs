//! The front panel of a bench power supply, shared by the host example and the firmware examples.
//!
//! On the home screen, Up and Down or the encoder set the voltage, Right switches the output and
//! Select opens the settings. The power stage and its load are simulated.

#![no_std]
#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod home;
mod settings;
mod state;

/// The firmware takes the library from here, so it has one dependency to point at a checkout.
pub use monopage;
pub use settings::SETTINGS;
pub use state::{Display, Psu};

use monopage::all::*;
use state::Screen;

const IDLE_MS: u32 = 60_000;

/// The whole UI, for a 128x64 panel.
pub fn ui() -> Ui<Psu, impl Widget<Psu>> {
    Ui::build(|| Ui::new(layers(home::screen())).theme(|_| &Theme::CRISP).idle_after(IDLE_MS))
}

/// The same for a panel of 32 rows: `compact_ui(shadow!(128, 32))`.
pub fn compact_ui<F: Frame>(frame: F) -> Ui<Psu, impl Widget<Psu>, F> {
    Ui::build(|| {
        let ui = Ui::with_frame(layers(home::compact_screen()), frame);
        ui.theme(|_| &Theme::CRISP_COMPACT).idle_after(IDLE_MS)
    })
}

fn layers(home: impl Widget<Psu>) -> impl Widget<Psu> {
    Stack::new((
        Screens::new(|psu: &Psu| psu.screen as usize, (home, settings::screen())),
        Toast::new(|psu: &Psu| psu.notice),
        Dialog::message(field!(Psu.alert)),
    ))
}

impl Psu {
    /// Whether a warning waits to be acknowledged.
    pub const fn has_alert(&self) -> bool {
        self.alert.is_some()
    }

    /// Acts on the UI's events.
    pub fn handle(&mut self, event: Event) {
        match event {
            Event::Idle => (self.screen, self.display.asleep) = (Screen::Home, self.auto_sleep),
            Event::Woke => self.display.asleep = false,
            _ => {}
        }
    }
}
