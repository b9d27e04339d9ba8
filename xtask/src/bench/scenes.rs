//! The list of scenes. To add one, put its program in benches/src/bin and a line here.

use anyhow::{Context, Result};
use monopage::simulator::Picture;

use super::emulator::{FIRST, IDLE, Run, SCROLL, SYNC, UPDATE, kind_name};
use super::reference;

pub const SCENES: &[Scene] = &[
    Scene::new("hello").released().u8g2(34_582),
    Scene::new("readout").drawn_by(reference::readout).kinds(&[UPDATE, FIRST, IDLE]).u8g2(101_630),
    Scene::new("menu").drawn_by(reference::menu).kinds(&[UPDATE, SCROLL, IDLE]).u8g2(167_288),
    Scene::new("menu-turned").above_the_floor(),
    Scene::new("status").released().u8g2(248_438),
    Scene::new("settings").released().u8g2(201_862),
    Scene::new("dial").released().u8g2(73_109),
    Scene::new("scope").released().u8g2(75_910),
    Scene::new("compass").released().may_panic().u8g2(67_666),
    Scene::new("compass-native").released().u8g2(67_666),
    Scene::new("oven").released().u8g2(212_897),
    Scene::new("launcher").released().u8g2(162_603),
    Scene::new("glide").u8g2(231_527),
    Scene::new("instrument").released(),
    Scene::new("radio").released().may_panic(),
    Scene::new("printer").released().may_panic(),
    Scene::new("iron").released(),
    Scene::new("motion"),
    Scene::new("gallery").may_panic(),
    Scene::new("catalogue"),
    Scene::new("readout-lowram").drawn_by(reference::readout).above_the_floor(),
    Scene::new("menu-growth").may_panic().kinds(&[SCROLL]),
    Scene::new("tree-growth").kinds(&[SYNC, UPDATE]).above_the_floor(),
    Scene::new("unsaved").released().with_feature(),
    Scene::new("store").released().with_feature(),
    Scene::new("remote").released().with_feature(),
    Scene::new("records").unreleased().with_feature(),
    Scene::new("peer-readout").may_panic().drawn_by(reference::readout).above_the_floor(),
    Scene::new("peer-menu").may_panic().kinds(&[UPDATE, SCROLL]).above_the_floor(),
    Scene::new(GROWTH),
    Scene::new("growth-label").one_more("Label"),
    Scene::new("growth-readout").one_more("Readout"),
    Scene::new("growth-row").one_more("Row of both, of a new type"),
    Scene::new("growth-button-row").one_more("Row of a new type with a button"),
    Scene::new("growth-number").one_more("Number of the same type"),
    Scene::new("growth-integer-type").one_more("Number of a new integer type"),
    Scene::new("growth-options").one_more("Number with a new set of options"),
    Scene::new("growth-menu").one_more("Menu"),
    Scene::new("growth-capacity").one_more("Menu with `capacity::<5, 16>`"),
    Scene::new("growth-in-place").one_more("`InPlace`, the first beside a menu"),
];

/// The program that the scenes of the growth table each add one thing to.
pub const GROWTH: &str = "growth";

/// A program in benches/src/bin, and what to measure and check in its run.
pub struct Scene {
    pub name: &'static str,
    /// The kinds of frame that get a row of figures.
    kinds: &'static [u8],
    pub pictures: Pictures,
    /// Whether it has to send the fewest bytes there can be.
    pub at_the_floor: bool,
    /// Whether it may link panic code, for the sake of its own code or another crate's.
    pub may_panic: bool,
    /// The instructions that u8g2 at `-O2` takes for an update of the same screen.
    pub u8g2: Option<u64>,
    pub source: Source,
    /// Whether it can be built with the latest release's crates.
    pub has_release: bool,
}

/// Where a scene's program is, and how it is built.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    /// It is in benches/src/bin.
    Plain,
    /// It is in benches/settings, and built alone with the Cargo feature of its name.
    WithFeature,
    /// It is `growth` with the thing that its name ends in, and has this title in that table.
    OneMore(&'static str),
}

/// What a scene's frames have to look like.
pub enum Pictures {
    Unchecked,
    /// As they are in the latest release.
    Released,
    /// As this function draws them.
    DrawnBy(fn() -> Vec<Picture>),
}

impl Scene {
    const fn new(name: &'static str) -> Self {
        let pictures = Pictures::Unchecked;
        Self {
            name,
            kinds: &[UPDATE],
            pictures,
            at_the_floor: true,
            may_panic: false,
            u8g2: None,
            source: Source::Plain,
            has_release: true,
        }
    }

    const fn kinds(self, kinds: &'static [u8]) -> Self {
        Self { kinds, ..self }
    }

    const fn released(self) -> Self {
        Self { pictures: Pictures::Released, ..self }
    }

    const fn drawn_by(self, draw: fn() -> Vec<Picture>) -> Self {
        Self { pictures: Pictures::DrawnBy(draw), ..self }
    }

    const fn with_feature(self) -> Self {
        Self { source: Source::WithFeature, ..self }
    }

    const fn one_more(self, title: &'static str) -> Self {
        Self { source: Source::OneMore(title), ..self }
    }

    /// For a scene that needs what the latest release lacks.
    #[allow(dead_code, reason = "just after a release there is no such scene")]
    const fn unreleased(self) -> Self {
        Self { has_release: false, ..self }
    }

    const fn above_the_floor(self) -> Self {
        Self { at_the_floor: false, ..self }
    }

    const fn may_panic(self) -> Self {
        Self { may_panic: true, ..self }
    }

    const fn u8g2(self, instructions: u64) -> Self {
        Self { u8g2: Some(instructions), ..self }
    }

    pub fn named(name: &str) -> Result<&'static Self> {
        SCENES.iter().find(|scene| scene.name == name).with_context(|| {
            let names: Vec<_> = SCENES.iter().map(|scene| scene.name).collect();
            format!("there is no scene `{name}`; there are {}", names.join(", "))
        })
    }

    /// Its program, from the top of the repository.
    pub fn file(&self) -> String {
        match self.source {
            Source::Plain => format!("benches/src/bin/{}.rs", self.name),
            Source::WithFeature => format!("benches/settings/src/bin/{}.rs", self.name),
            Source::OneMore(_) => format!("benches/src/bin/{GROWTH}.rs"),
        }
    }

    /// The name, the part and the kind of frame of each row of figures.
    pub fn rows(&self, run: &Run) -> Vec<(String, usize, u8)> {
        let mut rows = Vec::new();
        for part in 0..run.parts.len().max(1) {
            let screen = run.parts.get(part).map(|name| format!(": {name}")).unwrap_or_default();
            for &kind in self.kinds {
                let frames =
                    if kind == UPDATE { "".into() } else { format!(", {}", kind_name(kind)) };
                rows.push((format!("{}{screen}{frames}", self.name), part, kind));
            }
        }
        rows
    }
}
