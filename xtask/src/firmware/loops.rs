//! What the runner costs over a main loop that is written by hand.

use anyhow::{Result, ensure};

use crate::cross::{self, CORTEX_M0};
use crate::tools;

pub const FOLDER: &str = "xtask/loops";
const MOST_BYTES: i64 = 400;

/// Each loop's name, and the features that choose it.
const LOOPS: [(&str, &str); 3] = [
    ("alone", ""),
    ("with a store and a remote", "settings"),
    ("async with both", "settings async"),
];

pub fn check() -> Result<String> {
    let flash = |features: &str| -> Result<i64> {
        let elf = cross::build(&tools::root().join(FOLDER), CORTEX_M0, &["--features", features])?;
        Ok(cross::sizes(&elf)?.flash.try_into()?)
    };
    let (mut costs, mut highest) = (Vec::new(), 0);
    for (name, features) in LOOPS {
        let cost = flash(&format!("{features} runner"))? - flash(features)?;
        costs.push(format!("{cost} B {name}"));
        highest = highest.max(cost);
    }
    let summary = format!("the runner adds {}", costs.join(", "));
    ensure!(highest <= MOST_BYTES, "{summary}, and may add {MOST_BYTES} B");
    Ok(summary)
}
