//! Lists of records: what is written for a change, firmware updates, and power cuts.

use std::pin::pin;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use embassy_futures::{block_on, poll_once};
use fastrand::Rng;
use monopage_store::{AsyncFlash, Error, FlashError, RamFlash, Tear};
use monopage_widgets::list;
use monopage_widgets::menu::{Picker, Records};
use monopage_widgets::settings::{Flaw, check};

use super::asynchronous::Slow;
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
                cut.chip.set_tear(Tear::ALL[random.usize(..Tear::ALL.len())], random.u64(..));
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
        (plan(1..=2), vec![("step", Problem::Refused(Refusal::OutOfRange))])
    );
    assert!(session(table::<2>(STEP), &mut storage, |state| state.steps[0] = step(9)));
    assert_eq!(power_up(table::<5>(STEP), &mut storage).1, plan([9, 2, 3, 4]));
    assert!(session(table::<2>(STEP), &mut storage, |state| *state = plan([2, 8])));
    assert_eq!(power_up(table::<5>(STEP), &mut storage).1, plan([2, 8, 3, 4]));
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
    assert_eq!(check(table::<250>(STEP), &Plan::default()), Err(Flaw::ListTooLong("step")));

    let outcome = Store::new(table::<5>(STEP)).load(
        &mut Notebook::default(),
        &mut Plan::default(),
        |_, _| {},
    );
    assert_eq!(outcome, Err(Error::NoLists));
    let fits = |pages: u32| {
        monopage_store::Flash::new(RamFlash::<1_536, 512, 8>::BLANK, 0..pages * 512)
            .check(table::<6>(STEP), &Plan::default())
    };
    assert_eq!((fits(2), fits(3)), (Err(Error::Storage(FlashError::Full)), Ok(())));
}

#[test]
fn a_list_is_saved_over_old_program_code() {
    let (items, mut chip) = (table::<5>(STEP), RamFlash::<1_024, 512>::new([0; 1_024]));
    assert!(session(items, &mut chip.storage(), |state| *state = plan([1, 2])));
    assert_eq!(power_up(items, &mut chip.storage()).1, plan([1, 2]));
}

#[test]
fn a_full_flash_keeps_the_old_list_and_takes_any_change_that_needs_no_room() {
    let (items, mut chip) = (table::<30>(STEP), RamFlash::<512, 256>::BLANK);
    let (mut store, mut plan, _) = power_up(items, &mut chip.storage());
    let mut save = |plan: &Plan<30>| {
        let outcome = store.save(&mut chip.storage(), plan);
        (outcome, power_up(items, &mut chip.storage()).1)
    };
    let full = Err(Error::Storage(FlashError::Full));
    plan.steps.extend((1..=5).map(step));
    let stored = plan.clone();
    assert_eq!(save(&plan), (Ok(()), stored.clone()));
    plan.steps.push(step(6)).unwrap();
    assert_eq!(save(&plan), (full, stored.clone()));
    plan.steps.pop();
    plan.steps[0].name = "üüüü".try_into().unwrap();
    plan.steps[0].level = 999;
    plan.steps[1] = plan.steps[0].clone();
    assert_eq!(save(&plan), (full, stored.clone()));
    plan = stored;
    plan.steps[0].level = 7;
    assert_eq!(save(&plan), (Ok(()), plan.clone()));
    plan.steps.remove(1);
    assert_eq!(save(&plan), (Ok(()), plan.clone()));
    plan.steps.push(step(8)).unwrap();
    assert_eq!(save(&plan), (Ok(()), plan.clone()));
}

#[test]
fn a_save_that_is_tried_again_keeps_the_fields_of_other_firmware() {
    static OLDER: Items<Step> = &[LEVEL];
    let mut storage = Flaky::sound();
    assert!(session(table::<5>(STEP), &mut storage, |state| *state = plan([1, 2])));
    let (mut store, mut older, _) = power_up(table::<5>(OLDER), &mut storage);
    storage.random = Some(Rng::with_seed(3));
    for level in 100..130 {
        older.steps[0].level = level;
        while store.save(&mut storage, &older).is_err() {}
    }
    let newer = power_up(table::<5>(STEP), &mut storage).1;
    assert_eq!(newer.steps, [Step { level: 129, ..step(1) }, step(2)]);
}

#[test]
fn a_list_that_was_edited_after_a_preset_outlasts_its_setter() {
    static ITEMS: Items<Plan> = &[
        &Records::new("", list!(Plan.steps), STEP).saved("step"),
        &Number::new(
            "",
            Field::new(
                |plan: &Plan| plan.chosen,
                |to, chosen| *to = Plan { chosen, ..plan([7, 8]) },
            ),
            0..=1,
        )
        .saved("preset"),
    ];
    for edited in [plan([1]), plan([1, 2, 3])] {
        let (edited, mut storage) = (Plan { chosen: 1, ..edited }, Flaky::sound());
        assert!(session(ITEMS, &mut storage, |state| *state = edited.clone()));
        assert_eq!(power_up(ITEMS, &mut storage).1, edited);
    }
}

#[test]
fn a_default_that_the_editor_cannot_give_is_no_problem() {
    static FIELDS: Items<Step> = &[&Number::new("", field!(Step.level), 50..=99).saved("level")];
    let (items, mut storage) = (table::<5>(FIELDS), Flaky::sound());
    assert!(session(items, &mut storage, |state| state.steps.push(Step::default()).unwrap()));
    assert_eq!(power_up(items, &mut storage).2, []);
}

