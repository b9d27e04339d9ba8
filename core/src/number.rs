/// The integer types of up to 32 bits, which widgets show and edit. A `usize` counts as a `u32`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer of up to 32 bits",
    note = "keep values as scaled integers (millivolts, tenths of a degree) and place the point with `.decimals(n)`"
)]
pub trait Integer: Copy + PartialEq + Send + Sync + 'static + sealed::Sealed {
    /// The value as a type that holds every [`Integer`].
    fn widen(self) -> i64;

    /// The nearest value of this type.
    fn saturate(wide: i64) -> Self;
}

/// Every [`Integer`], and `i64` and `u64`: what can be written as text. Only a program that shows a
/// 64-bit value links the code for one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer of up to 64 bits",
    note = "keep values as scaled integers (millivolts, tenths of a degree) and place the point with `.decimals(n)`"
)]
pub trait WideInteger: Copy + PartialEq + Send + Sync + 'static + sealed::Bits {}

mod sealed {
    pub trait Sealed {}

    pub trait Bits {
        const IS_WIDE: bool;
        const IS_SIGNED: bool;

        /// The value itself, except that a `u64` above `i64::MAX` comes out negative.
        fn to_i64(self) -> i64;
    }
}

impl<T: Integer> WideInteger for T {}

impl<T: Integer> sealed::Bits for T {
    const IS_WIDE: bool = false;
    const IS_SIGNED: bool = true;

    fn to_i64(self) -> i64 {
        self.widen()
    }
}

impl WideInteger for i64 {}

impl sealed::Bits for i64 {
    const IS_WIDE: bool = true;
    const IS_SIGNED: bool = true;

    fn to_i64(self) -> i64 {
        self
    }
}

impl WideInteger for u64 {}

impl sealed::Bits for u64 {
    const IS_WIDE: bool = true;
    const IS_SIGNED: bool = false;

    fn to_i64(self) -> i64 {
        self as i64
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl sealed::Sealed for $integer {}

        impl Integer for $integer {
            fn widen(self) -> i64 {
                self.into()
            }

            fn saturate(wide: i64) -> Self {
                wide.clamp(Self::MIN.into(), Self::MAX.into()) as Self
            }
        }
    )*};
}

integers!(u8 i8 u16 i16 u32 i32);

impl sealed::Sealed for usize {}

impl Integer for usize {
    fn widen(self) -> i64 {
        u32::try_from(self).unwrap_or(u32::MAX).into()
    }

    fn saturate(wide: i64) -> Self {
        u32::saturate(wide).try_into().unwrap_or(Self::MAX)
    }
}

/// `pixels * part / whole` rounded down, with `part` limited to `whole`. An empty whole gives 0.
///
/// It is exact for all inputs and links no division routine.
pub fn scale(part: u32, whole: u32, pixels: i32) -> i32 {
    if part == 0 || whole == 0 || pixels <= 0 {
        return 0;
    }
    if part >= whole {
        return pixels;
    }
    if part == 1 || (part | pixels as u32) >> 16 == 0 {
        return divide(part * pixels as u32, whole);
    }
    // Long division of the product, a bit of `pixels` at a time, with every term below `whole`.
    let (mut quotient, mut remainder) = (0, 0);
    let (mut term_quotient, mut term) = (0, part);
    let mut bits = pixels;
    loop {
        if bits & 1 == 1 {
            quotient += term_quotient + add_modulo(&mut remainder, term, whole);
        }
        bits >>= 1;
        if bits == 0 {
            return quotient;
        }
        let doubled = term;
        term_quotient = 2 * term_quotient + add_modulo(&mut term, doubled, whole);
    }
}

/// Long division, which takes a step for each bit of the result.
fn divide(mut rest: u32, mut term: u32) -> i32 {
    let (mut quotient, mut bit) = (0, 1);
    while term <= rest >> 1 {
        (term, bit) = (term << 1, bit << 1);
    }
    while bit > 0 {
        if rest >= term {
            (rest, quotient) = (rest - term, quotient | bit);
        }
        (term, bit) = (term >> 1, bit >> 1);
    }
    quotient
}

/// Adds within `modulus` and returns the carry.
fn add_modulo(sum: &mut u32, term: u32, modulus: u32) -> i32 {
    let carry = *sum >= modulus - term;
    *sum = if carry { *sum - (modulus - term) } else { *sum + term };
    carry.into()
}
