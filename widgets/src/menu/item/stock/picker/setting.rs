use monopage_core::{Integer, TextWriter};

use super::Picker;
use crate::settings::{Facts, Origin, Refusal, Setting, count, decimal, replace};

/// It goes by its index. The application's names may repeat, or change with the language.
impl<S, T: Integer> Setting<S> for Picker<S, T> {
    fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        out.number(self.options.field.get(state), 0);
    }

    #[cfg(feature = "store")]
    fn get_stored(&self, state: &S, out: &mut TextWriter<'_>) {
        count::write(|out| self.get(state, out), 0, out);
    }

    fn set(&self, state: &mut S, text: &str, origin: Origin<'_>) -> Result<bool, Refusal> {
        if origin.is_stored() {
            count::scale(text, 0, true)?;
        }
        let (field, index) = (&self.options.field, decimal::narrow(text, 0)?);
        // No index is taken on trust, since the application may look it up.
        let exists = usize::try_from(index).is_ok_and(|index| index < self.options.count(state));
        match origin {
            Origin::Early(default) => *default = field.get(state).widen().to_ne_bytes(),
            Origin::Late(&default) if !exists => {
                replace(field, state, T::saturate(i64::from_ne_bytes(default)));
            }
            _ => {}
        }
        exists.then(|| replace(field, state, T::saturate(index))).ok_or(Refusal::NoSuchOption)
    }

    #[cfg(feature = "store")]
    fn longest(&self) -> usize {
        decimal::longest_of::<T>() + 1
    }

    fn describe(&self, state: &S, facts: &mut Facts<'_>) {
        facts.add("type", "picker");
        for index in 0..self.options.count(state) {
            facts.add_with("option", |out| {
                out.number(index, 0);
                out.push(' ');
                (self.options.write)(state, index, out);
            });
        }
    }
}
