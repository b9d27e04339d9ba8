//! Today's figures beside the latest release's, and how far above those they may be.

use anyhow::{Context, Result, bail, ensure};

use super::Measured;
use super::figures::{self, COLUMNS, Row, number};
use super::scenes::{GROWTH, Pictures, Scene, Source};
use crate::release::LATEST;
use crate::release::exceptions::{self, Exception};

const LIST: &str = "benches/accepted-costs.txt";

/// For each of the columns.
const LIMIT_PERCENT: [f64; COLUMNS.len()] = [5.0, 5.0, 5.0, 1.0, 3.0];

impl Measured {
    /// Each of today's rows, with the release's costs in the row of that name.
    fn rows(&self) -> Result<Vec<(Row, [Option<f64>; COLUMNS.len()])>> {
        let released = self.released.as_ref().map(|run| figures::rows(self.scene, run));
        let released = released.transpose()?.unwrap_or_default();
        let paired = figures::rows(self.scene, &self.today)?.into_iter().map(|row| {
            let old = released.iter().find(|old| old.name == row.name).map(|old| old.costs);
            (row, old.unwrap_or_default())
        });
        Ok(paired.collect())
    }

    /// Names the release's rows that today's run lacks, and that would be compared with nothing.
    fn lost_rows(&self) -> Vec<String> {
        let today = self.scene.rows(&self.today);
        let released = self.released.iter().flat_map(|run| self.scene.rows(run));
        let lost = released.filter(|(name, ..)| today.iter().all(|row| row.0 != *name));
        lost.map(|(name, ..)| format!("{name} | the row is gone, or has another name")).collect()
    }

    /// Says which frames are not the release's, if there are any.
    fn changed_frames(&self) -> Option<String> {
        let (new, old) = (&self.today.frames, &self.released.as_ref()?.frames);
        let differs = |&at: &usize| new.get(at).map(|f| &f.glass) != old.get(at).map(|f| &f.glass);
        let changed: Vec<_> = (0..new.len().max(old.len())).filter(differs).collect();
        let (name, count, first) = (self.scene.name, changed.len(), changed.first()?);
        Some(format!("{name}: {count} frames are not the release's, from frame {first}"))
    }
}

pub fn report(measured: &[Measured]) -> Result<String> {
    let heading = |first: &str, rest: &[&str]| -> Vec<String> {
        [first].iter().chain(rest).map(|&title| title.to_owned()).collect()
    };
    let (mut scenes, mut growth) =
        (vec![heading("Scene", &COLUMNS)], vec![heading("One more", &["Flash", "RAM"])]);
    let base = measured.iter().find(|one| one.scene.name == GROWTH);
    for one in measured {
        if let (Source::OneMore(_), Some(base)) = (one.scene.source, base) {
            let new = figures::growth(&one.today, &base.today);
            let old = one.released.as_ref().zip(base.released.as_ref());
            let old = old.map(|(run, base)| figures::growth(run, base));
            let cells = [0, 1].map(|at| cell(Some(new[at]), old.map(|old| old[at])));
            growth.push([one.scene.name.to_owned()].into_iter().chain(cells).collect());
        } else {
            for (Row { name, costs }, old) in one.rows()? {
                let cells = costs.into_iter().zip(old).map(|(new, old)| cell(new, old));
                scenes.push([name].into_iter().chain(cells).collect());
            }
        }
    }
    let mut text = aligned(&scenes);
    if growth.len() > 1 {
        text += &format!("\n{}", aligned(&growth));
    }
    text.extend(measured.iter().filter_map(Measured::changed_frames).map(|line| line + "\n"));
    Ok(text)
}

fn cell(new: Option<f64>, old: Option<f64>) -> String {
    match (new, old) {
        (None, _) => String::new(),
        (Some(new), None) => number(new),
        (Some(new), Some(old)) if new == old => format!("{} (same)", number(new)),
        (Some(new), Some(old)) if old <= 0.0 => format!("{} ({})", number(new), number(old)),
        (Some(new), Some(old)) => {
            format!("{} ({}, {:+.1}%)", number(new), number(old), 100.0 * (new / old - 1.0))
        }
    }
}

