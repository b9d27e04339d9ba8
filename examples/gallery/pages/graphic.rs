use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_9X18_BOLD};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Point, Primitive};
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_graphics::text::Text;
use embedded_layout::layout::linear::{FixedMargin, LinearLayout};
use embedded_layout::prelude::{Chain, vertical};
use monopage::all::*;

pub fn view() -> impl Widget<()> {
    let thick = PrimitiveStyle::with_stroke(BinaryColor::On, 3);
    let bold = MonoTextStyle::new(&FONT_9X18_BOLD, BinaryColor::On);
    let logo = Chain::new(Circle::new(Point::zero(), 22).into_styled(thick)).append(Text::new(
        "Orbit",
        Point::zero(),
        bold,
    ));
    let logo = LinearLayout::horizontal(logo)
        .with_alignment(vertical::Center)
        .with_spacing(FixedMargin(5))
        .arrange();
    Column::new((Graphic::new(logo).grow_y(1), Label::new("Starting").align(Align::Center)))
        .align(Align::Center)
        .padding(6)
}
