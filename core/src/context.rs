use crate::cover::Cover;
use crate::damage::Damage;
use crate::gap::Gap;
use crate::geometry::Edges;
use crate::{Key, Rect, Size, Theme};

pub(crate) const NEVER: u32 = u32::MAX;

/// A widget's line to the UI while it syncs, lays out or takes a key.
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Context {
    /// Where the widget being called is.
    pub(crate) edges: Edges,
    /// That widget or an ancestor moved in this layout, and all of it is damaged already.
    pub(crate) moved: bool,
    /// A key was handled after the last sync, or there has been none.
    pub(crate) out_of_sync: bool,
    /// Presses of a held key or a spun encoder after the first.
    pub(crate) streak: u8,
    pub(crate) hold: Hold,
    /// A widget committed in the sync, or for the key, that is under way.
    pub(crate) committed: bool,
    /// Earlier commits that the application has not heard of.
    pub(crate) commits: u8,
    pub(crate) knows_time: bool,
    /// Some widget took the focus after the last layout.
    pub(crate) has_focus: bool,
    pub(crate) routing: Routing,
    pub(crate) passed_on: Option<Key>,
    pub(crate) theme: &'static Theme,
    pub(crate) now: u32,
    pub(crate) wake_in: u32,
    pub(crate) gap: Gap,
    pub(crate) damage: Damage,
    pub(crate) cover: Option<Cover>,
    #[cfg(feature = "remote")]
    pub(crate) guard: crate::guard::Guard,
    #[cfg(feature = "inspect")]
    pub(crate) inspection: crate::inspect::Inspection,
}

/// How far the latest key that went down has come.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Hold {
    First,
    Repeating,
    /// What it went down on has changed.
    Ended,
}

/// What the stock widgets tell those around them. It is not part of the API.
pub struct Routing {
    /// A modal layer had no use for the key that it took. A [`Slot`](crate::Slot) clears this.
    pub swallowed: bool,
    /// A count of the keys that widgets have used, which wraps.
    pub keys_used: u8,
    /// Whether the widget that just kept the focus has its mark in view, across and down, if it is
    /// one that scrolls that way.
    pub in_view: [Option<bool>; 2],
    /// A row or a column has scrolled to the focus, which has yet to be kept in the new view.
    pub is_scrolling: bool,
    /// Where the key being handled left a row or a column sideways. It lasts while the key is held.
    pub lane: Option<Lane>,
    /// The address of the item that the key being handled is bound to, or 0.
    #[cfg(feature = "encoders")]
    pub bound_item: usize,
}

/// The place of a child in a row or a column.
#[derive(Clone, Copy)]
pub struct Lane {
    /// It is in a column.
    pub vertical: bool,
    /// A line is moving the focus for that key. No other offer of the focus goes by the lane.
    pub is_followed: bool,
    /// Which child it is.
    pub index: u8,
    /// The first column or row of the screen that it has, and the one after its last.
    pub span: [u16; 2],
}

impl Context {
    pub(crate) const fn new() -> Self {
        Self {
            edges: Edges { needs_layout: true, ..Edges::EMPTY },
            moved: true,
            out_of_sync: true,
            streak: 0,
            hold: Hold::Ended,
            committed: false,
            commits: 0,
            knows_time: true,
            has_focus: false,
            routing: Routing {
                swallowed: false,
                keys_used: 0,
                in_view: [None; 2],
                is_scrolling: false,
                lane: None,
                #[cfg(feature = "encoders")]
                bound_item: 0,
            },
            passed_on: None,
            gap: Gap::NONE,
            theme: &Theme::DEFAULT,
            now: 0,
            wake_in: 0,
            damage: Damage::NONE,
            cover: None,
            #[cfg(feature = "remote")]
            guard: crate::guard::Guard::Open,
            #[cfg(feature = "inspect")]
            inspection: crate::inspect::Inspection::NEW,
        }
    }

    /// The widget's width; 0 until it has been placed.
    pub const fn width(&self) -> i32 {
        self.edges.width()
    }

    /// The widget's height; 0 until it has been placed.
    pub const fn height(&self) -> i32 {
        self.edges.height()
    }

