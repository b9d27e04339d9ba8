use monopage_core::TextWriter;

use super::{Parts, Shape};
use crate::settings::{Facts, Refusal, decimal};

impl Shape {
    pub fn write_text(&self, parts: Parts, out: &mut TextWriter<'_>) {
        for (index, (&(_, _, digits), part)) in self.parts.iter().zip(parts).enumerate() {
            if index > 0 {
                out.push(self.separator);
            }
            out.padded_number(part, 0, if self.padded { digits } else { 1 });
        }
    }

    /// Puts the parts in `text` over those that are stored. A time's seconds may be there or not,
    /// so that firmware can start or stop showing them.
    pub fn parse(&self, text: &str, mut parts: Parts) -> Result<Parts, Refusal> {
        let counts =
            if self.separator == ':' { 2..=3 } else { self.parts.len()..=self.parts.len() };
        if !counts.contains(&text.split(self.separator).count()) {
            return Err(Refusal::Malformed);
        }
        for (index, text) in text.split(self.separator).take(self.parts.len()).enumerate() {
            let ((min, max), value) = (self.range(index, parts), decimal::narrow(text, 0)?);
            let part = parts.get_mut(index).filter(|_| (min.into()..=max.into()).contains(&value));
            *part.ok_or(Refusal::OutOfRange)? = value as u16;
        }
        Ok(parts)
    }

    #[cfg(feature = "store")]
    pub fn longest(&self) -> usize {
        self.parts.iter().map(|&(_, _, digits)| usize::from(digits) + 1).sum::<usize>() - 1
    }

    #[cfg(feature = "manual")]
    pub fn tell(&self, about: &mut crate::menu::manual::About) {
        let (mut least, mut greatest) = (Parts::default(), Parts::default());
        for (ends, &(min, max, _)) in least.iter_mut().zip(&mut greatest).zip(self.parts) {
            (*ends.0, *ends.1) = (min, max);
        }
        let [min, max] = [least, greatest].map(|end| about.text(|out| self.write_text(end, out)));
        let sort = match self.separator {
            ':' => "Time",
            '-' => "Date",
            _ => "IPv4 address",
        };
        about.is(sort).add_pair("Range", &min, '…', &max);
    }

    pub fn describe(&self, facts: &mut Facts<'_>) {
        let name = match self.separator {
            ':' => "time",
            '-' => "date",
            _ => "address",
        };
        facts.add("type", name);
    }
}
