//! The ways to label a row.

use heapless::String;

use crate::menu::{Item, ValueWriter};

/// Writes a row's label if that is made at run time, and returns the fixed one.
pub type Labeller<S> = fn(&dyn Item<S>, Option<usize>, &S, &mut ValueWriter<'_>) -> &'static str;

pub fn plain_label<S>(
    item: &dyn Item<S>,
    index: Option<usize>,
    state: &S,
    out: &mut ValueWriter<'_>,
) -> &'static str {
    item.write_label(state, index.unwrap_or(0), out);
    item.label()
}

pub fn numbered_label<S>(
    item: &dyn Item<S>,
    index: Option<usize>,
    state: &S,
    out: &mut ValueWriter<'_>,
) -> &'static str {
    // The rows of a list or a picker have no fixed label, and may be numbers themselves.
    if let Some(index) = index.filter(|_| !item.label().is_empty()) {
        out.number(index + 1, 0);
        out.push(' ');
    }
    // `out` may drop what it is given, so it cannot tell whether the item writes a label.
    let mut first = String::<4, u8>::new();
    let mut probe = out.aside(&mut first);
    item.write_label(state, index.unwrap_or(0), &mut probe);
    if probe.as_str().is_empty() {
        out.push_translated(item.label());
    }
    plain_label(item, index, state, out)
}

/// Only the rows of a list keep theirs, since they have nothing else to show.
pub fn no_label<S>(
    item: &dyn Item<S>,
    index: Option<usize>,
    state: &S,
    out: &mut ValueWriter<'_>,
) -> &'static str {
    if item.label().is_empty() { plain_label(item, index, state, out) } else { "" }
}
