//! Programs that must not compile, the advice that the compiler gives, and that the advice works.
//!
//! Only our own words are looked for, since the compiler's change between its versions.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::OnceLock;

use crate::rustdoc::{cargo, workspace};

const START: &str = "
    use monopage::all::*;
    struct Oven { volts: u8, fan: bool, samples: monopage::heapless::Vec<i16, 32> }
";

/// The compiler's errors for a function with this `body`.
fn errors(body: &str) -> String {
    static MESSAGES: OnceLock<String> = OnceLock::new();
    let messages = MESSAGES.get_or_init(|| cargo(&["check", "--message-format=json"]));
    let library = messages.split('"').find(|text| text.contains("libmonopage-")).unwrap();
    let mut rustc = Command::new(Path::new(env!("CARGO")).with_file_name("rustc"))
        .args(["-", "--edition=2024", "--crate-type=lib", "--emit=metadata=-", "--cap-lints=allow"])
        .args([
            "--color=never",
            "--diagnostic-width=200",
            "--extern",
            &format!("monopage={library}"),
            "-L",
        ])
        .arg(Path::new(library).parent().unwrap())
        .current_dir(workspace())
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    write!(rustc.stdin.take().unwrap(), "{START} fn view() -> impl Widget<Oven> {{\n{body}\n}}")
        .unwrap();
    String::from_utf8(rustc.wait_with_output().unwrap().stderr).unwrap()
}

#[track_caller]
fn assert_advice(body: &str, advice: &str) {
    let errors = errors(body);
    let first = errors.split("\nerror").next().unwrap();
    assert!(first.contains(advice), "the first error does not say {advice:?}:\n{errors}");
}

#[track_caller]
fn assert_compiles(body: &str) {
    assert_eq!(errors(body), "");
}

fn menu_of(item: &str) -> String {
    format!("static MAIN: Items<Oven> = &[&{item}];\nMenu::new(MAIN)")
}

const NUMBER: &str = r#"Number::new("Set", field!(Oven.volts), 0..=30)"#;

#[test]
fn an_item_as_a_widget() {
    for body in [
        NUMBER.into(),
        format!("Column::new((Rule, {NUMBER}))"),
        format!("Stack::new(({NUMBER},))"),
        format!("Screens::new(|_: &Oven| 0, (Rule, {NUMBER}))"),
        format!("Column::new((Rule, {NUMBER})).border()"),
        format!("{NUMBER}.padding(2)"),
        format!("let ui = Ui::new(Row::new(({NUMBER}, Rule))); Rule"),
    ] {
        assert_advice(&body, "stands alone as `InPlace::new(const { &ITEM })`");
    }
    assert_compiles(&format!("Column::new((Rule, InPlace::new(const {{ &{NUMBER} }})))"));
}

#[test]
fn a_widget_as_an_item() {
    for widget in [r#"Checkbox::new("Fan", field!(Oven.fan))"#, r#"Label::new("Fan")"#] {
        assert_advice(&menu_of(widget), "use a `Toggle` for a `Checkbox`");
    }
    assert_compiles(&menu_of(r#"Toggle::new("Fan", field!(Oven.fan))"#));
}

#[test]
fn an_items_own_method_after_one_that_wraps_it() {
    for chain in [
        r#"saved("a").unit("V")"#,
        r#"help("Volts").named(0, "Off")"#,
        "visible_if(|s| s.fan).range_from(|s| 0..=s.volts)",
        "by_digit().decimals(1)",
    ] {
        assert_advice(&menu_of(&format!("{NUMBER}.{chain}")), "an item's own methods go first");
    }
    assert_compiles(&menu_of(&format!(r#"{NUMBER}.unit("V").by_digit().start_at(1).saved("a")"#)));
}

#[test]
fn a_widgets_own_method_after_a_modifier() {
    for chain in ["padding(2).font(&fonts::BOLD)", "scrolling().align(Align::End)"] {
        assert_advice(&format!(r#"Label::new("Oven").{chain}"#), "MoveThisCallBeforeTheModifiers");
    }
    assert_compiles(r#"Label::new("Oven").font(&fonts::BOLD).scrolling().padding(2)"#);
}

#[test]
fn the_explaining_methods_hide_none_of_a_programs_own() {
    assert_compiles(
        r#"trait Heading: Sized { fn title(self, _: u8, _: u8) -> Self { self } }
        impl<T> Heading for T {}
        Label::new("Oven").border().title(1, 2)"#,
    );
}

#[test]
fn a_menus_option_after_its_help() {
    assert_compiles(&(menu_of(NUMBER) + ".help_on(Key::Function(1)).wrap_around()"));
}

#[test]
fn an_item_that_is_a_temporary() {
    for (call, items) in [
        ("InPlace::new", format!("&{NUMBER}")),
        ("Menu::inside", format!("&{NUMBER}")),
        ("Menu::new", format!("&[&{NUMBER}]")),
    ] {
        assert_advice(&format!("{call}({items})"), "in a `static`, or write `const { &");
        assert_compiles(&format!("{call}(const {{ {items} }})"));
    }
}

#[test]
fn a_plot_over_a_vec_or_a_slice() {
    assert_compiles(r#"Plot::new("In", |oven: &Oven| &oven.samples)"#);
    assert_advice(
        r#"Plot::new("In", |oven: &Oven| &oven.samples[..])"#,
        "a `History`, an array or",
    );
}
