//! Wrappers that change a widget's size, look or behaviour. [`Modifiers`] makes them; their types
//! are here for those who have to name a tree's type.

mod behaviour;
mod covered;
mod drift;
#[cfg(feature = "encoders")]
mod encoder;
mod keys;
mod look;
pub(crate) mod modified;
mod placement;
mod wrapped;

pub use behaviour::{Afresh, Blink, Enabled, Visible};
pub use covered::Covered;
pub use drift::Drift;
#[cfg(feature = "encoders")]
pub use encoder::OnEncoder;
pub use keys::{Modal, OnKey, WhileHeld};
pub use look::{Border, Inverted, InvertedIf};
pub use modified::Modified;
pub use placement::{Grow, Length, Padding, Placed};
pub use wrapped::{WidgetWrapper, WrappedWidget};

use monopage_core::{Align, Field, Key, Widget};

use modified::Modifier;

/// Methods that wrap a widget. They apply from the inside out: `.padding(2).border()` draws the
/// border around the padding. Every widget has them.
///
#[doc = example!("modifiers")]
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

    /// Has it start as new each time it is entered: on its first control or row, and not scrolled.
    /// Put it on a child of [`Screens`](crate::Screens), or before [`visible_if`](Self::visible_if).
    ///
    /// ```
    /// # use monopage_widgets::*;
    /// struct Kiln { screen: usize }
    /// let question = Column::new((
    ///     Button::new("Cancel", |kiln: &mut Kiln| kiln.screen = 0),
    ///     Button::new("Fire", |kiln: &mut Kiln| kiln.screen = 2),
    /// ));
    /// let screens = (Label::new("Ready"), question.afresh(), Label::new("Firing"));
    /// let root = Screens::new(|kiln: &Kiln| kiln.screen, screens);
    /// ```
    fn afresh(self) -> Modified<S, Self, Afresh> {
        Modified::new(self, Afresh)
    }

    /// Shows `screen` in its place while `condition` holds, and then comes back to where the user
    /// was, even deep in a menu or behind a PIN. It suits a wizard or a calibration that an
    /// [`Action`](crate::menu::Action) begins.
    ///
    /// Like a dialog, the screen has the focus wherever it is in the tree. The keys that it has no
    /// use for go to an [`on_key`](Self::on_key) around it, and then to the application.
    ///
    /// ```
    /// # use monopage_core::Key;
    /// # use monopage_widgets::{menu::*, *};
    /// struct Scale { is_taring: bool }
    /// static MAIN: Items<Scale> = &[&Action::new("Tare", |s: &mut Scale| s.is_taring = true)];
    ///
    /// let tare = Label::new("Empty the pan").on_key(Key::Back, |s: &mut Scale| s.is_taring = false);
    /// let root = Menu::new(MAIN).covered_if(|s: &Scale| s.is_taring, tare);
    /// ```
    fn covered_if<C: Widget<S>>(self, condition: fn(&S) -> bool, screen: C) -> Covered<S, Self, C> {
        Covered::new(self, condition, screen)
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

    /// Has the encoder with this `number` step `item`, whatever has the focus. Each step is stored
    /// and committed at once. It needs the `encoders` feature.
    ///
    /// The item is a [`Number`](crate::menu::Number), a choice, a picker or a toggle, with its
    /// limits and conditions. While that same item is being edited inside this widget, the steps go
    /// to that edit. A dialog, a pop-up menu or a modal layer further in keeps them off, unless it has
    /// a binding of its own. Encoder 1 belongs to the focus, so a binding gets only those of its
    /// steps that the widget has no use for.
    ///
    /// ```
    /// # use monopage_core::{Key, Ui, field};
    /// # use monopage_widgets::{menu::*, *};
    /// struct Synth { tempo: u16 }
    /// static TEMPO: &dyn Item<Synth> = &Number::new("Tempo", field!(Synth.tempo), 40..=240);
    ///
    /// let mut ui = Ui::new(Readout::new(|synth: &Synth| synth.tempo).on_encoder(2, TEMPO));
    /// let mut synth = Synth { tempo: 120 };
    /// ui.input(Key::Clockwise(2), &mut synth);
    /// assert_eq!(synth.tempo, 121);
    /// ```
    #[cfg(feature = "encoders")]
    fn on_encoder(
        self,
        number: u8,
        item: &'static dyn crate::menu::Item<S>,
    ) -> Modified<S, Self, OnEncoder<S>> {
        Modified::new(self, OnEncoder::new(number, item))
    }
}

impl<S, W: Widget<S>> Modifiers<S> for W {}
