use monopage::all::*;

#[derive(Default)]
pub struct Logger {
    pub millivolts: [History<i16, 61>; 4],
}

pub fn view() -> impl Widget<Logger> {
    Plot::new("A", |s: &Logger| &s.millivolts[0])
        .trace("B", |s| &s.millivolts[1])
        .trace("C", |s| &s.millivolts[2])
        .trace("D", |s| &s.millivolts[3])
        .decimals(3)
        .unit("V")
        .x_range(-60..=0)
        .x_unit("s")
}