    /// The widget's width and height.
    pub const fn size(&self) -> Size {
        Size::new(self.width() as u32, self.height() as u32)
    }

    /// The whole widget.
    pub const fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width(), self.height())
    }

    /// The theme in force.
    pub const fn theme(&self) -> &'static Theme {
        self.theme
    }

    /// The time of the latest update or press in milliseconds. It wraps, so compare with
    /// `wrapping_sub`.
    pub const fn now(&self) -> u32 {
        self.now
    }

    /// Whether [`now`](Self::now) is the present. During [`Ui::input`](crate::Ui::input) it may be
    /// long past, so a widget that starts a timer waits for a sync in which this holds.
    pub const fn knows_time(&self) -> bool {
        self.knows_time
    }

    /// Has the whole widget painted again.
    pub fn repaint(&mut self) {
        self.damage.add(&self.edges);
    }

    /// Stores `value` in `shown`. If that changes it, repaints the widget and returns `true`.
    pub fn show<T: PartialEq>(&mut self, shown: &mut T, value: T) -> bool {
        let changed = *shown != value;
        if changed {
            *shown = value;
            self.repaint();
        }
        changed
    }

    /// Has a part of the widget painted again.
    #[inline(never)]
    pub fn repaint_area(&mut self, area: Rect) {
        let mut edges = self.edges;
        if edges.narrow(&area, &self.edges) {
            self.damage.add(&edges);
        }
    }

    /// Says that the widget takes about as long to paint a part as all of itself. A UI with a
    /// [`Shadow`](crate::Shadow) then paints up to 128x64 pixels of it in one pass, on 1 KiB more
    /// stack, where it would paint a page at a time. Call it in [`layout`](crate::Widget::layout).
    pub const fn paint_in_one_pass(&mut self) {
        self.damage.join(&self.edges);
    }

    /// Asks for a layout, because the widget's measure or its wish for the focus changed. If it
    /// ends up with the same bounds, nothing is repainted unless it asks for that too.
    pub fn relayout(&mut self) {
        self.edges.needs_layout = true;
    }

    /// Asks for an update within `milliseconds`. The wish lasts until the next sync.
    pub fn wake_within(&mut self, milliseconds: u32) {
        self.wake_in = self.wake_in.min(milliseconds);
    }

    /// Tells the application that the user finished changing a value: [`Event::Committed`](crate::Event).
    /// It may be called while syncing, taking a key or losing the focus.
    pub fn commit(&mut self) {
        self.committed = true;
    }

    /// Has the tree handle `key` next, as a Back row or an on-screen button does. A key that is
    /// passed on cannot pass on another.
    pub fn pass_on(&mut self, key: Key) {
        self.passed_on = Some(key);
    }

    /// Whether the key being handled is a repeat of one that is held.
    pub const fn is_repeat(&self) -> bool {
        matches!(self.hold, Hold::Repeating)
    }

    /// Drops the repeats of a held key until it is released. Call it when what the key went down on
    /// has changed, as when a level opens or an edit begins or ends.
    pub fn end_repeats(&mut self) {
        self.hold = Hold::Ended;
    }

    /// Claims the focus and every key for a modal layer, wherever it is in the tree. Call it in each
    /// [`layout`](crate::Widget::layout) while the layer is open, and ask for a layout when it opens
    /// or closes. Of several claims, the one that is painted last wins.
    pub fn claim_focus(&mut self) {
        self.edges.claims_focus = true;
    }

    /// Keeps the claims of the children that were just placed from going further up.
    #[doc(hidden)]
    pub fn drop_claims(&mut self) {
        self.edges.claims_focus = false;
    }

    #[doc(hidden)]
    pub fn routing(&mut self) -> &mut Routing {
        &mut self.routing
    }

    /// How far the key being handled should move a value that spans `range` and has this `step`.
    ///
    /// It is `step` for the first 10 presses of a held key or a spun encoder, then doubles every 4
    /// presses, up to a 32nd of the range.
    pub fn accelerate(&self, mut step: u32, range: u32) -> u32 {
        let mut streak = self.streak;
        while streak >= 10 && step <= range / 64 {
            step *= 2;
            streak -= 4;
        }
        step
    }
}