fn aligned(table: &[Vec<String>]) -> String {
    let width = |column: usize| table.iter().map(|row| row[column].len()).max().unwrap_or(0);
    let line = |row: &Vec<String>| {
        let cells = row.iter().enumerate().map(|(at, cell)| format!("{cell:0$}  ", width(at)));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    table.iter().map(line).collect()
}

/// Fails if a scene costs too much more than in the release, or lacks the pictures that it must keep.
pub fn check(measured: &[Measured]) -> Result<()> {
    let accepted = Accepted::from_list(&exceptions::read(LIST)?).context(LIST)?;
    let mut faults = Vec::new();
    for one in measured {
        let name = one.scene.name;
        faults.extend(one.lost_rows());
        for (row, old) in one.rows()? {
            faults.extend(accepted.excesses(name, &row, old));
        }
        if matches!(one.scene.pictures, Pictures::Released) && !accepted.pictures.contains(&name) {
            faults.extend(one.changed_frames());
        }
    }
    ensure!(
        faults.is_empty(),
        "worse than {LATEST}:\n  {}\nA correction that needs this is listed in {LIST}.",
        faults.join("\n  ")
    );
    Ok(())
}

#[derive(Default)]
struct Accepted {
    /// A scene or a row, a column, and its limit in percent.
    costs: Vec<(String, usize, f64)>,
    pictures: Vec<&'static str>,
}

impl Accepted {
    fn from_list(list: &[Exception]) -> Result<Self> {
        let mut accepted = Self::default();
        for Exception { fields, .. } in list.iter().filter(|entry| entry.release == LATEST) {
            let scene = Scene::named(fields[0].split([',', ':']).next().unwrap_or_default())?;
            match &fields[1..] {
                [what] if what == "pictures" => {
                    let is_compared = matches!(scene.pictures, Pictures::Released);
                    ensure!(is_compared, "the pictures of `{}` are not compared", scene.name);
                    accepted.pictures.push(scene.name);
                }
                [what, percent] => {
                    let column = COLUMNS.iter().position(|name| name.eq_ignore_ascii_case(what));
                    let column = column.with_context(|| format!("there is no figure `{what}`"))?;
                    let limit = percent.trim_end_matches('%').parse().ok();
                    let limit = limit.filter(|limit: &f64| limit.is_finite());
                    let limit = limit.with_context(|| format!("`{percent}` is no percentage"))?;
                    accepted.costs.push((fields[0].clone(), column, limit));
                }
                _ => bail!("`{}` needs a figure and a percentage", fields.join(" | ")),
            }
        }
        Ok(accepted)
    }

    fn excesses(&self, scene: &str, row: &Row, old: [Option<f64>; COLUMNS.len()]) -> Vec<String> {
        let excess = |column: usize| {
            let listed = self.costs.iter().filter(|(name, listed, _)| {
                let is_table = name == GROWTH && scene.starts_with(GROWTH);
                *listed == column && (name == scene || *name == row.name || is_table)
            });
            let limit = listed.map(|entry| entry.2).fold(LIMIT_PERCENT[column], f64::max);
            let (new, old) = (row.costs[column]?, old[column]?);
            (100.0 * new > (100.0 + limit) * old).then(|| {
                let (title, figures) = (COLUMNS[column], cell(Some(new), Some(old)));
                format!("{} | {title} | {figures}, and {limit}% is allowed", row.name)
            })
        };
        (0..COLUMNS.len()).filter_map(excess).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bench::emulator::Run;

    fn accepted(entries: &str) -> Result<Accepted> {
        Accepted::from_list(&exceptions::parse(&format!("[{LATEST}]\n{entries}"))?)
    }

    fn excesses(entries: &str, costs: [f64; 5]) -> Vec<String> {
        let row = Row { name: "menu, scroll".into(), costs: costs.map(Some) };
        accepted(entries).unwrap().excesses("menu", &row, [Some(1_000.0); 5])
    }

    #[test]
    fn each_figure_fails_just_above_its_limit() {
        let most = [1_050.0, 1_050.0, 1_050.0, 1_010.0, 1_030.0];
        assert!(excesses("", most).is_empty());
        assert_eq!(excesses("", most.map(|cost| cost + 1.0)).len(), 5);
    }

    #[test]
    fn an_entry_raises_one_limit_of_one_scene() {
        let costs = [0.0, 0.0, 0.0, 1_020.0, 0.0];
        assert!(excesses("menu | flash | 2 | Why.", costs).is_empty());
        assert!(excesses("menu, scroll | flash | 2% | Why.", costs).is_empty());
        for entry in ["hello | flash | 2", "menu, idle | flash | 2", "menu | RAM | 9"] {
            assert_eq!(
                excesses(&format!("{entry} | Why."), costs),
                ["menu, scroll | Flash | 1,020 (1,000, +2.0%), and 1% is allowed"]
            );
        }
        assert_eq!(excesses("menu | flash | 1.9 | Why.", costs).len(), 1);
    }

    #[test]
    fn a_renamed_screen_does_not_escape_the_comparison() {
        let run = |part: &str| Run { parts: vec![part.into()], ..Run::default() };
        let scene = Scene::named("gallery").unwrap();
        let lost =
            |part| Measured { scene, today: run(part), released: Some(run("Text")) }.lost_rows();
        assert!(lost("Text").is_empty());
        assert_eq!(lost("Texts"), ["gallery: Text | the row is gone, or has another name"]);
    }

    #[test]
    fn every_listed_entry_is_about_something_that_is_compared() {
        Accepted::from_list(&exceptions::read(LIST).unwrap()).unwrap();
        assert!(accepted("menu | pictures | Why.").is_err());
    }

    #[test]
    fn a_mistyped_entry_is_refused() {
        for entry in ["meun | flash | 2", "menu | rom | 2", "menu | flash | NaN", "menu | flash"] {
            assert!(accepted(&format!("{entry} | Why.")).is_err(), "{entry}");
        }
    }
}
