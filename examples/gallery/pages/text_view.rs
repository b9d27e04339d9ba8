use monopage::all::*;

const HELP: &str = "Short the probes and hold Select until the reading settles.\n\
    Then connect the reference and press Select again. Both corrections are kept when \
    the power is off.";

pub fn view() -> impl Widget<()> {
    Column::new((
        Label::new("Calibration")
            .font(&fonts::BOLD)
            .align(Align::Center)
            .padding((0, 1))
            .inverted(),
        TextView::new(HELP).padding((1, 0, 0, 0)),
    ))
    .spacing(2)
}
