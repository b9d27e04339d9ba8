mod format;

use heapless::String;
use monopage_core::{Align, Canvas, Context, Measure, Size, Theme, Typeface, WideInteger, Widget};

use super::OVERLOAD;
use super::line::Style;
use format::{CAPACITY, Format};

/// A fixed-point number and its unit, formatted without `core::fmt`.
///
/// A number that does not fit its bounds shows as `OL`, never cut off.
///
#[doc = example!("readout")]
#[must_use]
pub struct Readout<S, T = i32, U = ()> {
    value: fn(&S) -> T,
    shown: Option<T>,
    figure: Figure,
    unit: U,
}

/// Where a readout's unit comes from, if not from its format.
pub trait Unit<S> {
    #[doc(hidden)]
    fn read(&self, _state: &S) -> Option<&'static str> {
        None
    }
}

impl<S> Unit<S> for () {}

impl<S> Unit<S> for fn(&S) -> &'static str {
    fn read(&self, state: &S) -> Option<&'static str> {
        Some(self(state))
    }
}

/// The part of a readout that does not depend on its types.
#[repr(C)] // The small fields first, where short load instructions reach them.
struct Figure {
    /// The text does not fit the readout's bounds.
    overloaded: bool,
    format: Format,
    style: Style,
    text: Text,
}

#[repr(align(4))] // Copied in words, and not by `memcpy`.
struct Text(String<CAPACITY, u8>);

impl Text {
    const fn new() -> Self {
        Self(String::new())
    }

    fn or_overload(&self, overloaded: bool) -> &str {
        if overloaded { OVERLOAD } else { &self.0 }
    }
}

impl<S, T: WideInteger> Readout<S, T> {
    /// Shows the integer of up to 64 bits that `value` reads.
    pub const fn new(value: fn(&S) -> T) -> Self {
        let figure = Figure {
            overloaded: false,
            format: Format::plain::<T>(),
            style: Style::PLAIN,
            text: Text::new(),
        };
        Self { value, shown: None, figure, unit: () }
    }

    /// Takes the unit from the state.
    ///
    /// ```
    /// # use monopage_widgets::*;
    /// struct Kiln { degrees: i16, in_fahrenheit: bool }
    /// let heat = Readout::new(|kiln: &Kiln| kiln.degrees)
    ///     .unit_from(|kiln| if kiln.in_fahrenheit { "°F" } else { "°C" });
    /// ```
    pub fn unit_from(self, unit: fn(&S) -> &'static str) -> Readout<S, T, fn(&S) -> &'static str> {
        Readout { value: self.value, shown: self.shown, figure: self.figure, unit }
    }
}

impl<S, T: WideInteger, U> Readout<S, T, U> {
    /// Places the point: with 3, millivolts read as volts.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.figure.format.decimals = decimals;
        self
    }

    /// Adds a space and `unit` after the number.
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.figure.format.unit = unit;
        self
    }

    /// Pads the number, sign and point included, to this many characters, so that its digits stay
    /// in place. A longer one shows as `OL`.
    pub const fn characters(mut self, characters: u8) -> Self {
        self.figure.format.fix_width(characters);
        self
    }

    /// Rounds to `significant` digits (3 or more) and picks an SI prefix, from p to E: 4700 Ω
    /// reads "4.70 kΩ". [`decimals`](Self::decimals), up to 12, still tells what the integer counts.
    pub const fn si(mut self, significant: u8) -> Self {
        self.figure.format.use_prefixes::<T>(significant);
        self
    }

    /// Uses `font` in place of the theme's.
    pub const fn font(mut self, font: &'static dyn Typeface) -> Self {
        self.figure.style.font = Some(font);
        self
    }

    /// Takes the width there is, and aligns the text in it.
    pub const fn align(mut self, align: Align) -> Self {
        self.figure.style.align = Some(align);
        self
    }
}

impl Figure {
    fn show(&mut self, value: i64, cx: &mut Context) {
        let mut text = Text::new();
        self.format.write(value, &mut text.0);
        self.style.report_change(&self.text.0, &text.0, cx);
        self.text = text;
    }

    /// Returns whether the text has to be written again. Every change of its width comes through
    /// here, with the whole widget damaged.
    #[inline(never)] // Shared by readouts of all types.
    fn lay_out(&mut self, cx: &Context) -> bool {
        let font = self.style.font(cx.theme());
        self.overloaded = font.width(&self.text.0) > cx.width();
        self.style.place(self.text.or_overload(self.overloaded), cx);
        self.format.suit(font)
    }
}

impl<S, T: WideInteger, U: Unit<S>> Widget<S> for Readout<S, T, U> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        if let Some(unit) = self.unit.read(state).filter(|&unit| unit != self.figure.format.unit) {
            (self.figure.format.unit, self.shown) = (unit, None);
        }
        let value = (self.value)(state);
        if self.shown != Some(value) {
            self.shown = Some(value);
            self.figure.show(value.to_i64(), cx);
        }
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        self.figure.style.measure(&self.figure.text.0, theme)
    }

    fn layout(&mut self, cx: &mut Context) {
        if self.figure.lay_out(cx) {
            self.shown = None;
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.figure.style.paint(self.figure.text.or_overload(self.figure.overloaded), canvas);
    }
}
