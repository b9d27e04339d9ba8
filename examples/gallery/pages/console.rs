use monopage::all::*;

#[derive(Default)]
pub struct Gateway {
    pub log: Log<16>,
}

impl Gateway {
    pub fn received(&mut self, seconds: u32, node: u32, dbm: i32) {
        self.log.push_with(|out| write!(out, "{seconds:04} node {node} at {dbm} dBm"));
    }
}

pub fn view() -> impl Widget<Gateway> {
    Column::new((
        Label::new("Packets").font(&fonts::BOLD),
        Rule,
        Console::new(|s: &Gateway| &s.log),
    ))
    .spacing(1)
    .padding((1, 0, 0, 0))
}
