mod accents;
mod charset;
mod fixed_font;
mod font;
mod inkless;
mod renderer;
mod writer;

pub use accents::Accents;
pub use charset::Charset;
pub use fixed_font::FixedFont;
pub use font::Font;
pub(crate) use font::borrowing;
pub use renderer::Renderer;
pub use writer::TextWriter;

use crate::Canvas;

/// Anything that widgets can set text in: a [`Font`], a [`FixedFont`] or a [`Renderer`].
#[diagnostic::on_unimplemented(note = "wrap an embedded-graphics text style in `Renderer::new`")]
pub trait Typeface: Sync {
    /// The height of a line.
    fn height(&self) -> i32;

    /// How far `text` moves the pen. Two texts side by side are as wide as the sum of their widths,
    /// unless the second begins with a combining accent.
    fn width(&self, text: &str) -> i32;

    /// How far a glyph's ink may reach to either side of its cell.
    fn overhang(&self) -> i32 {
        self.height()
    }

    /// Whether there is a glyph for `character`. A line ending or another invisible character has
    /// none, and takes no room.
    fn contains(&self, _character: char) -> bool {
        true
    }

    /// Draws `text` inside its line. Widgets call [`Canvas::text`], which the test kit can see.
    fn draw(&self, canvas: &mut Canvas<'_>, x: i32, y: i32, text: &str);
}
