use monopage_core::{Context, Key};

use super::decorations;
use crate::menu::{Edit, Item, Reaction, ValueWriter};

/// A row that runs a function on Select, and reports a commit.
///
#[doc = example!("action")]
#[must_use]
pub struct Action<S> {
    label: &'static str,
    run: fn(&mut S),
}

impl<S> Action<S> {
    /// Runs `run` at once.
    pub const fn new(label: &'static str, run: fn(&mut S)) -> Self {
        Self { label, run }
    }

    /// Asks "Sure?" first, starting on "No".
    pub const fn confirm(self) -> Confirmed<S> {
        Confirmed(self)
    }

    decorations!();
}

impl<S> Item<S> for Action<S> {
    fn label(&self) -> &'static str {
        self.label
    }

    fn revision(&self, _: &S) -> Option<u32> {
        Some(0)
    }

    #[cfg(feature = "manual")]
    fn write_value(&self, _: &S, _: usize, _: &mut ValueWriter<'_>) {
        tell!(|about| about.is("Action"));
    }

    fn select(&self, state: &mut S, _: &mut Edit, cx: &mut Context) -> Reaction {
        (self.run)(state);
        cx.commit();
        Reaction::Done
    }
}

/// An [`Action`] that asks first; see [`Action::confirm`].
///
#[doc = example!("action")]
#[must_use]
pub struct Confirmed<S>(Action<S>);

impl<S> Confirmed<S> {
    decorations!();
}

impl<S> Item<S> for Confirmed<S> {
    fn label(&self) -> &'static str {
        self.0.label
    }

    fn revision(&self, _: &S) -> Option<u32> {
        Some(0)
    }

    fn write_value(&self, _: &S, _: usize, out: &mut ValueWriter<'_>) {
        tell!(|about| about.is("Action with confirmation"));
        if let Some(edit) = out.edit() {
            out.push_translated("Sure?");
            out.push(' ');
            out.mark(|out| out.push_translated(if edit.value() == 0 { "No" } else { "Yes" }));
        }
    }

    fn select(&self, _: &mut S, edit: &mut Edit, _: &mut Context) -> Reaction {
        edit.begin(0)
    }

    fn edit(&self, key: Key, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        if key.list_step() != 0 || matches!(key, Key::Left | Key::Right) {
            edit.set_value(edit.value() ^ 1);
        }
        edit.conclude(key, cx, |_| (self.0.run)(state))
    }
}
