use monopage::all::*;

macro_rules! sheet {
    ($size:ident) => {{
        use icons::$size::*;
        let rows = [
            [&ARROW_DOWN, &ARROW_LEFT, &ARROW_RIGHT, &ARROW_UP, &BELL, &BOLT, &CARD, &CHECK],
            [&CLOCK, &CROSS, &DROP, &FAN, &FILE, &GEAR, &HOME, &INFO],
            [&LOCK, &MOON, &MUTE, &PAUSE, &PLAY, &PLUG, &POWER, &SHIELD],
            [&SPEAKER, &STOP, &SUN, &THERMOMETER, &UNLOCK, &WARNING, &WAVE, &WIRELESS],
        ];
        Column::new(rows.map(|row| Row::new(row.map(|icon| Icon::new(icon).width(16).height(16)))))
    }};
}

pub fn view() -> impl Widget<bool> {
    Screens::new(|&small: &bool| small.into(), (sheet!(large), sheet!(small)))
        .on_key(Key::Select, |small: &mut bool| *small = !*small)
}
