//! How an arrow key that leaves a row for the one below it finds the control straight ahead.

use core::ops::Range;

use monopage_core::__private::Lane;
use monopage_core::{Context, Focus, Slot};

use super::track::Track;
use crate::containers::family::Controls;

/// Notes that the key is leaving the child `index` sideways, unless a line inside that child has.
pub(super) fn leave(track: Track, index: usize, slots: &[Slot], cx: &mut Context) {
    if let (lane @ None, Some(slot)) = (&mut cx.routing().lane, slots.get(index)) {
        let Range { start, end } = track.span(slot);
        let span = [start as u16, end as u16];
        *lane =
            Some(Lane { vertical: track.vertical, is_followed: false, index: index as u8, span });
    }
}

/// Has the lines that are offered the focus in `step` go by the key's lane.
pub(super) fn follow(cx: &mut Context, step: impl FnOnce(&mut Context) -> bool) -> bool {
    let set = |cx: &mut Context, is_followed| {
        if let Some(lane) = &mut cx.routing().lane {
            lane.is_followed = is_followed;
        }
    };
    set(cx, true);
    let moved = step(cx);
    set(cx, false);
    moved
}

/// Offers the focus to the children by how near they are to the key's lane, and returns the one
/// that takes it.
pub(super) fn enter<S>(
    track: Track,
    controls: &mut Controls<'_, S>,
    offer: Focus,
    cx: &mut Context,
) -> Option<usize> {
    let lane =
        cx.routing().lane.filter(|lane| lane.is_followed && lane.vertical == track.vertical)?;
    let mut refused = 0;
    loop {
        let mut nearest = (u32::MAX, None);
        for (index, slot) in controls.slots.iter().enumerate() {
            let rank = rank(lane, offer, index, track.span(slot));
            if refused < rank && rank < nearest.0 {
                nearest = (rank, Some(index));
            }
        }
        if controls.focus(nearest.1?, offer, cx) {
            return nearest.1;
        }
        refused = nearest.0;
    }
}

/// Orders the children from 1 up, by the gap between their `span` and the lane. Where that is no
/// help, as in a line that is scrolled out, the one with the nearest index comes first.
fn rank(lane: Lane, offer: Focus, index: usize, span: Range<i32>) -> u32 {
    const WIDEST: i32 = 256;
    let gap = span.start.max(lane.span[0].into()) - span.end.min(lane.span[1].into());
    let distance = match span.end - span.start {
        0 => 2 * WIDEST,
        // All that are wholly in the lane are equally near, and come in the order of the offer.
        length if gap == -length => {
            return if offer == Focus::First { 1 + index as u32 } else { 0xffff - index as u32 };
        }
        _ => WIDEST + gap,
    };
    let steps = 2 * index.abs_diff(lane.index.into()) + usize::from(index >= lane.index.into());
    ((distance as u32) << 16) + steps as u32
}
