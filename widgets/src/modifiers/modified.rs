use core::marker::PhantomData;

use monopage_core::{Canvas, Context, Focus, Key, Measure, Rect, Size, Slot, Theme, Widget};

/// The widget `W` inside the modifier `M`.
#[must_use]
#[repr(C)] // The modifier's code, which all `W` share, finds its data at one offset.
pub struct Modified<S, W, M> {
    slot: Slot,
    modifier: M,
    child: W,
    /// Lets the compiler find the state of a widget that suits any, from where it is used.
    state: PhantomData<fn(&S)>,
}

impl<S, W, M> Modified<S, W, M> {
    pub(super) const fn new(child: W, modifier: M) -> Self {
        Self { slot: Slot::EMPTY, modifier, child, state: PhantomData }
    }

    /// The widget inside.
    pub const fn child(&self) -> &W {
        &self.child
    }

    /// The widget inside, to steer it from code.
    pub const fn child_mut(&mut self) -> &mut W {
        &mut self.child
    }
}

impl<S, W: Widget<S>, M: Modifier<S>> Widget<S> for Modified<S, W, M> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        self.modifier.sync(&mut self.slot, &mut self.child, state, cx);
        if self.modifier.is_shown() {
            self.slot.sync(&mut self.child, state, cx);
        } else {
            self.child.sync_hidden(state, cx);
        }
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        if self.modifier.is_shown() {
            self.modifier.measure(&mut self.child, theme, room)
        } else {
            Measure::default()
        }
    }

    fn layout(&mut self, cx: &mut Context) {
        if self.modifier.is_shown() {
            let area = self.modifier.area(&mut self.child, cx);
            self.slot.place(&mut self.child, area, cx);
        }
        if M::CLAIMS_FOCUS {
            cx.claim_focus();
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.modifier.paint(&self.slot, &self.child, canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let Self { slot, modifier, child, .. } = self;
        // Not `Slot::input`, since the next modifier is to know if a modal one swallowed the key.
        let ask =
            |state: &mut S, cx: &mut Context| slot.enter(cx, |cx| child.input(key, state, cx));
        modifier.is_enabled() && modifier.input(key, state, cx, ask)
    }

    fn key_released(&mut self, key: Key, state: &mut S) {
        self.modifier.key_released(key, state);
        self.child.key_released(key, state);
    }

    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        self.child.sync_hidden(state, cx);
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        self.modifier.is_enabled()
            && self.slot.focus(&mut self.child, change, cx) | self.modifier.focus(change, cx)
    }
}

/// The part of a widget's behaviour that one modifier changes.
#[diagnostic::on_unimplemented(
    message = "the closure of this modifier does not take the state `{S}`"
)]
pub trait Modifier<S> {
    const CLAIMS_FOCUS: bool = false;

    fn sync(
        &mut self,
        _slot: &mut Slot,
        _child: &mut dyn Widget<S>,
        _state: &S,
        _cx: &mut Context,
    ) {
    }

    fn is_shown(&self) -> bool {
        true
    }

    /// Whether the child may have keys and the focus.
    fn is_enabled(&self) -> bool {
        self.is_shown()
    }

    fn measure(&self, child: &mut dyn Widget<S>, theme: &Theme, room: Size) -> Measure {
        child.measure(theme, room)
    }

    /// Where the child goes.
    fn area(&self, _child: &mut dyn Widget<S>, cx: &Context) -> Rect {
        cx.bounds()
    }

    fn paint(&self, slot: &Slot, child: &impl Widget<S>, canvas: &mut Canvas<'_>) {
        slot.paint(child, canvas);
    }

    /// Handles a key, with `ask_child` to offer it to the child.
    #[inline(always)]
    fn input(
        &mut self,
        _key: Key,
        state: &mut S,
        cx: &mut Context,
        ask_child: impl FnOnce(&mut S, &mut Context) -> bool,
    ) -> bool {
        ask_child(state, cx)
    }

    fn key_released(&mut self, _key: Key, _state: &mut S) {}

    /// Whether it holds the focus even if the child does not.
    fn focus(&mut self, _change: Focus, _cx: &mut Context) -> bool {
        false
    }
}
