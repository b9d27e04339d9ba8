/// The stored value in `range` that `convert` shows as `target`. If there is none, it is the nearest
/// one that shows more or, for a negative `direction`, less.
///
/// Of several that show the same, it is the one next to those that show less, except that the ends
/// of the range stand for themselves. `convert` must only rise or only fall.
#[inline(never)]
pub fn invert(
    convert: &dyn Fn(i64) -> i64,
    [min, max]: [i64; 2],
    target: i64,
    direction: i32,
) -> i64 {
    let max = max.max(min);
    let (lowest, highest) = if convert(min) <= convert(max) { (min, max) } else { (max, min) };
    if target >= convert(highest) {
        return highest;
    }
    if target <= convert(lowest) {
        return lowest;
    }
    // Always `convert(below) < target <= convert(above)`.
    let (mut below, mut above) = (lowest, highest);
    while below.abs_diff(above) > 1 {
        let middle = below.midpoint(above);
        *if convert(middle) < target { &mut below } else { &mut above } = middle;
    }
    if direction < 0 && convert(above) > target { below } else { above }
}

#[cfg(test)]
mod tests {
    use super::invert;

    #[test]
    fn a_coarser_display_stores_the_first_value_that_shows_so() {
        let percent = |target| invert(&|duty| duty * 100 / 255, [0, 255], target, 1);
        assert_eq!([-1, 0, 1, 50, 99, 100, 101].map(percent), [0, 0, 3, 128, 253, 255, 255]);
    }

    #[test]
    fn a_finer_display_goes_on_in_the_direction_of_the_key() {
        let fahrenheit = |celsius| celsius * 9 / 5 + 32;
        assert_eq!([1, -1].map(|way| invert(&fahrenheit, [0, 450], 394, way)), [202, 201]);
    }

    #[test]
    fn a_conversion_may_fall_and_a_range_may_be_all_there_is() {
        assert_eq!(invert(&|period| 1_000 / period, [1, 1_000], 50, 1), 20);
        assert_eq!(invert(&|value| value, [i64::MIN, i64::MAX], -7, 1), -7);
    }
}
