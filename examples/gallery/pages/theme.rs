use monopage::all::*;

pub static NIGHT: Theme = Theme::CRISP_COMPACT.with_selection(Selection::Cursor).with_inverse(true);

#[derive(Default)]
pub struct Lamp {
    pub on: bool,
    pub level: u8,
    pub fade_ms: u16,
}

static TIMING: Items<Lamp> = &[&Number::new("Fade", field!(Lamp.fade_ms), 0..=5_000).unit("ms")];

pub fn view() -> impl Widget<Lamp> {
    Column::new((
        Checkbox::new("Light", field!(Lamp.on)),
        Slider::new("Level", field!(Lamp.level), 0..=10),
        Button::new("Full", |s: &mut Lamp| (s.on, s.level) = (true, 10)).padding((5, 0)),
        Menu::new(TIMING).title("Timing"),
    ))
    .spacing(1)
    .padding(1)
}
