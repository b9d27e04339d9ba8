//! The read-only mode, PINs and masked text.

use Key::{Back, Digit, Down, Select, Up};

use monopage_widgets::menu::{InPlace, Item};

use super::*;

const LOCKED: &str = "error: needs a PIN";
const MASKED: &str = "error: masked text";
const OPEN_SERVICE: &[Key] = &[Down, Select, Digit(1), Digit(2), Digit(3), Digit(4), Select];

#[test]
fn the_line_is_read_only_unless_the_firmware_allows_more() {
    let mut bench = Bench { remote: Remote::new(MAIN).with_mirror(), ..Bench::new() };
    assert_eq!(bench.ask("pin 1234"), "ok");
    for command in ["set target 1", "set offset 1", "keys select up select", "keys back"] {
        assert_eq!(bench.ask(command), "error: read-only");
    }
    assert_eq!(bench.ask("get target"), "0.0\nok");
    assert!(bench.ask("describe target").contains("writable no"));
}

#[test]
fn each_pin_opens_only_its_own_level_until_it_is_forgotten() {
    let mut bench = Bench::new();
    for command in ["get offset", "set offset 1", "describe offset"] {
        assert_eq!(bench.ask(command), LOCKED);
    }
    let withheld = "offset \"needs a PIN\"\nserial \"needs a PIN\"\npassword \"masked text\"\nok";
    assert_eq!(bench.ask("withheld"), withheld);
    assert_eq!(bench.ask("pin 0042"), "error: wrong PIN");
    bench.now += 1_000;

    assert_eq!(bench.ask("pin 1234\nset offset 3\nget serial"), format!("ok\nok\n{LOCKED}"));
    assert!(bench.ask("list").contains("offset 3"));
    assert_eq!(
        bench.ask("pin 0042\nget serial\nlock\nget offset"),
        format!("ok\n0\nok\nok\n{LOCKED}")
    );

    assert_eq!(bench.ask("pin 1234"), "ok");
    bench.now += 301_000;
    assert_eq!(bench.ask("get offset"), LOCKED);
}

#[test]
fn no_pin_is_known_before_it_is_given() {
    // Such as one that is read from blank flash.
    static UNSET: Items<Oven> = &[&Submenu::new("Factory", FACTORY).pin(4, |s| s.serial)];
    for serial in [0, u32::MAX] {
        let mut bench = Bench { remote: Remote::new(UNSET).with_mirror(), ..Bench::new() };
        bench.oven.serial = serial;
        assert_eq!(bench.ask("get serial\nlist"), format!("{LOCKED}\nok"));
    }
}

#[test]
fn wrong_pins_are_slowed_and_a_right_one_does_not_reset_that() {
    let mut bench = Bench::new();
    for seconds in [1, 2, 4, 8, 16, 32, 64, 64] {
        assert_eq!(bench.ask("pin 1111"), "error: wrong PIN");
        bench.now += seconds * 1_000 - 1;
        assert_eq!(bench.ask("lock\npin 1234"), "ok\nerror: wait after a wrong PIN");
        bench.now += 1;
        assert_eq!(bench.ask("pin 1234"), "ok");
    }
}

#[test]
fn keys_cannot_try_a_pin_on_the_panel() {
    let mut bench = Bench::new();
    assert_eq!(bench.ask("keys down select 1 2 3 4 select up select"), LOCKED);
    assert_eq!(bench.ask("keys hold:up:900"), LOCKED);
    assert_eq!(bench.ask("keys back up select up select"), "ok");
    assert_eq!((bench.oven.offset, bench.oven.target), (0, 5));

    assert_eq!(bench.ask("pin 1234\nkeys down select 1 2 3 4 select select up select"), "ok\nok");
    assert_eq!(bench.oven.offset, 1);
    assert_eq!(bench.ask("keys down select 0"), LOCKED);
}

#[test]
fn a_pin_being_typed_and_the_level_that_it_opens_are_out_of_reach() {
    for typed in 2..=OPEN_SERVICE.len() {
        let mut bench = Bench::new();
        bench.press(&OPEN_SERVICE[..typed]);
        for command in ["screen", "changes", "mirror", "keys select up select"] {
            assert_eq!(bench.ask(command), LOCKED, "{command} after {typed} keys");
        }
        assert_eq!(bench.ask("pin 1234\nscreen").lines().count(), 66);
    }
}

