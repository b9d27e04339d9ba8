use core::cell::Cell;

use super::diff::{Diff, Run};
use super::{Frame, Spans, is_supported_size, paint};
use crate::damage::{Columns, Damage, LARGE_TILE};
use crate::geometry::Edges;
use crate::{Context, Size, Span, Widget};

/// The `WORDS` of a [`Shadow`] for a panel of this size, for naming its type.
pub const fn shadow_words(width: u32, height: u32) -> usize {
    (width.div_ceil(4) * (height.div_ceil(8) + 1)) as usize
}

/// A copy of the picture, so that only columns that really changed are sent. It takes a bit for
/// each pixel, and one more page to work in: 1,152 bytes for 128x64.
/// [`shadow!`](crate::shadow) makes one of any size.
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Shadow<const WORDS: usize = { shadow_words(128, 64) }> {
    /// The runs in `words[next..runs]` are in the picture and not yet on the glass. A flush that
    /// fails or runs out of budget leaves them there for the next.
    next: u8,
    runs: u8,
    turn: Turn,
    /// Words in one page.
    stride: u8,
    /// The rectangle painted last.
    area: Edges,
    /// What has to be sent again, changed or not.
    lost_pages: u16,
    lost: Columns,
    width: u16,
    height: u16,
    /// A scratch page and then the picture; see `split`.
    words: [u32; WORDS],
}

/// Damage and lost pages take turns, so that on a budget neither starves the other.
#[derive(Clone, Copy, PartialEq)]
enum Turn {
    /// Nothing has been painted yet.
    First,
    Damage,
    Lost,
}

/// Makes a [`Shadow`] for a panel of up to 256x128, for [`Ui::with_frame`](crate::Ui::with_frame).
///
/// ```compile_fail
/// let too_wide = monopage_core::shadow!(320, 64);
/// ```
#[macro_export]
macro_rules! shadow {
    ($width:expr, $height:expr) => {{
        const {
            assert!(
                $crate::__private::is_supported_size($width, $height),
                "a panel is 1x1 to 256x128 pixels"
            )
        };
        $crate::Shadow::<{ $crate::shadow_words($width, $height) }>::new($width, $height)
    }};
}

impl<const WORDS: usize> Shadow<WORDS> {
    /// A shadow for a size that is known only at run time. A size above 256x128, or one that needs
    /// more than `WORDS`, makes it 0x0, which every flush reports as a size mismatch.
    pub const fn new(width: u32, height: u32) -> Self {
        let fits = is_supported_size(width, height) && shadow_words(width, height) <= WORDS;
        let (width, height) = if fits { (width as u16, height as u16) } else { (0, 0) };
        Self {
            next: 0,
            runs: 0,
            turn: Turn::First,
            stride: width.div_ceil(4) as u8,
            area: Edges::EMPTY,
            lost_pages: 0,
            lost: Columns::NONE,
            width,
            height,
            words: [0; WORDS],
        }
    }

    /// Lists the runs of the next damaged rectangle, or of the lost pages.
    fn take_turn<S>(
        &mut self,
        root: &impl Widget<S>,
        cx: &mut Context,
        bridge: usize,
    ) -> Option<()> {
        (self.next, self.runs) = (0, 0);
        if self.lost_pages != 0 && (self.turn == Turn::Lost || cx.damage.pages == 0) {
            return self.list_lost_pages();
        }
        if !cx.damage.take(&mut self.area, self.stride.into()) {
            return None;
        }
        let (scratch, picture) = split(&mut self.words, self.stride)?;
        if core::mem::replace(&mut self.turn, Turn::Lost) == Turn::First {
            // With nothing to compare against, the picture is painted in place, and all is sent.
            while cx.damage.take(&mut self.area, 0) {}
            (self.lost_pages, self.lost) = (cx.edges.pages() as u16, Columns::of(&cx.edges));
            paint(root, picture, size_of_val(scratch), &cx.edges, cx);
            return Some(());
        }
        if let Some(widen) = cx.damage.widen {
            widen(&mut cx.damage, &mut self.area);
        }
        (self.area.left, self.area.right) = (self.area.left & !3, (self.area.right + 3) & !3);
        let (width, height) = (self.area.width() as usize, self.area.height() as usize);
        let Some(tile) = scratch.get_mut(..width * height / 32) else {
            return self.paint_large(root, cx, bridge);
        };
        tile.fill(0);
        paint(root, tile, width, &self.area, cx);
        self.list_changes(None, &mut cx.damage, bridge)
    }

