//! Talks to a Pico on its UART, and cuts its power to see what its flash has kept.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use monopage::Key;

use super::board::Board;
use super::noise;
use super::rp2040::{FLASH_BYTES, Pico};
use crate::cross;

/// Longer than the store waits after a commit.
const SAVED_AFTER_MS: u32 = 2_500;

/// Returns a summary, and the most bytes that the stack held.
pub fn check(elf: &Path) -> Result<(&'static str, u64)> {
    // The store's range starts out full of zeros, so the first save has to erase it.
    let (image, mut bytes) = (elf.with_extension("flash"), cross::flash_image(elf)?.bytes);
    bytes.resize(FLASH_BYTES, 0);
    fs::write(&image, bytes)?;
    let mut pico = Pico::with_flash(&image)?;
    pico.expect("get limit", "1.500\nok")?;
    pico.expect("set limit 3.5", "error: out of range")?;
    pico.expect("SET limit 0.25", "ok")?;
    pico.expect("set load \"47 Ω\"", "ok")?;
    // The settings, and then a screen that stands still.
    pico.expect("keys select next next next next select select", "ok")?;
    pico.press(Key::Next)?;
    let glass = pico.display().module.glass();
    pico.expect("screen", &format!("{glass}ok"))?;
    let list = pico.ask("list")?;
    ensure!(list.contains("limit 0.250\n") && list.contains("trip on\n"), "the list is {list}");

    pico.run_until(pico.now() + SAVED_AFTER_MS)?;
    let stack = pico.stack()?;
    let mut pico = pico.power_cycle(&image)?;
    pico.expect("list", &list)?;
    noise::check(&mut pico)?;
    Ok((
        "it answers on its UART, runs no damaged command, and its settings outlive a power cycle",
        stack.max(pico.stack()?),
    ))
}
