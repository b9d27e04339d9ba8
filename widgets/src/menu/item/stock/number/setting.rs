use monopage_core::TextWriter;

use super::{Basics, Number, Tuning};
use crate::menu::Numeric;
use crate::menu::item::stock::numeric::Fixed;
use crate::settings::{Facts, Origin, Refusal, Setting, count, decimal, float, replace};

/// A number that can be text.
pub trait Textual: Numeric {
    #[doc(hidden)]
    fn write(self, decimals: u8, out: &mut TextWriter<'_>);

    /// Returns the exact form of a number in `range`.
    #[doc(hidden)]
    fn parse(text: &str, decimals: u8, range: [Self; 2], is_stored: bool) -> Result<i64, Refusal>;

    /// The most bytes in the text of a number in `range`.
    #[cfg(feature = "store")]
    #[doc(hidden)]
    fn longest(decimals: u8, [min, max]: [Self; 2]) -> usize {
        let length = |end: Self| crate::settings::bytes::measure(&|out| end.write(decimals, out));
        length(min).max(length(max))
    }
}

macro_rules! integers {
    ($parse:path: $($integer:ty)*) => {$(
        impl Textual for $integer {
            fn write(self, decimals: u8, out: &mut TextWriter<'_>) {
                out.number(self, decimals);
            }

            fn parse(text: &str, decimals: u8, [min, max]: [Self; 2], _: bool) -> Result<i64, Refusal> {
                match $parse(text, decimals)? {
                    number if number < min.to_fixed(0) || number > max.to_fixed(0) => Err(Refusal::OutOfRange),
                    number => Ok(number),
                }
            }
        }
    )*};
}

integers!(decimal::narrow: u8 i8 u16 i16 u32 i32 usize);
integers!(decimal::wide: u64 i64);

/// It takes any number of decimals, since the application may have stored more than are shown.
impl Textual for f32 {
    fn write(self, decimals: u8, out: &mut TextWriter<'_>) {
        float::write(self, decimals, out);
    }

    fn parse(text: &str, _: u8, [min, max]: [Self; 2], is_stored: bool) -> Result<i64, Refusal> {
        if is_stored && count::is_count(text) {
            return Err(Refusal::OtherScale);
        }
        let number = float::parse(text, is_stored)?;
        (min..=max).contains(&number).then(|| number.to_exact()).ok_or(Refusal::OutOfRange)
    }

    #[cfg(feature = "store")]
    fn longest(_: u8, _: [Self; 2]) -> usize {
        float::LONGEST
    }
}

impl<S, T: Textual, X: Tuning<S, T>> Number<S, T, X> {
    /// With a conversion, the number's decimals are those of what is shown.
    fn stored_decimals(&self) -> u8 {
        if X::CONVERTS { 0 } else { self.basics.decimals }
    }
}

/// It is the stored value, so it does not change with the unit that the user has chosen to see.
impl<S, T: Textual, X: Tuning<S, T>> Setting<S> for Number<S, T, X> {
    fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        self.basics.field.get(state).write(self.stored_decimals(), out);
    }

    #[cfg(feature = "store")]
    fn get_stored(&self, state: &S, out: &mut TextWriter<'_>) {
        if X::CONVERTS {
            count::write(|out| self.get(state, out), self.basics.decimals, out);
        } else {
            self.get(state, out);
        }
    }

    #[cfg(feature = "store")]
    fn longest(&self) -> usize {
        let Basics { min, max, decimals, .. } = self.basics;
        let marks = if X::CONVERTS { usize::from(decimals) + 1 } else { 0 };
        T::longest(self.stored_decimals(), [min, max]) + marks
    }

    fn set(&self, state: &mut S, text: &str, origin: Origin<'_>) -> Result<bool, Refusal> {
        let Basics { ref field, min, max, decimals, .. } = self.basics;
        let is_stored = origin.is_stored();
        let scale = if is_stored {
            count::scale(text, decimals, X::CONVERTS)?
        } else {
            self.stored_decimals()
        };
        let value = T::from_exact(T::parse(text, scale, [min, max], is_stored)?);
        if X::READS_STATE {
            let (min, max) = self.range(state);
            match origin {
                Origin::Early(default) => *default = field.get(state).to_exact().to_ne_bytes(),
                _ if (min..=max).contains(&value) => {}
                Origin::Late(&default) => {
                    replace(field, state, T::from_exact(i64::from_ne_bytes(default)));
                    return Err(Refusal::OutOfRange);
                }
                Origin::Typed => return Err(Refusal::OutOfRange),
            }
        }
        Ok(replace(field, state, value))
    }

    fn describe(&self, state: &S, facts: &mut Facts<'_>) {
        let (min, max) = self.range(state);
        facts.add("type", "number");
        facts.add_with("min", |out| min.write(self.stored_decimals(), out));
        facts.add_with("max", |out| max.write(self.stored_decimals(), out));
        if !X::CONVERTS {
            let rules = self.rules(state);
            facts.add_with("step", |out| {
                T::from_fixed(rules.step, rules.decimals).write(rules.decimals, out)
            });
            if !rules.unit.is_empty() {
                facts.add("unit", rules.unit);
            }
        }
    }
}
