//! The one place that reads files and decodes their text.

use std::borrow::Cow;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::Error;
use crate::error::printable;

const MAX_BYTES: u64 = 64 << 20;

const GZIP: &[u8] = b"\x1f\x8b";

/// How the files begin that users try and no reader takes, and what to do about each.
const UNREAD_FORMATS: [(&[&[u8]], &str); 21] = [
    (&[b"wOF"], "a WOFF web font; use the TTF or OTF file that it was made from"),
    (
        &[b"\x36\x04", b"\x72\xb5\x4a\x86"],
        "a PSF console font; import it in gbdfed and save it as BDF",
    ),
    (&[b"MZ"], "a Windows FON font or a program; open a font in FontForge and generate a BDF"),
    (
        &[b"%!PS-AdobeFont", b"%!FontType1", b"\x80\x01"],
        "a Type 1 font; open it in FontForge and generate an OTF",
    ),
    (&[b"SplineFontDB"], "a FontForge project; generate a BDF or TTF from it"),
    (&[b"info face=", b"BMF"], "a BMFont description; use the TTF file that it was made from"),
    (&[b"0000:", b"0020:"], "a Unifont HEX font; convert it with hex2bdf"),
    (&[GZIP], "compressed with gzip; unpack it first, or turn on the feature `gzip`"),
    (&[b"\x1f\x9d", b"BZh", b"\xfd7zXZ", b"7z\xbc\xaf"], "compressed; unpack it first"),
    (
        &[b"PK\x03\x04"],
        "a ZIP archive; unpack it first. If it is a workbook, save its sheet as CSV",
    ),
    (&[b"\xd0\xcf\x11\xe0"], "an Office document; save its sheet as CSV"),
    (
        &[b"\xde\x12\x04\x95", b"\x95\x04\x12\xde"],
        "a compiled gettext catalogue; use its .po file, which msgunfmt restores",
    ),
    (&[b"\xff\xd8\xff"], "a JPEG picture; save it as PNG"),
    (&[b"P5\n", b"P2\n"], "a PGM picture, in greys; save it as PNG"),
    (&[b"P6\n", b"P3\n"], "a PPM picture, in colour; save it as PNG"),
    (&[b"II*\0", b"MM\0*"], "a TIFF picture; save it as PNG"),
    (&[b"RIFF"], "a WebP picture or another RIFF file; save it as PNG"),
    (&[b"\0\0\x01\0"], "a Windows icon; save it as PNG"),
    (&[b"/* XPM */"], "an XPM picture; save it as PNG"),
    (&[b"8BPS", b"gimp xcf", b"%PDF"], "an editor's document; export it as PNG"),
    (&[b"version https://git-lfs"], "a Git LFS pointer; fetch the file with `git lfs pull`"),
];

/// A file's contents, and its name for messages.
pub(crate) struct Input {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

impl Input {
    pub fn read(path: &Path) -> Result<Self, Error> {
        let bytes = read_limited(path).map_err(|cause| Error::in_file(path, cause))?;
        #[cfg(feature = "gzip")]
        let bytes = match bytes.starts_with(GZIP) {
            true => within_limit(flate2::read::GzDecoder::new(&bytes[..])).map_err(|cause| {
                Error::in_file(path, format_args!("cannot unpack this gzip file: {cause}"))
            })?,
            false => bytes,
        };
        let input = Self { path: path.into(), bytes };
        if input.bytes.is_empty() {
            return Err(input.error("the file is empty"));
        }
        let is_marked = |marks: &[&[u8]]| marks.iter().any(|mark| input.bytes.starts_with(mark));
        match UNREAD_FORMATS.iter().find(|(marks, _)| is_marked(marks)) {
            Some((_, advice)) => Err(input.error(format_args!("the file is {advice}"))),
            None => Ok(input),
        }
    }

    /// Reads a file on behalf of a build script, which must run again when the file changes.
    pub fn read_watched(path: &Path) -> Result<Self, Error> {
        watch(path);
        Self::read(path)
    }

    /// For a format that keeps its meaning in ASCII, so that a comment in a legacy code page may
    /// decode to anything.
    pub fn text(&self) -> String {
        tidy(&decode(&self.bytes))
    }

    /// For a file in which every character counts. `advice` says what to do about a legacy code page.
    pub fn unicode_text(&self, advice: &str) -> Result<String, Error> {
        if utf16(&self.bytes).is_none()
            && let Err(fault) = str::from_utf8(&self.bytes)
        {
            let line = tidy(&decode(&self.bytes[..fault.valid_up_to()])).split('\n').count();
            return Err(self.error_at(line, format_args!("the text is not in UTF-8; {advice}")));
        }
        Ok(self.text())
    }

    /// As [`unicode_text`](Self::unicode_text), or in the `encoding` that was named. A byte-order
    /// mark overrules that.
    #[cfg(feature = "translations")]
    pub fn exact_text(&self, encoding: Option<&str>) -> Result<String, Error> {
        use encoding_rs::{Encoding, UTF_8};

        let known = |label: &str| {
            let unknown = || {
                self.error(format_args!("the encoding {} is unknown", crate::error::quote(label)))
            };
            Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(unknown)
        };
        let Some(encoding) = encoding.map(known).transpose()?.filter(|&encoding| encoding != UTF_8)
        else {
            return self.unicode_text(
                "save it as UTF-8, which a spreadsheet calls \"CSV UTF-8\", or name its encoding, \
                 such as windows-1252, with Translations::open_encoded or --encoding",
            );
        };
        match encoding.decode(&self.bytes) {
            (text, _, false) => Ok(tidy(&text)),
            (_, used, true) => Err(self.error(format_args!("the text is not in {}", used.name()))),
        }
    }

    /// The first words, which tell the text formats apart.
    pub fn opening(&self) -> String {
        tidy(&decode(&self.bytes[..self.bytes.len().min(1024)])).trim_start().into()
    }

    pub fn error(&self, cause: impl Display) -> Error {
        Error::in_file(&self.path, cause)
    }

    pub fn error_at(&self, line: usize, cause: impl Display) -> Error {
        Error::at_line(&self.path, line, cause)
    }
}

/// Has Cargo run the build script again when a file, or anything in a folder, changes.
pub(crate) fn watch(path: &Path) {
    println!("cargo::rerun-if-changed={}", printable(&path.to_string_lossy()));
}

pub(crate) fn read_limited(path: &Path) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    if file.metadata()?.len() > MAX_BYTES {
        return Err(too_large());
    }
    within_limit(file)
}

/// Pipes, devices and compressed data state no length.
fn within_limit(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if source.take(MAX_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_BYTES {
        return Err(too_large());
    }
    Ok(bytes)
}

fn too_large() -> io::Error {
    io::Error::other(format!("larger than the limit of {} MiB", MAX_BYTES >> 20))
}

/// How to read the units of a text in UTF-16. One with no byte-order mark shows by its zeros.
fn utf16(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    match bytes {
        [0xff, 0xfe, ..] | [b'\t'..=b'~', 0, b'\t'..=b'~', 0, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, b'\t'..=b'~', 0, b'\t'..=b'~', ..] => Some(u16::from_be_bytes),
        _ => None,
    }
}

fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let Some(unit) = utf16(bytes) else { return String::from_utf8_lossy(bytes) };
    let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
    String::from_utf16_lossy(&units).into()
}

/// Text with `\n` line ends and no byte-order or DOS end mark.
fn tidy(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    text.replace("\r\n", "\n").replace('\r', "\n")
}
