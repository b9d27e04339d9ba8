use monopage_store::Error;
use monopage_widgets::menu::{Date, Ipv4, List, Picker, Time};
use monopage_widgets::settings::{Array, Flaw};

use super::*;

#[test]
fn each_setting_that_keeps_its_default_is_reported() {
    let mut notebook = Notebook::of(&[("target", "99.9"), ("beep", "off")]);
    notebook.values.insert("name".into(), vec![0xff]);
    let (mut oven, mut problems) = (Oven::default(), vec![]);
    let report = |key, problem| problems.push((key, problem));
    assert_eq!(Store::new(OVEN).load(&mut notebook, &mut oven, report), Ok(()));
    assert_eq!(oven, Oven { beep: false, ..Oven::default() });
    let out_of_range = Problem::Refused(Refusal::OutOfRange);
    assert_eq!(
        problems,
        [("target", out_of_range), ("mode", Problem::Missing), ("name", Problem::Damaged)]
    );
}

#[test]
fn a_failed_load_does_not_lead_to_defaults_being_saved() {
    let mut notebook = Notebook { is_failing: true, ..Notebook::of(&[("target", "21.5")]) };
    let (mut store, mut oven) = (Store::new(OVEN), Oven::default());
    assert_eq!(store.save(&mut Notebook::default(), &oven), Err(Error::NotLoaded));
    assert_eq!(store.load(&mut notebook, &mut oven, |_, _| {}), Err(Error::Storage(())));
    (notebook.is_failing, oven.beep) = (false, false);
    assert_eq!(store.save(&mut notebook, &oven), Ok(()));
    assert_eq!(notebook.written, ["beep"]);
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Chain([i32; 3]);

impl Default for Chain {
    fn default() -> Self {
        Self([50, 40, 30])
    }
}

/// Loads `stored` through the three items in each of their orders.
fn assert_loads_in_any_order(items: Items<Chain>, stored: [&str; 3], expected: [i32; 3]) {
    for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        let mut notebook = Notebook::of(&[("a", stored[0]), ("b", stored[1]), ("c", stored[2])]);
        let (_, chain, problems) =
            power_up(order.map(|index| items[index]).to_vec().leak(), &mut notebook);
        assert_eq!(chain.0, expected, "{order:?}");
        let refused =
            stored.iter().zip(expected).filter(|(text, value)| **text != value.to_string());
        assert_eq!(problems.len(), refused.count(), "{order:?}");
    }
}

#[test]
fn ranges_that_depend_on_other_settings_load_in_any_order() {
    static FALLING: Items<Chain> = &[
        &Number::new("A", field!(Chain.0[0]), 0..=999).saved("a"),
        &Number::new("B", field!(Chain.0[1]), 0..=999).range_from(|s| 0..=s.0[0]).saved("b"),
        &Number::new("C", field!(Chain.0[2]), 0..=999).range_from(|s| 0..=s.0[1]).saved("c"),
    ];
    assert_loads_in_any_order(FALLING, ["900", "800", "700"], [900, 800, 700]);
    assert_loads_in_any_order(FALLING, ["9", "8", "7"], [9, 8, 7]);
    assert_loads_in_any_order(FALLING, ["44", "45", "42"], [44, 40, 30]);
    assert_loads_in_any_order(FALLING, ["44", "45", "35"], [44, 40, 35]);
}

#[test]
fn ranges_that_depend_on_each_other_load() {
    static TIED: Items<Chain> = &[
        &Number::new("A", field!(Chain.0[0]), 0..=999)
            .range_from(|s| s.0[1]..=s.0[1] + 10)
            .saved("a"),
        &Number::new("B", field!(Chain.0[1]), 0..=999)
            .range_from(|s| s.0[0] - 10..=s.0[0])
            .saved("b"),
        &Number::new("C", field!(Chain.0[2]), 0..=999).saved("c"),
    ];
    assert_loads_in_any_order(TIED, ["505", "500", "1"], [505, 500, 1]);
}

#[test]
fn setters_that_limit_or_reset_other_settings_load_in_any_order() {
    static MEDDLING: Items<Chain> = &[
        &Number::new(
            "A",
            Field::new(|s: &Chain| s.0[0], |s, a| (s.0[0], s.0[2]) = (a, 0)),
            0..=999,
        )
        .saved("a"),
        &Number::new(
            "B",
            Field::new(|s: &Chain| s.0[1], |s, b: i32| s.0[1] = b.min(s.0[0])),
            0..=999,
        )
        .saved("b"),
        &Number::new("C", field!(Chain.0[2]), 0..=999).saved("c"),
    ];
    assert_loads_in_any_order(MEDDLING, ["900", "800", "7"], [900, 800, 7]);
}

#[test]
fn a_setter_that_never_keeps_the_stored_value_is_not_called_round_after_round() {
    #[derive(Default)]
    struct Counted {
        level: u8,
        calls: u8,
    }
    const LEVEL: Field<Counted, u8> =
        Field::new(|s| s.level, |s, level| (s.level, s.calls) = (level.min(5), s.calls + 1));
    static LIMITED: Items<Counted> = &[
        &Number::new("A", LEVEL, 0..=9).saved("a"),
        &Number::new("B", LEVEL, 0..=9).saved("b"),
        &Number::new("C", LEVEL, 0..=9).saved("c"),
    ];
    let loaded = power_up(LIMITED, &mut Notebook::of(&[("a", "7")])).1;
    assert_eq!((loaded.level, loaded.calls), (5, 2));
}

