use std::path::Path;
use std::process::ExitCode;

use monopage_core::{Frame, Widget};
use monopage_widgets::menu::Items;

use super::{launch, manual};
use crate::Simulator;

impl<S: 'static, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// [`run`](Self::run), with two more flags for the saved items of this table. `--store FILE`
    /// keeps them in a flash image, and `--remote` serves them on standard input and output, with
    /// writing allowed. A page keeps them in the browser's storage.
    #[must_use = "return it from `main`"]
    pub fn run_with_settings(mut self, items: Items<S>) -> ExitCode {
        launch(|mut options, rig| {
            match (options.store.take(), &options.manual) {
                (Some(path), Some(page)) => {
                    if is_same_file(&path, page) {
                        return Err("--manual would overwrite the file of --store".into());
                    }
                    options.defaults = Some(manual::survey(&mut self, None)?);
                    self.load_from_file(items, &path)?;
                }
                (Some(path), None) => self.keep_in_file(items, &path)?,
                (None, _) => {}
            }
            if !options.remote {
                return self.fit(options, rig);
            }
            let outcome = self.serve(items);
            outcome.and(self.exit())
        })
    }
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    one.canonicalize().is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}
