//! The release's tests that expect a result which has since been corrected.

use std::fs;

use anyhow::{Context, Result, ensure};

use crate::tools;

const LIST: &str = "xtask/overruled-tests.txt";

/// Fails unless the tests that failed in `cargo test`'s `log` are those on the list.
pub fn judge(log: &[String], succeeded: bool) -> Result<()> {
    judge_by(&fs::read_to_string(tools::root().join(LIST))?, log, succeeded)
}

fn judge_by(list: &str, log: &[String], succeeded: bool) -> Result<()> {
    let listed = names(list)?;
    let ended = |result: &str| -> Vec<&str> {
        log.iter().filter_map(|line| line.strip_prefix("test ")?.strip_suffix(result)).collect()
    };
    let count = |start: &str| log.iter().filter(|line| line.starts_with(start)).count();
    let (passed, failed) = (ended(" ... ok"), ended(" ... FAILED"));
    ensure!(
        count("running ") == count("test result: ") && (succeeded || !failed.is_empty()),
        "the tests do not build, or do not run to their end"
    );
    ensure!(passed.len() + failed.len() > 0, "no test has such a name");
    let broken: Vec<_> = failed.iter().copied().filter(|name| !listed.contains(name)).collect();
    ensure!(broken.is_empty(), "these fail, and are not in {LIST}:\n  {}", broken.join("\n  "));
    let passes = |name: &&str| passed.contains(name) && !failed.contains(name);
    let stale: Vec<_> = listed.into_iter().filter(passes).collect();
    ensure!(stale.is_empty(), "these pass, so take them out of {LIST}:\n  {}", stale.join("\n  "));
    println!("{} released tests pass, and {} are overruled", passed.len(), failed.len());
    Ok(())
}

fn names(list: &str) -> Result<Vec<&str>> {
    let entries = list.lines().filter(|line| !line.is_empty() && !line.starts_with(['#', '[']));
    entries
        .map(|line| {
            let entry = line.split_once(" | ").filter(|(_, reason)| !reason.trim().is_empty());
            Ok(entry.with_context(|| format!("{LIST} gives no reason in `{line}`"))?.0)
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn verdict(list: &str, log: &str) -> Result<(), String> {
        let log: Vec<_> = log.lines().map(str::to_owned).collect();
        judge_by(list, &log, false).map_err(|error| error.to_string())
    }

    #[test]
    fn exactly_the_listed_tests_may_fail() {
        let log = "running 2 tests\ntest a::b ... FAILED\ntest c ... ok\ntest result: FAILED.";
        assert_eq!(verdict("# Comment\n\na::b | It was wrong.", log), Ok(()));
        assert!(verdict("", log).unwrap_err().ends_with("  a::b"));
        assert!(verdict("a::b | Wrong.\nc | Wrong.", log).unwrap_err().ends_with("  c"));
        assert!(verdict("a::b", log).unwrap_err().contains("no reason"));
    }

    #[test]
    fn a_build_error_or_a_crash_is_never_overruled() {
        for log in ["", "running 2 tests\ntest a ... FAILED"] {
            assert!(verdict("a | Wrong.", log).unwrap_err().contains("do not build"));
        }
    }
}
