//! `--manual`, on the examples and on a safe.

use std::fs;
use std::process::Command;

use base64::prelude::{BASE64_STANDARD, Engine};

const SETTINGS: &str = env!("CARGO_BIN_EXE_settings");
const KILN: &str = env!("CARGO_BIN_EXE_kiln");
const ROSTER: &str = env!("CARGO_BIN_EXE_roster");
const PRINTER: &str = env!("CARGO_BIN_EXE_printer");

/// The file that a program writes for this flag.
fn file(command: &mut Command, flag: &str) -> Vec<u8> {
    let file = tempfile::NamedTempFile::new().unwrap();
    let output = command.arg(flag).arg(file.path()).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    fs::read(file).unwrap()
}

fn manual(program: &str, flags: &[&str]) -> String {
    String::from_utf8(file(Command::new(program).args(flags), "--manual")).unwrap()
}

fn safe([pin, word, delay]: [&str; 3], flags: &[&str]) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_safe"));
    command.envs([("SAFE_PIN", pin), ("SAFE_WORD", word), ("SAFE_DELAY", delay)]).args(flags);
    String::from_utf8(file(&mut command, "--manual")).unwrap()
}

fn roster(users: &str, flags: &[&str]) -> String {
    String::from_utf8(file(Command::new(ROSTER).env("ROSTER", users).args(flags), "--manual"))
        .unwrap()
}

fn section<'a>(page: &'a str, path: &str) -> &'a str {
    let mut sections = page.split("<section").map(|rest| rest.split("</section>").next().unwrap());
    sections.find(|section| section.contains(&format!("{path}</p>"))).expect(path)
}

/// What a reader sees of the item whose path ends so.
fn text(page: &str, path: &str) -> String {
    let pieces = section(page, path).split('<').filter_map(|piece| piece.split_once('>'));
    pieces.flat_map(|(_, text)| text.split_whitespace()).collect::<Vec<_>>().join(" ")
}

fn pictures(page: &str, path: &str) -> Vec<Vec<u8>> {
    let data = section(page, path).split("base64,").skip(1);
    data.map(|data| BASE64_STANDARD.decode(data.split_once('"').unwrap().0).unwrap()).collect()
}

fn picture(page: &str, path: &str) -> Vec<u8> {
    pictures(page, path).remove(0)
}

#[track_caller]
fn assert_says(page: &str, path: &str, expected: &str) {
    assert!(text(page, path).contains(expected), "{}", text(page, path));
}

#[test]
fn an_item_has_its_path_help_range_default_and_key() {
    let page = manual(SETTINGS, &[]);
    assert_eq!(
        text(&page, "› Interval"),
        "2.1 Interval Number Settings › Sampling › Interval The time between two readings. Stop \
         recording to change it. Range 1 s … 3600 s Step 1 s Default 10 s Serial key interval † Can \
         be used only under some conditions."
    );
    assert_says(&page, "› Filter", "Options Off · Fast · Slow Default Fast");
    assert_says(&page, "› Backlight", "Range 0 % … 100 % Named values 0 % = Off Step 10 %");
    assert_says(&page, "› Daily report", "Range 00:00 … 23:59 Default 06:30");
    assert_says(&page, "› Days", "Type weekdays Default MTWTF-- Serial key alarm.days * Shown");
    assert_says(&page, "› Name", "Length ≤ 16 Characters A–Z a–z 0–9 ␣.-_+#/:@!? Default Cellar");
}

#[test]
fn a_number_reads_as_on_the_panel_and_a_list_leads_to_its_items() {
    let page = manual(PRINTER, &[]);
    assert_says(&page, "› Fan", "Range 0 % … 100 % Step 5 %");
    assert_says(&page, "Heat › … › Target", "Range 0 °C … 280 °C");
    assert_says(&page, "Heat › … › Target", "depend on other values");
    assert!(!text(&page, "› Target").contains("Default"));
    assert_says(&page, "› Stop", "Shown only under some conditions");
}

#[test]
fn a_picture_is_what_the_keys_lead_to() {
    for (program, path, keys) in [
        (SETTINGS, "› Record", "wait:0"),
        (SETTINGS, "› Filter", "down select down down"),
        (SETTINGS, "› Display", "down down down down down down"),
        (PRINTER, "› Move", "select next next wait:500"),
        (PRINTER, "› Now", "select next select select next wait:500"),
    ] {
        let glass = file(Command::new(program).args(["--keys", keys]), "--png");
        assert!(picture(&manual(program, &[]), path) == glass, "{path}");
    }
}

