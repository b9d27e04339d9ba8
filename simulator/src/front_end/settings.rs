use std::process::ExitCode;

use monopage_core::{Frame, Widget};
use monopage_widgets::menu::Items;

use super::launch;
use crate::Simulator;

impl<S: 'static, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// [`run`](Self::run), with two more flags for the saved items of this table. `--store FILE`
    /// keeps them in a flash image, and `--remote` serves them on standard input and output, with
    /// writing allowed.
    #[must_use = "return it from `main`"]
    pub fn run_with_settings(mut self, items: Items<S>) -> ExitCode {
        launch(|mut options, rig| {
            if let Some(path) = options.store.take() {
                self.keep_in_file(items, &path)?;
            }
            if !options.remote {
                return self.fit(options, rig);
            }
            let outcome = self.serve(items);
            outcome.and(self.exit())
        })
    }
}