    #[inline(never)] // The tile takes stack only in a UI that uses it.
    fn paint_large<S>(
        &mut self,
        root: &impl Widget<S>,
        cx: &mut Context,
        bridge: usize,
    ) -> Option<()> {
        let mut tile = [0; LARGE_TILE];
        paint(root, &mut tile, self.area.width() as usize, &self.area, cx);
        self.list_changes(Some(cells(&mut tile)), &mut cx.damage, bridge)
    }

    /// Copies the `tile`, or else the one in the scratch page, into the picture.
    fn list_changes(
        &mut self,
        tile: Option<&[Cell<u32>]>,
        damage: &mut Damage,
        bridge: usize,
    ) -> Option<()> {
        let (scratch, picture) = split(&mut self.words, self.stride)?;
        let (list, area) = (cells(scratch), &mut self.area);
        let mut tile = tile.unwrap_or(list);
        let (page, width) = (area.top / 8, area.width() as usize / 4);
        let mut start = usize::from(page) * list.len() + usize::from(area.left / 4);
        let mut diff = Diff::new(list, page.into(), area.left.into(), bridge);
        while area.top < area.bottom {
            if !diff.page(picture.get_mut(start..start + width)?, tile) {
                // The rest is painted again, first thing, once the list has been sent.
                damage.add(area);
                area.bottom = area.top;
                break;
            }
            (area.top, start, tile) = (area.top + 8, start + list.len(), tile.get(width..)?);
        }
        self.runs = (list.len() - diff.finish()) as u8;
        Some(())
    }

    fn list_lost_pages(&mut self) -> Option<()> {
        let mut run = Run::new(0, self.lost.start() as u32, self.lost.end() as u32);
        let mut pages = u32::from(self.lost_pages);
        for place in split(&mut self.words, self.stride)?.0 {
            if pages == 0 {
                break;
            }
            while pages & 1 == 0 {
                (run, pages) = (run.below(), pages >> 1);
            }
            (self.lost_pages, pages) = (self.lost_pages & (self.lost_pages - 1), pages - 1);
            (*place, self.runs) = (run.0, self.runs + 1);
        }
        if self.turn == Turn::Lost {
            self.turn = Turn::Damage;
        }
        Some(())
    }
}

/// The scratch page and the picture. They would be two fields if a constant could be taken from
/// `WORDS`. The scratch page is the tile while a rectangle is painted, and then the list of its runs.
fn split(words: &mut [u32], stride: u8) -> Option<(&mut [u32], &mut [u32])> {
    words.split_at_mut_checked(stride.into())
}

fn cells(words: &mut [u32]) -> &[Cell<u32>] {
    Cell::from_mut(words).as_slice_of_cells()
}

impl<const WORDS: usize> Frame for Shadow<WORDS> {}

impl<const WORDS: usize> Spans for Shadow<WORDS> {
    fn size(&self) -> Size {
        Size::new(self.width.into(), self.height.into())
    }

    fn resend(&mut self, area: &Edges, _: &mut Damage) {
        if self.lost_pages == 0 {
            self.lost = Columns::NONE;
        }
        self.lost.include(Columns::of(area));
        self.lost_pages |= area.pages() as u16;
    }

    fn is_busy(&self) -> bool {
        self.lost_pages != 0 || self.next < self.runs
    }

    fn prepare<S>(&mut self, root: &impl Widget<S>, cx: &mut Context, bridge: usize) -> bool {
        while self.next >= self.runs {
            if self.lost_pages | cx.damage.pages == 0 || self.take_turn(root, cx, bridge).is_none()
            {
                self.area.bottom = 0;
                return false;
            }
        }
        true
    }

    fn span(&self) -> Option<Span<'_>> {
        let run = Run(*self.words.get(usize::from(self.next)).filter(|_| self.next < self.runs)?);
        let page = (run.page() + 1) * usize::from(self.stride) * 4;
        let bytes = bytemuck::cast_slice(&self.words).get(page + run.start()..page + run.end())?;
        Some(Span::new(run.page() as u8, run.start() as u8, bytes))
    }

    fn sent(&mut self) {
        self.next += 1;
    }

    fn sent_part(&mut self, columns: usize) {
        if let Some(word) = self.words.get_mut(usize::from(self.next)) {
            *word = Run(*word).after(columns).0;
        }
    }
}
