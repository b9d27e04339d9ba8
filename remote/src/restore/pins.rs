//! Keeps the line open when a backup changes a PIN. The new PIN is given like any other, so this
//! opens nothing that the user could not.

use monopage_protocol::Error;

use crate::link::Link;
use crate::{Result, remark};

pub struct Pins {
    /// The settings that the PINs so far have not opened.
    locked: Vec<String>,
}

impl Pins {
    pub fn note(link: &mut Link) -> Result<Self> {
        Ok(Self { locked: locked(link)? })
    }

    /// Call it after `key` has gone from `old` to `new`. If that has locked something, it was a PIN.
    pub fn follow(
        &mut self,
        link: &mut Link,
        key: &str,
        old: Option<&str>,
        new: &str,
    ) -> Result<()> {
        if !self.is_shut_out(link)? {
            return Ok(());
        }
        let number = |text: &str| text.parse::<u32>().ok();
        if number(new).is_some() && link.unlock(new)?.is_ok() && self.is_shut_out(link)? {
            // The instrument keeps three PINs, so the old one has to make room.
            let mut given = link.lock()?;
            given.pop();
            for pin in given {
                let is_old = number(&pin) == old.and_then(number);
                // What stays locked is told below.
                let _ = link.unlock(if is_old { new } else { &pin })?;
            }
        }
        if self.is_shut_out(link)? {
            remark(&format!("`{key}` has changed a PIN; give the new one for what is left"));
            self.locked = locked(link)?;
        }
        Ok(())
    }

    fn is_shut_out(&self, link: &mut Link) -> Result<bool> {
        Ok(link.has_pins() && locked(link)?.iter().any(|line| !self.locked.contains(line)))
    }
}

fn locked(link: &mut Link) -> Result<Vec<String>> {
    let mut lines = link.demand("withheld")?;
    lines.retain(|line| line.contains(Error::Locked.as_str()));
    Ok(lines)
}
