use monopage_core::TextWriter;

use super::Toggle;
use crate::settings::letters::{is_same_name, on_or_off};
use crate::settings::words::position;
use crate::settings::{Facts, Origin, Refusal, Setting, replace};

impl<S> Toggle<S> {
    fn parse_typed(&self, text: &str) -> Result<bool, Refusal> {
        match position("off on 0 1 false true", text.as_bytes()) {
            Some(index) => Ok(index % 2 == 1),
            None if is_same_name(self.off, text) => Ok(false),
            None if is_same_name(self.on, text) => Ok(true),
            None => Err(Refusal::Malformed),
        }
    }
}

/// It is `on` or `off` whatever its names are, so that those can change.
impl<S> Setting<S> for Toggle<S> {
    fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        out.push_str(if self.field.get(state) { "on" } else { "off" });
    }

    fn set(&self, state: &mut S, text: &str, origin: Origin<'_>) -> Result<bool, Refusal> {
        let is_on = if origin.is_typed() {
            self.parse_typed(text)?
        } else {
            on_or_off(text).ok_or(Refusal::Malformed)?
        };
        Ok(replace(&self.field, state, is_on))
    }

    #[cfg(feature = "store")]
    fn longest(&self) -> usize {
        "off".len()
    }

    fn describe(&self, _: &S, facts: &mut Facts<'_>) {
        facts.add("type", "toggle");
    }
}
