//! Makes a simulator a program: its flags, and the ways to show it.

mod headless;
mod images;
mod manual;
mod options;
mod rotation;
#[cfg(feature = "store")]
mod settings;
mod sheet;
mod terminal;
#[cfg(feature = "window")]
mod window;

use std::io::{self, Write};
use std::process::ExitCode;

use monopage_core::{Backend, Frame, Shadow, Size, Widget, inspect, shadow_words};

use crate::Simulator;
use crate::models::Rig;
use crate::simulator::{Glass, panel_of_size};
use options::Options;

/// What `monopage-remote` shares with the front end. It is not part of the stable API.
#[doc(hidden)]
pub mod __private {
    pub use super::images::png;
    pub use super::terminal::mirror;
}

impl<S, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// Runs the UI as a program, through a real driver and a controller model: in the terminal
    /// or a window, or headless if the command line has script flags. `--help` lists them.
    ///
    /// With no terminal and no flags, it plays the [`tour`](Self::tour) and prints the screen.
    /// The exit code is 2 for a wrong command line and 1 for any other failure.
    ///
    /// In the page that `monopage-web` makes of a program, it hands the UI over and returns at once.
    #[must_use = "return it from `main`"]
    pub fn run(self) -> ExitCode {
        launch(|options, rig| {
            if options.store.is_some() || options.remote {
                return Err(
                    "--store and --remote need a program that ends with `run_with_settings`".into(),
                );
            }
            self.fit(options, rig)
        })
    }

    /// Gives the UI the size of a panel that was asked for by name.
    fn fit(mut self, options: Options, mut asked_for: Option<Rig>) -> Result<(), String> {
        let size = self.ui.size();
        if let Some(rotation) = options.rotation {
            asked_for = Some(rotation::turn(asked_for, &mut self.world.glass, size, rotation)?);
        }
        let has_panel = self.world.glass.rig().is_some();
        match asked_for.or_else(|| if has_panel { None } else { panel_of_size(size) }) {
            None => self.show(options),
            Some(rig) if rig.size() == size => self.panel(rig).show(options),
            Some(rig) => {
                let Size { width, height } = rig.size();
                let frame = Shadow::<{ shadow_words(256, 128) }>::new(width, height);
                self.world.glass = Glass::panel(rig);
                let mut resized =
                    Simulator { ui: inspect::with_frame(self.ui, frame), world: self.world };
                resized.frame_at_new_size();
                resized.show(options)
            }
        }
    }

    fn show(mut self, options: Options) -> Result<(), String> {
        let outcome = self.present(options);
        outcome.and(self.exit())
    }

    fn present(&mut self, mut options: Options) -> Result<(), String> {
        self.check_panel_for_hook()?;
        if options.window {
            #[cfg(feature = "window")]
            return window::run(self);
            #[cfg(not(feature = "window"))]
            return Err("--window needs the SDL2 library and monopage's `window` feature, as in \
                        `cargo run --features window --example instrument -- --window`"
                .into());
        }
        if !options.is_headless() {
            if terminal::is_present() {
                return terminal::run(self)
                    .map_err(|error| format!("the terminal failed: {error}"));
            }
            remark(
                "No terminal, so this is the screen after a short tour. `--help` lists the flags.",
            );
            options.keys = Some(self.world.tour.clone());
        }
        headless::run(self, options)
    }
}

/// Reads the command line for `run`, and turns the outcome into an exit code.
fn launch(run: impl FnOnce(Options, Option<Rig>) -> Result<(), String>) -> ExitCode {
    let (outcome, failure) = match Options::from_command_line() {
        Ok(None) => (print(&options::help()), ExitCode::FAILURE),
        Ok(Some((options, rig))) => (run(options, rig), ExitCode::FAILURE),
        Err(complaint) => (Err(complaint), ExitCode::from(2)),
    };
    outcome.map_or_else(
        |complaint| {
            remark(&format!("error: {complaint}"));
            failure
        },
        |()| ExitCode::SUCCESS,
    )
}

/// Unlike `eprintln!`, it does not panic if the pipe is closed.
pub(crate) fn remark(text: &str) {
    let _ = writeln!(io::stderr(), "{text}");
}

pub(crate) fn print(text: &str) -> Result<(), String> {
    match io::stdout().write_all(text.as_bytes()) {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot print: {error}"))
        }
        _ => Ok(()),
    }
}
