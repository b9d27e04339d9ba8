//! Writes converted fonts, pictures and translations as Rust source.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

#[cfg(feature = "pictures")]
use crate::Picture;
#[cfg(feature = "translations")]
use crate::Translations;
use crate::error::{printable, quote};
use crate::font::{Packed, Subset};
use crate::raster::Raster;
use crate::{Error, Font, input};

/// The statics that a build script generates.
///
/// Each takes a name in `UPPER_SNAKE_CASE`. [`write`](Self::write) reports what went wrong on the
/// way.
#[derive(Debug, Default)]
#[must_use = "nothing is generated before `write`"]
pub struct Assets {
    names: BTreeSet<String>,
    source: String,
    warnings: Vec<String>,
    error: Option<Error>,
}

#[derive(Default)]
pub(crate) struct Static {
    pub summary: String,
    pub type_name: String,
    pub value: String,
    pub warnings: Vec<String>,
    /// It comes with others, and was not asked for by name.
    pub may_be_unused: bool,
}

impl Static {
    pub fn font(subset: Subset) -> Result<Self, Error> {
        let packed = Packed::new(&subset)?;
        Ok(Self {
            summary: packed.summary(),
            type_name: packed.type_name().into(),
            value: packed.expression(),
            warnings: subset.warnings,
            ..Self::default()
        })
    }

    fn bitmap(raster: &Raster, warnings: Vec<String>) -> Self {
        Self {
            summary: format!("{}x{} pixels", raster.width, raster.height),
            type_name: "monopage::Bitmap".into(),
            value: bitmap_expression(raster),
            warnings,
            ..Self::default()
        }
    }
}

impl Assets {
    /// Starts with no statics.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a `monopage::Font` or `FixedFont` that holds only `characters`, in any order and with any repeats.
    /// Those that `font` lacks are named in a build warning.
    pub fn font(self, name: &str, font: &Font, characters: impl IntoIterator<Item = char>) -> Self {
        let subset = font.subset(characters).map(Subset::warn_if_backwards);
        self.add(name, subset.and_then(Static::font))
    }

    /// Adds a `monopage::Language` for each language, for `Theme::with_language`. With the `name`
    /// `TEXTS`, the column `de` gives `TEXTS_DE`.
    ///
    /// Build warnings name the texts that are missing from the table, or that the program does not use.
    #[cfg(feature = "translations")]
    pub fn translations(self, name: &str, translations: &Translations) -> Self {
        match translations.watched_literals().and_then(|used| translations.statics(name, &used)) {
            Ok(statics) => statics.into_iter().fold(self, |assets, (suffix, generated)| {
                assets.add(&format!("{name}{suffix}"), Ok(generated))
            }),
            Err(error) => self.add(name, Err(error)),
        }
    }

    /// Adds a `monopage::Bitmap`.
    #[cfg(feature = "pictures")]
    pub fn picture(self, name: &str, picture: &Picture) -> Self {
        let raster = picture.raster();
        self.add(name, Ok(Static::bitmap(&raster, picture.warnings(std::slice::from_ref(&raster)))))
    }

    /// Cuts a sprite sheet into cells of `width` by `height` pixels and adds them, in reading order,
    /// as an array of `monopage::Bitmap`.
    #[cfg(feature = "pictures")]
    pub fn sprites(self, name: &str, sheet: &Picture, width: u32, height: u32) -> Self {
        let generated = sheet.cells(width as usize, height as usize).map(|cells| {
            let bitmaps: Vec<_> = cells.iter().map(bitmap_expression).collect();
            Static {
                summary: format!("{} pictures of {width}x{height} pixels", cells.len()),
                type_name: format!("[monopage::Bitmap; {}]", cells.len()),
                value: format!("[\n    {},\n]", bitmaps.join(",\n    ")),
                warnings: sheet.warnings(&cells),
                ..Static::default()
            }
        });
        self.add(name, generated)
    }

    /// Adds the frames and delays of an animated GIF as a `monopage::widgets::Animation`.
    #[cfg(feature = "pictures")]
    pub fn animation(self, name: &str, gif: &Picture) -> Self {
        let generated = gif.frames().map(|(frames, delays)| {
            let bitmaps: Vec<_> = frames.iter().map(bitmap_expression).collect();
            let bitmaps = bitmaps.join(",\n    ");
            Static {
                summary: format!("An animation of {} frames", frames.len()),
                type_name: "monopage::widgets::Animation".into(),
                value: format!(
                    "monopage::widgets::Animation::new(&[\n    {bitmaps},\n], &{delays:?})"
                ),
                warnings: gif.warnings(&frames),
                ..Static::default()
            }
        });
        self.add(name, generated)
    }

    /// Adds the glyph that `font` has for `character` as a `monopage::Bitmap`, such as an icon for
    /// a menu's row.
    pub fn glyph(self, name: &str, font: &Font, character: char) -> Self {
        let generated = font.subset([character]).and_then(|subset| {
            Ok(Static::bitmap(&subset.draw(&character.to_string())?, subset.warnings))
        });
        self.add(name, generated)
    }

    /// Writes the statics to `file` and hands the warnings to Cargo. A relative path starts at the
    /// build script's `OUT_DIR`.
    ///
    /// # Errors
    ///
    /// If a name is invalid or used twice, a glyph is damaged or too large, a sprite sheet does not
    /// divide into its cells, or the file cannot be written.
    pub fn write(self, file: impl AsRef<Path>) -> Result<(), Error> {
        input::watch("build.rs".as_ref());
        for warning in &self.warnings {
            println!("cargo::warning={}", printable(warning));
        }
        self.error.map_or(Ok(()), Err)?;
        let path = env::var_os("OUT_DIR").map(PathBuf::from).unwrap_or_default().join(file);
        if path.is_relative() {
            let cause = "OUT_DIR is not set; outside a build script, give an absolute path";
            return Err(Error::in_file(&path, cause));
        }
        fs::write(&path, self.source).map_err(|cause| Error::in_file(&path, cause))
    }

    fn add(mut self, name: &str, generated: Result<Static, Error>) -> Self {
        match self.claim(name).and(generated) {
            Ok(Static { summary, type_name, value, warnings, may_be_unused }) => {
                let lint = if may_be_unused { "#[allow(dead_code)]\n" } else { "" };
                self.source +=
                    &format!("/// {summary}.\n{lint}pub static {name}: {type_name} = {value};\n");
                self.warnings.extend(warnings.iter().map(|warning| format!("{name}: {warning}")));
            }
            Err(error) => {
                self.error.get_or_insert(Error::new(format_args!("{}: {error}", quote(name))));
            }
        }
        self
    }

    /// Names are the only outside text that reaches the generated code unescaped.
    fn claim(&mut self, name: &str) -> Result<(), Error> {
        let is_valid = name.starts_with(|first: char| first.is_ascii_uppercase())
            && name.bytes().all(|byte| matches!(byte, b'A'..=b'Z' | b'0'..=b'9' | b'_'));
        if !is_valid {
            Err(Error::new("a name is a capital letter followed by A-Z, 0-9 and _"))
        } else if !self.names.insert(name.into()) {
            Err(Error::new("the name is used twice"))
        } else {
            Ok(())
        }
    }
}

fn bitmap_expression(raster: &Raster) -> String {
    let pages = byte_string(&raster.pages());
    format!("monopage::Bitmap::new({}, {}, {pages})", raster.width, raster.height)
}

/// One token, which compiles far faster than an array of numbers.
pub(crate) fn byte_string(bytes: &[u8]) -> String {
    format!("b\"{}\"", bytes.escape_ascii())
}
