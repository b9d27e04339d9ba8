use monopage::all::*;

#[derive(Default)]
pub struct Motor {
    pub rpm: u16,
}

pub fn view() -> impl Widget<Motor> {
    let rpm = |s: &Motor| s.rpm;
    Column::new((
        Gauge::new(rpm).range(0..=8_000),
        Row::new((
            Label::new("0").width(12),
            Readout::new(rpm).unit("rpm").font(&fonts::BOLD).align(Align::Center),
            Label::new("8k"),
        ))
        .padding((13, 0, 11, 0)),
    ))
    .spacing(2)
    .padding((0, 1, 0, 0))
}
