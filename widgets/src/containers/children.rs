use monopage_core::__private::Part;
use monopage_core::{Canvas, Context, Focus, Key, Rect, Slot, Widget};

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
pub trait Widgets<S> {
    #[doc(hidden)]
    fn are_passive() -> bool
    where
        Self: Sized;

    /// Only layout is `dyn`, so that its code exists once. From the other passes, the widgets that
    /// have no use for them vanish.
    #[doc(hidden)]
    fn part(&mut self, index: usize) -> Option<&mut dyn Part<S>>;

    /// Paints the children for which `enter` has readied the canvas.
    #[doc(hidden)]
    fn paint_each(&self, canvas: &mut Canvas<'_>, enter: impl Fn(usize, &mut Canvas<'_>) -> bool)
    where
        Self: Sized;

    #[doc(hidden)]
    fn sync_each(&mut self, slots: &mut [Slot], state: &S, cx: &mut Context)
    where
        Self: Sized;

    #[doc(hidden)]
    fn sync_each_hidden(&mut self, shown: Option<usize>, state: &S, cx: &Context)
    where
        Self: Sized;

    #[doc(hidden)]
    fn release_each(&mut self, key: Key, state: &mut S)
    where
        Self: Sized;

    #[doc(hidden)]
    fn offer(
        &mut self,
        index: usize,
        slots: &mut [Slot],
        offer: impl Offer<S>,
        cx: &mut Context,
    ) -> bool
    where
        Self: Sized,
    {
        slots.get_mut(index).is_some_and(|slot| self.offer_in(index, slot, offer, cx))
    }

    #[doc(hidden)]
    fn offer_in(
        &mut self,
        index: usize,
        slot: &mut Slot,
        offer: impl Offer<S>,
        cx: &mut Context,
    ) -> bool
    where
        Self: Sized;
}

/// A key, the focus or the state, for one child.
pub trait Offer<S> {
    fn make(self, child: &mut impl Widget<S>, slot: &mut Slot, cx: &mut Context) -> bool;
}

impl<S> Offer<S> for (Key, &mut S) {
    fn make(self, child: &mut impl Widget<S>, slot: &mut Slot, cx: &mut Context) -> bool {
        slot.input(child, self.0, self.1, cx)
    }
}

impl<S> Offer<S> for Focus {
    fn make(self, child: &mut impl Widget<S>, slot: &mut Slot, cx: &mut Context) -> bool {
        slot.focus(child, self, cx)
    }
}

impl<S> Offer<S> for &S {
    fn make(self, child: &mut impl Widget<S>, slot: &mut Slot, cx: &mut Context) -> bool {
        slot.sync(child, self, cx);
        true
    }
}

impl<W, const N: usize> Children for [W; N] {
    type Slots = [Slot; N];
    const UNPLACED: Self::Slots = [Slot::EMPTY; N];
}

impl<S, W: Widget<S>, const N: usize> Widgets<S> for [W; N] {
    fn are_passive() -> bool {
        W::is_passive()
    }

    fn part(&mut self, index: usize) -> Option<&mut dyn Part<S>> {
        Some(self.get_mut(index)?)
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

    fn offer_in(
        &mut self,
        index: usize,
        slot: &mut Slot,
        offer: impl Offer<S>,
        cx: &mut Context,
    ) -> bool {
        self.get_mut(index).is_some_and(|child| offer.make(child, slot, cx))
    }
}

macro_rules! tuple {
    ($count:literal: $($index:tt $child:ident)*) => {
        impl<$($child),*> Children for ($($child,)*) {
            type Slots = [Slot; $count];
            const UNPLACED: Self::Slots = [Slot::EMPTY; $count];
        }

        impl<S, $($child: Widget<S>),*> Widgets<S> for ($($child,)*) {
            fn are_passive() -> bool {
                true $(&& $child::is_passive())*
            }

            fn paint_each(&self, _canvas: &mut Canvas<'_>, _enter: impl Fn(usize, &mut Canvas<'_>) -> bool) {
                $(if _enter($index, _canvas) {
                    self.$index.paint(_canvas);
                })*
            }

            fn part(&mut self, index: usize) -> Option<&mut dyn Part<S>> {
                match index {
                    $($index => Some(&mut self.$index),)*
                    _ => None,
                }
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

            fn offer_in(&mut self, index: usize, _slot: &mut Slot, _offer: impl Offer<S>, _cx: &mut Context) -> bool {
                match index {
                    $($index => _offer.make(&mut self.$index, _slot, _cx),)*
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

/// A container's children and their slots with the types erased, so that its code exists once.
pub(super) struct Family<'a, S> {
    pub children: &'a mut dyn Widgets<S>,
    pub slots: &'a mut [Slot],
}

impl<S> Family<'_, S> {
    /// Places a child, and returns whether there is one.
    pub fn place(&mut self, index: usize, area: &Rect, cx: &mut Context) -> bool {
        let child = self.slots.get_mut(index).zip(self.children.part(index));
        child.map(|(slot, child)| slot.place_part(child, area, cx)).is_some()
    }
}

pub(super) fn paint<S>(children: &impl Widgets<S>, slots: &[Slot], canvas: &mut Canvas<'_>) {
    let outer = canvas.view();
    children.paint_each(canvas, |index, canvas| {
        slots.get(index).is_some_and(|slot| slot.begin_paint(&outer, canvas))
    });
    canvas.set_view(outer);
}
