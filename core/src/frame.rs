mod diff;
mod low_ram;
mod shadow;
#[cfg(feature = "remote")]
pub mod tile;

pub use low_ram::LowRam;
pub use shadow::{Shadow, shadow_words};

use crate::damage::Damage;
use crate::geometry::Edges;
use crate::{Canvas, Context, Size, Span, Widget};

const MAX_WIDTH: u32 = 256;
const MAX_HEIGHT: u32 = 128;

/// Whether a frame can have this size.
pub const fn is_supported_size(width: u32, height: u32) -> bool {
    width > 0 && width <= MAX_WIDTH && height > 0 && height <= MAX_HEIGHT
}

/// The size of a UI and what it keeps of the picture: a [`Shadow`] or [`LowRam`].
#[expect(private_bounds, reason = "sealed: how spans are made is not part of the API")]
pub trait Frame: Spans {}

/// Turns damage into spans.
pub(crate) trait Spans {
    fn size(&self) -> Size;

    /// Has a part of the glass sent again even if it has not changed.
    fn resend(&mut self, area: &Edges, damage: &mut Damage);

    /// Whether there may be something to send without any new damage.
    fn is_busy(&self) -> bool;

    /// Paints until there is a span, with gaps of up to `bridge` columns sent through. Returns
    /// whether there is one.
    fn prepare<S>(&mut self, root: &impl Widget<S>, cx: &mut Context, bridge: usize) -> bool;

    /// The next span that needs no more painting. It stays the next until all of it has been sent.
    fn span(&self) -> Option<Span<'_>>;

    /// All of that span reached the glass.
    fn sent(&mut self);

    /// Only its first `columns` did.
    fn sent_part(&mut self, columns: usize);
}

/// Paints `area` of the screen on a dark tile with `stride` bytes to a page.
fn paint<S>(root: &impl Widget<S>, tile: &mut [u32], stride: usize, area: &Edges, cx: &Context) {
    let clip = Edges {
        right: area.right.min(cx.edges.right),
        bottom: area.bottom.min(cx.edges.bottom),
        ..*area
    };
    // Before the first update there is no layout, and so nothing to paint.
    if clip.bottom > 0 {
        paint_root(root, &mut Canvas::new(tile, stride, &clip, cx));
    }
}

pub(crate) fn paint_root<S>(root: &impl Widget<S>, canvas: &mut Canvas<'_>) {
    root.paint(canvas);
    if let Some(invert) = canvas.theme().inverter() {
        invert(canvas);
    }
}
