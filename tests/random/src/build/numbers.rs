//! Numbers, whose options are types. They are taken in groups, so that few types are compiled.

use std::ops::RangeInclusive;

use monopage::prelude::*;

use super::items::{Erased, erase, setting};
use crate::plan::{Node, options};
use crate::state::{CAP, SETTERS, State, access};
use crate::texts;

/// How keys move an integer of a `Number` or a `Slider`.
pub struct Steps {
    pub range: RangeInclusive<i32>,
    pub step: i32,
    pub setter: usize,
}

impl Steps {
    pub fn of(node: &Node) -> Self {
        let setter = node.pick("setter", &[SETTERS[0], SETTERS[0], SETTERS[1], SETTERS[2]]);
        let (min, max) = node.pick("range", &[(0, 9), (-50, 1_200), (-50, 1_200)]);
        Self {
            range: min..=max,
            step: if node.has("step") { node.pick("step", &[2, 7]) } else { 1 },
            setter: SETTERS.iter().position(|&known| known == setter).unwrap(),
        }
    }

    /// What the setter makes of a number.
    pub fn stored(&self, number: i32) -> i32 {
        [number, number.min(CAP), number.div_euclid(5) * 5][self.setter]
    }

    /// What one step from `from` leads to, unless the setter rounds.
    pub fn after(&self, from: i32, direction: i32) -> Option<i32> {
        let next = (from + direction * self.step).clamp(*self.range.start(), *self.range.end());
        [Some(next), Some(if next == from { from } else { next.min(CAP) }), None][self.setter]
    }
}

/// Goes on with `$then` on one of two types.
macro_rules! either {
    ($name:ident = if $condition:expr => $with:expr; $then:expr) => {
        if $condition {
            let $name = $with;
            $then
        } else {
            $then
        }
    };
}

/// Adds one of the rules, which all give the same type.
macro_rules! rule {
    ($number:expr, $rule:expr) => {
        match $rule {
            "tight_unit" => $number.tight_unit(),
            "si" => $number.si(),
            "wrap_around" => $number.wrap_around(),
            "snap" => $number.snap(),
            "one_two_five" => $number.one_two_five(),
            _ => $number.without_acceleration(),
        }
    };
}

macro_rules! finish {
    ($node:ident, $number:ident) => {
        if $node.has("by_digit") {
            setting!($node, options!($node, $node.made($number).by_digit(), start_at(1)))
        } else {
            setting!($node, $number)
        }
    };
}

pub fn number(node: &Node, label: &'static str) -> Erased {
    let to = access(node.id);
    macro_rules! basic {
        ($number:expr) => {
            options!(node, $number, live(), decimals(1), unit(texts::suffix(node.id)))
        };
    }
    if node.seldom("f32") {
        let number = options!(node, basic!(Number::new(label, to.float, -1.0..=2.5)), step(0.3));
        return finish!(node, number);
    }
    if node.seldom("i64") {
        let number = basic!(Number::new(label, to.wide, i64::MIN..=i64::MAX));
        return finish!(node, number);
    }
    let Steps { range, step, setter } = Steps::of(node);
    let number = basic!(Number::new(label, to.numbers[setter], range).step(step));
    let all = ["tight_unit", "si", "wrap_around", "snap", "one_two_five", "without_acceleration"];
    let rules: Vec<_> = all.into_iter().filter(|rule| node.one_in(12, rule)).take(2).collect();
    let follows_state = node.seldom("range_from");
    let is_written = !follows_state && node.seldom("format");

    either!(number = if node.has("shown_as") => number.shown_as(convert);
    either!(number = if !rules.is_empty() => rule!(rule!(number, rules[0]), rules[rules.len() - 1]);
    if follows_state {
        node.calls("step_from");
        node.calls("unit_from");
        let number = number
            .range_from(|s| 0..=if s.flags[1] { 900 } else { 6 })
            .step_from(|s| if s.flags[2] { 1 } else { 25 })
            .unit_from(|s| if s.flags[0] { "°C" } else { "°F" });
        finish!(node, number)
    } else if is_written {
        node.calls("named");
        let number = number.format(|_, value, out| write!(out, "{}m {}s", value / 60, value % 60));
        setting!(node, number.named(0, "Off"))
    } else {
        finish!(node, number)
    }))
}

/// Coarser than what is stored, or finer.
fn convert(state: &State, value: i32) -> i32 {
    if state.flags[2] { value.div_euclid(4) } else { value * 9 / 5 + 32 }
}
