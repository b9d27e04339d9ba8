//! The stock [`Face`](crate::menu::Face)s. A program links only those that it names.
//!
//! ```
//! # use monopage_core::fonts;
//! # use monopage_widgets::menu::faces;
//! static LARGE_PAGES: faces::Pages = faces::PAGES.with_value_font(&fonts::NUMERALS_24);
//! ```

mod card;
mod carousel;
#[cfg(feature = "records")]
mod cell_line;
mod editor;
mod frame;
mod grid;
mod icon_cell;
mod keyboard;
mod list;
mod pages;
mod row_line;
mod sign;
mod single;
mod split;

pub use carousel::{CAROUSEL, Carousel};
pub use editor::{EDITOR, Editor};
pub(crate) use frame::{is_too_long_for_title, title_height};
pub use grid::{GRID, Grid};
pub(crate) use keyboard::{COLUMNS as KEYBOARD_COLUMNS, Keys};
pub use list::{LIST, List};
pub use pages::{PAGES, Pages};
pub(crate) use single::Single;
pub use split::{SPLIT, Split};
