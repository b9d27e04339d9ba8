//! Pictures of the glass as it looks: dark dots on a pale ground.

use std::error::Error;

use monopage_core::Rect;

use crate::Picture;

/// Pixels to the side of a dot.
const SCALE: u32 = 4;

/// An unlit dot, then a lit one.
pub(super) const COLORS: [[u8; 3]; 2] = [[0xd5, 0xe3, 0xcf], [0x14, 0x22, 0x1c]];

/// The width, the height and a colour index for each pixel.
fn enlarge(picture: &Picture, scale: u32) -> (u32, u32, Vec<u8>) {
    let size = picture.size() * scale;
    let row = |y: u32| {
        (0..size.width).map(move |x| picture.is_lit((x / scale) as i32, (y / scale) as i32).into())
    };
    (size.width, size.height, (0..size.height).flat_map(row).collect())
}

/// The picture as a PNG file.
pub fn png(picture: &Picture) -> Result<Vec<u8>, Box<dyn Error>> {
    png_at(picture, SCALE)
}

pub(super) fn png_at(picture: &Picture, scale: u32) -> Result<Vec<u8>, Box<dyn Error>> {
    let ((width, height, pixels), mut file) = (enlarge(picture, scale), Vec::new());
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(COLORS.as_flattened());
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&pixels)?;
    writer.finish()?;
    Ok(file)
}

/// A looping animation of pictures, each with its time in milliseconds.
pub(super) fn gif(frames: &[(Picture, u32)]) -> Result<Vec<u8>, Box<dyn Error>> {
    let size = frames.first().ok_or("there is no frame")?.0.size() * SCALE;
    let (width, height) = (size.width as u16, size.height as u16);
    let mut encoder = gif::Encoder::new(Vec::new(), width, height, COLORS.as_flattened())?;
    encoder.set_repeat(gif::Repeat::Infinite)?;
    let mut before = None;
    for (picture, milliseconds) in frames {
        let area = changed_area(before.replace(picture), picture);
        let (width, height, pixels) = enlarge(&picture.region(area), SCALE);
        let mut frame = gif::Frame::from_indexed_pixels(width as u16, height as u16, pixels, None);
        (frame.left, frame.top) = (area.x as u16 * SCALE as u16, area.y as u16 * SCALE as u16);
        frame.dispose = gif::DisposalMethod::Keep;
        frame.delay = u16::try_from(milliseconds / 10).unwrap_or(u16::MAX).max(2);
        encoder.write_frame(&frame)?;
    }
    Ok(encoder.into_inner()?)
}

/// The box around the dots that differ, which is all that a frame of an animation has to hold.
fn changed_area(before: Option<&Picture>, after: &Picture) -> Rect {
    let (width, height) = (after.size().width as i32, after.size().height as i32);
    let differs = |x, y| before.is_none_or(|before| before.is_lit(x, y) != after.is_lit(x, y));
    let span = |length: i32, holds: &dyn Fn(&i32) -> bool| {
        let first = (0..length).find(holds).unwrap_or(0);
        (first, (0..length).rfind(holds).unwrap_or(0) + 1 - first)
    };
    let (x, columns) = span(width, &|&x| (0..height).any(|y| differs(x, y)));
    let (y, rows) = span(height, &|&y| (0..width).any(|x| differs(x, y)));
    Rect::new(x, y, columns, rows)
}
