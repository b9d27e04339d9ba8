//! Changing an item by one step with no edit around it, as arrows and bound encoders do.

use heapless::String;
use monopage_core::{Context, Key, TextWriter};

use crate::menu::{Edit, Item, Kind, Reaction, Rows, ValueWriter};

/// What sort of value `item` has in the row at `index`.
pub(crate) fn kind_of<S>(item: &dyn Item<S>, index: usize, state: &S, cx: &Context) -> Kind {
    let mut no_room = String::<0, u8>::new();
    let mut out = ValueWriter::new(TextWriter::new(&mut no_room), cx.theme(), None);
    item.write_value(state, index, &mut out);
    out.kind
}

/// What sort of value a bound encoder would step in `item`, if it can step it now.
#[cfg(feature = "encoders")]
pub(crate) fn stepped_kind<S>(item: &dyn Item<S>, state: &S, cx: &Context) -> Option<Kind> {
    if item.status(state) != crate::menu::Status::Enabled {
        return None;
    }
    let mut no_room = String::<0, u8>::new();
    let mut out = ValueWriter::new(TextWriter::new(&mut no_room), cx.theme(), None);
    item.write_value(state, 0, &mut out);
    let has_steps =
        matches!(out.kind, Kind::Number | Kind::Options | Kind::SwitchOn | Kind::SwitchOff);
    (has_steps || out.is_by_digit).then_some(out.kind)
}

/// Goes on from the `reaction` of `item` to Select: steps from the value that is stored, or else
/// `from` another, and confirms.
pub(crate) fn lone_step<S>(
    item: &dyn Item<S>,
    (reaction, edit): (Reaction, &mut Edit),
    from: Option<i64>,
    direction: i8,
    state: &mut S,
    cx: &mut Context,
) {
    match reaction {
        Reaction::Edit => {
            edit.adjustment.make_lone_step(from, direction);
            for key in [if direction > 0 { Key::Next } else { Key::Previous }, Key::Select] {
                if item.edit(key, state, edit, cx) != Reaction::Edit {
                    break;
                }
            }
        }
        Reaction::Open(stored) => {
            if let Some(Rows::Repeat(option, count @ 1..)) = item.rows(state) {
                let index = from.map_or(stored, |from| from as usize);
                edit.index = index.saturating_add_signed(direction.into()).min(count - 1);
                edit.adjustment.make_lone_step(None, direction);
                option.select(state, edit, cx);
            }
        }
        _ => {}
    }
}
