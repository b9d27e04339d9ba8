//! PNG, BMP and GIF, and the options that every picture has.

use image::codecs::gif::GifEncoder;
use png::{BitDepth, ColorType};

use crate::Sample;

/// What each sample shows. It has no symmetry.
const ROWS: &str = "##. ..#";
const LIT: [bool; 6] = [true, true, false, false, false, true];

fn pixels(lit: &[u8], unlit: &[u8]) -> Vec<u8> {
    LIT.iter().flat_map(|&is_lit| if is_lit { lit } else { unlit }).copied().collect()
}

pub fn png(size: [u32; 2], color: ColorType, depth: BitDepth, data: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, size[0], size[1]);
    encoder.set_color(color);
    encoder.set_depth(depth);
    if color == ColorType::Indexed {
        // Transparent black, white, navy.
        encoder.set_palette(vec![0, 0, 0, 255, 255, 255, 0, 0, 128]);
        encoder.set_trns(vec![0]);
    }
    encoder.write_header().unwrap().write_image_data(data).unwrap();
    file
}

fn grey(size: [u32; 2], levels: &[u8]) -> Sample {
    Sample::new("grey.png", png(size, ColorType::Grayscale, BitDepth::Eight, levels))
}

/// `extra` follows the 40-byte header: a palette, or the rest of a longer header.
pub fn bmp(bits: u32, height: i32, extra: &[u32], rows: [&[u8]; 2]) -> Vec<u8> {
    let has_masks = bits == 32 && !extra.is_empty();
    let (header, compression) = if has_masks { (40 + 4 * extra.len() as u32, 3) } else { (40, 0) };
    let colours = if has_masks { 0 } else { extra.len() as u32 };
    let offset = 54 + 4 * extra.len() as u32;
    let fields =
        [0, 0, offset, header, 3, height as u32, bits << 16 | 1, compression, 0, 0, 0, colours, 0];
    let mut file = b"BM".to_vec();
    file.extend(fields.iter().chain(extra).flat_map(|field| field.to_le_bytes()));
    for row in rows {
        file.extend(row.iter().chain(&[0; 3]).take(row.len().next_multiple_of(4)));
    }
    file
}

pub fn gif() -> Vec<u8> {
    let (mut file, colours) = (Vec::new(), pixels(&[0, 0, 128, 255], &[0; 4]));
    GifEncoder::new(&mut file).encode(&colours, 3, 2, image::ExtendedColorType::Rgba8).unwrap();
    file
}

#[test]
fn every_kind_of_png_gives_the_same_picture() {
    for (color, depth, data) in [
        (ColorType::Grayscale, BitDepth::One, vec![0b0010_0000, 0b1100_0000]),
        (ColorType::Grayscale, BitDepth::Eight, pixels(&[127], &[128])),
        (ColorType::Grayscale, BitDepth::Sixteen, pixels(&[0x70, 0xff], &[0x90, 0])),
        (ColorType::GrayscaleAlpha, BitDepth::Eight, pixels(&[0, 200], &[0, 50])),
        (ColorType::Indexed, BitDepth::Two, vec![0b1010_0000, 0b0100_1000]),
        (ColorType::Rgb, BitDepth::Eight, pixels(&[255, 0, 0], &[255, 255, 0])),
        (ColorType::Rgba, BitDepth::Sixteen, pixels(&[0, 0, 0, 0, 0, 0, 255, 255], &[0; 8])),
    ] {
        let sample = Sample::new("公司 Logo.PNG", png([3, 2], color, depth, &data));
        assert_eq!(sample.rows(&[]), ROWS, "{color:?} {depth:?}");
    }
}

#[test]
fn every_kind_of_bmp_gives_the_same_picture() {
    let direct = |bits, extra: &[u32], lit: &[u8], unlit: &[u8]| {
        let data = pixels(lit, unlit);
        let (top, bottom) = data.split_at(data.len() / 2);
        bmp(bits, 2, extra, [bottom, top])
    };
    let mut masks = [0; 17];
    masks[..4].copy_from_slice(&[0xff_0000, 0xff00, 0xff, 0xff00_0000]);
    let (black_first, white_first) = ([0, 0xff_ffff], [0xff_ffff, 0]);
    for file in [
        bmp(1, 2, &black_first, [&[0b1100_0000], &[0b0010_0000]]),
        bmp(1, 2, &white_first, [&[0b0010_0000], &[0b1100_0000]]),
        bmp(1, -2, &white_first, [&[0b1100_0000], &[0b0010_0000]]),
        bmp(4, 2, &white_first, [&[0x00, 0x10], &[0x11, 0x00]]),
        direct(8, &black_first, &[0], &[1]),
        direct(16, &[], &[0, 0], &[0xff, 0x7f]),
        direct(24, &[], &[0; 3], &[255; 3]),
        direct(32, &[], &[0; 4], &[255, 255, 255, 0]),
        direct(32, &[], &[0, 0, 0, 255], &[255; 4]),
        direct(32, &[], &[0, 0, 0, 255], &[0; 4]),
        direct(32, &masks, &[0, 0, 0, 255], &[0; 4]),
        direct(32, &masks, &[0; 4], &[255, 255, 255, 0]),
    ] {
        assert_eq!(Sample::new("logo.BMP", &file).rows(&[]), ROWS, "{file:?}");
    }
}

