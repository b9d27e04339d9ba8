use monopage_core::TextWriter;

use super::Choice;
use crate::settings::letters::{is_same_name, on_or_off};
use crate::settings::{Facts, Origin, Refusal, Setting, replace};

/// An option goes by its name, which outlives changes to the order and to the values.
impl<S, T: Clone + PartialEq> Setting<S> for Choice<S, T> {
    fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        let stored = self.options.field.get(state);
        let chosen = self.options.named.iter().find(|(value, _)| *value == stored);
        out.push_str(chosen.map_or("?", |(_, name)| name));
    }

    fn set(&self, state: &mut S, text: &str, origin: Origin<'_>) -> Result<bool, Refusal> {
        let (mut found, switch) = (None, on_or_off(text).filter(|_| origin.is_stored()));
        for (value, name) in self.options.named {
            if *name == text {
                found = Some(value);
                break;
            }
            // Letter case counts only where it tells two names apart, such as "mW" and "MW".
            if origin.is_typed() && is_same_name(name, text)
                || switch.is_some() && switch == on_or_off(name)
            {
                found = found.or(Some(value));
            }
        }
        Ok(replace(&self.options.field, state, found.ok_or(Refusal::NoSuchOption)?.clone()))
    }

    #[cfg(feature = "store")]
    fn longest(&self) -> usize {
        self.options.names().map(str::len).fold(0, usize::max)
    }

    fn describe(&self, _: &S, facts: &mut Facts<'_>) {
        facts.add("type", "choice");
        self.options.names().for_each(|name| facts.add("option", name));
    }
}
