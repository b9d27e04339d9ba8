use monopage::all::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Wave {
    #[default]
    Sine,
    Square,
    Ramp,
}

#[derive(Default)]
pub struct Generator {
    pub wave: Wave,
    pub output: bool,
    pub sync: bool,
}

const WAVES: &[(Wave, &str)] =
    &[(Wave::Sine, "Sine"), (Wave::Square, "Square"), (Wave::Ramp, "Ramp")];

pub fn view() -> impl Widget<Generator> {
    let flags = Column::new((
        Checkbox::new("Output", field!(Generator.output)),
        Checkbox::new("Sync", field!(Generator.sync)),
    ));
    Column::new((
        Label::new("Generator").font(&fonts::BOLD).padding((3, 0)),
        Rule,
        Row::new((RadioGroup::new(field!(Generator.wave), WAVES), flags))
            .align(Align::Start)
            .spacing(4)
            .padding((0, 1)),
        Row::new((
            Button::new("Start", |s: &mut Generator| s.output = true),
            Button::new("Reset", |s: &mut Generator| *s = Generator::default()),
        ))
        .spacing(4)
        .placed(Align::Center, Align::Start)
        .grow_x(1),
    ))
}
