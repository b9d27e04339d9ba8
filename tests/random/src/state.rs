//! The state of every random UI, and each node's way into its own slot.

use std::cell::RefCell;
use std::rc::Rc;

use monopage::TextWriter;
use monopage::heapless::String as Text;
use monopage::prelude::*;
use monopage::widgets::Message;
use monopage::widgets::menu::{ListField, RecordList};

use crate::records::Shelf;
use crate::texts;

pub const SLOTS: usize = 20;
pub const FLAGS: usize = 3;

/// Where the setter that stops short of the range's end stops.
pub const CAP: i32 = 7;

#[derive(Clone)]
pub struct State {
    pub values: [Values; SLOTS],
    pub places: [Place; SLOTS],
    pub lists: [Shelf; SLOTS],
    /// Its place in its list, if it is a record.
    pub index: Option<usize>,
    /// What the conditions of widgets and items depend on.
    pub flags: [bool; FLAGS],
    pub screen: usize,
    /// The whole tree is hidden.
    pub is_closed: bool,
    pub is_key_held: bool,
    pub themes: [&'static Theme; 2],
    /// Which of its two faces a menu has at which depth.
    pub face: usize,
    /// The rows of each list, and the options of each picker.
    pub rows: usize,
    pub reading: i32,
    pub bars: [i32; 7],
    pub short: History<i32, 5>,
    pub long: History<i32, 90>,
    pub text: String,
    pub log: Log<7, 12>,
    pub notice: Notice,
    pub toast: Message,
    pub questions: [Option<&'static str>; 2],
    pub question: Message,
    pub is_choosing: [bool; 2],
    /// Its records share it.
    pub spied: Rc<RefCell<Spied>>,
}

/// What keys change and have to report. A node uses the one member that suits it.
#[derive(Clone, Debug, PartialEq)]
pub struct Values {
    pub number: i32,
    pub float: f32,
    pub wide: i64,
    pub flag: bool,
    pub option: u8,
    pub time: (u8, u8, u8),
    pub date: (u16, u8, u8),
    pub address: [u8; 4],
    pub name: Text<6>,
    pub secret: Text<40>,
    pub runs: u32,
}

/// What keys change without a report.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Place {
    pub draft: Text<40>,
    pub cursor: usize,
    pub folders: Vec<usize>,
    pub leavings: u32,
    pub marked: Option<usize>,
}

/// What the items have been asked since this was last cleared.
#[derive(Clone, Default)]
pub struct Spied {
    /// The item that took a key.
    pub acted: Option<usize>,
    /// The index of the record that it is a field of.
    pub record: Option<usize>,
    /// That began an edit, or opened a level.
    pub began: bool,
    /// The row of a list that was chosen.
    pub row: Option<usize>,
    /// The value that each item wrote first, or none if there was no room for it.
    pub written: [Option<String>; SLOTS],
}

impl State {
    pub fn new(themes: [&'static Theme; 2]) -> Self {
        let values = Values {
            number: 5,
            float: 0.5,
            wide: 5_000_000_000,
            flag: false,
            option: 0,
            time: (23, 59, 0),
            date: (2024, 2, 29),
            address: [192, 168, 1, 255],
            name: Text::try_from("X°").unwrap(),
            secret: Text::try_from("a long secret").unwrap(),
            runs: 0,
        };
        Self {
            values: std::array::from_fn(|_| values.clone()),
            places: Default::default(),
            lists: Default::default(),
            index: None,
            flags: [true; FLAGS],
            screen: 0,
            is_closed: false,
            is_key_held: false,
            themes,
            face: 0,
            rows: 9,
            reading: 9,
            bars: [0; 7],
            short: History::new(),
            long: History::new(),
            text: String::new(),
            log: Log::new(),
            notice: Notice::new(),
            toast: Message::new(),
            questions: [None; 2],
            question: Message::new(),
            is_choosing: [false; 2],
            spied: Rc::default(),
        }
    }

    pub const fn theme(&self) -> &'static Theme {
        self.themes[0]
    }

    /// The label of an item that writes it from the state.
    pub fn label(&self, id: usize) -> &'static str {
        texts::label(id, self.reading.rem_euclid(texts::LENGTHS as i32) as usize)
    }

    pub fn toast(&mut self, text: &'static str) {
        self.notice.show(text);
        self.toast.show(text);
    }

    /// Raises or clears one of the two fixed questions, or as the third the one made at run time.
    pub fn ask(&mut self, which: usize, text: Option<&'static str>) {
        match (self.questions.get_mut(which), text) {
            (Some(question), _) => *question = text,
            (None, Some(text)) => self.question.show(text),
            (None, None) => self.question.clear(),
        }
    }

    pub fn asked(&self, which: usize) -> Option<&str> {
        let made = Some(self.question.text()).filter(|text| !text.is_empty());
        self.questions.get(which).map_or(made, |&question| question)
    }

