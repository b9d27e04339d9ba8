//! How a row or a column that is longer than its room keeps the focus in view. It scrolls by whole
//! children, since a child cannot begin outside its container.

use monopage_core::{Context, Measure, scale};

use super::line::Line;
use crate::containers::children::Family;

/// The pixels that a framed control can lose and still be read.
const SQUEEZE: i32 = 4;

/// How the children's places differ from those that they would have with no focus among them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct View {
    /// The children before this one are scrolled out.
    pub first: u16,
    /// A child that would grow, but has the focus and was left too little. It gets what it measures.
    pub rigid: u16,
}

impl View {
    pub const WHOLE: Self = Self { first: 0, rigid: u16::MAX };
}

/// What the children's measures mean for the one that has the focus.
struct Survey {
    child: Measure,
    /// It grows, but its share is less than it measures.
    starved: bool,
    /// The line has to start at this child or later to show all of it.
    least_first: usize,
    /// Starting later than this would hide it, or leave room unused at the end.
    most_first: usize,
    /// Changes with the room and the measures.
    digest: u8,
}

impl Survey {
    fn adjust(&self, mut view: View, holder: usize, seen: bool) -> View {
        if !self.starved || usize::from(view.rigid) != holder {
            view.rigid = View::WHOLE.rigid;
        }
        if !seen {
            view.first = view.first.max(self.least_first as u16);
            if self.starved {
                view.rigid = holder as u16;
            }
        }
        View { first: view.first.min(self.most_first as u16), ..view }
    }
}

impl Line {
    /// Returns whether that is a change.
    pub fn show(&mut self, view: View, cx: &mut Context) -> bool {
        let changed = core::mem::replace(&mut self.view, view) != view;
        if changed {
            cx.relayout();
        }
        changed
    }

    /// Scrolls as little as shows the child `holder`, and tells the containers around this one
    /// whether they have to scroll too.
    pub fn reveal<S>(&mut self, holder: usize, family: &mut Family<'_, S>, cx: &mut Context) {
        let Some(given) = family.slots.get(holder).map(|slot| slot.size()) else { return };
        let given = self.swap(given.width as i32, given.height as i32);
        let (mut view, survey) = (self.view, self.survey(holder, family, cx));
        let (child, line) = (survey.child, cx.theme().font().height());
        let (along, _) = self.swap(cx.width(), cx.height());

        // One that grows makes do with little, and a slight squeeze is no reason to start scrolling.
        let is_enough = |given, length: u16, grow| {
            let length = i32::from(length);
            given
                >= length.min(match view.first {
                    _ if grow > 0 => 2 * line,
                    0 => line.max(length - SQUEEZE),
                    _ => length,
                })
        };
        // One that scrolls has said whether its mark is in view.
        let [x, y] = cx.routing().in_view;
        let said = self.swap(x, y);
        let seen = said.0.unwrap_or(is_enough(given.0, child.width, child.grow_x));
        let seen_across = said.1.unwrap_or(is_enough(given.1, child.height, child.grow_y));
        let as_good_as_it_gets = said.0.is_none() && along < child.width.into() && given.0 >= line;

        let forced_by = self.forced_by.as_mut().map(|old| core::mem::replace(old, survey.digest));
        if view != View::WHOLE && forced_by.is_some_and(|old| old != survey.digest) {
            view = View::WHOLE;
        } else if along > 0 {
            // With no room at all, this line is itself scrolled out.
            view = survey.adjust(view, holder, seen || as_good_as_it_gets);
        }
        // Whether a change is enough shows after the layout.
        let seen = self.show(view, cx) || seen;
        let (x, y) = self.swap(seen, seen_across);
        cx.routing().in_view = [Some(x), Some(y)];
    }

    fn survey<S>(&self, holder: usize, family: &mut Family<'_, S>, cx: &Context) -> Survey {
        let (along, _) = self.swap(cx.width(), cx.height());
        let mut survey = Survey {
            child: Measure::default(),
            starved: false,
            least_first: holder,
            most_first: holder,
            digest: mix(mix(holder as u8, along), cx.theme().font().height()),
        };
        let (mut to_end, mut to_holder) = (-i32::from(self.spacing), 0);
        let (mut spare, mut weights) = (along, 0);
        for index in (0..family.slots.len()).rev() {
            let child =
                family.children.part(index).map(|child| child.wanted(cx.theme(), cx.size()));
            let child = self.swap_measure(child.unwrap_or_default());
            (spare, weights) = (spare - self.fixed_room(child), weights + u32::from(child.grow_x));
            survey.digest = mix(survey.digest, child.width.into());
            to_end += i32::from(child.width) + self.gap(child);
            if index == holder {
                (survey.child, to_holder) = (child, child.width.into());
            } else if index < holder {
                to_holder += self.fixed_room(child);
                if to_holder <= along {
                    survey.least_first = index;
                }
                if to_end <= along {
                    survey.most_first = index;
                }
            }
        }
        let Measure { width, grow_x, .. } = survey.child;
        survey.starved = grow_x > 0 && scale(grow_x.into(), weights, spare) < width.into();
        survey
    }

    /// What a child takes of a line that has nothing to spare.
    pub fn fixed_room(&self, child: Measure) -> i32 {
        self.gap(child) + if child.grow_x == 0 { child.width.into() } else { 0 }
    }
}

const fn mix(digest: u8, value: i32) -> u8 {
    digest.wrapping_mul(37).wrapping_add((value ^ value >> 8) as u8)
}
