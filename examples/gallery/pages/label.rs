use monopage::all::*;

#[derive(Default)]
pub struct Washer {
    pub programme: &'static str,
    pub step: u8,
}

pub fn view() -> impl Widget<Washer> {
    Column::new((
        Label::bound(|s: &Washer| s.programme).font(&fonts::BOLD).align(Align::Center),
        Label::format(|s: &Washer, out| write!(out, "Step {} of 5", s.step)).align(Align::Center),
        Rule,
        Paragraph::new(
            "The door stays locked until the drum has stopped and the water has drained.",
        ),
    ))
    .spacing(2)
    .padding(2)
}
