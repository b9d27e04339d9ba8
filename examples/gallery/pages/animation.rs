use monopage::all::*;

#[rustfmt::skip]
static BARS: Animation = Animation::new(
    &[
        bitmap!["...##...", "...##...", "...##.##", "##.##.##", "##.##.##", "##.##.##"],
        bitmap!["........", "##......", "##......", "##.##...", "##.##.##", "##.##.##"],
        bitmap!["......##", "......##", "...##.##", "...##.##", "...##.##", "##.##.##"],
    ],
    &[200],
);

#[derive(Default)]
pub struct Player {
    pub track: &'static str,
    pub seconds: u8,
    pub paused: bool,
}

pub fn view() -> impl Widget<Player> {
    let time =
        Label::format(|s: &Player, out| write!(out, "{}:{:02}", s.seconds / 60, s.seconds % 60));
    Column::new((
        Row::new((
            AnimatedIcon::new(&BARS).playing_if(|s: &Player| !s.paused),
            Label::bound(|s: &Player| s.track).capacity::<64>().font(&fonts::BOLD).scrolling(),
        ))
        .spacing(4),
        time.font(&fonts::NUMERALS_32).align(Align::Center).padding((0, 6, 0, 1)),
        ProgressBar::new(|s: &Player| s.seconds).range(0..=240),
    ))
    .padding(3)
    .on_key(Key::Select, |s: &mut Player| s.paused = !s.paused)
}
