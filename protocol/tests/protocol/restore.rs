//! `part` and `restore`, which reach what `set` does not.

use monopage_widgets::menu::{Decorated, Item, Rows, Status};
use monopage_widgets::settings::Array;

use super::*;

#[test]
fn a_hidden_value_is_restored_with_its_own_checks() {
    let mut bench = Bench::new();
    assert_eq!(bench.ask("part 10\nrestore pitch 2"), "ok\nerror: out of range");
    assert_eq!(bench.ask("part 7\nrestore pitch 1"), "ok\nok");
    assert_eq!((bench.oven.pitch, &*bench.events), (7, &[Event::Committed][..]));
}

#[test]
fn a_value_of_255_bytes_is_taken_in_one_step_and_a_longer_one_is_not() {
    static TABLE: Items<Oven> = &[&Array::new(field!(Oven.curve)).saved("curve")];
    let mut bench = Bench { remote: Remote::new(TABLE).with_mirror(), ..Bench::new() };
    bench.remote.allow_writing(true);
    for (first, verdict) in
        [("+1234567", "error: line too long\nerror: bad argument"), ("1234567", "ok\nok")]
    {
        assert_eq!(bench.ask(&format!("part {first}")), "ok");
        for _ in 2..32 {
            assert_eq!(bench.ask("part ,1234567"), "ok");
        }
        assert_eq!(bench.oven.curve, [0; 32]);
        let last_part = bench.ask("part ,1234567");
        let restore = bench.ask(&format!("restore curve {}", first.len() + 248));
        assert_eq!([last_part, restore].join("\n"), verdict);
    }
    assert_eq!(bench.oven.curve, [1_234_567; 32]);
}

#[test]
fn a_value_that_lacks_a_part_or_has_an_old_one_is_refused() {
    for before in ["part a\npart \"b", "part a\nget beep\npart b", "part c\npart a\npart b"] {
        let mut bench = Bench::new();
        bench.ask(before);
        assert_eq!(bench.ask("restore name 2"), "error: bad argument");
        assert_eq!(bench.ask("part a\npart b\nrestore name 2\nget name"), "ok\nok\nok\n\"ab\"\nok");
    }
}

#[test]
fn a_refused_line_leaves_no_parts_for_the_next_value() {
    for refused in ["restore typo 1", "restore", "part \"b", "part b\0"] {
        let mut bench = Bench::new();
        assert!(bench.ask(&format!("part a\n{refused}")).starts_with("ok\nerror: "));
        assert_eq!(bench.ask("part c\nrestore name 1\nget name"), "ok\nok\n\"c\"\nok", "{refused}");
    }
}

/// An item of the user's own, which tells that it is disabled only through its status.
struct Busy;

impl Item<Oven> for Busy {
    fn label(&self) -> &'static str {
        "Busy"
    }

    fn status(&self, _: &Oven) -> Status {
        Status::Disabled
    }

    fn rows(&self, _: &Oven) -> Option<Rows<'_, Oven>> {
        static ROWS: Items<Oven> =
            &[&Number::new("Target", field!(Oven.target), 0..=9).saved("target")];
        Some(Rows::Table(ROWS))
    }
}

#[test]
fn every_guard_holds_in_a_restore() {
    static TABLE: Items<Oven> = &[
        &Number::new("Pitch", field!(Oven.pitch), 0..=9).saved("pitch").enabled_if(|_| false),
        &Submenu::new("Service", SERVICE).pin(4, |_| 1234).visible_if(|_| false),
        &Number::new("Probe", field!(Oven.probe), 0..=9)
            .enabled_if(|_| false)
            .visible_if(|_| false)
            .saved("probe"),
        &Submenu::new("Running", HIDDEN).enabled_if(|_| false),
        &Decorated::new(Busy).visible_if(|_| false),
    ];
    static HIDDEN: Items<Oven> =
        &[&Toggle::new("Beep", field!(Oven.beep)).saved("beep").visible_if(|_| false)];
    let mut bench = Bench { remote: Remote::new(TABLE).with_mirror(), ..Bench::new() };
    assert_eq!(bench.ask("part 1\nrestore offset 0"), "error: read-only\nerror: read-only");
    bench.remote.allow_writing(true);
    for (key, cause) in [
        ("pitch", "hidden or disabled"),
        ("probe", "hidden or disabled"),
        ("beep", "hidden or disabled"),
        ("target", "hidden or disabled"),
        ("offset", "needs a PIN"),
    ] {
        assert_eq!(bench.ask(&format!("part 1\nrestore {key} 1")), format!("ok\nerror: {cause}"));
    }
    assert_eq!(bench.events, []);
    assert_eq!(bench.ask("pin 1234\npart 1\nrestore offset 1"), "ok\nok\nok");
}

#[test]
fn no_other_command_asks_a_hidden_item_whether_it_is_enabled() {
    static TABLE: Items<Oven> = &[
        &Number::new("Pitch", field!(Oven.pitch), 0..=9)
            .visible_if(|_| false)
            .enabled_if(|_| panic!("it relies on being visible"))
            .saved("pitch"),
        &Number::new("Probe", field!(Oven.probe), 0..=9).saved("probe"),
    ];
    let mut bench = Bench { remote: Remote::new(TABLE).with_mirror(), ..Bench::new() };
    bench.remote.allow_writing(true);
    assert_eq!(bench.ask("set pitch 1\nset probe 1"), "error: hidden or disabled\nok");
    assert!(bench.ask("list").ends_with("ok"));
}
