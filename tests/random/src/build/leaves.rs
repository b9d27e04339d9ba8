//! Widgets that hold neither widgets nor items.

use std::ops::RangeInclusive;

use monopage::embedded_graphics::pixelcolor::BinaryColor;
use monopage::embedded_graphics::prelude::{Point, Primitive};
use monopage::embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use monopage::prelude::*;
use monopage::widgets::{AnimatedIcon, Animation, Plot};
use monopage::{Bitmap, Rect, Size, bitmap};

use super::looks::{font, value_font};
use super::{Steps, action, align, boxed, condition, label};
use crate::plan::{Node, options};
use crate::probe::Boxed;
use crate::state::{State, access};
use crate::texts;

static SMALL: Bitmap = bitmap!["#.#", ".#.", "#.#"];
static TALL: Bitmap = Bitmap::new(2, 19, &[0xff, 0x55, 0xaa, 0xff, 0xff, 0xfd]);
static BLINK: Animation = Animation::new(&[bitmap!["#.#"], bitmap!["#", "#"]], &[70, 300]);

const TABS: &[(usize, &str)] = &[(0, "x"), (1, "25°C"), (2, "Long name"), (3, "")];

fn reading(state: &State) -> i32 {
    state.reading
}

fn unit(state: &State) -> &'static str {
    [["", "°F"], ["°C", "Sv/h"]][usize::from(state.flags[0])][state.face]
}

fn range(state: &State) -> RangeInclusive<i32> {
    if state.flags[1] { 0..=state.reading } else { state.reading.min(50)..=0 }
}

pub fn leaf(node: &Node) -> Boxed {
    let families = [text, value, chart, picture, control, overlay];
    families.iter().find_map(|build| build(node)).expect(node.kind)
}

fn text(node: &Node) -> Option<Boxed> {
    // Makes one of the widgets that take a fixed text, a bound one or a formatted one.
    macro_rules! of_any_source {
        ($name:ident, $fixed:expr, |$widget:ident| $finish:expr) => {{
            let made = match (node.has("bound"), node.has("format")) {
                (true, _) => Some($name::bound(|s: &State| &s.text)),
                (_, true) => {
                    Some($name::format(|s: &State, out| write!(out, "Level at {}", s.reading)))
                }
                _ => None,
            };
            match made {
                Some(made) if node.has("capacity") => {
                    of_any_source!(made.capacity::<12>(), $widget, $finish)
                }
                Some(made) => of_any_source!(made, $widget, $finish),
                None => of_any_source!($name::new($fixed), $widget, $finish),
            }
        }};
        ($made:expr, $widget:ident, $finish:expr) => {{
            let $widget = node.made(options!(
                node,
                $made,
                font(font(node, "font")),
                align(align(node, "align"))
            ));
            $finish
        }};
    }
    Some(match node.kind {
        "Label" => of_any_source!(Label, label(node), |label| {
            if node.has("scrolling") { boxed(node, label.scrolling()) } else { boxed(node, label) }
        }),
        "Paragraph" => of_any_source!(Paragraph, texts::PROSE, |text| boxed(node, text)),
        "TextView" => of_any_source!(TextView, texts::PROSE, |text| boxed(node, text)),
        "Console" => {
            let console =
                options!(node, Console::new(|s: &State| &s.log), font(font(node, "font")));
            if node.has("capacity") {
                boxed(node, console.capacity::<4>())
            } else {
                boxed(node, console)
            }
        }
        "Table" => {
            let columns = node.pick("columns", &[["x", "y"], ["", ""]]);
            let table = Table::new(["a", "bb"], columns, |s: &State, row, column, out| {
                match (row, column) {
                    (1, 1) => out.push_str(&s.text),
                    _ => out.number(s.bars[row * 2 + column], 0),
                }
            });
            boxed(node, options!(node, table, font(font(node, "font"))))
        }
        _ => return None,
    })
}

fn value(node: &Node) -> Option<Boxed> {
    let range = || -50..=150;
    Some(match node.kind {
        "Readout" => {
            let readout = options!(
                node,
                Readout::new(reading),
                decimals(1),
                unit(node.pick("unit", &["°C", "Sv/h"])),
                characters(5),
                si(3),
                font(value_font(node, "font")),
                align(align(node, "align")),
            );
            if node.has("unit_from") {
                boxed(node, readout.unit_from(unit))
            } else {
                boxed(node, readout)
            }
        }
        "SevenSegment" => boxed(
            node,
            options!(
                node,
                SevenSegment::new(reading),
                digits(node.pick("digits", &[3, 1, 11])),
                decimals(1),
                leading_zeros(),
            ),
        ),
        "ProgressBar" => boxed(node, options!(node, ProgressBar::new(reading), range(range()))),
        "LevelMeter" => boxed(
            node,
            options!(
                node,
                LevelMeter::new(reading),
                range(range()),
                vertical(),
                center_zero(),
                peak_hold(400)
            ),
        ),
        "Gauge" => boxed(node, options!(node, Gauge::new(reading), range(range()))),
        "SignalBars" => boxed(node, options!(node, SignalBars::new(reading), range(range()))),
        "Battery" => boxed(
            node,
            options!(
                node,
                Battery::new(reading),
                range(range()),
                charging_if(condition(node, "charging_if"))
            ),
        ),
        "Spinner" => boxed(node, Spinner::new(condition(node, "flag"))),
        _ => return None,
    })
}

