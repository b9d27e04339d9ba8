use core::marker::PhantomData;

use monopage_core::__private::Part;
use monopage_core::{Canvas, Context, Focus, Key, Measure, Rect, Size, Slot, Theme, Widget};

/// The widget `W` inside the modifier `M`.
///
#[doc = example!("modifiers")]
#[must_use]
#[repr(C)] // The small fields first, where short load instructions reach them.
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

impl<S, W, M: Modifier<S>> Modified<S, W, M> {
    fn enter<T>(slot: &mut Slot, cx: &mut Context, call: impl FnOnce(&mut Context) -> T) -> T {
        if M::USES_SLOT { slot.enter(cx, call) } else { call(cx) }
    }
}

impl<S, W: Widget<S>, M: Modifier<S>> Widget<S> for Modified<S, W, M> {
    fn is_passive() -> bool {
        W::is_passive() && !M::TAKES_KEYS
    }

    fn is_divider() -> bool {
        W::is_divider()
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        #[cfg(feature = "manual")]
        self.modifier.add_to_manual(state, cx.theme());
        self.modifier.sync(&mut self.slot, &mut self.child, state, cx);
        if self.modifier.is_shown() {
            Self::enter(&mut self.slot, cx, |cx| self.child.sync(state, cx));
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
        if !M::USES_SLOT {
            self.child.layout(cx);
        } else if self.modifier.is_shown() {
            let area = self.modifier.area(&mut self.child, cx);
            self.slot.place_part(&mut self.child, &area, cx);
        }
        self.modifier.laid_out(cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.modifier.paint(canvas, |canvas| match M::USES_SLOT {
            true => self.slot.paint(&self.child, canvas),
            false => self.child.paint(canvas),
        });
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let Self { slot, modifier, child, .. } = self;
        // Not `Slot::input`, since the next modifier is to know if a modal one swallowed the key.
        let ask = |state: &mut S, cx: &mut Context| {
            Self::enter(slot, cx, |cx| child.input(key, state, cx))
        };
        modifier.is_enabled() && modifier.input(key, state, cx, ask)
    }

    fn key_released(&mut self, key: Key, state: &mut S) {
        self.modifier.key_released(key, state);
        self.child.key_released(key, state);
    }

    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        #[cfg(feature = "manual")]
        self.modifier.add_to_manual(state, cx.theme());
        self.child.sync_hidden(state, cx);
    }

    fn start_afresh(&mut self) {
        self.child.start_afresh();
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        if !self.modifier.is_enabled() {
            return false;
        }
        let is_held = self.modifier.focus(change, cx);
        if !M::USES_SLOT {
            return self.child.focus(change, cx) | is_held;
        }
        let child_holds = self.slot.focus(&mut self.child, change, cx);
        if M::STARTS_AFRESH && change == Focus::Hide {
            self.child.start_afresh();
            self.slot.vacate(cx);
        }
        if child_holds {
            report_cut(&self.slot, cx);
        }
        child_holds | is_held
    }
}

/// Tells a column, which sees only the outside, when a frame or a padding leaves the focused child
/// less than a line.
#[inline(never)]
fn report_cut(slot: &Slot, cx: &mut Context) {
    let height = slot.size().height as i32;
    // The outer rows of a line are only spacing.
    if height < cx.height().min(cx.theme().font().height() - 1) {
        cx.routing().in_view[1] = Some(false);
    }
}

/// The part of a widget's behaviour that one modifier changes.
#[diagnostic::on_unimplemented(
    message = "the closure of this modifier does not take the state `{S}`"
)]
pub trait Modifier<S> {
    /// Without a slot, the child has the modifier's own bounds and is called directly.
    #[doc(hidden)]
    const USES_SLOT: bool = true;
    #[doc(hidden)]
    const TAKES_KEYS: bool = false;
    /// The child forgets where the user was whenever it is hidden.
    #[doc(hidden)]
    const STARTS_AFRESH: bool = false;

    #[doc(hidden)]
    fn sync(
        &mut self,
        _slot: &mut Slot,
        _child: &mut impl Widget<S>,
        _state: &S,
        _cx: &mut Context,
    ) {
    }

    #[doc(hidden)]
    #[cfg(feature = "manual")]
    fn add_to_manual(&self, _state: &S, _theme: &'static Theme) {}

    #[doc(hidden)]
    fn is_shown(&self) -> bool {
        true
    }

    /// Whether the child may have keys and the focus.
    #[doc(hidden)]
    fn is_enabled(&self) -> bool {
        self.is_shown()
    }

    #[doc(hidden)]
    fn measure(&self, child: &mut dyn Part<S>, theme: &Theme, room: Size) -> Measure {
        child.wanted(theme, room)
    }

    /// Where the child goes.
    #[doc(hidden)]
    fn area(&self, _child: &mut dyn Part<S>, cx: &Context) -> Rect {
        cx.bounds()
    }

    /// Follows the child's layout.
    #[doc(hidden)]
    fn laid_out(&self, _cx: &mut Context) {}

    #[doc(hidden)]
    fn paint(&self, canvas: &mut Canvas<'_>, child: impl FnOnce(&mut Canvas<'_>)) {
        child(canvas);
    }

    /// Handles a key, with `ask_child` to offer it to the child.
    #[doc(hidden)]
    fn input(
        &mut self,
        _key: Key,
        state: &mut S,
        cx: &mut Context,
        ask_child: impl FnOnce(&mut S, &mut Context) -> bool,
    ) -> bool {
        ask_child(state, cx)
    }

    #[doc(hidden)]
    fn key_released(&mut self, _key: Key, _state: &mut S) {}

    /// Whether it holds the focus even if the child does not.
    #[doc(hidden)]
    fn focus(&mut self, _change: Focus, _cx: &mut Context) -> bool {
        false
    }
}
