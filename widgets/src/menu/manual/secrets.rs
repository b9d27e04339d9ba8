//! Takes PINs and masked texts out of the copy, whichever item shows them.

use super::std::format;
use super::std::string::{String, ToString};
use super::std::vec::Vec;

use super::{About, Entry};
use crate::menu::Kind;

const STARS: &str = "****";

/// A shorter secret is in too many texts by chance, so only a value that is all of it counts.
const SHORTEST_PART: usize = 4;

#[derive(Default)]
pub struct Secrets {
    /// The masked texts, and the PINs with all their digits.
    texts: Vec<String>,
    /// Each PIN as a number would show it, and the greatest PIN of its length.
    pins: Vec<(String, i64)>,
}

impl Secrets {
    pub fn learn(&mut self, about: &About) {
        let masked = about.whole.iter().filter(|text| about.is_masked && !text.is_empty());
        self.texts.extend(masked.cloned());
        for &(pin, digits) in &about.pins {
            let padded = format!("{pin:0width$}", width = usize::from(digits));
            self.pins.push((pin.to_string(), 10_i64.pow(padded.len() as u32) - 1));
            self.texts.push(padded);
        }
    }

    /// Puts stars in place of each secret in `text`, and returns whether there was one.
    pub fn scrub(&self, text: &mut String) -> bool {
        let mut long: Vec<_> = self.texts.iter().filter(|it| it.len() >= SHORTEST_PART).collect();
        // One may be a part of another.
        long.sort_by_key(|secret| usize::MAX - secret.len());
        let clean = long.iter().fold(text.clone(), |text, secret| text.replace(*secret, STARS));
        core::mem::replace(text, clean) != *text
    }

    pub fn conceal(&self, entry: &mut Entry) {
        let Entry { about, row, .. } = entry;
        let is_secret = |value: &String| self.is_in(value, about);
        entry.default.take_if(|default| about.is_masked || is_secret(default));
        if about.is_masked && row.kind != Kind::Level
            || is_secret(&row.value)
            || is_secret(&entry.plain)
        {
            (row.value, row.kind, row.fraction) = (STARS.into(), Kind::Plain, 0);
            entry.default = None;
        }
        self.scrub(&mut row.written_label);
        if self.scrub(&mut entry.name) {
            row.written_label.clone_from(&entry.name);
        }
        self.scrub(&mut entry.help);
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
