mod lanes;
mod lineup;
mod scrolling;
mod survey;
mod track;
mod walk;

use monopage_core::{Align, Canvas, Context, Focus, Key, Measure, Size, Theme, Widget};

use super::children::{Children, Widgets};
use super::family::{self, Controls, Family};
use lineup::Lineup;

macro_rules! linear {
    ($(#[$docs:meta])* $name:ident, vertical: $vertical:literal, align: $align:ident) => {
        $(#[$docs])*
        ///
        /// Each child gets the length it measures, and those that grow share what is left by their
        /// weights. Children past the end are clipped, until the keys that move the focus scroll them in.
        ///
        #[doc = example!("layout")]
        #[must_use]
        pub struct $name<C: Children> {
            lineup: Lineup,
            slots: C::Slots,
            children: C,
        }

        impl<C: Children> $name<C> {
            /// Holds a tuple or an array of widgets.
            pub const fn new(children: C) -> Self {
                let lineup = Lineup::new($vertical, Align::$align);
                Self { lineup, slots: C::UNPLACED, children }
            }

            /// Leaves this many pixels between children.
            pub const fn spacing(mut self, pixels: u8) -> Self {
                self.lineup.track.spacing = pixels;
                self
            }

            /// Aligns the children across the container's direction.
            pub const fn align(mut self, align: Align) -> Self {
                self.lineup.track.align = align;
                self
            }

            /// The children.
            pub const fn children(&self) -> &C {
                &self.children
            }

            /// The children, to steer one from code.
            pub const fn children_mut(&mut self) -> &mut C {
                &mut self.children
            }

            fn parts<S>(&mut self) -> (&mut Lineup, Family<'_, S>)
            where
                C: Widgets<S>,
            {
                (&mut self.lineup, Family { children: &mut self.children, slots: self.slots.as_mut() })
            }
        }

        impl<S, C: Children + Widgets<S>> Widget<S> for $name<C> {
            fn is_passive() -> bool {
                C::are_passive()
            }

            fn sync(&mut self, state: &S, cx: &mut Context) {
                self.children.sync_each(self.slots.as_mut(), state, cx);
            }

            fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
                let (lineup, mut family) = self.parts();
                lineup.arrange(&mut family, theme, room, None)
            }

            fn layout(&mut self, cx: &mut Context) {
                let (lineup, mut family) = self.parts();
                let _ = lineup.arrange(&mut family, cx.theme(), cx.size(), Some(cx));
            }

            fn paint(&self, canvas: &mut Canvas<'_>) {
                family::paint(&self.children, self.slots.as_ref(), canvas);
            }

            fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
                Controls::of(&mut self.children, self.slots.as_mut())
                    .is_some_and(|mut controls| self.lineup.input(&mut controls, key, state, cx))
            }

            fn key_released(&mut self, key: Key, state: &mut S) {
                self.children.release_each(key, state);
            }

            fn sync_hidden(&mut self, state: &S, cx: &Context) {
                self.children.sync_each_hidden(None, state, cx);
            }

            fn start_afresh(&mut self) {
                self.lineup.start_afresh();
                self.children.start_each_afresh();
            }

            fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
                Controls::of(&mut self.children, self.slots.as_mut())
                    .is_some_and(|mut controls| self.lineup.focus(&mut controls, change, cx))
            }
        }
    };
}

linear! {
    /// Children from left to right, centred vertically. Left and Right move the focus.
    Row, vertical: false, align: Center
}

linear! {
    /// Children from top to bottom, at the left. Up and Down move the focus.
    Column, vertical: true, align: Start
}
