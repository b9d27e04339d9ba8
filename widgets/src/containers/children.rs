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
pub trait Widgets<S> {
    #[doc(hidden)]
    fn child(&self, index: usize) -> Option<&dyn Widget<S>>;

    #[doc(hidden)]
    fn child_mut(&mut self, index: usize) -> Option<&mut dyn Widget<S>>;

    /// Syncs, keys and focus are not `dyn`, so that widgets with no use for them vanish from them.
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
        Self: Sized;
}

/// A key or the focus, which a child may take.
pub trait Offer<S> {
    fn make(self, child: &mut impl Widget<S>, slot: &mut Slot, cx: &mut Context) -> bool;
}

impl<S> Offer<S> for (Key, &mut S) {
    #[inline(always)]
    fn make(self, child: &mut impl Widget<S>, slot: &mut Slot, cx: &mut Context) -> bool {
        slot.input(child, self.0, self.1, cx)
    }
}

impl<S> Offer<S> for Focus {
    #[inline(always)]
    fn make(self, child: &mut impl Widget<S>, slot: &mut Slot, cx: &mut Context) -> bool {
        slot.focus(child, self, cx)
    }
}

impl<W, const N: usize> Children for [W; N] {
    type Slots = [Slot; N];
    const UNPLACED: Self::Slots = [Slot::EMPTY; N];
}

impl<S, W: Widget<S>, const N: usize> Widgets<S> for [W; N] {
    fn child(&self, index: usize) -> Option<&dyn Widget<S>> {
        Some(self.get(index)?)
    }

    fn child_mut(&mut self, index: usize) -> Option<&mut dyn Widget<S>> {
        Some(self.get_mut(index)?)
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

    fn offer(
        &mut self,
        index: usize,
        slots: &mut [Slot],
        offer: impl Offer<S>,
        cx: &mut Context,
    ) -> bool {
        let child = self.get_mut(index).zip(slots.get_mut(index));
        child.is_some_and(|(child, slot)| offer.make(child, slot, cx))
    }
}

macro_rules! tuple {
    ($count:literal: $($index:tt $child:ident)*) => {
        impl<$($child),*> Children for ($($child,)*) {
            type Slots = [Slot; $count];
            const UNPLACED: Self::Slots = [Slot::EMPTY; $count];
        }

        impl<S, $($child: Widget<S>),*> Widgets<S> for ($($child,)*) {
            #[inline(never)]
            fn child(&self, index: usize) -> Option<&dyn Widget<S>> {
                match index {
                    $($index => Some(&self.$index),)*
                    _ => None,
                }
            }

            fn child_mut(&mut self, index: usize) -> Option<&mut dyn Widget<S>> {
                match index {
                    $($index => Some(&mut self.$index),)*
                    _ => None,
                }
            }

            #[inline]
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

            fn offer(&mut self, index: usize, slots: &mut [Slot], _offer: impl Offer<S>, _cx: &mut Context) -> bool {
                match (index, slots.get_mut(index)) {
                    $(($index, Some(slot)) => _offer.make(&mut self.$index, slot, _cx),)*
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
    pub fn get(&mut self, index: usize) -> Option<(&mut Slot, &mut dyn Widget<S>)> {
        Some((self.slots.get_mut(index)?, self.children.child_mut(index)?))
    }
}

pub(super) fn paint<S>(children: &dyn Widgets<S>, slots: &[Slot], canvas: &mut Canvas<'_>) {
    let mut index = next_damaged(slots, 0, canvas);
    while let Some(slot) = slots.get(index)
        && let Some(child) = children.child(index)
    {
        slot.paint(child, canvas);
        index = next_damaged(slots, index + 1, canvas);
    }
}

/// The first slot from `index` on that touches what is being repainted, or their count.
#[inline(never)]
fn next_damaged(slots: &[Slot], mut index: usize, canvas: &Canvas<'_>) -> usize {
    while slots.get(index).is_some_and(|slot| !slot.is_damaged(canvas)) {
        index += 1;
    }
    index
}
