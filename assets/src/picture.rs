mod array;
mod encoded;
mod frames;
mod pbm;
#[cfg(feature = "svg")]
mod svg;

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use image::{GrayAlphaImage, LumaA};

use crate::Error;
use crate::input::Input;
use crate::raster::Raster;
pub use array::{ArrayLayout, CArray};

const MAX_SIDE: usize = 4096;
const MAX_CELLS: usize = 4096;

/// A picture, and how to make it monochrome. Dark is lit and transparent is unlit.
#[derive(Clone)]
#[must_use]
pub struct Picture {
    path: PathBuf,
    pixels: GrayAlphaImage,
    /// The file, if it may have more frames.
    gif: Option<Arc<[u8]>>,
    /// A choice that was made for the user.
    warning: Option<String>,
    threshold: u8,
    dither: bool,
    invert: bool,
}

impl Picture {
    /// Reads a PNG, BMP, GIF, PBM, XBM or SVG file, or a C array, whatever its extension.
    ///
    /// # Errors
    ///
    /// If the file is unreadable, damaged, over 64 MiB or over 4096 pixels on a side. If C source
    /// leaves something open, the error says what to tell [`open_array`](Self::open_array).
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::parse(&Input::read_watched(path.as_ref())?)
    }

    /// Reads an array in a C header or a sketch, with the help of what `array` says about it.
    ///
    /// ```no_run
    /// # use monopage_assets::{ArrayLayout, CArray, Picture};
    /// let logo = CArray::new().name("logo").size(84, 48).layout(ArrayLayout::Pages);
    /// let picture = Picture::open_array("sketch.ino", logo);
    /// ```
    ///
    /// # Errors
    ///
    /// As [`open`](Self::open).
    pub fn open_array(path: impl AsRef<Path>, array: CArray) -> Result<Self, Error> {
        Self::array(&Input::read_watched(path.as_ref())?, &array)
    }

    /// Draws an SVG file as large as fits in `width` by `height` pixels, in their middle.
    ///
    /// # Errors
    ///
    /// As [`open`](Self::open), or if the drawing has text or another picture in it.
    #[cfg(feature = "svg")]
    pub fn open_svg(path: impl AsRef<Path>, width: u32, height: u32) -> Result<Self, Error> {
        Self::svg(&Input::read_watched(path.as_ref())?, Some([width, height]))
    }

    /// Counts a pixel as dark if its brightness, from 0 to 255, is under `level`. The default is 128.
    pub fn threshold(mut self, level: u8) -> Self {
        self.threshold = level;
        self
    }

    /// Shows greys as patterns, by Floyd-Steinberg error diffusion. Suits photographs and gradients.
    pub fn dither(mut self, dither: bool) -> Self {
        self.dither = dither;
        self
    }

    /// Lights the light pixels instead of the dark ones. Transparent stays unlit.
    pub fn invert(mut self, invert: bool) -> Self {
        self.invert = invert;
        self
    }

    pub(crate) fn parse(input: &Input) -> Result<Self, Error> {
        if let Some(pixels) = encoded::decode(input)? {
            let gif = input.bytes.starts_with(b"GIF").then(|| input.bytes.as_slice().into());
            Ok(Self { gif, ..Self::new(input, pixels) })
        } else if let Some(raster) = pbm::parse(input)? {
            Ok(Self::new(input, black_on_white(&raster)))
        } else if is_svg(input) {
            Self::svg(input, None)
        } else {
            Self::array(input, &CArray::new())
        }
    }

    pub(crate) fn array(input: &Input, given: &CArray) -> Result<Self, Error> {
        let unknown =
            || input.error("not a PNG, BMP, GIF, PBM or XBM picture, an SVG or a C array");
        let (raster, warning) = array::parse(input, given)?.ok_or_else(unknown)?;
        Ok(Self { warning, ..Self::new(input, black_on_white(&raster)) })
    }

    #[cfg(feature = "svg")]
    pub(crate) fn svg(input: &Input, size: Option<[u32; 2]>) -> Result<Self, Error> {
        Ok(Self::new(input, svg::render(&input.text(), size).map_err(|cause| input.error(cause))?))
    }

    #[cfg(not(feature = "svg"))]
    fn svg(input: &Input, _: Option<[u32; 2]>) -> Result<Self, Error> {
        Err(input.error("an SVG needs the feature `svg`"))
    }

    fn new(input: &Input, pixels: GrayAlphaImage) -> Self {
        let path = input.path.clone();
        Self {
            path,
            pixels,
            gif: None,
            warning: None,
            threshold: 128,
            dither: false,
            invert: false,
        }
    }

    pub(crate) fn raster(&self) -> Raster {
        let (width, height) = self.size();
        self.convert(0, 0, width, height)
    }

    /// The cells of a sprite sheet in reading order, each converted on its own.
    pub(crate) fn cells(&self, width: usize, height: usize) -> Result<Vec<Raster>, Error> {
        let (sheet_width, sheet_height) = self.size();
        let refuse = |why: &str| {
            let sizes =
                format!("a sheet of {sheet_width}x{sheet_height} in cells of {width}x{height}");
            Err(Error::in_file(&self.path, format_args!("{sizes} {why}")))
        };
        if sheet_width.checked_rem(width) != Some(0) || sheet_height.checked_rem(height) != Some(0)
        {
            return refuse("does not divide evenly");
        }
        let (columns, rows) = (sheet_width / width, sheet_height / height);
        if columns * rows > MAX_CELLS {
            return refuse(&format!("passes the limit of {MAX_CELLS} cells"));
        }
        let cell = |at| self.convert(at % columns * width, at / columns * height, width, height);
        Ok((0..columns * rows).map(cell).collect())
    }

    pub(crate) fn warnings(&self, converted: &[Raster]) -> Vec<String> {
        // White artwork on a transparent ground is common, and would vanish without a word.
        let blank = converted.iter().all(Raster::is_blank);
        let blank = blank.then_some("no pixel is lit; see the options invert and threshold");
        let warnings = self.warning.as_deref().into_iter().chain(blank);
        warnings.map(|warning| format!("{}: {warning}", self.path.display())).collect()
    }

    fn size(&self) -> (usize, usize) {
        (self.pixels.width() as usize, self.pixels.height() as usize)
    }

    fn convert(&self, left: usize, top: usize, width: usize, height: usize) -> Raster {
        let unlit = if self.invert { 0 } else { 255 };
        // The error carried into this row and the next, in sixteenths, with a spare column each side.
        let (mut this_row, mut next_row) = (vec![0; width + 2], vec![0; width + 2]);
        Raster::from_fn(width, height, |x, y| {
            if x == 0 {
                this_row = std::mem::replace(&mut next_row, vec![0; width + 2]);
            }
            let [grey, alpha] = self.pixels[((left + x) as u32, (top + y) as u32)].0.map(i32::from);
            let brightness = (grey * alpha + unlit * (255 - alpha)) / 255 + this_row[x + 1] / 16;
            let is_dark = brightness < self.threshold.into();
            if self.dither && alpha > 0 {
                let error = brightness - if is_dark { 0 } else { 255 };
                this_row[x + 2] += error * 7;
                next_row[x] += error * 3;
                next_row[x + 1] += error * 5;
                next_row[x + 2] += error;
            }
            alpha > 0 && is_dark != self.invert
        })
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Picture").field("path", &self.path).finish_non_exhaustive()
    }
}

pub(crate) fn is_svg(input: &Input) -> bool {
    input.opening().starts_with('<') && input.text().contains("<svg")
}

fn grey(colour: [u8; 3]) -> u8 {
    let [red, green, blue] = colour.map(u32::from);
    ((2126 * red + 7152 * green + 722 * blue + 5000) / 10_000) as u8
}

/// Every format calls this on its header, before it allocates.
fn check_size(width: usize, height: usize) -> Result<(), String> {
    if [width, height].iter().all(|side| (1..=MAX_SIDE).contains(side)) {
        Ok(())
    } else {
        Err(format!("the picture is {width}x{height} pixels; each side must be 1 to {MAX_SIDE}"))
    }
}

fn black_on_white(raster: &Raster) -> GrayAlphaImage {
    GrayAlphaImage::from_fn(raster.width as u32, raster.height as u32, |x, y| {
        LumaA([if raster.is_lit(x as usize, y as usize) { 0 } else { 255 }, 255])
    })
}
