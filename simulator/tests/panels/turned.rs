//! A picture turned by a quarter.

use monopage_backends::Rotation::{self, Anticlockwise, Clockwise};
use monopage_backends::{Memory, Turned, profiles};
use monopage_core::{Backend, FlushError, Size};
use monopage_simulator::Picture;
use monopage_simulator::models::Rig;
use proptest::prelude::*;

use crate::scene::{Scene, assert_shows, bus_bytes, finish, poll, running, seeded, trace};

const TALL: Size = Size::new(64, 128);

/// `picture` on glass of this size, which may be longer than the picture is tall.
fn turn(picture: &Picture, rotation: Rotation, glass: Size) -> Picture {
    let (width, height) = (glass.width as i32, glass.height as i32);
    let margin = if width == 192 { 32 } else { 0 };
    Picture::from_fn(glass, |x, y| match rotation {
        Clockwise => picture.is_lit(y, width - 1 - x - margin),
        _ => picture.is_lit(height - 1 - y, x - margin),
    })
}

#[test]
fn every_panel_shows_a_turned_picture_and_repairs_all_of_its_glass() {
    for (name, rotation) in
        Rig::all_names().iter().zip([Clockwise, Anticlockwise].into_iter().cycle())
    {
        let rig = Rig::new(name).unwrap();
        let (glass, mut rig) = (rig.size(), rig.turned(rotation));
        assert_eq!(rig.size(), Size::new(glass.height, glass.width.min(128)));
        let mut scene = Scene::new(rig.size());
        for _ in 0..2 {
            scene.change();
            scene.flush(&mut rig);
            assert_shows(rig.module(), &turn(&scene.picture(), rotation, glass), name);
        }
        rig.module().scramble_ram(1);
        let mut is_last = false;
        while !is_last {
            is_last = rig.refresh(75);
            scene.flush(&mut rig);
        }
        assert_shows(rig.module(), &turn(&scene.picture(), rotation, glass), name);
    }
}

#[test]
fn only_the_glass_columns_that_changed_are_sent() {
    for (rotation, expected) in
        [(Clockwise, ["C b1 16 0a", "D 04 04"]), (Anticlockwise, ["C b6 11 04", "D 20 20"])]
    {
        let (mut rig, mut scene) =
            (Rig::new("12864c042").unwrap().turned(rotation), Scene::new(TALL));
        scene.edit(|pages| pages.fill(0));
        rig.module().take_trace();
        scene.flush(&mut rig);
        assert_eq!(bus_bytes(rig.module()), 1_048, "the first frame");
        // The pixels (10, 20) and (10, 21).
        scene.edit(|pages| pages[2 * 64 + 10] = 0x30);
        scene.flush(&mut rig);
        assert_eq!(trace(rig.module()), expected);
        scene.flush(&mut rig);
        assert_eq!(bus_bytes(rig.module()), 0);
    }
}

#[test]
fn glass_of_any_size_is_turned_exactly() {
    let sizes = (8..100_u32, 1..=128_u32, prop::sample::select(&[Clockwise, Anticlockwise][..]));
    let outcome = seeded(40).run(&sizes, |(width, height, rotation)| {
        let glass = Size::new(height, width);
        let memory = Memory::<2048>::with_size(glass.width, glass.height);
        let mut lcd = Turned::<_, 256>::with_blocks(memory, rotation);
        let mut scene = Scene::new(Size::new(width, height));
        for _ in 0..2 {
            scene.change();
            scene.flush(&mut lcd);
            let shown = Picture::from_pages(glass, lcd.backend().pages());
            prop_assert_eq!(shown, turn(&scene.picture(), rotation, glass));
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn too_few_blocks_are_a_size_mismatch() {
    let mut lcd = Turned::<_, 127>::with_blocks(Memory::new(), Clockwise);
    let mismatch = FlushError::SizeMismatch { ui: TALL, backend: Size::zero() };
    assert_eq!(Scene::new(TALL).ui.flush(&mut lcd), Err(mismatch));
}

#[test]
fn one_good_flush_ends_any_run_of_changes_and_faults() {
    let fill = (0..1024_usize, 0..200_usize, any::<u8>());
    let step = (fill, any::<bool>(), 0..100_usize, 0..700_usize, (0..20_usize, 0..8_usize));
    for (name, rotation) in
        [("12864c042", Clockwise), ("pcd8544", Anticlockwise), ("uc1609", Clockwise)]
    {
        let outcome = seeded(12).run(&prop::collection::vec(step.clone(), 1..12), |steps| {
            let rig = Rig::new(name).unwrap();
            let (glass, mut rig) = (rig.size(), rig.turned(rotation));
            let mut scene = Scene::new(rig.size());
            for ((start, length, byte), flipped, refresh, budget, fault) in steps {
                scene.edit(|pages| {
                    pages.iter_mut().skip(start).take(length).for_each(|old| *old = byte)
                });
                rig.set_flipped(flipped);
                rig.refresh(refresh);
                rig.module().fail_transfer(fault.0, fault.1);
                let _ = scene.ui.flush_within(&mut rig, budget);
            }
            rig.set_flipped(false);
            rig.module().fail_transfer(usize::MAX, 0);
            scene.flush(&mut rig);
            assert_shows(rig.module(), &turn(&scene.picture(), rotation, glass), name);
            Ok(())
        });
        outcome.unwrap();
    }
}

#[test]
fn a_budget_bounds_each_call_even_of_the_first_frame() {
    let (mut rig, mut scene) = (Rig::new("12864c042").unwrap().turned(Clockwise), Scene::new(TALL));
    rig.module().take_trace();
    for turn in 0..200 {
        scene.edit(|pages| pages[..20].fill(if turn % 2 == 0 { 0xff } else { 0 }));
        scene.ui.flush_within(&mut rig, 60).unwrap();
        assert!(bus_bytes(rig.module()) <= 3 * 60);
    }
    assert_shows(rig.module(), &self::turn(&scene.picture(), Clockwise, Size::new(128, 64)), "");
}

#[test]
fn an_async_flush_may_be_dropped_at_any_await() {
    let (module, lcd, _) = running("12864c042", &profiles::LCD_12864C042);
    let (mut lcd, mut scene) = (Turned::new(lcd, Anticlockwise), Scene::new(TALL));
    finish(scene.ui.flush_async(&mut lcd));
    for polls in 1.. {
        scene.change();
        let is_done = poll(polls, scene.ui.flush_async(&mut lcd)).is_some();
        finish(scene.ui.flush_async(&mut lcd));
        assert_shows(&module, &turn(&scene.picture(), Anticlockwise, Size::new(128, 64)), "");
        if is_done {
            return assert!(polls > 15, "only {polls} awaits");
        }
    }
}
