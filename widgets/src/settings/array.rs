use monopage_core::{Field, Integer, TextWriter};

use super::{Facts, Origin, Refusal, Setting, count, decimal};
use crate::menu::{Item, Status, saving};

/// An array of integers of up to 32 bits that is saved but has no row, such as a calibration table.
///
/// Its text is the numbers with commas between them, and the store takes up to 250 bytes of that:
/// 62 `u8`, 41 `u16`, 35 `i16` or 20 `i32`.
/// The remote can read it and, as with any hidden item, write it only in a restore.
///
#[doc = example!("array")]
#[must_use]
pub struct Array<S, T, const N: usize> {
    field: Field<S, [T; N]>,
}

impl<S, T: Integer, const N: usize> Array<S, T, N> {
    /// Holds `field`. Follow it with [`saved`](Self::saved).
    pub const fn new(field: Field<S, [T; N]>) -> Self {
        Self { field }
    }

    saving!();
}

impl<S, T: Integer, const N: usize> Item<S> for Array<S, T, N> {
    fn label(&self) -> &'static str {
        ""
    }

    fn status(&self, _: &S) -> Status {
        Status::Hidden
    }
}

impl<S, T: Integer, const N: usize> Setting<S> for Array<S, T, N> {
    fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        for (index, number) in self.field.get(state).into_iter().enumerate() {
            if index > 0 {
                out.push(',');
            }
            out.number(number, 0);
        }
    }

    /// Where the text has fewer numbers, as after the array has grown, the rest stay.
    fn set(&self, state: &mut S, text: &str, origin: Origin<'_>) -> Result<bool, Refusal> {
        if origin.is_stored() {
            count::scale(text, 0, true)?;
        }
        let mut array = self.field.get(state);
        let mut places = array.iter_mut();
        for number in text.split(',') {
            let (wide, place) =
                (decimal::narrow(number, 0)?, places.next().ok_or(Refusal::TooLong)?);
            *place = T::saturate(wide);
            if place.widen() != wide {
                return Err(Refusal::OutOfRange);
            }
        }
        Ok(super::replace(&self.field, state, array))
    }

    /// A single number could be taken for that of another item.
    #[cfg(feature = "store")]
    fn get_stored(&self, state: &S, out: &mut TextWriter<'_>) {
        self.get(state, out);
        if N == 1 {
            out.push('.');
        }
    }

    #[cfg(feature = "store")]
    fn longest(&self) -> usize {
        (N * (decimal::longest_of::<T>() + 1)).saturating_sub(usize::from(N > 1))
    }

    fn describe(&self, _: &S, facts: &mut Facts<'_>) {
        facts.add("type", "array");
    }
}
