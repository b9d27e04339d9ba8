//! Types and traits that the compiler infers, for those who have to write a widget's or an item's
//! type out. `impl Widget<S>` and `&dyn Item<S>` are shorter.
//!
//! The traits are for bounds. Only this crate implements them.

pub use crate::charts::plot::bindings::{Bindings, Bound};
pub use crate::charts::plot::grading::{Grading, Linear, Logarithmic};
pub use crate::charts::plot::series::{Series, Traces};
pub use crate::menu::item::stock::number::setting::Textual;
pub use crate::menu::item::stock::number::tuning::{
    Format, Named, RangeFrom, Rule, ShownAs, StepFrom, Tuning, UnitFrom,
};
pub use crate::menu::rendering::Slots;
pub use crate::modifiers::modified::Modifier;
pub use crate::overlays::message::Wording;
pub use crate::text::readout::Unit;
pub use crate::text::source::Source;
