//! The store and the remote, which serve the items of all menus in a tree.

use std::collections::VecDeque;
use std::convert::Infallible;

use embedded_io::{ErrorType, Read, ReadReady, Write, WriteReady};
use monopage::prelude::*;
use monopage::remote::Remote;
use monopage::store::{Problem, RamFlash, Store};

use crate::build::{Steps, options};
use crate::checks::{Checked, ensure};
use crate::plan::Node;
use crate::state::{SLOTS, State};
use crate::texts;

pub struct Settings {
    items: Items<State>,
    flash: Box<RamFlash>,
    store: Store<State>,
    pub remote: Remote<State>,
}

impl Settings {
    pub fn new(items: Items<State>, state: &mut State) -> Self {
        let (mut flash, mut store) = (Box::new(RamFlash::BLANK), Store::new(items).delay(300));
        store.load(&mut flash.storage(), state, |_, _| {}).unwrap();
        let mut remote = Remote::new(items);
        remote.allow_writing(true);
        Self { items, flash, store, remote }
    }

    pub fn commit(&mut self, state: &State, now: u32) {
        self.store.commit(state, now);
    }

    pub fn poll(&mut self, state: &State, now: u32) {
        self.store.poll(&mut self.flash.storage(), state, now).unwrap();
    }

    /// Saves, and checks that the next power-up loads the same.
    pub fn check_power_cycle(&mut self, root: &Node, state: &State) -> Checked {
        self.store.save(&mut self.flash.storage(), state).unwrap();
        let mut loaded = State { flags: state.flags, rows: state.rows, ..State::new(state.themes) };
        loaded.furnish(std::slice::from_ref(root));
        loaded.share();
        let mut refused = vec![];
        let note = |key: &str, problem| {
            if matches!(problem, Problem::Refused(_)) {
                refused.extend(texts::owner_of_label(key));
            }
        };
        Store::new(self.items).load(&mut self.flash.storage(), &mut loaded, note).unwrap();
        check_loaded(root, [state, &loaded], &refused)
    }
}

/// Compares the settings in and below `node`.
fn check_loaded(node: &Node, [state, again]: [&State; 2], refused: &[usize]) -> Checked {
    let fields = |states| node.children.iter().try_for_each(|n| check_loaded(n, states, refused));
    let (saved, loaded) = (&state.values[node.id % SLOTS], &again.values[node.id % SLOTS]);
    // The application sets values that the item would not, and members that it has no use for.
    let is_same = match node.kind {
        "Records" if !node.took("saved") => true,
        _ if !node.took("saved") => return fields([state, again]),
        _ if refused.contains(&node.id) => true,
        "Records" => {
            let [saved, loaded] = [state, again].map(|state| &state.lists[node.id].records);
            saved.iter().zip(loaded).try_for_each(|(saved, loaded)| fields([saved, loaded]))?;
            saved.len() == loaded.len()
        }
        "Number" => {
            let is_integer = !node.took("f32") && !node.took("i64");
            let has_exact_setter = is_integer && Steps::of(node).setter == 0;
            (saved.float - loaded.float).abs() < 0.01
                && saved.wide == loaded.wide
                && (saved.number == loaded.number || !has_exact_setter)
        }
        "Choice" | "Picker" => saved.option == loaded.option || !is_an_option(node, state),
        "Toggle" => saved.flag == loaded.flag,
        "Time" => saved.time == loaded.time,
        "Date" => saved.date == loaded.date,
        "Ipv4" | "Array" => saved.address == loaded.address,
        _ => (&saved.name, &saved.secret) == (&loaded.name, &loaded.secret),
    };
    ensure!(
        is_same,
        ("store: a value is not loaded as it was saved", node.kind),
        "{saved:?}\n{loaded:?}"
    );
    Ok(())
}

fn is_an_option(node: &Node, state: &State) -> bool {
    let count = if node.kind == "Picker" { state.rows } else { options(node).len() };
    usize::from(state.values[node.id].option) < count
}

/// A serial line with a command that sets `item`, in the second record if it is a field of a `list`.
pub struct Port(VecDeque<u8>);

impl Port {
    pub fn setting(item: &Node, list: Option<&Node>) -> Self {
        let value = match item.kind {
            "Toggle" => "on",
            "Choice" => texts::options(item.id)[1].1,
            "Time" if item.took("without_seconds") => "6:30",
            "Time" => "6:30:15",
            "Date" => "2028-12-31",
            "Ipv4" => "10.0.0.1",
            "TextEntry" => "X1",
            _ if item.took("decimals") => "0.3",
            _ => "2",
        };
        let record = list.map_or(String::new(), |list| format!("{}.2.", texts::label(list.id, 0)));
        let count = if item.kind == "Records" { ".count" } else { "" };
        Self(
            format!("set {record}{}{count} {value}\n", texts::label(item.id, 0))
                .into_bytes()
                .into(),
        )
    }
}

impl ErrorType for Port {
    type Error = Infallible;
}

impl ReadReady for Port {
    fn read_ready(&mut self) -> Result<bool, Infallible> {
        Ok(!self.0.is_empty())
    }
}

impl Read for Port {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, Infallible> {
        Ok(std::io::Read::read(&mut self.0, bytes).unwrap())
    }
}

impl WriteReady for Port {
    fn write_ready(&mut self) -> Result<bool, Infallible> {
        Ok(true)
    }
}

impl Write for Port {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
