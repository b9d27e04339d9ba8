//! Tuples and arrays of widgets, which is all of a container that depends on its children's types.

use monopage_core::__private::Part;
use monopage_core::{Canvas, Context, Focus, Key, Slot, Widget};

/// What a container can hold: a tuple of up to 12 widgets, or an array of any length.
#[diagnostic::on_unimplemented(
    message = "a container holds a tuple of up to 12 widgets, or an array",
    label = "not such a tuple or array",
    note = "for more than 12, move some into a `Row` or `Column` of their own",
    note = "several children need their own parentheses, `Column::new((a, b))`, and a single one a comma, `(a,)`"
)]
pub trait Children {
    #[doc(hidden)]
    type Slots: AsRef<[Slot]> + AsMut<[Slot]>;
    #[doc(hidden)]
    const UNPLACED: Self::Slots;
}

/// [`Children`] that are all widgets for the state `S`.
#[diagnostic::on_unimplemented(
    message = "not every child of this container is a widget for the state `{S}`"
)]
pub trait Widgets<S>: Calls<S> {}

/// The ways in which a container calls its children. Only `part` is in the vtable, for the layout.
/// From the other passes, the widgets that have no use for them vanish.
pub trait Calls<S> {
    fn part(&mut self, index: usize) -> Option<&mut dyn Part<S>>;

    fn are_passive() -> bool
    where
        Self: Sized;

    fn kinds() -> Kinds
    where
        Self: Sized;

    /// Paints the children for which `enter` has readied the canvas.
    fn paint_each(&self, canvas: &mut Canvas<'_>, enter: impl Fn(usize, &mut Canvas<'_>) -> bool)
    where
        Self: Sized;

    fn sync_each(&mut self, slots: &mut [Slot], state: &S, cx: &mut Context)
    where
        Self: Sized;

    fn sync_each_hidden(&mut self, shown: Option<usize>, state: &S, cx: &Context)
    where
        Self: Sized;

    fn release_each(&mut self, key: Key, state: &mut S)
    where
        Self: Sized;

    fn start_each_afresh(&mut self)
    where
        Self: Sized;

    /// Makes an offer to one child, whose slot the caller has entered.
    fn offer(&mut self, index: usize, offer: impl Offer<S>, cx: &mut Context) -> bool
    where
        Self: Sized;
}

/// What their types tell of a tuple's children, with a bit for each. An array's are all alike.
pub struct Kinds {
    pub passive: u16,
    pub dividers: u16,
}

/// A key, the focus or the state, for one child.
pub trait Offer<S> {
    fn make(self, child: &mut impl Widget<S>, cx: &mut Context) -> bool;
}

impl<S> Offer<S> for (Key, &mut S) {
    fn make(self, child: &mut impl Widget<S>, cx: &mut Context) -> bool {
        child.input(self.0, self.1, cx)
    }
}

impl<S> Offer<S> for Focus {
    fn make(self, child: &mut impl Widget<S>, cx: &mut Context) -> bool {
        child.focus(self, cx)
    }
}

impl<S> Offer<S> for &S {
    fn make(self, child: &mut impl Widget<S>, cx: &mut Context) -> bool {
        child.sync(self, cx);
        true
    }
}

impl<W, const N: usize> Children for [W; N] {
    type Slots = [Slot; N];
    const UNPLACED: Self::Slots = [Slot::EMPTY; N];
}

impl<S, W: Widget<S>, const N: usize> Widgets<S> for [W; N] {}

impl<S, W: Widget<S>, const N: usize> Calls<S> for [W; N] {
    fn part(&mut self, index: usize) -> Option<&mut dyn Part<S>> {
        Some(self.get_mut(index)?)
    }

    fn are_passive() -> bool {
        W::is_passive()
    }

    fn kinds() -> Kinds {
        Kinds { passive: 0, dividers: 0 }
    }

