//! What changes on the glass, for a mirror at the other end of the line.

use monopage_core::{AsyncBackend, Backend, FlushError, Frame, Rect, Size, Span, Ui, Widget};

/// Changes are noted, and sent, in blocks of this many columns of one page.
pub(crate) const BLOCK: usize = 16;

/// The blocks that have changed since the line last asked; see
/// [`Remote::with_mirror`](crate::Remote::with_mirror).
#[derive(Clone, Copy, Debug)]
pub struct Mirror {
    /// A bit for each block of each page.
    pages: [u16; 16],
}

/// A [`Mirror`], or `()` in a remote that has none and links no code for one.
pub trait MirrorOrNot: Copy {
    #[doc(hidden)]
    const NEW: Self;

    #[doc(hidden)]
    fn get(&mut self) -> Option<&mut Mirror>;

    #[doc(hidden)]
    fn flush<S, B: Backend>(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        backend: &mut B,
    ) -> Result<(), FlushError<B::Error>> {
        ui.flush(backend)
    }

    #[doc(hidden)]
    fn flush_async<S, B: AsyncBackend>(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        backend: &mut B,
    ) -> impl Future<Output = Result<(), FlushError<B::Error>>> {
        ui.flush_async(backend)
    }
}

impl MirrorOrNot for () {
    const NEW: Self = ();

    fn get(&mut self) -> Option<&mut Mirror> {
        None
    }
}

impl MirrorOrNot for Mirror {
    const NEW: Self = Self { pages: [u16::MAX; 16] };

    fn get(&mut self) -> Option<&mut Mirror> {
        Some(self)
    }

    fn flush<S, B: Backend>(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        backend: &mut B,
    ) -> Result<(), FlushError<B::Error>> {
        ui.flush(&mut Watched { backend, mirror: self })
    }

    async fn flush_async<S, B: AsyncBackend>(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        backend: &mut B,
    ) -> Result<(), FlushError<B::Error>> {
        ui.flush_async(&mut Watched { backend, mirror: self }).await
    }
}

impl Mirror {
    pub(crate) const fn add_all(&mut self) {
        *self = Self::NEW;
    }

    /// Returns whether the block had changed.
    pub(crate) fn take(&mut self, page: usize, block: usize) -> bool {
        self.pages.get_mut(page).is_some_and(|blocks| {
            core::mem::replace(blocks, *blocks & !(1 << block)) >> block & 1 == 1
        })
    }

    pub(crate) fn add(&mut self, page: usize, first_block: usize, last_block: usize) {
        if let Some(blocks) = self.pages.get_mut(page) {
            *blocks |= (u16::MAX << first_block.min(15)) & (u16::MAX >> (15 - last_block.min(15)));
        }
    }

    fn add_span(&mut self, span: &Span<'_>) {
        let first = usize::from(span.column);
        let last = (first + span.bytes.len()).saturating_sub(1);
        self.add(span.page.into(), first / BLOCK, last / BLOCK);
    }
}

/// A backend that also tells a remote what it is sent; see [`Remote::watch`](crate::Remote::watch).
pub struct Watched<'a, B> {
    pub(crate) backend: &'a mut B,
    pub(crate) mirror: &'a mut Mirror,
}

impl<B: Backend> Backend for Watched<'_, B> {
    type Error = B::Error;

    fn write(&mut self, span: Span<'_>) -> Result<(), B::Error> {
        self.mirror.add_span(&span);
        self.backend.write(span)
    }

    fn begin(&mut self) -> Result<Option<Rect>, B::Error> {
        self.backend.begin()
    }

    fn finish(&mut self) -> Result<(), B::Error> {
        self.backend.finish()
    }

    fn address_cost(&self) -> usize {
        self.backend.address_cost()
    }

    fn size(&self) -> Size {
        self.backend.size()
    }
}

impl<B: AsyncBackend> AsyncBackend for Watched<'_, B> {
    type Error = B::Error;

    fn size(&self) -> Size {
        self.backend.size()
    }

    fn address_cost(&self) -> usize {
        self.backend.address_cost()
    }

    fn begin(&mut self) -> impl Future<Output = Result<Option<Rect>, B::Error>> {
        self.backend.begin()
    }

    fn write(&mut self, span: Span<'_>) -> impl Future<Output = Result<(), B::Error>> {
        self.mirror.add_span(&span);
        self.backend.write(span)
    }

    fn finish(&mut self) -> impl Future<Output = Result<(), B::Error>> {
        self.backend.finish()
    }
}

impl<B> core::fmt::Debug for Watched<'_, B> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Watched").finish_non_exhaustive()
    }
}
