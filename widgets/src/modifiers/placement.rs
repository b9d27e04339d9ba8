use monopage_core::__private::Part;
use monopage_core::{Align, Context, Measure, Rect, Size, Theme};

use super::Modifier;

/// See [`Modifiers::padding`](super::Modifiers::padding).
#[derive(Clone, Copy, Debug)]
pub struct Padding {
    left: u8,
    top: u8,
    right: u8,
    bottom: u8,
}

impl From<u8> for Padding {
    fn from(all: u8) -> Self {
        (all, all).into()
    }
}

impl From<(u8, u8)> for Padding {
    fn from((x, y): (u8, u8)) -> Self {
        (x, y, x, y).into()
    }
}

impl From<(u8, u8, u8, u8)> for Padding {
    fn from((left, top, right, bottom): (u8, u8, u8, u8)) -> Self {
        Self { left, top, right, bottom }
    }
}

impl Padding {
    fn both_sides(self) -> (u16, u16) {
        (u16::from(self.left) + u16::from(self.right), u16::from(self.top) + u16::from(self.bottom))
    }
}

impl<S> Modifier<S> for Padding {
    #[inline(never)] // Shared by every widget that it wraps, as is that of `Length`.
    fn measure(&self, child: &mut dyn Part<S>, theme: &Theme, room: Size) -> Measure {
        let (x, y) = self.both_sides();
        let mut measure = child.wanted(theme, room.saturating_sub(Size::new(x.into(), y.into())));
        measure.width = measure.width.saturating_add(x);
        measure.height = measure.height.saturating_add(y);
        measure
    }

    fn area(&self, _: &mut dyn Part<S>, cx: &Context) -> Rect {
        let (x, y) = self.both_sides();
        Rect::new(
            self.left.into(),
            self.top.into(),
            cx.width() - i32::from(x),
            cx.height() - i32::from(y),
        )
    }
}

/// See [`Modifiers::width`](super::Modifiers::width) and [`height`](super::Modifiers::height).
#[derive(Debug)]
pub struct Length {
    pub(super) pixels: u16,
    pub(super) vertical: bool,
}

impl<S> Modifier<S> for Length {
    #[inline(never)]
    fn measure(&self, child: &mut dyn Part<S>, theme: &Theme, mut room: Size) -> Measure {
        let length = if self.vertical { &mut room.height } else { &mut room.width };
        *length = (*length).min(self.pixels.into());
        let mut measure = child.wanted(theme, room);
        if self.vertical {
            (measure.height, measure.grow_y) = (self.pixels, 0);
        } else {
            (measure.width, measure.grow_x) = (self.pixels, 0);
        }
        measure
    }

    fn area(&self, _: &mut dyn Part<S>, cx: &Context) -> Rect {
        if self.vertical {
            Rect { height: self.pixels.into(), ..cx.bounds() }
        } else {
            Rect { width: self.pixels.into(), ..cx.bounds() }
        }
    }
}

/// See [`Modifiers::grow_x`](super::Modifiers::grow_x) and [`grow_y`](super::Modifiers::grow_y).
#[derive(Debug)]
pub struct Grow {
    pub(super) weight: u8,
    pub(super) vertical: bool,
}

impl<S> Modifier<S> for Grow {
    const USES_SLOT: bool = false;

    fn measure(&self, child: &mut dyn Part<S>, theme: &Theme, room: Size) -> Measure {
        let mut measure = child.wanted(theme, room);
        *if self.vertical { &mut measure.grow_y } else { &mut measure.grow_x } = self.weight;
        measure
    }
}

/// See [`Modifiers::placed`](super::Modifiers::placed).
#[derive(Debug)]
pub struct Placed {
    pub(super) x: Align,
    pub(super) y: Align,
}

impl<S> Modifier<S> for Placed {
    fn area(&self, child: &mut dyn Part<S>, cx: &Context) -> Rect {
        let measure = child.wanted(cx.theme(), cx.size());
        let width = if measure.grow_x > 0 { cx.width() } else { measure.width.into() };
        let height = if measure.grow_y > 0 { cx.height() } else { measure.height.into() };
        Rect::new(
            self.x.offset(width, cx.width()),
            self.y.offset(height, cx.height()),
            width,
            height,
        )
    }
}
