use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, Point};
use embedded_graphics::primitives::Rectangle;
use monopage_core::{Backend, Size, Span};

/// A backend over any embedded-graphics `DrawTarget`, which is what most display drivers are. Only
/// the changed columns are drawn. For a part of a larger display, wrap `display.cropped(&area)`.
///
#[doc = example!("graphics_target")]
#[derive(Debug)]
pub struct GraphicsTarget<D: DrawTarget> {
    target: D,
    lit: D::Color,
    dark: D::Color,
    unpresented: bool,
}

impl<D: DrawTarget> GraphicsTarget<D> {
    /// Draws in the target's own colours for on and off: white on black, on a colour display.
    pub fn new(target: D) -> Self
    where
        D::Color: From<BinaryColor>,
    {
        Self::with_colors(target, BinaryColor::On.into(), BinaryColor::Off.into())
    }

    /// Draws in these colours.
    pub const fn with_colors(target: D, lit: D::Color, dark: D::Color) -> Self {
        Self { target, lit, dark, unpresented: false }
    }

    /// For a driver with a buffer of its own: calls `flush` if anything was drawn since it last
    /// succeeded.
    ///
    /// # Errors
    ///
    /// That of `flush`. The next call tries again.
    pub fn present<E>(&mut self, flush: impl FnOnce(&mut D) -> Result<(), E>) -> Result<(), E> {
        if self.unpresented {
            flush(&mut self.target)?;
            self.unpresented = false;
        }
        Ok(())
    }

    /// The target.
    pub const fn target(&self) -> &D {
        &self.target
    }

    /// The target, for its own settings. The UI does not learn of anything drawn on it.
    pub const fn target_mut(&mut self) -> &mut D {
        &mut self.target
    }

    /// Gives the target back.
    pub fn release(self) -> D {
        self.target
    }
}

impl<D: DrawTarget> Backend for GraphicsTarget<D> {
    type Error = D::Error;

    fn size(&self) -> Size {
        self.target.bounding_box().size
    }

    fn write(&mut self, span: Span<'_>) -> Result<(), D::Error> {
        let (bounds, top) = (self.target.bounding_box(), u32::from(span.page) * 8);
        let rows = bounds.size.height.saturating_sub(top).min(8);
        let corner = Point::new(
            bounds.top_left.x.saturating_add(span.column.into()),
            bounds.top_left.y.saturating_add_unsigned(top),
        );
        let (lit, dark) = (self.lit, self.dark);
        let row =
            |y| span.bytes.iter().map(move |byte| if byte >> y & 1 == 1 { lit } else { dark });
        self.unpresented = true;
        let area = Rectangle::new(corner, Size::new(span.bytes.len() as u32, rows));
        self.target.fill_contiguous(&area, (0..rows).flat_map(row))
    }
}
