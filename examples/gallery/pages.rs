//! The pages. Each file is a code block of the manual, and a test keeps them the same.

pub mod animation;
pub mod bar_graph;
pub mod console;
pub mod controls;
pub mod drawing;
pub mod fonts;
pub mod gauge;
pub mod graphic;
pub mod icons;
pub mod indicators;
pub mod label;
pub mod layout;
pub mod level_meter;
pub mod modifiers;
pub mod overlays;
pub mod plot;
pub mod plot_traces;
pub mod qr_code;
pub mod readout;
pub mod seven_segment;
pub mod slider;
pub mod soft_keys;
pub mod strip_chart;
pub mod table;
pub mod tabs;
pub mod text_view;
pub mod theme;

use super::feeds::{self, swing};
use super::gallery::{Built, Page};

type Build = fn() -> Built;

/// Each page under the name of its file.
pub const PAGES: [(&str, Build); 27] = [
    ("strip_chart", || Page::boxed(strip_chart::view(), feeds::monitor)),
    ("bar_graph", || Page::boxed(bar_graph::view(), feeds::analyser)),
    ("level_meter", || Page::boxed(level_meter::view(), feeds::mixer)),
    ("gauge", || Page::boxed(gauge::view(), |s, n| s.rpm = swing(n, 170, 800, 7_400) as u16)),
    ("seven_segment", || {
        Page::boxed(seven_segment::view(), |s, n| {
            (s.grams, s.pieces) = (swing(n / 4, 90, 250, 4_800), 1_280 + (n / 20 % 9_000) as u16)
        })
    }),
    ("readout", || Page::boxed(readout::view(), feeds::meter)),
    ("indicators", || Page::boxed(indicators::view(), feeds::node)),
    ("icons", || Page::boxed(icons::view(), |_, _| {})),
    ("table", || Page::boxed(table::view(), feeds::rails)),
    ("console", || Page::boxed(console::view(), feeds::gateway)),
    ("text_view", || Page::boxed(text_view::view(), |_, _| {})),
    ("label", || {
        Page::boxed(label::view(), |s, n| {
            (s.programme, s.step) = ("Cotton", 1 + (n / 40 % 5) as u8)
        })
    }),
    ("controls", || Page::boxed(controls::view(), |_, _| {})),
    ("slider", || Page::boxed(slider::view(), |_, _| {})),
    ("tabs", || {
        Page::boxed(tabs::view(), |s, n| s.decidegrees = swing(n / 4, 200, 1_500, 2_450) as i16)
    }),
    ("soft_keys", || {
        Page::boxed(soft_keys::view(), |s, n| s.tenths += u32::from(s.running) * (n % 2))
    }),
    ("qr_code", || Page::boxed(qr_code::view(), |s, n| s.serial = 40_417 + n / 100)),
    ("drawing", || {
        Page::boxed(drawing::view(), |s, n| {
            s.tilt = (swing(n, 110, -15, 15), swing(n, 70, -15, 15)).into()
        })
    }),
    ("graphic", || Page::boxed(graphic::view(), |_, _| {})),
    ("layout", || Page::boxed(layout::view(), |_, _| {})),
    ("modifiers", || Page::boxed(modifiers::view(), |_, _| {})),
    ("overlays", || Page::boxed(overlays::view(), |s, n| s.records += u32::from(n % 10 == 0))),
    ("theme", || Page::boxed(theme::view(), |_, _| {})),
    ("fonts", || Page::boxed(fonts::view(), |_, _| {})),
    ("plot", || Page::boxed(plot::view(), feeds::oven)),
    ("plot_traces", || Page::boxed(plot_traces::view(), feeds::logger)),
    ("animation", || Page::boxed(animation::view(), feeds::player)),
];
