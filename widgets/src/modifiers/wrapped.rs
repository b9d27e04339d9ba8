use core::marker::PhantomData;

use monopage_core::{Canvas, Context, Focus, Key, Measure, Size, Theme, Widget};

/// Changes one thing about a widget: implement that method, and give it to
/// [`wrapped_in`](super::Modifiers::wrapped_in).
///
/// Each method stands in for the one of its name in [`Widget`], and is given the `widget` to call.
/// The two have the same bounds; to move a widget, write a container with a
/// [`Slot`](monopage_core::Slot). A wrapper that paints something from the state remembers that in
/// [`sync`](Self::sync), as any widget does.
///
#[doc = example!("wrapped_widget")]
pub trait WidgetWrapper<S> {
    /// See [`Widget::sync`].
    fn sync(&mut self, widget: &mut impl Widget<S>, state: &S, cx: &mut Context) {
        widget.sync(state, cx);
    }

    /// See [`Widget::measure`].
    fn measure(&mut self, widget: &mut impl Widget<S>, theme: &Theme, room: Size) -> Measure {
        widget.measure(theme, room)
    }

    /// See [`Widget::layout`].
    fn layout(&mut self, widget: &mut impl Widget<S>, cx: &mut Context) {
        widget.layout(cx);
    }

    /// See [`Widget::paint`].
    fn paint(&self, widget: &impl Widget<S>, canvas: &mut Canvas<'_>) {
        widget.paint(canvas);
    }

    /// See [`Widget::input`].
    fn input(
        &mut self,
        widget: &mut impl Widget<S>,
        key: Key,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        widget.input(key, state, cx)
    }

    /// See [`Widget::key_released`].
    fn key_released(&mut self, widget: &mut impl Widget<S>, key: Key, state: &mut S) {
        widget.key_released(key, state);
    }

    /// See [`Widget::sync_hidden`].
    fn sync_hidden(&mut self, widget: &mut impl Widget<S>, state: &S, cx: &Context) {
        widget.sync_hidden(state, cx);
    }

    /// See [`Widget::start_afresh`].
    fn start_afresh(&mut self, widget: &mut impl Widget<S>) {
        widget.start_afresh();
    }

    /// See [`Widget::focus`].
    fn focus(&mut self, widget: &mut impl Widget<S>, change: Focus, cx: &mut Context) -> bool {
        widget.focus(change, cx)
    }
}

/// The widget `W` inside the [`WidgetWrapper`] `X`.
///
#[doc = example!("wrapped_widget")]
#[must_use]
pub struct WrappedWidget<S, W, X> {
    child: W,
    wrapper: X,
    state: PhantomData<fn(&S)>,
}

impl<S, W, X> WrappedWidget<S, W, X> {
    pub(super) const fn new(child: W, wrapper: X) -> Self {
        Self { child, wrapper, state: PhantomData }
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

impl<S, W: Widget<S>, X: WidgetWrapper<S>> Widget<S> for WrappedWidget<S, W, X> {
    fn is_divider() -> bool {
        W::is_divider()
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        self.wrapper.sync(&mut self.child, state, cx);
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        self.wrapper.measure(&mut self.child, theme, room)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.wrapper.layout(&mut self.child, cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.wrapper.paint(&self.child, canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        self.wrapper.input(&mut self.child, key, state, cx)
    }

    fn key_released(&mut self, key: Key, state: &mut S) {
        self.wrapper.key_released(&mut self.child, key, state);
    }

    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        self.wrapper.sync_hidden(&mut self.child, state, cx);
    }

    fn start_afresh(&mut self) {
        self.wrapper.start_afresh(&mut self.child);
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        self.wrapper.focus(&mut self.child, change, cx)
    }
}