#[test]
fn a_value_that_only_this_record_takes_can_go_back_to_its_default() {
    /// It can be set only in a step that has a name.
    struct Minutes;

    impl Item<Step> for Minutes {
        fn label(&self) -> &'static str {
            ""
        }
    }

    impl Setting<Step> for Minutes {
        fn get(&self, step: &Step, out: &mut TextWriter<'_>) {
            out.number(step.minutes, 0);
        }

        fn set(&self, step: &mut Step, text: &str, _: Origin<'_>) -> Result<bool, Refusal> {
            let minutes = text.parse().ok().filter(|_| !step.name.is_empty());
            let minutes = minutes.ok_or(Refusal::OutOfRange)?;
            Ok(std::mem::replace(&mut step.minutes, minutes) != minutes)
        }
    }

    static FIELDS: Items<Step> = &[NAME, &Decorated::new(Minutes).saved("minutes")];
    let (items, mut storage) = (table::<5>(FIELDS), Flaky::sound());
    assert!(session(items, &mut storage, |state| *state = plan([9])));
    assert!(session(items, &mut storage, |state| state.steps[0].minutes = 5));
    assert_eq!(power_up(items, &mut storage).1.steps[0].minutes, 5);
}

#[test]
fn polls_stop_reading_a_list_once_its_live_edit_is_committed() {
    static READS: AtomicUsize = AtomicUsize::new(0);
    static FIELDS: Items<Step> = &[&Number::new(
        "",
        Field::new(|step: &Step| (READS.fetch_add(1, Relaxed), step.level).1, |_, _| {}),
        0..=9,
    )
    .saved("level")];
    let mut storage = Flaky::sound();
    let (mut store, _, _) = power_up(table::<5>(FIELDS), &mut storage);
    store.commit(&plan([1]), 0);
    assert_eq!(store.poll(&mut storage, &plan([7]), 2_000), Ok(true));
    store.commit(&plan([7]), 3_000);
    READS.store(0, Relaxed);
    assert_eq!(store.poll(&mut storage, &plan([7]), 4_000), Ok(false));
    assert_eq!(READS.load(Relaxed), 0);
}

#[test]
fn the_format_is_as_documented_and_firmware_without_lists_carries_them_along() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Both {
        steps: heapless::Vec<Step, 3>,
        pair: [Step; 2],
    }
    static ITEMS: Items<Both> = &[
        &Records::new("", list!(Both.steps), STEP).saved("step"),
        &Records::new("", list!(Both.pair), STEP).saved("pair"),
    ];
    let mut chip = Metered::new(RamFlash::<1_024, 512>::BLANK);
    let mut both = Both { steps: [step(1), step(2)].into(), pair: [step(3), step(4)] };
    assert!(session(ITEMS, &mut chip.storage(), |state| *state = both.clone()));
    both.steps.swap(0, 1);
    assert!(session(ITEMS, &mut chip.storage(), |state| *state = both.clone()));
    for count in 0..100 {
        assert!(block_on(released::write(&mut chip, &SettingKey::new("other"), &[count])));
    }
    assert!(chip.erases > 2);
    assert_eq!(power_up(ITEMS, &mut chip.storage()).1, both);

    let (key, second) = (SettingKey::new("step"), SettingKey::new("step").numbered(1));
    assert_eq!(second.id(), key.id().wrapping_add(0x9e37_79b1_u32.wrapping_mul(2)));
    let mut read = |key| block_on(released::read(&mut chip, &key)).unwrap().unwrap();
    assert_eq!(read(key), [0xff, 1, 0]);
    assert_eq!(read(second), b"level=2\xffminutes=2\xffname=a=\xc3\xbc\xff");
}

#[test]
fn a_list_and_a_setting_never_take_each_other_s_value() {
    static SETTING: Items<Plan> = &[&Number::new("", field!(Plan.highest), 0..=9).saved("step")];
    let (list, mut storage) = (table::<5>(STEP), Flaky::sound());
    for (items, state, other) in [
        (list, plan([1]), SETTING),
        (SETTING, Plan { highest: 1, ..Plan::default() }, list),
        (list, plan([2]), SETTING),
    ] {
        assert!(session(items, &mut storage, |loaded| *loaded = state.clone()));
        assert_eq!(power_up(items, &mut storage).1, state);
        let (_, loaded, problems) = power_up(other, &mut storage);
        assert_eq!((loaded, problems), (Plan::default(), vec![("step", Problem::Damaged)]));
    }
}

#[test]
fn a_save_can_be_dropped_at_any_await() {
    let (items, random) = (table::<5>(STEP), &mut Rng::with_seed(4));
    let mut chip = RamFlash::<1_536, 512>::BLANK;
    let (mut store, mut plan, _) = power_up(items, &mut chip.storage());
    let mut stored = plan.clone();
    for _ in 0..200 {
        (0..random.u8(1..3)).for_each(|_| change(&mut plan, random));
        let is_saved = {
            let mut flash = AsyncFlash::new(Slow(&mut chip), 0..1_536);
            let mut save = pin!(store.save_async(&mut flash, &plan));
            (0..random.u16(..600)).any(|_| poll_once(&mut save).is_ready())
        };
        let (_, loaded, problems) = power_up(items, &mut chip.storage());
        assert!(problems.is_empty() && (loaded == plan || !is_saved && loaded == stored));
        stored = loaded;
    }
}
