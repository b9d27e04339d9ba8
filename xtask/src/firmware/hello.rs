//! Edits each setting of the smallest firmware, and looks for it after a power cycle.

use std::path::Path;

use anyhow::{Result, ensure};
use monopage::all::*;

use super::emulate;

type Lamp = (bool, u8, u16);

static MENU: Items<Lamp> = &[
    &Toggle::new("Light", field!(|lamp: Lamp| lamp.0)),
    &Number::new("Level", field!(|lamp: Lamp| lamp.1), 0..=100).unit("%"),
    &Submenu::new(
        "Fading",
        &[&Number::new("Time", field!(|lamp: Lamp| lamp.2), 0..=5000).unit("ms")],
    ),
];

/// What is done after each power-up.
const RUNS: [&str; 3] = [
    "select down select up up select down select select up select back wait:2000",
    "",
    "down down select",
];

pub fn check(elf: &Path) -> Result<(String, u64)> {
    let scratch = tempfile::tempdir()?;
    let (mut lamp, mut stack) = (Lamp::default(), 0);
    for keys in RUNS {
        let (glass, used) =
            emulate::run(elf, &scratch.path().join("flash"), &emulate::parse(keys)?)?;
        let ui = Ui::new(Menu::new(MENU).title("Lamp")).theme(|_| &Theme::CRISP);
        let mut host = Simulator::new(ui, lamp);
        let expected = host.keys(keys).picture();
        ensure!(glass == expected, "after `{keys}` the glass is\n{glass}instead of\n{expected}");
        (lamp, stack) = (*host.state(), stack.max(used));
    }
    ensure!(lamp == (true, 2, 1), "the keys do not edit every setting: {lamp:?}");
    Ok(("its pictures equal the host's, also after a power cycle".into(), stack))
}
