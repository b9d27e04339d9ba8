//! What the measures of a line's children mean for one that has to be seen.

use monopage_core::{Context, Measure, scale};

use super::track::Track;
use crate::containers::family::Controls;

/// The pixels that a framed control can lose and still be read.
const SQUEEZE: i32 = 4;

/// The least of its `length` that a control needs, where a line of text takes `line`.
pub(super) fn squeezed(length: i32, line: i32) -> i32 {
    line.max(length - SQUEEZE)
}

pub(super) struct Survey {
    pub child: Measure,
    /// It grows, but its share is less than it measures.
    pub starved: bool,
    /// The line has to start at this child or later to show all of it.
    pub least_first: usize,
    /// Starting later than this would hide it, or leave room unused at the end.
    pub most_first: usize,
    /// Changes with the room and the measures.
    pub digest: u8,
}

impl Survey {
    pub fn of<S>(
        subject: usize,
        track: Track,
        controls: &mut Controls<'_, S>,
        cx: &Context,
    ) -> Self {
        let room = track.room(cx);
        let mut survey = Self {
            child: Measure::default(),
            starved: false,
            least_first: subject,
            most_first: subject,
            digest: mix(mix(subject as u8, room), cx.theme().font().height()),
        };
        let (mut to_end, mut to_subject) = (-i32::from(track.spacing), 0);
        let (mut spare, mut weights) = (room, 0);
        for index in (0..controls.slots.len()).rev() {
            let child = track.swap_measure(controls.measure(index, cx));
            (spare, weights) = (spare - track.fixed_room(child), weights + u32::from(child.grow_x));
            survey.digest = mix(survey.digest, child.width.into());
            to_end += i32::from(child.width) + track.gap(child);
            if index == subject {
                (survey.child, to_subject) = (child, child.width.into());
            } else if index < subject {
                to_subject += track.fixed_room(child);
                if to_subject <= room {
                    survey.least_first = index;
                }
                if to_end <= room {
                    survey.most_first = index;
                }
            }
        }
        let Measure { width, grow_x, .. } = survey.child;
        survey.starved = grow_x > 0 && scale(grow_x.into(), weights, spare) < width.into();
        survey
    }
}

const fn mix(digest: u8, value: i32) -> u8 {
    digest.wrapping_mul(37).wrapping_add((value ^ value >> 8) as u8)
}

/// Whether two children and those between them can be seen at once.
pub(super) fn fit<S>(
    [a, b]: [usize; 2],
    track: Track,
    controls: &mut Controls<'_, S>,
    cx: &Context,
) -> bool {
    Survey::of(a.max(b), track, controls, cx).least_first <= a.min(b)
}

/// Whether scrolling would show more of a child than the last layout did.
pub(super) fn is_cut<S>(
    index: usize,
    track: Track,
    controls: &mut Controls<'_, S>,
    cx: &Context,
) -> bool {
    let child = track.swap_measure(controls.measure(index, cx));
    // A text's last row or column is only spacing, and one that grows makes do with any share.
    let most = if child.grow_x == 0 { track.room(cx) } else { 1 };
    let length = i32::from(child.width);
    let mut needed = most.min(length - 1);
    if !controls.is_passive(index) {
        needed = needed.min(squeezed(length, cx.theme().font().height()));
    }
    let is_blank = controls.is_divider(index) || child.height == 0 && child.grow_y == 0;
    !is_blank
        && controls.slots.get(index).is_some_and(|slot| (track.span(slot).len() as i32) < needed)
}
