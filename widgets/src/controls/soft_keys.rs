use monopage_core::{Align, Canvas, Context, Ink, Key, Measure, Rect, Size, Theme, Widget, scale};

use super::line::{line_height, paint_label};

/// One key of a [`SoftKeys`] bar. While its label is empty, it is blank and does nothing.
#[must_use]
pub struct SoftKey<S> {
    label: &'static str,
    choose: Option<fn(&S) -> &'static str>,
    action: fn(&mut S),
}

impl<S> SoftKey<S> {
    /// A key that has no use on this screen.
    pub const BLANK: Self = Self::new("", |_| {});

    /// Runs `action` and reports [`Event::Committed`](monopage_core::Event::Committed).
    pub const fn new(label: &'static str, action: fn(&mut S)) -> Self {
        Self { label, choose: None, action }
    }

    /// The same, with the label that `choose` picks.
    pub const fn bound(choose: fn(&S) -> &'static str, action: fn(&mut S)) -> Self {
        Self { label: "", choose: Some(choose), action }
    }
}

/// The labels of the keys under the glass, in equal shares of the width there is.
/// [`Key::Function`] 1 presses the first, wherever the focus is.
#[must_use]
pub struct SoftKeys<S, const N: usize> {
    keys: [SoftKey<S>; N],
}

impl<S, const N: usize> SoftKeys<S, N> {
    /// A bar of these keys, from the left.
    pub const fn new(keys: [SoftKey<S>; N]) -> Self {
        Self { keys }
    }
}

fn cap(index: u32, count: usize, bounds: Rect) -> Rect {
    // The last key needs no gap after it.
    let edge = |index| scale(index, count as u32, bounds.width + 1);
    Rect { x: edge(index), width: edge(index + 1) - edge(index) - 1, ..bounds }
}

fn paint_key(label: &str, cap: Rect, canvas: &mut Canvas<'_>) {
    paint_label(label, Align::Center, cap, canvas);
    canvas.fill(Rect { y: 1, ..cap }, Ink::Invert);
    canvas.fill(Rect::new(cap.x + 1, 0, cap.width - 2, 1), Ink::Invert);
}

impl<S, const N: usize> Widget<S> for SoftKeys<S, N> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        for (index, key) in (0..).zip(&mut self.keys) {
            if let Some(label) = key.choose.map(|choose| choose(state))
                && label != key.label
            {
                key.label = label;
                cx.repaint_area(cap(index, N, cx.bounds()));
            }
        }
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        Measure::new(24 * N as i32, line_height(theme)).grow(1, 0)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        for (index, key) in (0..).zip(&self.keys).filter(|(_, key)| !key.label.is_empty()) {
            paint_key(key.label, cap(index, N, canvas.bounds()), canvas);
        }
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let Key::Function(number) = key else { return false };
        let key = self.keys.get(usize::from(number).wrapping_sub(1));
        let Some(key) = key.filter(|key| !key.label.is_empty()) else { return false };
        (key.action)(state);
        cx.commit();
        true
    }
}
