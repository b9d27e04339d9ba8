//! A value that is loaded is the one that the user left, whatever the table has become.

use monopage_store::RamFlash;
use monopage_widgets::menu::Picker;
use monopage_widgets::settings::Array;

use super::*;

#[derive(Clone, Debug, Default, PartialEq)]
struct Cell {
    whole: i32,
    real: f32,
    on: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Plain(u8),
    Converted(u8),
    Real(u8),
    Index,
    Single,
}

impl Kind {
    fn table(self) -> Items<Cell> {
        let number = Number::new("", field!(Cell.whole), i32::MIN..=i32::MAX);
        let single = Field::new(|s: &Cell| [s.whole], |s, [whole]| s.whole = whole);
        table(match self {
            Self::Plain(decimals) => leak(number.decimals(decimals).saved("a")),
            Self::Converted(decimals) => {
                leak(number.decimals(decimals).shown_as(|_, whole| whole).help("").saved("a"))
            }
            Self::Real(decimals) => {
                leak(Number::new("", field!(Cell.real), -1e10..=1e10).decimals(decimals).saved("a"))
            }
            Self::Index => {
                leak(Picker::new("", field!(Cell.whole), |_| usize::MAX, |_, _, _| {}).saved("a"))
            }
            Self::Single => leak(Array::new(single).saved("a")),
        })
    }

    fn is_count(self) -> bool {
        !matches!(self, Self::Plain(_) | Self::Real(_))
    }

    fn shown(self, cell: &Cell) -> f64 {
        match self {
            Self::Plain(decimals) | Self::Converted(decimals) => {
                f64::from(cell.whole) / 10_f64.powi(decimals.into())
            }
            Self::Real(_) => cell.real.into(),
            Self::Index | Self::Single => cell.whole.into(),
        }
    }
}

fn table<S>(item: &'static dyn Item<S>) -> Items<S> {
    vec![item].leak()
}

/// Saves with one table, and loads with another.
fn update<S: Default>(old: Items<S>, change: impl FnOnce(&mut S), new: Items<S>) -> (S, Problems) {
    let mut flash = RamFlash::<256, 128>::BLANK;
    assert!(session(old, &mut flash.storage(), change));
    let (_, state, problems) = power_up(new, &mut flash.storage());
    (state, problems)
}

#[test]
fn a_number_is_kept_or_refused_between_any_two_items() {
    let scaled = (0..4).flat_map(|at| [Kind::Plain(at), Kind::Converted(at), Kind::Real(at)]);
    let kinds: Vec<_> = scaled.chain([Kind::Index, Kind::Single]).collect();
    let mut random = fastrand::Rng::with_seed(1);
    for (old, new) in kinds.iter().flat_map(|&old| kinds.iter().map(move |&new| (old, new))) {
        for _ in 0..20 {
            let whole = random.i32(-999..9_999).max(if old == Kind::Index { 1 } else { -999 });
            let whole = (whole | 1) * 10_i32.pow(random.u32(..5));
            let saved = Cell { whole, real: whole as f32 / 8.0, on: false };
            let (loaded, problems) = update(old.table(), |s| *s = saved.clone(), new.table());
            let story = format!("{old:?} {saved:?} to {new:?} {loaded:?}");
            if !problems.is_empty() {
                assert_eq!(loaded, Cell::default(), "{story}");
                let differ_in_conversion = matches!(
                    (old, new),
                    (Kind::Plain(a), Kind::Converted(b)) | (Kind::Converted(a), Kind::Plain(b)) if a == b
                );
                assert!(old != new && !differ_in_conversion, "{story}");
            } else if old == Kind::Plain(0) && new.is_count() {
                // The release stored a count like this too.
                assert_eq!(loaded.whole, whole, "{story}");
            } else if old != Kind::Real(0) || !new.is_count() {
                let (was, is) = (old.shown(&saved), new.shown(&loaded));
                assert!((was - is).abs() <= was.abs() * 1e-7, "{story}");
            }
        }
    }
}

