use core::convert::Infallible;
use core::fmt::{self, Write};

use monopage_core::{Backend, Rect, Size, Span};

const LISTED_SPANS: usize = 64;

/// A backend that keeps the picture in `BYTES` of memory and takes account of each flush.
///
/// It prints as one line a row, `#` lit and `.` dark.
///
#[doc = example!("memory")]
#[derive(Clone)]
pub struct Memory<const BYTES: usize = 1024> {
    size: Size,
    bytes: [u8; BYTES],
    /// The page, column and width of each.
    spans: heapless::Vec<(u8, u8, u16), LISTED_SPANS>,
    span_count: usize,
    bus_bytes: usize,
}

impl Memory {
    /// A dark 128x64 picture.
    pub const fn new() -> Self {
        Self::with_size(128, 64)
    }
}

impl Default for Memory {
    fn default() -> Self {
        Self::new()
    }
}

impl<const BYTES: usize> Memory<BYTES> {
    /// A dark picture, which takes `width` bytes for every 8 rows begun. One that needs more than
    /// `BYTES` becomes 0x0, which every flush reports as a size mismatch.
    pub const fn with_size(width: u32, height: u32) -> Self {
        let fits = width > 0 && width.saturating_mul(height.div_ceil(8)) as usize <= BYTES;
        Self {
            size: if fits { Size::new(width, height) } else { Size::zero() },
            bytes: [0; BYTES],
            spans: heapless::Vec::new(),
            span_count: 0,
            bus_bytes: 0,
        }
    }

    /// The picture, page after page. A byte is 8 vertical pixels with bit 0 on top.
    pub fn pages(&self) -> &[u8] {
        let length = self.size.width * self.size.height.div_ceil(8);
        self.bytes.get(..length as usize).unwrap_or_default()
    }

    /// The area of each span of the latest flush, up to the first 64.
    pub fn spans(&self) -> impl Iterator<Item = Rect> {
        let area = |&(page, column, width): &(u8, u8, u16)| {
            Rect::new(column.into(), i32::from(page) * 8, width.into(), 8)
        };
        self.spans.iter().map(area)
    }

    /// How many spans the latest flush had.
    pub const fn span_count(&self) -> usize {
        self.span_count
    }

    /// The bytes that the latest flush would take on an ST7565R's bus, addressing included.
    pub const fn bus_bytes(&self) -> usize {
        self.bus_bytes
    }

    fn page_range(&self, page: u32) -> core::ops::Range<usize> {
        let width = self.size.width as usize;
        let start = width.saturating_mul(page as usize);
        start..start.saturating_add(width)
    }
}

impl<const BYTES: usize> Backend for Memory<BYTES> {
    type Error = Infallible;

    fn size(&self) -> Size {
        self.size
    }

    fn begin(&mut self) -> Result<Option<Rect>, Infallible> {
        self.spans.clear();
        (self.span_count, self.bus_bytes) = (0, 0);
        Ok(None)
    }

    fn write(&mut self, span: Span<'_>) -> Result<(), Infallible> {
        let range = self.page_range(span.page.into());
        let page = self.bytes.get_mut(range).unwrap_or_default();
        for (old, new) in page.iter_mut().skip(span.column.into()).zip(span.bytes) {
            *old = *new;
        }
        // A full list only shortens `spans`; the counts stay exact.
        let _ = self.spans.push((span.page, span.column, span.bytes.len() as u16));
        let address = if span.same_page { 2 } else { 3 };
        self.span_count = self.span_count.saturating_add(1);
        self.bus_bytes = self.bus_bytes.saturating_add(address + span.bytes.len());
        Ok(())
    }
}

impl<const BYTES: usize> fmt::Display for Memory<BYTES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for y in 0..self.size.height {
            for byte in self.bytes.get(self.page_range(y >> 3)).unwrap_or_default() {
                f.write_char(if byte >> (y & 7) & 1 == 1 { '#' } else { '.' })?;
            }
            f.write_char('\n')?;
        }
        Ok(())
    }
}

impl<const BYTES: usize> fmt::Debug for Memory<BYTES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}
