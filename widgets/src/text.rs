mod breaks;
mod label;
mod line;
mod lines;
mod paragraph;
mod readout;
mod scrolling;
mod source;
mod text_view;
mod wrap;

pub use label::Label;
pub(crate) use line::width_of;
pub(crate) use lines::Lines;
pub use paragraph::Paragraph;
pub use readout::Readout;
pub use scrolling::ScrollingLabel;
pub use source::Live;
pub(crate) use source::Source;
pub use text_view::TextView;

use monopage_core::TextWriter;

/// Text on a word boundary, which is copied in place rather than by linking `memcpy`.
#[repr(align(4))]
pub(crate) struct Buffer<const N: usize>(pub heapless::String<N, u8>);

impl<const N: usize> Buffer<N> {
    pub const fn new() -> Self {
        Self(heapless::String::new())
    }
}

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
