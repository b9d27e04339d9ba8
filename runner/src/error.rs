use core::convert::Infallible;
use core::fmt;

use monopage_core::FlushError;

/// What went wrong in a step. All the rest of that step was done, and the next may follow at once.
///
/// `P` is the panel's error, and `T` the store's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum StepError<P, T = Infallible> {
    /// Every flush has failed for a second, or the panel has another size than the UI.
    Panel(FlushError<P>),
    /// A setting could not be saved. It is tried again after the next commit.
    Store(T),
}

impl<P: fmt::Debug, T: fmt::Display> fmt::Display for StepError<P, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Panel(error) => error.fmt(f),
            Self::Store(error) => write!(f, "saving failed: {error}"),
        }
    }
}

impl<P: fmt::Debug, T: fmt::Debug + fmt::Display> core::error::Error for StepError<P, T> {}
