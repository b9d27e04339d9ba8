use monopage::all::*;

#[derive(Default)]
pub struct Stopwatch {
    pub running: bool,
    pub tenths: u32,
    pub lap: u32,
}

pub fn view() -> impl Widget<Stopwatch> {
    let lap = Readout::new(|s: &Stopwatch| s.lap).decimals(1).unit("s");
    Column::new((
        SevenSegment::new(|s: &Stopwatch| s.tenths).decimals(1).leading_zeros().padding((16, 2)),
        Row::new((Label::new("Last lap"), Spacer, lap)).padding(2),
        SoftKeys::new([
            SoftKey::bound(
                |s: &Stopwatch| if s.running { "Stop" } else { "Run" },
                |s| s.running = !s.running,
            ),
            SoftKey::new("Lap", |s: &mut Stopwatch| s.lap = s.tenths),
            SoftKey::BLANK,
            SoftKey::new("Zero", |s: &mut Stopwatch| s.tenths = 0),
        ]),
    ))
}
