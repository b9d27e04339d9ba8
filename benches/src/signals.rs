//! Made-up measurements.

/// Repeatable noise from 0 to 255.
pub fn noise(seed: &mut u32) -> i32 {
    *seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
    (*seed >> 24) as i32
}

/// A sine of amplitude 127, with 256 steps to a turn.
pub fn sine(angle: u32) -> i32 {
    const QUARTER: [u8; 17] =
        [0, 12, 25, 37, 49, 60, 71, 81, 90, 98, 106, 112, 117, 122, 125, 126, 127];
    let within = angle & 127;
    let folded = if within > 64 { 128 - within } else { within };
    let entry = |index: u32| QUARTER.get(index as usize).map_or(127, |&value| i32::from(value));
    let (low, high) = (entry(folded >> 2), entry((folded >> 2) + 1));
    let value = low + (((high - low) * (folded & 3) as i32) >> 2);
    if angle & 128 == 0 { value } else { -value }
}
