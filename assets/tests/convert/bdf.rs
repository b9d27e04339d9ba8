use crate::{Sample, as_saved_elsewhere};

pub const FONT: &str = r#"STARTFONT 2.1
COMMENT café
FONT -test-tiny-medium-r-normal--4-40-75-75-p-30-ISO10646-1
FONTBOUNDINGBOX 3 4 -1 -1
STARTPROPERTIES 4
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
FONT_ASCENT 3
FONT_DESCENT 1
ENDPROPERTIES
CHARS 3
STARTCHAR L
ENCODING 76
DWIDTH 4 0
BBX 3 3 0 0
BITMAP
80
80
E0
ENDCHAR
STARTCHAR unencoded
ENCODING -1 76
DWIDTH 1 0
BBX 1 1 0 0
BITMAP
80
ENDCHAR
STARTCHAR j
ENCODING 106
DWIDTH 2 0
BBX 2 3 -1 -1
BITMAP
40
40
c000
ENDCHAR
ENDFONT
"#;

pub const LJ: &str = "#..... #...#. ###.#. ...##.";
const L: &str = "#... #... ###. ....";

fn edited(from: &str, to: &str) -> Sample {
    assert!(FONT.contains(from));
    Sample::new("tiny.bdf", FONT.replacen(from, to, 1))
}

/// The font in another encoding, with its `L` at `code`.
fn encoded(registry: &str, encoding: &str, code: u32) -> Sample {
    let font = FONT.replace("\"ISO10646\"", registry).replace("\"1\"", encoding);
    Sample::new("tiny.bdf", font.replace("ENCODING 76", &format!("ENCODING {code}")))
}

#[test]
fn glyphs_keep_their_offsets_and_the_cost_is_reported() {
    let font = Sample::new("tiny.bdf", FONT);
    assert_eq!(font.rows(&["Lj"]), LJ);
    assert_eq!(font.rows(&["j"]), "... .#. .#. ##.");
    assert_eq!(font.run(&["L"]).2, "Glyphs: 1. Line: 4 pixels. Flash: 64 bytes\n");
}

#[test]
fn a_missing_character_is_named_and_boxed() {
    let (_, rows, messages) = Sample::new("tiny.bdf", FONT).run(&["语"]);
    assert_eq!(rows, "....\n###.\n#.#.\n###.\n");
    assert!(messages.starts_with("warning: no font has '语' (U+8BED)\n"), "{messages}");
}

#[test]
fn ordinary_variations_change_nothing() {
    for saved in as_saved_elsewhere(FONT) {
        assert_eq!(Sample::new("我的 字体.BDF", saved).rows(&["Lj"]), LJ);
    }
    assert_eq!(Sample::new("no extension", FONT).rows(&["Lj"]), LJ);
    assert_eq!(edited("FONT_ASCENT 3\n", "").rows(&["Lj"]), LJ);
    assert_eq!(edited("CHARS 3", "CHARS 900").rows(&["Lj"]), LJ);
    assert_eq!(
        edited(
            "CHARS 3\nSTARTCHAR L\nENCODING 76\nDWIDTH 4 0",
            "DWIDTH 4 0\nSTARTCHAR L\nENCODING 76"
        )
        .rows(&["Lj"]),
        LJ
    );
}

