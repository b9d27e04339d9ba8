//! Finds an array's size in the file around it.

use super::{ArrayLayout, Found, SIZE_HINT};
use crate::c_source::Constant;
use crate::error::quote;

impl Found<'_> {
    pub(super) fn size(&self, bytes: &[u8]) -> Result<[usize; 2], String> {
        let fits = |&[width, height]: &[usize; 2], length| {
            ArrayLayout::ALL.iter().any(|layout| layout.length(width, height) == length)
        };
        // Terms whose product is the length count bytes or pages, as in `[HEIGHT][BYTE_WIDTH]`.
        let declared = self
            .declared_size()
            .filter(|&[width, height]| width.saturating_mul(height) != bytes.len());
        let mut stated = [self.drawn_size(), declared].into_iter().flatten();
        if let Some(size) = self.commented_size().or(stated.find(|size| fits(size, bytes.len()))) {
            return Ok(size);
        }
        if let [width, height, rest @ ..] = bytes
            && self.text.contains("LCD Assistant")
            && let size = [*width, *height].map(usize::from)
            && fits(&size, rest.len())
        {
            return Ok(size);
        }
        match (self.side("width")?, self.side("height")?) {
            (Some(width), Some(height)) => Ok([width, height]),
            (Some(width), None) if self.is_marlins() => {
                Ok([width, bytes.len().div_ceil(width.div_ceil(8).max(1))])
            }
            (None, None) => declared.or(self.abbreviated_size()).ok_or(format!(
                "nothing says how large the picture of {} bytes is; {SIZE_HINT}",
                bytes.len()
            )),
            _ => {
                Err(format!("the file must define both NAME_width and NAME_height; or {SIZE_HINT}"))
            }
        }
    }

    /// image2cpp writes `// 'logo', 16x8px`.
    pub(super) fn commented_size(&self) -> Option<[usize; 2]> {
        self.array.comments.iter().rev().find_map(|comment| {
            let (_, size) = comment.trim_end().strip_suffix("px")?.rsplit_once("',")?;
            let (width, height) = size.trim().split_once('x')?;
            Some([width.parse::<u32>().ok()? as usize, height.parse::<u32>().ok()? as usize])
        })
    }

    /// Marlin's pictures have only a width.
    pub(super) fn is_marlins(&self) -> bool {
        let is_marlins = |name: &str| {
            name.ends_with("_BMPWIDTH") || name.starts_with("STATUS_") && name.ends_with("WIDTH")
        };
        self.source.constants.iter().any(|constant| is_marlins(constant.name))
    }

    /// Adafruit GFX takes the size after the array, and u8g2 before it.
    fn drawn_size(&self) -> Option<[usize; 2]> {
        let (called, arguments) = self.drawing_call()?;
        let value = |index: usize| {
            Some(self.source.number(arguments.get(index)?, 1..=0xffff).ok()? as usize)
        };
        match arguments
            .iter()
            .position(|argument| matches!(argument, [only] if only.text == self.array.name))?
        {
            2 => Some([value(3)?, value(4)?]),
            4 if called.starts_with("xbm") => Some([value(2)?, value(3)?]),
            // There `drawBitmap` counts bytes.
            4 => Some([value(2)? * 8, value(3)?]),
            _ => None,
        }
    }

    /// From the constants in the array's own brackets, as in `[W * H / 8]`.
    pub(super) fn declared_size(&self) -> Option<[usize; 2]> {
        self.size_from(|name, side| {
            let is_side =
                name.to_ascii_lowercase().ends_with(side) || initial_of(name, side).is_some();
            is_side && self.array.length_terms().any(|term| term == name)
        })
    }

    /// From such as `LOGO_W` and `LOGO_H` above `logo_bmp`.
    fn abbreviated_size(&self) -> Option<[usize; 2]> {
        let array = format!("{}_", self.array.name.to_ascii_lowercase());
        self.size_from(|name, side| {
            let subject = initial_of(name, side).filter(|subject| !subject.is_empty());
            subject.is_some_and(|subject| array.starts_with(&format!("{subject}_")))
        })
    }

    /// From the last constants above the array that `is_side` takes for "width" and for "height".
    fn size_from(&self, is_side: impl Fn(&str, &str) -> bool) -> Option<[usize; 2]> {
        let [width, height] = ["width", "height"].map(|side| {
            let constant = self.constants_above().rfind(|constant| is_side(constant.name, side))?;
            usize::try_from(self.source.value(constant.value.text)?).ok()
        });
        Some([width?, height?])
    }

    fn constants_above(&self) -> impl DoubleEndedIterator<Item = &Constant<'_>> {
        self.source.constants.iter().filter(|constant| constant.position <= self.position)
    }

    /// From the constant whose name is most like the array's, or else from the only one just above it.
    fn side(&self, side: &str) -> Result<Option<usize>, String> {
        let name =
            self.array.name.to_ascii_lowercase().replace("custom_start", "custom_bootscreen");
        let subject = |constant: &Constant<'_>| {
            let whole = constant.name.to_ascii_lowercase();
            Some(whole.strip_suffix(side)?.trim_end_matches("bmp").trim_end_matches('_').to_owned())
        };
        let above = self.constants_above();
        let mut sides: Vec<_> =
            above.filter_map(|constant| Some((subject(constant)?, constant))).collect();
        let alike = sides
            .iter()
            .map(|(subject, _)| subject)
            .filter(|&subject| !subject.is_empty() && name.starts_with(subject));
        match alike.max_by_key(|subject| subject.len()).cloned() {
            Some(closest) => sides.retain(|(subject, _)| *subject == closest),
            None => sides.retain(|(_, constant)| constant.position == self.position),
        }
        let Some((last_subject, last)) = sides.last() else { return Ok(None) };
        let Constant { value, position, .. } = last;
        let differs =
            |other: &Constant<'_>| other.position == *position && other.value.text != value.text;
        match sides.iter().find(|(_, other)| differs(other)) {
            Some((subject, _)) if subject != last_subject => Ok(None),
            Some(_) => {
                Err(format!("line {}: a second size for the same array; {SIZE_HINT}", value.line))
            }
            None => {
                let size =
                    self.source.value(value.text).and_then(|size| usize::try_from(size).ok());
                size.map(Some).ok_or_else(|| {
                    format!("line {}: expected a size, found {}", value.line, quote(value.text))
                })
            }
        }
    }
}

/// What comes before the initial of `side` in a name such as `W`, `LOGO_W` or `logoW`, in lower case.
fn initial_of(name: &str, side: &str) -> Option<String> {
    let (before, last) = name.split_at_checked(name.len().checked_sub(1)?)?;
    let starts_word = before.is_empty()
        || before.ends_with('_')
        || before.ends_with(char::is_lowercase) && last.starts_with(char::is_uppercase);
    (starts_word && side.starts_with(&last.to_ascii_lowercase()))
        .then(|| before.trim_end_matches('_').to_ascii_lowercase())
}