#[test]
fn a_nested_level_on_the_panel_needs_the_outer_pin_too() {
    // The inner PIN also opens a level at the top, so the line can give it alone.
    static TABLE: Items<Oven> = &[
        &Submenu::new("Factory", FACTORY).pin(4, |_| 42),
        &Submenu::new("Service", SERVICE).pin(4, |_| 1234),
    ];
    let ui = Ui::with_frame(Menu::new(TABLE), Shadow::new(128, 64));
    let mut bench = Bench { remote: Remote::new(TABLE).with_mirror(), ui, ..Bench::new() };
    bench.press(OPEN_SERVICE);
    bench.press(&[Down, Select, Digit(0), Digit(0), Digit(4), Digit(2), Select]);
    assert_eq!(bench.ui.root().depth(), 2);
    assert_eq!(bench.ask("pin 42\nscreen"), format!("ok\n{LOCKED}"));
    assert_eq!(bench.ask("pin 1234\nscreen").lines().count(), 66);
}

#[test]
fn a_screen_that_becomes_private_while_it_is_sent_stops_there() {
    let mut bench = Bench::new();
    bench.send(b"screen\n");
    (0..10).for_each(|_| bench.pass(64));
    bench.press(OPEN_SERVICE);
    let reply = bench.settle();
    let (last, rows) = reply
        .lines()
        .collect::<Vec<_>>()
        .split_last()
        .map(|(last, rows)| (*last, rows.to_vec()))
        .unwrap();
    assert_eq!(last, LOCKED);
    // Only the last row may break off, where the buffer of 100 bytes ends.
    let (cut, whole) = rows.split_last().unwrap();
    assert!(rows.len() < 8 && whole.iter().all(|row| row.len() == 128), "{reply}");
    assert!(matches!(cut.len(), 100 | 128), "{reply}");
}

#[test]
fn masked_text_is_never_sent() {
    let mut bench = Bench::new();
    assert_eq!(bench.ask("pin 1234\npin 42\nget password"), format!("ok\nok\n{MASKED}"));
    assert!(!bench.ask("list\nwithheld\ndescribe password").contains("hunter"));
    assert_eq!(bench.ask("keys down down select right"), MASKED);
    assert_eq!(bench.ask("screen\nchanges"), format!("{MASKED}\n{MASKED}"));
    bench.press(&[Back, Up]);
    assert!(bench.ask("screen").ends_with("ok"));
}

#[test]
fn wrapped_items_and_items_in_place_guard_the_screen_too() {
    static KEY: &dyn Item<Oven> = &TextEntry::new("Key", field!(Oven.password))
        .masked()
        .keyboard()
        .help("Of the network")
        .enabled_if(|_| true);
    static LOCK: &dyn Item<Oven> =
        &Submenu::new("Service", SERVICE).pin(4, |_| 1234).help("For us").visible_if(|_| true);
    for (item, refusal) in [(KEY, MASKED), (LOCK, LOCKED)] {
        let (mut bench, mut ui) = (Bench::new(), Ui::new(InPlace::new(item)));
        bench.send(b"keys select up\nscreen\n");
        for _ in 0..20 {
            bench.port.room = 100;
            bench.remote.poll(&mut bench.port, &mut ui, &mut bench.oven, 0);
        }
        assert_eq!(bench.settle(), format!("{refusal}\n{refusal}\n"));
    }
}

#[test]
fn a_screen_that_a_locked_level_leads_to_needs_its_pin() {
    use monopage_widgets::{Label, Modifiers};

    let covered = Menu::new(MAIN).covered_if(|oven: &Oven| oven.target > 0, Label::new("Trim"));
    let (mut bench, mut ui) = (Bench::new(), Ui::new(covered));
    let mut ask = |keys: &[Key], target, command: &str| {
        keys.iter().for_each(|&key| _ = ui.input(key, &mut bench.oven));
        ui.update(&bench.oven, 0);
        bench.oven.target = target;
        ui.update(&bench.oven, 0);
        bench.send(command.as_bytes());
        for _ in 0..20 {
            bench.port.room = 100;
            bench.remote.poll(&mut bench.port, &mut ui, &mut bench.oven, 0);
        }
        bench.settle()
    };
    assert_eq!(ask(&[], 1, "keys next2\n"), "ok\n");
    assert_eq!(ask(&[], 0, "keys next2\n"), "ok\n");
    assert_eq!(ask(OPEN_SERVICE, 1, "keys next2\nscreen\n"), format!("{LOCKED}\n{LOCKED}\n"));
    assert_eq!(ask(&[], 1, "pin 1234\nkeys next2\n"), "ok\nok\n");
}

