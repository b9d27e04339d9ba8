//! How widgets write numbers.

use monopage_core::TextWriter;

/// Stands in for a number that cannot be shown whole.
pub(crate) const OVERLOAD: &str = "OL";

/// Writes a number of up to 32 bits and a sign, with at least `digits` before the point.
pub(crate) fn write_wide(out: &mut TextWriter<'_>, value: i64, decimals: u8, digits: u8) {
    let Ok(magnitude) = u32::try_from(value.unsigned_abs()) else { return out.push_str(OVERLOAD) };
    if value < 0 {
        out.push('-');
    }
    out.padded_number(magnitude, decimals, digits);
}

/// The SI prefix for `group` factors of a thousand above 10^-12.
pub(crate) fn si_prefix(group: usize) -> &'static str {
    ["p", "n", "µ", "m", "", "k", "M", "G", "T", "P", "E"].get(group).copied().unwrap_or_default()
}
