//! How a row or a column that is longer than its room keeps the focus in view. It scrolls by whole
//! children, since a child cannot begin outside its container.

use monopage_core::Context;

use super::survey::{Survey, squeezed};
use super::track::{Track, View};
use crate::containers::family::Controls;

#[repr(C)] // See `Lineup`.
pub(super) struct Scrolling {
    /// No child before this one takes the focus, so a heading comes back into view with it.
    pub first_control: u16,
    /// Of the sizes that made it scroll, so that it scrolls back when they change.
    digest: u8,
    cause: Cause,
    pub view: View,
}

/// Why the view is as it is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cause {
    Sizes,
    /// Likewise, and the child with the focus has yet to keep it in this view.
    Trial,
    /// The user has moved the focus, and from then on the view stays where the user left it.
    User,
}

impl Scrolling {
    pub const NONE: Self =
        Self { first_control: 0, digest: 0, cause: Cause::Sizes, view: View::WHOLE };

    /// Returns whether that is a change.
    fn show(&mut self, view: View, cx: &mut Context) -> bool {
        let changed = core::mem::replace(&mut self.view, view) != view;
        if changed {
            cx.relayout();
        }
        changed
    }

    /// The user moved the focus. After the layout it is offered again, and so brought into view.
    pub fn arrive(&mut self, holder: usize, cx: &mut Context) {
        self.cause = Cause::User;
        if holder <= self.first_control.into() {
            self.view = View::WHOLE;
        }
        cx.relayout();
    }

    /// The user asked to see a child that takes no focus.
    pub fn scroll_to<S>(
        &mut self,
        index: usize,
        track: Track,
        controls: &mut Controls<'_, S>,
        cx: &mut Context,
    ) {
        let least = Survey::of(index, track, controls, cx).least_first;
        self.view.first = self.view.first.max(least as u16).min(index as u16);
        self.cause = Cause::User;
        cx.relayout();
    }

    /// Whether there is a way to scroll to the child `index` that keeps `holder` in view.
    pub fn can_add<S>(
        &self,
        [holder, index]: [usize; 2],
        track: Track,
        controls: &mut Controls<'_, S>,
        cx: &Context,
    ) -> bool {
        let least = Survey::of(holder.max(index), track, controls, cx).least_first;
        let first = usize::from(self.view.first);
        least <= holder.min(index) && (first < least || first > index)
    }

    /// No child takes the focus, so it scrolls back. But a text that wanted the focus only for lack
    /// of room keeps the room that it got, or it would want the focus again without end.
    pub fn release<S>(
        &mut self,
        last_holder: usize,
        track: Track,
        controls: &mut Controls<'_, S>,
        cx: &mut Context,
    ) {
        if self.cause != Cause::Trial
            || self.digest != Survey::of(last_holder, track, controls, cx).digest
        {
            self.cause = Cause::Sizes;
            self.show(View::WHOLE, cx);
        }
    }

    /// Scrolls as little as shows the child `holder`, and tells the containers around this one
    /// whether they have to scroll too.
    pub fn reveal<S>(
        &mut self,
        holder: usize,
        track: Track,
        controls: &mut Controls<'_, S>,
        cx: &mut Context,
    ) {
        let Some(given) = controls.slots.get(holder).map(|slot| slot.size()) else { return };
        let given = track.swap(given.width as i32, given.height as i32);
        let (mut view, survey) = (self.view, Survey::of(holder, track, controls, cx));
        let (child, line, room) = (survey.child, cx.theme().font().height(), track.room(cx));

        // One that grows makes do with little, and a slight squeeze is no reason to start scrolling.
        let is_enough = |given, length: u16, grow| {
            let length = i32::from(length);
            given
                >= length.min(match view.first {
                    _ if grow > 0 => 2 * line,
                    0 => squeezed(length, line),
                    _ => length,
                })
        };
        // One that scrolls has said whether its mark is in view.
        let [x, y] = cx.routing().in_view;
        let said = track.swap(x, y);
        let seen = said.0.unwrap_or(is_enough(given.0, child.width, child.grow_x));
        let seen_across = said.1.unwrap_or(is_enough(given.1, child.height, child.grow_y));
        let as_good_as_it_gets = said.0.is_none() && room < child.width.into() && given.0 >= line;

        let resized = core::mem::replace(&mut self.digest, survey.digest) != survey.digest;
        if view != View::WHOLE && resized && self.cause != Cause::User {
            view = View::WHOLE;
        } else if room > 0 {
            // With no room at all, this line is itself scrolled out.
            view = adjusted(view, &survey, holder, seen || as_good_as_it_gets);
        }
        let changed = self.show(view, cx);
        // A trial goes on for as long as one inside it does.
        let is_on_trial = changed || self.cause == Cause::Trial && cx.routing().is_scrolling;
        cx.routing().is_scrolling |= changed;
        if self.cause != Cause::User {
            self.cause = if is_on_trial { Cause::Trial } else { Cause::Sizes };
        }
        // Whether a change is enough shows after the layout.
        let (x, y) = track.swap(seen || changed, seen_across);
        cx.routing().in_view = [Some(x), Some(y)];
    }
}

fn adjusted(mut view: View, survey: &Survey, holder: usize, seen: bool) -> View {
    if !survey.starved || usize::from(view.rigid) != holder {
        view.rigid = View::WHOLE.rigid;
    }
    if !seen {
        view.first = view.first.max(survey.least_first as u16);
        if survey.starved {
            view.rigid = holder as u16;
        }
    }
    View { first: view.first.min(survey.most_first as u16), ..view }
}