#[test]
fn setting_masked_text_does_not_tell_what_it_was() {
    let mut bench = Bench::new();
    assert_eq!(bench.ask("set password hunter2\nset password other"), "ok\nok");
    assert_eq!(bench.events, [Event::Committed; 2]);

    bench.oven.password = "ü".try_into().unwrap();
    assert_eq!(bench.ask("set password ü"), "error: character not allowed");
}

#[test]
fn only_commands_keep_a_pin_open() {
    for (line, is_open) in
        [(&b"\x01\n"[..], false), (b"x7#\n", false), (&[b'x'; 200], false), (b"get beep\n", true)]
    {
        let mut bench = Bench::new();
        assert_eq!(bench.ask("pin 1234"), "ok");
        bench.now += 240_000;
        bench.send(&[line, b"\n"].concat());
        bench.settle();
        bench.now += 61_000;
        assert_eq!(bench.ask("get offset"), if is_open { "0\nok" } else { LOCKED });
    }
}

#[test]
fn a_wrapped_item_keeps_its_key_its_pin_and_its_mask() {
    use monopage_widgets::menu::{ItemWrapper, Status};

    struct WhileLoud;

    impl ItemWrapper<Oven> for WhileLoud {
        fn status(&self, item: &impl Item<Oven>, oven: &Oven) -> Status {
            if oven.beep { item.status(oven) } else { Status::Disabled }
        }
    }

    static TABLE: Items<Oven> = &[
        &Number::new("Pitch", field!(Oven.pitch), 0..=9).saved("pitch").wrapped_in(WhileLoud),
        &Submenu::new("Service", SERVICE).pin(4, |_| 1234).wrapped_in(WhileLoud),
        &TextEntry::new("Password", field!(Oven.password))
            .masked()
            .wrapped_in(WhileLoud)
            .saved("password"),
    ];
    let ui = Ui::with_frame(Menu::new(TABLE), Shadow::new(128, 64));
    let mut bench = Bench { remote: Remote::new(TABLE).with_mirror(), ui, ..Bench::new() };
    bench.remote.allow_writing(true);
    assert!(bench.ask("set pitch 3").starts_with("error"), "the wrapper disables it");
    bench.oven.beep = true;
    assert_eq!(bench.ask("set pitch 3\nget pitch"), "ok\n3\nok");
    assert_eq!(bench.ask("get offset\nget password"), format!("{LOCKED}\n{MASKED}"));
    bench.press(OPEN_SERVICE);
    assert_eq!(bench.ask("screen"), LOCKED);
    assert_eq!(bench.ask("pin 1234\nget offset"), "ok\n0\nok");
}

#[test]
fn a_wrapper_that_hides_a_disabled_item_does_not_open_it_to_a_restore() {
    use monopage_widgets::menu::{ItemWrapper, Status};

    struct WhileQuiet(Status);

    impl ItemWrapper<Oven> for WhileQuiet {
        fn status(&self, item: &impl Item<Oven>, oven: &Oven) -> Status {
            if oven.beep { item.status(oven) } else { self.0 }
        }
    }

    const fn pitch() -> Number<Oven, u8> {
        Number::new("Pitch", field!(Oven.pitch), 0..=9)
    }
    const HIDE: WhileQuiet = WhileQuiet(Status::Hidden);
    static TABLE: Items<Oven> = &[
        &pitch().saved("hidden").wrapped_in(HIDE),
        &pitch().saved("both").wrapped_in(WhileQuiet(Status::Disabled)).wrapped_in(HIDE),
    ];
    let mut bench = Bench { remote: Remote::new(TABLE).with_mirror(), ..Bench::new() };
    bench.remote.allow_writing(true);
    assert_eq!(bench.ask("part 3\nrestore hidden 1"), "ok\nok");
    assert!(bench.ask("part 7\nrestore both 1").starts_with("ok\nerror"));
    assert_eq!(bench.oven.pitch, 3);
}
