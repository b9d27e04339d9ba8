//! The built-in fonts. Only those a program names are linked.
//!
//! [`TEXT`], [`BOLD`], [`CAPTION`] and the numerals are one proportional family, in which all digits
//! of a font are equally wide. [`SMALL`], [`NORMAL`] and [`LARGE`] have a fixed width.
//!
//! All but the numerals have ASCII and `° ± µ Ω`, the last two both as unit signs and as Greek
//! letters. The family adds `← ↑ → ↓`, and a space as wide as a digit at U+2007.

use crate::Font;
use crate::text::borrowing;

mod generated {
    use crate as monopage;

    include!(concat!(env!("OUT_DIR"), "/fonts.rs"));
}

/// The text of [`Theme::CRISP`](crate::Theme::CRISP): about 26 characters by 6 lines on 128x64.
pub use generated::TEXT;

/// [`TEXT`] in bold, for titles.
pub use generated::BOLD;

/// Capitals of 5 pixels in a line of 7, for captions and the labels of axes.
pub use generated::CAPTION;

/// [`TEXT`] with Latin-1, for the languages of western Europe.
pub use generated::TEXT_LATIN1;

/// [`BOLD`] with Latin-1.
pub use generated::BOLD_LATIN1;

/// For readings, in a line of 16 pixels: digits, `+ - . , : / ° %`, and smaller letters for units,
/// `A B C F G H J K L M N O P S V W Ω a b c d g h i k l m n p r s t x z µ`. Any other character comes
/// from the theme's font, in a cell of 12 pixels.
pub static NUMERALS_16: Font = borrowing!(generated::NUMERALS_16);

/// The characters of [`NUMERALS_16`] in a line of 24 pixels.
pub static NUMERALS_24: Font = borrowing!(generated::NUMERALS_24);

/// The characters of [`NUMERALS_16`] in a line of 32 pixels.
pub static NUMERALS_32: Font = borrowing!(generated::NUMERALS_32);

/// 5x8 pixels: 25 characters by 8 lines on 128x64.
pub use generated::SMALL;

/// 6x10 pixels: 21 characters by 6 lines on 128x64. The default.
pub use generated::NORMAL;

/// 10x20 pixels, for the main reading.
pub use generated::LARGE;

#[cfg(test)]
mod tests {
    /// The converter notes what each font takes on a 32-bit target, in the line above it.
    fn flash(declaration: &str) -> Option<u32> {
        let source = include_str!(concat!(env!("OUT_DIR"), "/fonts.rs"));
        let (_, note) = source.split_once(declaration)?.0.rsplit_once("Flash: ")?;
        note.split_once(' ')?.0.parse().ok()
    }

    #[test]
    fn the_text_face_and_its_bold_take_at_most_1300_bytes_each() {
        for declaration in ["static TEXT:", "static BOLD:"] {
            assert!(matches!(flash(declaration), Some(500..=1_300)), "{:?}", flash(declaration));
        }
    }
}
