use monopage::all::*;

pub fn view() -> impl Widget<()> {
    Column::new((
        Row::new((
            Label::new("12.40").font(&fonts::NUMERALS_32),
            Spacer,
            Label::new("5V").font(&fonts::NUMERALS_24).padding((0, 7, 0, 1)),
        )),
        Row::new((
            Column::new((Label::new("Bold").font(&fonts::BOLD), Label::new("Text 0O 1lI"))),
            Spacer,
            Label::new("4.7 kΩ").font(&fonts::NUMERALS_16),
        )),
        Label::new("CAPTION ±0.5 °C 10 µs ← ↑ → ↓").font(&fonts::CAPTION),
    ))
    .spacing(1)
    .padding((2, 1, 2, 0))
}
