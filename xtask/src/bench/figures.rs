//! The figures that are taken from a run.

use anyhow::{Context, Result};

use super::emulator::{Frame, Run, UPDATE, mean};
use super::scenes::Scene;

pub const COLUMNS: [&str; 5] = ["Instructions", "Worst frame", "Bus bytes", "Flash", "RAM"];

const CYCLES_PER_MS: f64 = 48_000.0;
const SPI_BITS_PER_MS: f64 = 4_000.0;
const I2C_BITS_PER_MS: f64 = 400.0;
/// The most bytes that `bus::I2c` puts in one transaction.
const I2C_PAYLOAD: u64 = 132;

/// What one kind of frame costs in one scene. Less is better.
pub struct Row {
    pub name: String,
    pub costs: [Option<f64>; COLUMNS.len()],
}

pub fn rows(scene: &Scene, run: &Run) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for (name, part, kind) in scene.rows(run) {
        let frames = run.frames_of(part, kind);
        let worst = frames.iter().map(|frame| frame.instructions).max();
        let worst = worst.with_context(|| format!("there is no frame for `{name}`"))?;
        let instructions = mean(&frames, |frame| frame.instructions).round();
        let bytes = mean(&frames, |frame| frame.bus_bytes);
        // What holds for the whole scene stands in its first row.
        let once = |value: u64| rows.is_empty().then_some(value as f64);
        let costs =
            [Some(instructions), Some(worst as f64), Some(bytes), once(run.flash), once(run.ram)];
        rows.push(Row { name, costs });
    }
    Ok(rows)
}

/// The flash and the RAM that `run` takes beyond `base`.
pub fn growth(run: &Run, base: &Run) -> [f64; 2] {
    [run.flash as f64 - base.flash as f64, run.ram as f64 - base.ram as f64]
}

/// The mean time of an update on SPI and on I2C, in milliseconds.
pub fn times(run: &Run) -> [f64; 2] {
    let frames = run.frames_of(0, UPDATE);
    let computing = mean(&frames, |frame| frame.cycles) / CYCLES_PER_MS;
    let i2c = |frame: &Frame| frame.transfers.iter().copied().map(i2c_bits).sum();
    [
        computing + mean(&frames, |frame| 8 * frame.bus_bytes) / SPI_BITS_PER_MS,
        computing + mean(&frames, i2c) / I2C_BITS_PER_MS,
    ]
}

/// Each transaction has a start, an address, a control byte and a stop, and each byte a ninth bit.
fn i2c_bits(bytes: u64) -> u64 {
    9 * bytes + bytes.div_ceil(I2C_PAYLOAD) * (1 + 9 + 9 + 1)
}

pub fn number(value: f64) -> String {
    if value < 0.0 {
        return format!("-{}", number(-value));
    }
    if value < 1_000.0 {
        return format!("{value:.1}").trim_end_matches(".0").to_owned();
    }
    let value = value.round() as u64;
    format!("{},{:03}", number((value / 1_000) as f64), value % 1_000)
}
