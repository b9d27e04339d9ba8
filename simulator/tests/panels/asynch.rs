//! The async drivers against the blocking ones, and against being dropped.

use std::fmt::Debug;

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use monopage_backends::bus::{self, AsyncBus, Bus};
use monopage_backends::rscg12864b::{Driver, Screen};
use monopage_backends::st7565::Command;
use monopage_backends::{Error, Panel, Profile, Reversible, St7920, profiles};
use monopage_core::{AsyncBackend, FlushError};
use monopage_simulator::models::{BusFault, Line, Module, Spi};

use crate::scene::{Scene, assert_shows, finish, poll, running, wired};

fn check_twins<B>(name: &str, profile: &'static Profile, bus: fn(&Module) -> B)
where
    B: Bus<Error = BusFault> + AsyncBus<Error = BusFault>,
{
    let [blocking, asynch] = [false, true].map(|is_async| {
        let (module, mut scene) = (Module::new(name).unwrap(), Scene::new(profile.size()));
        let mut panel = Panel::new(bus(&module), profile).with_reset(module.pin(Line::Reset));
        let mut delay = module.delay();
        if is_async {
            finish(panel.init_async(&mut delay))
        } else {
            panel.init(&mut delay).unwrap()
        }
        let start: Vec<u8> =
            module.take_trace().iter().flat_map(|sent| sent.bytes().to_vec()).collect();
        let mut outcomes = Vec::new();
        for turn in 0..12 {
            let command = [Command::Ratio(3), Command::Column(9), Command::Reset][turn % 3];
            if turn > 8 && is_async {
                outcomes.push(poll(99, panel.command_async(command)).unwrap().is_ok());
            } else if turn > 8 {
                outcomes.push(panel.command(command).is_ok());
            }
            panel.set_flipped(turn > 5);
            panel.set_asleep(turn == 3);
            panel.refresh(20);
            module.fail_transfer(turn * 4, 2);
            scene.change();
            outcomes.push(if is_async {
                poll(999, scene.ui.flush_async(&mut panel)).unwrap().is_ok()
            } else {
                scene.ui.flush(&mut panel).is_ok()
            });
        }
        assert!(outcomes.contains(&true) && outcomes.contains(&false));
        assert_shows(&module, &scene.seen(true, false, false), name);
        (start, module.take_trace(), module.elapsed(), outcomes)
    });
    assert_eq!(blocking, asynch, "{name}");
}

#[test]
fn a_panel_sends_the_same_bytes_either_way() {
    let spi = |module: &Module| bus::Spi::new(module.spi(), module.pin(Line::A0));
    let i2c = |module: &Module| bus::I2c::new(module.i2c(), 0x3c);
    check_twins("12864c042", &profiles::LCD_12864C042, spi);
    check_twins("cog12864c102", &profiles::COG12864C102, spi);
    check_twins("ssd1309", &profiles::SSD1309, spi);
    check_twins("sh1107", &profiles::SH1107, spi);
    check_twins("uc1609", &profiles::UC1609, spi);
    check_twins("sh1106-3wire", &profiles::SH1106, |module| bus::ThreeWire::new(module.spi()));
    check_twins("ssd1306-i2c", &profiles::SSD1306, i2c);
    check_twins("sh1106-i2c", &profiles::SH1106, i2c);
}

#[test]
fn the_rscg12864b_sends_the_same_bytes_either_way() {
    let [blocking, asynch] = [false, true].map(|is_async| {
        let module = Module::new("rscg12864b").unwrap();
        let mut screen = Screen::new(Driver::new(module.i2c(), module.delay()));
        let mut scene = Scene::new(module.glass().size());
        for _ in 0..2 {
            scene.change();
            if is_async {
                finish(scene.ui.flush_async(&mut screen))
            } else {
                scene.flush(&mut screen)
            }
            assert_shows(&module, &scene.picture(), "");
        }
        module.take_trace()
    });
    assert_eq!(blocking, asynch);
}

/// Drops a flush at each of its awaits in turn. `set` changes a setting, and says if it inverts.
fn check_cancelling<B: AsyncBackend<Error: Debug>>(
    module: &Module,
    mut backend: B,
    set: impl Fn(&mut B, usize) -> bool,
) {
    let mut scene = Scene::new(backend.size());
    finish(scene.ui.flush_async(&mut backend));
    for polls in 1.. {
        let inverse = set(&mut backend, polls);
        scene.change();
        if poll(polls, scene.ui.flush_async(&mut backend)).is_some() {
            assert!(polls > 15, "only {polls} awaits");
            break;
        }
        finish(scene.ui.flush_async(&mut backend));
        assert_shows(module, &scene.seen(false, inverse, false), &format!("{polls} polls"));
    }
}

#[test]
fn a_flush_may_be_dropped_at_any_await() {
    fn set<B>(panel: &mut Panel<B>, turn: usize) -> bool {
        panel.set_contrast((turn % 40) as u8);
        panel.set_inverse(turn % 2 == 1);
        turn % 2 == 1
    }
    let (module, lcd, _) = running("12864c042", &profiles::LCD_12864C042);
    check_cancelling(&module, lcd, set);

    let module = Module::new("ssd1306-i2c").unwrap();
    let mut oled = Panel::new(bus::I2c::new(module.i2c(), 0x3c), &profiles::SSD1306);
    finish(oled.init_async(&mut module.delay()));
    check_cancelling(&module, oled, set);

    let (module, lcd, _) = running("pcd8544", &profiles::PCD8544);
    check_cancelling(&module, lcd, set);

    let module = Module::new("ssd1306-3wire").unwrap();
    let mut oled = Panel::new(bus::ThreeWire::new(module.spi()), &profiles::SSD1306);
    finish(oled.init_async(&mut module.delay()));
    check_cancelling(&module, oled, set);

    let module = Module::new("st7920").unwrap();
    let mut lcd = St7920::new(module.spi(), module.delay());
    finish(lcd.init_async());
    check_cancelling(&module, Reversible::new(lcd), |_, _| false);

    let module = Module::new("rscg12864b").unwrap();
    let driver = Driver::new(module.i2c(), module.delay()).with_busy(module.busy());
    check_cancelling(&module, Screen::new(driver), |_, _| false);
}

#[test]
fn bytes_of_a_dropped_transfer_that_arrive_as_commands_do_no_harm() {
    let (module, mut lcd, mut scene) = running("12864c042", &profiles::LCD_12864C042);
    scene.change();
    assert!(poll(5, scene.ui.flush_async(&mut lcd)).is_none());
    module.inject(&[0xa1, 0xa7, 0x81]);
    finish(scene.ui.flush_async(&mut lcd));
    assert_shows(&module, &scene.picture(), "");
}

/// A device whose DMA runs on after a transaction is dropped, until the next one waits for it.
struct Lingering(Spi, Vec<u8>);

impl ErrorType for Lingering {
    type Error = BusFault;
}

impl embedded_hal_async::spi::SpiDevice for Lingering {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusFault> {
        let left_over = std::mem::take(&mut self.1);
        SpiDevice::write(&mut self.0, &left_over)?;
        if let [Operation::Write(bytes)] = operations {
            self.1 = bytes.to_vec();
            let mut is_first = true;
            std::future::poll_fn(|_| match std::mem::take(&mut is_first) {
                true => std::task::Poll::Pending,
                false => std::task::Poll::Ready(()),
            })
            .await;
            SpiDevice::write(&mut self.0, &std::mem::take(&mut self.1))?;
        }
        Ok(())
    }
}

#[test]
fn a0_stays_until_a_dropped_transfer_has_ended() {
    let module = Module::new("12864c042").unwrap();
    let bus = bus::Spi::new(Lingering(module.spi(), Vec::new()), module.pin(Line::A0));
    let (mut lcd, mut scene) =
        (Panel::new(bus, &profiles::LCD_12864C042), Scene::new(module.glass().size()));
    finish(lcd.init_async(&mut module.delay()));
    finish(scene.ui.flush_async(&mut lcd));
    // As a command, this byte would start the factory test.
    scene.edit(|pages| pages[5] = 0xff);
    assert!(poll(2, scene.ui.flush_async(&mut lcd)).is_none());
    module.take_trace();
    finish(scene.ui.flush_async(&mut lcd));
    assert_eq!(module.take_trace()[0].to_string(), "D ff");
    assert_shows(&module, &scene.picture(), "");
}

#[test]
fn init_may_be_dropped_at_any_await() {
    for polls in 1.. {
        let (module, lcd) = wired("cog12864c102", &profiles::COG12864C102);
        let (mut lcd, mut delay) = (lcd.with_reset(module.pin(Line::Reset)), module.delay());
        if poll(polls, lcd.init_async(&mut delay)).is_some() {
            assert!(polls > 60, "only {polls} awaits");
            break;
        }
        let mut scene = Scene::new(module.glass().size());
        let refused = poll(1, scene.ui.flush_async(&mut lcd));
        assert_eq!(refused, Some(Err(FlushError::Backend(Error::NotInitialized))));
        finish(lcd.init_async(&mut delay));
        finish(scene.ui.flush_async(&mut lcd));
        assert_shows(&module, &scene.picture(), &format!("{polls} polls"));
    }
}
