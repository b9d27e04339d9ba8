//! All of a load and a save that calls the storage. Like the log, it is compiled twice.

#[cfg(feature = "records")]
mod list_loading;
#[cfg(feature = "records")]
mod list_writing;
mod settings;

use super::{Calls, for_storage};
#[cfg(feature = "records")]
pub use list_loading::read_lists;
pub use settings::{locate, read, write};