#[test]
fn a_hidden_item_is_pictured_as_it_will_be_shown() {
    let print = "select select next next select";
    let to_stop = format!("{print} select next next next next next next wait:500");
    let glass = file(Command::new(PRINTER).args(["--keys", &to_stop]), "--png");
    assert!(picture(&manual(PRINTER, &[]), "› Stop") == glass);
}

#[test]
fn the_file_is_the_same_whatever_the_secrets_are() {
    let page = safe(["4711", "sesame", "17"], &[]);
    assert!(page == safe(["42", "abracadabra", "555"], &[]));
    assert!(!page.to_lowercase().contains("guarded"));
    for lock in ["› Service", "› Wrapped lock", "› Own lock", "› Renamed lock"] {
        assert_says(&page, lock, "Asks for a PIN");
    }
}

#[test]
fn what_a_pin_guards_is_there_if_asked_for_but_no_secret_is() {
    let page = safe(["4711", "sesame", "17"], &["--guarded"]);
    assert!(page == safe(["42", "abracadabra", "17"], &["--guarded"]));
    assert_says(&page, "Service › Guarded delay", "Default 17 Serial key guarded.delay");
    assert_says(&page, "Wrapped lock › Guarded by a wrapper", "Reading");
    assert_says(&page, "Own lock › Guarded by its own", "Reading");
}

#[test]
fn stars_do_not_give_a_pin_away_where_a_value_is_the_same_by_chance() {
    assert!(safe(["3", "sesame", "0"], &[]) == safe(["4711", "sesame", "0"], &[]));
}

#[test]
fn a_programs_text_stays_text() {
    let page = safe(["4711", "sesame", "17"], &[]);
    for markup in ["<b>Level", "<i>", "<u>", "<script", "<Safe", "\"Loud"] {
        assert!(!page.contains(markup), "{markup}");
    }
    assert_says(&page, "Level&lt;/b&gt;", "&quot;Loud&quot; &amp; &lt;/p&gt;&lt;script&gt;");
}

#[test]
fn loops_endless_lists_and_items_with_no_row_come_to_an_end() {
    let page = safe(["4711", "sesame", "17"], &[]);
    assert_says(&page, "› Again", "Opens 12.1 Again · 12.2 Top");
    assert_says(&page, "› Throw", "Range 1 … 40");
    assert_says(&page, "› Files", "List");
    assert_says(&page, "› Tone", "0 · 1 · 2 · 3 · … · 999999998 · 999999999");
}

#[test]
fn menus_and_items_on_hidden_screens_are_found() {
    let page = safe(["4711", "sesame", "17"], &[]);
    assert_says(&page, "Outside the menu › Dial", "Range 0 … 99");
    assert_says(&page, ">Inside › Lamp", "Off · On");
    assert!(picture(&page, "› Lamp").starts_with(b"\x89PNG"));
}

#[test]
fn it_is_in_the_language_that_the_keys_chose_with_the_defaults_from_before() {
    let page = safe(["4711", "sesame", "17"], &["--keys", "down select"]);
    assert_says(&page, "› Wort", "Es öffnet die Tür.");
    assert_says(&page, "› German", "Aus · Ein Vorgabe Aus");
}

#[test]
fn a_store_is_read_and_never_written() {
    let image = tempfile::NamedTempFile::new().unwrap();
    let store = ["--store", image.path().to_str().unwrap()];
    let raise = ["--keys", "down select select up select wait:9000"];
    file(Command::new(SETTINGS).args(store).args(raise), "--png");
    let saved = fs::read(&image).unwrap();

    let page = manual(SETTINGS, &store);
    assert_says(&page, "› Interval", "Default 10 s");
    assert!(picture(&page, "› Interval") != picture(&manual(SETTINGS, &[]), "› Interval"));
    manual(SETTINGS, &[store, raise].concat());
    let over_it = Command::new(SETTINGS).args(store).args(["--manual", store[1]]).output().unwrap();
    assert_eq!(over_it.status.code(), Some(1));
    assert!(fs::read(&image).unwrap() == saved);
}