    fn paint_each(&self, canvas: &mut Canvas<'_>, enter: impl Fn(usize, &mut Canvas<'_>) -> bool) {
        for (index, child) in self.iter().enumerate() {
            if enter(index, canvas) {
                child.paint(canvas);
            }
        }
    }

    fn sync_each(&mut self, slots: &mut [Slot], state: &S, cx: &mut Context) {
        for (child, slot) in self.iter_mut().zip(slots) {
            slot.sync(child, state, cx);
        }
    }

    fn sync_each_hidden(&mut self, shown: Option<usize>, state: &S, cx: &Context) {
        for (index, child) in self.iter_mut().enumerate() {
            if shown != Some(index) {
                child.sync_hidden(state, cx);
            }
        }
    }

    fn release_each(&mut self, key: Key, state: &mut S) {
        self.iter_mut().for_each(|child| child.key_released(key, state));
    }

    fn start_each_afresh(&mut self) {
        self.iter_mut().for_each(W::start_afresh);
    }

    fn offer(&mut self, index: usize, offer: impl Offer<S>, cx: &mut Context) -> bool {
        self.get_mut(index).is_some_and(|child| offer.make(child, cx))
    }
}

macro_rules! tuple {
    ($count:literal: $($index:tt $child:ident)*) => {
        impl<$($child),*> Children for ($($child,)*) {
            type Slots = [Slot; $count];
            const UNPLACED: Self::Slots = [Slot::EMPTY; $count];
        }

        impl<S, $($child: Widget<S>),*> Widgets<S> for ($($child,)*) {}

        impl<S, $($child: Widget<S>),*> Calls<S> for ($($child,)*) {
            fn part(&mut self, index: usize) -> Option<&mut dyn Part<S>> {
                match index {
                    $($index => Some(&mut self.$index),)*
                    _ => None,
                }
            }

            fn are_passive() -> bool {
                true $(&& $child::is_passive())*
            }

            fn kinds() -> Kinds {
                Kinds {
                    passive: 0 $(| u16::from($child::is_passive()) << $index)*,
                    dividers: 0 $(| u16::from($child::is_divider()) << $index)*,
                }
            }

            fn paint_each(&self, _canvas: &mut Canvas<'_>, _enter: impl Fn(usize, &mut Canvas<'_>) -> bool) {
                $(if _enter($index, _canvas) {
                    self.$index.paint(_canvas);
                })*
            }

            fn sync_each(&mut self, _slots: &mut [Slot], _state: &S, _cx: &mut Context) {
                $(if let Some(slot) = _slots.get_mut($index) {
                    slot.sync(&mut self.$index, _state, _cx);
                })*
            }

            fn sync_each_hidden(&mut self, _shown: Option<usize>, _state: &S, _cx: &Context) {
                $(if _shown != Some($index) {
                    self.$index.sync_hidden(_state, _cx);
                })*
            }

            fn release_each(&mut self, _key: Key, _state: &mut S) {
                $(self.$index.key_released(_key, _state);)*
            }

            fn start_each_afresh(&mut self) {
                $(self.$index.start_afresh();)*
            }

            fn offer(&mut self, index: usize, _offer: impl Offer<S>, _cx: &mut Context) -> bool {
                match index {
                    $($index => _offer.make(&mut self.$index, _cx),)*
                    _ => false,
                }
            }
        }
    };
}

tuple!(0:);
tuple!(1: 0 A);
tuple!(2: 0 A 1 B);
tuple!(3: 0 A 1 B 2 C);
tuple!(4: 0 A 1 B 2 C 3 D);
tuple!(5: 0 A 1 B 2 C 3 D 4 E);
tuple!(6: 0 A 1 B 2 C 3 D 4 E 5 F);
tuple!(7: 0 A 1 B 2 C 3 D 4 E 5 F 6 G);
tuple!(8: 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H);
tuple!(9: 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I);
tuple!(10: 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J);
tuple!(11: 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K);
tuple!(12: 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K 11 L);
