//! Loading. A range or a setter may depend on settings that come later in the table, or two may
//! depend on each other, so it goes through the table until nothing changes any more.

use heapless::String;
use monopage_widgets::settings::walk::{Entry, Walk};
use monopage_widgets::settings::{Refusal, Treatment, check};

use super::Store;
use super::text::{Text, fingerprint};
use crate::{Error, MAX_VALUE, Problem, Storage};

impl<S, const N: usize> Store<S, N> {
    /// The async twin of [`load`](Self::load).
    ///
    /// # Errors
    ///
    /// As for [`load`](Self::load).
    pub async fn load_async<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &mut S,
        mut report: impl FnMut(&'static str, Problem),
    ) -> Result<(), Error<T::Error>> {
        let mut loader = Loader::<N>::new();
        let count = loader.note_defaults(&Walk::new(self.items, state));
        if count > N {
            return Err(Error::TooManySettings(count));
        }
        check(self.items, state).map_err(Error::Table)?;
        self.is_loaded = false;

        let (mut outcome, mut bytes) = (Ok(()), [0; MAX_VALUE]);
        // Each round settles at least one more setting, unless setters undo each other for ever.
        for round in 0..=count {
            loader.has_changed = false;
            for (index, stored) in self.committed.iter_mut().enumerate() {
                let Some(entry) = Walk::new(self.items, state).nth(index) else { break };
                if round == 0 || !loader.is_settled(&entry, state, *stored) {
                    let text = match storage.read(entry.key, &mut bytes).await {
                        Ok(Some(length)) => text_of(&bytes, length),
                        Ok(None) => Err(Problem::Missing),
                        Err(error) => {
                            outcome = outcome.and(Err(Error::Storage(error)));
                            Err(Problem::Damaged)
                        }
                    };
                    *stored = text.map_or(0, fingerprint);
                    loader.apply(&entry, state, text, round == 0);
                }
            }
            if !loader.has_changed {
                break;
            }
        }

        self.start_from(state);
        self.is_loaded = true;
        Walk::new(self.items, state).entries(|entry| {
            if let Some(&Some(problem)) = loader.problems.get(entry.index) {
                report(entry.key, problem);
            }
        });
        outcome
    }
}

fn text_of(bytes: &[u8], length: usize) -> Result<&str, Problem> {
    bytes.get(..length).and_then(|bytes| str::from_utf8(bytes).ok()).ok_or(Problem::Damaged)
}

struct Loader<const N: usize> {
    problems: [Option<Problem>; N],
    /// The defaults of the settings whose range follows the state, each followed by a space. Such a
    /// setting is loaded on trust, and gets its default back if the others rule it out. Those for
    /// which there is no room are loaded only once their range allows it.
    defaults: String<254, u8>,
    /// For each setting, where its default starts in `defaults`, if it is there.
    default_at: [u8; N],
    has_changed: bool,
}

impl<const N: usize> Loader<N> {
    const fn new() -> Self {
        Self {
            problems: [None; N],
            defaults: String::new(),
            default_at: [u8::MAX; N],
            has_changed: false,
        }
    }

    /// Returns the number of settings.
    fn note_defaults<S>(&mut self, walk: &Walk<'_, '_, S>) -> usize {
        let (mut count, mut present) = (0, Text::EMPTY);
        walk.entries(|entry| {
            count += 1;
            let start = self.defaults.len() as u8;
            if entry.setting.treatment() == Treatment::Dependent
                && let Some(at) = self.default_at.get_mut(entry.index)
                && self.defaults.push_str(present.read(entry.setting, walk.state)).is_ok()
                && self.defaults.push(' ').is_ok()
            {
                *at = start;
            }
        });
        count
    }

    fn default_of(&self, index: usize) -> Option<&str> {
        let rest = self.defaults.get(usize::from(*self.default_at.get(index)?)..)?;
        rest.get(..rest.bytes().position(|byte| byte == b' ')?)
    }

    /// Whether reading the setting again, which is slow, could change nothing.
    fn is_settled<S>(&self, entry: &Entry<'_, S>, state: &S, stored: u32) -> bool {
        let mut present = Text::EMPTY;
        match self.problems.get(entry.index) {
            Some(None) => {
                let text = present.read(entry.setting, state);
                fingerprint(text) == stored && entry.setting.check(state, text).is_ok()
            }
            Some(Some(Problem::Refused(_))) => false,
            _ => true,
        }
    }

    fn apply<S>(
        &mut self,
        entry: &Entry<'_, S>,
        state: &mut S,
        stored: Result<&str, Problem>,
        is_first_round: bool,
    ) {
        let mut present = Text::EMPTY;
        let before = fingerprint(present.read(entry.setting, state));
        let default = self.default_of(entry.index);
        let verdict = stored.and_then(|text| match entry.setting.check(state, text) {
            Ok(()) | Err(Refusal::NotInAlphabet) => Ok(text),
            Err(refusal) => Err(Problem::Refused(refusal)),
        });
        let on_trust = is_first_round
            && default.is_some()
            && verdict == Err(Problem::Refused(Refusal::OutOfPresentRange));
        let wanted = if on_trust { stored } else { verdict };
        if let Some(text) = wanted.ok().or(default.filter(|_| !is_first_round)) {
            entry.setting.set(state, text);
        }
        // A setter may change other settings, or this one may be ruled out by a later one.
        self.has_changed |= is_first_round && stored.is_ok()
            || fingerprint(present.read(entry.setting, state)) != before;
        if let Some(problem) = self.problems.get_mut(entry.index) {
            *problem = verdict.err();
        }
    }
}
