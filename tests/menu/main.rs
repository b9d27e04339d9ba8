//! Menus as their user meets them: each kind of item, moving about, overlays, time and key maps.

mod changed_rows;
mod choices;
mod columns;
mod conditions;
mod costs;
mod crisp;
mod custom;
mod editors;
mod edits;
mod every_face;
mod help;
mod in_place;
mod key_maps;
mod levels;
mod lists;
mod long_text;
mod look;
mod motion;
mod navigation;
mod number_options;
mod numbers;
mod overlays;
mod parts;
mod popup;
mod reading;
mod records;
mod run_time;
mod shortcuts;
mod text;
mod timing;
mod typing;
mod wrappers;

use monopage::prelude::*;
use monopage::widgets::menu::{Face, InPlace, Item, Picker, faces};
use monopage::{Field, Frame};

type Screen<S> = Simulator<S, Menu<S>>;

/// What [`Menu::face`] takes.
type ChooseFace<S> = fn(&S, usize) -> &'static dyn Face;

fn all_faces<S>() -> [ChooseFace<S>; 5] {
    [
        |_, _| &faces::LIST,
        |_, _| &faces::PAGES,
        |_, _| &faces::SPLIT,
        |_, _| &faces::CAROUSEL,
        |_, _| &faces::GRID,
    ]
}

/// A menu alone on a 128x64 glass, which has room for 6 rows.
fn show<S>(items: Items<S>, state: S) -> Screen<S> {
    Simulator::new(Ui::new(Menu::new(items)), state)
}

/// A menu of one item.
fn alone<S>(item: impl Item<S> + 'static, state: S) -> Screen<S> {
    show(vec![leak(item)].leak(), state)
}

fn leak<S>(item: impl Item<S> + 'static) -> &'static dyn Item<S> {
    Box::leak(Box::new(item))
}

/// Rows labelled "Row 0", "Row 1" and so on.
fn numbered<S>(count: usize) -> Items<S> {
    (0..count)
        .map(|n| leak(Action::new(format!("Row {n}").leak(), |_| {})))
        .collect::<Vec<_>>()
        .leak()
}

/// The field of a state that is a single value.
const fn whole<T: Clone>() -> Field<T, T> {
    Field::new(T::clone, |state, value| *state = value)
}

/// The commits since the events were last taken.
fn commits<S, R: Widget<S>, F: Frame>(screen: &mut Simulator<S, R, F>) -> usize {
    screen.take_events().iter().filter(|&&event| event == Event::Committed).count()
}
