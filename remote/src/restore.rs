//! Applies a backup. One setting may disable another, narrow its range or reset it, so the lines are
//! gone through until a round changes nothing.

mod pins;
mod value;

use std::path::Path;

use crate::backup_file::Line;
use crate::link::{Link, advise};
use crate::{Result, print, remark};
use pins::PinChange;
use value::{get, put};

struct Task {
    line: Line,
    /// What the instrument held after it took the line, in its own spelling.
    taken_as: Option<String>,
    /// Why the line is not in force.
    failure: Option<String>,
}

pub fn run(link: &mut Link, path: &Path, lines: Vec<Line>) -> Result<()> {
    let mut tasks: Vec<_> =
        lines.into_iter().map(|line| Task { line, taken_as: None, failure: None }).collect();
    refuse_contradictions(&mut tasks);
    for rounds_left in (0..=tasks.len()).rev() {
        let mut has_changed = false;
        // From the bottom: a switch usually stands above what it disables once it is off.
        for task in tasks.iter_mut().rev() {
            if task.attempt(link)? {
                has_changed = true;
                if rounds_left == 0 {
                    task.failure = Some("another line keeps changing it".into());
                }
            }
        }
        if !has_changed {
            break;
        }
    }

    let mut failures = 0;
    for Task { line, failure, .. } in &tasks {
        if let Some(cause) = line.value.as_ref().err().or(failure.as_ref()) {
            let hint = if line.value.is_ok() { beyond_its_list(link, &line.key)? } else { None };
            let hint = hint.unwrap_or_default();
            remark(&format!("{}:{}: {}: {cause}{hint}", path.display(), line.number, line.key));
            failures += 1;
        }
    }
    print(&format!("Restored {} of {} settings.\n", tasks.len() - failures, tasks.len()))?;
    if failures == 0 { Ok(()) } else { Err("not every line could be applied".into()) }
}

/// What to add about a `list.N.field` whose list has fewer than N records.
fn beyond_its_list(link: &mut Link, key: &str) -> Result<Option<String>> {
    let record = key.match_indices('.').find_map(|(at, _)| {
        Some((&key[..at], key[at + 1..].split_once('.')?.0.parse::<u32>().ok()?))
    });
    let Some((list, number)) = record else { return Ok(None) };
    let count = get(link, &format!("{list}.count"))?.and_then(|count| count.parse::<u32>().ok());
    Ok(count.filter(|&count| count < number).map(|count| format!(", as `{list}.count` is {count}")))
}

/// Of two values for one key, neither is applied.
fn refuse_contradictions(tasks: &mut [Task]) {
    let differs = |one: &Line, other: &Line| {
        one.key == other.key && one.value.is_ok() && other.value.is_ok() && one.value != other.value
    };
    let rival = |task: &Task| {
        tasks.iter().find(|other| differs(&task.line, &other.line)).map(|other| other.line.number)
    };
    let rivals: Vec<_> = tasks.iter().map(rival).collect();
    for (task, rival) in tasks.iter_mut().zip(rivals) {
        if let Some(number) = rival {
            task.line.value = Err(format!("line {number} gives it another value"));
        }
    }
}

impl Task {
    /// Sets the value unless the instrument holds it, and returns whether that changed anything.
    fn attempt(&mut self, link: &mut Link) -> Result<bool> {
        let (key, Ok(value)) = (&self.line.key, &self.line.value) else { return Ok(false) };
        let before = get(link, key)?;
        if before.as_ref() == Some(value) {
            self.failure = None;
            return Ok(false);
        }
        // Masked text cannot be read back, so it is set once.
        if self.taken_as.is_some()
            && (before.is_none() || before == self.taken_as)
            && self.failure.is_none()
        {
            return Ok(false);
        }
        let pin_change = PinChange::suspect(link, before.as_deref(), value)?;
        if let Err(cause) = put(link, key, value)? {
            self.failure = Some(format!("cannot be \"{value}\": {}", advise(&cause)));
            return Ok(false);
        }
        pin_change.map_or(Ok(()), |change| change.follow(link))?;
        let after = get(link, key)?;
        let number = |text: &str| text.parse::<f64>().ok();
        let is_other_number = |held: &&String| {
            number(held).zip(number(value)).is_some_and(|(held, value)| held != value)
        };
        self.failure = after
            .as_ref()
            .filter(is_other_number)
            .map(|held| format!("the instrument made {held} of {value}"));
        let has_changed = after != before || after.is_none();
        self.taken_as = Some(after.unwrap_or_default());
        Ok(has_changed)
    }
}
