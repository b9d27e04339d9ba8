use monopage::all::*;

#[derive(Default)]
pub struct Mixer {
    pub left_db: i8,
    pub right_db: i8,
    pub balance: i8,
    pub gain: u8,
}

pub fn view() -> impl Widget<Mixer> {
    let channel = |name, level: fn(&Mixer) -> i8| {
        let meter = LevelMeter::new(level).range(-48..=0).peak_hold(1_500);
        Row::new((Label::new(name).width(6), meter)).spacing(2)
    };
    Row::new((
        Column::new((
            channel("L", |s| s.left_db),
            channel("R", |s| s.right_db),
            Label::new("Balance").align(Align::Center).padding((0, 6, 0, 0)),
            LevelMeter::new(|s: &Mixer| s.balance).range(-50..=50).center_zero(),
        ))
        .spacing(3),
        LevelMeter::new(|s: &Mixer| s.gain).vertical(),
    ))
    .spacing(8)
    .padding(2)
}
