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
        let held = self.field.get(state);
        let held = if self.is_masked { "" } else { &held };
        let is_offered = |new| has(self.alphabet, new) || has(held, new);
        match text {
            _ if text.len() > N => Err(Refusal::TooLong),
            _ if characters(text).all(is_offered) => Ok(()),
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

/// The bytes of each character, which takes less code than decoding it.
fn characters(text: &str) -> impl Iterator<Item = &[u8]> {
    let (ends, mut start) = ((1..text.len() + 1).filter(|&end| text.is_char_boundary(end)), 0);
    ends.filter_map(move |end| text.as_bytes().get(core::mem::replace(&mut start, end)..end))
}

/// In UTF-8, a character's bytes never occur inside or across others.
#[inline(never)]
fn has(text: &str, character: &[u8]) -> bool {
    (0..text.len()).any(|at| text.as_bytes().get(at..at + character.len()) == Some(character))
}
