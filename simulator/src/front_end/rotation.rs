//! `--rotate`.

use monopage_backends::Rotation;
use monopage_core::{Backend, Size};

use crate::models::Rig;
use crate::simulator::Glass;

pub(super) fn parse(degrees: &str) -> Result<Option<Rotation>, String> {
    match degrees {
        "0" => Ok(None),
        "90" => Ok(Some(Rotation::Clockwise)),
        "270" => Ok(Some(Rotation::Anticlockwise)),
        _ => Err(format!("--rotate takes 0, 90 or 270, and not `{degrees}`")),
    }
}

/// The panel that was asked for, or the program's own, or else the first that lies on its long side
/// and has the UI's two lengths, with the picture turned on it.
pub(super) fn turn(
    asked_for: Option<Rig>,
    glass: &mut Glass,
    ui: Size,
    rotation: Rotation,
) -> Result<Rig, String> {
    let lying = Size::new(ui.width.max(ui.height), ui.width.min(ui.height));
    let first =
        || Rig::all_names().iter().flat_map(|name| Rig::new(name)).find(|rig| rig.size() == lying);
    let own = || match std::mem::replace(glass, Glass::memory(ui)) {
        Glass::Panel { rig, flushes } => Some(rig.with_trace(flushes.concat())),
        Glass::Memory(_) => None,
    };
    match asked_for.or_else(own).or_else(first) {
        Some(rig) if rig.is_turned() => Err("this program's panel is turned already".into()),
        Some(rig) => Ok(rig.turned(rotation)),
        None => Err("no panel has this UI's size, so choose the one to turn with --panel".into()),
    }
}
