use crate::Sample;

fn sans() -> Sample {
    Sample::new("Sans 字体.TTF", dejavu::sans::regular())
}

/// A font with no outlines and one glyph, a 3x3 `L` at 8 pixels to the em.
pub fn bitmap_font() -> Vec<u8> {
    let mut head = [0; 27];
    (head[0], head[9]) = (1, 1000);
    // One strike: its record, its index's range, and the index with the glyph's offsets.
    let mut eblc = vec![2, 0, 0, 1, 0, 56, 0, 24, 0, 1, 0, 0];
    eblc.extend([0; 12].into_iter().chain([1, 1, 0x0808, 0x0101]));
    eblc.extend([1, 1, 0, 8, 1, 2, 0, 4, 0, 0, 0, 7]);
    let tables: [(&[u8], &[u16]); 4] = [
        // Height, width, left, top and advance, then nine bits.
        (b"EBDT", &[2, 0, 0x0303, 0x0103, 0x0593, 0x8000]),
        (b"EBLC", &eblc),
        (b"cmap", &[0, 1, 3, 10, 0, 12, 12, 0, 0, 28, 0, 0, 0, 1, 0, 76, 0, 76, 0, 1]),
        (b"head", &head),
    ];
    let (mut font, mut contents) = (vec![0, 1, 0, 0, 0, 4, 0, 64, 0, 2, 0, 0], Vec::new());
    for (tag, words) in tables {
        font.extend(tag);
        let checksum_offset_and_length = [0, 76 + contents.len() as u32, words.len() as u32 * 2];
        font.extend(checksum_offset_and_length.into_iter().flat_map(u32::to_be_bytes));
        contents.extend(words.iter().flat_map(|word| word.to_be_bytes()));
    }
    [font, contents].concat()
}

#[test]
fn hinting_gives_stems_of_one_pixel() {
    let expected = [
        "............",
        "............",
        ".#.....#..#.",
        ".#.....#....",
        ".#.....#..#.",
        ".#.....#..#.",
        ".#######..#.",
        ".#.....#..#.",
        ".#.....#..#.",
        ".#.....#..#.",
        ".#.....#..#.",
        "............",
        "............",
        "............",
    ];
    let rows = sans().rows(&["Hi", "--size", "12"]);
    assert_eq!(rows, expected.join(" "));
}

#[test]
fn a_fixed_font_stays_fixed_and_a_space_has_no_ink() {
    let mono = Sample::new("mono.otf", dejavu::sans_mono::regular());
    let rows = |text| mono.rows(&[text, "--size", "15"]);
    assert_eq!([rows("i"), rows("W"), rows("Я")].map(|rows| rows.find(' ')), [Some(9); 3]);
    assert!(!rows("  ").contains('#'));
}

#[test]
fn a_character_outside_the_font_is_named() {
    assert!(sans().run(&["a语", "--size", "12"]).2.contains("no font has '语' (U+8BED)\n"));
}

#[test]
fn embedded_bitmaps_are_used_at_their_size() {
    let font = Sample::new("tiny.otb", bitmap_font());
    assert_eq!(font.rows(&["L", "--size", "8"]), ".#... .#... .###.");
    font.assert_refused(&["L", "--size", "9"], "no bitmaps of 9 pixels; its sizes are [8]");
}

#[test]
fn unusable_files_and_sizes_are_refused() {
    let options = ["a", "--size", "12"];
    Sample::new("a.ttf", &dejavu::sans::regular()[..300_000])
        .assert_refused(&options, "ends before");
    Sample::new("a.ttf", "<html>").assert_refused(&options, "not a TrueType or OpenType font");
    Sample::new("a.woff2", "wOF2").assert_refused(&options, "WOFF");
    sans().assert_refused(&["a"], "--size");
    sans().assert_refused(&["a", "--size", "0"], "4 to 255");
    sans().assert_refused(&["a", "--size", "250"], "the limit is 255");
}

