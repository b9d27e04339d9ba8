//! Readouts and progress bars.

use monopage::prelude::*;
use monopage::{Integer, Rect, TextWriter, scale};
use proptest::prelude::*;

use crate::show;

fn written(value: impl Integer, decimals: u8) -> String {
    let mut buffer = heapless::String::<255, u8>::new();
    TextWriter::new(&mut buffer).number(value, decimals);
    buffer.to_string()
}

#[test]
fn fixed_point_numbers_keep_their_sign_and_zeros() {
    assert_eq!([written(-5, 1), written(5, 2), written(0, 0)], ["-0.5", "0.05", "0"]);
    assert_eq!([written(i32::MIN, 0), written(u32::MAX, 9)], ["-2147483648", "4.294967295"]);
    assert_eq!(written(i8::MIN, 12), "-0.000000000128");
    assert_eq!(written(1, u8::MAX), format!("0.{:0<253}", ""));
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn numbers_read_as_core_formats_them(value: i32, shift in 0..32_u32, decimals in 1..12_u32) {
        let (value, one) = (i64::from(value >> shift), 10_i64.pow(decimals));
        let sign = if value < 0 { "-" } else { "" };
        let expected = format!("{sign}{}.{:02$}", value.abs() / one, value.abs() % one, decimals as usize);
        prop_assert_eq!(written(value as i32, decimals as u8), expected);
    }

    #[test]
    fn scaling_is_exact(part: u32, whole: u32, pixels: i32, shifts in [0..32_u32, 0..32, 0..32]) {
        let (part, whole, pixels) = (part >> shifts[0], whole >> shifts[1], pixels >> shifts[2]);
        let product = u64::from(part.min(whole)) * pixels.max(0) as u64;
        prop_assert_eq!(scale(part, whole, pixels) as u64, product.checked_div(whole.into()).unwrap_or(0));
    }
}

fn reads(readout: Readout<i32>, cases: &[(i32, &str)]) {
    let mut screen = show(128, 10, readout, 0);
    for &(value, text) in cases {
        screen.change(|state| *state = value).assert_text(&[text]).assert_fresh();
    }
}

#[test]
fn si_prefixes_round_and_carry() {
    let ohms = Readout::new(|value: &i32| *value).unit("Ω").si(3);
    reads(
        ohms,
        &[
            (0, "0 Ω"),
            (4_700, "4.70 kΩ"),
            (999_499, "999 kΩ"),
            (999_500, "1.00 MΩ"),
            (i32::MIN, "-2.15 GΩ"),
        ],
    );
    let amperes = Readout::new(|value: &i32| *value).decimals(9).unit("A").si(4);
    reads(amperes, &[(7, "7 nA"), (-12_345, "-12.35 µA"), (1_000_000_000, "1.000 A")]);
}

#[test]
fn a_fixed_width_keeps_digits_in_place() {
    let readout = Readout::new(|value: &i32| *value).decimals(1).characters(5).unit("V");
    show(128, 10, readout, 99)
        .change(|value| *value = 109)
        .assert_dirty(&[Rect::new(6, 0, 12, 16)])
        .change(|value| *value = -1_000)
        .assert_text(&["OL V"]);
}

#[test]
fn a_number_is_never_cut_off() {
    show(23, 10, Readout::new(|value: &i32| *value), 999)
        .change(|value| *value = 1_000)
        .assert_text(&["OL"])
        .change(|value| *value = 2_000)
        .change(|value| *value = 12)
        .assert_text(&["12"])
        .assert_fresh();
}

fn filled<T: Integer>(bar: ProgressBar<T, T>, top: u8, value: T) -> usize {
    let picture = show(104, 24, bar.height(8).padding((0, top, 0, 0)), value).picture();
    let count = |y| (1..103).filter(|&x| picture.is_lit(x, y)).count();
    let rows: Vec<_> = (0..8).map(|y| count(i32::from(top) + y)).collect();
    assert_eq!(rows, [102, 0, rows[2], rows[2], rows[2], rows[2], 0, 102]);
    rows[2]
}

#[test]
fn a_bar_fills_in_proportion_at_every_height() {
    for top in 0..16 {
        let columns = [0, 50, 100, 150]
            .map(|value| filled(ProgressBar::new(|value: &u8| *value), top, value));
        assert_eq!(columns, [0, 50, 100, 100]);
    }
}

#[test]
fn a_bar_takes_any_range() {
    let bar = |min, max| ProgressBar::new(|value: &i32| *value).range(min..=max);
    assert_eq!([filled(bar(5, 5), 0, 9), filled(bar(9, 1), 0, 5)], [0, 0]);
    assert_eq!(
        [i32::MIN, 0, i32::MAX].map(|value| filled(bar(i32::MIN, i32::MAX), 0, value)),
        [0, 50, 100]
    );
}

#[test]
fn a_bar_repaints_only_its_end() {
    show(104, 8, ProgressBar::new(|value: &u8| *value), 50)
        .change(|value| *value = 47)
        .assert_dirty(&[Rect::new(49, 0, 3, 8)]);
}

#[test]
fn a_readout_shows_64_bits() {
    let hertz = || Readout::new(|value: &u64| *value).decimals(6).unit("Hz");
    show(128, 10, hertz(), 60_000_000_000_001).assert_text(&["60000000.000001 Hz"]);
    show(128, 10, hertz().si(4), 59_999_500_000_000).assert_text(&["60.00 MHz"]);
    show(128, 10, hertz().si(9), 1_234_567_895).assert_text(&["1.23456790 kHz"]);
    show(128, 10, hertz().si(3), 1).assert_text(&["1 µHz"]);
    show(128, 10, Readout::new(|n: &u64| *n), u64::MAX).assert_text(&["18446744073709551615"]);
    show(128, 10, Readout::new(|n: &i64| *n), i64::MIN).assert_text(&["-9223372036854775808"]);
    show(128, 10, Readout::new(|n: &i64| *n).si(3), i64::MIN).assert_text(&["-9.22 E"]);
}

#[test]
fn neither_padding_nor_decimals_push_digits_out_of_a_readout() {
    let readout = || Readout::new(|value: &i32| *value);
    show(256, 10, readout().characters(24), 1_234).assert_text(&["1234"]);
    show(256, 10, readout().characters(255).unit("mV"), 1_234).assert_text(&["1234 mV"]);
    show(256, 10, readout().decimals(22), 1_234).assert_text(&["OL"]);
}
