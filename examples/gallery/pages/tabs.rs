use monopage::all::*;

#[derive(Default)]
pub struct Oven {
    pub tab: usize,
    pub decidegrees: i16,
    pub fan: bool,
    pub light: bool,
}

pub fn view() -> impl Widget<Oven> {
    let heat = Readout::new(|s: &Oven| s.decidegrees).decimals(1).unit("°C");
    let screens = (
        heat.font(&fonts::NUMERALS_24).align(Align::Center),
        Column::new((
            Checkbox::new("Fan", field!(Oven.fan)),
            Checkbox::new("Light", field!(Oven.light)),
        )),
        Paragraph::new("Reflow oven\nFirmware 1.4").align(Align::Center),
    );
    Column::new((
        Tabs::new(field!(Oven.tab), &[(0, "Heat"), (1, "Setup"), (2, "About")]),
        Screens::new(|s: &Oven| s.tab, screens),
    ))
    .spacing(4)
}