#[test]
fn legacy_encodings_are_converted() {
    for (registry, encoding, code, character) in [
        ("iso8859", "1", 0xe4, "ä"),
        ("ISO8859", "5", 0xcf, "Я"),
        ("ISO8859", "15", 0xa4, "€"),
        ("KOI8", "R", 0xf1, "Я"),
        ("KOI8", "U", 0xa4, "є"),
        ("KOI8", "U", 0xae, "╝"),
        ("JISX0201.1976", "0", 0x5c, "¥"),
        ("JISX0201.1976", "0", 0xb1, "ｱ"),
        ("JISX0208.1983", "0", 0x2141, "\u{301c}"),
        ("JISX0208.1983", "0", 0x2141, "\u{ff5e}"),
        ("Microsoft", "CP1251", 0xdf, "Я"),
        ("RAWIN", "R", 0xdf, "Я"),
        ("Windows", "1250", 0xa3, "Ł"),
        ("IBM", "CP866", 0x9f, "Я"),
        ("IBM", "CP437", 0xf8, "°"),
        ("IBM", "CP437", 0xfe, "■"),
        ("Apple", "Roman", 0xa1, "°"),
        ("Apple", "Cyrillic", 0x9f, "Я"),
        ("TIS620.2529", "1", 0xa1, "ก"),
        ("Microsoft", "CP932", 0x82a0, "あ"),
        ("JISX0212.1990", "0", 0x3021, "丂"),
        ("Big5HKSCS", "0", 0xa4a4, "中"),
        ("GB18030.2000", "0", 0xd6d0, "中"),
        ("GB18030.2000", "1", 36, "¥"),
        ("GB2312.1980", "0", 0x5650, "中"),
        ("GBK", "0", 0xd6d0, "中"),
        ("Big5.ETen", "0", 0xa4a4, "中"),
        ("JISX0208.1983", "0", 0x2422, "あ"),
        ("KSC5601.1987", "0", 0x3021, "가"),
    ] {
        assert_eq!(encoded(registry, encoding, code).rows(&[character]), L, "{registry}");
    }
}

#[test]
fn the_font_name_states_the_encoding_when_no_property_does() {
    let font = FONT.replace("CHARSET_", "X_").replace("ENCODING 76", "ENCODING 241");
    assert_eq!(Sample::new("a.bdf", font.replace("ISO10646-1", "KOI8-R")).rows(&["Я"]), L);
}

#[test]
fn a_font_with_no_encoding_gives_ascii_and_asks_about_the_rest() {
    let font = FONT.replace("CHARSET_", "X_").replace("FONT -test", "FONT test");
    let font = Sample::new("a.bdf", font.replace("ENCODING 106", "ENCODING 176"));
    assert_eq!(font.quiet_rows(&["L"]), L);
    font.assert_warns(
        &["°"],
        "glyph 176 stands for no character in a font that states no encoding",
    );
    assert_eq!(font.quiet_rows(&["L°", "--encoding", "windows-1252"]), LJ);
    font.assert_refused(&["L", "--encoding", "klingon"], "the encoding `klingon` is unknown");
}

#[test]
fn other_encodings_give_ascii() {
    assert_eq!(encoded("Misc", "FontSpecific", 76).quiet_rows(&["L"]), L);
    let unknown = encoded("Paratype", "PT154", 76);
    unknown.assert_warns(&["L"], "the encoding `Paratype-PT154` is unknown");
    assert_eq!(unknown.quiet_rows(&["L", "--encoding", "ascii"]), L);

    let mislabelled = encoded("KOI8", "R", 1071);
    mislabelled.assert_warns(&["Я"], "glyph 1071 stands for no character in `KOI8-R`");
    assert_eq!(mislabelled.quiet_rows(&["Я", "--encoding", "unicode"]), L);
}

#[test]
fn a_glyph_is_picked_by_number_or_name() {
    let icons = edited("STARTCHAR L\nENCODING 76", "STARTCHAR /icons/corner.png\nENCODING 9");
    for glyph in ["9", "0x09", "corner", "/icons/corner.png"] {
        assert_eq!(icons.quiet_rows(&["--glyph", glyph]), L);
    }
    assert_eq!(icons.quiet_rows(&["--glyph", "unencoded"]), ". . # .");
    icons.assert_refused(&["--glyph", "cross"], "it has `corner`, `unencoded`, `j`");
    icons.assert_refused(&["--glyph", "76"], "whose numbers lie between 9 and 106");
}

