//! The background refresh against noise.

use monopage_simulator::models::{Rig, Transfer};

use crate::scene::{KINDS, Scene, assert_shows, bus_bytes, showing};

/// Refreshes to the end of a cycle, and returns the bus bytes of each step.
fn finish_cycle(rig: &mut Rig, scene: &mut Scene, bytes: usize) -> Vec<usize> {
    let mut steps = Vec::new();
    loop {
        let is_last = rig.refresh(bytes);
        scene.flush(rig);
        steps.push(bus_bytes(rig.module()));
        if is_last {
            return steps;
        }
    }
}

fn noise(name: &str) -> &'static [&'static [u8]] {
    if name == "rscg12864b" {
        return &[&[0x01], &[0x10], &[0x12], &[0x3c, 0, 0, 127, 7]];
    }
    if name == "st7920" {
        return &[
            &[0x34],
            &[0x30, 0x08],
            &[0x30, 0x0f, 0x04],
            &[0x03, 0x55],
            &[0x01],
            &[0x20],
            &[0x85],
        ];
    }
    if name == "ks0108" {
        return &[&[0x3e], &[0xc9], &[0xbb, 0x55]];
    }
    if name == "pcd8544" {
        return &[&[0x24], &[0x22], &[0x08], &[0x09], &[0x0d], &[0x21], &[0x21, 0x04, 0x17, 0x81]];
    }
    &[
        &[0x23, 0x20],
        &[0xd6, 0x01],
        &[0xa0],
        &[0xa1],
        &[0xc0],
        &[0xc8],
        &[0xa7],
        &[0xa5],
        &[0x55],
        &[0xae],
        &[0x28],
        &[0x81, 0x00],
        &[0x81],
        &[0xe2],
        &[0xe0],
        &[0xff],
    ]
}

#[test]
fn one_cycle_undoes_any_noise() {
    for name in Rig::all_names() {
        let (mut rig, mut scene) = showing(&name);
        let registers = rig.module().registers();
        for (seed, noise) in (0..).zip(noise(&name)) {
            rig.module().inject(noise);
            if seed % 7 == 0 {
                rig.module().scramble_ram(seed);
            }
            finish_cycle(&mut rig, &mut scene, 70);
            assert_shows(rig.module(), &scene.picture(), &format!("{name}, {noise:02x?}"));
            assert_eq!(rig.module().registers(), registers, "{name}, {noise:02x?}");
        }
    }
}

#[test]
fn noise_in_the_middle_of_a_cycle_is_undone_by_the_next() {
    for name in KINDS {
        let (mut rig, mut scene) = showing(name);
        let registers = rig.module().registers();
        for steps in 0..8 {
            for _ in 0..steps {
                rig.refresh(5);
                scene.flush(&mut rig);
            }
            rig.module().scramble_registers(steps);
            if name.starts_with("sh1106") {
                // Only `init` may start its converter, because the display has to be off for that.
                rig.module().inject(&[0xe3, 0xae, 0xad, 0x8b]);
            }
            scene.change();
            finish_cycle(&mut rig, &mut scene, 140);
            finish_cycle(&mut rig, &mut scene, 140);
            assert_eq!(rig.module().glass(), scene.picture(), "{name}, {steps}");
            assert!(rig.module().registers() == registers || name == "rscg12864b", "{name}");
        }
    }
}

#[test]
fn a_step_keeps_to_its_budget() {
    // The least that each panel can keep to, and what its bus adds.
    for (name, least, framing) in [
        ("12864c042", 5, 0),
        ("ssd1306", 20, 0),
        ("ssd1306-72x40", 22, 0),
        ("sh1106-i2c", 16, 6),
        ("pcd8544", 6, 0),
        ("uc1609", 5, 0),
        ("st7920", 30, 0),
        ("rscg12864b", 32, 0),
    ] {
        let (mut rig, mut scene) = showing(name);
        let registers = rig.module().registers();
        for budget in [0, 5, 6, 7, 8, 9, 10, 11, 16, 33, usize::MAX - 6] {
            let most = finish_cycle(&mut rig, &mut scene, budget).into_iter().max().unwrap();
            assert!(most <= budget.max(least) + framing, "{name}: {most} bytes for {budget}");
            assert_eq!(rig.module().registers(), registers);
        }
        assert_shows(rig.module(), &scene.picture(), name);
    }
}

#[test]
fn a_cycle_takes_no_delay_and_never_disturbs_the_picture() {
    let (mut rig, mut scene) = showing("12864c042");
    let (started, mut steps) = (rig.module().elapsed(), 0);
    loop {
        let is_last = rig.refresh(36);
        scene.flush(&mut rig);
        steps += 1;
        assert_shows(rig.module(), &scene.picture(), "");
        for transfer in rig.module().take_trace() {
            let forbidden = |byte: &u8| matches!(byte, 0xe2 | 0xae);
            assert!(!matches!(transfer, Transfer::Commands(bytes) if bytes.iter().any(forbidden)));
        }
        if is_last {
            break;
        }
    }
    assert_eq!((rig.module().elapsed(), steps), (started, 34));
}

#[test]
fn steps_between_two_flushes_skip_nothing() {
    for name in KINDS {
        let (mut rig, mut scene) = showing(name);
        rig.module().scramble_ram(1);
        let mut is_last = false;
        while !is_last {
            is_last = rig.refresh(70) | rig.refresh(70) | rig.refresh(70);
            scene.flush(&mut rig);
        }
        assert_shows(rig.module(), &scene.picture(), name);
    }
}
