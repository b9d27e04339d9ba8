use monopage::all::*;

#[derive(Default)]
pub struct Logger {
    pub records: u32,
    pub question: Message,
    pub notice: Message,
}

pub fn view() -> impl Widget<Logger> {
    let home = Column::new((
        Label::new("Records").font(&fonts::BOLD).align(Align::Center),
        Readout::new(|s: &Logger| s.records).font(&fonts::NUMERALS_16).align(Align::Center),
        Button::new("Erase", |s: &mut Logger| {
            s.question.show_with(|out| {
                write!(out, "Erase all {} records? This cannot be undone.", s.records)
            });
        }),
    ));
    Stack::new((
        home.spacing(3).align(Align::Center).padding(2),
        Toast::bound(field!(Logger.notice)),
        Dialog::bound_confirm(field!(Logger.question), |s| {
            s.records = 0;
            s.notice.show("Erased");
        }),
    ))
}
