//! Commits that come while the user is in a live edit.

use monopage_core::{Event, Key, Ui};
use monopage_widgets::Menu;

use super::drivers::{Bank, numbers};
use super::*;

static LIVE: Items<Oven> =
    &[&Number::new("Target", field!(Oven.target), 50..=300).live().saved("target")];

#[test]
fn whatever_is_committed_in_between_the_stored_value_ends_as_the_state_does() {
    for seed in 0..200 {
        let (mut random, mut notebook) = (fastrand::Rng::with_seed(seed), Notebook::default());
        let (mut store, mut oven, _) = power_up(LIVE, &mut notebook);
        let (mut ui, mut now) = (Ui::new(Menu::new(LIVE)), 0);
        for _ in 0..4 {
            let turns = (0..random.u8(..30)).map(|_| [Key::Up, Key::Down][random.usize(..2)]);
            let mut keys: Vec<_> = [Key::Select].into_iter().chain(turns).collect();
            keys.push([Key::Select, Key::Back][random.usize(..2)]);
            for (index, &key) in keys.iter().enumerate() {
                let is_editing = index + 1 < keys.len();
                if ui.input(key, &mut oven) == Some(Event::Committed) || is_editing && random.bool()
                {
                    store.commit(&oven, now);
                } else if is_editing && random.u8(..8) == 0 {
                    store.save(&mut notebook, &oven).unwrap();
                }
                now += random.u32(..3_000);
                ui.update(&oven, now);
                store.poll(&mut notebook, &oven, now).unwrap();
            }
            if random.bool() {
                while let Some(wait) = store.wake_in(now) {
                    now += wait;
                    store.poll(&mut notebook, &oven, now).unwrap();
                }
                assert_eq!(power_up(LIVE, &mut notebook).1, oven, "seed {seed}");
            }
        }
    }
}

#[test]
fn a_cancelled_value_goes_however_many_changes_came_in_one_burst() {
    const COUNT: usize = 100;
    /// Each is a commit in a live edit of the first setting, as when the remote sets values.
    const BURSTS: [fn(&mut Bank, usize); 3] = [
        |bank, step| bank.0[0] = step as u16,
        |bank, step| bank.0[1] = step as u16,
        |bank, step| bank.0[step] = 1,
    ];
    for (number, change) in BURSTS.into_iter().enumerate() {
        let (mut notebook, mut bank) = (Notebook::of(&[("k0", "500")]), Bank::default());
        let mut store = Store::new(numbers(COUNT)).with_capacity::<COUNT>();
        store.load(&mut notebook, &mut bank, |_, _| {}).unwrap();
        bank.0[0] = 501;
        for step in 1..COUNT {
            change(&mut bank, step);
            store.commit(&bank, 0);
        }
        assert_eq!(store.poll(&mut notebook, &bank, 2_000), Ok(true));
        bank.0[0] = 500;
        for now in [3_000, 5_000] {
            store.poll(&mut notebook, &bank, now).unwrap();
        }
        assert_eq!(notebook.text("k0"), "500", "burst {number}");
    }
}

#[test]
fn values_that_were_never_committed_are_not_written() {
    let mut notebook = Notebook::default();
    let (mut store, mut oven, _) = power_up(LIVE, &mut notebook);
    oven.target = 210;
    store.save(&mut notebook, &oven).unwrap();
    // On its way it passes the default, but does not rest there.
    for (second, target) in (0..).zip((100..210).rev()) {
        oven.target = target;
        assert_eq!(store.poll(&mut notebook, &oven, second * 1_000), Ok(false));
    }
    assert_eq!(notebook.written, ["target"]);
}
