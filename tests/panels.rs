//! The instrument through every panel and bus.

use std::fmt::Debug;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use bench_psu::Psu;
use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use embedded_graphics::framebuffer::{Framebuffer, buffer_size};
use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::pixelcolor::raw::{LittleEndian, RawU1};
use embedded_graphics::prelude::Point;
use monopage::backends::bus::{self, Bus, Kind};
use monopage::backends::rscg12864b::{Driver, Screen};
use monopage::backends::{GraphicsTarget, Memory, Panel, profiles};
use monopage::prelude::*;
use monopage::simulator::Picture;
use monopage::simulator::models::{Line, Module, Rig};
use monopage::{Backend, Size};

#[expect(dead_code, reason = "its `main`")]
#[path = "../examples/instrument.rs"]
mod instrument;

const SIZE: Size = Size::new(128, 64);

/// A new voltage, a toast, the settings, an editor and a scroll.
const TOUR: [Key; 12] = {
    use Key::{Back, Down, Right, Select, Up};
    [Up, Right, Select, Down, Down, Select, Up, Select, Down, Down, Down, Back]
};

/// Plays the tour and collects the picture that `$flush` gives after each key. It is a macro
/// because a closure's argument could not name the UI's type.
macro_rules! tour {
    (|$ui:ident| $flush:expr) => {{
        let (mut $ui, mut psu) = (bench_psu::ui(), Psu::new());
        let frame = |(now, key)| {
            $ui.input(key, &mut psu);
            psu.measure(now);
            $ui.update(&psu, now);
            $flush
        };
        (0..).step_by(300).zip(TOUR).map(frame).collect::<Vec<Picture>>()
    }};
}

fn expected() -> Vec<Picture> {
    let mut memory = Memory::new();
    let pictures = tour!(|ui| {
        ui.flush(&mut memory).unwrap();
        Picture::from_pages(SIZE, memory.pages())
    });
    assert!(pictures.windows(2).all(|pair| pair[0] != pair[1]), "each key changes the picture");
    pictures
}

fn glass(module: &Module) -> Picture {
    assert_eq!(module.violations(), [""; 0]);
    module.glass()
}

fn rigs() -> impl Iterator<Item = (String, Rig)> {
    let rigs = Rig::all_names().into_iter().map(|name| (name.clone(), Rig::new(&name).unwrap()));
    rigs.filter(|(_, rig)| rig.size() == SIZE)
}

fn finish<E: Debug>(future: impl Future<Output = Result<(), E>>) {
    let (mut future, mut cx) = (pin!(future), Context::from_waker(Waker::noop()));
    loop {
        if let Poll::Ready(outcome) = future.as_mut().poll(&mut cx) {
            return outcome.unwrap();
        }
    }
}

#[test]
fn every_panel_shows_the_same_pictures() {
    let (expected, mut names) = (expected(), Vec::new());
    for (name, mut rig) in rigs() {
        let pictures = tour!(|ui| {
            ui.flush(&mut rig).unwrap();
            glass(rig.module())
        });
        assert_eq!(pictures, expected, "{name}");
        names.push(name);
    }
    for name in ["12864c042", "cog12864c102-8080", "cog12864c102-6800", "sh1106-i2c", "rscg12864b"]
    {
        assert!(names.iter().any(|tested| tested == name), "{name} was left out");
    }
}

#[test]
fn the_async_buses_show_them() {
    fn check(mut backend: impl monopage::AsyncBackend<Error: Debug>, module: &Module) {
        let pictures = tour!(|ui| {
            finish(ui.flush_async(&mut backend));
            glass(module)
        });
        assert_eq!(pictures, expected());
    }
    let [lcd, oled, rscg] =
        ["12864c042", "ssd1306-i2c", "rscg12864b"].map(|name| Module::new(name).unwrap());
    let mut spi = Panel::new(bus::Spi::new(lcd.spi(), lcd.pin(Line::A0)), &profiles::LCD_12864C042);
    let mut i2c = Panel::new(bus::I2c::new(oled.i2c(), 0x3c), &profiles::SSD1306);
    finish(spi.init_async(&mut lcd.delay()));
    finish(i2c.init_async(&mut oled.delay()));
    check(spi, &lcd);
    check(i2c, &oled);
    check(Screen::new(Driver::new(rscg.i2c(), rscg.delay())), &rscg);
}

