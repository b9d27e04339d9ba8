//! Takes PINs and masked texts out of the copy, whichever item shows them.

use super::std::collections::BTreeSet;
use super::std::format;
use super::std::string::{String, ToString};
use super::std::vec::Vec;

use super::{About, Chapter, Entry};
use crate::menu::Kind;

const STARS: &str = "****";

/// A shorter secret is in too many texts by chance, so only a value that is all of it counts.
const SHORTEST_PART: usize = 4;

#[derive(Default)]
pub struct Secrets {
    /// The masked texts, and the PINs.
    texts: BTreeSet<String>,
    /// Each PIN with and without its leading zeros, and the greatest PIN of its length.
    pins: BTreeSet<(String, i64)>,
    /// The items that have shown one. A field that does so in one record is secret in all.
    items: BTreeSet<(usize, &'static str)>,
}

impl Secrets {
    pub fn take_out_of(&mut self, chapters: &mut [Chapter]) {
        let steps: [fn(&mut Self, &mut Entry); 3] = [Self::learn, Self::trace, Self::conceal];
        for step in steps {
            let levels = chapters.iter_mut().flat_map(|chapter| &mut chapter.levels);
            let mut entries = Vec::from_iter(levels.flat_map(|level| &mut level.entries));
            while let Some(entry) = entries.pop() {
                step(self, entry);
                entries.extend(entry.list.iter_mut().flat_map(|list| &mut list.entries));
                entries.extend(&mut entry.inner);
            }
        }
        for Chapter { title, levels, .. } in chapters {
            self.scrub(title);
            levels.iter_mut().for_each(|level| _ = self.scrub(&mut level.title));
        }
    }

    fn learn(&mut self, Entry { about, .. }: &mut Entry) {
        let masked = about.whole.iter().filter(|text| about.is_masked && !text.is_empty());
        self.texts.extend(masked.cloned());
        for &(pin, digits) in &about.pins {
            let (bare, padded) = (pin.to_string(), format!("{pin:0width$}", width = digits.into()));
            let greatest = 10_i64.saturating_pow(padded.len() as u32) - 1;
            self.pins.extend([(bare.clone(), greatest), (padded.clone(), greatest)]);
            self.texts.extend((bare.len() >= SHORTEST_PART).then_some(bare));
            self.texts.insert(padded);
        }
    }

    fn trace(&mut self, Entry { about, row, plain, id, .. }: &mut Entry) {
        if about.is_masked && row.kind != Kind::Level
            || self.is_in(&row.value, about)
            || self.is_in(plain, about)
        {
            self.items.insert(*id);
        }
    }

    /// Puts stars in place of each secret in `text`, and returns whether there was one.
    fn scrub(&self, text: &mut String) -> bool {
        let mut long: Vec<_> = self.texts.iter().filter(|it| it.len() >= SHORTEST_PART).collect();
        // One may be a part of another.
        long.sort_by_key(|secret| usize::MAX - secret.len());
        let clean = long.iter().fold(text.clone(), |text, secret| text.replace(*secret, STARS));
        core::mem::replace(text, clean) != *text
    }

    fn conceal(&mut self, entry: &mut Entry) {
        let Entry { about, row, .. } = entry;
        entry.default.take_if(|default| about.is_masked || self.is_in(default, about));
        if self.items.contains(&entry.id) {
            entry.default = None;
            if row.kind != Kind::Level {
                (row.value, row.kind, row.fraction) = (STARS.into(), Kind::Plain, 0);
            }
        }
        self.scrub(&mut row.value);
        self.scrub(&mut row.written_label);
        if self.scrub(&mut entry.name) {
            row.written_label.clone_from(&entry.name);
        }
        self.scrub(&mut entry.help);
        entry.list.iter_mut().for_each(|list| _ = self.scrub(&mut list.title));
        if about.has_free_facts {
            about.facts.iter_mut().flat_map(|fact| &mut fact.1).for_each(|it| _ = self.scrub(it));
        }
    }

    /// An item whose range is too small to set a PIN with has that value by chance, which stars would
    /// give away.
    fn is_in(&self, value: &String, about: &About) -> bool {
        let is_pin = |(pin, greatest): &(String, i64)| {
            pin == value && about.greatest.is_none_or(|most| most >= *greatest)
        };
        self.pins.iter().any(is_pin)
            || about.greatest.is_none() && self.texts.contains(value)
            || self.scrub(&mut value.clone())
    }
}
