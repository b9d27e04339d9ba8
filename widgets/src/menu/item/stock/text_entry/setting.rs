use heapless::String;
use monopage_core::TextWriter;

use super::TextEntry;
use crate::menu::characters::Characters;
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
        let has = |text, wanted| Characters(text).any(|character| character == wanted);
        if origin.is_typed()
            && !Characters(text).all(|new| has(self.alphabet, new) || has(kept, new))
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
