use monopage_core::TextWriter;

use super::Toggle;
use crate::settings::bytes::{is_same_word, position};
use crate::settings::{Facts, Refusal, Setting, replace};

impl<S> Toggle<S> {
    fn parse(&self, text: &str) -> Result<bool, Refusal> {
        let text = text.as_bytes();
        match position("off on 0 1 false true", text) {
            Some(index) => Ok(index % 2 == 1),
            None if is_same_word(self.off.as_bytes(), text) => Ok(false),
            None if is_same_word(self.on.as_bytes(), text) => Ok(true),
            None => Err(Refusal::Malformed),
        }
    }
}

/// It is `on` or `off` whatever its names are, so that those can change.
impl<S> Setting<S> for Toggle<S> {
    fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        out.push_str(if self.field.get(state) { "on" } else { "off" });
    }

    fn check(&self, _: &S, text: &str) -> Result<(), Refusal> {
        self.parse(text).map(drop)
    }

    fn set(&self, state: &mut S, text: &str) -> bool {
        self.parse(text).is_ok_and(|is_on| replace(&self.field, state, is_on))
    }

    fn describe(&self, _: &S, facts: &mut Facts<'_>) {
        facts.add("type", "toggle");
    }
}
