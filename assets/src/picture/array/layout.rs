//! Finds out how the pixels lie in an array's bytes.

use super::roughness::Roughness;
use super::{Found, SIZE_HINT};
use crate::raster::Raster;

/// How the pixels of a C array lie in its bytes. A set bit is lit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ArrayLayout {
    /// A byte is 8 pixels of a row, with the leftmost in its top bit. It is what Adafruit GFX and
    /// Marlin draw, and what converters call horizontal.
    Rows,
    /// As `Rows`, with the leftmost pixel in bit 0.
    Xbm,
    /// A byte is 8 pixels of a column, with the highest in bit 0. It is what the controllers store,
    /// and what converters call vertical.
    Pages,
    /// As `Pages`, with the highest pixel in the top bit.
    FlippedPages,
}

impl ArrayLayout {
    pub(crate) const ALL: [Self; 4] = [Self::Rows, Self::Xbm, Self::Pages, Self::FlippedPages];

    /// As the command takes it.
    pub(crate) fn flag(self) -> &'static str {
        match self {
            Self::Rows => "rows",
            Self::Xbm => "xbm",
            Self::Pages => "pages",
            Self::FlippedPages => "flipped-pages",
        }
    }

    pub(super) fn length(self, width: usize, height: usize) -> usize {
        match self {
            Self::Rows | Self::Xbm => width.div_ceil(8) * height,
            Self::Pages | Self::FlippedPages => width * height.div_ceil(8),
        }
    }

    /// `None` unless there are just enough `bytes`. Its rows or pages are `stride` pixels long.
    fn unpack(self, bytes: &[u8], [width, height]: [usize; 2], stride: usize) -> Option<Raster> {
        let row = |x: usize, y: usize| bytes[y * stride.div_ceil(8) + x / 8];
        let column = |x: usize, y: usize| bytes[y / 8 * stride + x];
        (bytes.len() == self.length(stride, height)).then(|| {
            Raster::from_fn(width, height, |x, y| match self {
                Self::Rows => row(x, y) & 0x80 >> (x % 8),
                Self::Xbm => row(x, y) & 1 << (x % 8),
                Self::Pages => column(x, y) & 1 << (y % 8),
                Self::FlippedPages => column(x, y) & 0x80 >> (y % 8),
            } != 0)
        })
    }
}

impl Found<'_> {
    /// The picture, and a warning if nothing confirms its layout.
    pub(super) fn unpack(
        &self,
        bytes: &[u8],
        size: [usize; 2],
        given: Option<ArrayLayout>,
    ) -> Result<(Raster, Option<String>), String> {
        let [width, height] = size;
        let stride = if self.has_words() { width.next_multiple_of(16) } else { width };
        let wrong_length = |layout: ArrayLayout| {
            let (line, needed, found) =
                (self.array.last_line, layout.length(stride, height), bytes.len());
            let advice = match found >= width * height && height > 1 {
                true => "save a picture in colours or greys as PNG",
                false => SIZE_HINT,
            };
            format!(
                "line {line}: {width}x{height} pixels take {needed} bytes, not {found}; {advice}"
            )
        };
        if let Some(layout) = given.or_else(|| self.certain_layout(size, bytes.len())) {
            return Ok((
                layout.unpack(bytes, size, stride).ok_or_else(|| wrong_length(layout))?,
                None,
            ));
        }

        let readings = ArrayLayout::ALL
            .into_iter()
            .filter_map(|layout| Some((layout, layout.unpack(bytes, size, stride)?)));
        let mut readings: Vec<_> =
            readings.map(|(layout, raster)| (Roughness::of(&raster), layout, raster)).collect();
        readings.sort_by_key(|(roughness, ..)| *roughness);
        let (least, likeliest, _) =
            *readings.first().ok_or_else(|| wrong_length(ArrayLayout::Rows))?;
        let choices: Vec<_> = readings.iter().map(|(_, layout, _)| layout.flag()).collect();
        let advice = format!("choose with CArray::layout, or --layout {}", choices.join(" or "));

        let usual = self.usual_layout();
        if let Some((own, layout, raster)) =
            readings.iter().find(|(_, layout, _)| Some(*layout) == usual)
        {
            let rival =
                readings.iter().find(|(.., other)| other != raster).map(|(rival, ..)| *rival);
            let Some(rival) = rival.filter(|&rival| !own.is_far_below(rival)) else {
                return Ok((raster.clone(), None));
            };
            if own.is_below(rival) || !least.is_below(*own) && self.follows_a_convention() {
                let warning = format!(
                    "the file does not state its layout, and is read as {layout:?}; if the picture is wrong, {advice}"
                );
                return Ok((raster.clone(), Some(warning)));
            }
        }
        let is_clear = readings.get(1).is_some_and(|(next, ..)| least.is_below(*next));
        let hint =
            if is_clear { format!(", though it looks like {likeliest:?}") } else { String::new() };
        Err(format!("the file does not state its layout{hint}; {advice}"))
    }

    fn certain_layout(&self, size: [usize; 2], length: usize) -> Option<ArrayLayout> {
        // Other libraries have a `drawBitmap` that takes pages.
        let draws_rows =
            ["Adafruit_", "U8g", "U8G"].iter().any(|library| self.text.contains(library));
        match self.drawing_call().as_ref().map(|(called, _)| called.as_str()) {
            Some("xbm" | "xbmp" | "xbitmap") => Some(ArrayLayout::Xbm),
            Some("bitmap" | "bitmapp") if draws_rows => Some(ArrayLayout::Rows),
            _ if self.array.name.ends_with("_bits") && self.commented_size().is_none() => {
                Some(ArrayLayout::Xbm)
            }
            _ if self.is_marlins() || self.is_drawn_in_binary(size, length) => {
                Some(ArrayLayout::Rows)
            }
            _ => None,
        }
    }

    /// Whether each line is a row in ones and zeros, so that the source shows the picture.
    fn is_drawn_in_binary(&self, [width, height]: [usize; 2], length: usize) -> bool {
        let values: Vec<_> = self.array.body.iter().filter(|token| token.text != ",").collect();
        let may_be_columns = width <= 8 && length == ArrayLayout::Pages.length(width, height);
        values.iter().all(|value| value.text.trim_start_matches('0').starts_with(['b', 'B']))
            && values
                .chunk_by(|before, after| before.line == after.line)
                .all(|line| line.len() == width.div_ceil(8))
            && !may_be_columns
    }

    /// image2cpp writes rows unless it is told otherwise, and a size in constants is XBM's habit.
    fn usual_layout(&self) -> Option<ArrayLayout> {
        if self.commented_size().is_some() {
            return Some(ArrayLayout::Rows);
        }
        let is_width = |name: &str| name.to_ascii_lowercase().ends_with("width");
        let has_width = self.source.constants.iter().any(|constant| is_width(constant.name));
        (has_width || self.declared_size().is_some()).then_some(ArrayLayout::Xbm)
    }

    /// Whether the file looks just as image2cpp or an XBM editor writes it, or the array declares
    /// that it is a picture.
    fn follows_a_convention(&self) -> bool {
        self.commented_size().or(self.declared_size()).is_some()
            || self.source.constants.iter().any(|constant| constant.name.ends_with("_width"))
    }
}
