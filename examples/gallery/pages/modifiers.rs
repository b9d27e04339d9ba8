use monopage::all::*;

#[derive(Default)]
pub struct Boiler {
    pub hot: bool,
}

pub fn view() -> impl Widget<Boiler> {
    let hot = |s: &Boiler| s.hot;
    let tag = |text| Label::new(text).padding((2, 1));
    Column::new((
        Row::new((tag("border").border(), Spacer, tag("inverted").inverted())),
        tag("width(90)").width(90).border(),
        tag("inverted_if").inverted_if(hot),
        Row::new((tag("blink_if").blink_if(hot), Spacer, tag("visible_if").visible_if(hot))),
    ))
    .spacing(3)
    .padding(1)
    .on_key(Key::Select, |s: &mut Boiler| s.hot = !s.hot)
}
