use heapless::String;
use monopage_core::TextWriter;

use super::TextEntry;
use crate::settings::{Facts, Origin, Refusal, Setting, Treatment};

impl<S, const N: usize> Setting<S> for TextEntry<S, N> {
    fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        out.push_str(&self.field.get(state));
    }

    fn set(&self, state: &mut S, text: &str, origin: Origin<'_>) -> Result<bool, Refusal> {
        let (new, held) =
            (String::try_from(text).or(Err(Refusal::TooLong))?, self.field.get(state));
        // Other characters can stay, as in an edit. With masked text, that would give them away.
        let kept = if self.is_masked { "" } else { &held };
        if origin.is_typed()
            && !characters(text).all(|new| has(self.alphabet, new) || has(kept, new))
        {
            return Err(Refusal::NotInAlphabet);
        }
        let differs = held != text;
        if differs {
            self.field.set(state, new);
        }
        Ok(differs)
    }

    #[cfg(feature = "store")]
    fn longest(&self) -> usize {
        N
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
fn has(text: &str, character: &[u8]) -> bool {
    (0..text.len()).any(|at| text.as_bytes().get(at..at + character.len()) == Some(character))
}