#[test]
fn a_conversion_can_be_added_to_what_the_release_stored() {
    for (kind, text, whole) in [
        (Kind::Converted(1), "150.0", 1_500),
        (Kind::Converted(1), "1500", 1_500),
        (Kind::Index, "7", 7),
        (Kind::Plain(2), "150", 15_000),
    ] {
        let (_, cell, problems) = power_up(kind.table(), &mut Notebook::of(&[("a", text)]));
        assert_eq!((cell.whole, problems), (whole, vec![]), "{text}");
    }
}

#[test]
fn a_count_is_stored_as_a_decimal_of_the_same_integer() {
    for (whole, text) in [(1_500, "001500."), (-7, "-007."), (0, "000.")] {
        let mut notebook = Notebook::of(&[("a", "1")]);
        assert!(session(Kind::Converted(2).table(), &mut notebook, |s| s.whole = whole));
        assert_eq!(notebook.text("a"), text);
        assert_eq!(power_up(Kind::Plain(2).table(), &mut notebook).1.whole, whole);
    }
}

fn choice(options: &'static [(i32, &'static str)]) -> Items<Cell> {
    table(leak(Choice::new("", field!(Cell.whole), options).saved("a")))
}

#[test]
fn a_toggle_and_a_choice_take_on_and_off_from_each_other() {
    static TOGGLE: Items<Cell> = &[&Toggle::new("", field!(Cell.on)).saved("a")];
    let modes = choice(&[(0, "Off"), (1, "On"), (2, "Auto")]);
    assert_eq!(
        update(TOGGLE, |s| s.on = true, modes),
        (Cell { whole: 1, ..Cell::default() }, vec![])
    );
    assert_eq!(
        update(modes, |s| s.whole = 1, TOGGLE),
        (Cell { on: true, ..Cell::default() }, vec![])
    );
    assert_eq!(
        update(modes, |s| s.whole = 2, TOGGLE).1,
        [("a", Problem::Refused(Refusal::Malformed))]
    );
}

#[test]
fn no_option_is_taken_for_one_that_looks_like_it() {
    let refused = (Cell::default(), vec![("a", Problem::Refused(Refusal::NoSuchOption))]);
    let (milli, mega) = (choice(&[(0, "W"), (1, "mW")]), choice(&[(0, "W"), (1, "MW")]));
    assert_eq!(update(milli, |s| s.whole = 1, mega), refused);
    let gains = choice(&[(0, "1"), (1, "2"), (2, "4")]);
    assert_eq!(update(Kind::Index.table(), |s| s.whole = 2, gains), refused);
}

#[derive(Clone, Debug, PartialEq)]
struct Iron {
    preset: u8,
    celsius: u16,
    sleep: u8,
    name: String<16>,
}

impl Default for Iron {
    fn default() -> Self {
        Self { preset: 0, celsius: 200, sleep: 40, name: "General work".try_into().unwrap() }
    }
}

/// It fails from a given read on.
struct Tiring(Notebook, usize);

impl Storage for Tiring {
    type Error = ();

    async fn read(
        &mut self,
        key: &SettingKey,
        out: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, ()> {
        self.1 = self.1.checked_sub(1).ok_or(())?;
        self.0.read(key, out).await
    }

    async fn write(&mut self, key: &SettingKey, value: &[u8]) -> Result<(), ()> {
        self.0.write(key, value).await
    }

    async fn clear(&mut self) -> Result<(), ()> {
        self.0.clear().await
    }
}

#[test]
fn the_state_holds_the_default_exactly_if_that_is_reported() {
    static SLEEP: Items<Iron> =
        &[&Number::new("", field!(Iron.sleep), 0..=255).range_from(|_| 5..=60).saved("sleep")];
    static TWICE: Items<Iron> = &[&Submenu::new("A", SLEEP), &Submenu::new("B", SLEEP)];
    for (items, reads) in
        [SLEEP, TWICE].into_iter().flat_map(|items| (0..8).map(move |reads| (items, reads)))
    {
        let (_, iron, problems) =
            power_up(items, &mut Tiring(Notebook::of(&[("sleep", "100")]), reads));
        assert_eq!((iron.sleep, problems.len()), (40, 1), "{reads}");
        let (_, iron, problems) =
            power_up(items, &mut Tiring(Notebook::of(&[("sleep", "50")]), reads));
        assert_eq!(iron.sleep, if problems.is_empty() { 50 } else { 40 }, "{reads}");
    }
    let mut notebook = Notebook::default();
    assert!(session(TWICE, &mut notebook, |s| s.sleep = 7));
    assert_eq!(notebook.written, ["sleep"]);
}

#[test]
fn an_item_of_ones_own_gives_up_a_value_that_a_later_setting_rules_out() {
    /// It knows nothing of the load's rounds.
    struct Tip;

    impl Item<Iron> for Tip {
        fn label(&self) -> &'static str {
            ""
        }
    }

