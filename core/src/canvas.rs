mod brush;
mod draw_target;
mod fill;
mod moved;
mod round;
mod straight;
mod strip;

pub use brush::Brush;
pub(crate) use strip::{Cell, Strip};

use crate::cover::Cover;
use crate::gap::Gap;
use crate::geometry::Edges;
#[cfg(feature = "inspect")]
use crate::inspect::{Mark, Observer};
use crate::{Bitmap, Context, Rect, Theme, Typeface};

/// What a fill does to the pixels under it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ink {
    /// Lights them.
    On,
    /// Darkens them.
    Off,
    /// Swaps lit and dark.
    Invert,
}

/// What a widget paints on. (0, 0) is the widget's top left corner, and anything outside its
/// bounds is clipped. Text and bitmaps light pixels and leave the others as they are.
///
/// It is also an embedded-graphics `DrawTarget`, but its own shapes are several times as fast. They
/// take any values; a coordinate beyond ±16,000 counts as that.
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Canvas<'a> {
    pub(crate) view: View,
    pub(crate) gap: &'a Gap,
    pub(crate) cover: Option<&'a Cover>,
    /// Takes the place of the selection, in a pass that only looks for that.
    pub(crate) selection: Option<&'a mut Edges>,
    /// The part of the screen being repainted, in the controller's format.
    tile: &'a mut [u8],
    /// Bytes in one page of the tile.
    stride: usize,
    /// The index that its first byte would have if it began at the screen's corner.
    origin: usize,
    theme: &'static Theme,
    #[cfg(feature = "inspect")]
    pub(crate) observer: Option<Observer<'a>>,
}

/// The widget being painted, in screen coordinates.
#[derive(Clone, Copy)]
pub(crate) struct View {
    clip: Edges,
    widget: Edges,
}

impl<'a> Canvas<'a> {
    /// A canvas for the whole screen that draws on a `tile`, which starts where `clip` does.
    pub(crate) fn new(tile: &'a mut [u32], stride: usize, clip: &Edges, cx: &'a Context) -> Self {
        Self {
            view: View { clip: *clip, widget: cx.edges },
            gap: &cx.gap,
            cover: cx.cover.as_ref(),
            selection: None,
            tile: bytemuck::cast_slice_mut(tile),
            stride,
            origin: usize::from(clip.top / 8) * stride + usize::from(clip.left),
            theme: cx.theme,
            #[cfg(feature = "inspect")]
            observer: None,
        }
    }

    /// The widget's width.
    pub const fn width(&self) -> i32 {
        self.view.widget.width()
    }

    /// The widget's height.
    pub const fn height(&self) -> i32 {
        self.view.widget.height()
    }

