//! Failed transfers, shared wires and byte budgets.

use embedded_hal::digital::OutputPin;
use monopage_backends::bus::{self, Bus, Kind, Port};
use monopage_backends::{Error, Panel, profiles};
use monopage_core::{Backend, FlushError, Rect};
use monopage_simulator::models::{BusFault, Line, Module, Rig};
use proptest::prelude::*;

use crate::scene::{KINDS, PARALLEL, Scene, assert_shows, bus_bytes, parallel, seeded, showing};

#[test]
fn the_flush_after_any_failed_transfer_repairs_the_picture() {
    for name in Rig::all_names() {
        let (mut rig, mut scene) = showing(&name);
        // These invert by drawing everything again, which the random test below covers.
        let inverts = !["ks0108", "st7920", "rscg12864b"].contains(&name.as_str());
        for n in 0.. {
            let inverse = inverts && n % 2 == 0;
            rig.set_inverse(inverse);
            rig.set_contrast(n as u8);
            scene.change();
            rig.module().fail_transfer(n, 0);
            let Err(error) = scene.ui.flush(&mut rig) else {
                assert!(n >= 3, "{name} made only {n} transfers");
                break;
            };
            assert_eq!(error, FlushError::Backend(Error::Bus(BusFault::Injected)));
            scene.flush(&mut rig);
            assert_shows(rig.module(), &scene.seen(false, inverse, false), &format!("{name}, {n}"));
        }
    }
}

#[test]
fn settings_torn_at_any_byte_are_repaired() {
    for name in KINDS {
        let (mut rig, mut scene) = showing(name);
        let registers = rig.module().registers();
        for (transfer, bytes) in (0..3).flat_map(|n| (0..18).map(move |bytes| (n, bytes))) {
            // The first failure makes every setting due, and the second tears them.
            scene.change();
            rig.module().fail_transfer(0, 0);
            scene.ui.flush(&mut rig).unwrap_err();
            rig.module().fail_transfer(transfer, bytes);
            while scene.ui.flush(&mut rig).is_err() {}
            assert_eq!(rig.module().registers(), registers, "{name}, {transfer}, {bytes}");
        }
        assert_shows(rig.module(), &scene.picture(), name);
    }
}

#[derive(Clone, Debug)]
enum Step {
    Fill { start: usize, length: usize, byte: u8 },
    Show { flipped: bool, inverse: bool, asleep: bool, contrast: u8 },
    Refresh(usize),
    Flush { budget: usize, fault: (usize, usize) },
}

fn step() -> impl Strategy<Value = Step> {
    let show =
        |(flipped, inverse, asleep, contrast)| Step::Show { flipped, inverse, asleep, contrast };
    prop_oneof![
        2 => (0..1024_usize, 1..60_usize, any::<u8>())
            .prop_map(|(start, length, byte)| Step::Fill { start, length, byte }),
        1 => (any::<bool>(), any::<bool>(), prop::bool::weighted(0.2), any::<u8>()).prop_map(show),
        2 => (0..200_usize).prop_map(Step::Refresh),
        3 => (0..600_usize, (0..12_usize, 0..8_usize))
            .prop_map(|(budget, fault)| Step::Flush { budget, fault }),
    ]
}

#[test]
fn one_good_flush_ends_any_run_of_changes_and_faults() {
    for name in KINDS {
        let outcome = seeded(8).run(&prop::collection::vec(step(), 1..30), |steps| {
            let mut rig = Rig::new(name).unwrap();
            let (mut scene, mut shown) = (Scene::new(rig.size()), (false, false, false));
            for step in steps {
                match step {
                    Step::Fill { start, length, byte } => scene.edit(|pages| {
                        pages.iter_mut().skip(start).take(length).for_each(|old| *old = byte);
                    }),
                    Step::Show { flipped, inverse, asleep, contrast } => {
                        rig.set_flipped(flipped);
                        rig.set_inverse(inverse);
                        rig.set_asleep(asleep);
                        rig.set_contrast(contrast);
                        shown = (flipped, inverse, asleep);
                    }
                    Step::Refresh(bytes) => drop(rig.refresh(bytes)),
                    Step::Flush { budget, fault } => {
                        rig.module().fail_transfer(fault.0, fault.1);
                        let _ = scene.ui.flush_within(&mut rig, budget);
                    }
                }
            }
            rig.module().fail_transfer(usize::MAX, 0);
            scene.flush(&mut rig);
            assert_shows(rig.module(), &scene.seen(shown.0, shown.1, shown.2), name);
            Ok(())
        });
        outcome.unwrap();
    }
}

#[test]
fn a_budget_is_kept_and_a_busy_corner_starves_nothing() {
    for name in KINDS {
        let mut rig = Rig::new(name).unwrap();
        let mut scene = Scene::new(rig.size());
        rig.module().take_trace();
        for turn in 0..90 {
            scene.edit(|pages| pages[..60].fill(if turn % 2 == 0 { 0xff } else { 0 }));
            let complete = scene.ui.flush_within(&mut rig, 40).unwrap();
            assert!(!complete || rig.module().glass() == scene.picture(), "{name}, turn {turn}");
            let most = match name {
                // Their budget counts columns, and not the commands that draw them.
                "st7920" | "rscg12864b" => usize::MAX,
                "ssd1306-3wire" => 40 * 9 / 8,
                // Every span gets a page command, and on the KS0108 one for each chip.
                "pcd8544" | "ks0108" => 42,
                _ => 40,
            };
            assert!(bus_bytes(rig.module()) <= most, "{name}");
        }
        let rest = Rect::new(0, 8, 256, 120);
        assert_eq!(rig.module().glass().region(rest), scene.picture().region(rest), "{name}");
    }
}

/// A bus on which another device moves every shared line after each transfer.
struct Shared<B>(B, Module);

impl<B: Bus> Bus for Shared<B> {
    type Error = B::Error;

    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<B::Error>> {
        self.0.write(kind, bytes)?;
        self.1.port().write(0xa7).unwrap();
        for level in [false, true, bytes.len().is_multiple_of(2)] {
            for line in [Line::A0, Line::Write, Line::Read] {
                self.1.pin(line).set_state(level.into()).unwrap();
            }
        }
        Ok(())
    }
}

#[test]
fn foreign_traffic_between_transfers_changes_nothing() {
    fn check(bus: impl Bus<Error = BusFault>, module: &Module) {
        let mut lcd = Panel::new(Shared(bus, module.clone()), &profiles::COG12864C102);
        let mut scene = Scene::new(module.glass().size());
        lcd.init(&mut module.delay()).unwrap();
        scene.flush(&mut lcd);
        scene.change();
        scene.flush(&mut lcd);
        assert_shows(module, &scene.picture(), "");
    }
    let module = Module::new("cog12864c102").unwrap();
    check(bus::Spi::new(module.spi(), module.pin(Line::A0)), &module);
    for (name, bus) in PARALLEL {
        let module = Module::new(name).unwrap();
        check(parallel(&module, bus), &module);
    }
}
