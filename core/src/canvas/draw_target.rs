use core::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics::primitives::Rectangle;

use super::{Canvas, Ink};
use crate::Rect;

impl OriginDimensions for Canvas<'_> {
    fn size(&self) -> Size {
        Size::new(self.width() as u32, self.height() as u32)
    }
}

impl DrawTarget for Canvas<'_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let mut brush = self.brush(Ink::On);
        for Pixel(at, color) in pixels {
            brush.pixel(at.x, at.y, color.is_on());
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let (Point { x, y }, Size { width, height }) = (area.top_left, area.size);
        let plain = Rect::new(x, y, width as i32, height as i32);
        let area = if plain.width | plain.height >= 0 { plain } else { (*area).into() };
        self.ink(&area, if color.is_on() { Ink::On } else { Ink::Off });
        Ok(())
    }
}
