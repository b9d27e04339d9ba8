//! A row that changes is repainted from some column on, which has to be far enough to the left.

use monopage::widgets::menu::{Kind, ValueWriter};
use monopage::{LowRam, fonts};
use proptest::prelude::{Strategy, prop};
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::*;

#[derive(Clone, Debug)]
struct Texts {
    label: String,
    value: String,
    kind: Kind,
}

struct Written;

impl Item<Texts> for Written {
    fn label(&self) -> &'static str {
        ""
    }

    fn write_label(&self, texts: &Texts, _: usize, out: &mut ValueWriter<'_>) {
        out.push_str(&texts.label);
    }

    fn write_value(&self, texts: &Texts, _: usize, out: &mut ValueWriter<'_>) {
        out.set_kind(texts.kind);
        out.push_str(&texts.value);
    }
}

static THEMES: [Theme; 4] = [
    Theme::DEFAULT,
    Theme::CRISP,
    Theme::CRISP.with_spacing(9),
    Theme::DEFAULT.with_font(&fonts::TEXT_LATIN1),
];

/// Few letters, so that one text often starts like the next or is as wide.
fn texts() -> impl Strategy<Value = Texts> {
    let label = select(&["", "i", "Mode", "Mode 1", "Mode 2", "A label that fills its row"][..]);
    let letters = prop::collection::vec(select(&['1', '2', '>', '*', 'W', 'é', '\n'][..]), 0..3);
    let start = select(&["", "", "", "10", "1000000", "100000000000000000"][..]);
    let kinds = [Kind::Plain, Kind::Number, Kind::Number, Kind::Level, Kind::SwitchOn];
    (label, start, letters, select(kinds.to_vec())).prop_map(|(label, start, letters, kind)| {
        Texts { label: label.into(), value: start.chars().chain(letters).collect(), kind }
    })
}

#[test]
fn no_change_of_a_row_leaves_a_stale_pixel() {
    let seed = RngSeed::Fixed(7);
    let config =
        Config { cases: 40, rng_seed: seed, failure_persistence: None, ..Config::default() };
    let runs = (0..THEMES.len(), 20..129_u32, prop::collection::vec(texts(), 12));
    let outcome = TestRunner::new(config).run(&runs, |(theme, width, changes)| {
        let themes: [fn(&Texts) -> &'static Theme; 4] =
            [|_| &THEMES[0], |_| &THEMES[1], |_| &THEMES[2], |_| &THEMES[3]];
        // With no shadow, damage is not widened to whole words, which could hide a fault.
        let menu = Menu::new(&[&Written]).capacity::<1, 18>();
        let ui = Ui::with_frame(menu, LowRam::new(width, 16)).theme(themes[theme]);
        let mut screen = Simulator::new(ui, changes[0].clone());
        for Texts { label, value, kind } in changes {
            screen.change(|texts| texts.value = value).assert_fresh();
            screen.change(|texts| texts.kind = kind).assert_fresh();
            screen.change(|texts| texts.label = label).assert_fresh();
            // Long enough for a text to scroll to its end.
            for _ in 0..12 {
                screen.wait(500).assert_fresh();
            }
        }
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}