#[test]
fn the_content_decides_the_format() {
    assert_eq!(Sample::new("really a gif.png", gif()).rows(&[]), ROWS);
}

#[test]
fn threshold_and_invert_choose_what_is_lit() {
    let ramp = grey([4, 1], &[0, 100, 200, 255]);
    assert_eq!(ramp.run(&[]), (true, "##..\n".into(), String::new()));
    assert_eq!(ramp.rows(&["--threshold", "201"]), "###.");
    assert_eq!(ramp.rows(&["--threshold", "100", "--invert"]), ".###");
}

#[test]
fn white_on_transparent_warns_until_it_is_inverted() {
    let data = pixels(&[255, 255], &[255, 0]);
    let logo = Sample::new("a.png", png([3, 2], ColorType::GrayscaleAlpha, BitDepth::Eight, &data));
    assert!(logo.run(&[]).2.contains("no pixel is lit"));
    assert_eq!(logo.rows(&["--invert"]), ROWS);
    assert_eq!(logo.rows(&["--invert", "--dither", "--threshold", "0"]), ROWS);
}

#[test]
fn dithering_keeps_the_brightness() {
    for (level, lit) in [(0, 1024..=1024), (64, 748..=788), (192, 236..=276), (255, 0..=0)] {
        let count = grey([32, 32], &[level; 1024]).rows(&["--dither"]).matches('#').count();
        assert!(lit.contains(&count), "{count} lit at level {level}");
    }
}

#[test]
fn damaged_and_oversized_files_are_refused() {
    let whole = png([3, 2], ColorType::Grayscale, BitDepth::Eight, &[0; 6]);
    Sample::new("a.png", &whole[..45]).assert_refused(&[], "cannot read this PNG");
    Sample::new("a.bmp", bmp(24, 2, &[], [&[0; 9], &[]])).assert_refused(&[], "ends too soon");
    Sample::new("a.png", "").assert_refused(&[], "the file is empty");
    Sample::new("a.png", b"\xff\xd8\xff\xe0").assert_refused(&[], "a JPEG picture");
    Sample::new("a.png", "<html>").assert_refused(&[], "not a PNG, BMP, GIF, PBM or XBM");
    Sample::new("a.bmp", bmp(24, 60_000, &[], [&[], &[]])).assert_refused(&[], "1 to 4096");

    let huge = Sample::new("a.png", whole);
    std::fs::File::options().write(true).open(&huge).unwrap().set_len(65 << 20).unwrap();
    huge.assert_refused(&[], "limit of 64 MiB");
}

/// Two frames of 3x2. The second paints only its first pixel.
pub fn animated_gif() -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = gif::Encoder::new(&mut file, 3, 2, &[255, 255, 255, 0, 0, 0]).unwrap();
    for (width, height, delay, pixels) in [(3, 2, 5, pixels(&[1], &[0])), (1, 1, 120, vec![0])] {
        let frame =
            gif::Frame { width, height, delay, buffer: pixels.into(), ..Default::default() };
        encoder.write_frame(&frame).unwrap();
    }
    drop(encoder);
    file
}

#[test]
fn an_animation_has_its_frames_and_delays() {
    let gif = Sample::new("busy.gif", animated_gif());
    assert_eq!(gif.rows(&[]), ROWS);
    assert_eq!(gif.rows(&["--frames"]), "50 ms ##. ..# 1200 ms .#. ..#");
    assert_eq!(gif.rows(&["--frames", "--invert"]), "50 ms ..# ##. 1200 ms #.# ##.");
    grey([1, 1], &[0]).assert_refused(&["--frames"], "only a GIF has frames");
}

#[test]
fn an_endless_animation_is_refused() {
    let mut file = Vec::new();
    let mut encoder = gif::Encoder::new(&mut file, 1, 1, &[0; 6]).unwrap();
    let frame = gif::Frame { width: 1, height: 1, buffer: vec![0].into(), ..Default::default() };
    (0..1025).for_each(|_| encoder.write_frame(&frame).unwrap());
    drop(encoder);
    Sample::new("a.gif", file).assert_refused(&["--frames"], "limit of 1024 frames");
}