fn chart(node: &Node) -> Option<Boxed> {
    macro_rules! strip_chart {
        ($history:ident) => {{
            let chart = StripChart::new(|s: &State| &s.$history);
            boxed(node, options!(node, chart, range(-50..=150), sweep(), without_zero_line()))
        }};
    }
    macro_rules! graded {
        ($plot:expr) => {
            match $plot {
                plot if node.has("logarithmic") => boxed(node, plot.logarithmic()),
                plot => boxed(node, plot),
            }
        };
    }
    macro_rules! plot {
        ($plot:expr) => {{
            let x_range = || node.pick("x_range", &[(-10, 0), (0, 300), (i32::MIN, i32::MAX)]);
            let plot = options!(
                node,
                $plot,
                range(0..=100),
                decimals(node.pick("decimals", &[1, 3, 255])),
                unit("V"),
                x_range(x_range().0..=x_range().1),
                x_decimals(1),
                x_unit("min"),
                cursor(access(node.id).cursor),
            );
            let convert = |s: &State, sample: i32| if s.flags[2] { sample } else { !sample / 3 };
            if node.has("unit_from") {
                let plot = plot.unit_from(unit);
                graded!(options!(
                    node,
                    plot,
                    range_from(range),
                    x_range_from(range),
                    shown_as(convert)
                ))
            } else {
                graded!(plot)
            }
        }};
    }
    Some(match node.kind {
        "StripChart" if node.has("short") => strip_chart!(short),
        "StripChart" => strip_chart!(long),
        "BarGraph" => {
            boxed(node, options!(node, BarGraph::new(|s: &State| &s.bars), range(-50..=150)))
        }
        "Plot" if node.has("trace") => plot!(
            Plot::new("A", |s: &State| &s.long)
                .trace("Wide °", |s| &s.bars)
                .trace("", |s| &s.short)
                .trace("D", |_| &[u32::MAX])
        ),
        "Plot" if node.has("short") => plot!(Plot::new("Few", |s: &State| &s.short)),
        "Plot" => plot!(Plot::new("", |s: &State| &s.long)),
        _ => return None,
    })
}

fn picture(node: &Node) -> Option<Boxed> {
    let ring = Circle::new(Point::new(-3, 2), 13)
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 2));
    Some(match node.kind {
        "Icon" if node.has("bound") => {
            boxed(node, Icon::bound(|s: &State| if s.flags[0] { &TALL } else { &SMALL }))
        }
        "Icon" => boxed(node, Icon::new(&SMALL)),
        "AnimatedIcon" => boxed(
            node,
            options!(node, AnimatedIcon::new(&BLINK), playing_if(condition(node, "playing_if"))),
        ),
        "Graphic" if node.has("cropped") => {
            boxed(node, Graphic::cropped(ring, Rectangle::new(Point::zero(), Size::new(9, 9))))
        }
        "Graphic" => boxed(node, Graphic::new(ring)),
        "Drawing" => boxed(
            node,
            Drawing::new(reading, |&value, canvas| {
                canvas.outline(Rect::new(value, 1, value, 9));
                Ok(())
            }),
        ),
        "QrCode" if node.has("bound") => boxed(node, QrCode::bound(|s: &State| &s.text)),
        "QrCode" if node.has("format") => {
            boxed(node, QrCode::format(|s: &State, out| out.number(s.screen, 0)))
        }
        "QrCode" => boxed(node, QrCode::new("Scan")),
        "Rule" => boxed(node, Rule),
        "VerticalRule" => boxed(node, VerticalRule),
        "Spacer" => boxed(node, Spacer),
        _ => return None,
    })
}

fn control(node: &Node) -> Option<Boxed> {
    let to = access(node.id);
    Some(match node.kind {
        "Button" => boxed(node, Button::new(label(node), action(node))),
        "Checkbox" => boxed(node, Checkbox::new(label(node), to.flag)),
        "RadioGroup" => boxed(node, RadioGroup::new(to.option, super::options(node))),
        "Slider" => {
            let Steps { range, step, setter } = Steps::of(node);
            boxed(node, Slider::new(label(node), to.numbers[setter], range).step(step))
        }
        "Tabs" => boxed(node, Tabs::new(field!(State.screen), &TABS[..node.pick("tabs", &[3, 4])])),
        "SoftKeys" => {
            let second = if node.has("bound") {
                SoftKey::bound(|s: &State| TABS[s.screen % 4].1, to.actions[0])
            } else {
                SoftKey::BLANK
            };
            boxed(node, SoftKeys::new([SoftKey::new(label(node), action(node)), node.made(second)]))
        }
        _ => return None,
    })
}

fn overlay(node: &Node) -> Option<Boxed> {
    let to = access(node.id);
    macro_rules! toast {
        ($toast:expr) => {
            boxed(node, options!(node, $toast, duration(node.pick("duration", &[300, 1]))))
        };
    }
    macro_rules! dialog {
        ($dialog:expr) => {
            boxed(node, options!(node, $dialog, on_close(to.on_leave)))
        };
    }
    Some(match node.kind {
        "Toast" if node.has("bound") => toast!(Toast::bound(field!(State.toast))),
        "Toast" => toast!(Toast::new(|s: &State| s.notice)),
        "Dialog" => match question(node) {
            2 if node.has("bound_confirm") => {
                dialog!(Dialog::bound_confirm(field!(State.question), action(node)))
            }
            2 => {
                node.calls("bound_message");
                dialog!(Dialog::bound_message(field!(State.question)))
            }
            which => {
                let field = [field!(State.questions[0]), field!(State.questions[1])][which];
                let dialog = if node.has("confirm") {
                    Dialog::confirm(field, action(node))
                } else {
                    node.calls("message");
                    Dialog::message(field)
                };
                if node.has("detail") {
                    dialog!(dialog.detail(|s, out| out.number(s.reading, 0)))
                } else {
                    dialog!(dialog)
                }
            }
        },
        _ => return None,
    })
}

/// Which of the state's questions a dialog asks.
pub fn question(node: &Node) -> usize {
    node.pick("question", &[0, 1, 2])
}
