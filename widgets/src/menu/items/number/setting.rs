use monopage_core::TextWriter;

use super::{Number, Tuning};
use crate::menu::Numeric;
use crate::settings::{Facts, Refusal, Setting, Treatment, decimal, float, replace};

/// A number that can be text. It cannot be named outside.
pub trait Textual: Numeric {
    fn write(self, decimals: u8, out: &mut TextWriter<'_>);

    fn parse(text: &str, decimals: u8) -> Result<Self, Refusal>;
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Textual for $integer {
            fn write(self, decimals: u8, out: &mut TextWriter<'_>) {
                out.number(self, decimals);
            }

            fn parse(text: &str, decimals: u8) -> Result<Self, Refusal> {
                decimal::parse(text, decimals)?.try_into().map_err(|_| Refusal::OutOfRange)
            }
        }
    )*};
}

integers!(u8 i8 u16 i16 u32 i32 usize u64 i64);

/// It takes any number of decimals, since the application may have stored more than are shown.
impl Textual for f32 {
    fn write(self, decimals: u8, out: &mut TextWriter<'_>) {
        float::write(self, decimals, out);
    }

    fn parse(text: &str, _: u8) -> Result<Self, Refusal> {
        float::parse(text)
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

    fn check(&self, state: &S, text: &str) -> Result<(), Refusal> {
        let (value, (min, max)) = (T::parse(text, self.stored_decimals())?, self.range(state));
        if !(self.basics.min..=self.basics.max).contains(&value) {
            return Err(Refusal::OutOfRange);
        }
        if (min..=max).contains(&value) { Ok(()) } else { Err(Refusal::OutOfPresentRange) }
    }

    fn set(&self, state: &mut S, text: &str) -> bool {
        let value = T::parse(text, self.stored_decimals());
        value.is_ok_and(|value| replace(&self.basics.field, state, value))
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

    fn treatment(&self) -> Treatment {
        if X::READS_STATE { Treatment::Dependent } else { Treatment::Plain }
    }
}
