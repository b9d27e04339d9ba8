//! Loading. A range or a setter may depend on settings that come later in the table, or two may
//! depend on each other, so it goes through the table until nothing changes any more.

use heapless::String;
use monopage_core::TextWriter;
use monopage_widgets::menu::Items;
use monopage_widgets::settings::walk::Walk;
use monopage_widgets::settings::{Refusal, Setting, Treatment, check};

use super::Store;
use super::changes::Occasion;
use super::text::{Text, fingerprint, present};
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
        let mut loader = Loader::<S, N>::new(self.items);
        loader.survey(state)?;
        self.is_loaded = false;
        let (mut outcome, mut bytes) = (Ok(()), [0; MAX_VALUE]);
        while let Some((key, setting)) = loader.next(state, &self.committed) {
            let stored = match storage.read(key, &mut bytes).await {
                Ok(Some(length)) => bytes.get(..length).ok_or(Problem::Damaged),
                Ok(None) => Err(Problem::Missing),
                Err(error) => {
                    outcome = outcome.and(Err(Error::Storage(error)));
                    Err(Problem::Damaged)
                }
            };
            loader.apply(setting, state, stored, &mut self.committed);
        }
        self.compare(state, Occasion::Start);
        self.is_loaded = true;
        loader.report(state, &mut report);
        outcome
    }
}

/// Decides which settings to read, and puts them into the state. It knows nothing of the storage,
/// which keeps it out of the async function, where all code is larger.
#[repr(C)] // With the arrays last, a Cortex-M0 reaches each other field in one instruction.
struct Loader<S: 'static, const N: usize> {
    is_first_round: bool,
    has_changed: bool,
    items: Items<S>,
    /// Each round settles at least one more setting, unless setters undo each other for ever.
    rounds_left: usize,
    /// The index of the setting that is being read.
    index: usize,
    /// Where its default starts in `defaults`, if it has one there.
    default: Option<usize>,
    /// Where the next default starts.
    next_default: usize,
    walk: Walk<'static, 'static, S>,
    problems: [Option<Problem>; N],
    /// The defaults of the settings whose range follows the state, a line for each. Such a setting
    /// is loaded on trust, and gets its default back if the others rule it out. Those for which
    /// there is no room are loaded only once their range allows it.
    defaults: String<254, u8>,
}

impl<S, const N: usize> Loader<S, N> {
    const fn new(items: Items<S>) -> Self {
        Self {
            is_first_round: true,
            has_changed: false,
            items,
            rounds_left: 0,
            index: 0,
            default: None,
            next_default: 0,
            walk: Walk::new(items, &[]),
            problems: [None; N],
            defaults: String::new(),
        }
    }

    /// Checks the table, and notes the defaults.
    #[inline(never)]
    fn survey<E>(&mut self, state: &S) -> Result<(), Error<E>> {
        let (mut walk, mut out) = (Walk::new(self.items, &[]), TextWriter::new(&mut self.defaults));
        while let Some(entry) = walk.next(state) {
            self.rounds_left += 1;
            if entry.setting.treatment() == Treatment::Dependent {
                entry.setting.get(state, &mut out);
                out.push('\n');
            }
        }
        if self.rounds_left > N {
            return Err(Error::TooManySettings(self.rounds_left));
        }
        check(self.items, state).map_err(Error::Table)
    }

    /// The next setting to read. `stored` has the fingerprints of those that were read before.
    #[inline(never)]
    fn next(
        &mut self,
        state: &S,
        stored: &[u32; N],
    ) -> Option<(&'static str, &'static dyn Setting<S>)> {
        loop {
            let Some(entry) = self.walk.next(state) else {
                self.rounds_left = self.rounds_left.checked_sub(1).filter(|_| self.has_changed)?;
                (self.is_first_round, self.has_changed, self.next_default) = (false, false, 0);
                self.walk = Walk::new(self.items, &[]);
                continue;
            };
            (self.index, self.default) = (entry.index, None);
            if entry.setting.treatment() == Treatment::Dependent
                && let Some(rest) = self.defaults.as_bytes().get(self.next_default..)
                && let Some(length) = rest.iter().position(|&byte| byte == b'\n')
            {
                self.default = Some(self.next_default);
                self.next_default += length + 1;
            }
            if self.is_first_round || !self.is_settled(entry.setting, state, stored) {
                return Some((entry.key, entry.setting));
            }
        }
    }

    /// Whether reading the setting again, which is slow, could change nothing.
    fn is_settled(&self, setting: &dyn Setting<S>, state: &S, stored: &[u32; N]) -> bool {
        let mut present = Text::new();
        match self.problems.get(self.index) {
            Some(None) => {
                let text = present.read(setting, state);
                stored.get(self.index) == Some(&fingerprint(text))
                    && setting.check(state, text).is_ok()
            }
            Some(Some(Problem::Refused(_))) => false,
            _ => true,
        }
    }

    #[inline(never)]
    fn apply(
        &mut self,
        setting: &dyn Setting<S>,
        state: &mut S,
        bytes: Result<&[u8], Problem>,
        stored: &mut [u32; N],
    ) {
        let (before, mut text) = (present(setting, state), Text::new());
        let mut wanted = self
            .default
            .filter(|_| !self.is_first_round)
            .and_then(|start| self.defaults.get(start..self.next_default - 1));
        let (Some(problem), Some(stored)) =
            (self.problems.get_mut(self.index), stored.get_mut(self.index))
        else {
            return;
        };
        match bytes.and_then(|bytes| text.decode(bytes).ok_or(Problem::Damaged)) {
            Err(unread) => *problem = Some(unread),
            Ok(text) => {
                *stored = fingerprint(text);
                let refusal = setting.check(state, text).err();
                let refusal = refusal.filter(|&refusal| refusal != Refusal::NotInAlphabet);
                let on_trust = self.is_first_round
                    && self.default.is_some()
                    && refusal == Some(Refusal::OutOfPresentRange);
                if refusal.is_none() || on_trust {
                    wanted = Some(text);
                }
                *problem = refusal.map(Problem::Refused);
                // A setter may change other settings, or this one may be ruled out by a later one.
                self.has_changed |= self.is_first_round;
            }
        }
        if let Some(text) = wanted {
            setting.set(state, text);
        }
        self.has_changed |= present(setting, state) != before;
    }

    #[inline(never)]
    fn report(&mut self, state: &S, report: &mut impl FnMut(&'static str, Problem)) {
        self.walk = Walk::new(self.items, &[]);
        for problem in &self.problems {
            if let (Some(entry), &Some(problem)) = (self.walk.next(state), problem) {
                report(entry.key, problem);
            }
        }
    }
}
