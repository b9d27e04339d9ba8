//! What an item tells of itself, with `tell!`.

use super::std::cell::RefCell;
use super::std::string::String;
use super::std::vec::Vec;
use super::std::{format, thread_local, vec};

use monopage_core::{TextWriter, Theme};

use super::attempt;
use crate::menu::ValueWriter;

/// Of more options that the application names, only the first and the last few are listed.
const MOST_NAMES: usize = 24;

thread_local! {
    /// `Some` while an item is being asked.
    static HEARD: RefCell<Option<About>> = const { RefCell::new(None) };
}

/// What an item is and takes. Its fixed words are English, and the page translates them.
pub struct About {
    /// What it is, in a word or two.
    pub sort: &'static str,
    /// Each with its name, and with one text or a list of them.
    pub facts: Vec<(&'static str, Vec<String>)>,
    /// It only names the rows after it.
    pub is_heading: bool,
    /// A condition can hide it.
    pub may_hide: bool,
    /// A condition can disable it.
    pub may_disable: bool,
    /// It asks for a PIN.
    pub is_locked: bool,
    /// Sentences about it.
    pub notes: Vec<&'static str>,
    /// Sentences about the items that it opens, if those are for each row of a list.
    pub of_rows: Vec<&'static str>,
    /// The application writes its facts, so a secret may be among them.
    pub(crate) has_free_facts: bool,
    pub(crate) is_masked: bool,
    /// Its whole value, where the row has only a part of that, or stars.
    pub(crate) whole: Option<String>,
    /// The number that it holds, before any conversion.
    pub(crate) number: Option<i64>,
    /// The greatest number that it can hold, if that is known.
    pub(crate) greatest: Option<i64>,
    /// Each PIN that it asks for, and its digits.
    pub(crate) pins: Vec<(u32, u8)>,
    pub(crate) theme: &'static Theme,
}

impl About {
    pub(super) const fn new(theme: &'static Theme) -> Self {
        Self {
            sort: "",
            facts: Vec::new(),
            is_heading: false,
            may_hide: false,
            may_disable: false,
            is_locked: false,
            notes: Vec::new(),
            of_rows: Vec::new(),
            has_free_facts: false,
            is_masked: false,
            whole: None,
            number: None,
            greatest: None,
            pins: Vec::new(),
            theme,
        }
    }

    /// Runs `ask`, and becomes what items told meanwhile.
    pub(super) fn hear(&mut self, ask: &mut dyn FnMut()) {
        HEARD.set(Some(Self::new(self.theme)));
        ask();
        *self = HEARD.take().unwrap_or(Self::new(self.theme));
    }

    /// Says what the item is, and forgets the facts and notes so far.
    pub(crate) fn is(&mut self, sort: &'static str) -> &mut Self {
        (self.sort, self.facts, self.notes) = (sort, Vec::new(), Vec::new());
        self
    }

    /// Adds a text to the fact of this name, unless it is empty.
    pub(crate) fn add(&mut self, name: &'static str, text: impl Into<String>) -> &mut Self {
        let text = text.into();
        match self.facts.iter_mut().find(|fact| fact.0 == name) {
            _ if text.is_empty() => {}
            Some((_, texts)) => texts.push(text),
            None => self.facts.push((name, vec![text])),
        }
        self
    }

    /// Adds a fact that says how one text relates to another, such as "0 = Off", if both are known.
    pub(crate) fn add_pair(&mut self, name: &'static str, left: &str, sign: char, right: &str) {
        if !left.is_empty() && !right.is_empty() {
            self.add(name, format!("{left} {sign} {right}"));
        }
    }

    /// It is one of these, which the theme translates.
    pub(crate) fn is_choice<'a>(&mut self, names: impl IntoIterator<Item = &'a str>) {
        self.is("Choice").greatest = Some(0);
        for name in names {
            self.add("Options", self.theme.translate(name));
        }
    }

    /// It is one of `count` options, which the application names.
    pub(crate) fn is_picker(&mut self, count: usize, write: &dyn Fn(usize, &mut TextWriter<'_>)) {
        self.is("Choice").has_free_facts = true;
        let gap = if count > MOST_NAMES { 4..count - 2 } else { count..count };
        for index in (0..gap.start).chain(gap.end..count) {
            if index == gap.end {
                self.add("Options", "…");
            }
            self.add("Options", self.text(|out| write(index, out)));
        }
    }

    /// It is a text of so many `bytes`, from this `alphabet`.
    pub(crate) fn is_text(&mut self, text: &str, bytes: usize, alphabet: &str, is_masked: bool) {
        (self.whole, self.is_masked) = (Some(text.into()), self.is_masked || is_masked);
        let mut characters = alphabet.replace(' ', "␣");
        for (run, short) in [
            ("ABCDEFGHIJKLMNOPQRSTUVWXYZ", " A–Z "),
            ("abcdefghijklmnopqrstuvwxyz", " a–z "),
            ("0123456789", " 0–9 "),
        ] {
            characters = characters.replace(run, short);
        }
        self.is(if is_masked { "Hidden text" } else { "Text" })
            .add("Length", format!("≤ {bytes}{}", if alphabet.is_ascii() { "" } else { " B" }))
            .add("Characters", characters.trim());
    }

    /// It opens its rows only for this PIN.
    pub(crate) fn is_lock(&mut self, digits: u8, pin: impl FnOnce() -> u32) {
        self.is_locked = true;
        self.pins.push((pin(), digits));
    }

    /// What `write` writes.
    pub(crate) fn text(&self, write: impl FnOnce(&mut ValueWriter<'_>)) -> String {
        text(self.theme, write)
    }
}

/// What `write` writes in this `theme`, or nothing if it panics.
pub(super) fn text(theme: &'static Theme, write: impl FnOnce(&mut ValueWriter<'_>)) -> String {
    let mut text = heapless::String::<255, u8>::new();
    let mut out = ValueWriter::new(TextWriter::new(&mut text), theme, None);
    attempt(|| write(&mut out)).map(|()| text.as_str().into()).unwrap_or_default()
}

/// Lets an item `tell` of itself, if one is being asked.
pub(crate) fn listen_to(tell: &dyn Fn(&mut About)) {
    if let Some(mut about) = HEARD.take() {
        attempt(|| tell(&mut about));
        HEARD.set(Some(about));
    }
}
