//! What the build script generated.

#![no_std]

pub mod texts;

include!(concat!(env!("OUT_DIR"), "/assets.rs"));

/// Compiles and runs the code blocks of the manual's pages on assets.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../../docs/assets.md")]
    mod assets {}
    #[doc = include_str!("../../../docs/fonts.md")]
    mod fonts {}
    #[doc = include_str!("../../../docs/languages.md")]
    mod languages {}
    #[doc = include_str!("../../../docs/pictures.md")]
    mod pictures {}
}
