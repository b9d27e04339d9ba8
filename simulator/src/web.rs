//! The front end in a browser. `main` leaves the simulator here, and the page that `monopage-web`
//! puts around the program then drives it through the [`port`].

mod hands;
mod panel;
pub(crate) mod port;
mod used_keys;

use std::process::ExitCode;

use monopage_core::{Frame, Widget};

use crate::Simulator;
use crate::simulator::panel_of_size;
use panel::Panel;

impl<S: 'static, R: Widget<S> + 'static, F: Frame + 'static> Simulator<S, R, F> {
    /// Hands the UI to the page, behind a real driver and a controller model, and returns at once.
    #[must_use = "return it from `main`"]
    pub fn run(mut self) -> ExitCode {
        if self.world.glass.rig().is_none()
            && let Some(rig) = panel_of_size(self.ui.size())
        {
            self = self.panel(rig);
        }
        if let Err(complaint) = self.check_panel_for_hook() {
            return fail(&complaint);
        }
        let mut panel = Panel::new(self);
        port::serve(move |request| panel.answer(request));
        ExitCode::SUCCESS
    }

    /// [`run`](Self::run), with the saved items of this table kept in the browser's storage.
    #[cfg(feature = "store")]
    #[must_use = "return it from `main`"]
    pub fn run_with_settings(mut self, items: monopage_widgets::menu::Items<S>) -> ExitCode {
        match self.keep_in_browser(items) {
            Ok(()) => self.run(),
            Err(mistake) => fail(&mistake),
        }
    }
}

fn fail(complaint: &str) -> ExitCode {
    port::say("failure", complaint);
    ExitCode::FAILURE
}
