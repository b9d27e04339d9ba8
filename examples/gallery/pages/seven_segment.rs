use monopage::all::*;

#[derive(Default)]
pub struct Scales {
    pub grams: i32,
    pub pieces: u16,
}

pub fn view() -> impl Widget<Scales> {
    Column::new((
        Row::new((
            SevenSegment::new(|s: &Scales| s.grams).decimals(3),
            Label::new("kg").font(&fonts::BOLD),
        ))
        .align(Align::End)
        .spacing(3),
        Rule,
        Row::new((
            Label::new("Pieces"),
            SevenSegment::new(|s: &Scales| s.pieces).digits(6).leading_zeros(),
        ))
        .height(16),
    ))
    .spacing(3)
    .padding(1)
}
