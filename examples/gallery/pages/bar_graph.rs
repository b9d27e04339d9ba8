use monopage::all::*;

#[derive(Default)]
pub struct Analyser {
    pub decibels: [i8; 21],
}

pub fn view() -> impl Widget<Analyser> {
    let mark = |text| Label::new(text).font(&fonts::CAPTION);
    Column::new((
        Row::new((Label::new("Spectrum").font(&fonts::BOLD), Spacer, Label::new("0 dB"))),
        BarGraph::new(|s: &Analyser| &s.decibels).range(-60..=0),
        Row::new((mark("100"), Spacer, mark("1k"), Spacer, mark("10k"))),
    ))
    .spacing(1)
}