    fn run(&mut self, id: usize, effect: usize) {
        self.values[id].runs += 1;
        match EFFECTS[effect] {
            _ if self.index.is_some() => {}
            "toast" => self.toast(texts::MESSAGES[0]),
            "flip" => self.flags[0] ^= true,
            "ask" => self.ask(0, Some(texts::MESSAGES[1])),
            "delete" => self.rows = self.rows.saturating_sub(1),
            "choose" => self.is_choosing[0] = true,
            _ => {}
        }
    }

    fn run_on_record(&mut self, id: usize, index: usize, drops_it: bool) {
        let list = &mut self.lists[id];
        assert!(index < list.records.len(), "an action got a record that does not exist");
        self.spied.borrow_mut().row = Some(index);
        if drops_it && list.lengths().contains(&(list.records.len() - 1)) {
            list.records.remove(index);
        }
    }
}

/// The flags as conditions. They all hold at first.
pub const CONDITIONS: [fn(&State) -> bool; FLAGS] =
    [|s| s.flags[0], |s| s.flags[1], |s| s.flags[2]];

/// What an action does besides counting its runs.
pub const EFFECTS: [&str; 6] = ["none", "toast", "flip", "ask", "delete", "choose"];

pub const SETTERS: [&str; 3] = ["exact", "stops at 7", "rounds down to 5"];

type RecordAction = fn(&mut State, usize);

/// The functions that reach one slot. Widgets take no closures that capture, so each has its own.
pub struct Access {
    pub numbers: [Field<State, i32>; SETTERS.len()],
    pub float: Field<State, f32>,
    pub wide: Field<State, i64>,
    pub flag: Field<State, bool>,
    pub option: Field<State, u8>,
    pub time: Field<State, (u8, u8, u8)>,
    pub date: Field<State, (u16, u8, u8)>,
    pub address: Field<State, [u8; 4]>,
    pub name: Field<State, Text<6>>,
    pub secret: Field<State, Text<40>>,
    pub draft: Field<State, Text<40>>,
    pub cursor: Field<State, usize>,
    pub actions: [fn(&mut State); EFFECTS.len()],
    pub write_label: fn(&State, &mut TextWriter<'_>),
    pub write_option: fn(&State, usize, &mut TextWriter<'_>),
    pub enter_folder: fn(&mut State, usize),
    pub leave_folder: fn(&mut State) -> Option<usize>,
    pub on_leave: fn(&mut State),
    pub list: fn() -> ListField<State, State>,
    pub marked: Field<State, Option<usize>>,
    pub record_actions: [(&'static str, RecordAction); 2],
}

const fn access_to<const I: usize>() -> Access {
    let number = |s: &State| s.values[I].number;
    Access {
        numbers: [
            Field::new(number, |s, value| s.values[I].number = value),
            Field::new(number, |s, value| s.values[I].number = value.min(CAP)),
            Field::new(number, |s, value| s.values[I].number = value.div_euclid(5) * 5),
        ],
        float: field!(State.values[I].float),
        wide: field!(State.values[I].wide),
        flag: field!(State.values[I].flag),
        option: field!(State.values[I].option),
        time: field!(State.values[I].time),
        date: field!(State.values[I].date),
        address: field!(State.values[I].address),
        name: field!(State.values[I].name),
        secret: field!(State.values[I].secret),
        draft: field!(State.places[I].draft),
        cursor: field!(State.places[I].cursor),
        actions: [
            |s| s.run(I, 0),
            |s| s.run(I, 1),
            |s| s.run(I, 2),
            |s| s.run(I, 3),
            |s| s.run(I, 4),
            |s| s.run(I, 5),
        ],
        write_label: |s, out| out.push_str(s.label(I)),
        write_option: |s, index, out| write_option(s, I, index, out),
        enter_folder: |s, row| s.places[I].folders.push(row),
        leave_folder: |s| s.places[I].folders.pop(),
        on_leave: |s| s.places[I].leavings += 1,
        list: || monopage::all::list!(State.lists[I]),
        marked: field!(State.places[I].marked),
        record_actions: [
            ("Load", |s, index| s.run_on_record(I, index, false)),
            ("Send it off and then drop it", |s, index| s.run_on_record(I, index, true)),
        ],
    }
}

fn write_option(state: &State, id: usize, index: usize, out: &mut TextWriter<'_>) {
    assert!(index < state.rows, "a picker was asked for option {index} of {}", state.rows);
    write!(out, "{index}{}", texts::suffix(id));
}

pub fn access(id: usize) -> &'static Access {
    macro_rules! slots {
        ($($id:literal)*) => { [$(access_to::<$id>()),*] };
    }
    static ACCESS: [Access; SLOTS] = slots!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19);
    &ACCESS[id]
}
