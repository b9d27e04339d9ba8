//! Converts the translations with the glyphs that they use, the logo and the icons.

use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1};
use embedded_graphics::pixelcolor::BinaryColor::On;
use monopage_assets::{Assets, Error, Font, Picture, Translations};
use u8g2_fonts::{U8g2TextStyle, fonts};

fn main() -> Result<(), Error> {
    let small = Font::from_renderer(MonoTextStyle::new(&iso_8859_1::FONT_6X12, On))
        .fallback(u8g2(fonts::u8g2_font_6x12_t_cyrillic))
        .fallback(u8g2(fonts::u8g2_font_wqy12_t_gb2312));
    let large = Font::from_renderer(MonoTextStyle::new(&iso_8859_1::FONT_8X13, On))
        .fallback(u8g2(fonts::u8g2_font_8x13_t_cyrillic))
        .fallback(u8g2(fonts::u8g2_font_wqy16_t_gb2312))
        .line_height(16);

    let texts = Translations::open("texts.csv")?.font(small);

    Assets::new()
        .translations("TEXTS", &texts)
        .translations("LARGE", &texts.font_for("zh", large))
        .picture("LOGO", &Picture::open("logo.png")?)
        .sprites("ICONS", &Picture::open("icons.png")?, 9, 9)
        .write("assets.rs")
}

fn u8g2(font: impl u8g2_fonts::Font) -> Font {
    Font::from_renderer(U8g2TextStyle::new(font, On))
}
