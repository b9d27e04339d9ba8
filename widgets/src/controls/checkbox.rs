use monopage_core::__private::Sign;
use monopage_core::{
    Align, Bitmap, Canvas, Context, Field, Focus, Key, Measure, Rect, Size, Theme, Widget, bitmap,
};

use super::line::{
    indent, label_width, line_height, mark_area, marked_width, paint_label, paint_marked,
};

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
#[must_use]
pub struct Checkbox<S> {
    label: &'static str,
    field: Field<S, bool>,
    checked: bool,
    focused: bool,
}

impl<S> Checkbox<S> {
    /// Shows and flips `field`.
    pub const fn new(label: &'static str, field: Field<S, bool>) -> Self {
        Self { label, field, checked: false, focused: false }
    }
}

/// Where a switch is: at the right, as in a menu.
fn switch_area(bounds: Rect, theme: &Theme) -> Rect {
    Rect { x: bounds.width - theme.spacing() - Sign::On.width(), width: Sign::On.width(), ..bounds }
}

impl<S> Widget<S> for Checkbox<S> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        if self.field.get(state) != self.checked {
            self.checked = !self.checked;
            let (bounds, theme) = (cx.bounds(), cx.theme());
            cx.repaint_area(if theme.trim().is_some() {
                switch_area(bounds, theme)
            } else {
                mark_area(bounds, theme)
            });
        }
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        let width = match theme.trim() {
            Some(_) => {
                indent(theme)
                    + label_width(self.label, theme)
                    + 2 * theme.spacing()
                    + Sign::On.width()
            }
            None => marked_width(self.label, theme),
        };
        Measure::new(width, line_height(theme)).grow(1, 0)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (bounds, theme) = (canvas.bounds(), canvas.theme());
        let Some(trim) = theme.trim() else {
            let mark = if self.checked { &CHECKED } else { &CLEAR };
            return paint_marked(mark, self.label, self.focused, bounds, canvas);
        };
        let (area, x) = (switch_area(bounds, theme), indent(theme));
        paint_label(self.label, Align::Start, Rect { x, width: area.x - x - 1, ..bounds }, canvas);
        (trim.sign)(canvas, if self.checked { Sign::On } else { Sign::Off }, &area);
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
