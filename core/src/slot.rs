use crate::canvas::View;
use crate::geometry::Edges;
use crate::widget::Part;
use crate::{Canvas, Context, Focus, Key, Rect, Size, Widget};

/// A child's place on the screen. A container keeps one for each child and calls the child
/// through it, which moves the coordinates, clips, and damages what moved.
#[derive(Clone, Copy, Debug, Default)]
pub struct Slot(Edges);

impl Slot {
    /// A slot that has not been placed, and so shows nothing.
    pub const EMPTY: Self = Self(Edges::EMPTY);

    /// Syncs the child.
    pub fn sync<S>(&mut self, child: &mut (impl Widget<S> + ?Sized), state: &S, cx: &mut Context) {
        self.enter(cx, |cx| child.sync(state, cx));
    }

    /// Gives the child the part of `area` that is inside the container. Call it from
    /// [`Widget::layout`]; the child is laid out only if it moved or asked to be.
    pub fn place<S>(&mut self, mut child: &mut dyn Widget<S>, area: Rect, cx: &mut Context) {
        self.place_part(&mut child, &area, cx);
    }

    /// [`place`](Self::place) for a child of which nothing else is to be linked.
    #[doc(hidden)]
    pub fn place_part<S>(&mut self, child: &mut dyn Part<S>, area: &Rect, cx: &mut Context) {
        let (mut outer, outer_moved) = (cx.edges, cx.moved);
        if !cx.edges.narrow(area, &outer) {
            // A child that has just come cannot be told from one that had no room before either.
            (cx.edges, self.0.needs_layout) = (Edges::EMPTY, true);
        }
        if !outer_moved && !cx.edges.is_at(&self.0) {
            cx.damage.add(&self.0);
            cx.repaint();
            cx.moved = true;
        }
        if cx.moved || self.0.needs_layout {
            (cx.edges.needs_layout, cx.edges.claims_focus) = (false, false);
            self.0 = cx.edges;
            child.lay_out(cx);
            self.0.claims_focus = cx.edges.claims_focus;
        }
        outer.claims_focus |= self.0.claims_focus;
        (cx.edges, cx.moved) = (outer, outer_moved);
    }

    /// Paints the child, if it touches what is being repainted.
    pub fn paint<S>(&self, child: &(impl Widget<S> + ?Sized), canvas: &mut Canvas<'_>) {
        Siblings::paint(canvas, |siblings, canvas| {
            if siblings.enter(self, canvas) {
                child.paint(canvas);
            }
        });
    }

    /// Offers the child a key.
    pub fn input<S>(
        &mut self,
        child: &mut (impl Widget<S> + ?Sized),
        key: Key,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        let used = self.enter(cx, |cx| child.input(key, state, cx));
        if used {
            cx.routing.swallowed = false;
        }
        used
    }

    /// Offers the child the focus, or takes it away.
    pub fn focus<S>(
        &mut self,
        child: &mut (impl Widget<S> + ?Sized),
        change: Focus,
        cx: &mut Context,
    ) -> bool {
        let holds = self.enter(cx, |cx| child.focus(change, cx));
        // A modal layer with no size is a way to lock the keys.
        #[cfg(feature = "inspect")]
        if holds && self.0.width() == 0 && !self.0.claims_focus {
            cx.inspection.unseen_focus = true;
        }
        holds
    }

    /// Whether the child holds an open modal layer, as of the last layout. The last child that does
    /// is to have the focus and every key.
    pub const fn claims_focus(&self) -> bool {
        self.0.claims_focus
    }

    /// The size that the child was given, after clipping.
    pub const fn size(&self) -> Size {
        Size::new(self.0.width() as u32, self.0.height() as u32)
    }

    /// The part of the screen that the child has.
    #[doc(hidden)]
    pub const fn area(&self) -> Rect {
        Rect::new(self.0.left as i32, self.0.top as i32, self.0.width(), self.0.height())
    }

    /// Empties the slot for a child that comes or goes, and asks for a layout.
    #[doc(hidden)]
    pub fn vacate(&mut self, cx: &mut Context) {
        self.0 = Edges { needs_layout: true, ..Edges::EMPTY };
        cx.repaint();
        cx.relayout();
    }

    /// Whether the child touches what is being repainted.
    pub fn is_damaged(&self, canvas: &Canvas<'_>) -> bool {
        self.0.overlaps(canvas.clip())
    }

    /// Written so that it compiles to nothing around a call that does nothing.
    #[doc(hidden)]
    pub fn enter<T>(&mut self, cx: &mut Context, call: impl FnOnce(&mut Context) -> T) -> T {
        let outer = core::mem::replace(&mut cx.edges, self.0);
        let result = call(cx);
        let asked = cx.edges.needs_layout != self.0.needs_layout;
        cx.edges = outer;
        if asked {
            (self.0.needs_layout, cx.edges.needs_layout) = (true, true);
        }
        result
    }
}

/// The children of a container that is being painted. The canvas goes straight from one to the next,
/// which is cheaper than [`Slot::paint`] for each.
pub struct Siblings(View);

impl Siblings {
    /// Runs `paint`, and then brings the canvas back to the container.
    pub fn paint(canvas: &mut Canvas<'_>, paint: impl FnOnce(&Self, &mut Canvas<'_>)) {
        let outer = Self(canvas.view);
        paint(&outer, canvas);
        canvas.view = outer.0;
    }

    /// Moves the canvas to a child, and returns whether any of that is being repainted.
    pub fn enter(&self, slot: &Slot, canvas: &mut Canvas<'_>) -> bool {
        canvas.enter(&self.0, &slot.0)
    }
}
