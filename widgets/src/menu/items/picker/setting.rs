use monopage_core::{Integer, TextWriter};

use super::Picker;
use crate::settings::{Facts, Refusal, Setting, Treatment, decimal, replace};

/// It goes by its index. The application's names may repeat, or change with the language.
impl<S, T: Integer> Setting<S> for Picker<S, T> {
    fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        out.number(self.options.field.get(state), 0);
    }

    fn check(&self, state: &S, text: &str) -> Result<(), Refusal> {
        let index = usize::try_from(decimal::parse(text, 0)?).ok();
        index
            .filter(|&index| index < self.options.count(state))
            .map(drop)
            .ok_or(Refusal::NoSuchOption)
    }

    fn set(&self, state: &mut S, text: &str) -> bool {
        decimal::parse(text, 0)
            .is_ok_and(|index| replace(&self.options.field, state, T::saturate(index)))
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

    fn treatment(&self) -> Treatment {
        Treatment::Dependent
    }
}
