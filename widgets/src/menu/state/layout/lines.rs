//! Rows under each other.

use monopage_core::{Context, Key};

use super::{Flow, Layout, Outline, Place, Position, Scrolling};

pub const LIST: Flow = Flow { is_list: true, is_sideways: false, step, scroll };

fn step(layout: &Layout, outline: &Outline<'_>, place: &mut Place, key: Key, cx: &Context) -> bool {
    let step = key.list_step() as isize;
    if step == 0 {
        return false;
    }
    let next = outline.next(place.selected, step, cx);
    let mut target = outline.selectable(next, step);
    if (place.is_browsing() || target != Some(next))
        && browse(layout, outline, place, step, &mut target)
    {
        return true;
    }
    let onward = if target.is_some() { step } else { -step };
    let Some(target) = target.or_else(|| outline.wrapped(step)) else { return false };
    place.select(target);
    // Headings are never selected, so those next to either end come into view with that end.
    if outline.selectable(target.wrapping_add_signed(onward), onward).is_none() {
        place.top = if onward > 0 { usize::MAX } else { 0 };
    }
    true
}

/// Scrolls by a row if going on to `target` would never show a heading, and returns whether it did.
fn browse(
    layout: &Layout,
    outline: &Outline<'_>,
    place: &mut Place,
    step: isize,
    target: &mut Option<usize>,
) -> bool {
    let (beyond, is_left_behind) = if step > 0 {
        let end = outline.after(place.top, layout.room);
        (end, place.selected >= end)
    } else {
        (place.top.wrapping_sub(1), place.selected < place.top)
    };
    if is_left_behind {
        *target = outline.selectable(place.selected, step);
    }
    let Some(unseen) = outline.visible(beyond, step) else { return false };
    if let Some(target) = *target {
        let [first, last] = if step > 0 { [unseen, target] } else { [target, unseen] };
        if outline.after(first, layout.room) > last {
            return false;
        }
    }
    place.top = if step > 0 { outline.after(place.top, 1) } else { unseen };
    place.scrolling = Scrolling::Browsing;
    true
}

/// Scrolls as little as shows the selection, and leaves no rows empty while there are more above.
fn scroll(layout: &Layout, outline: &Outline<'_>, place: &mut Place) {
    let top_above = |end| outline.before(end, layout.room, true);
    if place.is_browsing() {
        place.top = place.top.min(top_above(outline.len));
        let shown = place.top..outline.after(place.top, layout.room);
        place.scrolling = if shown.contains(&place.selected) {
            Scrolling::Browsing
        } else {
            Scrolling::PastSelection
        };
        return;
    }
    // Before the first layout there is no room, and that must not scroll a heading away.
    let least = if layout.room > 0 { top_above(outline.len.min(place.selected + 1)) } else { 0 };
    if place.top > least {
        place.top = place.top.min(place.selected).min(top_above(outline.len));
    }
    place.top = place.top.max(least);
}

pub fn locate(
    layout: &Layout,
    outline: &Outline<'_>,
    place: &Place,
    track: u8,
    position: &mut Position,
) -> Option<Position> {
    let (shown, after) = if outline.is_uncounted() {
        let (mut end, mut shown) = (place.top, 0);
        while shown < layout.room.into()
            && let Some(row) = outline.visible(end, 1)
        {
            (end, shown) = (row + 1, shown + 1);
        }
        (shown, outline.len - outline.visible(end, 1).unwrap_or(outline.len))
    } else {
        let rest = outline.count(place.top..outline.len, true);
        (rest.min(layout.room.into()), rest.saturating_sub(layout.room.into()))
    };
    let is_past_back_row = place.top >= outline.first_item;
    let before = match outline.visible(place.top.wrapping_sub(1), -1) {
        // The Back row has no share of the track, except where it is all that there is.
        Some(last) => outline.count(outline.first_item..last, true) + 1,
        None => 0,
    };
    let shown = shown.saturating_sub(usize::from(!is_past_back_row)).max(1);
    position.move_to([before as u32, shown as u32, after as u32], track)
}
