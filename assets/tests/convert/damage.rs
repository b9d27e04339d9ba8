//! No damage to a file causes a panic: it converts, or the error names it.

use monopage_assets::{Assets, Error, Font, Picture, Translations, literal_characters};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::{
    Sample, arrays, bdf, gfx, pcf, pictures, source, svg, text_pictures, translations, ttf,
};

/// `file` with up to three stretches of its first `reach` bytes overwritten, dropped or inserted.
fn damaged(file: Vec<u8>, reach: usize) -> impl Strategy<Value = Vec<u8>> {
    let words =
        ["", "\n", " ", "-", "0", "9", "255", "4096", "2147483647", "-2147483648", "语", "/*"];
    let bytes = prop_oneof![
        select(words.map(Vec::from).to_vec()),
        prop::collection::vec(any::<u8>(), 1..4)
    ];
    let edit = (any::<Index>(), prop::option::of(0..6usize), bytes);
    prop::collection::vec(edit, 1..4).prop_map(move |edits| {
        let mut file = file.clone();
        for (at, dropped, bytes) in edits {
            let start = at.index(file.len().min(reach) + 1);
            let end = file.len().min(start + dropped.unwrap_or(bytes.len()));
            file.splice(start..end, bytes);
        }
        file
    })
}

fn any_damaged(files: Vec<Vec<u8>>) -> impl Strategy<Value = Vec<u8>> {
    select(files).prop_flat_map(|file| damaged(file, usize::MAX))
}

fn check(file: &[u8], convert: impl Fn(&Sample) -> Result<Assets, Error>) {
    match convert(&Sample::new("damaged", file)).and_then(source) {
        Ok(generated) => assert!(generated.contains("pub static A: ")),
        Err(error) => assert!(error.to_string().contains("damaged: "), "{error}"),
    }
}

fn check_ttf(file: &[u8], size: u32) {
    check(file, |file| Ok(Assets::new().font("A", &Font::open_ttf(file, size)?, "Lä@".chars())));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn bdf_fonts(file in any_damaged(vec![bdf::FONT.into(), bdf::FONT.replace("ISO10646", "GB2312").into()])) {
        check(&file, |file| Ok(Assets::new().font("A", &Font::open_bdf(file)?, "Lj?".chars())));
    }

    #[test]
    fn pcf_and_gfx_fonts(file in any_damaged(vec![pcf::font(0x10e), pcf::font(0x29), pcf::gzipped(&pcf::font(0)), gfx::FONT.into()])) {
        check(&file, |file| Ok(Assets::new().font("A", &Font::open(file)?, "Lj?".chars())));
    }

    #[test]
    fn arrays_and_drawings(file in any_damaged([arrays::IMAGE2CPP, arrays::MARLIN, arrays::SKETCH, svg::SHAPES].map(Vec::from).into())) {
        check(&file, |file| Ok(Assets::new().picture("A", &Picture::open(file)?)));
    }

    #[test]
    fn animations(file in damaged(pictures::animated_gif(), usize::MAX)) {
        check(&file, |file| Ok(Assets::new().animation("A", &Picture::open(file)?)));
    }

    #[test]
    fn tables(file in any_damaged([translations::CSV, translations::RIGHT_TO_LEFT, translations::PO].map(Vec::from).into())) {
        let program = Sample::new("main.rs", translations::PROGRAM);
        check(&file, |file| Ok(Assets::new().translations("A", &Translations::open(file)?.used_in(&program))));
    }

    #[test]
    fn embedded_bitmap_fonts(file in damaged(ttf::bitmap_font(), usize::MAX)) {
        check_ttf(&file, 8);
    }

    #[test]
    fn collections(file in damaged(ttf::collection([&ttf::bitmap_font()[..]; 2]), 100)) {
        check_ttf(&file, 8);
    }

    #[test]
    fn outline_fonts(file in damaged(dejavu::sans_mono::regular().into(), 40_000)) {
        check_ttf(&file, 12);
    }

    #[test]
    fn pbm_and_xbm_pictures(file in any_damaged(vec![
        text_pictures::PLAIN_PBM.into(),
        text_pictures::RAW_PBM.into(),
        text_pictures::XBM.into(),
    ])) {
        check(&file, |file| Ok(Assets::new().picture("A", &Picture::open(file)?)));
    }

    #[test]
    fn encoded_pictures(file in any_damaged(vec![
        pictures::png([2, 1], png::ColorType::Indexed, png::BitDepth::Eight, &[1, 2]),
        pictures::bmp(1, 2, &[0, 0xff_ffff], [&[0x80], &[0x40]]),
        pictures::bmp(32, 2, &[], [&[0x80; 12], &[0x40; 12]]),
        pictures::gif(),
    ])) {
        check(&file, |file| Ok(Assets::new().picture("A", &Picture::open(file)?.dither(true))));
    }

    #[test]
    fn rust_source(file in damaged(r##"#[a] f('\n', r#"语"#, "\u{41}\x41", b'a', 0x1f, 1e3, c"z");"##.into(), usize::MAX)) {
        match literal_characters(Sample::new("damaged", file)) {
            Ok(characters) => assert!(!characters.contains(&'\n')),
            Err(error) => assert!(error.to_string().contains("damaged: line "), "{error}"),
        }
    }
}
