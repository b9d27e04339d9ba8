//! Loading. A range or a setter may depend on settings that come later in the table, or two may
//! depend on each other, so it goes through the table until nothing changes any more.

use monopage_widgets::settings::walk::{Entry, Walk};
use monopage_widgets::settings::{Origin, check};

use super::changes::Occasion;
use super::{Scratch, Store};
use crate::{Error, MAX_VALUE, Problem, Storage};

/// How far one setting has come.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    problem: Option<Problem>,
    /// What its item has noted; see [`Origin`].
    default: [u8; 8],
}

impl Progress {
    pub const NONE: Self = Self { problem: None, default: [0; 8] };
}

impl<S, const N: usize> Store<S, N> {
    /// Its buffers are lent for the same reason as the [`Scratch`].
    pub(super) async fn read<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &mut S,
        mut report: impl FnMut(&'static str, Problem),
        Scratch { walk, text }: &mut Scratch<S>,
        stored: &mut [u8; MAX_VALUE],
        progress: &mut [Progress; N],
    ) -> Result<(), Error<T::Error>> {
        let count = check(self.items, state).map_err(Error::Table)?;
        if count > N {
            return Err(Error::TooManySettings(count));
        }
        self.is_loaded = false;
        let mut failure = None;
        // Each round settles at least one more setting, unless setters undo each other for ever.
        for round in 0..count + 1 {
            let mut is_settled = round > 0;
            *walk = Walk::new(self.items);
            for Progress { problem, default } in &mut *progress {
                let Some(Entry { key, setting, .. }) = walk.next(state) else { break };
                if matches!(problem, Some(Problem::Missing | Problem::Damaged)) {
                    continue;
                }
                let origin =
                    if round == 0 { Origin::Early(default) } else { Origin::Late(default) };
                let before = text.read(setting, state);
                *problem = match storage.read(key, stored).await {
                    Ok(Some(length)) => match stored.get(..length).and_then(|it| text.decode(it)) {
                        Some(text) => setting.set(state, text, origin).err().map(Problem::Refused),
                        None => Some(Problem::Damaged),
                    },
                    Ok(None) => Some(Problem::Missing),
                    Err(error) => {
                        failure = Some(error);
                        Some(Problem::Damaged)
                    }
                };
                is_settled &= text.read(setting, state) == before;
            }
            if is_settled {
                break;
            }
        }
        *walk = Walk::new(self.items);
        for Progress { problem, .. } in progress {
            if let (Some(entry), Some(problem)) = (walk.next(state), *problem) {
                report(entry.key.name(), problem);
            }
        }
        self.compare(state, Occasion::Start);
        self.is_loaded = true;
        failure.map_or(Ok(()), |error| Err(Error::Storage(error)))
    }
}
