//! What a build script calls, and the source that it gets.

use std::fs;

use monopage_assets::{Assets, Font, Picture, literal_characters};

use crate::{Sample, bdf, source};

fn picture(pbm: &str) -> Picture {
    Picture::open(Sample::new("a.pbm", pbm)).unwrap()
}

#[test]
fn a_picture_is_stored_page_by_page() {
    let tall = picture("P1 2 9  10 01 00 00 00 00 00 01 11");
    assert_eq!(
        source(Assets::new().picture("TALL", &tall)).unwrap(),
        "/// 2x9 pixels.\npub static TALL: monopage::Bitmap = \
         monopage::Bitmap::new(2, 9, b\"\\x01\\x82\\x01\\x01\");\n"
    );
}

#[test]
fn a_sprite_sheet_is_cut_in_reading_order() {
    let sheet = picture("P1 2 4  10 01 10 10");
    let generated = source(Assets::new().sprites("ICONS", &sheet, 1, 2)).unwrap();
    let cells: Vec<_> = generated.split('"').skip(1).step_by(2).collect();
    assert_eq!(cells, ["\\x01", "\\x02", "\\x03", "\\x00"]);
    assert!(generated.contains("ICONS: [monopage::Bitmap; 4]"));

    for (width, height) in [(1, 3), (0, 2), (4, 4)] {
        let error = source(Assets::new().sprites("ICONS", &sheet, width, height)).unwrap_err();
        assert!(error.to_string().ends_with("does not divide evenly"), "{error}");
    }
}

#[test]
fn names_are_checked() {
    let dot = picture("P1 1 1 1");
    for name in ["", "logo", "1UP", "A: u8 = 0; static B", "A\nB"] {
        let error = source(Assets::new().picture(name, &dot)).unwrap_err().to_string();
        assert!(error.contains("a name is") && !error.contains('\n'), "{error}");
    }
    let twice = source(Assets::new().picture("A", &dot).picture("A", &dot));
    assert_eq!(format!("{:?}", twice.unwrap_err()), "`A`: the name is used twice");
}

#[test]
fn a_line_height_past_the_limit_is_refused() {
    let font = Font::open_bdf(Sample::new("a.bdf", bdf::FONT)).unwrap();
    let generate = |rows| source(Assets::new().font("F", &font.clone().line_height(rows), ['L']));
    assert!(generate(255).unwrap().contains("Line: 255 pixels"));
    for rows in [256, u32::MAX] {
        assert!(generate(rows).unwrap_err().to_string().ends_with("the limit is 255"));
    }
}

#[test]
fn nothing_from_a_file_becomes_code() {
    let generate = |name, font: &str| {
        let font = Font::open_bdf(Sample::new(name, font)).unwrap();
        source(Assets::new().font("F", &font, ['L', '\'', '\u{202e}'])).unwrap()
    };
    let odd = bdf::FONT.replace("ENDPROP", "COPYRIGHT \"*/ \"\"); fn f() {}\"\nENDPROP");
    assert_eq!(generate("'); fn f() {}.bdf", &odd), generate("plain.bdf", bdf::FONT));

    let awkward = bdf::FONT.replace("ENCODING 76", "ENCODING 39").replace("G 106", "G 8238");
    assert!(generate("a.bdf", &awkward).contains("39, 1, &['\\u{202e}']"));
}

#[test]
fn only_literals_count_as_used_characters() {
    let main = Sample::new(
        "main.rs",
        r##"//! 甲
        #![doc = "乙"]
        /// 丙
        #[cfg(feature = "丁")]
        fn 戊<'a>(_: &'a u8) { /* "己" */ show!["语\n\u{8a00}", r#"\""#, 'Я', b"x", 7]; }"##,
    );
    let folder = main.path.parent().unwrap();
    fs::create_dir(folder.join("菜单 1")).unwrap();
    fs::write(folder.join("菜单 1/MORE.RS"), "\u{feff}const A: &str = \"ä\";\r\n").unwrap();
    fs::write(folder.join("notes.txt"), "\"庚\"").unwrap();
    fs::write(folder.join(".#main.rs"), "\"").unwrap();
    assert_eq!(String::from_iter(literal_characters(folder).unwrap()), "\"\\äЯ言语");
    assert_eq!(String::from_iter(literal_characters(&main).unwrap()), "\"\\Я言语");
}

#[test]
fn unreadable_source_is_an_error() {
    let error = literal_characters(Sample::new("a.rs", "fn a() {}\nconst B: &str = \"open;\n"));
    assert!(error.unwrap_err().to_string().contains("a.rs: line 2: not Rust"));
    assert!(literal_characters("absent").unwrap_err().to_string().starts_with("absent: "));
}

#[test]
fn a_table_gives_its_characters_by_itself_or_behind_include_str() {
    let main = Sample::new("main.rs", r#"const T: &str = include_str!("t/t.csv");"#);
    let table = main.path.with_file_name("t").join("t.csv");
    fs::create_dir(table.parent().unwrap()).unwrap();
    fs::write(&table, "\u{feff}t,\"语\r\n").unwrap();
    assert_eq!(String::from_iter(literal_characters(&table).unwrap()), "\",t语");
    assert_eq!(String::from_iter(literal_characters(&main).unwrap()), "\",./cstv语");

    fs::write(&table, b"a\nL\xfcfter").unwrap();
    let error = literal_characters(&table).unwrap_err().to_string();
    assert!(
        error.ends_with("t.csv: line 2: the text is not in UTF-8; save it as UTF-8"),
        "{error}"
    );
}

#[test]
fn a_picked_glyph_becomes_a_bitmap() {
    let font = Font::open(Sample::new("a.bdf", bdf::FONT)).unwrap().glyph_by_name('✓', "L");
    let generated = source(Assets::new().glyph("TICK", &font, '✓')).unwrap();
    assert!(generated.ends_with("Bitmap::new(4, 4, b\"\\x07\\x04\\x04\\x00\");\n"), "{generated}");
}
