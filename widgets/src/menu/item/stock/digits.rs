use heapless::String;
use monopage_core::{Context, Key, TextWriter};

use super::number::{Rules, Tuning, shows_entry, typed};
use super::{Number, Numeric, decorations};
use crate::menu::{Edit, Item, Kind, Reaction, ValueWriter};

/// A [`Number`] that is edited digit by digit; see [`Number::by_digit`].
///
/// Up and Down, or the encoder, change the marked digit, with carry and within the range. Left,
/// Right and Select move the mark, as [`Edit::move_cursor`] describes. Digit keys type a new value,
/// and the point puts itself in once the digits before it are all there.
///
#[doc = example!("digits")]
#[must_use]
pub struct Digits<S, T, X = ()> {
    pub(in crate::menu) number: Number<S, T, X>,
    /// The place of the digit that an edit starts on. Past the first, it is the first.
    pub(super) start: u8,
}

impl<S, T: Numeric, X: Tuning<S, T>> Digits<S, T, X> {
    /// Starts an edit on the digit that is `place` digits before the last, and not on the first.
    pub const fn start_at(mut self, place: u8) -> Self {
        self.start = place;
        self
    }

    decorations!();
    super::saving!();

    /// How many digits the range needs.
    fn places(&self, rules: &Rules, state: &S) -> u8 {
        let most = if T::HAS_64_BITS || X::IS_WIDE { 19 } else { 10 };
        let largest = self.number.largest(state);
        let is_enough = |&places: &u8| places > rules.decimals && largest < power_of_ten(places);
        (1..most).find(is_enough).unwrap_or(most)
    }
}

fn power_of_ten(exponent: u8) -> u64 {
    (0..exponent).fold(1, |power, _| power.wrapping_mul(10))
}

impl<S, T: Numeric, X: Tuning<S, T>> Item<S> for Digits<S, T, X> {
    fn label(&self) -> &'static str {
        self.number.label()
    }

    fn revision(&self, state: &S) -> Option<u32> {
        self.number.revision(state)
    }

    fn write_value(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        let Some(edit) = out.edit().filter(|edit| !shows_entry(edit)) else {
            self.number.write_value(state, index, out);
            tell!(|about| about.facts.retain(|(name, _)| *name != "Step"));
            #[cfg(feature = "encoders")]
            (out.is_by_digit = true);
            return out.set_kind(Kind::Parts);
        };
        let (mut text, rules) = (String::<24, u8>::new(), self.number.rules(state));
        let (value, places) =
            (self.number.as_any().current(state, Some(edit)), self.places(&rules, state));
        let whole_digits = places.saturating_sub(rules.decimals).max(1);
        (rules.digits)(&mut TextWriter::new(&mut text), value, rules.decimals, whole_digits);
        let mut place = text.bytes().filter(u8::is_ascii_digit).count();
        for character in text.bytes().map(char::from) {
            if character.is_ascii_digit() && place + usize::from(edit.cursor()) == places.into() {
                out.mark(|out| out.push(character));
            } else {
                out.push(character);
            }
            place -= usize::from(character.is_ascii_digit());
        }
        rules.write_unit("", out);
        rules.write(value, true, out);
    }

    fn select(&self, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        edit.set_cursor(
            (self.places(&self.number.rules(state), state) - 1).saturating_sub(self.start),
        );
        self.number.select(state, edit, cx)
    }

    fn edit(&self, key: Key, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        #[cfg(feature = "encoders")]
        if edit.adjustment.is_lone_step() {
            // No digit is marked for a bound encoder.
            return self.number.edit(key, state, edit, cx);
        }
        let mut rules = self.number.rules(state);
        let places = self.places(&rules, state);
        edit.refusal = None;
        if typed(edit).is_empty() && edit.move_cursor(key, places).is_none() {
            return Reaction::Edit;
        }
        let digits = typed(edit).bytes().filter(u8::is_ascii_digit).count();
        let is_whole = rules.decimals > 0 && digits + usize::from(rules.decimals) == places.into();
        if is_whole && matches!(key.character(), Some('0'..='9')) && !typed(edit).contains('.') {
            let _ = edit.text_mut().push('.');
        }
        rules.step = power_of_ten((places - 1).saturating_sub(edit.cursor())) as i64;
        (rules.advance, rules.stride) = (i64::saturating_add, Rules::even_stride);
        rules.take_key(key, self.number.as_any().target(), state, edit, cx)
    }
}
