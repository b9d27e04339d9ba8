use monopage::all::*;

#[derive(Default)]
pub struct Monitor {
    pub pulse: History<i16, 128>,
    pub pressure: History<u16, 512>,
}

pub fn view() -> impl Widget<Monitor> {
    Column::new((
        StripChart::new(|s: &Monitor| &s.pulse).range(-40..=100).sweep(),
        Row::new((
            Label::new("Pressure"),
            Spacer,
            Readout::new(|s: &Monitor| s.pressure.latest().unwrap_or(0)).unit("hPa"),
        )),
        StripChart::new(|s: &Monitor| &s.pressure).padding(1).border(),
    ))
    .spacing(1)
}
