//! Wrappers that change a widget's size, look or behaviour. [`Modifiers`] makes them; their types
//! are here for those who have to name a tree's type.

mod behaviour;
mod drift;
mod keys;
mod look;
mod modified;
mod placement;
mod wrapped;

pub use behaviour::{Blink, Enabled, Visible};
pub use drift::Drift;
pub use keys::{Modal, OnKey, WhileHeld};
pub use look::{Border, Inverted, InvertedIf};
pub use modified::Modified;
pub use placement::{Grow, Length, Padding, Placed};
pub use wrapped::{WidgetWrapper, WrappedWidget};

use monopage_core::{Align, Field, Key, Widget};

use modified::Modifier;

/// Methods that wrap a widget. They apply from the inside out: `.padding(2).border()` draws the
/// border around the padding. Every widget has them.
pub trait Modifiers<S>: Widget<S> + Sized {
    /// Leaves room around it: `2` on every side, `(x, y)`, or `(left, top, right, bottom)`.
    fn padding(self, padding: impl Into<Padding>) -> Modified<S, Self, Padding> {
        Modified::new(self, padding.into())
    }

    /// Fixes its width.
    fn width(self, pixels: u16) -> Modified<S, Self, Length> {
        Modified::new(self, Length { pixels, vertical: false })
    }

    /// Fixes its height.
    fn height(self, pixels: u16) -> Modified<S, Self, Length> {
        Modified::new(self, Length { pixels, vertical: true })
    }

    /// Makes it take spare width, shared with its growing siblings by `weight`; 0 takes none.
    fn grow_x(self, weight: u8) -> Modified<S, Self, Grow> {
        Modified::new(self, Grow { weight, vertical: false })
    }

    /// Makes it take spare height, shared with its growing siblings by `weight`; 0 takes none.
    fn grow_y(self, weight: u8) -> Modified<S, Self, Grow> {
        Modified::new(self, Grow { weight, vertical: true })
    }

    /// Keeps it at its own size in a larger area, such as a [`Stack`](crate::Stack)'s.
    fn placed(self, x: Align, y: Align) -> Modified<S, Self, Placed> {
        Modified::new(self, Placed { x, y })
    }

    /// Moves it by a pixel every `period_ms`, so that an OLED does not burn in. It wanders up to
    /// `reach` pixels to the right and down, and is that much smaller, so nothing is cut off.
    fn drifting(self, reach: (u8, u8), period_ms: u32) -> Modified<S, Self, Drift> {
        Modified::new(self, Drift::new(reach, period_ms))
    }

    /// Frames it with a one-pixel line, and hides what is behind it.
    fn border(self) -> Modified<S, Self, Border> {
        Modified::new(self, Border)
    }

    /// Swaps its lit and dark pixels, and hides what is behind it.
    fn inverted(self) -> Modified<S, Self, Inverted> {
        Modified::new(self, Inverted)
    }

    /// Inverts it while `condition` holds.
    fn inverted_if(self, condition: fn(&S) -> bool) -> Modified<S, Self, InvertedIf<S>> {
        Modified::new(self, InvertedIf { condition, inverted: false })
    }

    /// Shows it only while `condition` holds. Hidden, it takes no room, no keys and no time.
    fn visible_if(self, condition: fn(&S) -> bool) -> Modified<S, Self, Visible<S>> {
        Modified::new(self, Visible { condition, shown: false })
    }

    /// Lets a control have the focus and keys only while `condition` holds. Disabled, it is struck
    /// through, and an edit that was under way in it ends.
    fn enabled_if(self, condition: fn(&S) -> bool) -> Modified<S, Self, Enabled<S>> {
        Modified::new(self, Enabled { condition, enabled: true })
    }

    /// Blinks it once a second while `condition` holds.
    fn blink_if(self, condition: fn(&S) -> bool) -> Modified<S, Self, Blink<S>> {
        Modified::new(self, Blink { condition, dark: false })
    }

    /// Takes the focus and every key, used or not, so that no other widget of the tree gets any.
    /// Put [`visible_if`](Self::visible_if) after it.
    fn modal(self) -> Modified<S, Self, Modal> {
        Modified::new(self, Modal { focused: false })
    }

    /// Runs `action` when `key` is pressed and the widget has no use for it.
    fn on_key(self, key: Key, action: fn(&mut S)) -> Modified<S, Self, OnKey<S>> {
        Modified::new(self, OnKey { key, action, held: false })
    }

    /// Sets `flag` when `key` goes down and clears it when the key comes up, for a boost or
    /// push-to-talk. The widget inside never sees the key, and the flag is cleared even if the
    /// widget has been hidden by then.
    fn while_held(self, key: Key, flag: Field<S, bool>) -> Modified<S, Self, WhileHeld<S>> {
        Modified::new(self, WhileHeld { key, flag, held: false })
    }

    /// Changes one thing about it in a way of your own.
    fn wrapped_in<X: WidgetWrapper<S>>(self, wrapper: X) -> WrappedWidget<S, Self, X> {
        WrappedWidget::new(self, wrapper)
    }
}

impl<S, W: Widget<S>> Modifiers<S> for W {}
