use monopage_core::{Align, Canvas, Context, Focus, Key, Measure, Size, Theme, Widget};

use super::line::{highlight_framed, indent, label_width, line_height, paint_label};
use crate::scroller::Scroller;
use crate::shapes::rounded_outline;

/// A framed label that takes the focus, and runs an action on Select.
///
#[doc = example!("button")]
#[must_use]
pub struct Button<S> {
    label: &'static str,
    action: fn(&mut S),
    focused: bool,
    scroller: Scroller,
}

impl<S> Button<S> {
    /// Runs `action` and reports [`Event::Committed`](monopage_core::Event::Committed).
    pub const fn new(label: &'static str, action: fn(&mut S)) -> Self {
        Self { label, action, focused: false, scroller: Scroller::STILL }
    }
}

impl<S> Widget<S> for Button<S> {
    fn sync(&mut self, _: &S, cx: &mut Context) {
        self.scroller.sync(self.focused, cx);
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        let width = label_width(self.label, theme) + 2 * (indent(theme) + 2) + 1;
        // A padded row has its room around the text already.
        let around = if theme.row_height() > theme.font().height() { 0 } else { theme.spacing() };
        Measure::new(width, line_height(theme) + 2 + around)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.scroller.fit_label(self.label, cx.width() - 2, cx.theme());
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let inside = canvas.bounds().inset(1);
        paint_label(self.label, Align::Center, inside, self.scroller.scrolled(), canvas);
        if self.focused {
            highlight_framed(inside, canvas);
        }
        rounded_outline(canvas.bounds(), canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let pressed = self.focused && key == Key::Select;
        if pressed {
            (self.action)(state);
            cx.commit();
        }
        pressed
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        cx.show(&mut self.focused, change.is_offer());
        self.focused
    }
}
