use monopage_core::TextWriter;

use super::Choice;
use crate::settings::bytes::is_same_word;
use crate::settings::{Facts, Refusal, Setting};

impl<S, T: Clone + PartialEq> Choice<S, T> {
    /// Letter case counts only where it tells two names apart, such as "mW" and "MW".
    fn parse(&self, text: &str) -> Result<usize, Refusal> {
        let mut found = Err(Refusal::NoSuchOption);
        for (index, name) in self.options.names().enumerate() {
            if is_same_word(name.as_bytes(), text.as_bytes()) && (found.is_err() || name == text) {
                found = Ok(index);
            }
        }
        found
    }
}

/// An option goes by its name, which outlives changes to the order and to the values.
impl<S, T: Clone + PartialEq> Setting<S> for Choice<S, T> {
    fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        out.push_str(self.options.name(self.options.stored(state)));
    }

    fn check(&self, _: &S, text: &str) -> Result<(), Refusal> {
        self.parse(text).map(drop)
    }

    fn set(&self, state: &mut S, text: &str) -> bool {
        self.parse(text).is_ok_and(|index| self.options.choose(index, state))
    }

    fn describe(&self, _: &S, facts: &mut Facts<'_>) {
        facts.add("type", "choice");
        self.options.names().for_each(|name| facts.add("option", name));
    }
}
