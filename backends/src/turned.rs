mod picture;

use monopage_core::{AsyncBackend, Backend, Rect, Size, Span};

use picture::{Line, Picture};

/// Which way the picture is turned on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Rotation {
    /// By 90 degrees: the top of the picture is at the right edge of the glass.
    Clockwise,
    /// By 270 degrees: the top of the picture is at the left edge.
    Anticlockwise,
}

/// A backend with its picture turned by a quarter, so that a 128x64 panel shows a 64x128 UI. It is
/// blocking or async as the backend is, and still sends only what changed.
///
/// It keeps a copy of the picture in `BLOCKS` blocks of 8x8 pixels, 9 bytes each, and finds the
/// changes itself, so the UI needs no `Shadow`. A UI is at most 128 pixels tall; on wider glass it
/// stands in the middle.
///
/// The glass is written when a flush completes. What a flush took in before its budget ran out is
/// written at the start of the next.
///
#[doc = example!("turned")]
#[derive(Debug)]
pub struct Turned<B, const BLOCKS: usize = 128> {
    backend: B,
    picture: Picture<BLOCKS>,
}

impl<B> Turned<B> {
    /// Turns a backend of up to 128x64 or 64x128 pixels.
    pub const fn new(backend: B, rotation: Rotation) -> Self {
        Self::with_blocks(backend, rotation)
    }
}

impl<B, const BLOCKS: usize> Turned<B, BLOCKS> {
    /// Turns a backend of any size: `Turned::<_, 192>::with_blocks(lcd, rotation)` for 192x64. With
    /// too few blocks its size is 0x0, which every flush reports as a size mismatch.
    pub const fn with_blocks(backend: B, rotation: Rotation) -> Self {
        Self { backend, picture: Picture::new(rotation) }
    }

    /// The backend.
    pub const fn backend(&self) -> &B {
        &self.backend
    }

    /// The backend, for its contrast and its other settings.
    pub const fn backend_mut(&mut self) -> &mut B {
        &mut self.backend
    }

    /// Gives the backend back.
    pub fn release(self) -> B {
        self.backend
    }
}

/// One changed column of the UI is up to 8 of the glass.
const WIDENING: usize = 8;

impl<B: Backend, const BLOCKS: usize> Turned<B, BLOCKS> {
    fn catch_up(&mut self) -> Result<(), B::Error> {
        if self.picture.is_stale() {
            let mut line = Line::new();
            while let Some(span) = self.picture.next(&mut line) {
                self.backend.write(span)?;
            }
        }
        Ok(())
    }
}

impl<B: Backend, const BLOCKS: usize> Backend for Turned<B, BLOCKS> {
    type Error = B::Error;

    fn size(&self) -> Size {
        Picture::<BLOCKS>::size(self.backend.size())
    }

    fn address_cost(&self) -> usize {
        self.backend.address_cost().saturating_add(WIDENING)
    }

    fn begin(&mut self) -> Result<Option<Rect>, B::Error> {
        let lost = self.backend.begin()?;
        self.picture.begin(self.backend.size(), lost);
        self.catch_up()?;
        Ok(self.picture.take_lost())
    }

    fn write(&mut self, span: Span<'_>) -> Result<(), B::Error> {
        self.picture.load(&span);
        Ok(())
    }

    fn finish(&mut self) -> Result<(), B::Error> {
        self.picture.finish();
        self.catch_up()?;
        self.backend.finish()
    }
}

impl<B: AsyncBackend, const BLOCKS: usize> Turned<B, BLOCKS> {
    async fn catch_up_async(&mut self) -> Result<(), B::Error> {
        if self.picture.is_stale() {
            let mut line = Line::new();
            while let Some(span) = self.picture.next(&mut line) {
                self.backend.write(span).await?;
            }
        }
        Ok(())
    }
}

impl<B: AsyncBackend, const BLOCKS: usize> AsyncBackend for Turned<B, BLOCKS> {
    type Error = B::Error;

    fn size(&self) -> Size {
        Picture::<BLOCKS>::size(self.backend.size())
    }

    fn address_cost(&self) -> usize {
        self.backend.address_cost().saturating_add(WIDENING)
    }

    async fn begin(&mut self) -> Result<Option<Rect>, B::Error> {
        let lost = self.backend.begin().await?;
        self.picture.begin(self.backend.size(), lost);
        self.catch_up_async().await?;
        Ok(self.picture.take_lost())
    }

    async fn write(&mut self, span: Span<'_>) -> Result<(), B::Error> {
        self.picture.load(&span);
        Ok(())
    }

    async fn finish(&mut self) -> Result<(), B::Error> {
        self.picture.finish();
        self.catch_up_async().await?;
        self.backend.finish().await
    }
}
