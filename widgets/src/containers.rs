mod children;
mod family;
mod focus;
mod linear;
mod rule;
mod screens;
mod spacer;
mod stack;

pub use children::{Children, Widgets};
pub use linear::{Column, Row};
pub use rule::{Rule, VerticalRule};
pub use screens::Screens;
pub use spacer::Spacer;
pub use stack::Stack;
