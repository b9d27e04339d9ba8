//! What a widget that is painted over others, such as a toast, cannot know by itself: which text it
//! would cut in half, and whether the selection is under it.

use crate::geometry::Edges;
use crate::{Canvas, Context, Rect, Typeface};

/// Such a widget, in screen coordinates.
#[derive(Clone, Copy)]
pub(crate) struct Cover {
    pub code: &'static Code,
    bounds: Edges,
    /// The selection, if it reaches into the rows from `watched` down.
    selection: Edges,
    watched: u8,
    /// A text that crosses this row is left out. With 0, none is.
    edge: u8,
    /// The widget has asked for it in the sync that is under way.
    is_wanted: bool,
    /// The count of used keys when the selection was last looked for.
    keys_used: u8,
}

/// Behind a pointer, so that a program with no such widget does not link it.
pub(crate) struct Code {
    /// Draws what is left of a text that the edge cuts, and returns whether it does cut it.
    pub draw_cut_text: fn(&mut Canvas<'_>, i32, i32, &str, &dyn Typeface) -> bool,
    /// Hears that the widget being painted marks an area.
    pub note_selection: fn(&mut Canvas<'_>, &Rect),
    /// Follows each sync.
    pub follow: fn(&mut Context, PaintTree<'_>),
}

type PaintTree<'a> = &'a dyn Fn(&mut Canvas<'_>);

static CODE: Code = Code { draw_cut_text, note_selection, follow };

impl Context {
    /// Has the widgets before this one leave out, within its bounds, each text that crosses its row
    /// `edge`, and looks for their selection from its row `watched` down. It lasts for one sync, and
    /// of several widgets the first has its way.
    #[doc(hidden)]
    pub fn cover(&mut self, edge: i32, watched: i32) {
        let bounds = self.edges;
        let on_screen = |y: i32| bounds.top + y.min(bounds.height()).max(0) as u8;
        let edge = if edge > 0 && edge < bounds.height() { on_screen(edge) } else { 0 };
        let (selection, keys_used) =
            self.cover.map_or((Edges::EMPTY, 0), |old| (old.selection, old.keys_used));
        let watched = on_screen(watched);
        let new =
            Cover { code: &CODE, bounds, selection, watched, edge, is_wanted: true, keys_used };
        match self.cover {
            Some(old) if old.is_wanted => return,
            Some(old) if old.edge == edge && old.bounds.is_at(&bounds) => {}
            old => old.iter().chain([&new]).for_each(|cover| cover.repaint(self)),
        }
        self.cover = Some(new);
    }

    /// The selection that [`cover`](Self::cover) has found. When it changes, another sync follows.
    #[doc(hidden)]
    pub fn covered_selection(&self) -> Rect {
        let found = self.cover.map_or(Edges::EMPTY, |cover| cover.selection);
        found.seen_from(&self.edges)
    }
}

impl Canvas<'_> {
    /// Ends this widget's [`Context::cover`], since what follows is painted over it.
    #[doc(hidden)]
    pub fn uncover(&mut self) {
        if self.cover.is_some_and(|cover| cover.bounds.is_at(self.widget())) {
            (self.cover, self.selection) = (None, None);
        }
    }
}

impl Cover {
    /// The cover for a picture that is drawn some `columns` to the right of where it is.
    pub fn moved_left(mut self, columns: i32) -> Self {
        let moved = |x: u16| (i32::from(x) - columns).max(0) as u16;
        (self.bounds.left, self.bounds.right) = (moved(self.bounds.left), moved(self.bounds.right));
        self
    }

    fn repaint(&self, cx: &mut Context) {
        if self.edge != 0 {
            cx.damage.add(&self.bounds);
        }
    }
}

/// Outside the cover's bounds the text stays, since a tile there never hears where the cover ends.
fn draw_cut_text(canvas: &mut Canvas<'_>, x: i32, y: i32, text: &str, font: &dyn Typeface) -> bool {
    let Some(cover) = canvas.cover else { return false };
    let edge = i32::from(cover.edge) - canvas.origin().1;
    if cover.edge == 0
        || y >= edge
        || y <= edge - font.height()
        || !cover.bounds.overlaps(canvas.widget())
    {
        return false;
    }
    let (inside, all) = (cover.bounds.seen_from(canvas.widget()), canvas.bounds());
    for outside in [
        Rect { width: inside.x, ..all },
        Rect { x: inside.x + inside.width, ..all },
        Rect { height: inside.y, ..all },
        Rect { y: inside.y + inside.height, ..all },
    ] {
        canvas.clipped(outside, |canvas| font.draw(canvas, x, y, text));
    }
    true
}

fn note_selection(canvas: &mut Canvas<'_>, area: &Rect) {
    let (mut edges, clip) = (*canvas.widget(), *canvas.clip());
    if edges.narrow(area, canvas.widget())
        && edges.overlaps(&clip)
        && let Some(selection) = &mut canvas.selection
    {
        **selection = edges;
    }
}

fn follow(cx: &mut Context, paint: PaintTree<'_>) {
    let Some(mut cover) = cx.cover else { return };
    if !core::mem::take(&mut cover.is_wanted) {
        cx.cover = None;
        return cover.repaint(cx);
    }
    let watched = Edges { top: cover.watched, ..cover.bounds };
    // Only paint knows where the selection is. It cannot come or go without damage, but that of a
    // key may have been flushed already.
    let may_have_moved = u32::from(cx.damage.pages) & watched.pages() != 0
        || cover.keys_used != cx.routing.keys_used;
    if may_have_moved && watched.height() > 0 && !cx.edges.needs_layout {
        cover.keys_used = cx.routing.keys_used;
        let before = core::mem::take(&mut cover.selection);
        let mut canvas = Canvas::new(&mut [], 0, &watched, cx);
        canvas.selection = Some(&mut cover.selection);
        paint(&mut canvas);
        if !cover.selection.is_at(&before) {
            cx.relayout();
        }
    }
    cx.cover = Some(cover);
}
