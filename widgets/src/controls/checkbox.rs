use monopage_core::{
    Align, Bitmap, Canvas, Context, Field, Focus, Key, Measure, Rect, Size, Theme, Widget, bitmap,
};

use super::line::{
    indent, label_width, line_height, mark_area, marked_label_area, marked_width, paint_label,
    paint_mark,
};
use crate::scroller::Scroller;
use crate::shapes::paint_in_line;

#[rustfmt::skip]
static CLEAR: Bitmap = bitmap![
    "#######",
    "#.....#",
    "#.....#",
    "#.....#",
    "#.....#",
    "#.....#",
    "#######",
];

#[rustfmt::skip]
static CHECKED: Bitmap = bitmap![
    "#######",
    "#.....#",
    "#.###.#",
    "#.###.#",
    "#.###.#",
    "#.....#",
    "#######",
];

/// A label with a box or, in [`Theme::CRISP`], a switch. It takes the focus and the width there is,
/// and Select flips the flag.
///
#[doc = example!("checkbox")]
#[must_use]
pub struct Checkbox<S> {
    label: &'static str,
    field: Field<S, bool>,
    checked: bool,
    focused: bool,
    scroller: Scroller,
}

impl<S> Checkbox<S> {
    /// Shows and flips `field`.
    pub const fn new(label: &'static str, field: Field<S, bool>) -> Self {
        Self { label, field, checked: false, focused: false, scroller: Scroller::STILL }
    }
}

/// Where a switch is: at the right, as in a menu.
fn switch_area([off, on]: &[Bitmap; 2], bounds: Rect, theme: &Theme) -> Rect {
    let width = off.width().max(on.width());
    Rect { x: bounds.width - theme.spacing() - width, width, ..bounds }
}

fn label_area(bounds: Rect, theme: &Theme) -> Rect {
    let Some(switch) = theme.skin().switch else { return marked_label_area(bounds, theme) };
    let x = indent(theme);
    Rect { x, width: switch_area(switch, bounds, theme).x - x - 1, ..bounds }
}

impl<S> Widget<S> for Checkbox<S> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        if self.field.get(state) != self.checked {
            self.checked = !self.checked;
            let (bounds, theme) = (cx.bounds(), cx.theme());
            cx.repaint_area(match theme.skin().switch {
                Some(switch) => switch_area(switch, bounds, theme),
                None => mark_area(bounds, theme),
            });
        }
        self.scroller.sync(self.focused, cx);
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        let width = match theme.skin().switch {
            Some([off, on]) => {
                let switch = off.width().max(on.width());
                indent(theme) + label_width(self.label, theme) + 2 * theme.spacing() + switch
            }
            None => marked_width(self.label, theme),
        };
        Measure::new(width, line_height(theme)).grow(1, 0)
    }

    fn layout(&mut self, cx: &mut Context) {
        let room = label_area(cx.bounds(), cx.theme()).width;
        self.scroller.fit_label(self.label, room, cx.theme());
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (bounds, theme) = (canvas.bounds(), canvas.theme());
        let label = label_area(bounds, theme);
        paint_label(self.label, Align::Start, label, self.scroller.scrolled(), canvas);
        if let Some(switch @ [off, on]) = theme.skin().switch {
            let area = switch_area(switch, bounds, theme);
            paint_in_line(if self.checked { on } else { off }, area.x, &area, canvas);
        } else {
            paint_mark(if self.checked { &CHECKED } else { &CLEAR }, bounds, canvas);
        }
        if self.focused {
            canvas.highlight(bounds);
        }
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        if !self.focused || key != Key::Select {
            return false;
        }
        self.field.set(state, !self.field.get(state));
        cx.commit();
        true
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        cx.show(&mut self.focused, change.is_offer());
        self.focused
    }
}
