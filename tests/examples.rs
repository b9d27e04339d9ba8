//! `explore` on the examples. The others have it in their own tests, or in `programs/tests/shortest.rs`.

use monopage::simulator::{Fault, Finding, explore};

/// The examples have texts that are too long on purpose, to show how those scroll.
fn assert_only_long_texts(findings: Vec<Finding>) {
    assert!(findings.len() < 12, "these may hide others: {findings:#?}");
    assert!(
        findings.iter().all(|finding| finding.fault() == Fault::TextDoesNotFit),
        "{findings:#?}"
    );
}

macro_rules! examples {
    ($($name:ident: $path:literal,)*) => {$(
        #[expect(dead_code, reason = "its `main` is not used")]
        #[path = $path]
        mod $name;

        #[test]
        fn $name() {
            assert_only_long_texts(explore(1, $name::simulator));
        }
    )*};
}

examples! {
    iron: "../examples/iron.rs",
    kiln: "../examples/kiln.rs",
    printer: "../examples/printer.rs",
    radio: "../examples/radio.rs",
    settings: "../examples/settings.rs",
}

#[path = "../examples/gallery"]
mod gallery {
    pub mod feeds;
    #[expect(clippy::module_inception, reason = "the example's files have these names")]
    pub mod gallery;
    pub mod pages;
}

#[test]
fn gallery() {
    assert_only_long_texts(explore(1, gallery::gallery::simulator));
}
