//! The order in which a container's children are asked about a key.

use monopage_core::{Context, Key, Slot};

use super::children::Widgets;
use super::focus::{FocusedChild, topmost_modal};

/// Returns whether the key was used. A modal layer is the only one to be asked. Without one, the
/// focused child comes first, then `navigate` may move the focus, and last the other children may
/// have the key as a shortcut.
pub(super) fn route<S, C: Widgets<S>>(
    focused: &mut FocusedChild,
    (children, slots): (&mut C, &mut [Slot]),
    (key, state): (Key, &mut S),
    cx: &mut Context,
    navigate: impl FnOnce(&mut FocusedChild, &mut C, &mut [Slot], &mut Context) -> bool,
) -> bool {
    if focused.is_lent() {
        let takes = |index, slots: &mut _| children.offer(index, slots, (key, &mut *state), cx);
        return topmost_modal(slots, takes).is_some();
    }
    let first = focused.index();
    if children.offer(first, slots, (key, &mut *state), cx) {
        return true;
    }
    if navigate(focused, children, slots, cx) {
        return true;
    }
    (0..slots.len())
        .any(|index| index != first && children.offer(index, slots, (key, &mut *state), cx))
}
