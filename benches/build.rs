use embedded_graphics::pixelcolor::BinaryColor;
use monopage_assets::{Assets, Error, Font};
use u8g2_fonts::{U8g2TextStyle, fonts::u8g2_font_helvR08_tr};

fn main() -> Result<(), Error> {
    println!("cargo::rerun-if-changed=link.x");
    println!("cargo::rustc-link-arg-bins=-T{}/link.x", env!("CARGO_MANIFEST_DIR"));
    let helvetica = Font::from_renderer(U8g2TextStyle::new(u8g2_font_helvR08_tr, BinaryColor::On));
    Assets::new().font("HELVETICA", &helvetica.line_height(11), ' '..='~').write("assets.rs")
}
