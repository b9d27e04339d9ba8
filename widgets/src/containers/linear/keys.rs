//! How keys move the focus along a row or a column.

use monopage_core::{Context, Focus, Key, Slot};

use super::line::Line;
use super::scrolling::View;
use crate::containers::children::{Family, Widgets};
use crate::containers::focus::FocusedChild;
use crate::containers::routing::route;

impl Line {
    pub fn input<S, C: Widgets<S>>(
        &mut self,
        (children, slots): (&mut C, &mut [Slot]),
        key: Key,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        let step = self.focus_step(key);
        let sideways = step != 0 && matches!(key, Key::Left | Key::Right);
        let mut moved = false;
        let mut navigate =
            |focused: &mut FocusedChild, children: &mut C, slots: &mut _, cx: &mut _| {
                moved = step != 0 && focused.step(children, slots, step, cx);
                moved
            };
        // A held Right that runs along a row must not move the slider that it comes to.
        let used = if self.roaming && sideways && cx.is_repeat() {
            navigate(&mut self.focused, children, slots, cx)
        } else {
            self.roaming = false;
            route(&mut self.focused, (children, slots), (key, state), cx, navigate)
        };
        if moved {
            self.roaming = sideways;
            self.arrive(cx);
        }
        used
    }

    pub fn focus<S>(
        &mut self,
        (children, slots): (&mut impl Widgets<S>, &mut [Slot]),
        change: Focus,
        cx: &mut Context,
    ) -> bool {
        let start = match change {
            Focus::First => 0,
            Focus::Last => slots.len().wrapping_sub(1),
            _ => self.focused.index(),
        };
        let Some(holder) = self.focused.change(children, slots, change, start, cx) else {
            if change.is_offer() {
                self.show(View::WHOLE, cx);
            }
            return false;
        };
        if start == 0 && self.focused.is_on_child() {
            self.first_control = holder as u16;
        }
        if change == Focus::Keep {
            self.reveal(holder, &mut Family { children, slots }, cx);
        } else {
            self.arrive(cx);
        }
        true
    }

    fn focus_step(&self, key: Key) -> isize {
        let (back, on) = if self.vertical { (Key::Up, Key::Down) } else { (Key::Left, Key::Right) };
        match key {
            _ if !self.focused.is_on_child() => 0,
            _ if key == on || key == Key::Next => 1,
            _ if key == back || key == Key::Previous => -1,
            _ => 0,
        }
    }

    /// The user moved the focus. After the layout it is offered again, and so brought into view.
    fn arrive(&mut self, cx: &mut Context) {
        self.forced_by = None;
        if self.focused.index() <= self.first_control.into() {
            self.view = View::WHOLE;
        }
        cx.relayout();
    }
}
