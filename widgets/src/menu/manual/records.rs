//! Copies a list of records: what the user may do to it, its rows, and its fields.

use super::std::boxed::Box;
use super::std::format;
use super::std::string::{String, ToString};
use super::std::vec::Vec;

use super::about::text;
use super::{Entry, Host, Level, Reader, Walk};
use crate::menu::Kind;
use crate::menu::item::stock::RecordRows;
use crate::menu::rendering::{numbered_label, plain_label};

/// The name of the fact that lists a record's pop-up menu.
pub const COMMANDS: &str = "Commands";

impl Walk<'_> {
    /// Gives the opener of `level` the rows of the `list`, and adds the levels of its fields.
    pub(crate) fn add_records<S, T: Clone + Default, V, C>(
        &mut self,
        list: &RecordRows<S, T, V, C>,
        outer: &Reader<'_, S>,
        mut level: Level,
    ) {
        let Reader { state, theme, is_in_record, .. } = *outer;
        let is_editable = matches!(self.host, Host::Menu { .. }) && !is_in_record;
        let is_numbered = matches!(self.host, Host::Menu { is_numbered: true, .. });
        let labeller = if is_numbered { numbered_label } else { plain_label };
        let depth = level.depth.map_or(0, |depth| depth + 1);
        let fields = |title| Level::new(Some(depth), title, (self.face)(depth));
        let read = |walk: &mut Walk<'_>, record: &T, first| {
            let state = &(list.join)(record.clone(), (list.share)(state));
            walk.add(&Reader { state, theme, labeller, is_in_record: true }, list.fields, first);
        };
        let copy = |record: &T| {
            let mut walk = Walk { levels: Vec::new(), ..*self };
            read(&mut walk, record, fields(String::new()));
            walk.levels.into_iter().flat_map(|level| level.entries).collect::<Vec<_>>()
        };

        // An empty list is shown as it will be with its first record.
        let (stored, new) = ((list.list.get)(state), [T::default()]);
        let records = if stored.records().is_empty() { &new } else { stored.records() };
        let ((least, most), count) = (stored.lengths().into_inner(), stored.records().len());
        let can_add = is_editable && list.commands.permissions.add && least < most;
        // All fields of all records are copied, since each may hold a secret of its own.
        for (index, record) in records.iter().enumerate() {
            let mut entry = Entry { inner: copy(record), ..Entry::blank(theme) };
            entry.row.written_label = text(theme, |out| match list.write_label {
                Some(write) => write(record, index, out),
                None => out.number(index + 1, 0),
            });
            (entry.row.kind, entry.row.cells) = (Kind::Level, list.columns.min(list.fields.len()));
            level.entries.push(entry);
        }
        if can_add && records.len() < most {
            level.entries.push(Entry::command(theme.translate("Add"), theme));
        }
        let defaults = if can_add { copy(&new[0]) } else { Vec::new() };

        let start = self.levels.len();
        if is_editable {
            let name = if list.write_label.is_none() { theme.translate(list.label) } else { "" };
            let title = format!("{name} {}", level.entries[0].row.written_label);
            let Level { parent, is_guarded, is_repeated, .. } = level;
            let first = Level { parent, is_guarded, is_repeated, ..fields(title.trim().into()) };
            read(self, &records[0], first);
        } else {
            level.depth = None;
        }

        let Some(opener) = self.opener(&level) else { return };
        let (about, key) = (&mut opener.about, opener.key.take());
        about.is("Table").has_free_facts = true;
        about.greatest = i64::try_from(most).ok();
        for cell in level.entries[0].cells() {
            about.add("Columns", &cell.name);
        }
        let allows = list.commands.permissions;
        let commands = list.commands.actions.iter().map(|&(name, _)| (name, true)).chain([
            ("Insert", can_add),
            ("Duplicate", allows.duplicate && least < most),
            ("Move", allows.shift && most > 1),
            ("Delete", allows.delete && least < most),
        ]);
        let mut commands = commands.filter(|&(_, is_allowed)| is_allowed && is_editable).peekable();
        let has_commands = commands.peek().is_some();
        let edit = (has_commands && !list.fields.is_empty()).then_some("Edit");
        for name in edit.into_iter().chain(commands.map(|(name, _)| name)) {
            about.add(COMMANDS, theme.translate(name));
        }
        if least < most {
            about.add_pair("Rows", &least.to_string(), '…', &most.to_string());
            (opener.default, opener.plain) = (Some(count.to_string()), count.to_string());
        } else {
            about.add("Rows", most.to_string());
        }
        let notes = [
            ("Its rows can only be read.", !is_editable),
            ("Select on a whole row offers the commands.", has_commands),
            ("The last row adds a new one, which has the defaults.", can_add),
        ];
        about.notes.extend(notes.iter().filter(|note| note.1).map(|note| note.0));
        about.of_rows.push("Each row has the items below.");
        about.of_rows.extend(key.as_ref().map(|_| "N in their keys is the row's number, from 1."));
        opener.key = key.as_ref().map(|key| format!("{key}.count"));
        opener.list = Some(Box::new(level));

        for entry in self.levels[start..].iter_mut().flat_map(|level| &mut level.entries) {
            let keys = key.as_ref().zip(entry.key.take());
            entry.key = keys.map(|(list, field)| format!("{list}.N.{field}"));
            let new = defaults.iter().find(|new| new.id == entry.id);
            entry.about.number = new.and_then(|new| new.about.number);
            (entry.default, entry.plain) =
                new.map(|new| (new.default.clone(), new.plain.clone())).unwrap_or_default();
        }
    }
}
