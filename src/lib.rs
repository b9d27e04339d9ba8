//! A retained-mode GUI for small monochrome displays, with no heap and no `unsafe`.
//!
//! Build a tree of [`widgets`] bound to your state, and give it to a [`Ui`]. Each flush sends only
//! the columns that changed to one of the [`backends`].
//!
//! ```
//! use monopage::all::*;
//!
//! let mut ui = Ui::new(Readout::new(|millivolts: &u32| *millivolts).decimals(3).unit("V"));
//! let mut glass = Memory::new();
//! for millivolts in [12_000, 12_007] {
//!     ui.update(&millivolts, 0);
//!     ui.flush(&mut glass).unwrap();
//! }
//! assert!(glass.spans().all(|span| span.width <= 6), "only the last digit was sent");
//! ```
//!
//! Start with [Getting started](manual::getting_started), which goes from the desk to a board. The
//! whole [`manual`] is here too, and [`all`] is the one import that its examples need.
//!
//! | To | Read | See |
//! |---|---|---|
//! | Show values and controls | [Widgets](manual::widgets) | [`widgets`] |
//! | Edit settings | [Menus](manual::menus), [items](manual::items), [faces](manual::faces) | [`widgets::menu`] |
//! | Drive a display | [Panels](manual::panels) | [`backends`] |
//! | Read buttons and encoders | [Input](manual::input) | [`backends::input`] |
//! | Write the main loop | [The main loop](manual::main_loop) | [`runner`] |
//! | Keep settings in flash | [Saving](manual::saving) | The `store` feature |
//! | Control it from a PC | [The remote](manual::remote) | The `remote` feature |
//! | Run it in a terminal or a test | [Testing](manual::testing) | The `simulator` feature |

#![no_std]

pub mod all;

#[cfg(all(doc, not(doctest)))]
include!(concat!(env!("OUT_DIR"), "/manual.rs"));

pub use monopage_backends as backends;
pub use monopage_core::*;
#[cfg(feature = "remote")]
pub use monopage_protocol as remote;
#[cfg(any(feature = "remote", feature = "simulator"))]
#[doc(hidden)]
pub use monopage_protocol::script;
pub use monopage_runner as runner;
#[cfg(feature = "simulator")]
pub use monopage_simulator as simulator;
#[cfg(feature = "store")]
pub use monopage_store as store;
pub use monopage_widgets as widgets;

/// The part of [`all`] that a UI's code names most.
///
/// It does not grow, since a new name could clash with one that a program imports by another glob.
pub mod prelude {
    pub use monopage_core::{
        Align, Event, Field, Key, LowRam, Selection, Shadow, Theme, Ui, Widget, field, fonts,
        shadow, shadow_words,
    };
    #[cfg(feature = "simulator")]
    pub use monopage_simulator::Simulator;
    #[cfg(feature = "qr")]
    pub use monopage_widgets::QrCode;
    pub use monopage_widgets::menu::{
        Action, Choice, Date, Heading, Ipv4, Items, List, Number, Submenu, TextEntry, Time, Toggle,
        Value,
    };
    pub use monopage_widgets::{
        BarGraph, Battery, Button, Checkbox, Column, Console, Dialog, Drawing, Gauge, Graphic,
        History, Icon, Label, LevelMeter, Log, Menu, Modifiers, Notice, Paragraph, ProgressBar,
        RadioGroup, Readout, Row, Rule, Screens, SevenSegment, SignalBars, Slider, SoftKey,
        SoftKeys, Spacer, Spinner, Stack, StripChart, Table, Tabs, TextView, Toast, VerticalRule,
        icons,
    };
}

/// Compiles and runs the code blocks of the manual. `tests/generated` does so for the pages on assets.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($name:ident: $path:literal,)*) => {$(
            #[doc = include_str!($path)]
            mod $name {}
        )*};
    }

    pages! {
        architecture: "../docs/architecture.md",
        controllers: "../docs/controllers.md",
        custom_items: "../docs/custom-items.md",
        custom_widgets: "../docs/custom-widgets.md",
        faces: "../docs/faces.md",
        focus: "../docs/focus.md",
        getting_started: "../docs/getting-started.md",
        input: "../docs/input.md",
        items: "../docs/items.md",
        lists: "../docs/lists.md",
        main_loop: "../docs/main-loop.md",
        menus: "../docs/menus.md",
        numbers: "../docs/numbers.md",
        operators_manual: "../docs/operators-manual.md",
        panels: "../docs/panels.md",
        profiles: "../docs/profiles.md",
        readme: "../README.md",
        records: "../docs/records.md",
        remote: "../docs/remote.md",
        rscg12864b: "../docs/rscg12864b.md",
        saving: "../docs/saving.md",
        screens: "../docs/screens.md",
        st7920_and_ks0108: "../docs/12864.md",
        testing: "../docs/testing.md",
        themes: "../docs/themes.md",
        turning: "../docs/turning.md",
        widgets: "../docs/widgets.md",
    }
}