    /// The whole widget.
    pub const fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width(), self.height())
    }

    /// The part being repainted. Skipping what lies outside it saves time, but is never required.
    pub const fn damaged(&self) -> Rect {
        let ((x, y), clip) = (self.origin(), &self.view.clip);
        Rect::new(clip.left as i32 - x, clip.top as i32 - y, clip.width(), clip.height())
    }

    /// The theme in force.
    pub const fn theme(&self) -> &'static Theme {
        self.theme
    }

    /// Fills a rectangle.
    pub fn fill(&mut self, area: Rect, ink: Ink) {
        #[cfg(feature = "inspect")]
        if ink == Ink::Off {
            self.observe(area, Mark::Erased);
        }
        self.ink(&area, ink);
    }

    /// Lights a one-pixel frame just inside `area`.
    pub fn outline(&mut self, area: Rect) {
        // An edge that wraps around was far off the screen, and still is.
        let mut edge = Rect { height: area.height.min(1), ..area };
        self.ink(&edge, Ink::On);
        edge.y = area.y.wrapping_add(area.height).wrapping_sub(1);
        self.ink(&edge, Ink::On);
        edge = Rect { width: area.width.min(1), ..area };
        self.ink(&edge, Ink::On);
        edge.x = area.x.wrapping_add(area.width).wrapping_sub(1);
        self.ink(&edge, Ink::On);
    }

    /// Draws a bitmap with its top left corner at (`x`, `y`).
    pub fn bitmap(&mut self, x: i32, y: i32, bitmap: &Bitmap) {
        (bitmap.draw)(self, x, y, bitmap);
    }

    /// Draws one line of text with the top left corner of its first cell at (`x`, `y`).
    pub fn text(&mut self, x: i32, y: i32, text: &str, font: &dyn Typeface) {
        if self.cover.is_some_and(|cover| (cover.code.draw_cut_text)(self, x, y, text, font)) {
            return;
        }
        #[cfg(feature = "inspect")]
        if self.observer.is_some() {
            self.observe(Rect::new(x, y, font.width(text), font.height()), Mark::Text(text, font));
        }
        font.draw(self, x, y, text);
    }

    /// Marks `area` as the selection, in the theme's style, after its content is drawn. With
    /// [`Selection::Cursor`](crate::Selection::Cursor) the mark takes the first 4 columns, so leave them free.
    pub fn highlight(&mut self, mut area: Rect) {
        self.report_selected(area);
        if let Some(leave) = self.gap.leave {
            leave(self, &mut area);
        }
        self.theme.mark()(self, &area);
    }

    /// Gives a lit or framed `area` the corners of the theme's [`Skin`](crate::Skin).
    pub fn soften(&mut self, area: Rect) {
        (self.theme.skin().corners)(self, &area);
    }

    /// Runs `paint` with drawing limited to `area`, unless none of it is being repainted.
    pub fn clipped(&mut self, area: Rect, paint: impl FnOnce(&mut Self)) {
        let outer = self.view.clip;
        if self.view.clip.narrow(&area, &self.view.widget) {
            paint(self);
        }
        self.view.clip = outer;
    }

    /// Runs `paint` with drawing limited to the columns before `x`, unless none of them is being
    /// repainted. It is a cheaper [`clipped`](Self::clipped).
    #[doc(hidden)]
    pub fn left_of(&mut self, x: i32, paint: impl FnOnce(&mut Self)) {
        let (outer, origin) = (self.view.clip.right, i32::from(self.view.widget.left));
        let right = x.min(i32::from(outer) - origin) + origin;
        if right > self.view.clip.left.into() {
            self.view.clip.right = right as u16;
            paint(self);
            self.view.clip.right = outer;
        }
    }

    /// Tells toasts and the test kit that `area` is the selection, where that is marked in another
    /// way than by [`highlight`](Self::highlight).
    pub fn report_selected(&mut self, area: Rect) {
        #[cfg(feature = "inspect")]
        self.observe(area, Mark::Selected);
        if let Some(cover) = self.cover {
            (cover.code.note_selection)(self, &area);
        }
    }

    /// Tells the test kit that `text` lost its end to a buffer or a box that is too small. In firmware it
    /// compiles to nothing.
    pub fn report_cut(&mut self, text: &str) {
        #[cfg(feature = "inspect")]
        self.observe(self.bounds(), Mark::Cut(text));
        let _ = text;
    }

    /// Moves to a child of `outer`, and returns whether any of it is being repainted.
    #[inline(never)]
    pub(crate) fn enter(&mut self, outer: &View, child: &Edges) -> bool {
        let (top, bottom) = (outer.clip.top.max(child.top), outer.clip.bottom.min(child.bottom));
        if top >= bottom {
            return false;
        }
        (self.view.clip.top, self.view.clip.bottom) = (top, bottom);
        let (left, right) = (outer.clip.left.max(child.left), outer.clip.right.min(child.right));
        if left >= right {
            return false;
        }
        (self.view.clip.left, self.view.clip.right) = (left, right);
        self.view.widget = *child;
        true
    }

    /// Where in the tile a pixel of the screen is.
    const fn index(&self, x: usize, y: usize) -> usize {
        y / 8 * self.stride + x - self.origin
    }

    pub(crate) const fn clip(&self) -> &Edges {
        &self.view.clip
    }

    pub(crate) const fn widget(&self) -> &Edges {
        &self.view.widget
    }

    /// Whether it is painted to learn what the keys have done, so that nothing is to be on its way.
    pub(crate) const fn is_read(&self) -> bool {
        #[cfg(feature = "inspect")]
        if self.observer.is_some() {
            return true;
        }
        self.selection.is_some()
    }

    pub(crate) const fn origin(&self) -> (i32, i32) {
        (self.view.widget.left as i32, self.view.widget.top as i32)
    }
}

/// A coordinate within the range in which the shapes' arithmetic cannot overflow.
fn near(coordinate: i32) -> i32 {
    coordinate.clamp(-16_000, 16_000)
}
