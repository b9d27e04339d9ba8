//! Keeps the settings of a monopage menu across power cuts and firmware updates.
//!
//! Programs reach this crate as `monopage::store`, with the `store` feature. A [`Store`] loads and
//! saves each item that has `.saved("key")`, in a [`Flash`], an [`AsyncFlash`] or any other [`Storage`].

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod error;
mod flash;
mod ram_flash;
mod storage;
mod store;

pub use error::{Error, Problem};
pub use flash::{AsyncFlash, Flash, FlashError};
pub use monopage_widgets::settings::SettingKey;
pub use ram_flash::{RamFlash, Tear};
pub use storage::{MAX_VALUE, Storage};
pub use store::Store;
