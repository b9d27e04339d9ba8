use monopage::all::*;

pub fn view() -> impl Widget<()> {
    let cell = |text| Label::new(text).align(Align::Center).grow_y(1).border();
    Column::new((
        Row::new((Label::new("Left"), Spacer, Label::new("Right"))),
        Rule,
        Row::new((cell("1"), cell("2").grow_x(2))).spacing(2),
        Row::new((Label::new("One"), VerticalRule, Label::new("Two"))).spacing(4),
    ))
    .spacing(2)
}
