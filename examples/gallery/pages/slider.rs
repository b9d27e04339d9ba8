use monopage::all::*;

#[derive(Default)]
pub struct Amplifier {
    pub volume: u8,
    pub bass: i8,
    pub treble: i8,
}

pub fn view() -> impl Widget<Amplifier> {
    Column::new((
        Readout::new(|s: &Amplifier| s.volume)
            .unit("%")
            .font(&fonts::NUMERALS_16)
            .align(Align::Center),
        Slider::new("Volume", field!(Amplifier.volume), 0..=100).step(5),
        Slider::new("Bass", field!(Amplifier.bass), -6..=6),
        Slider::new("Treble", field!(Amplifier.treble), -6..=6),
    ))
    .spacing(2)
    .padding((0, 4, 0, 0))
}
