//! `--manual FILE`: an operator's manual of a program's menus.

mod html;
mod outline;

use std::error::Error;

use monopage_core::{Frame, Size, Widget};
use monopage_widgets::menu::manual::Survey;

use crate::Simulator;
use crate::explore::catch_panic;

/// Reads every menu as it is now. An `earlier` survey has the defaults.
pub(super) fn survey<S, R: Widget<S>, F: Frame>(
    simulator: &mut Simulator<S, R, F>,
    earlier: Option<Survey>,
) -> Result<Survey, String> {
    let mut survey = None;
    // A survey gets over the panic of an item that the panel would not have asked. This keeps it quiet.
    let outcome = catch_panic(|| survey = Some(Survey::take(&mut || simulator.settle(), earlier)));
    survey.ok_or_else(|| format!("cannot read the menus: {}", outcome.err().unwrap_or_default()))
}

/// The whole file, with pictures of this `size`.
pub(super) fn page(
    survey: &Survey,
    size: Size,
    with_guarded: bool,
) -> Result<Vec<u8>, Box<dyn Error>> {
    let first = survey.chapters.first().ok_or("the UI has no `Menu` or `InPlace` to describe")?;
    let topics = outline::of(survey, with_guarded);
    Ok(html::page(first, &topics, size)?.into_bytes())
}