#[test]
fn diagonals_are_one_pixel_thick() {
    // FreeType draws the same.
    let expected = [
        "............#.....",
        "#....#....#.#.....",
        ".#...#...#..#.....",
        ".#...#...#..#...#.",
        ".#..#.#..#..#..#..",
        "..#.#.#.#...#.#...",
        "..#.#.#.#...##....",
        "..#.#.#.#...#.#...",
        "...#...#....#..#..",
        "...#...#....#...#.",
    ];
    let rows = sans().rows(&["Wk", "--size", "12"]);
    assert!(rows.contains(&expected.join(" ")), "{rows}");
}

#[test]
fn strokes_thinner_than_a_pixel_stay_whole() {
    let light = Sample::new("light.ttf", dejavu::sans::extra_light());
    for size in 8..14 {
        let rows = light.rows(&["L", "--size", &size.to_string()]);
        let lit: Vec<_> = rows.split(' ').map(|row| row.matches('#').count()).collect();
        let strokes: Vec<_> =
            lit.split(|&count| count == 0).filter(|run| !run.is_empty()).collect();
        assert!(matches!(strokes[..], [[1, 1, 1, 1, .., 3..=9]]), "{size}: {rows}");
        assert!(light.rows(&[".", "--size", &size.to_string()]).contains('#'), "{size}");
    }
}

/// The fonts end to end behind a collection's header, with their tables' offsets moved to suit.
pub fn collection(fonts: [&[u8]; 2]) -> Vec<u8> {
    let starts = [20, 20 + fonts[0].len().next_multiple_of(4) as u32];
    let mut file = b"ttcf\0\x01\0\0\0\0\0\x02".to_vec();
    file.extend(starts.into_iter().flat_map(u32::to_be_bytes));
    for (font, start) in fonts.into_iter().zip(starts) {
        let mut font = font.to_vec();
        let tables = usize::from(font[5]);
        for [.., offset, _] in
            font[12..].as_chunks_mut::<4>().0.as_chunks_mut::<4>().0.iter_mut().take(tables)
        {
            *offset = (u32::from_be_bytes(*offset) + start).to_be_bytes();
        }
        file.resize(start as usize, 0);
        file.extend(font);
    }
    file
}

#[test]
fn a_font_of_a_collection_is_chosen_by_name() {
    let (regular, bold) = (dejavu::sans_mono::regular(), dejavu::sans_mono::bold());
    let both = Sample::new("both.ttc", collection([regular, bold]));
    let alone = |font| Sample::new("one.ttf", font).run(&["a", "--size", "12"]);
    let names = "`DejaVu Sans Mono`, `DejaVu Sans Mono Bold`";

    assert_eq!(both.run(&["a", "--size", "12", "--name", "dejavu sans mono bold"]), alone(bold));
    let (_, first, messages) = both.run(&["a", "--size", "12"]);
    assert_eq!(first, alone(regular).1);
    assert!(messages.contains(&format!("using the first of {names}")), "{messages}");
    both.assert_refused(&["a", "--size", "12", "--name", "Serif"], names);
}

#[test]
fn an_empty_table_of_outlines_counts_as_none() {
    let mut font = bitmap_font();
    font[5] += 2;
    for [.., offset, _] in font[12..76].as_chunks_mut::<4>().0.as_chunks_mut::<4>().0 {
        *offset = (u32::from_be_bytes(*offset) + 32).to_be_bytes();
    }
    let record = |tag: &[u8], length| [tag, &[0, 0, 0, 0, 0, 0, 0, 108, 0, 0, 0, length]].concat();
    font.splice(76..76, record(b"loca", 2));
    font.splice(60..60, record(b"glyf", 0));
    let font = Sample::new("tiny.otb", font);
    assert_eq!(font.rows(&["L", "--size", "8"]), ".#... .#... .###.");
    font.assert_refused(&["L", "--size", "9"], "its sizes are [8]");
}

#[test]
fn a_glyph_is_picked_by_name() {
    let star = sans().rows(&["*", "--size", "12"]);
    assert_eq!(sans().rows(&["--glyph", "asterisk", "--size", "12"]), star);
    assert_eq!(sans().rows(&["--glyph", "42", "--size", "12"]), star);
}