#[test]
fn a_glyph_that_is_not_asked_for_may_be_damaged() {
    for (from, to) in [
        ("ENDFONT\n", ""),
        ("c000\nENDCHAR\nENDFONT\n", ""),
        ("STARTCHAR j\n", ""),
        ("ENCODING 106", "ENCODING j"),
        ("ENCODING 106", "ENCODING 2000000"),
        ("BBX 2 3", "BBX 2 9999"),
        ("c000", "?"),
        ("E0\nENDCHAR", "E0"),
    ] {
        assert_eq!(edited(from, to).quiet_rows(&["L"]), L, "{to}");
    }
    edited("ENCODING 106", "ENCODING j").assert_warns(&["j"], "line 29: ENCODING needs a whole");
    let cut = Sample::new("a.bdf", FONT.split_once("STARTCHAR j").unwrap().0);
    cut.assert_warns(&["j"], "the file ends after 2 of 3 glyphs");
}

#[test]
fn accents_join_their_letters_or_lie_over_them() {
    let glyph = |code: u32, bounds: &str, rows: &str| {
        format!("STARTCHAR\nENCODING {code}\nDWIDTH 4 0\nBBX {bounds}\nBITMAP\n{rows}ENDCHAR\n")
    };
    let more = [
        glyph(0x20, "0 0 0 0", ""),
        glyph(0x301, "1 1 2 2", "80\n"),
        glyph(0x139, "2 1 0 0", "c0\n"),
        glyph(0x5d0, "1 1 0 0", "80\n"),
    ];
    let font = edited("ENDFONT", &more.concat());
    assert_eq!(font.quiet_rows(&["L\u{301}"]), font.rows(&["\u{139}"]));
    assert_eq!(
        font.quiet_rows(&[" \u{301}\u{200b}\u{2009}"]),
        "..#..... ........ ........ ........"
    );
    font.assert_warns(&["\u{5d0}"], "will be drawn backwards");
}

#[test]
fn faults_are_given_with_their_line() {
    for (from, to, cause) in [
        ("STARTFONT", "START", "line 1: not a BDF font"),
        ("DWIDTH 4 0", "DWIDTH four", "line 14: DWIDTH needs a whole number, not `four`"),
        ("BBX 3 3 0 0\n", "", "line 15: this glyph has no BBX"),
        ("BBX 3 3", "BBX -3 3", "line 15: BBX has a negative size"),
        ("BBX 3 3", "BBX 3 2000000000", "line 15: BBX has 2000000000, past the limit"),
        ("BBX 3 3", "BBX 9 3", "line 17: `80` is too short for 9 pixels"),
        ("E0", "G0", "line 19: expected a row of hex digits or ENDCHAR, found `G0`"),
        ("E0\n", "", "line 19: BBX gives 3 rows, but BITMAP has 2"),
        ("E0\n", "E0\nE0\n", "line 21: BBX gives 3 rows, but BITMAP has 4"),
        ("DWIDTH 4", "DWIDTH 256", "'L' (U+004C) is out of range"),
        ("FONT_ASCENT 3", "FONT_ASCENT 300", "a line would be 301 pixels high"),
    ] {
        edited(from, to).assert_refused(&["L"], cause);
    }
}

#[test]
fn other_formats_are_named_with_the_way_to_convert_them() {
    Sample::new("a.psf", b"\x36\x04\x02\x10").assert_refused(&["L"], "a PSF console font; import");
    Sample::new("a.c", "const uint8_t a[9] U8G2_FONT_SECTION(\"a\") = \"\\0\";")
        .assert_refused(&["L"], "a u8g2 font; use");
    Sample::new("6x13.bdf.gz", b"\x1f\x8b\x08").assert_refused(&["L"], "cannot unpack this gzip");
}

#[test]
fn options_must_suit_a_font() {
    let font = Sample::new("tiny.bdf", FONT);
    font.assert_refused(&[], "give the text");
    font.assert_refused(&["L", "--invert"], "invert does not apply");
}
