//! Generates one of everything.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1};
use embedded_graphics::pixelcolor::BinaryColor::On;
use monopage_assets::{Assets, Font, Picture, Translations};
use u8g2_fonts::{U8g2TextStyle, fonts};

fn main() -> Result<(), Box<dyn Error>> {
    let fixed = Font::from_renderer(MonoTextStyle::new(&iso_8859_1::FONT_6X10, On));
    let proportional = u8g2(fonts::u8g2_font_helvR10_tf);
    let wide = proportional.clone().fallback(u8g2(fonts::u8g2_font_wqy12_t_gb2312));
    let icons = u8g2(fonts::u8g2_font_open_iconic_check_1x_t).glyph_by_number('✓', 64);
    let texts = Translations::open("texts.csv")?
        .used_in("src/texts.rs")
        .font_for("he", u8g2(fonts::u8g2_font_unifont_t_hebrew))
        .font_for("ar", u8g2(fonts::u8g2_font_unifont_t_arabic));
    let accented = || (' '..='~').chain(['\u{300}', '\u{301}']);
    let busy = Picture::open(two_frames()?)?;
    Ok(Assets::new()
        .font("FIXED", &fixed, accented())
        .font("FONT_12", &wide, accented().chain("温度".chars()))
        .glyph("TICK", &icons, '✓')
        .picture("LOGO", &busy)
        .sprites("ICONS", &busy, 1, 1)
        .animation("BUSY", &busy)
        .translations("TEXTS", &texts)
        .write("assets.rs")?)
}

fn u8g2(font: impl u8g2_fonts::Font) -> Font {
    Font::from_renderer(U8g2TextStyle::new(font, On))
}

/// A pixel on the left for 50 milliseconds, then on the right for 200.
fn two_frames() -> Result<impl AsRef<Path>, Box<dyn Error>> {
    let mut file = Vec::new();
    let mut encoder = gif::Encoder::new(&mut file, 2, 1, &[255, 255, 255, 0, 0, 0])?;
    for (delay, pixels) in [(5, [1, 0]), (20, [0, 1])] {
        let frame = gif::Frame::from_indexed_pixels(2, 1, pixels, None);
        encoder.write_frame(&gif::Frame { delay, ..frame })?;
    }
    drop(encoder);
    // The converter watches the file, so writing it anew would have Cargo build without end.
    let path = Path::new(&env::var("OUT_DIR")?).join("busy.gif");
    if fs::read(&path).ok().as_ref() != Some(&file) {
        fs::write(&path, file)?;
    }
    Ok(path)
}