    impl Setting<Iron> for Tip {
        fn get(&self, iron: &Iron, out: &mut TextWriter<'_>) {
            out.number(iron.celsius, 0);
        }

        fn set(&self, iron: &mut Iron, text: &str, _: Origin<'_>) -> Result<bool, Refusal> {
            let celsius = text.parse().ok().filter(|&new| new <= u16::from(iron.sleep) * 10);
            let celsius = celsius.ok_or(Refusal::OutOfRange)?;
            Ok(std::mem::replace(&mut iron.celsius, celsius) != celsius)
        }
    }

    static LIMITED: Items<Iron> = &[
        &Decorated::new(Tip).saved("tip"),
        &Number::new("", field!(Iron.sleep), 0..=60).saved("limit"),
    ];
    let (_, iron, problems) =
        power_up(LIMITED, &mut Notebook::of(&[("tip", "380"), ("limit", "30")]));
    assert_eq!(problems, [("tip", Problem::Refused(Refusal::OutOfRange))]);
    assert_eq!((iron.celsius, iron.sleep), (200, 30));
}

#[test]
fn a_default_that_the_user_went_back_to_outlasts_a_preset() {
    const PRESET: Field<Iron, u8> = Field::new(
        |s| s.preset,
        |s, preset| *s = Iron { preset, celsius: 240, sleep: 10, name: "Hot".try_into().unwrap() },
    );
    static IRON: Items<Iron> = &[
        &Number::new("", field!(Iron.celsius), 0..=450).saved("celsius"),
        &Choice::new("", PRESET, &[(0, "Leaded"), (1, "Lead-free")]).saved("preset"),
        &Number::new("", field!(Iron.sleep), 0..=60).saved("sleep"),
        &TextEntry::new("", field!(Iron.name)).saved("name"),
    ];
    let left = Iron { preset: 1, sleep: 10, ..Iron::default() };
    assert_eq!(update(IRON, |s| *s = left.clone(), IRON), (left, vec![]));

    let stored = &mut Notebook::of(&[("preset", "Lead-free"), ("celsius", "999")]);
    assert_eq!(power_up(IRON, stored).1.celsius, 200, "a refused value leaves the default too");
}

#[test]
fn a_stored_value_outlasts_the_default_of_a_new_key_for_its_field() {
    static OLD: Items<Iron> = &[&Number::new("", field!(Iron.celsius), 0..=450).saved("old")];
    static BOTH: Items<Iron> = &[
        &Submenu::new("", OLD),
        &Number::new("", field!(Iron.celsius), 0..=450).decimals(1).saved("new"),
    ];
    assert_eq!(update(OLD, |s| s.celsius = 320, BOTH).0.celsius, 320);
}

#[test]
fn a_default_does_not_come_back_over_a_limit() {
    const LIMIT: Field<Iron, u8> = Field::new(
        |s| s.sleep,
        |s, limit| (s.sleep, s.celsius) = (limit, s.celsius.min(u16::from(limit) * 10)),
    );
    static LIMITED: Items<Iron> = &[
        &Number::new("", LIMIT, 0..=60).saved("limit"),
        &Number::new("", field!(Iron.celsius), 0..=450)
            .range_from(|s| 0..=u16::from(s.sleep) * 10)
            .saved("celsius"),
    ];
    assert_eq!(power_up(LIMITED, &mut Notebook::of(&[("limit", "15")])).1.celsius, 150);
}
