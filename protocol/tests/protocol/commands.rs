use monopage_core::TextWriter;
use monopage_protocol::{Error, get, set};

use super::*;

#[test]
fn list_has_a_line_for_each_setting_that_may_be_read() {
    let list = "target 0.0\nbeep off\npitch 0\nprobe Pt100\nstart 00:00\nname \"\"\nok";
    assert_eq!(Bench::new().ask("list"), list);
}

#[test]
fn commands_take_any_case_spacing_and_line_ending() {
    let mut bench = Bench::new();
    bench.send("\u{feff}SET Target -1.5\r\n\n  get\ttarget \rgetü\x08 TARGEX\x7fT\n".as_bytes());
    assert_eq!(bench.settle(), "ok\n-1.5\nok\n-1.5\nok\n");
}

#[test]
fn set_commits_as_an_edit_does_and_only_if_it_changes_something() {
    let mut bench = Bench::new();
    for _ in 0..2 {
        assert_eq!(bench.ask("set target 21.5"), "ok");
        assert_eq!((bench.oven.target, &*bench.events), (215, &[Event::Committed][..]));
    }
}

#[test]
fn what_set_takes_comes_back_from_get_in_a_form_that_set_takes() {
    let mut bench = Bench::new();
    for (key, typed, listed) in [
        ("beep", "LOUD", "on"),
        ("beep", "0", "off"),
        ("probe", "type k", "\"Type K\""),
        ("probe", "ok", "\"ok\""),
        ("start", "6:05", "06:05"),
        ("name", "a b", "\"a b\""),
        ("name", r#"" ü\"\\\n""#, r#"" ü\"\\\x0a""#),
        ("name", "\"\"", "\"\""),
    ] {
        assert_eq!(bench.ask(&format!("set {key} {typed}")), "ok", "{typed}");
        assert_eq!(bench.ask(&format!("get {key}")), format!("{listed}\nok"));
        let before = bench.oven.clone();
        assert_eq!(bench.ask(&format!("set {key} {listed}")), "ok");
        assert_eq!(bench.oven, before);
    }
}

#[test]
fn a_value_longer_than_the_buffer_is_sent_whole() {
    let mut bench = Bench::new();
    bench.oven.name = "\"ü".repeat(40).as_str().try_into().unwrap();
    assert_eq!(bench.ask("get name"), format!("\"{}\"\nok", "\\\"ü".repeat(40)));
}

#[test]
fn a_value_that_shrinks_while_it_is_sent_still_ends_its_line() {
    let mut bench = Bench::new();
    bench.oven.name = "a".repeat(120).as_str().try_into().unwrap();
    bench.send(b"get name\n");
    (0..5).for_each(|_| bench.pass(0));
    bench.oven.name.clear();
    assert_eq!(bench.settle(), format!("\"{}\nok\n", "a".repeat(99)));
}

#[test]
fn a_refused_command_names_the_cause_and_changes_nothing() {
    let mut bench = Bench::new();
    let before = bench.oven.clone();
    for (command, cause) in [
        ("set target 30.1", "out of range"),
        ("set target 65536", "out of range"),
        ("set target 2.55", "too many decimals"),
        ("set target 2,5", "not a value of this type"),
        ("set target", "bad argument"),
        ("set pitch 3", "hidden or disabled"),
        ("set probe Pt", "no such option"),
        ("set start 24:00", "out of range"),
        ("set start 6", "not a value of this type"),
        ("set name xyz", "character not allowed"),
        ("set name \"a", "bad argument"),
        ("set password 12345678901234567", "text too long"),
        ("get colour", "unknown key"),
        ("get target beep", "bad argument"),
        ("keys select up select jump", "bad argument"),
        ("keys select up select wait:60001", "bad argument"),
        ("list target", "bad argument"),
        ("pin 12 34", "bad argument"),
        ("keys", "bad argument"),
        ("help", Error::UnknownCommand.as_str()),
    ] {
        assert_eq!(bench.ask(command), format!("error: {cause}"), "{command}");
    }
    assert_eq!((bench.oven, bench.events), (before, vec![]));
}

#[test]
fn describe_tells_what_set_takes() {
    let mut bench = Bench::new();
    let facts = "type number\nmin -5.0\nmax 30.0\nstep 0.5\nunit °C";
    assert_eq!(
        bench.ask("describe target"),
        format!("label \"Target\"\nwritable yes\n{facts}\nok")
    );
    let facts = "type choice\noption Pt100\noption \"Type K\"\noption \"ok\"";
    assert_eq!(bench.ask("describe probe"), format!("label \"Probe\"\nwritable yes\n{facts}\nok"));
    assert!(bench.ask("describe pitch").contains("writable no"));
}

#[test]
fn a_script_plays_in_real_time() {
    let mut bench = Bench::new();
    assert_eq!(bench.ask("keys Select, up wait:300 hold:up:660 select"), "ok");
    assert_eq!((bench.oven.target, bench.now), (20, 960));
    assert_eq!(bench.events, [Event::Committed]);
}

#[test]
fn get_and_set_are_plain_functions_too() {
    let (mut oven, mut text) = (Oven::default(), String::<4, u8>::new());
    assert_eq!(set(MAIN, &mut oven, "target", "7"), Ok(Some(Event::Committed)));
    assert_eq!(get(MAIN, &oven, "target", &mut TextWriter::new(&mut text)), Ok(()));
    assert_eq!(text, "7.0");
    assert_eq!(get(MAIN, &oven, "probe", &mut TextWriter::new(&mut text)), Err(Error::TooLong));
    assert_eq!(set(MAIN, &mut oven, "offset", "1"), Err(Error::Locked));
}

#[test]
fn names_are_taken_in_either_case_beyond_ascii() {
    static TABLE: Items<Oven> = &[
        &Choice::new("Mode", field!(Oven.probe), &[(0, "Unter"), (1, "Über")]).saved("mode"),
        &Toggle::new("Beep", field!(Oven.beep)).names("Вкл", "Выкл").saved("beep"),
    ];
    let mut oven = Oven::default();
    assert_eq!(set(TABLE, &mut oven, "mode", "über"), Ok(Some(Event::Committed)));
    assert_eq!(set(TABLE, &mut oven, "beep", "вКЛ"), Ok(Some(Event::Committed)));
    assert_eq!((oven.probe, oven.beep), (1, true));
}
