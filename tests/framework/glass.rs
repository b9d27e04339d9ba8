//! A backend that starts as noise, checks what it is handed, and fails on request.

use monopage::simulator::Picture;
use monopage::{AsyncBackend, Backend, Rect, Size, Span};

#[derive(Debug, PartialEq)]
pub struct Broken;

pub struct Glass {
    size: Size,
    pages: Vec<u8>,
    pub address_cost: usize,
    /// How many writes succeed before one breaks off halfway.
    pub fails_after: Option<usize>,
    /// A span need not say that it is on the page of the one before.
    pub may_be_readdressed: bool,
    lost: Option<Rect>,
    /// The page, column and length of each span of the latest flush.
    pub spans: Vec<(usize, usize, usize)>,
    pub bus_bytes: usize,
}

impl Glass {
    pub fn new(size: Size) -> Self {
        let pages =
            (0..size.width * size.height.div_ceil(8)).map(|at| (at * 37 + 11) as u8).collect();
        Self {
            size,
            pages,
            address_cost: 2,
            fails_after: None,
            may_be_readdressed: false,
            lost: None,
            spans: vec![],
            bus_bytes: 0,
        }
    }

    pub fn picture(&self) -> Picture {
        Picture::from_pages(self.size, &self.pages)
    }

    pub fn pages(&self) -> &[u8] {
        &self.pages
    }

    /// Spoils the top pixel row of `area`, and asks for `area` with the next flush.
    pub fn lose(&mut self, area: Rect) {
        let (width, height) = (self.size.width as i32, self.size.height as i32);
        if self.lost.is_none() {
            self.lost = Some(area);
            for x in (area.x.max(0)..area.right().min(width))
                .filter(|_| area.height > 0 && (0..height).contains(&area.y))
            {
                self.pages[(area.y / 8 * width + x) as usize] ^= 1 << (area.y % 8);
            }
        }
    }
}

impl Backend for Glass {
    type Error = Broken;

    fn size(&self) -> Size {
        self.size
    }

    fn address_cost(&self) -> usize {
        self.address_cost
    }

    fn begin(&mut self) -> Result<Option<Rect>, Broken> {
        (self.spans, self.bus_bytes) = (vec![], 0);
        Ok(self.lost.take())
    }

    fn write(&mut self, span: Span<'_>) -> Result<(), Broken> {
        let (page, column, width) =
            (span.page.into(), span.column.into(), self.size.width as usize);
        assert!(!span.bytes.is_empty(), "{span:?}");
        let is_same_page = self.spans.last().is_some_and(|last| last.0 == page);
        assert!(span.same_page == is_same_page || is_same_page && self.may_be_readdressed);
        let target =
            &mut self.pages.chunks_mut(width).nth(page).unwrap()[column..][..span.bytes.len()];
        target.copy_from_slice(span.bytes);
        self.fails_after = match self.fails_after {
            Some(0) => {
                target[span.bytes.len() / 2..].fill(0x5a);
                self.fails_after = None;
                return Err(Broken);
            }
            writes => writes.map(|writes| writes - 1),
        };
        self.spans.push((page, column, span.bytes.len()));
        let bytes =
            self.address_cost.saturating_add(usize::from(!span.same_page) + span.bytes.len());
        self.bus_bytes = self.bus_bytes.saturating_add(bytes);
        Ok(())
    }
}

/// The same glass, which waits once in every write.
pub struct Slow<'a>(pub &'a mut Glass);

impl AsyncBackend for Slow<'_> {
    type Error = Broken;

    fn size(&self) -> Size {
        self.0.size
    }

    async fn begin(&mut self) -> Result<Option<Rect>, Broken> {
        self.0.begin()
    }

    async fn write(&mut self, span: Span<'_>) -> Result<(), Broken> {
        let mut waited = false;
        let wait = |_: &mut std::task::Context<'_>| {
            if std::mem::replace(&mut waited, true) { ().into() } else { std::task::Poll::Pending }
        };
        std::future::poll_fn(wait).await;
        self.0.write(span)
    }
}

/// Polls `future` at most `polls` times, then drops it.
pub fn poll<T>(future: impl Future<Output = T>, polls: usize) -> Option<T> {
    let (mut future, mut cx) =
        (std::pin::pin!(future), std::task::Context::from_waker(std::task::Waker::noop()));
    (0..polls).find_map(|_| match future.as_mut().poll(&mut cx) {
        std::task::Poll::Ready(output) => Some(output),
        std::task::Poll::Pending => None,
    })
}
