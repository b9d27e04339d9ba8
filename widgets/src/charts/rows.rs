use core::ops::Range;

use monopage_core::{Integer, scale};

/// The bits of fraction in a factor. With 8 for the rows, a product stays within 32.
const PRECISION: u32 = 22;

/// How far `value` is above the least of its type, which orders any integer in 32 bits.
pub(super) fn rank<T: Integer>(value: T) -> u32 {
    (value.widen() - T::saturate(i64::MIN).widen()) as u32
}

/// The value of a [`rank`].
pub(super) fn value_of<T: Integer>(rank: u32) -> i64 {
    i64::from(rank) + T::saturate(i64::MIN).widen()
}

/// The ranks of the least and the greatest sample.
pub(super) fn extremes<T: Integer>(samples: &[T]) -> (u32, u32) {
    let ranks = samples.iter().map(|&sample| rank(sample));
    let (min, max) = ranks.fold((u32::MAX, 0), |(min, max), rank| (min.min(rank), max.max(rank)));
    (min.min(max), max)
}

/// The rows of a column whose line comes from the row `before` and ends on the row `end`.
pub(super) fn joined(before: i32, end: i32) -> Range<i32> {
    if end > before { before + 1..end + 1 } else { end..before.max(end + 1) }
}

/// Turns ranks into rows with one multiplication, since a new scale does it for every sample.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Rows {
    min: u32,
    span: u32,
    /// How far `min` is up the scale, where that starts below the least value of the type.
    base: u32,
    shift: u32,
    /// Rows for each shifted rank.
    factor: u32,
    /// The bottom row and what rounds to the nearest, with the same fraction.
    bottom: u32,
}

impl Rows {
    pub const NONE: Self = Self { min: 0, span: 0, base: 0, shift: 0, factor: 0, bottom: 0 };

    /// With equal ends, every value is on the middle row.
    pub fn new((min, max): (u32, u32), height: i32) -> Self {
        let (span, last) = (max - min, (height - 1).clamp(0, 255));
        let mut shift = 0;
        while span >> shift >= 1 << 12 {
            shift += 1;
        }
        let factor = scale(1, span >> shift, last << PRECISION) as u32;
        let bottom = if span == 0 { last >> 1 } else { last } as u32;
        let bottom = (bottom << PRECISION) + (1 << (PRECISION - 1)) - 1;
        Self { min, span, base: 0, shift, factor, bottom }
    }

    /// The same rows for the ranks of `T`, if this scale is from 0 and stands for values from `start`.
    pub fn starting_at<T: Integer>(self, start: i64) -> Self {
        let (min, max) = (T::saturate(start), T::saturate(start + i64::from(self.span)));
        let base = (min.widen() - start).clamp(0, self.span.into()) as u32;
        Self { min: rank(min), span: rank(max) - rank(min), base, ..self }
    }

    pub const fn ends(&self) -> (u32, u32) {
        (self.min, self.min + self.span)
    }

    /// The nearest row. Ranks off the scale are on its edge.
    pub fn of(&self, rank: u32) -> u8 {
        let offset = (rank.saturating_sub(self.min).min(self.span) + self.base) >> self.shift;
        ((self.bottom - offset * self.factor) >> PRECISION) as u8
    }

    /// The row of a rank that the scale goes to both sides of.
    pub fn within(&self, rank: u32) -> Option<u8> {
        (self.min < rank && rank - self.min < self.span).then(|| self.of(rank))
    }
}
