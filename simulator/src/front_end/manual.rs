//! `--manual FILE`: an operator's manual of a program's menus.

mod html;
mod outline;

use std::error::Error;
use std::{env, panic, process};

use monopage_core::{Frame, Size, Widget};
use monopage_widgets::menu::manual::Survey;

use crate::Simulator;
use crate::explore::catch_panic;

/// Reads every menu as it is now. An `earlier` survey has the defaults.
pub(super) fn survey<S, R: Widget<S>, F: Frame>(
    simulator: &mut Simulator<S, R, F>,
    earlier: Option<Survey>,
) -> Result<Survey, String> {
    quietly(|| Survey::take(&mut || simulator.settle(), earlier))
        .map_err(|panic| format!("cannot read the menus: {panic}"))
}

/// The whole file, with pictures of this `size`.
pub(super) fn page(
    survey: &Survey,
    size: Size,
    with_guarded: bool,
) -> Result<Vec<u8>, Box<dyn Error>> {
    let first = survey.chapters.first().ok_or("the UI has no `Menu` or `InPlace` to describe")?;
    // Of several menus, none speaks for the instrument.
    let title = match survey.chapters.get(1) {
        Some(second) if !second.is_one_item() => program_name().unwrap_or_default(),
        _ => first.title.clone(),
    };
    let topics = outline::of(survey, with_guarded);
    Ok(quietly(|| html::page(&title, first.theme, &topics, size))??.into_bytes())
}

fn program_name() -> Option<String> {
    let path = env::current_exe().ok()?;
    let mut letters = path.file_stem()?.to_str()?.chars();
    Some(letters.next()?.to_uppercase().chain(letters).collect())
}

/// The manual gets over the panic of an item that the panel would not have asked. This keeps it quiet.
fn quietly<T>(run: impl FnOnce() -> T) -> Result<T, String> {
    let mut result = None;
    let outcome = catch_panic(|| {
        if cfg!(panic = "abort") {
            panic::set_hook(Box::new(|panic| {
                eprintln!(
                    "error: --manual needs `panic = \"unwind\"` to go past code that {panic}"
                );
                process::exit(1);
            }));
        }
        result = Some(run());
    });
    result.ok_or_else(|| outcome.err().unwrap_or_default())
}
