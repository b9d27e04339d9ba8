//! The first version of this program kept all its settings in one postcard record. Firmware that
//! has always used the store needs none of this.

use heapless::String;
use serde::Deserialize;

use crate::{Chip, Mode, Settings};

const KEY: u8 = 1;

#[derive(Deserialize)]
struct Record {
    target: i16,
    is_cooling: bool,
    beep: bool,
    room: String<12>,
}

/// Takes the settings whose keys are `missing` from that record, if there is one. Going key by key
/// lets the next start finish an import that the power cut short.
pub fn fill_in(chip: &mut Chip, missing: &[&str], settings: &mut Settings) -> Option<()> {
    let mut bytes = [0; 32];
    let length = chip.storage().read_legacy(KEY, &mut bytes).ok()??;
    let record: Record = postcard::from_bytes(&bytes[..length]).ok()?;
    for &key in missing {
        match key {
            "target" if Settings::TARGETS.contains(&record.target) => {
                settings.target = record.target
            }
            "mode" => settings.mode = if record.is_cooling { Mode::Cool } else { Mode::Heat },
            "beep" => settings.beep = record.beep,
            "room" => settings.room = record.room.clone(),
            _ => {}
        }
    }
    Some(())
}
