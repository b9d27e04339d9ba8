//! PNG, BMP and GIF, through the image crate.

use std::error::Error as StdError;
use std::io::{Cursor, ErrorKind};

use image::{
    DynamicImage, GrayAlphaImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits,
    LumaA, RgbaImage,
};

use super::{MAX_SIDE, check_size, grey};
use crate::Error;
use crate::input::Input;

/// `None` if the file is in none of these formats.
pub(super) fn decode(input: &Input) -> Result<Option<GrayAlphaImage>, Error> {
    let (format, name) = match image::guess_format(&input.bytes) {
        Ok(format @ ImageFormat::Png) => (format, "PNG"),
        Ok(format @ ImageFormat::Bmp) => (format, "BMP"),
        Ok(format @ ImageFormat::Gif) => (format, "GIF"),
        _ => return Ok(None),
    };
    let pixels = grey_and_alpha(&input.bytes, format);
    pixels.map(Some).map_err(|cause| match cause.downcast_ref() {
        Some(ImageError::IoError(cause)) if cause.kind() == ErrorKind::UnexpectedEof => {
            input.error(format_args!("cannot read this {name}: the file ends too soon"))
        }
        _ => input.error(format_args!("cannot read this {name}: {cause}")),
    })
}

/// A GIF's frame has a size of its own, which the header does not bound.
pub(super) fn limits() -> Limits {
    let mut limits = Limits::default();
    limits.max_alloc = Some((MAX_SIDE * MAX_SIDE * 8) as u64);
    limits
}

fn grey_and_alpha(bytes: &[u8], format: ImageFormat) -> Result<GrayAlphaImage, Box<dyn StdError>> {
    let mut decoder = ImageReader::with_format(Cursor::new(bytes), format).into_decoder()?;
    let (width, height) = decoder.dimensions();
    check_size(width as usize, height as usize)?;
    decoder.set_limits(limits())?;

    let mut colours = DynamicImage::from_decoder(decoder)?.into_rgba8();
    if format == ImageFormat::Bmp {
        take_undeclared_alpha(bytes, &mut colours);
    }
    // Many editors leave a BMP's alpha at zero throughout, and mean opaque.
    let is_opaque = format == ImageFormat::Bmp && colours.pixels().all(|pixel| pixel[3] == 0);
    Ok(GrayAlphaImage::from_fn(width, height, |x, y| {
        let [red, green, blue, alpha] = colours[(x, y)].0;
        LumaA([grey([red, green, blue]), if is_opaque { 255 } else { alpha }])
    }))
}

/// Pillow, for one, keeps alpha in the fourth byte of a plain 32-bit BMP, which the decoder skips.
/// A transparent ground is usually black underneath, and would be lit.
fn take_undeclared_alpha(file: &[u8], colours: &mut RgbaImage) -> Option<()> {
    let field = |at: usize| Some(i32::from_le_bytes(*file.get(at..)?.first_chunk()?));
    let (start, header_len, height) = (field(10)?, field(14)?, field(22)?);
    let (bits, compression) = (field(26)? >> 16, field(30)?);
    if header_len < 40 || bits != 32 || compression != 0 {
        return None;
    }
    let stored = file.get(start as usize..)?.get(..colours.len())?;
    let mut rows: Vec<_> = stored.chunks(colours.width() as usize * 4).collect();
    if height > 0 {
        rows.reverse();
    }
    for (pixel, stored) in colours.pixels_mut().zip(rows.iter().flat_map(|row| row.chunks(4))) {
        pixel[3] = stored[3];
    }
    Some(())
}
