//! What a store keeps across power cycles and firmware updates.

mod asynchronous;
mod cuts;
mod drivers;
mod faults;
mod lists;
mod live;
mod loading;
mod meanings;
mod model;
mod released;
mod room;
mod updates;
mod writing;

use std::collections::BTreeMap;

use heapless::String;
use monopage_core::{Field, TextWriter, field};
use monopage_store::{MAX_VALUE, Problem, SettingKey, Storage, Store};
use monopage_widgets::menu::{Choice, Decorated, Item, Items, Number, Submenu, TextEntry, Toggle};
use monopage_widgets::settings::{Origin, Refusal, Setting};

#[derive(Clone, Debug, PartialEq)]
struct Oven {
    target: i16,
    limit: i32,
    beep: bool,
    mode: u8,
    name: String<32>,
}

impl Default for Oven {
    fn default() -> Self {
        Self { target: 200, limit: 60, beep: true, mode: 0, name: "Hall".try_into().unwrap() }
    }
}

static OVEN: Items<Oven> = &[
    &Number::new("Target", field!(Oven.target), 50..=300).decimals(1).saved("target"),
    &Submenu::new("More", MORE).pin(4, |_| 1234),
    &TextEntry::new("Name", field!(Oven.name)).saved("name").visible_if(|_| false),
];

static MORE: Items<Oven> = &[
    &Toggle::new("Beep", field!(Oven.beep)).saved("beep"),
    &Choice::new("Mode", field!(Oven.mode), &[(0, "Heat"), (1, "Cool")]).saved("mode"),
];

/// A storage that can be read and written by hand, and lists the keys that it is told to write.
#[derive(Default)]
struct Notebook {
    values: BTreeMap<std::string::String, Vec<u8>>,
    written: Vec<std::string::String>,
    is_failing: bool,
}

impl Notebook {
    fn of(values: &[(&str, &str)]) -> Self {
        let values = values.iter().map(|&(key, value)| (key.into(), value.into())).collect();
        Self { values, ..Self::default() }
    }

    fn text(&self, key: &str) -> &str {
        str::from_utf8(&self.values[key]).unwrap()
    }
}

impl Storage for Notebook {
    type Error = ();

    async fn read(
        &mut self,
        key: &SettingKey,
        out: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, ()> {
        let Some(value) = self.values.get(key.name()) else { return Ok(None) };
        out[..value.len()].copy_from_slice(value);
        if self.is_failing { Err(()) } else { Ok(Some(value.len())) }
    }

    async fn write(&mut self, key: &SettingKey, value: &[u8]) -> Result<(), ()> {
        if self.is_failing {
            return Err(());
        }
        self.values.insert(key.name().into(), value.into());
        self.written.push(key.name().into());
        Ok(())
    }

    async fn clear(&mut self) -> Result<(), ()> {
        self.values.clear();
        Ok(())
    }
}

fn leak<S>(item: impl Item<S> + 'static) -> &'static dyn Item<S> {
    Box::leak(Box::new(item))
}

type Problems = Vec<(&'static str, Problem)>;

/// Loads a table. Missing settings are left out of the problems.
fn power_up<S: Default>(items: Items<S>, storage: &mut impl Storage) -> (Store<S>, S, Problems) {
    let (mut store, mut state, mut problems) = (Store::new(items), S::default(), vec![]);
    let _ = store.load(storage, &mut state, |key, problem| problems.push((key, problem)));
    problems.retain(|&(_, problem)| problem != Problem::Missing);
    (store, state, problems)
}

/// Powers up, makes a change and saves it. Returns whether that succeeded.
fn session<S: Default>(
    items: Items<S>,
    storage: &mut impl Storage,
    change: impl FnOnce(&mut S),
) -> bool {
    let (mut store, mut state, _) = power_up(items, storage);
    change(&mut state);
    store.save(storage, &state).is_ok()
}
