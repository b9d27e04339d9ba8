//! The sums that share a line's length out among its children.

use monopage_core::{Measure, Rect, Size, scale};

use super::track::{Track, View};

/// One walk along a line. It says which child to measure next and in what room, and takes the answer.
pub(super) struct Walk<'a> {
    track: &'a Track,
    view: View,
    count: usize,
    /// The child whose place is being found.
    child: usize,
    step: Step,
    along: i32,
    across: i32,
    /// What the children so far would like together, and their length with their gaps.
    total: Measure,
    length: i32,
    /// What is left for the children that grow, and the sum of their weights.
    spare: i32,
    weights: u32,
    /// Where the next child goes, and the gap after it.
    position: i32,
    gap: i32,
    /// The place of the last child that got one.
    area: Rect,
}

#[derive(Clone, Copy)]
enum Step {
    /// The child is measured in all the room there is.
    Whole,
    /// It is the first that grows, so this later child is measured to learn what is left over.
    Survey(usize),
    /// It is measured again in this share, since wrapped text may then need more breadth.
    Share(i32),
}

impl<'a> Walk<'a> {
    pub fn new(track: &'a Track, view: View, count: usize, room: Size) -> Self {
        let (along, across) = track.swap(room.width as i32, room.height as i32);
        Self {
            track,
            view,
            count,
            child: 0,
            step: Step::Whole,
            along,
            across,
            total: Measure::default(),
            length: -i32::from(track.spacing),
            spare: 0,
            weights: 0,
            position: 0,
            gap: 0,
            area: Rect::default(),
        }
    }

    pub const fn index(&self) -> usize {
        if let Step::Survey(index) = self.step { index } else { self.child }
    }

    pub fn room(&self) -> Size {
        let length = if let Step::Share(share) = self.step { share } else { self.along };
        let (width, height) = self.track.swap(length as u32, self.across as u32);
        Size::new(width, height)
    }

    /// Takes the measure that was asked for, and returns whether that child now has its `area`.
    #[inline(never)]
    pub fn take(&mut self, measure: &Measure) -> bool {
        let index = self.index();
        let scrolled_out = index < self.view.first.into();
        let mut child =
            if scrolled_out { Measure::default() } else { self.track.swap_measure(*measure) };
        if index == self.view.rigid.into() {
            child.grow_x = 0;
        }
        let mut length = child.width.into();
        match self.step {
            Step::Whole if child.grow_x > 0 && self.total.grow_x == 0 => {
                self.total.grow_x = 1;
                self.spare = self.along + i32::from(self.track.spacing) - self.position;
                self.survey(index, child);
                return false;
            }
            Step::Survey(_) => {
                self.survey(index, child);
                return false;
            }
            Step::Whole => {
                self.gap = self.track.gap(child);
                self.length += length + self.gap;
                if child.grow_x > 0 {
                    self.step = Step::Share(self.share(child.grow_x.into()));
                    return false;
                }
            }
            Step::Share(share) => length = share,
        }
        self.settle(child, length);
        true
    }

    fn survey(&mut self, index: usize, child: Measure) {
        self.spare -= self.track.fixed_room(child);
        self.weights += u32::from(child.grow_x);
        self.step = if index + 1 < self.count { Step::Survey(index + 1) } else { Step::Whole };
    }

    fn share(&mut self, weight: u32) -> i32 {
        let share = scale(weight, self.weights, self.spare);
        (self.spare, self.weights) = (self.spare - share, self.weights.saturating_sub(weight));
        share
    }

    fn settle(&mut self, child: Measure, length: i32) {
        self.total.height = self.total.height.max(child.height);
        // A spacer or a rule fills what is there, but is no reason to make the line broader.
        if child.height > 0 {
            self.total.grow_y = self.total.grow_y.max(child.grow_y);
        }
        let thickness = if child.grow_y > 0 { self.across } else { child.height.into() };
        let (x, y) =
            self.track.swap(self.position, self.track.align.offset(thickness, self.across));
        let (width, height) = self.track.swap(length, thickness);
        self.area = Rect::new(x, y, width, height);
        self.position += length + self.gap;
        (self.child, self.step) = (self.child + 1, Step::Whole);
    }

    pub const fn area(&self) -> &Rect {
        &self.area
    }

    /// What the whole line would like.
    pub fn total(&mut self) -> Measure {
        self.total.width = Measure::new(self.length, 0).width;
        self.track.swap_measure(self.total)
    }
}

#[cfg(test)]
mod tests {
    use monopage_core::Align;

    use super::*;

    #[test]
    fn what_is_left_goes_to_those_that_grow_by_their_weights() {
        let track = Track { vertical: false, spacing: 2, align: Align::Center };
        let children =
            [Measure::new(10, 4), Measure::new(0, 0).grow(1, 1), Measure::new(5, 2).grow(3, 0)];
        let (mut walk, mut areas) =
            (Walk::new(&track, View::WHOLE, 3, Size::new(54, 8)), [None; 3]);
        while let Some((child, area)) = children.get(walk.index()).zip(areas.get_mut(walk.index()))
        {
            if walk.take(child) {
                *area = Some(*walk.area());
            }
        }
        let expected = [Rect::new(0, 2, 10, 4), Rect::new(12, 0, 10, 8), Rect::new(24, 3, 30, 2)];
        assert_eq!(areas, expected.map(Some));
        assert_eq!(walk.total(), Measure::new(19, 4).grow(1, 0));
    }
}
