use monopage_core::{Align, Canvas, Context, Ink, Key, Measure, Rect, Size, Theme, Widget, scale};

use super::line::{label_width, line_height};
use crate::shapes::share;
use crate::text::Lines;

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
/// [`Key::Function`] 1 presses the first, wherever the focus is. A label that is too long for its
/// share is wrapped, and the bar grows for it to at most half the height there is.
///
#[doc = example!("soft_keys")]
#[must_use]
pub struct SoftKeys<S, const N: usize> {
    /// The key that is down, if it went down on the label that it has now.
    held: Option<Key>,
    keys: [SoftKey<S>; N],
}

impl<S, const N: usize> SoftKeys<S, N> {
    /// A bar of these keys, from the left.
    pub const fn new(keys: [SoftKey<S>; N]) -> Self {
        Self { held: None, keys }
    }
}

fn cap(index: u32, count: usize, bounds: Rect) -> Rect {
    // The last key needs no gap after it.
    let edge = |index| scale(index, count as u32, bounds.width + 1);
    Rect { x: edge(index), width: edge(index + 1) - edge(index) - 1, ..bounds }
}

/// The lines of a label that is too long for a cap with room for several, and its height there.
fn wrap<'a>(label: &'a str, cap: Rect, theme: &Theme) -> (Option<Lines<'a>>, i32) {
    let (rest, font) = (theme.translate(label), theme.font());
    // The blank column that ends the last glyph need not fit.
    let (width, line) = (cap.width + 1, font.height());
    if 2 * line > cap.height || font.width(rest) <= width {
        return (None, line);
    }
    let count = Lines { rest, font, width }.count() as i32;
    (Some(Lines { rest, font, width }), count.min(share(cap.height, line as usize)) * line)
}

fn paint_key(label: &str, cap: Rect, canvas: &mut Canvas<'_>) {
    canvas.clipped(cap, |canvas| {
        let ((lines, height), font) = (wrap(label, cap, canvas.theme()), canvas.theme().font());
        let mut y = Align::Center.offset(height, cap.height);
        let whole = lines.is_none().then(|| canvas.theme().translate(label));
        for line in lines.into_iter().flatten().chain(whole) {
            canvas.text(
                cap.x + Align::Center.offset(font.width(line), cap.width + 1),
                y,
                line,
                font,
            );
            y = y.saturating_add(font.height());
        }
    });
    canvas.fill(Rect { y: 1, ..cap }, Ink::Invert);
    canvas.fill(Rect::new(cap.x + 1, 0, cap.width - 2, 1), Ink::Invert);
}

impl<S, const N: usize> Widget<S> for SoftKeys<S, N> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        for (index, key) in (0..).zip(&mut self.keys) {
            if let Some(label) = key.choose.map(|choose| choose(state))
                && label != key.label
            {
                let cap = cap(index, N, cx.bounds());
                cx.repaint_area(cap);
                // Only a label that is too long has a say in the height.
                if [key.label, label]
                    .iter()
                    .any(|label| label_width(label, cx.theme()) > cap.width + 1)
                {
                    cx.relayout();
                }
                key.label = label;
                self.held.take_if(|held| *held == Key::Function((index + 1) as u8));
            }
        }
        // The keys are lit, and would look like one with a selected row.
        cx.keep_highlight_off();
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        let (bar, line) =
            (Rect::new(0, 0, room.width as i32, room.height as i32 >> 1), theme.font().height());
        let heights =
            (0..).zip(&self.keys).map(|(index, key)| wrap(key.label, cap(index, N, bar), theme).1);
        let more = if room.width > 0 { heights.fold(line, i32::max) - line } else { 0 };
        Measure::new(24 * N as i32, line_height(theme) + more).grow(1, 0)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.report_soft_keys(N);
        for (index, key) in (0..).zip(&self.keys).filter(|(_, key)| !key.label.is_empty()) {
            paint_key(key.label, cap(index, N, canvas.bounds()), canvas);
        }
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let Key::Function(number) = key else { return false };
        let soft_key = self.keys.get(usize::from(number).wrapping_sub(1));
        let Some(soft_key) = soft_key.filter(|key| !key.label.is_empty()) else { return false };
        if cx.is_repeat() && self.held != Some(key) {
            return false;
        }
        self.held = Some(key);
        (soft_key.action)(state);
        cx.commit();
        true
    }

    fn key_released(&mut self, key: Key, _: &mut S) {
        self.held.take_if(|held| *held == key);
    }
}
