use core::mem::{replace, take};

use monopage_core::{AsyncBackend, Backend, Rect, Size, Span};

/// The most columns that are passed on in one span.
const CHUNK: usize = 128;

/// Flips and inverts the picture for a backend that cannot, such as a PCD8544, a KS0108 or an
/// ST7920. It is blocking or async as the backend is, and keeps no copy of the picture.
///
/// As on a [`Panel`](crate::Panel), the `set_` methods take effect with the next flush. Here a
/// change of either sends all of the picture again.
///
#[doc = example!("reversible")]
#[derive(Debug)]
pub struct Reversible<B> {
    backend: B,
    look: Look,
}

#[derive(Debug)]
struct Look {
    flipped: bool,
    inverse: bool,
    changed: bool,
}

impl<B> Reversible<B> {
    /// A backend that is upright and not inverted.
    #[inline(always)] // Built in place: the backend may hold a copy of the picture.
    pub const fn new(backend: B) -> Self {
        Self { backend, look: Look { flipped: false, inverse: false, changed: false } }
    }

    /// Turns the picture by 180 degrees. It does nothing unless the height is a multiple of 8.
    pub fn set_flipped(&mut self, flipped: bool) {
        self.look.changed |= replace(&mut self.look.flipped, flipped) != flipped;
    }

    /// Swaps lit and dark.
    pub fn set_inverse(&mut self, inverse: bool) {
        self.look.changed |= replace(&mut self.look.inverse, inverse) != inverse;
    }

    /// The backend.
    pub const fn backend(&self) -> &B {
        &self.backend
    }

    /// The backend, for its other settings.
    pub const fn backend_mut(&mut self) -> &mut B {
        &mut self.backend
    }

    /// Gives the backend back.
    pub fn release(self) -> B {
        self.backend
    }
}

impl Look {
    fn flips(&self, size: Size) -> bool {
        self.flipped && size.height.is_multiple_of(8)
    }

    /// The part of the picture to send again, when the backend has `lost` this part of the glass.
    fn lost(&mut self, size: Size, lost: Option<Rect>) -> Option<Rect> {
        let (width, height) = (size.width as i32, size.height as i32);
        if take(&mut self.changed) {
            return Some(Rect::new(0, 0, width, height));
        }
        let lost = lost?;
        let (x, y) = (width.saturating_sub(lost.right()), height.saturating_sub(lost.bottom()));
        Some(if self.flips(size) { Rect { x, y, ..lost } } else { lost })
    }

    /// Takes the first columns off `rest`, and returns them as the glass should get them.
    fn next<'a>(
        &self,
        size: Size,
        rest: &mut Span<'_>,
        buffer: &'a mut [u8; CHUNK],
    ) -> Option<Span<'a>> {
        let mut span = *rest;
        let (now, later) = rest.bytes.split_at(rest.bytes.len().min(CHUNK));
        let end = rest.column.wrapping_add(now.len() as u8);
        (rest.bytes, rest.column, rest.same_page) = (later, end, true);

        let bytes = buffer.get_mut(..now.len()).filter(|bytes| !bytes.is_empty())?;
        let inverted = if self.inverse { 0xff } else { 0 };
        bytes.iter_mut().zip(now).for_each(|(place, byte)| *place = byte ^ inverted);
        if self.flips(size) {
            bytes.reverse();
            bytes.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
            span.page = ((size.height / 8) as u8).wrapping_sub(span.page).wrapping_sub(1);
            span.column = (size.width as u8).wrapping_sub(end);
        }
        let mut shown = Span::new(span.page, span.column, bytes);
        shown.same_page = span.same_page;
        Some(shown)
    }
}

impl<B: Backend> Backend for Reversible<B> {
    type Error = B::Error;

    fn size(&self) -> Size {
        self.backend.size()
    }

    fn address_cost(&self) -> usize {
        self.backend.address_cost()
    }

    fn begin(&mut self) -> Result<Option<Rect>, B::Error> {
        let lost = self.backend.begin()?;
        Ok(self.look.lost(self.backend.size(), lost))
    }

    fn write(&mut self, mut span: Span<'_>) -> Result<(), B::Error> {
        let mut buffer = [0; CHUNK];
        while let Some(shown) = self.look.next(self.backend.size(), &mut span, &mut buffer) {
            self.backend.write(shown)?;
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<(), B::Error> {
        self.backend.finish()
    }
}

impl<B: AsyncBackend> AsyncBackend for Reversible<B> {
    type Error = B::Error;

    fn size(&self) -> Size {
        self.backend.size()
    }

    fn address_cost(&self) -> usize {
        self.backend.address_cost()
    }

    async fn begin(&mut self) -> Result<Option<Rect>, B::Error> {
        let lost = self.backend.begin().await?;
        Ok(self.look.lost(self.backend.size(), lost))
    }

    async fn write(&mut self, mut span: Span<'_>) -> Result<(), B::Error> {
        let mut buffer = [0; CHUNK];
        while let Some(shown) = self.look.next(self.backend.size(), &mut span, &mut buffer) {
            self.backend.write(shown).await?;
        }
        Ok(())
    }

    async fn finish(&mut self) -> Result<(), B::Error> {
        self.backend.finish().await
    }
}
