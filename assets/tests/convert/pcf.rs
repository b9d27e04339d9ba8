use std::io::Write;

use flate2::{Compression, write::GzEncoder};

use crate::Sample;
use crate::bdf::LJ;

/// The `L` and `j` of the BDF sample in KOI8-R, with `j` also at `Я`, in a table `format`.
pub fn font(format: u32) -> Vec<u8> {
    let (is_big, is_top_first, is_compressed) =
        (format & 4 != 0, format & 8 != 0, format & 0x100 != 0);
    let numbers = |size: usize, values: &[i32]| -> Vec<u8> {
        let bytes = |value: &i32| match is_big {
            true => value.to_be_bytes()[4 - size..].to_vec(),
            false => value.to_le_bytes()[..size].to_vec(),
        };
        values.iter().flat_map(bytes).collect()
    };
    let strings = |text: &str| [numbers(4, &[text.len() as i32]), text.into()].concat();
    let property = |name, value| [numbers(4, &[name]), vec![1], numbers(4, &[value])].concat();
    let names = strings("CHARSET_REGISTRY\0KOI8\0CHARSET_ENCODING\0R\0");

    let sizes = [[0, 3, 4, 3, 0], [-1, 1, 2, 2, 1]];
    let metrics = match is_compressed {
        true => [numbers(2, &[2]), sizes.concat().iter().map(|size| (size + 0x80) as u8).collect()]
            .concat(),
        false => [numbers(4, &[2]), numbers(2, &sizes.join(&0)), vec![0; 2]].concat(),
    };
    let padding = 1 << (format & 3);
    let mut rows = vec![0; 6 * padding];
    for (row, bits) in [0x80_u8, 0x80, 0xe0, 0x40, 0x40, 0xc0].into_iter().enumerate() {
        rows[row * padding] = if is_top_first { bits } else { bits.reverse_bits() };
    }
    if is_big != is_top_first {
        rows.chunks_mut(1 << (format >> 4 & 3)).for_each(<[u8]>::reverse);
    }
    let mut glyphs = [-1; 0xf2 - 76];
    (glyphs[0], glyphs[106 - 76], glyphs[0xf1 - 76]) = (0, 1, 1);

    let tables = [
        (1, [numbers(4, &[2]), property(0, 17), property(22, 39), vec![0; 2], names].concat()),
        (2, [vec![0; 8], numbers(4, &[3, 1])].concat()),
        (4, metrics),
        (8, [numbers(4, &[2, 0, 3 * padding as i32, 6, 12, 24, 48]), rows].concat()),
        (32, [numbers(2, &[76, 0xf1, 0, 0, 0]), numbers(2, &glyphs)].concat()),
        (128, [numbers(4, &[2, 0, 7]), strings("corner\0hook\0")].concat()),
    ];
    let (mut file, mut contents) = (b"\x01fcp\x06\0\0\0".to_vec(), Vec::new());
    for (kind, table) in tables {
        let entry = [kind, format, table.len() as u32 + 4, 104 + contents.len() as u32];
        file.extend(entry.into_iter().flat_map(u32::to_le_bytes));
        contents.extend(format.to_le_bytes().into_iter().chain(table));
    }
    [file, contents].concat()
}

pub fn gzipped(file: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(file).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn every_order_and_padding_gives_the_same_glyphs() {
    for format in [0x10e, 0x0e, 0x00, 0x0c, 0x19, 0x2a, 0x126, 0x03] {
        assert_eq!(Sample::new("a.pcf", font(format)).quiet_rows(&["LЯ"]), LJ, "{format:#x}");
    }
}

#[test]
fn a_font_is_read_as_it_is_installed() {
    let font = Sample::new("6x13.pcf.gz", gzipped(&font(0x10e)));
    assert_eq!(font.quiet_rows(&["Lj"]), LJ);
    assert_eq!(font.rows(&["--glyph", "hook"]), font.rows(&["j"]));
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    let cause = "cannot read this PCF font: a table ends too soon";
    Sample::new("a.pcf", &font(0x10e)[..200]).assert_refused(&["L"], cause);
}
