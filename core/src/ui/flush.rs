use super::Ui;
use crate::geometry::Edges;
use crate::{AsyncBackend, Backend, FlushError, Frame, Rect, Size, Span, Widget};

/// No span has been sent in this flush.
const NO_PAGE: u8 = u8::MAX;

impl<S, R: Widget<S>, F: Frame> Ui<S, R, F> {
    /// Paints what changed and sends it. With no change it sends nothing.
    ///
    /// # Errors
    ///
    /// The backend's error, or a size mismatch. The next flush sends what this one did not.
    #[inline(never)] // Inlined into a main loop, its spills would stay on the stack for good.
    pub fn flush<B: Backend>(&mut self, backend: &mut B) -> Result<(), FlushError<B::Error>> {
        self.send(backend, |_| true).map(drop)
    }

    /// A [`flush`](Self::flush) that stops after about `bytes` on the bus, addressing included, and
    /// returns whether the glass is complete. Each call goes on where the last one stopped, so no
    /// part of the screen starves. It sends at least one column, however small the budget.
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush).
    pub fn flush_within<B: Backend>(
        &mut self,
        backend: &mut B,
        mut bytes: usize,
    ) -> Result<bool, FlushError<B::Error>> {
        let (address_cost, mut least) = (backend.address_cost(), 1);
        self.send(backend, |span| {
            bytes = bytes.saturating_sub(address_cost).saturating_sub((!span.same_page).into());
            let columns = bytes.max(core::mem::take(&mut least));
            span.bytes = span.bytes.get(..columns).unwrap_or(span.bytes);
            bytes = bytes.saturating_sub(span.bytes.len());
            columns > 0
        })
    }

    /// The async twin of [`flush`](Self::flush). It sends the same bytes, and may be dropped at
    /// any await without losing an update.
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush).
    pub async fn flush_async<B: AsyncBackend>(
        &mut self,
        backend: &mut B,
    ) -> Result<(), FlushError<B::Error>> {
        self.check_size(backend.size())?;
        self.resend(backend.begin().await.map_err(FlushError::Backend)?);
        let mut page = NO_PAGE;
        while self.frame.prepare(&self.root, &mut self.cx, backend.address_cost())
            && let Some(span) = next_span(&self.frame, &mut page)
        {
            backend.write(span).await.map_err(FlushError::Backend)?;
            self.frame.sent();
        }
        backend.finish().await.map_err(FlushError::Backend)
    }

    /// A flush in which `admit` may cut each span short, or stop before it.
    fn send<B: Backend>(
        &mut self,
        backend: &mut B,
        mut admit: impl FnMut(&mut Span<'_>) -> bool,
    ) -> Result<bool, FlushError<B::Error>> {
        self.check_size(backend.size())?;
        self.begin(backend).map_err(FlushError::Backend)?;
        if self.cx.damage.pages != 0 || self.frame.is_busy() {
            let mut page = NO_PAGE;
            while self.frame.prepare(&self.root, &mut self.cx, backend.address_cost()) {
                if !write(&mut self.frame, backend, &mut page, &mut admit)
                    .map_err(FlushError::Backend)?
                {
                    return Ok(false);
                }
            }
        }
        backend.finish().map_err(FlushError::Backend)?;
        Ok(true)
    }

    fn begin<B: Backend>(&mut self, backend: &mut B) -> Result<(), B::Error> {
        backend.begin().map(|area| self.resend(area))
    }

    fn check_size<E>(&self, backend: Size) -> Result<(), FlushError<E>> {
        let ui = self.frame.size();
        if ui == backend { Ok(()) } else { Err(FlushError::SizeMismatch { ui, backend }) }
    }

    fn resend(&mut self, area: Option<Rect>) {
        let Some(area) = &area else { return };
        let mut edges = Edges::of(self.frame.size());
        if edges.narrow(area, &Edges::EMPTY) {
            self.frame.resend(&edges, &mut self.cx.damage);
        }
    }
}

/// Writes the spans that are ready, and returns whether `admit` let them all through.
fn write<B: Backend>(
    frame: &mut impl Frame,
    backend: &mut B,
    page: &mut u8,
    admit: &mut impl FnMut(&mut Span<'_>) -> bool,
) -> Result<bool, B::Error> {
    while let Some(mut span) = next_span(frame, page) {
        let whole = span.bytes.len();
        if !admit(&mut span) {
            return Ok(false);
        }
        let columns = span.bytes.len();
        backend.write(span)?;
        if columns == whole { frame.sent() } else { frame.sent_part(columns) }
    }
    Ok(true)
}

/// The span after one on `page`, which it updates.
fn next_span<'a>(frame: &'a impl Frame, page: &mut u8) -> Option<Span<'a>> {
    let mut span = frame.span()?;
    span.same_page = core::mem::replace(page, span.page) == span.page;
    Some(span)
}
