//! Widgets, containers and menus for monopage.
//!
//! Programs reach this crate as `monopage::widgets`.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod animation;
mod charts;
mod console;
mod containers;
mod controls;
mod drawing;
mod graphic;
mod icon;
pub mod icons;
mod indicators;
pub mod menu;
mod meters;
pub mod modifiers;
mod options;
mod overlays;
mod progress_bar;
#[cfg(feature = "qr")]
mod qr_code;
mod reading;
mod rule;
mod scroll;
mod shapes;
mod table;
mod text;

pub use animation::{AnimatedIcon, Animation};
pub use charts::{BarGraph, History, Plot, Samples, StripChart};
pub use console::{Console, Log};
pub use containers::{Children, Column, Row, Screens, Stack, Widgets};
pub use controls::{Button, Checkbox, RadioGroup, Slider, SoftKey, SoftKeys, Tabs};
pub use drawing::Drawing;
pub use graphic::Graphic;
pub use icon::Icon;
pub use indicators::{Battery, SignalBars, Spinner};
pub use menu::{InPlace, Menu};
pub use meters::{Gauge, LevelMeter, SevenSegment};
pub use modifiers::Modifiers;
pub use overlays::{Dialog, Message, Notice, Toast};
pub use progress_bar::ProgressBar;
#[cfg(feature = "qr")]
pub use qr_code::QrCode;
pub use rule::{Rule, Spacer, VerticalRule};
pub use table::Table;
pub use text::{Label, Live, Paragraph, Readout, ScrollingLabel, TextView};
