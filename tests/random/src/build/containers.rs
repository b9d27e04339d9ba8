//! Widgets that hold others: containers and modifiers.

use std::ops::RangeInclusive;

use monopage::prelude::*;

use super::{align, boxed, condition, flag, leak};
use crate::plan::{Node, options};
use crate::probe::{Boxed, Unchanged};
use crate::state::{FLAGS, State, access};

/// What an `on_encoder` binds: if it can, a number that a widget or an item inside it edits too.
pub struct Knob {
    pub encoder: u8,
    pub slot: usize,
}

impl Knob {
    pub const RANGE: RangeInclusive<i32> = 0..=9;

    pub fn of(node: &Node) -> Self {
        let mut outside_lists = node.all().into_iter().take_while(|node| node.kind != "Records");
        let inside = outside_lists.find(|node| matches!(node.kind, "Number" | "Slider"));
        Self {
            encoder: node.pick("on_encoder", &[2, 2, 3]),
            slot: inside.map_or(0, |node| node.id),
        }
    }
}

pub fn container(node: &Node, mut children: Vec<Boxed>) -> Boxed {
    match (node.kind, children.len()) {
        ("Row" | "Column" | "Stack" | "Screens", ..=2) => of_length::<2>(node, children),
        ("Row" | "Column" | "Stack" | "Screens", 3) => of_length::<3>(node, children),
        ("Row" | "Column" | "Stack" | "Screens", _) => of_length::<6>(node, children),
        ("covered_if", _) => {
            const IS_CLEAR: [fn(&State) -> bool; FLAGS] =
                [|s| !s.flags[0], |s| !s.flags[1], |s| !s.flags[2]];
            let [child, screen] = filled(children);
            boxed(node, child.covered_if(IS_CLEAR[flag(node, "covered_if")], screen))
        }
        _ => modified(node, children.remove(0)),
    }
}

/// Each length is compiled anew, so there are few, and hidden children fill them up.
fn filled<const N: usize>(children: Vec<Boxed>) -> [Boxed; N] {
    let mut children = children.into_iter();
    let hidden = || Boxed::Plain(Box::new(Spacer.visible_if(|_: &State| false)));
    std::array::from_fn(|_| children.next().unwrap_or_else(hidden))
}

fn of_length<const N: usize>(node: &Node, children: Vec<Boxed>) -> Boxed {
    let children = filled::<N>(children);
    let gap = || node.pick("spacing", &[1, 2, 3]);
    match node.kind {
        "Row" => boxed(
            node,
            options!(node, Row::new(children), spacing(gap()), align(align(node, "align"))),
        ),
        "Column" => boxed(
            node,
            options!(node, Column::new(children), spacing(gap()), align(align(node, "align"))),
        ),
        "Stack" => boxed(node, Stack::new(children)),
        _ => boxed(node, Screens::new(|state: &State| state.screen, children)),
    }
}

fn modified(node: &Node, child: Boxed) -> Boxed {
    let name = node.kind;
    let length = || node.pick(name, &[48, 64, 90, 127, 33, 21, 16, 10, 7, 3, 2, 1, 0]);
    let key = |keys| node.pick(name, keys);
    match name {
        "padding" => {
            let sides = [(1, 1, 1, 1), (2, 0, 2, 0), (6, 4, 2, 1), (0, 7, 0, 0), (32, 0, 32, 0)];
            boxed(node, child.padding(node.pick::<(u8, u8, u8, u8)>(name, &sides)))
        }
        "width" => boxed(node, child.width(length())),
        "height" => boxed(node, child.height(length())),
        "grow_x" => boxed(node, child.grow_x(node.pick(name, &[1, 2, 0]))),
        "grow_y" => boxed(node, child.grow_y(node.pick(name, &[1, 2, 0]))),
        "placed" => boxed(node, child.placed(align(node, "x"), align(node, "y"))),
        "drifting" => boxed(node, child.drifting(node.pick(name, &[(2, 0), (2, 2)]), 700)),
        "border" => boxed(node, child.border()),
        "inverted" => boxed(node, child.inverted()),
        "inverted_if" => boxed(node, child.inverted_if(condition(node, name))),
        "visible_if" => boxed(node, child.visible_if(condition(node, name))),
        "enabled_if" => boxed(node, child.enabled_if(condition(node, name))),
        "blink_if" => boxed(node, child.blink_if(|state: &State| !state.flags[1])),
        "afresh" => boxed(node, child.afresh()),
        "on_encoder" => {
            let Knob { encoder, slot } = Knob::of(node);
            let number = Number::new("", access(slot).numbers[0], Knob::RANGE);
            let number = options!(node, number, live());
            boxed(node, child.on_encoder(encoder, leak(number.enabled_if(|s| s.flags[1]))))
        }
        "modal" => boxed(node, child.modal()),
        "wrapped_in" => boxed(node, child.wrapped_in(Unchanged)),
        "on_key" => {
            let key = key(&[Key::Back, Key::Select, Key::Down, Key::Function(2)]);
            let next_screen = |state: &mut State| state.screen = (state.screen + 1) % 3;
            let flip = |state: &mut State| state.flags[0] ^= true;
            boxed(
                node,
                child.on_key(key, if node.has("turns_screen") { next_screen } else { flip }),
            )
        }
        "while_held" => {
            let key = key(&[Key::Function(2), Key::Left]);
            boxed(node, child.while_held(key, field!(State.is_key_held)))
        }
        _ => unreachable!("{name} is no container"),
    }
}
