//! Lists of records: what is written for a change, firmware updates, and power cuts.

use embassy_futures::block_on;
use fastrand::Rng;
use monopage_store::{Error, FlashError, RamFlash, Tear};
use monopage_widgets::list;
use monopage_widgets::menu::{Picker, Records};
use monopage_widgets::settings::{Flaw, check};

use super::drivers::Metered;
use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Step {
    level: u16,
    minutes: u8,
    name: String<8>,
}

impl Default for Step {
    fn default() -> Self {
        Self { level: 20, minutes: 5, name: String::new() }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Plan<const N: usize = 5> {
    steps: heapless::Vec<Step, N>,
    highest: u16,
    chosen: u8,
}

static LEVEL: &dyn Item<Step> = &Number::new("", field!(Step.level), 0..=999).saved("level");
static MINUTES: &dyn Item<Step> = &Number::new("", field!(Step.minutes), 0..=99).saved("minutes");
static NAME: &dyn Item<Step> = &TextEntry::new("", field!(Step.name)).saved("name");
static STEP: Items<Step> = &[LEVEL, MINUTES, NAME];

fn table<const N: usize>(fields: Items<Step>) -> Items<Plan<N>> {
    let steps = monopage_widgets::menu::ListField::new(
        |plan: &Plan<N>| &plan.steps,
        |plan| &mut plan.steps,
    );
    vec![leak(Records::new("", steps, fields).saved("step"))].leak()
}

fn step(level: u16) -> Step {
    Step { level, minutes: (level % 100) as u8, name: "a=ü".try_into().unwrap() }
}

fn plan<const N: usize>(levels: impl IntoIterator<Item = u16>) -> Plan<N> {
    Plan { steps: levels.into_iter().map(step).collect(), ..Plan::default() }
}

/// Changes the list as the user or the application may.
fn change(plan: &mut Plan, random: &mut Rng) {
    let (len, steps) = (plan.steps.len(), &mut plan.steps);
    let (one, other) = (random.usize(..len.max(1)), random.usize(..len.max(1)));
    match random.u8(..6) {
        _ if len == 0 => _ = steps.push(step(random.u16(..4))),
        0 => _ = steps.insert(one, step(random.u16(..4))),
        1 => _ = steps.insert(one, steps[other].clone()),
        2 => _ = steps.remove(one),
        3 => steps.swap(one, other),
        4 => steps.rotate_left(one),
        _ => steps[one].level = random.u16(..4),
    }
}

#[test]
fn after_a_power_cut_the_list_is_the_old_one_or_the_new_and_saving_goes_on() {
    let items = table(STEP);
    for seed in 0..6 {
        let random = &mut Rng::with_seed(seed);
        let chip = RamFlash::<1_536, 512, 8>::BLANK;
        let mut flash = Metered::new(if seed % 2 == 0 { chip.with_ecc() } else { chip });
        let mut old = Plan::default();
        for _ in 0..25 {
            let mut new = old.clone();
            (0..random.u8(1..4)).for_each(|_| change(&mut new, random));
            let save = |flash: &mut Metered<_>, plan: &Plan| {
                flash.steps.clear();
                session(items, &mut monopage_store::Flash::new(flash, 0..1_536), |state| {
                    *state = plan.clone()
                })
            };
            let load = |flash: &mut Metered<_>| {
                let (_, plan, problems) =
                    power_up(items, &mut monopage_store::Flash::new(flash, 0..1_536));
                assert_eq!(problems, [], "seed {seed}");
                plan
            };
            let (mut whole, mut before) = (flash.clone(), 0);
            assert!(save(&mut whole, &new));
            let mut outcomes = vec![(whole.clone(), new.clone())];
            for &bytes in &whole.steps {
                let mut cut = flash.clone();
                cut.chip.tear(Tear::ALL[random.usize(..Tear::ALL.len())], random.u64(..));
                cut.chip.cut_power_after(Some(before + random.usize(..bytes)));
                save(&mut cut, &new);
                cut.chip.cut_power_after(None);
                let loaded = load(&mut cut);
                assert!(loaded == old || loaded == new, "seed {seed}: {loaded:?}");
                outcomes.push((cut, loaded));
                before += bytes;
            }
            assert_eq!(load(&mut whole), new, "seed {seed}");
            let next = if random.bool() { 0 } else { random.usize(..outcomes.len()) };
            (flash, old) = outcomes.swap_remove(next);
        }
    }
}

/// It may fail before a write or after it.
struct Flaky {
    values: BTreeMap<(&'static str, Option<u8>), Vec<u8>>,
    random: Option<Rng>,
    written: usize,
}

impl Flaky {
    const fn sound() -> Self {
        Self { values: BTreeMap::new(), random: None, written: 0 }
    }
}

impl Storage for Flaky {
    type Error = ();

    const TAKES_NUMBERED_KEYS: bool = true;

    async fn read(
        &mut self,
        key: &SettingKey,
        out: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, ()> {
        let value = self.values.get(&(key.name(), key.number()));
        Ok(value.inspect(|value| out[..value.len()].copy_from_slice(value)).map(Vec::len))
    }

    async fn write(&mut self, key: &SettingKey, value: &[u8]) -> Result<(), ()> {
        let luck = self.random.as_mut().map_or(2, |random| random.u8(..6));
        if luck > 0 {
            self.values.insert((key.name(), key.number()), value.into());
            self.written += value.len();
        }
        if luck > 1 { Ok(()) } else { Err(()) }
    }

    async fn clear(&mut self) -> Result<(), ()> {
        self.values.clear();
        Ok(())
    }
}

#[test]
fn a_failed_save_or_a_reset_never_mixes_lists_up() {
    let (items, random) = (table(STEP), &mut Rng::with_seed(1));
    let mut storage = Flaky { random: Some(Rng::with_seed(2)), ..Flaky::sound() };
    let (mut store, mut plan, _) = power_up(items, &mut storage);
    let mut stored = plan.clone();
    for _ in 0..3_000 {
        if random.u8(..50) == 0 {
            (plan, stored) = Default::default();
            store.reset(&mut storage, &plan).unwrap();
        }
        (0..random.u8(1..3)).for_each(|_| change(&mut plan, random));
        let is_saved = block_on(store.save_async(&mut storage, &plan)).is_ok();
        let (_, loaded, problems) = power_up(items, &mut storage);
        assert!(problems.is_empty() && (loaded == plan || !is_saved && loaded == stored));
        stored = loaded;
    }
}

#[test]
fn one_field_of_two_hundred_records_writes_one_record_and_a_move_the_order() {
    let (items, mut storage) = (table::<200>(STEP), Flaky::sound());
    let (mut store, mut plan) = (Store::new(items).with_records::<200>(), Plan::default());
    store.load(&mut storage, &mut plan, |_, _| {}).unwrap();
    let mut written = |plan: &Plan<200>| {
        storage.written = 0;
        store.save(&mut storage, plan).unwrap();
        storage.written
    };
    plan = self::plan(100..300);
    written(&plan);
    plan.steps[150].minutes = 7;
    assert_eq!(written(&plan), "level=250 minutes=7 name=a=ü ".len());
    plan.steps.rotate_left(1);
    assert_eq!(written(&plan), 201);
    plan.steps.remove(0);
    assert_eq!(written(&plan), 200);
    // More records than there are spare numbers.
    plan.steps.iter_mut().for_each(|step| step.level += 500);
    written(&plan);

    let mut loaded = Plan::default();
    block_on(Store::new(items).with_records::<200>().load_async(
        &mut storage,
        &mut loaded,
        |_, _| {},
    ))
    .unwrap();
    assert_eq!(loaded, plan);
    assert_eq!(size_of::<Store<Plan, 64, 232>>() - size_of::<Store<Plan>>(), 5 * 200);
}

#[test]
fn fields_come_and_go_with_the_firmware() {
    static OLDER: Items<Step> =
        &[&Number::new("", field!(Step.level), 0..=100).saved("LEVEL"), MINUTES];
    let mut storage = Flaky::sound();
    assert!(session(table::<5>(STEP), &mut storage, |state| *state = plan([1, 500, 3])));

    let (_, older, problems) = power_up(table::<5>(OLDER), &mut storage);
    assert_eq!(problems, [("step", Problem::Refused(Refusal::OutOfRange))]);
    assert_eq!(older.steps[1], Step { minutes: 0, ..Step::default() });
    assert!(session(table::<5>(OLDER), &mut storage, |state| state.steps[1].minutes = 9));
    assert!(session(table::<5>(OLDER), &mut storage, |state| {
        state.steps.swap(0, 2);
        state.steps.push(Step::default()).unwrap();
    }));

    let (_, newer, problems) = power_up(table::<5>(STEP), &mut storage);
    let expected = [step(3), Step { minutes: 9, ..step(500) }, step(1), Step::default()];
    assert_eq!((&newer.steps[..], problems), (&expected[..], vec![]));
}

#[test]
fn a_shorter_list_keeps_the_records_that_it_has_no_room_for() {
    let mut storage = Flaky::sound();
    assert!(session(table::<5>(STEP), &mut storage, |state| *state = plan(1..=4)));
    let (_, short, problems) = power_up(table::<2>(STEP), &mut storage);
    assert_eq!(
        (short, problems),
        (plan(1..=2), vec![("step", Problem::Refused(Refusal::TooLong))])
    );
    assert!(session(table::<2>(STEP), &mut storage, |state| state.steps[0] = step(9)));
    assert_eq!(power_up(table::<5>(STEP), &mut storage).1, plan([9, 2, 3, 4]));
}

#[test]
fn settings_and_records_may_depend_on_each_other() {
    type Row = (Step, u16);
    static LIMITED: Items<Row> = &[&Number::new("", field!(Row.0.level), 0..=999)
        .range_from(|row| 0..=row.1)
        .saved("level")];
    static ITEMS: Items<Plan> = &[
        &Picker::new("", field!(Plan.chosen), |plan| plan.steps.len(), |_, _, _| {})
            .saved("chosen"),
        &Records::sharing("", list!(Plan.steps), LIMITED, |plan| plan.highest).saved("step"),
        &Number::new("", field!(Plan.highest), 0..=999).saved("highest"),
    ];
    let mut storage = Flaky::sound();
    assert!(session(ITEMS, &mut storage, |state| *state =
        Plan { highest: 600, chosen: 1, ..plan([500, 700]) }));
    let (_, loaded, problems) = power_up(ITEMS, &mut storage);
    let levels: Vec<_> = loaded.steps.iter().map(|step| step.level).collect();
    assert_eq!((levels, loaded.chosen), (vec![500, 20], 1));
    assert_eq!(problems, [("step", Problem::Refused(Refusal::OutOfRange))]);
}

#[test]
fn a_live_edit_that_is_written_and_then_cancelled_is_undone() {
    let (items, mut storage) = (table::<5>(STEP), Flaky::sound());
    let (mut store, _, _) = power_up(items, &mut storage);
    store.commit(&plan([1, 2]), 0);
    assert_eq!(store.poll(&mut storage, &plan([1, 7]), 2_000), Ok(true));
    for now in [3_000, 5_000] {
        store.poll(&mut storage, &plan([1, 2]), now).unwrap();
    }
    assert_eq!(power_up(items, &mut storage).1, plan([1, 2]));
}

#[test]
fn mistakes_are_named_and_nothing_is_loaded() {
    let load = |items: Items<Plan<40>>| {
        Store::new(items).load(&mut Flaky::sound(), &mut Plan::default(), |_, _| {})
    };
    assert_eq!(load(table(STEP)), Err(Error::TooManyRecords(40)));
    static TWICE: Items<Step> =
        &[LEVEL, &Number::new("", field!(Step.minutes), 0..=9).saved("level")];
    assert_eq!(load(table(TWICE)), Err(Error::Table(Flaw::SameKey("level"))));
    for key in ["step.count", "Step.1.level"] {
        let items =
            [table::<5>(STEP)[0], leak(Number::new("", field!(Plan.highest), 0..=9).saved(key))];
        assert_eq!(check(&items, &Plan::default()), Err(Flaw::SameKey(key)));
    }
    assert_eq!(check(table::<250>(STEP), &Plan::default()), Err(Flaw::TooLong("step")));

    let outcome = Store::new(table::<5>(STEP)).load(
        &mut Notebook::default(),
        &mut Plan::default(),
        |_, _| {},
    );
    assert_eq!(outcome, Err(Error::NoNumberedKeys));
    let fits = |pages: u32| {
        monopage_store::Flash::new(RamFlash::<1_536, 512, 8>::BLANK, 0..pages * 512)
            .check(table::<6>(STEP), &Plan::default())
    };
    assert_eq!((fits(2), fits(3)), (Err(Error::Storage(FlashError::Full)), Ok(())));
}
