//! CSV and gettext files. `examples/languages` runs the code that is generated from them.

use std::fs;

use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_5};
use embedded_graphics::pixelcolor::BinaryColor;
use monopage_assets::{Assets, Font, Translations};

use crate::{Sample, as_saved_elsewhere, source};

pub const CSV: &str = "en,de,pt-BR\nFan,Lüfter,Ventoinha\n\"Stop, \"\"now\"\"\",Halt,Pare\n";

pub const RIGHT_TO_LEFT: &str = "en,he,ar\nFan,\u{5d0}\u{5d1} (2),\u{633}\u{644}\u{627}\u{645}\n";

pub const PO: &str = r#"msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"Language: de\n"

#: src/main.rs:3
msgid "Fan"
msgstr "Lüfter"

#, fuzzy
#~ msgid "Old"
#~ msgstr "Alt"

msgctxt "button"
msgid ""
"Stop, "
"\"now\""
msgstr "Halt"

#, fuzzy
msgid "Low"
msgstr "Laut"

msgid "file"
msgid_plural "files"
msgstr[0] "Datei"
msgstr[1] "Dateien"
"#;

pub const PROGRAM: &str = r#"
    static MENU: Items<S> = &[&Number::new("Fan: ", f, 0..=9).unit("rpm").saved("fan"), &Heading::new("Fan ")];
    fn main() { info!("starting"); open().expect("no port"); Label::new("V"); }
    #[cfg(test)]
    mod tests { const A: &str = "Only here"; }
"#;

const GERMAN: &str = r#"DE: "Fan" = "Lüfter" DE: "Stop, \"now\"" = "Halt""#;
const PORTUGUESE: &str = r#"PT_BR: "Fan" = "Ventoinha" PT_BR: "Stop, \"now\"" = "Pare""#;

fn table(contents: impl AsRef<[u8]>) -> Sample {
    Sample::new("texts.csv", contents)
}

fn generated(csv: &str, fonts: impl Fn(Translations) -> Translations) -> Result<String, String> {
    let program = Sample::new("main.rs", PROGRAM);
    let translations = fonts(Translations::open(table(csv)).unwrap().used_in(&program));
    source(Assets::new().translations("T", &translations)).map_err(|error| error.to_string())
}

#[test]
fn a_table_is_read_as_spreadsheets_save_it() {
    let with = |separator: &str| CSV.replace(", ", "@").replace(',', separator).replace('@', ", ");
    let forms = [
        with(";"),
        with("\t"),
        with(", "),
        format!("sep=;\n{}", with(";")),
        format!("Texts,,\n,,\n{CSV},,\n\n# Menus\n{CSV}"),
        format!("Texts, second draft\n{CSV}"),
        CSV.lines().map(|line| format!(",{line},,\n")).collect(),
        CSV.replace("ü", "u\u{308}").replace("Fan", "Fan\u{a0}").trim_end().into(),
        CSV.replace("BR", "BR,Notes").replace("Pare", "Pare,Short"),
    ];
    let saved = as_saved_elsewhere(CSV)
        .into_iter()
        .filter(|file| !file.contains(&0xfc) || file.contains(&0));
    for file in forms.map(String::into_bytes).into_iter().chain(saved) {
        assert_eq!(
            table(&file).rows(&[]),
            format!("{GERMAN} {PORTUGUESE}"),
            "{}",
            file.escape_ascii()
        );
    }
}

