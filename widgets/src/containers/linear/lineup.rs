//! All of a row or a column but its children: where they go, and how keys move the focus along them.

use monopage_core::{Align, Context, Focus, Key, Measure, Size, Theme};

use super::lanes;
use super::scrolling::Scrolling;
use super::survey::{fit, is_cut};
use super::track::{Track, View};
use super::walk::Walk;
use crate::containers::family::{Controls, Family};
use crate::containers::focus::{FocusedChild, Place};

#[repr(C, align(4))] // Zeros at its end would join those of the slots, and link an unaligned `memclr`.
pub(super) struct Lineup {
    focused: FocusedChild,
    /// The latest key moved the focus sideways.
    roaming: bool,
    pub track: Track,
    scrolling: Scrolling,
}

impl Lineup {
    pub const fn new(vertical: bool, align: Align) -> Self {
        let track = Track { vertical, spacing: 0, align };
        Self { focused: FocusedChild::FIRST, roaming: false, track, scrolling: Scrolling::NONE }
    }

    pub const fn start_afresh(&mut self) {
        *self = Self { track: self.track, ..Self::new(self.track.vertical, self.track.align) };
    }

    /// Measures the line within `room` or, given a context, places its children. This is all that
    /// stays on the stack for each level of a tree, so the sums are done elsewhere.
    pub fn arrange<S>(
        &self,
        family: &mut Family<'_, S>,
        theme: &Theme,
        room: Size,
        mut cx: Option<&mut Context>,
    ) -> Measure {
        let view = if cx.is_some() { self.scrolling.view } else { View::WHOLE };
        let mut walk = Walk::new(&self.track, view, family.slots.len(), room);
        while let Some(child) = family.children.part(walk.index()) {
            let index = walk.index();
            if walk.take(&child.wanted(theme, walk.room()))
                && let Some(cx) = &mut cx
            {
                family.place(index, walk.area(), cx);
            }
        }
        walk.total()
    }

    /// The focused child comes first, then the key may move the focus, and last the other children
    /// may have it as a shortcut.
    pub fn input<S>(
        &mut self,
        controls: &mut Controls<'_, S>,
        key: Key,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        if key.further_encoder().is_some() {
            // It moves no focus, and a key that the other hand holds goes on as it was.
            return self.focused.input(controls, key, state, cx)
                || self.focused.shortcut(controls, key, state, cx);
        }
        let is_here = matches!(self.focused.place, Place::Child | Place::Reading);
        let (step, crosses) = if is_here { self.heading(key) } else { (0, false) };
        if is_here && !cx.is_repeat() {
            cx.routing().lane = None;
        }
        let sideways = step != 0 && matches!(key, Key::Left | Key::Right);
        // A held Right that runs along a row must not move the slider that it comes to.
        self.roaming &= sideways && cx.is_repeat();
        if !self.roaming && self.focused.input(controls, key, state, cx) {
            return true;
        }
        if step != 0 && lanes::follow(cx, |cx| self.step(controls, step, cx)) {
            self.roaming = sideways;
            return true;
        }
        if crosses {
            lanes::leave(self.track, self.focused.index(), controls.slots, cx);
        }
        !self.roaming && self.focused.shortcut(controls, key, state, cx)
    }

    /// The way that a key moves along the line, and whether it is an arrow that points across it.
    fn heading(&self, key: Key) -> (isize, bool) {
        let (step, vertical) = match key {
            Key::Up => (-1, true),
            Key::Down => (1, true),
            Key::Left => (-1, false),
            Key::Right => (1, false),
            _ => return (key.list_step() as isize, false),
        };
        if vertical == self.track.vertical { (step, false) } else { (0, true) }
    }

    /// Moves the focus to the next child that takes it. If that would leave a child on the way
    /// unseen, or there is no such next, it scrolls to the unseen one instead.
    fn step<S>(&mut self, controls: &mut Controls<'_, S>, step: isize, cx: &mut Context) -> bool {
        let offer = if step < 0 { Focus::Last } else { Focus::First };
        let (track, holder, count) = (self.track, self.focused.index(), controls.slots.len());
        let (mut index, mut unseen) = (holder.wrapping_add_signed(step), None);
        while index < count && unseen.is_none_or(|unseen| fit([unseen, index], track, controls, cx))
        {
            if controls.focus(index, offer, cx) {
                self.focused.give(controls, index, cx);
                self.scrolling.arrive(index, cx);
                // The last control may keep the keys to itself, so what follows comes in with it.
                let end = count - 1;
                let brings_end = step > 0
                    && index < end
                    && (index + 1..count).all(|later| controls.is_passive(later))
                    && is_cut(end, track, controls, cx)
                    && fit([index, end], track, controls, cx);
                if let Some(unseen) = unseen.or(brings_end.then_some(end)) {
                    self.scrolling.scroll_to(unseen, track, controls, cx);
                }
                return true;
            }
            // The focus leaves the glass only for what is known to be there for reading. As
            // released, it does not for a lone heading.
            let is_heading = index == 0 && self.scrolling.first_control == 1;
            if unseen.is_none()
                && is_cut(index, track, controls, cx)
                && (controls.is_passive(index) && !is_heading
                    || self.scrolling.can_add([holder, index], track, controls, cx))
            {
                unseen = Some(index);
            }
            index = index.wrapping_add_signed(step);
        }
        let Some(unseen) = unseen else { return false };
        if !self.scrolling.can_add([holder, unseen], track, controls, cx) {
            self.focused.give(controls, unseen, cx);
            self.focused.place = Place::Reading;
        }
        self.scrolling.scroll_to(unseen, track, controls, cx);
        true
    }

    pub fn focus<S>(
        &mut self,
        controls: &mut Controls<'_, S>,
        change: Focus,
        cx: &mut Context,
    ) -> bool {
        let start = match change {
            Focus::First | Focus::Last => {
                let end = if change == Focus::First { 0 } else { controls.slots.len() };
                lanes::enter(self.track, controls, change, cx).unwrap_or(end)
            }
            _ => self.focused.index(),
        };
        let Some(holder) = self.focused.change(controls, change, start, cx) else {
            if change.is_offer() {
                self.scrolling.release(self.focused.index(), self.track, controls, cx);
            }
            return false;
        };
        if start == 0 && self.focused.place == Place::Child {
            self.scrolling.first_control = holder as u16;
        }
        if change == Focus::Keep {
            self.scrolling.reveal(holder, self.track, controls, cx);
        } else {
            self.scrolling.arrive(holder, cx);
        }
        true
    }
}
