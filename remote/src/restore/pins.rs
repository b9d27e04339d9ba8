//! Keeps the line open when a backup changes a PIN. The new PIN is given like any other, so this
//! opens nothing that the user could not.

use monopage_protocol::Error;

use crate::Result;
use crate::link::Link;

/// A change of a setting that may be one of the PINs that were given.
pub struct PinChange {
    /// `None` for masked text.
    old: Option<u32>,
    new: u32,
    /// The settings that were locked before it.
    locked: Vec<String>,
}

impl PinChange {
    /// Call it before a setting goes from `old` to `new`.
    pub fn suspect(link: &mut Link, old: Option<&str>, new: &str) -> Result<Option<Self>> {
        let is_old = |pin: &String| old.is_none_or(|old| number(old) == number(pin));
        let Some(new) = number(new).filter(|_| link.pins().iter().any(is_old)) else {
            return Ok(None);
        };
        Ok(Some(Self { old: old.and_then(number), new, locked: locked(link)? }))
    }

    /// Call it after the change. If that has locked something, it was a PIN.
    pub fn follow(&self, link: &mut Link) -> Result<()> {
        let new = self.new.to_string();
        if self.is_shut_out(link)? && link.unlock(&new)?.is_ok() && self.is_shut_out(link)? {
            // The instrument keeps three PINs, so the old one has to make room.
            let mut given = link.lock()?;
            given.pop();
            for pin in given {
                // Each line that stays locked is named in the end.
                let _ = link.unlock(if number(&pin) == self.old { &new } else { &pin })?;
            }
        }
        Ok(())
    }

    fn is_shut_out(&self, link: &mut Link) -> Result<bool> {
        Ok(locked(link)?.iter().any(|line| !self.locked.contains(line)))
    }
}

fn number(text: &str) -> Option<u32> {
    text.parse().ok()
}

fn locked(link: &mut Link) -> Result<Vec<String>> {
    let mut lines = link.demand("withheld")?;
    lines.retain(|line| line.contains(Error::Locked.as_str()));
    Ok(lines)
}
