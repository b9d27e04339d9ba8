//! Rows under each other.

use monopage_core::{Context, Key};

use super::{Flow, Layout, Outline, Place};
use crate::menu::Status;

pub const LIST: Flow = Flow { is_list: true, is_sideways: false, step, scroll };

fn step(layout: &Layout, outline: &Outline<'_>, place: &mut Place, key: Key, cx: &Context) -> bool {
    let step = key.list_step() as isize;
    if step == 0 {
        return false;
    }
    let next = outline.next(place.selected, step, cx);
    let mut target = outline.selectable(next, step);
    if place.is_browsing || target != Some(next) {
        let end = outline.after(place.top, layout.room);
        // A selection that browsing left behind is the next one to come back to.
        if if step > 0 { place.selected >= end } else { place.selected < place.top } {
            target = outline.selectable(place.selected, step);
        }
        let unseen = outline.visible(if step > 0 { end } else { place.top.wrapping_sub(1) }, step);
        if let Some(unseen) = unseen.filter(|&unseen| skips(layout, outline, unseen, target)) {
            place.top = if step > 0 { outline.after(place.top, 1) } else { unseen };
            place.is_browsing = true;
            return true;
        }
    }
    let onward = if target.is_some() { step } else { -step };
    let Some(target) = target.or_else(|| outline.wrapped(step)) else { return false };
    (place.selected, place.is_browsing) = (target, false);
    // Headings are never selected, so those next to either end come into view with that end.
    if outline.selectable(target.wrapping_add_signed(onward), onward).is_none() {
        place.top = if onward > 0 { usize::MAX } else { 0 };
    }
    true
}

/// Whether going on to `target` would never show the heading `unseen`, which is next to the screen.
fn skips(layout: &Layout, outline: &Outline<'_>, unseen: usize, target: Option<usize>) -> bool {
    (outline.status)(unseen) == Status::Heading
        && target.is_none_or(|target| {
            outline.after(unseen.min(target), layout.room) <= unseen.max(target)
                && outline.selectable(unseen, if target > unseen { 1 } else { -1 }) == Some(target)
        })
}

/// Scrolls as little as shows the selection, and leaves no rows empty while there are more above.
fn scroll(layout: &Layout, outline: &Outline<'_>, place: &mut Place) {
    let top_above = |end| outline.before(end, layout.room, Status::Heading);
    if place.is_browsing {
        place.top = place.top.min(top_above(outline.len));
        return;
    }
    // Before the first layout there is no room, and that must not scroll a heading away.
    let least = if layout.room > 0 { top_above(outline.len.min(place.selected + 1)) } else { 0 };
    if place.top > least {
        place.top = place.top.min(place.selected).min(top_above(outline.len));
    }
    place.top = place.top.max(least);
}

pub fn locate(layout: &Layout, outline: &Outline<'_>, place: &Place) -> [u32; 3] {
    let visible_from = |row| outline.visible(row, 1).unwrap_or(outline.len);
    let end = outline.after(place.top, layout.room);
    // The Back row has no share of the track, except where it is all that there is.
    let before = outline.visible(place.top.wrapping_sub(1), -1);
    let before = before.map_or(0, |row| (row + 1 - outline.first_item).max(1));
    let shown = end.saturating_sub(visible_from(place.top).max(outline.first_item)).max(1);
    [before as u32, shown as u32, (outline.len - visible_from(end)) as u32]
}
