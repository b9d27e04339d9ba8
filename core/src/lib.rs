//! The engine of monopage: one frame's path from application state to bus spans.
//!
//! Programs depend on the `monopage` crate, which re-exports everything here.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod backend;
mod bitmap;
mod canvas;
mod context;
mod cover;
mod damage;
mod field;
pub mod fonts;
mod frame;
mod gap;
mod geometry;
#[cfg(feature = "remote")]
mod guard;
#[cfg(feature = "inspect")]
#[doc(hidden)]
pub mod inspect;
mod key;
mod language;
mod motion;
mod number;
mod press;
mod report;
mod slot;
mod text;
mod theme;
mod ui;
mod widget;

pub use backend::{AsyncBackend, Backend, FlushError, Span};
pub use bitmap::Bitmap;
pub use canvas::{Canvas, Ink};
pub use context::Context;
pub use embedded_graphics::geometry::Size;
pub use field::Field;
pub use frame::{Frame, LowRam, Shadow, shadow_words};
pub use geometry::{Align, Rect};
pub use key::{Event, Key};
pub use language::Language;
pub use number::{Integer, WideInteger, scale};
pub use press::{Chord, Phase, Press};
pub use slot::Slot;
pub use text::{FixedFont, Font, Renderer, TextWriter, Typeface};
pub use theme::{Selection, Skin, Theme};
pub use ui::{Idling, Ui};
pub use widget::{Focus, Measure, Widget};
/// The versions that this crate's signatures use.
pub use {embedded_graphics, heapless};

#[doc(hidden)]
pub mod __private {
    pub use crate::bitmap::{art_len, art_to_pages, art_width};
    pub use crate::canvas::Brush;
    pub use crate::context::Lane;
    pub use crate::frame::is_supported_size;
    #[cfg(feature = "remote")]
    pub use crate::frame::tile::{is_damaged, paint_tile};
    #[cfg(feature = "remote")]
    pub use crate::guard::{Guard, guard, guard_mut};
    pub use crate::language::Phrases;
    pub use crate::motion::{Lag, Motion, PaintRow, Pose, Rows};
    pub use crate::slot::Siblings;
    pub use crate::text::{Accents, Charset};
    pub use crate::widget::Part;
}