/// A `display-interface` implementation on a model's wires.
struct Wires<B>(B);

impl<B: Bus> Wires<B> {
    fn send(&mut self, kind: Kind, format: DataFormat<'_>) -> Result<(), DisplayError> {
        let DataFormat::U8(bytes) = format else {
            return Err(DisplayError::DataFormatNotImplemented);
        };
        self.0.write(kind, bytes).map_err(|_| DisplayError::BusWriteError)
    }
}

impl<B: Bus> WriteOnlyDataCommand for Wires<B> {
    fn send_commands(&mut self, format: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(Kind::Command, format)
    }

    fn send_data(&mut self, format: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(Kind::Data, format)
    }
}

#[test]
fn a_display_interface_shows_them() {
    let module = Module::new("nhd-c12864").unwrap();
    let wires = Wires(bus::Spi::new(module.spi(), module.pin(Line::A0)));
    let mut lcd = Panel::new(bus::Interface::new(wires), &profiles::NHD_C12864);
    lcd.init(&mut module.delay()).unwrap();
    let pictures = tour!(|ui| {
        ui.flush(&mut lcd).unwrap();
        glass(&module)
    });
    assert_eq!(pictures, expected());
}

#[test]
fn a_draw_target_shows_them() {
    const BYTES: usize = buffer_size::<BinaryColor>(128, 64);
    let target = Framebuffer::<BinaryColor, RawU1, LittleEndian, 128, 64, BYTES>::new();
    let mut backend = GraphicsTarget::new(target);
    let pictures = tour!(|ui| {
        ui.flush(&mut backend).unwrap();
        let pixel = |x, y| backend.target().pixel(Point::new(x, y));
        Picture::from_fn(SIZE, |x, y| pixel(x, y) == Some(BinaryColor::On))
    });
    assert_eq!(pictures, expected());
}

fn in_the_display_menu() -> Simulator<Psu, impl Widget<Psu>> {
    let mut psu = Simulator::new(bench_psu::ui(), Psu::new());
    psu.keys("select").go_to("Display").keys("select");
    psu.on_panel(instrument::apply_display_settings)
}

#[test]
fn contrast_starts_at_each_panels_own_and_moves_both_ways() {
    for (name, rig) in rigs() {
        let Some(profile) = rig.profile().filter(|profile| profile.max_contrast() > 0) else {
            continue;
        };
        let (module, own) = (rig.module().clone(), profile.contrast());
        let mut psu = in_the_display_menu().panel(rig);
        for (keys, contrast) in [("select", own), ("up", own + 1), ("down down", own - 1)] {
            psu.keys(keys);
            assert_eq!(module.registers()["contrast"], contrast, "{name}, after {keys}");
        }
    }
}

#[test]
fn inverse_and_flip_act_on_every_panel() {
    const STEPS: [&str; 2] = ["down down select", "down select"];
    let mut plain = in_the_display_menu();
    let [first, second] = STEPS.map(|keys| plain.keys(keys).picture());
    let inverted = Picture::from_fn(SIZE, |x, y| !first.is_lit(x, y));
    let flipped_too = Picture::from_fn(SIZE, |x, y| !second.is_lit(127 - x, 63 - y));
    for (name, rig) in rigs() {
        let mut psu = in_the_display_menu().panel(rig);
        assert_eq!(psu.keys(STEPS[0]).picture(), inverted, "{name}");
        assert_eq!(psu.keys(STEPS[1]).picture(), flipped_too, "{name}");
    }
}

#[test]
fn the_backlight_acts_on_the_rscg12864b() {
    let rig = Rig::new("rscg12864b").unwrap();
    let module = rig.module().clone();
    let mut psu = in_the_display_menu().panel(rig);
    assert_eq!(module.registers()["backlight"], 204);
    psu.keys("down select up up");
    assert_eq!(module.registers()["backlight"], 255);
}
