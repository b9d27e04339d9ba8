//! Builds random UIs from all that a user can combine, and checks the invariants on them.
//! docs/architecture.md tells how to run it, and how a new feature joins.

#![cfg(test)]

mod build;
mod checks;
mod coverage;
mod display;
mod firmware;
mod generate;
mod model;
mod plan;
mod probe;
mod records;
mod settings;
mod shrink;
mod state;
mod step;
mod texts;

use std::collections::BTreeMap;
use std::env;
use std::ops::Range;

use generate::Case;

/// What a debug build gets through in some seconds.
const SEEDS: Range<u64> = 0..400;

#[test]
fn random_uis_keep_the_invariants() {
    let seeds = env::var("MONOPAGE_SEEDS").map_or(SEEDS, |text| {
        let number = |text: &str| {
            text.parse().expect("MONOPAGE_SEEDS is a seed, or a range such as 0..1000")
        };
        let (start, end) = text.split_once("..").unwrap_or((&text, ""));
        number(start)..if end.is_empty() { number(start) + 1 } else { number(end) }
    });
    let examples = env::var("MONOPAGE_EXAMPLES")
        .map_or(1, |text| text.parse().expect("MONOPAGE_EXAMPLES is a count"));

    let mut failures = BTreeMap::<String, Vec<u64>>::new();
    for seed in seeds.clone() {
        if let Err(fault) = checks::check(&Case::new(seed)) {
            failures.entry(fault.kind).or_default().push(seed);
        }
    }
    let mut summary = String::new();
    for (kind, failed) in &failures {
        summary +=
            &format!("\n{:6} {kind}, seeds {:?}", failed.len(), &failed[..failed.len().min(6)]);
        for &seed in failed.iter().take(examples) {
            let (case, fault) = shrink::shrink(Case::new(seed), kind);
            println!("seed {seed}: {kind}\n{case}\n{}\n", fault.detail);
        }
    }
    assert!(failures.is_empty(), "of the seeds {seeds:?}, these fail:{summary}");
}