#[test]
fn a_code_page_is_asked_for() {
    let legacy = table(b"en;de\r\nFan;L\xfcfter\r\n");
    legacy.assert_refused(&[], "line 2: the text is not in UTF-8; save it as");
    assert_eq!(legacy.rows(&["--encoding", "windows-1252"]), r#"DE: "Fan" = "Lüfter""#);
    legacy.assert_refused(&["--encoding", "ansi"], "the encoding `ansi` is unknown");
    table("en,ru\nFan,????\n").assert_warns(&[], "RU seems to have been lost in saving for: `Fan`");
}

#[test]
fn faults_in_a_table_are_given_with_their_line() {
    let many: String = (0..16_385).map(|key| format!("{key},a\n")).collect();
    for (file, cause) in [
        ("Fan\nLow\n", "no row names the languages"),
        ("en,Русский\n", "line 1: `Русский` cannot name a language"),
        ("en,de\n\nFan,\"Lüfter\nLow,Leise\n", "line 3: a quotation mark is never closed"),
        ("en,de\n\"A\nB\",C\nStop,Halt, jetzt\n", "line 4: `jetzt` stands under no language"),
        ("en,de\n,Halt\n", "line 2: this row has no text in the first column"),
        ("en,de\nOn,An\nOn,Ein\n", "line 3: `On` is both `An` and `Ein` in DE"),
        (&format!("en,de\nOn,{}\n", "n".repeat(4097)), "limit of 4096 bytes"),
        (&format!("en,de\n{many}"), "line 16386: there are more than the limit of 16384 texts"),
    ] {
        table(file).assert_refused(&[], cause);
    }
}

#[test]
fn a_gettext_file_gives_its_finished_entries() {
    let latin1: Vec<_> = PO.replace("UTF-8", "ISO-8859-1").chars().map(|c| c as u8).collect();
    for file in [PO.into(), PO.replace("\n\n", "\r\n").into(), latin1] {
        assert_eq!(Sample::new("messages.po", file).rows(&[]), GERMAN);
    }
    let unnamed = Sample::new("de.po", PO.replace("Language: de", "Language: "));
    assert_eq!(unnamed.rows(&[]), GERMAN);
    unnamed.assert_warns(&[], "DE has no translation of: `Low`, `file`\n");
    unnamed.assert_warns(&[], "line 24: `file` has plural forms");

    for (from, to, cause) in [
        ("\"Lüfter\"", "\"Lüfter", "line 8: expected one text in quotation marks"),
        ("msgstr \"Lüfter\"", "msgid \"A\"", "line 8: expected msgstr"),
        ("msgid \"Fan\"", "", "line 8: an entry needs a msgid"),
    ] {
        Sample::new("de.po", PO.replace(from, to)).assert_refused(&[], cause);
    }
}

#[test]
fn a_folder_gives_a_language_for_each_file() {
    let german = Sample::new("de.po", PO);
    fs::write(german.path.with_file_name("fr.po"), "msgid \"Fan\"\nmsgstr \"Hélice\"").unwrap();
    let translations = Translations::open(german.path.parent().unwrap()).unwrap();
    assert!(format!("{translations:?}").contains(r#"["SOURCE", "DE", "FR"]"#));
}

#[test]
fn missing_and_unused_entries_are_warnings() {
    let program = Sample::new("main.rs", format!("{PROGRAM} const B: &str = \"\u{5d0}\u{5d1}\";"));
    let (_, _, messages) = table("en,de\nFan,\nYes,Ja\nPump,Pumpe\n")
        .run(&["--used-in", program.path.to_str().unwrap()]);
    let [absent, backwards, words, unused, empty] = messages.lines().collect::<Vec<_>>()[..] else {
        panic!("{messages}")
    };
    assert_eq!(absent, "warning: the table lacks these texts of the program: `Fan:`");
    assert!(backwards.ends_with("will be drawn backwards: `\u{5d0}\u{5d1}`"));
    assert!(words.contains("`Back`") && !words.contains("`Yes`"), "{words}");
    assert_eq!(unused, "warning: the program does not use: `Pump`");
    assert_eq!(empty, "warning: DE has no translation of: `Fan`");
}

#[test]
fn right_to_left_texts_are_stored_as_they_are_drawn() {
    let expected =
        "AR: \"Fan\" = \"\u{fee1}\u{fefc}\u{feb3}\" HE: \"Fan\" = \"(2) \u{5d1}\u{5d0}\"";
    assert_eq!(table(RIGHT_TO_LEFT).rows(&[]), expected);
}

#[test]
fn the_spaces_around_a_text_are_the_programs() {
    let source = generated("en,de\nFan,Wind\n", |same| same).unwrap();
    assert!(source.contains(r#"["Fan", "Fan "]"#) && source.contains(r#""WindWind ""#), "{source}");
}

#[test]
fn a_language_has_the_built_in_fonts_unless_it_is_given_one() {
    let cyrillic =
        || Font::from_renderer(MonoTextStyle::new(&iso_8859_5::FONT_6X10, BinaryColor::On));
    let csv = "en,de,ru\nFan,Lüfter,Обдув\n";
    let source = generated(csv, |texts| texts.font_for("ru", cyrillic())).unwrap();
    let fonts: Vec<_> = source
        .lines()
        .map(str::trim)
        .filter(|line| line.starts_with("None") || line.starts_with("Some"))
        .collect();
    let latin1 = "Some([&monopage::fonts::TEXT_LATIN1, &monopage::fonts::BOLD_LATIN1]),";
    assert_eq!(fonts, ["None,", latin1, "Some([&T_RU_FONT; 2]),"]);
    assert!(source.contains("Glyphs: 100."), "{source}");

    assert_eq!(
        generated(csv, |texts| texts.font(cyrillic())).unwrap().matches("Glyphs").count(),
        3
    );
    let error = generated(csv, |texts| texts.font_for("uk", cyrillic())).unwrap_err();
    assert_eq!(error, "`T`: there is a font for UK, but the languages are EN, DE, RU");
}

#[test]
fn the_preview_refuses_a_language_that_a_build_would() {
    let rows = (0..70).map(|row| format!("Text {row},{}\n", "x".repeat(1_000)));
    let table = Sample::new("texts.csv", format!("en,de\n{}", rows.collect::<String>()));
    table.assert_refused(&[], "pass the limit of 64 KiB");
}
