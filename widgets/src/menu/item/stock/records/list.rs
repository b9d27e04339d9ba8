use core::ops::RangeInclusive;

use heapless::{LenType, Vec};

/// What [`Records`](super::Records) can edit: a `heapless::Vec`, an array, or a type of your own.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of records",
    note = "use an array or a `monopage::heapless::Vec` of a type that is `Clone` and `Default`"
)]
pub trait RecordList<T> {
    /// The records, in order.
    fn records(&self) -> &[T];

    /// The same, to change them.
    fn records_mut(&mut self) -> &mut [T];

    /// The fewest and the most records that it can have. They never change.
    fn lengths(&self) -> RangeInclusive<usize>;

    /// Adds default records at the end, or drops the last ones. `len` is one of the
    /// [`lengths`](Self::lengths).
    fn set_length(&mut self, len: usize);
}

impl<T: Default, const N: usize, L: LenType> RecordList<T> for Vec<T, N, L> {
    fn records(&self) -> &[T] {
        self
    }

    fn records_mut(&mut self) -> &mut [T] {
        self
    }

    fn lengths(&self) -> RangeInclusive<usize> {
        0..=N
    }

    fn set_length(&mut self, len: usize) {
        self.truncate(len);
        while self.len() < len && self.push(T::default()).is_ok() {}
    }
}

impl<T, const N: usize> RecordList<T> for [T; N] {
    fn records(&self) -> &[T] {
        self
    }

    fn records_mut(&mut self) -> &mut [T] {
        self
    }

    fn lengths(&self) -> RangeInclusive<usize> {
        N..=N
    }

    fn set_length(&mut self, _: usize) {}
}

/// A list of `T` inside the application state `S`; [`list!`](crate::list) makes one.
///
/// It lends the list, where a [`Field`](monopage_core::Field) would copy all of it for each look.
pub struct ListField<S, T> {
    pub(crate) get: fn(&S) -> &dyn RecordList<T>,
    pub(super) get_mut: fn(&mut S) -> &mut dyn RecordList<T>,
}

impl<S, T> ListField<S, T> {
    /// The list that both functions lead to.
    pub const fn new(
        get: fn(&S) -> &dyn RecordList<T>,
        get_mut: fn(&mut S) -> &mut dyn RecordList<T>,
    ) -> Self {
        Self { get, get_mut }
    }
}

impl<S, T> core::fmt::Debug for ListField<S, T> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("ListField").finish_non_exhaustive()
    }
}

/// Makes a [`ListField`] from the state's type and the path of a list inside it, as `field!` does
/// for a value: `list!(Kiln.segments)`.
#[macro_export]
macro_rules! list {
    ($($state:ident)::+ . $($path:tt)+) => {
        $crate::menu::ListField::new(
            |state: &$($state)::+| &state.$($path)+,
            |state: &mut $($state)::+| &mut state.$($path)+,
        )
    };
}
