//! Menus of any shape, whose items note that they were used.

use std::cell::Cell;

use monopage::widgets::icons::small;
use monopage::widgets::menu::{Decorated, Edit, Reaction, Rows, Status, ValueWriter};
use monopage::{Bitmap, Context};
use proptest::prelude::*;

use crate::*;

/// Each item has a slot of the state. Its label repeats the slot's letter.
pub const SLOTS: usize = 16;

#[derive(Default)]
pub struct State {
    pub slots: [Slot; SLOTS],
    /// The letter of the item that took the last key.
    pub acted: Cell<Option<char>>,
    /// The row of a list that was chosen.
    pub chosen: Cell<Option<usize>>,
    /// A slot to hide or show before the next update.
    pub flickers: Cell<Option<usize>>,
    pub theme: usize,
    pub face: usize,
    pub away: bool,
    pub message: Option<&'static str>,
    pub notice: Notice,
}

#[derive(Default)]
pub struct Slot {
    pub hidden: Cell<bool>,
    pub disabled: bool,
    pub flag: bool,
    pub number: i16,
    pub float: f32,
    pub option: u8,
    pub time: (u8, u8, u8),
    pub date: (u16, u8, u8),
    pub address: [u8; 4],
    pub text: heapless::String<6>,
    pub reading: i32,
}

impl Slot {
    pub fn is_in_range(&self) -> bool {
        let ((hour, minute, second), (year, month, day)) = (self.time, self.date);
        let is_a_date =
            (1900..2200).contains(&year) && (1..=12).contains(&month) && (1..=31).contains(&day);
        (-50..=1_200).contains(&self.number)
            && (-1.0..=2.5).contains(&self.float)
            && usize::from(self.option) < OPTIONS.len()
            && (hour < 24 && minute < 60 && second < 60)
            && (is_a_date || self.date == (0, 0, 0))
    }
}

const OPTIONS: &[(u8, &str)] =
    &[(0, "0"), (1, "1 ä"), (2, "2 or so"), (3, "3"), (4, "4"), (5, "5")];

#[derive(Clone, Debug)]
pub struct Plan {
    kind: u8,
    label_length: usize,
    has_icon: bool,
    /// How many of the items after it a submenu takes in.
    children: usize,
}

pub fn plans() -> impl Strategy<Value = Vec<Plan>> {
    let plan = (0..22_u8, prop_oneof![1..8_usize, 12..30_usize], any::<bool>(), 0..9_usize)
        .prop_map(|(kind, label_length, has_icon, children)| Plan {
            kind,
            label_length,
            has_icon,
            children,
        });
    prop::collection::vec(plan, 0..=SLOTS)
}

pub fn letter(slot: usize) -> char {
    char::from(b'a' + slot as u8)
}

pub fn build(plans: &[Plan], mut slot: usize) -> Items<State> {
    macro_rules! makers {
        ($($slot:literal)*) => { [$(item::<$slot>),*] };
    }
    let makers = makers!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    let mut items = Vec::new();
    while let Some(plan) = plans.get(slot) {
        let end = (slot + 1 + if plan.kind >= 18 { plan.children } else { 0 }).min(plans.len());
        items.push(makers[slot](plan, build(&plans[..end], slot + 1)));
        slot = end;
    }
    items.leak()
}

fn item<const I: usize>(plan: &Plan, children: Items<State>) -> &'static dyn Item<State> {
    let label = letter(I).to_string().repeat(plan.label_length).leak();
    let number = Number::new(label, field!(State.slots[I].number), -50..=1_200);
    let choice = Choice::new(label, field!(State.slots[I].option), OPTIONS);
    let list = List::new(
        label,
        |s: &State| s.slots[I].reading.unsigned_abs() as usize,
        |_, row, out| write!(out, "#{row}"),
    )
    .on_select(|s, row| s.chosen.set(Some(row)));
    let item = match plan.kind {
        0 => leak(number.step(7).decimals(1).unit("°C")),
        1 => leak(number.live()),
        2 => leak(number.decimals(2).live().by_digit()),
        3 => leak(Number::new(label, field!(State.slots[I].float), -1.0..=2.5).step(0.3)),
        4 => leak(Toggle::new(label, field!(State.slots[I].flag))),
        5 => leak(choice),
        6 => leak(choice.live()),
        7 => leak(Choice::new(label, field!(State.slots[I].option), &OPTIONS[..3])),
        8 => leak(Time::new(label, field!(State.slots[I].time))),
        9 => leak(Date::new(label, field!(State.slots[I].date))),
        10 => leak(Ipv4::new(label, field!(State.slots[I].address))),
        11 => leak(TextEntry::new(label, field!(State.slots[I].text)).alphabet("XäÖ ")),
        12 => leak(Value::new(label, |s: &State| s.slots[I].reading)),
        13 => leak(Value::format(label, |s: &State, out| {
            out.push_str(["", "ä", "ö", "1ä", "1ö", "1ö wide"][s.slots[I].reading as usize % 6]);
        })),
        14 => leak(Heading::new(label)),
        15 => leak(Action::new(label, |s: &mut State| s.slots[I].hidden.set(true))),
        16 => leak(Action::new(label, |s: &mut State| s.notice.show("DONE")).confirm()),
        17 => leak(list),
        18 => leak(list.opens(children)),
        19 => leak(Submenu::new(label, children).pin(1, |_| 0)),
        _ => leak(Submenu::new(label, children)),
    };
    let spy = Spy { letter: letter(I), icon: plan.has_icon.then_some(&small::BELL), item };
    leak(
        Decorated::new(spy)
            .visible_if(|s: &State| !s.slots[I].hidden.get())
            .enabled_if(|s| !s.slots[I].disabled),
    )
}

struct Spy {
    letter: char,
    icon: Option<&'static Bitmap>,
    item: &'static dyn Item<State>,
}

impl Item<State> for Spy {
    fn label(&self) -> &'static str {
        self.item.label()
    }

    fn icon(&self) -> Option<&'static Bitmap> {
        self.icon
    }

    fn status(&self, state: &State) -> Status {
        self.item.status(state)
    }

    fn revision(&self, state: &State) -> Option<u32> {
        self.item.revision(state)
    }

    fn write_value(&self, state: &State, index: usize, out: &mut ValueWriter<'_>) {
        self.item.write_value(state, index, out);
    }

    fn select(&self, state: &mut State, edit: &mut Edit, cx: &mut Context) -> Reaction {
        state.acted.set(Some(self.letter));
        self.item.select(state, edit, cx)
    }

    fn edit(&self, key: Key, state: &mut State, edit: &mut Edit, cx: &mut Context) -> Reaction {
        state.acted.set(Some(self.letter));
        self.item.edit(key, state, edit, cx)
    }

    fn rows(&self, state: &State) -> Option<Rows<'_, State>> {
        self.item.rows(state)
    }
}
