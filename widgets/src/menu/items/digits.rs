use heapless::String;
use monopage_core::{Context, Key, TextWriter};

use super::number::{Rules, Tuning, typed};
use super::{Number, Numeric, decorations, forward};
use crate::menu::{Edit, Item, Kind, Reaction, ValueWriter};

/// A [`Number`] that is edited digit by digit; see [`Number::by_digit`].
///
/// Up and Down, or the encoder, change the marked digit, with carry and within the range. Left,
/// Right and Select move the mark, as [`Edit::move_cursor`] describes. Digit keys type a new value,
/// and the point puts itself in once the digits before it are all there.
#[must_use]
pub struct Digits<S, T, X = ()>(pub(in crate::menu) Number<S, T, X>);

impl<S, T: Numeric, X: Tuning<S, T>> Digits<S, T, X> {
    decorations!();
    super::saving!();

    /// How many digits the range needs.
    fn places(rules: &Rules) -> u8 {
        let most = if T::HAS_64_BITS || X::IS_WIDE { 19 } else { 10 };
        let largest = rules.min.unsigned_abs().max(rules.max.unsigned_abs());
        let is_enough = |&places: &u8| places > rules.decimals && largest < power_of_ten(places);
        (1..most).find(is_enough).unwrap_or(most)
    }
}

fn power_of_ten(exponent: u8) -> u64 {
    (0..exponent).fold(1, |power, _| power.wrapping_mul(10))
}

impl<S, T: Numeric, X: Tuning<S, T>> Item<S> for Digits<S, T, X> {
    forward!(0: label revision select);

    fn write_value(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        let Some(edit) = out.edit().filter(|edit| typed(edit).is_empty()) else {
            self.0.write_value(state, index, out);
            return out.set_kind(Kind::Parts);
        };
        let (mut text, rules) = (String::<24, u8>::new(), self.0.rules(state));
        let (value, places) = (self.0.current(state, Some(edit)), Self::places(&rules));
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

    fn edit(&self, key: Key, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        let mut rules = self.0.rules(state);
        let places = Self::places(&rules);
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
        rules.take_key(key, self.0.target(), state, edit, cx)
    }
}
