use monopage::all::*;

#[derive(Default)]
pub struct Meter {
    pub millivolts: i32,
    pub ohms: u32,
    pub milliamps: i32,
    pub percent: u8,
}

pub fn view() -> impl Widget<Meter> {
    let volts = Readout::new(|s: &Meter| s.millivolts).decimals(3).unit("V");
    let ohms = Readout::new(|s: &Meter| s.ohms).si(3).unit("Ω");
    let amps = Readout::new(|s: &Meter| s.milliamps).characters(3).unit("mA");
    Column::new((
        volts.characters(7).font(&fonts::NUMERALS_24).align(Align::End),
        Row::new((Label::new("SI prefix"), Spacer, ohms)),
        Row::new((Label::new("Overload"), Spacer, amps)),
        ProgressBar::new(|s: &Meter| s.percent),
    ))
    .spacing(3)
    .padding((2, 1))
}
