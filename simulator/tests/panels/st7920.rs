//! The ST7920, which takes rows of words and needs time for each byte.

use std::time::Duration;

use monopage_backends::{Error, St7920};
use monopage_core::{FlushError, Size};
use monopage_simulator::models::{BusFault, Module};

use crate::scene::{Scene, assert_shows, finish, showing, trace};

const SIZE: Size = Size::new(128, 64);

/// The trace as `C` and `D` bytes.
fn decoded(module: &Module) -> String {
    let frames = module.take_trace().into_iter().map(|transfer| match *transfer.bytes() {
        [0xf8, high, low] => format!("C{:02x}", high | low >> 4),
        [0xfa, high, low] => format!("D{:02x}", high | low >> 4),
        _ => panic!("{transfer}"),
    });
    frames.collect::<Vec<_>>().join(" ")
}

#[test]
fn only_the_words_that_changed_are_sent() {
    let (mut rig, mut scene) = showing("st7920");
    scene.edit(|pages| pages.fill(0));
    scene.flush(&mut rig);
    let (started, _) = (rig.module().elapsed(), rig.module().take_trace());
    scene.edit(|pages| {
        // Row 1 in the first two words and the last, then row 42 in the third.
        [0, 31, 127].into_iter().for_each(|x| pages[x] = 0x02);
        pages[5 * 128 + 41] = 0x04;
    });
    scene.flush(&mut rig);
    assert_eq!(decoded(rig.module()), "C81 C80 D80 D00 D00 D01 C81 C87 D00 D01 C8a C8a D00 D40");
    assert_eq!(rig.module().elapsed() - started, Duration::from_micros(14 * 72));
    assert_shows(rig.module(), &scene.picture(), "");
}

#[test]
fn clearing_gets_10_ms() {
    let module = Module::new("st7920").unwrap();
    St7920::new(module.spi(), module.delay()).init().unwrap();
    let sent = decoded(&module);
    let (bytes, clears) = (sent.split(' ').count() as u64, sent.matches("C01").count() as u64);
    // The power gets 200 ms, and no wait has followed the last byte yet.
    let micros = 200_000 + clears * 10_000 + (bytes - clears - 1) * 72;
    assert!(clears > 0);
    assert_eq!(module.elapsed(), Duration::from_micros(micros));
}

#[test]
fn too_short_a_wait_loses_bytes() {
    let module = Module::new("st7920").unwrap();
    St7920::new(module.spi(), module.delay()).with_busy_us(71).init().unwrap();
    assert!(module.violations()[0].contains("busy"));
}

#[test]
fn init_works_from_any_state_and_keeps_the_picture() {
    let cold = showing("st7920").0.module().registers();
    let (module, mut scene) = (Module::new("st7920").unwrap(), Scene::new(SIZE));
    let mut lcd = St7920::new(module.spi(), module.delay());
    for seed in 0..12 {
        module.scramble_registers(seed);
        module.scramble_ram(seed);
        lcd.init().unwrap();
        scene.flush(&mut lcd);
        assert_eq!(module.registers(), cold, "seed {seed}");
        assert_eq!(module.glass(), scene.picture(), "seed {seed}");
    }
}

#[test]
fn a_failed_init_is_reported_until_one_succeeds() {
    for n in [0, 3, 10, 11, 12, 13, 600, 1_162, 1_171] {
        let (module, mut scene) = (Module::new("st7920").unwrap(), Scene::new(SIZE));
        let mut lcd = St7920::new(module.spi(), module.delay());
        module.fail_transfer(n, n % 4);
        assert_eq!(lcd.init(), Err(Error::Bus(BusFault::Injected)));
        assert_eq!(scene.ui.flush(&mut lcd), Err(FlushError::Backend(Error::NotInitialized)));
        lcd.init().unwrap();
        scene.flush(&mut lcd);
        assert_shows(&module, &scene.picture(), &format!("transfer {n}"));
    }
}

#[test]
fn it_sends_the_same_bytes_either_way() {
    let [blocking, asynch] = [false, true].map(|is_async| {
        let (module, mut scene) = (Module::new("st7920").unwrap(), Scene::new(SIZE));
        let mut lcd = St7920::new(module.spi(), module.delay());
        if is_async {
            finish(lcd.init_async())
        } else {
            lcd.init().unwrap()
        }
        for turn in 0..3 {
            lcd.set_asleep(turn == 1);
            lcd.refresh(40);
            scene.change();
            if is_async { finish(scene.ui.flush_async(&mut lcd)) } else { scene.flush(&mut lcd) }
        }
        assert_shows(&module, &scene.picture(), "");
        (trace(&module), module.elapsed())
    });
    assert_eq!(blocking, asynch);
}
