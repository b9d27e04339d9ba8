//! Writes the figures into docs/performance.md and the README.

use std::fs;

use anyhow::{Context, Result};

use super::Measured;
use super::figures::{self, COLUMNS, number};
use super::scenes::{GROWTH, SCENES, Scene, Source};
use crate::tools;

const PAGE: &str = "docs/performance.md";
const COMPILER: &str = "The compiler is ";

/// The scenes whose time is given, with u8g2's milliseconds on SPI and on I2C where those are known.
const TIMED: [(&str, [&str; 2]); 8] = [
    ("readout", ["5.2", "30.1"]),
    ("menu", ["7.4", "32.3"]),
    ("status", ["10.1", "34.9"]),
    ("compass", ["4.1", "29.0"]),
    ("oven", ["8.9", "33.8"]),
    ("radio", ["", ""]),
    ("printer", ["", ""]),
    ("iron", ["", ""]),
];

/// A row of a table, from its name on.
type Cells = Vec<String>;

/// The rows of the scenes that were not measured stay.
pub fn bless(measured: &[Measured], compiler: &str) -> Result<()> {
    let (mut costs, mut times, mut growth) = (Vec::new(), Vec::new(), Vec::new());
    let base = measured.iter().find(|one| one.scene.name == GROWTH);
    for Measured { scene, today, .. } in measured {
        if let (Source::OneMore(title), Some(base)) = (scene.source, base) {
            let [flash, ram] = figures::growth(today, &base.today).map(number);
            growth.push(vec![title.into(), flash, ram]);
            continue;
        }
        for (index, row) in figures::rows(scene, today)?.into_iter().enumerate() {
            let u8g2 = scene.u8g2.filter(|_| index == 0).map(|count| count as f64);
            let lead = u8g2.zip(row.costs[0]).map(|(u8g2, own)| u8g2 / own);
            let figures = row.costs.into_iter().chain([u8g2, lead]);
            let cells = figures.map(|value| value.map(number).unwrap_or_default());
            costs.push([row.name].into_iter().chain(cells).collect());
        }
        if let Some((name, u8g2)) = TIMED.iter().find(|(name, _)| *name == scene.name) {
            let [spi, i2c] = figures::times(today);
            let (spi, i2c) = (format!("{spi:.2}"), format!("{i2c:.1}"));
            times.push([name, &*spi, u8g2[0], &i2c, u8g2[1]].map(str::to_owned).into());
        }
    }
    let mut page = fs::read_to_string(tools::root().join(PAGE))?;
    page = with_rows(&page, &format!("| Scene | {} |", COLUMNS.join(" | ")), &costs)?;
    page = with_rows(&page, "| Scene | SPI", &times)?;
    page = with_rows(&page, "| One more |", &growth)?;
    let (before, rest) = page.split_once(COMPILER).context("the page names no compiler")?;
    let after = rest.split_once('\n').unwrap_or_default().1;
    fs::write(tools::root().join(PAGE), format!("{before}{COMPILER}{compiler}.\n{after}"))?;
    bless_readme(&costs)
}

/// Puts `new` rows in the table that starts with `header`, in place of all those of their scenes.
fn with_rows(page: &str, header: &str, new: &[Cells]) -> Result<String> {
    let start = page.find(header).with_context(|| format!("{PAGE} lacks the table `{header}`"))?;
    let table = page[start..].split_inclusive('\n').take_while(|line| line.starts_with('|'));
    let (table, new): (Vec<_>, Vec<_>) = (table.collect(), new.iter().map(|c| line(c)).collect());
    let mut text = page[..start].to_owned();
    text.extend(table.iter().take(2).copied());
    for scene in SCENES {
        let is_its = |line: &&str| is_row_of(scene, line);
        let measured: String = new.iter().map(String::as_str).filter(is_its).collect();
        let kept: String = table.iter().copied().filter(is_its).collect();
        text += if measured.is_empty() { &kept } else { &measured };
    }
    Ok(text + &page[start + table.concat().len()..])
}

fn is_row_of(scene: &Scene, line: &str) -> bool {
    match scene.source {
        Source::OneMore(title) => first_cell(line) == title,
        _ => first_cell(line).split([',', ':']).next() == Some(scene.name),
    }
}

fn first_cell(line: &str) -> &str {
    line.split('|').nth(1).unwrap_or_default().trim()
}

fn line(cells: &[String]) -> String {
    format!("| {} |\n", cells.join(" | "))
}

/// The README repeats some figures, in rows that start with a scene's name as code.
fn bless_readme(costs: &[Cells]) -> Result<()> {
    let path = tools::root().join("README.md");
    let mut readme = String::new();
    for old in fs::read_to_string(&path)?.lines() {
        let row = costs.iter().find(|row| old.starts_with(&format!("| `{}`", row[0])));
        readme += &match row.map(Vec::as_slice) {
            Some([_, own, _, bytes, flash, ram, u8g2, lead]) => {
                let title = first_cell(old);
                format!("| {title} | {own} | {u8g2} | {lead} | {bytes} | {flash} | {ram} |\n")
            }
            _ => format!("{old}\n"),
        };
    }
    Ok(fs::write(path, readme)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_scenes_rows_are_replaced_in_the_lists_order_and_the_others_stay() {
        let page = "Top\n| A |\n|---|\n| menu | 1 |\n| menu, idle | 2 |\n| dial | 3 |\n\nEnd";
        let new = [["hello", "4"], ["menu", "5"]].map(|row| row.map(str::to_owned).to_vec());
        assert_eq!(
            with_rows(page, "| A |", &new).unwrap(),
            "Top\n| A |\n|---|\n| hello | 4 |\n| menu | 5 |\n| dial | 3 |\n\nEnd"
        );
        assert!(with_rows(page, "| B |", &new).is_err());
    }
}