#[test]
fn a_picker_follows_a_count_that_is_loaded_after_it() {
    static TONES: Items<Chain> = &[
        &Picker::new("A", field!(Chain.0[0]), |s| s.0[1] as usize + 20, |_, _, _| {}).saved("a"),
        &Number::new("B", field!(Chain.0[1]), 0..=999).saved("b"),
        &Number::new("C", field!(Chain.0[2]), 0..=999).saved("c"),
    ];
    assert_loads_in_any_order(TONES, ["500", "600", "1"], [500, 600, 1]);
    assert_loads_in_any_order(TONES, ["55", "35", "1"], [50, 35, 1]);
}

#[test]
fn every_stock_item_comes_back_exactly() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct All {
        gain: f32,
        microhertz: u64,
        time: (u8, u8, u8),
        date: (u16, u8, u8),
        address: [u8; 4],
        key: String<63>,
        tone: u16,
        duty: u8,
        calibration: [i16; 3],
    }
    static ALL: Items<All> = &[
        &Number::new("Gain", field!(All.gain), -1e6..=1e6).saved("gain"),
        &Number::new("F", field!(All.microhertz), 0..=60_000_000_000_000)
            .decimals(6)
            .by_digit()
            .saved("f"),
        &Time::new("Time", field!(All.time)).saved("time"),
        &Date::new("Date", field!(All.date)).saved("date"),
        &Ipv4::new("IP", field!(All.address)).saved("ip"),
        &TextEntry::long("Key", field!(All.key), field!(All.key)).masked().keyboard().saved("key"),
        &Picker::new("Tone", field!(All.tone), |_| 500, |_, _, _| {})
            .help("Sent below speech")
            .saved("tone"),
        &Number::new("Duty", field!(All.duty), 0..=255)
            .shown_as(|_, duty| u32::from(duty) * 1_000 / 255)
            .decimals(1)
            .saved("duty"),
        &Array::new(field!(All.calibration)).saved("calibration"),
    ];
    let mut all = All {
        gain: 1.5,
        microhertz: 59_999_999_999_999,
        time: (6, 30, 9),
        date: (2028, 2, 29),
        address: [10, 0, 0, 255],
        key: " ü\"\n ".try_into().unwrap(),
        tone: 499,
        duty: 128,
        calibration: [i16::MIN, 0, 7],
    };
    let mut notebook = Notebook::default();
    assert!(session(ALL, &mut notebook, |s| *s = all.clone()));
    let texts =
        ["gain", "f", "time", "date", "ip", "duty", "calibration"].map(|key| notebook.text(key));
    assert_eq!(
        texts,
        ["1.50", "59999999.999999", "06:30:09", "2028-02-29", "10.0.0.255", "0128.", "-32768,0,7"]
    );

    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        all.gain = (random.f32() - 0.5) * 10_f32.powi(random.i32(-12..6));
        assert!(session(ALL, &mut notebook, |s| *s = all.clone()));
        let (_, loaded, problems) = power_up(ALL, &mut notebook);
        assert_eq!((&loaded, problems), (&all, vec![]), "{}", notebook.text("gain"));
    }
}

fn load_error(items: Items<Oven>) -> Option<Error<()>> {
    Store::new(items).load(&mut Notebook::default(), &mut Oven::default(), |_, _| {}).err()
}

#[test]
fn two_items_with_one_key_are_reported() {
    static TWICE: Items<Oven> =
        &[&Toggle::new("Other", field!(Oven.beep)).saved("Mode"), &Submenu::new("More", MORE)];
    assert_eq!(load_error(TWICE), Some(Error::Table(Flaw::SameKey("Mode"))));
}

#[test]
fn one_table_under_two_submenus_or_under_itself_is_fine() {
    static SHARED: Items<Oven> =
        &[&Submenu::new("A", MORE), &Submenu::new("B", MORE), &Submenu::new("Again", &AGAIN)];
    static AGAIN: [&dyn monopage_widgets::menu::Item<Oven>; 1] = [&LOOP];
    static LOOP: Submenu<Oven> = Submenu::new("Again", &AGAIN);
    assert_eq!(load_error(SHARED), None);
}

#[test]
fn a_key_in_a_table_that_serves_several_rows_is_refused() {
    static CHANNELS: Items<Oven> = &[&List::new("Channels", |_| 4, |_, _, _| {}).opens(MORE)];
    assert_eq!(load_error(CHANNELS), Some(Error::Table(Flaw::KeyInList("beep"))));
}

#[test]
fn a_store_that_is_too_small_says_how_large_it_has_to_be() {
    let mut store = Store::new(OVEN).with_capacity::<3>();
    let outcome = store.load(&mut Notebook::default(), &mut Oven::default(), |_, _| {});
    assert_eq!(outcome, Err(Error::TooManySettings(4)));
}
