use monopage::all::*;

#[derive(Default)]
pub struct Oven {
    pub celsius: History<i16, 101>,
    pub cursor: usize,
}

static PROFILE: [u8; 11] = [25, 90, 150, 160, 170, 180, 215, 245, 215, 140, 70];

pub fn view() -> impl Widget<Oven> {
    Plot::new("Oven", |s: &Oven| &s.celsius)
        .trace("Goal", |_| &PROFILE)
        .unit("°C")
        .range(0..=250)
        .x_range(0..=300)
        .x_unit("s")
        .cursor(field!(Oven.cursor))
}