#[test]
fn mistakes_get_a_message() {
    let folder = tempfile::tempdir().unwrap();
    for (program, flags, code, message) in [
        (SETTINGS, &["--guarded"][..], 2, "only with --manual"),
        (SETTINGS, &["--manual", "no/page.html"], 1, "cannot write no/page.html"),
        (SETTINGS, &["--manual", "page.html", "--store", "none.bin"], 1, "cannot use none.bin"),
        (env!("CARGO_BIN_EXE_wired"), &["--manual", "page.html"], 1, "no `Menu`"),
    ] {
        let output = Command::new(program).args(flags).current_dir(&folder).output().unwrap();
        assert_eq!(output.status.code(), Some(code));
        assert!(String::from_utf8_lossy(&output.stderr).contains(message), "{output:?}");
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn a_list_of_records_has_its_commands_fields_and_keys() {
    let page = manual(KILN, &[]);
    assert_says(
        &page,
        ">Schedule",
        "Columns Rate · Target · Hold Commands Edit · Insert · Duplicate · Move · Delete Rows 0 … 8 \
         Default 3 Serial key segment.count",
    );
    assert_says(&page, "Schedule › … › Hold", "Default 0min Serial key segment.N.hold");
    assert_says(&page, "Pop-up menu › Stop", "Action with confirmation");
    assert!(page.contains("<title>Kiln – "));
}

#[test]
fn a_default_is_in_the_unit_that_the_keys_chose() {
    let page = manual(KILN, &["--keys", "select next select"]);
    assert_says(&page, "› Rate", "Range 18°/h … 1798°/h Step 1°/h Default 180°/h");
    assert_says(&page, "› Rated for", "Default 2408 °F");
    assert_says(&page, "› Unit", "Default °C");
}

#[test]
fn records_and_their_pop_up_menu_are_pictured_as_the_keys_lead_to_them() {
    let glass = |keys| {
        let keys = format!("next select next select select next select {keys} wait:500");
        file(Command::new(KILN).args(["--keys", &keys]), "--png")
    };
    let page = manual(KILN, &[]);
    assert!(pictures(&page, ">Schedule") == [glass(""), glass("select")]);
    assert!(picture(&page, "› Target") == glass("next next"));
}

#[test]
fn cells_are_pictured_in_their_row_unless_the_face_opens_them() {
    for (path, face, keys) in [
        ("› Bell", "", ""),
        ("› Pages", "", "right"),
        ("› Hour", "", "right down select right"),
        ("› Pages", "right select", "select down"),
    ] {
        let keys = ["--keys", &format!("{face} {keys} wait:0")];
        let glass = file(Command::new(ROSTER).args(keys), "--png");
        let page = roster("", &["--keys", &format!("{face} wait:0")]);
        assert!(picture(&page, path) == glass, "{path} {face}");
    }
}

#[test]
fn an_empty_list_is_described_with_a_new_record() {
    let page = roster("", &[]);
    assert_says(&page, "› Users", "Commands Edit · &lt;Call&gt; · Insert · Delete Rows 0 … 4");
    assert_says(&page, "› &lt;Floor&gt;", "Range 0 … 9 Step 1 Default 0 Serial key user.N.floor");
    assert_says(&page, "› First badge", "Reading");
    assert_says(&page, "› Badges", "Its rows can only be read.");
    assert_eq!(pictures(&page, "› Users").len(), 3);
    assert!(text(&page, "› Hour").ends_with("Range 0 … 23 Step 1"));
    assert!(!page.contains("<Call") && !page.contains("<Floor"));
}

#[test]
fn no_record_or_cell_gives_a_secret_away() {
    for flags in [&[][..], &["--guarded"]] {
        let page = roster("sesame:42,mellon:815", flags);
        assert!(page == roster("abracadabra:711,xyzzy:9", flags));
        assert_eq!(page.contains("Guarded"), !flags.is_empty());
        assert_eq!(page.contains("user.N.guarded"), !flags.is_empty());
        assert_says(&page, "› Private", "Asks for a PIN");
        assert!(!text(&page, "› Login").contains("Asks for a PIN"));
    }
}

#[test]
fn an_item_names_the_encoder_that_is_bound_to_it() {
    let page = roster("", &[]);
    assert_says(&page, "Bell › Volume", "Encoder 2");
    assert_says(&page, "Outside the menu › Tone", "Range 0 … 5 Step 1 Encoder 3");
    assert!(!page.contains("Outside the menu › Volume"));
    assert_says(&page, "Quick › Hold open", "Action");
}
