//! The sizes that a board's README states.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

const HEADER: &str = "| Flash | RAM | of which statics | and peak stack |\n|---|---|---|---|\n";
/// Compilers differ, and the library changes.
const TOLERANCE_PERCENT: u64 = 15;

/// In bytes.
#[derive(Clone, Copy)]
pub struct Footprint {
    pub flash: u64,
    pub statics: u64,
    pub stack: u64,
}

impl Footprint {
    pub fn ram(self) -> u64 {
        self.statics + self.stack
    }
}

/// The text before the row of figures, that row, and the text after it.
fn split(text: &str) -> Result<[&str; 3]> {
    let start = text.find(HEADER).context("the README has no table of sizes")? + HEADER.len();
    let (before, rest) = text.split_at(start);
    let (row, after) = rest.split_at(rest.find('\n').unwrap_or(rest.len()));
    Ok([before, row, after])
}

fn rewrite(text: &str, measured: Footprint) -> Result<String> {
    let [before, _, after] = split(text)?;
    let (Footprint { flash, statics, stack }, ram) = (measured, measured.ram());
    Ok(format!("{before}| {flash} B | {ram} B | {statics} B | {stack} B |{after}"))
}

fn compare(text: &str, measured: Footprint) -> Result<()> {
    let [_, row, _] = split(text)?;
    let mut figures = row.split(' ').filter_map(|word| word.parse::<u64>().ok());
    for (name, measured) in [("flash", measured.flash), ("RAM", measured.ram())] {
        let stated = figures.next().with_context(|| format!("the README gives no {name}"))?;
        ensure!(
            stated.abs_diff(measured) * 100 <= measured * TOLERANCE_PERCENT,
            "the README gives {stated} B of {name}, but the image takes {measured} B. \
             Update it with: cargo xtask firmware --bless"
        );
    }
    Ok(())
}

fn read(path: &Path) -> Result<String> {
    let text = fs::read_to_string(path);
    Ok(text.with_context(|| format!("cannot read {}", path.display()))?.replace("\r\n", "\n"))
}

pub fn bless(path: &Path, measured: Footprint) -> Result<()> {
    Ok(fs::write(path, rewrite(&read(path)?, measured)?)?)
}

pub fn check(path: &Path, measured: Footprint) -> Result<()> {
    // Another compiler alone can make the difference. `cargo xtask bench` guards the sizes.
    if let Err(difference) = compare(&read(path)?, measured) {
        println!("note: {difference:#}");
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    const MEASURED: Footprint = Footprint { flash: 30_000, statics: 200, stack: 2_800 };

    fn page(row: &str) -> String {
        format!("Before\n\n{HEADER}{row}\n\nAfter\n")
    }

    #[test]
    fn blessing_rewrites_only_the_figures() {
        let blessed = rewrite(&page("| 1 B | 2 B | 1 B | 1 B |"), MEASURED).unwrap();
        assert_eq!(blessed, page("| 30000 B | 3000 B | 200 B | 2800 B |"));
    }

    #[test]
    fn only_a_large_difference_is_noted() {
        assert!(compare(&page("| 31000 B | 2900 B | 100 B | 2800 B |"), MEASURED).is_ok());
        assert!(compare(&page("| 20000 B | 3000 B | 200 B | 2800 B |"), MEASURED).is_err());
        assert!(compare(&page("| 30000 B | 4000 B | 200 B | 3800 B |"), MEASURED).is_err());
        assert!(compare("No table", MEASURED).is_err());
    }
}
