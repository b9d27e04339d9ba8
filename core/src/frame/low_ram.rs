use super::{Frame, Spans, is_supported_size, paint};
use crate::damage::Damage;
use crate::geometry::Edges;
use crate::{Context, Size, Span, Widget};

const TILE_WORDS: usize = 16;

/// No copy of the picture, only a 64-byte tile that is sent as it is painted. Every damaged column
/// is sent, changed or not, so it takes more bus bytes than a [`Shadow`](crate::Shadow).
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct LowRam {
    /// What is left of the rectangle being sent. New damage never joins it, so it always ends.
    area: Edges,
    /// The first column of its top page that has not been sent, and the end of the tile.
    column: u16,
    right: u16,
    /// Bytes in one page of the tile, and where in it the top page is.
    stride: u16,
    offset: u16,
    width: u16,
    height: u16,
    tile: [u32; TILE_WORDS],
}

impl LowRam {
    /// A frame for [`Ui::with_frame`](crate::Ui::with_frame). A size above 256x128 makes it 0x0,
    /// which every flush reports as a size mismatch.
    pub const fn new(width: u32, height: u32) -> Self {
        let (width, height) =
            if is_supported_size(width, height) { (width as u16, height as u16) } else { (0, 0) };
        Self {
            area: Edges::EMPTY,
            column: 0,
            right: 0,
            stride: 0,
            offset: 0,
            width,
            height,
            tile: [0; TILE_WORDS],
        }
    }

    /// Paints the rest of a page that is wider than the tile, or else the next damaged rectangle.
    fn paint_next<S>(&mut self, root: &impl Widget<S>, cx: &mut Context) -> Option<()> {
        if self.right < self.area.right {
            self.area.left = self.right;
        } else if !cx.damage.take(&mut self.area, TILE_WORDS) {
            return None;
        }
        self.right = self.area.right.min(self.area.left + TILE_WORDS as u16 * 4);
        (self.stride, self.offset) = ((self.right - self.area.left + 3) & !3, 0);
        (self.column, self.tile) = (self.area.left, [0; TILE_WORDS]);
        let area = Edges { right: self.right, ..self.area };
        paint(root, &mut self.tile, self.stride.into(), &area, cx);
        Some(())
    }
}

impl Frame for LowRam {}

impl Spans for LowRam {
    fn size(&self) -> Size {
        Size::new(self.width.into(), self.height.into())
    }

    fn resend(&mut self, area: &Edges, damage: &mut Damage) {
        damage.add(area);
    }

    fn is_busy(&self) -> bool {
        self.area.bottom != 0
    }

    fn prepare<S>(&mut self, root: &impl Widget<S>, cx: &mut Context, _: usize) -> bool {
        self.column < self.right || self.paint_next(root, cx).is_some()
    }

    fn span(&self) -> Option<Span<'_>> {
        let at = |column: u16| usize::from(self.offset) + usize::from(column - self.area.left);
        let bytes = bytemuck::cast_slice(&self.tile).get(at(self.column)..at(self.right))?;
        (!bytes.is_empty()).then(|| Span::new(self.area.top / 8, self.column as u8, bytes))
    }

    fn sent(&mut self) {
        self.column = self.right;
        if self.area.height() > 8 {
            (self.area.top, self.offset) = (self.area.top + 8, self.offset + self.stride);
            self.column = self.area.left;
        }
    }

    fn sent_part(&mut self, columns: usize) {
        self.column += columns as u16;
    }
}
