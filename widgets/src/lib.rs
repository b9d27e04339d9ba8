//! Widgets, containers and menus for monopage.
//!
//! Programs reach this crate as `monopage::widgets`.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

/// An example of the manual, which `cargo xtask docs` has copied. It is tested there.
#[cfg(not(doctest))]
macro_rules! example {
    ($name:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/doc/", $name, ".md"))
    };
}

#[cfg(doctest)]
macro_rules! example {
    ($name:literal) => {
        ""
    };
}

mod charts;
mod common;
mod containers;
mod controls;
pub mod icons;
mod indicators;
pub mod inferred;
pub mod menu;
mod meters;
pub mod modifiers;
mod overlays;
mod pictures;
pub mod settings;
mod text;

use common::{options, reading, scroll, scroller, shapes, stopwatch};

pub use charts::{BarGraph, History, Plot, Samples, StripChart};
pub use containers::{Children, Column, Row, Rule, Screens, Spacer, Stack, VerticalRule, Widgets};
pub use controls::{Button, Checkbox, RadioGroup, Slider, SoftKey, SoftKeys, Tabs};
pub use indicators::{Battery, SignalBars, Spinner};
pub use menu::{Menu, Popup};
pub use meters::{Gauge, LevelMeter, ProgressBar, SevenSegment};
pub use modifiers::Modifiers;
pub use overlays::{Dialog, Message, Notice, Toast};
#[cfg(feature = "qr")]
pub use pictures::QrCode;
pub use pictures::{AnimatedIcon, Animation, Drawing, Graphic, Icon};
pub use text::{Console, Label, Live, Log, Paragraph, Readout, ScrollingLabel, Table, TextView};
