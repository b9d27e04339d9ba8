//! The frames of an animated GIF.

use std::io::Cursor;

use image::codecs::gif::GifDecoder;
use image::{AnimationDecoder, GrayAlphaImage, ImageDecoder, LumaA};

use super::{Picture, encoded, grey};
use crate::Error;
use crate::raster::Raster;

const MAX_FRAMES: usize = 1024;
const MAX_PIXELS: usize = 1 << 24;

impl Picture {
    /// Each as it looks over the ones before it, with its delay in milliseconds.
    pub(crate) fn frames(&self) -> Result<(Vec<Raster>, Vec<u16>), Error> {
        let failed = |cause: String| Error::in_file(&self.path, cause);
        let unreadable = |cause| failed(format!("cannot read this GIF: {cause}"));
        let file = self.gif.as_deref().ok_or_else(|| {
            failed("only a GIF has frames; cut a strip of them with Assets::sprites".into())
        })?;
        let mut decoder = GifDecoder::new(Cursor::new(file)).map_err(unreadable)?;
        decoder.set_limits(encoded::limits()).map_err(unreadable)?;
        let (width, height) = self.size();
        let (mut frames, mut delays) = (Vec::new(), Vec::new());
        for frame in decoder.into_frames() {
            if frames.len() == MAX_FRAMES.min(MAX_PIXELS / (width * height)) {
                return Err(failed(format!(
                    "the animation passes the limit of {MAX_FRAMES} frames, or of {MAX_PIXELS} pixels in all"
                )));
            }
            let frame = frame.map_err(unreadable)?;
            let (milliseconds, divisor) = frame.delay().numer_denom_ms();
            let too_long = |_| {
                failed(format!(
                    "frame {} stays for longer than the limit of 65 seconds",
                    frames.len() + 1
                ))
            };
            delays.push(u16::try_from(milliseconds / divisor).map_err(too_long)?);
            let pixels = GrayAlphaImage::from_fn(width as u32, height as u32, |x, y| {
                let [red, green, blue, alpha] = frame.buffer()[(x, y)].0;
                LumaA([grey([red, green, blue]), alpha])
            });
            frames.push(Self { pixels, ..self.clone() }.raster());
        }
        Ok((frames, delays))
    }
}
