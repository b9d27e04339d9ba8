/// What a [`Number`](super::Number) can edit: the integers of up to 64 bits, and `f32`. A
/// `u64` is edited up to `i64::MAX`.
#[diagnostic::on_unimplemented(
    message = "a menu cannot edit `{Self}` as a number",
    note = "use an integer of up to 64 bits, or `f32`"
)]
pub trait Numeric: Fixed {}

/// A number as a count of its last shown decimal. It cannot be named outside, which seals `Numeric`.
#[doc(hidden)]
pub trait Fixed: Copy + PartialOrd + Sync + 'static {
    const DECIMALS: u8;
    const HAS_64_BITS: bool;

    fn to_fixed(self, decimals: u8) -> i64;
    fn from_fixed(fixed: i64, decimals: u8) -> Self;

    /// The exact value, which `to_fixed` may round.
    fn to_exact(self) -> i64;
    fn from_exact(exact: i64) -> Self;

    /// The nearest value in the range, or its start if that is after its end.
    fn limit(self, min: Self, max: Self) -> Self {
        let limited = if self > max { max } else { self };
        if limited < min { min } else { limited }
    }
}

macro_rules! integers {
    ($wide:literal, $to_fixed:expr => $($integer:ty)*) => {$(
        impl Numeric for $integer {}

        impl Fixed for $integer {
            const DECIMALS: u8 = 0;
            const HAS_64_BITS: bool = $wide;

            fn to_fixed(self, _: u8) -> i64 {
                $to_fixed(self)
            }

            fn from_fixed(fixed: i64, _: u8) -> Self {
                fixed as Self
            }

            fn to_exact(self) -> i64 {
                self as i64
            }

            fn from_exact(exact: i64) -> Self {
                exact as Self
            }
        }
    )*};
}

integers!(false, monopage_core::Integer::widen => u8 i8 u16 i16 u32 i32 usize);
integers!(true, |value| i64::try_from(value).unwrap_or(i64::MAX) => u64);
integers!(true, core::convert::identity => i64);

impl Numeric for f32 {}

impl Fixed for f32 {
    const DECIMALS: u8 = 2;
    const HAS_64_BITS: bool = false;

    fn to_fixed(self, decimals: u8) -> i64 {
        // Far enough out to show as an overload, near enough for steps not to overflow.
        const FAR: f32 = 1e12;
        // What is no number counts as too low, so that no step takes it to the top of the range.
        let scaled =
            if self.is_nan() { -FAR } else { (self * power_of_ten(decimals)).clamp(-FAR, FAR) };
        let whole = scaled as i64;
        whole + ((scaled - whole as f32) * 2.0) as i64
    }

    fn from_fixed(fixed: i64, decimals: u8) -> Self {
        fixed as f32 / power_of_ten(decimals)
    }

    fn to_exact(self) -> i64 {
        self.to_bits().into()
    }

    fn from_exact(exact: i64) -> Self {
        Self::from_bits(exact as u32)
    }
}

fn power_of_ten(exponent: u8) -> f32 {
    (0..exponent.min(20)).fold(1.0, |power, _| power * 10.0)
}
