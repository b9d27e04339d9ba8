//! Turns fonts, pictures and translations into monopage's flash format, from a build script.
//!
//! ```no_run
//! use monopage_assets::{Assets, Error, Font, Picture, literal_characters};
//!
//! fn main() -> Result<(), Error> {
//!     let font = Font::open("latin.bdf")?.fallback(Font::open_ttf("chinese.ttf", 12)?);
//!     Assets::new()
//!         .font("BODY", &font, (' '..='~').chain(literal_characters("src")?))
//!         .picture("LOGO", &Picture::open("logo.png")?)
//!         .write("assets.rs")
//! }
//! ```
//!
//! The program gets the statics `BODY` and `LOGO` from
//! `include!(concat!(env!("OUT_DIR"), "/assets.rs"));`.
//!
//! The features `bdf`, `gzip`, `ttf`, `pictures`, `svg`, `literals`, `translations` and `cli` are on by
//! default. Without them the crate converts embedded-graphics text styles and depends on nothing else.

// The command uses every shared helper; a build with fewer formats leaves some idle.
#![cfg_attr(not(feature = "cli"), allow(dead_code))]

mod assets;
#[cfg(any(feature = "bdf", feature = "pictures"))]
mod c_source;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod error;
mod font;
mod input;
#[cfg(feature = "literals")]
mod literals;
#[cfg(feature = "pictures")]
mod picture;
mod raster;
#[cfg(feature = "translations")]
mod translations;

pub use assets::Assets;
pub use error::Error;
pub use font::Font;
#[cfg(feature = "literals")]
pub use literals::literal_characters;
#[cfg(feature = "pictures")]
pub use picture::{ArrayLayout, CArray, Picture};
#[cfg(feature = "translations")]
pub use translations::Translations;
