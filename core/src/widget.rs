use crate::{Canvas, Context, Key, Size, Theme};

/// A part of the screen, bound to the application state `S`.
///
/// # For users
///
/// Put widgets in containers and hand the tree to [`Ui::new`](crate::Ui::new).
///
/// # For implementers
///
/// A widget remembers what it shows. [`sync`](Self::sync) compares that with the state and reports
/// the difference; [`paint`](Self::paint) draws from the memory alone. Coordinates start at the
/// widget's own top left corner. A container keeps a [`Slot`](crate::Slot) for each child and
/// passes every call through it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a widget for the state `{S}`",
    label = "not a `Widget<{S}>`",
    note = "every closure, `field!` and menu table in one tree must name the same state type, as in `|s: &{S}| ...`",
    note = "put several widgets in a `Row`, `Column` or `Stack`, and text in a `Label`",
    note = "a menu item goes in a `Menu`'s table, or stands alone as `InPlace::new(const {{ &ITEM }})`"
)]
pub trait Widget<S> {
    /// Catches up with the state and the time, and tells `cx` what to repaint or that the size
    /// changed. It runs on every update while the widget is shown, and again after a layout, so a
    /// second call with the same state and time must change nothing.
    fn sync(&mut self, _state: &S, _cx: &mut Context) {}

    /// The size the widget would like, given at most `room`.
    fn measure(&mut self, theme: &Theme, room: Size) -> Measure;

    /// The widget got new bounds or a new theme, or asked for a layout. A container places its
    /// children here; other widgets forget what they derived from the old size or theme.
    fn layout(&mut self, _cx: &mut Context) {}

    /// Draws the widget. The canvas clips to the part being repainted, so one frame may call this
    /// several times.
    fn paint(&self, canvas: &mut Canvas<'_>);

    /// Acts on a key, and returns whether it did. The focused widget is asked first, and the others
    /// only about keys that it left. A sync follows before the next paint.
    fn input(&mut self, _key: Key, _state: &mut S, _cx: &mut Context) -> bool {
        false
    }

    /// A key came up. Every widget hears of it, even one that is hidden or never saw the key go
    /// down, so a container passes it to all of its children.
    fn key_released(&mut self, _key: Key, _state: &mut S) {}

    /// Runs in place of [`sync`](Self::sync) while the widget is hidden, for one that has to know
    /// how long ago something happened. A container passes it to all of its children.
    fn sync_hidden(&mut self, _state: &S, _cx: &Context) {}

    /// Offers or takes away the focus. Returns whether the widget holds it now.
    fn focus(&mut self, _change: Focus, _cx: &mut Context) -> bool {
        false
    }

    /// Forgets where the user was: the focus, the selection and the scrolling. `afresh` calls it
    /// after [`Focus::Hide`], and a layout and a repaint follow. A container passes it to all of its
    /// children.
    fn start_afresh(&mut self) {}

    /// Whether no widget of this type ever takes a key or the focus. A container of such widgets
    /// then links no code for either.
    #[doc(hidden)]
    fn is_passive() -> bool
    where
        Self: Sized,
    {
        false
    }

    /// The idle time, if this is the root that [`Ui::idle_after_from`](crate::Ui::idle_after_from) made.
    #[doc(hidden)]
    fn idle_time_for_ui(&self, _state: &S) -> Option<u32>
    where
        Self: Sized,
    {
        None
    }

    /// Whether it only keeps others apart, so that no container scrolls for its sake.
    #[doc(hidden)]
    fn is_divider() -> bool
    where
        Self: Sized,
    {
        false
    }
}

macro_rules! forward {
    ($reference:ty) => {
        impl<S> Widget<S> for $reference {
            fn sync(&mut self, state: &S, cx: &mut Context) {
                (**self).sync(state, cx);
            }

            fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
                (**self).measure(theme, room)
            }

            fn layout(&mut self, cx: &mut Context) {
                (**self).layout(cx);
            }

            fn paint(&self, canvas: &mut Canvas<'_>) {
                (**self).paint(canvas);
            }

            fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
                (**self).input(key, state, cx)
            }

            fn key_released(&mut self, key: Key, state: &mut S) {
                (**self).key_released(key, state);
            }

            fn sync_hidden(&mut self, state: &S, cx: &Context) {
                (**self).sync_hidden(state, cx);
            }

            fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
                (**self).focus(change, cx)
            }

            fn start_afresh(&mut self) {
                (**self).start_afresh();
            }
        }
    };
}

// Not every `&mut W`, or a modifier such as `width` would hide a widget's own method of that name.
forward!(&mut (dyn Widget<S> + '_));
forward!(&mut (dyn Widget<S> + Send + '_));

/// The size a widget asks for, and its share of any room left over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
#[non_exhaustive]
#[repr(align(4))] // Copied as two words, and not by `memcpy`.
pub struct Measure {
    /// The width it needs.
    pub width: u16,
    /// The height it needs.
    pub height: u16,
    /// Its weight when spare width is shared out; 0 takes none.
    pub grow_x: u8,
    /// Its weight when spare height is shared out; 0 takes none.
    pub grow_y: u8,
}

impl Measure {
    /// A fixed size. Negative lengths count as 0.
    pub fn new(width: i32, height: i32) -> Self {
        let length = |pixels: i32| pixels.clamp(0, u16::MAX.into()) as u16;
        Self { width: length(width), height: length(height), grow_x: 0, grow_y: 0 }
    }

    /// Also takes spare width and height, with these weights.
    pub const fn grow(mut self, x: u8, y: u8) -> Self {
        (self.grow_x, self.grow_y) = (x, y);
        self
    }
}

/// A change of focus; see [`Widget::focus`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Focus {
    /// Offered from above or the left: a container gives it to its first child.
    First,
    /// Offered from below or the right: a container gives it to its last child.
    Last,
    /// Offered after a layout: it stays where it was, if it can.
    Keep,
    /// It moved to another widget, such as a dialog. An edit under way goes on when it comes back.
    Leave,
    /// The widget is no longer shown, or is disabled. An edit under way ends.
    Hide,
}

impl Focus {
    /// Whether the focus is being offered, and not taken away.
    pub const fn is_offer(self) -> bool {
        matches!(self, Self::First | Self::Last | Self::Keep)
    }
}

/// The methods of a widget that containers call through `dyn`. All of a `dyn` trait's methods are
/// linked, so the others would bring keys and focus into a program that has no use for them.
pub trait Part<S> {
    /// See [`Widget::measure`].
    fn wanted(&mut self, theme: &Theme, room: Size) -> Measure;

    /// See [`Widget::layout`].
    fn lay_out(&mut self, cx: &mut Context);
}

impl<S, W: Widget<S>> Part<S> for W {
    fn wanted(&mut self, theme: &Theme, room: Size) -> Measure {
        self.measure(theme, room)
    }

    fn lay_out(&mut self, cx: &mut Context) {
        self.layout(cx);
    }
}
