use heapless::String;
use monopage_core::TextWriter;

use super::TextEntry;
use crate::settings::{Facts, Refusal, Setting, Treatment, replace};

impl<S, const N: usize> Setting<S> for TextEntry<S, N> {
    fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        out.push_str(&self.field.get(state));
    }

    fn check(&self, state: &S, text: &str) -> Result<(), Refusal> {
        // Other characters can stay, as in an edit. With masked text, that would give them away.
        let held = if self.is_masked { String::new() } else { self.field.get(state) };
        let is_offered = |new| {
            [self.alphabet, &held].iter().any(|offered| offered.chars().any(|old| old == new))
        };
        match text {
            _ if text.len() > N => Err(Refusal::TooLong),
            _ if text.chars().all(is_offered) => Ok(()),
            _ => Err(Refusal::NotInAlphabet),
        }
    }

    fn set(&self, state: &mut S, text: &str) -> bool {
        String::try_from(text).is_ok_and(|text| replace(&self.field, state, text))
    }

    fn describe(&self, _: &S, facts: &mut Facts<'_>) {
        facts.add("type", if self.is_masked { "masked" } else { "text" });
        facts.add_with("bytes", |out| out.number(N, 0));
        facts.add("alphabet", self.alphabet);
    }

    fn treatment(&self) -> Treatment {
        if self.is_masked { Treatment::Masked } else { Treatment::Text }
    }
}
