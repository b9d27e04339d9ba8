use embedded_graphics::prelude::{Point, Size};
use embedded_graphics::primitives::Rectangle;

/// A rectangle of pixels. Any values are safe to draw with; a size below 1 is empty.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rect {
    /// The leftmost column.
    pub x: i32,
    /// The top row.
    pub y: i32,
    /// The number of columns.
    pub width: i32,
    /// The number of rows.
    pub height: i32,
}

impl Rect {
    /// A rectangle from its top left corner and size.
    pub const fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self { x, y, width, height }
    }

    /// The first column to the right of the rectangle.
    pub const fn right(&self) -> i32 {
        self.x.saturating_add(self.width)
    }

    /// The first row below the rectangle.
    pub const fn bottom(&self) -> i32 {
        self.y.saturating_add(self.height)
    }

    /// The rectangle with `margin` pixels taken off every side.
    #[must_use]
    #[inline(never)]
    pub const fn inset(self, margin: i32) -> Self {
        let both = margin.saturating_mul(2);
        Self::new(
            self.x.saturating_add(margin),
            self.y.saturating_add(margin),
            self.width.saturating_sub(both),
            self.height.saturating_sub(both),
        )
    }
}

impl From<Rectangle> for Rect {
    fn from(Rectangle { top_left, size }: Rectangle) -> Self {
        // Moving a far-off corner in keeps the edges in range without changing what is on screen.
        let axis = |start: i32, length: u32| {
            let near = start.max(i32::MIN / 2);
            (near, start.saturating_add_unsigned(length).saturating_sub(near))
        };
        let ((x, width), (y, height)) =
            (axis(top_left.x, size.width), axis(top_left.y, size.height));
        Self { x, y, width, height }
    }
}

impl From<Rect> for Rectangle {
    fn from(rect: Rect) -> Self {
        let size = Size::new(rect.width.max(0) as u32, rect.height.max(0) as u32);
        Self::new(Point::new(rect.x, rect.y), size)
    }
}

/// Where something sits in a space larger than itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Align {
    /// At the left or the top.
    #[default]
    Start,
    /// In the middle.
    Center,
    /// At the right or the bottom.
    End,
}

impl Align {
    /// The offset of something `length` long in `room`. What does not fit starts at 0.
    pub const fn offset(self, length: i32, room: i32) -> i32 {
        if length >= room {
            return 0;
        }
        // The variants count halves of the spare room.
        ((room.wrapping_sub(length) as u32).wrapping_mul(self as u32) / 2) as i32
    }
}

/// A part of the screen by its edges; `right` and `bottom` are outside it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Edges {
    pub left: u16,
    pub right: u16,
    pub top: u8,
    pub bottom: u8,
    /// For a [`Slot`](crate::Slot), in what would be padding: its widget or one below it asked for
    /// a layout.
    pub needs_layout: bool,
    /// Likewise: its widget or one below it is an open modal layer.
    pub claims_focus: bool,
}

impl Edges {
    pub const EMPTY: Self = Self::of(Size::zero());

    pub const fn of(size: Size) -> Self {
        let (right, bottom) = (size.width as u16, size.height as u8);
        Self { left: 0, right, top: 0, bottom, needs_layout: false, claims_focus: false }
    }

    pub const fn width(&self) -> i32 {
        self.right as i32 - self.left as i32
    }

    pub const fn height(&self) -> i32 {
        self.bottom as i32 - self.top as i32
    }

    pub const fn overlaps(&self, other: &Self) -> bool {
        self.top < other.bottom
            && self.bottom > other.top
            && self.left < other.right
            && self.right > other.left
    }

    /// One bit for each page that it touches.
    pub const fn pages(&self) -> u32 {
        (1 << ((self.bottom as u32 + 7) >> 3)) - (1 << (self.top / 8))
    }

    pub const fn is_at(&self, other: &Self) -> bool {
        self.left == other.left
            && self.right == other.right
            && self.top == other.top
            && self.bottom == other.bottom
    }

    /// The same part, from the corner of `frame`.
    pub const fn seen_from(&self, frame: &Self) -> Rect {
        let (x, y) = (self.left as i32 - frame.left as i32, self.top as i32 - frame.top as i32);
        Rect::new(x, y, self.width(), self.height())
    }

    /// Shrinks to the part that `rect`, given from the corner of `frame`, covers. If there is none,
    /// it returns `false` and holds nothing of use.
    pub fn narrow(&mut self, rect: &Rect, frame: &Self) -> bool {
        let rows =
            overlap(self.top.into(), self.bottom.into(), frame.top.into(), rect.y, rect.height);
        let Some((top, bottom)) = rows else { return false };
        (self.top, self.bottom) = (top as u8, bottom as u8);
        let columns =
            overlap(self.left.into(), self.right.into(), frame.left.into(), rect.x, rect.width);
        let Some((left, right)) = columns else { return false };
        (self.left, self.right) = (left as u16, right as u16);
        true
    }
}

/// The part of `low..high` that `length` pixels cover, starting `start` after `origin`.
pub(crate) fn overlap(
    low: i32,
    high: i32,
    origin: i32,
    start: i32,
    length: i32,
) -> Option<(i32, i32)> {
    // A sum that overflows is past the same end as `length`.
    let end = start.checked_add(length).unwrap_or(length).min(high - origin);
    let start = start.max(low - origin);
    (start < end).then(|| (start + origin, end + origin))
}
