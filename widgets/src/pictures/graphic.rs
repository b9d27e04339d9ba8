use embedded_graphics::draw_target::DrawTargetExt;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Drawable, Point};
use embedded_graphics::primitives::Rectangle;
use embedded_layout::View;
use monopage_core::{Align, Canvas, Context, Measure, Rect, Size, Theme, Widget};

/// A fixed embedded-graphics `Drawable` or embedded-layout view, centred in its bounds. For one
/// that follows the state, use a [`Drawing`](crate::Drawing).
///
#[doc = example!("graphic")]
#[must_use]
pub struct Graphic<D> {
    drawable: D,
    area: Rectangle,
}

impl<D: Drawable<Color = BinaryColor>> Graphic<D> {
    /// Shows all of a drawable that knows its bounds, wherever its own coordinates put it: a styled
    /// primitive, an image, a text, a chain or a layout.
    pub fn new(drawable: D) -> Self
    where
        D: View,
    {
        let area = drawable.bounds();
        Self::cropped(drawable, area)
    }

    /// Shows the part of any drawable that is inside `area`, in the drawable's own coordinates.
    pub const fn cropped(drawable: D, area: Rectangle) -> Self {
        Self { drawable, area }
    }

    fn size(&self) -> Measure {
        let size = self.area.size.component_min(Size::new_equal(u16::MAX.into()));
        Measure::new(size.width as i32, size.height as i32)
    }
}

impl<S, D: Drawable<Color = BinaryColor>> Widget<S> for Graphic<D> {
    fn is_passive() -> bool {
        true
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        self.size()
    }

    fn layout(&mut self, cx: &mut Context) {
        cx.paint_in_one_pass();
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (width, height) = (self.size().width.into(), self.size().height.into());
        let x = Align::Center.offset(width, canvas.width());
        let y = Align::Center.offset(height, canvas.height());
        let from = self.area.top_left;
        let offset = Point::new(x.saturating_sub(from.x), y.saturating_sub(from.y));
        canvas.clipped(Rect::new(x, y, width, height), |canvas| {
            let Ok(_) = self.drawable.draw(&mut canvas.translated(offset));
        });
    }
}
