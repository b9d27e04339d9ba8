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
        *lane = Some(Lane { vertical: track.vertical, index: index as u8, span });
    }
}

/// Offers the focus to the children by how near they are to the key's lane, and returns the one
/// that takes it.
pub(super) fn enter<S>(
    track: Track,
    controls: &mut Controls<'_, S>,
    offer: Focus,
    cx: &mut Context,
) -> Option<usize> {
    let lane = cx.routing().lane.filter(|lane| lane.vertical == track.vertical)?;
    let mut refused = None;
    loop {
        let ranks = (0..).zip(&*controls.slots).map(|(index, slot)| {
            // In a line that is scrolled out no child has a place, so their order has to do.
            (distance(lane, track, slot), usize::abs_diff(index, lane.index.into()), index)
        });
        let nearest @ (_, _, index) = ranks.filter(|&rank| Some(rank) > refused).min()?;
        if controls.focus(index, offer, cx) {
            return Some(index);
        }
        refused = Some(nearest);
    }
}

/// The gap between a child and the lane, which is negative where they overlap.
fn distance(lane: Lane, track: Track, slot: &Slot) -> i32 {
    let (child, [start, end]) = (track.span(slot), lane.span);
    match child.start.max(start.into()) - child.end.min(end.into()) {
        _ if child.is_empty() => i32::MAX,
        // All that are wholly in the lane are equally near.
        gap if gap == child.start - child.end => i32::MIN,
        gap => gap,
    }
}
