//! The table of figures in docs/performance.md, which is also the baseline for regressions.

use std::fs;

use anyhow::{Context, Result, ensure};

use super::emulator::{Frame, Run};
use super::scenes::{SCENES, Scene};
use crate::tools;

const PAGE: &str = "docs/performance.md";
const COLUMNS: [&str; 5] = ["Instructions", "Worst frame", "Bus bytes", "Flash", "RAM"];

/// It leaves room for the difference between the compilers that build for Cortex-M here and in CI.
const TOLERANCE_PERCENT: f64 = 5.0;

/// What one kind of frame costs in one scene. Less is better.
pub struct Row {
    name: String,
    costs: [Option<f64>; COLUMNS.len()],
    /// The instructions that u8g2 takes.
    u8g2: Option<f64>,
}

impl Row {
    /// Its costs, then u8g2's instructions and how many times its own those are.
    fn cells(&self) -> [String; COLUMNS.len() + 2] {
        let [instructions, worst, bytes, flash, ram] = self.costs;
        let lead = self.u8g2.zip(instructions).map(|(u8g2, own)| u8g2 / own);
        [instructions, worst, bytes, flash, ram, self.u8g2, lead]
            .map(|value| value.map(number).unwrap_or_default())
    }
}

pub fn rows(scene: &Scene, run: &Run) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for (name, part, kind) in scene.rows(run) {
        let frames = run.frames_of(part, kind);
        let worst = frames.iter().map(|frame| frame.instructions).max();
        let worst = worst.with_context(|| format!("there is no frame for `{name}`"))?;
        let mean = |cost: fn(&Frame) -> u64| {
            frames.iter().map(|frame| cost(frame)).sum::<u64>() as f64 / frames.len() as f64
        };
        let (instructions, bytes) = (mean(|f| f.instructions).round(), mean(|f| f.bus_bytes));
        // What holds for the whole scene stands in its first row.
        let once = |value: u64| rows.is_empty().then_some(value as f64);
        let costs =
            [Some(instructions), Some(worst as f64), Some(bytes), once(run.flash), once(run.ram)];
        let u8g2 = scene.u8g2.and_then(once);
        rows.push(Row { name, costs, u8g2 });
    }
    Ok(rows)
}

fn number(value: f64) -> String {
    if value < 1_000.0 {
        return format!("{value:.1}").trim_end_matches(".0").to_owned();
    }
    let value = value.round() as u64;
    format!("{},{:03}", number((value / 1_000) as f64), value % 1_000)
}

fn header() -> String {
    let rule = "--:|".repeat(COLUMNS.len() + 2);
    format!("| Scene | {} | u8g2 | Lead |\n|---|{rule}\n", COLUMNS.join(" | "))
}

fn line(row: &Row) -> String {
    format!("| {} | {} |\n", row.name, row.cells().join(" | "))
}

pub fn table(rows: &[Row]) -> String {
    header() + &rows.iter().map(line).collect::<String>()
}

/// The page before the table's rows, those rows, and the rest.
fn split(page: &str) -> Result<(&str, Vec<&str>, &str)> {
    let start = page.find(&header()).with_context(|| format!("{PAGE} lacks the table's header"))?;
    let (before, rest) = page.split_at(start + header().len());
    let lines: Vec<_> = rest.split_inclusive('\n').take_while(|row| row.starts_with('|')).collect();
    Ok((before, lines.clone(), &rest[lines.concat().len()..]))
}

fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split('|').skip(1).map(str::trim)
}

/// Fails if a figure is above the documented one by more than the tolerance.
pub fn check(rows: &[Row]) -> Result<()> {
    let regressions = regressions(rows, &fs::read_to_string(tools::root().join(PAGE))?)?;
    ensure!(
        regressions.is_empty(),
        "more than {TOLERANCE_PERCENT}% above {PAGE}:\n{}If that is intended, add `--bless`.",
        regressions.concat()
    );
    Ok(())
}

fn regressions(rows: &[Row], page: &str) -> Result<Vec<String>> {
    let (_, lines, _) = split(page)?;
    let mut regressions = Vec::new();
    for Row { name, costs, .. } in rows {
        let Some(line) = lines.iter().find(|line| cells(line).next() == Some(name)) else {
            regressions.push(format!("  {name} is not there\n"));
            continue;
        };
        for ((column, cost), cell) in COLUMNS.iter().zip(costs).zip(cells(line).skip(1)) {
            if let Some(cost) = *cost
                && cost * 100.0
                    > cell.replace(',', "").parse::<f64>()? * (100.0 + TOLERANCE_PERCENT)
            {
                regressions.push(format!("  {name}, {column}: {}, from {cell}\n", number(cost)));
            }
        }
    }
    Ok(regressions)
}

/// Writes the figures over the documented ones. The rows of other scenes stay.
pub fn bless(rows: &[Row]) -> Result<()> {
    let path = tools::root().join(PAGE);
    let page = fs::read_to_string(&path)?;
    let (before, old, after) = split(&page)?;
    let new: Vec<_> = rows.iter().map(line).collect();
    let mut table = String::new();
    for scene in SCENES {
        let is_its = |line: &&str| {
            cells(line).next().and_then(|name| name.split([',', ':']).next()) == Some(scene.name)
        };
        let measured: String = new.iter().map(String::as_str).filter(is_its).collect();
        let kept: String = old.iter().copied().filter(is_its).collect();
        table += if measured.is_empty() { &kept } else { &measured };
    }
    fs::write(path, format!("{before}{table}{after}"))?;
    bless_readme(rows)
}

/// The README repeats some figures, in rows that start with a scene's name as code.
fn bless_readme(rows: &[Row]) -> Result<()> {
    let path = tools::root().join("README.md");
    let mut readme = String::new();
    for line in fs::read_to_string(&path)?.lines() {
        let row = rows.iter().find(|row| line.starts_with(&format!("| `{}`", row.name)));
        readme += &match row.map(Row::cells).zip(cells(line).next()) {
            Some(([own, _, bytes, flash, ram, u8g2, lead], title)) => {
                format!("| {title} | {own} | {u8g2} | {lead} | {bytes} | {flash} | {ram} |\n")
            }
            None => format!("{line}\n"),
        };
    }
    Ok(fs::write(path, readme)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_figure_regresses_just_above_the_tolerance() {
        let row = |flash| {
            [Row { name: "hello".into(), costs: [None, None, None, Some(flash), None], u8g2: None }]
        };
        let page = table(&row(10_000.0));
        assert!(regressions(&row(10_500.0), &page).unwrap().is_empty());
        assert_eq!(
            regressions(&row(10_501.0), &page).unwrap(),
            ["  hello, Flash: 10,501, from 10,000\n"]
        );
        assert_eq!(regressions(&row(1.0), &header()).unwrap(), ["  hello is not there\n"]);
        assert!(regressions(&row(1.0), "").is_err());
    }
}
