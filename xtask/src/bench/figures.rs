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
    /// How many times as many instructions u8g2 takes.
    lead: Option<f64>,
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
        let lead = scene.u8g2.and_then(once).map(|u8g2| u8g2 / instructions);
        rows.push(Row { name, costs, lead });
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
    let rule = "--:|".repeat(COLUMNS.len() + 1);
    format!("| Scene | {} | Lead over u8g2 |\n|---|{rule}\n", COLUMNS.join(" | "))
}

fn line(row: &Row) -> String {
    let costs = row.costs.map(|cost| cost.map(number).unwrap_or_default());
    let lead = row.lead.map(|lead| format!("{lead:.1}")).unwrap_or_default();
    format!("| {} | {} | {lead} |\n", row.name, costs.join(" | "))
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
    Ok(fs::write(path, format!("{before}{table}{after}"))?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_figure_regresses_just_above_the_tolerance() {
        let row = |flash| {
            [Row { name: "hello".into(), costs: [None, None, None, Some(flash), None], lead: None }]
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
