//! The released tests that expect a result which has since been corrected.

use anyhow::{Result, ensure};

use crate::release::RELEASES;
use crate::release::exceptions::{self, Exception};

const LIST: &str = "xtask/overruled-tests.txt";

/// Fails unless the tests that failed in `cargo test`'s `log` are those on the list for `release`.
/// Returns how many ran.
pub fn judge(release: &str, log: &[String], succeeded: bool) -> Result<usize> {
    judge_by(&exceptions::read(LIST)?, release, log, succeeded)
}

fn judge_by(list: &[Exception], release: &str, log: &[String], succeeded: bool) -> Result<usize> {
    let ended = |result: &str| -> Vec<&str> {
        let names = log.iter().filter_map(|line| line.strip_prefix("test ")?.strip_suffix(result));
        names.map(|name| name.trim_end_matches(" - should panic")).collect()
    };
    let count = |start: &str| log.iter().filter(|line| line.starts_with(start)).count();
    let (passed, failed) = (ended(" ... ok"), ended(" ... FAILED"));
    ensure!(
        count("running ") == count("test result: ") && (succeeded || !failed.is_empty()),
        "the tests do not build, or do not run to their end"
    );
    let under = |releases: &[&str]| -> Vec<&str> {
        let entries = list.iter().filter(|entry| releases.contains(&entry.release));
        entries.map(|entry| entry.fields[0].as_str()).collect()
    };
    // What was corrected after a later release may have been wrong in this one too.
    let since: Vec<_> = RELEASES.iter().copied().skip_while(|commit| *commit != release).collect();
    let allowed = under(&since);
    let broken: Vec<_> = failed.iter().copied().filter(|name| !allowed.contains(name)).collect();
    ensure!(broken.is_empty(), "these fail, and are not in {LIST}:\n  {}", broken.join("\n  "));
    let passes = |name: &&str| passed.contains(name) && !failed.contains(name);
    let stale: Vec<_> = under(&[release]).into_iter().filter(passes).collect();
    ensure!(stale.is_empty(), "these pass, so take them out of {LIST}:\n  {}", stale.join("\n  "));
    println!("{} released tests pass, and {} are overruled", passed.len(), failed.len());
    Ok(passed.len() + failed.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    const LOG: &str = "running 2 tests\ntest a::b ... FAILED\ntest c ... ok\ntest result: FAILED.";

    fn verdict(list: &str, release: &str, log: &str) -> Result<usize, String> {
        let log: Vec<_> = log.lines().map(str::to_owned).collect();
        judge_by(&exceptions::parse(list).unwrap(), release, &log, false)
            .map_err(|error| error.to_string())
    }

    #[test]
    fn exactly_the_listed_tests_may_fail() {
        let verdict = |entries| verdict(&format!("[1679c1d]\n{entries}"), "1679c1d", LOG);
        assert_eq!(verdict("a::b | It was wrong."), Ok(2));
        assert!(verdict("").unwrap_err().ends_with("  a::b"));
        assert!(verdict("a::b | Wrong.\nc | Wrong.").unwrap_err().ends_with("  c"));
    }

    #[test]
    fn an_entry_holds_for_earlier_releases_and_not_for_later_ones() {
        assert_eq!(verdict("[20dcc54]\na::b | Wrong.\nc | Wrong.", "1679c1d", LOG), Ok(2));
        assert!(verdict("[1679c1d]\na::b | Wrong.", "20dcc54", LOG).unwrap_err().ends_with("a::b"));
    }

    #[test]
    fn a_build_error_or_a_crash_is_never_overruled() {
        for log in ["", "running 2 tests\ntest a ... FAILED"] {
            let error = verdict("[1679c1d]\na | Wrong.", "1679c1d", log).unwrap_err();
            assert!(error.contains("do not build"));
        }
    }
}
