use monopage::all::*;

#[derive(Default)]
pub struct Device {
    pub serial: u32,
}

pub fn view() -> impl Widget<Device> {
    Row::new((
        QrCode::format(|s: &Device, out| write!(out, "https://example.com/{}", s.serial)),
        Paragraph::new("Scan to pair this device").align(Align::Center),
    ))
}
