use monopage::all::*;

#[derive(Default)]
pub struct Node {
    pub sending: bool,
    pub dbm: i8,
    pub millivolts: u16,
    pub plugged_in: bool,
}

pub fn view() -> impl Widget<Node> {
    let busy = || Spinner::new(|s: &Node| s.sending);
    let signal = || SignalBars::new(|s: &Node| s.dbm).range(-100..=-50);
    let battery = || Battery::new(|s: &Node| s.millivolts).range(3_300..=4_200);
    let charging = battery().charging_if(|s| s.plugged_in);
    Column::new((
        Row::new((Label::new("Sensor 7").font(&fonts::BOLD), Spacer, busy(), signal(), charging))
            .spacing(4)
            .padding(1),
        Rule,
        Row::new((
            busy().width(24).height(24),
            signal().width(27).height(24),
            battery().width(40).height(20),
        ))
        .spacing(12)
        .padding((6, 12)),
    ))
}
