//! Pictures in C source: XBM files, and what the converters for Arduino and Marlin write.

mod layout;
mod roughness;
mod size;

use super::check_size;
use crate::Error;
use crate::c_source::{CSource, Definition, Token};
use crate::error::{listed, quote};
use crate::input::Input;
use crate::raster::Raster;
pub use layout::ArrayLayout;

const BYTE_TYPES: [&str; 6] = ["char", "uint8_t", "byte", "u8", "prog_uchar", "prog_uint8_t"];
const WORD_TYPES: [&str; 2] = ["short", "uint16_t"];

const SIZE_HINT: &str = "give the size with CArray::size, or --width and --height";

/// What [`Picture::open_array`](crate::Picture::open_array) needs to know that the file does not say.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct CArray {
    name: Option<String>,
    layout: Option<ArrayLayout>,
    size: Option<[usize; 2]>,
}

impl CArray {
    /// Leaves everything to the file.
    pub fn new() -> Self {
        Self::default()
    }

    /// Picks one of several arrays. Where two have one name, add the line: `"logo:12"`.
    pub fn name(mut self, name: &str) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Says how the pixels lie in the bytes.
    pub fn layout(mut self, layout: ArrayLayout) -> Self {
        self.layout = Some(layout);
        self
    }

    /// Gives the size in pixels.
    pub fn size(mut self, width: u32, height: u32) -> Self {
        self.size = Some([width as usize, height as usize]);
        self
    }
}

/// An array, and the file around it.
struct Found<'a> {
    text: &'a str,
    source: &'a CSource<'a>,
    array: &'a Definition<'a>,
    /// Its place among the source's definitions.
    position: usize,
}

/// The picture, and a warning if its layout is only the usual one. `None` if the file has no array.
pub(super) fn parse(
    input: &Input,
    given: &CArray,
) -> Result<Option<(Raster, Option<String>)>, Error> {
    let text = input.text();
    let source = CSource::parse(&text);
    let read = || {
        let Some(position) = choose(&source, given.name.as_deref())? else { return Ok(None) };
        Found { text: &text, source: &source, array: &source.definitions[position], position }
            .read(given)
            .map(Some)
    };
    read().map_err(|cause: String| input.error(cause))
}

fn choose(source: &CSource<'_>, wanted: Option<&str>) -> Result<Option<usize>, String> {
    let is_picture = |array: &Definition<'_>| {
        let is_typed = BYTE_TYPES.iter().chain(&WORD_TYPES).any(|name| array.has_word(name));
        let has_numbers =
            array.body.first().is_some_and(|first| source.value(first.text).is_some());
        !array.has_word("*") && (is_typed && has_numbers || source.definitions.len() == 1)
    };
    let arrays: Vec<_> =
        source.definitions.iter().enumerate().filter(|(_, array)| is_picture(array)).collect();
    let with_line = |array: &Definition<'_>| format!("{}:{}", array.name, array.line);
    let is_wanted = |array: &Definition<'_>| {
        wanted.is_none_or(|name| name == array.name || name == with_line(array))
    };
    let mut matching: Vec<_> = arrays.iter().filter(|(_, array)| is_wanted(array)).collect();
    if matching.iter().any(|(_, array)| !is_compressed(array)) {
        matching.retain(|(_, array)| !is_compressed(array));
    }
    let names = || listed(arrays.iter().map(|(_, array)| quote(array.name)));
    match (&matching[..], wanted) {
        ([(_, array), ..], _) if is_compressed(array) => Err(format!(
            "line {}: {} holds run-length data and not pixels; use the array or the picture that it was made from",
            array.line,
            quote(array.name)
        )),
        ([(position, _)], _) => Ok(Some(*position)),
        _ if arrays.is_empty() => Ok(None),
        (_, None) => Err(format!(
            "the file has several arrays: {}; pick one with CArray::name or --name",
            names()
        )),
        ([], Some(name)) => {
            Err(format!("no array is named {}; the file has {}", quote(name), names()))
        }
        (_, Some(_)) => {
            let each = listed(matching.iter().map(|(_, array)| format!("`{}`", with_line(array))));
            Err(format!("several arrays have that name; pick one of {each}"))
        }
    }
}

/// Marlin has two run-length formats under one name, and only its configuration says which it is.
fn is_compressed(array: &Definition<'_>) -> bool {
    array.name.to_ascii_lowercase().ends_with("_rle")
}

impl<'a> Found<'a> {
    fn read(&self, given: &CArray) -> Result<(Raster, Option<String>), String> {
        let mut bytes = self.bytes()?;
        let [width, height] = given.size.map_or_else(|| self.size(&bytes), Ok)?;
        check_size(width, height)?;
        let fits =
            |length| ArrayLayout::ALL.iter().any(|layout| layout.length(width, height) == length);
        // LCD Assistant can put the size in front.
        if !self.has_words()
            && !fits(bytes.len())
            && bytes.starts_with(&[width as u8, height as u8])
            && fits(bytes.len() - 2)
        {
            bytes.drain(..2);
        }
        self.unpack(&bytes, [width, height], given.layout)
    }

    /// Words of 16 bits, as in the XBM files of X10, have their low byte first.
    fn bytes(&self) -> Result<Vec<u8>, String> {
        if let Some(line) = self.array.directive {
            return Err(format!(
                "line {line}: the array depends on an #if; keep one of its branches"
            ));
        }
        let (mut bytes, length) = (Vec::new(), if self.has_words() { 2 } else { 1 });
        for field in self.array.fields()? {
            // Some lists have no commas.
            let is_list = field.iter().all(|token| self.source.value(token.text).is_some());
            for value in field.chunks(if is_list { 1 } else { field.len() }) {
                let value = self.source.number(value, 0..=(1 << (8 * length)) - 1)?;
                bytes.extend(&value.to_le_bytes()[..length]);
            }
        }
        Ok(bytes)
    }

    fn has_words(&self) -> bool {
        WORD_TYPES.iter().any(|name| self.array.has_word(name))
    }

    /// The first call that draws the array: its name in lower case, and its arguments.
    fn drawing_call(&self) -> Option<(String, Vec<&'a [Token<'a>]>)> {
        let code = &self.source.code;
        code.iter().enumerate().find_map(|(index, token)| {
            let (_, called) = token.text.rsplit_once("draw")?;
            let [Token { text: "(", .. }, rest @ ..] = &code[index + 1..] else { return None };
            let end = rest.iter().take(64).position(|token| token.text == ")")?;
            let arguments = rest[..end].split(|token| token.text == ",").collect();
            rest[..end]
                .iter()
                .any(|token| token.text == self.array.name)
                .then(|| (called.to_ascii_lowercase(), arguments))
        })
    }
}
