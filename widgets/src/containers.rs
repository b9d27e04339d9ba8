mod children;
mod focus;
mod linear;
mod routing;
mod screens;
mod stack;

pub use children::{Children, Widgets};
pub use linear::{Column, Row};
pub use screens::Screens;
pub use stack::Stack;
