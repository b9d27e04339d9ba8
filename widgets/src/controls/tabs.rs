use monopage_core::{
    Align, Canvas, Context, Field, Focus, Ink, Key, Measure, Rect, Size, Theme, Widget,
};

use super::line::{highlight_framed, indent, label_width, line_height, paint_label};
use crate::options::Options;
use crate::scroller::Scroller;
use crate::shapes::rounded_outline;

/// A bar of tabs for a field, to put above the [`Screens`](crate::Screens) that the field chooses
/// from. With more tabs than fit, it scrolls to the open one.
///
/// Left and Right open the neighbouring tab, unless the focused widget has a use for them. While
/// the bar has the focus, Select opens the next tab, and the first after the last.
///
#[doc = example!("tabs")]
#[must_use]
pub struct Tabs<S, T: 'static> {
    options: Options<S, T>,
    open: Option<usize>,
    focused: bool,
    scroller: Scroller,
}

fn tab_width(name: &str, theme: &Theme, most: i32) -> i32 {
    (label_width(name, theme) + 2 * (indent(theme) + 1) + 1).min(most)
}

impl<S, T: Clone + PartialEq> Tabs<S, T> {
    /// A tab for each value, under its name. A stored value that is not among them opens none.
    pub const fn new(field: Field<S, T>, tabs: &'static [(T, &'static str)]) -> Self {
        Self {
            options: Options { field, named: tabs },
            open: None,
            focused: false,
            scroller: Scroller::STILL,
        }
    }

    fn fit_name(&mut self, cx: &Context) {
        let name = self.open.and_then(|open| self.options.names().nth(open)).unwrap_or("");
        self.scroller.fit_label(name, cx.width() - 2, cx.theme());
    }

    /// The open tab. With none, it is the first, which Select then opens.
    fn marked(&self, bounds: Rect, theme: &Theme) -> Rect {
        match (self.open, self.options.names().next()) {
            (None, Some(name)) => Rect { width: tab_width(name, theme, bounds.width), ..bounds },
            _ => self.view(bounds, theme).1,
        }
    }

    /// The first tab in view, and where the open one is. The one after it is in view too, if it
    /// fits, to show that there is more.
    fn view(&self, bounds: Rect, theme: &Theme) -> (usize, Rect) {
        let width = |index: usize| {
            self.options.named.get(index).map_or(0, |tab| tab_width(tab.1, theme, bounds.width))
        };
        let Some(open) = self.open else { return (0, Rect::default()) };
        let room = bounds.width - width(open) - width(open + 1);
        let (mut first, mut x) = (open, 0);
        while first > 0 && x + width(first - 1) <= room {
            (first, x) = (first - 1, x + width(first - 1));
        }
        (first, Rect { x, width: width(open), ..bounds })
    }
}

impl<S, T: Clone + PartialEq> Widget<S> for Tabs<S, T> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        let open = self.options.chosen(state);
        if open != self.open {
            let (bounds, theme) = (cx.bounds(), cx.theme());
            let (first, tab) = (self.view(bounds, theme).0, self.marked(bounds, theme));
            self.open = open;
            cx.repaint_area(if first == self.view(bounds, theme).0 { tab } else { bounds });
            cx.repaint_area(self.marked(bounds, theme));
            self.scroller.restart();
            self.fit_name(cx);
        }
        self.scroller.sync(true, cx);
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        let widths = self.options.names().map(|name| tab_width(name, theme, i32::MAX));
        Measure::new(widths.fold(0, i32::saturating_add), line_height(theme) + 2).grow(1, 0)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.fit_name(cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (bounds, theme) = (canvas.bounds(), canvas.theme());
        let (first, open) = self.view(bounds, theme);
        let mut tab = Rect { width: 0, ..bounds };
        for name in self.options.names().skip(first) {
            tab = Rect { x: tab.right(), width: tab_width(name, theme, bounds.width), ..tab };
            if tab.x >= canvas.damaged().right() {
                break;
            }
            paint_label(name, Align::Center, tab.inset(1), self.scroller.scrolled(), canvas);
        }
        // The line under the tabs goes up and over the open one.
        let y = bounds.height - 1;
        canvas.fill(Rect::new(0, y, open.x, 1), Ink::On);
        canvas.fill(Rect::new(open.right(), y, bounds.width, 1), Ink::On);
        if self.focused {
            highlight_framed(Rect { height: y, ..self.marked(bounds, theme).inset(1) }, canvas);
        }
        if self.open.is_some() {
            rounded_outline(Rect { height: open.height + 1, ..open }, canvas);
        }
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let next = self.open.map_or(0, |open| open + 1);
        let target = match key {
            // A held key went down on another tab, or on a control of this one.
            _ if cx.is_repeat() => return false,
            Key::Left => self.open.map_or(0, |open| open.saturating_sub(1)),
            Key::Right => next,
            Key::Select if self.focused && next < self.options.named.len() => next,
            Key::Select if self.focused => 0,
            _ => return false,
        };
        self.options.choose(target, state)
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        if self.focused != (change.is_offer() && !self.options.named.is_empty()) {
            self.focused = !self.focused;
            cx.repaint_area(self.marked(cx.bounds(), cx.theme()));
        }
        self.focused
    }
}
