//! A further encoder steps the value that it is bound to, and no other, and that is reported.

use monopage::{Event, Key, Phase};

use super::{Checked, Run, ensure};
use crate::build::Knob;
use crate::plan::Node;
use crate::state::{SLOTS, Values};

fn only_wraps(node: &Node, inner: &Node) -> bool {
    std::ptr::eq(node, inner) || matches!(&node.children[..], [child] if only_wraps(child, inner))
}

impl Run<'_> {
    pub(super) fn turn(&mut self, key: Key) -> Checked {
        let (encoder, is_clockwise) = key.further_encoder().unwrap();
        self.is_toast_new = false;
        self.look()?;
        let before = self.before_key().values;
        let is_bare = self.case.setting.one_in(8, "bare_keys");
        // To the edit that has the focus, it is like a change by the application.
        self.as_application(|firmware| match is_bare {
            true => firmware.input(key),
            false => firmware.press(key, Phase::Tapped),
        });
        self.firmware.update();

        let (state, events) = (&self.firmware.state, &self.firmware.events);
        ensure!(state.spied.borrow().acted.is_none(), "1: an item took another encoder's step", "");
        let layer = self.model.layer(state);
        let around = self.model.leaves.iter().flat_map(|known| known.ancestors_in_play(state));
        let knobs: Vec<_> = around
            .filter(|node| node.kind == "on_encoder" && state.flags[1])
            .filter(|node| Knob::of(node).encoder == encoder)
            .collect();
        let slots: Vec<_> = knobs.iter().map(|node| Knob::of(node).slot).collect();
        let step = if is_clockwise { 1 } else { -1 };
        let stepped = |id: usize| Values {
            number: (before[id].number + step).clamp(*Knob::RANGE.start(), *Knob::RANGE.end()),
            ..before[id].clone()
        };
        let mut written = (0..SLOTS).filter(|&id| state.values[id] != before[id]);
        let is_woken = events.contains(&Event::Woke);
        let Some(id) = written.next() else {
            let may_rest = layer.is_some()
                || self.case.setting.took("idle_after")
                || slots.iter().any(|&id| stepped(id) == before[id]);
            ensure!(slots.is_empty() || may_rest, "1: a bound encoder did nothing", "");
            return Ok(());
        };
        let is_right = slots.contains(&id) && state.values[id] == stepped(id);
        ensure!(is_right && written.next().is_none(), "3: an encoder wrote another value", "");
        ensure!(!is_woken, "2: the key that wakes acts", "");
        let may_pass = |layer: &Node| {
            !matches!(layer.kind, "Dialog" | "Popup")
                || knobs.iter().any(|knob| only_wraps(knob, layer))
        };
        ensure!(layer.is_none_or(may_pass), "1: a step passed a dialog", "");
        ensure!(events.contains(&Event::Committed), "5: an encoder's step was not reported", "");
        Ok(())
    }
}
