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

    fn switch(&self, theme: &Theme) -> Option<&'static Bitmap> {
        theme.trim().map(|trim| trim.switch(self.checked))
    }
}

/// Where a switch is: at the right, as in a menu.
fn switch_area(switch: &Bitmap, bounds: Rect, theme: &Theme) -> Rect {
    let (x, y) = (
        bounds.width - theme.spacing() - switch.width(),
        Align::Center.offset(switch.height(), bounds.height),
    );
    Rect::new(x, y, switch.width(), switch.height())
}

impl<S> Widget<S> for Checkbox<S> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        if self.field.get(state) != self.checked {
            self.checked = !self.checked;
            let (bounds, theme) = (cx.bounds(), cx.theme());
            let switch = self.switch(theme).map(|switch| switch_area(switch, bounds, theme));
            cx.repaint_area(switch.unwrap_or(mark_area(bounds, theme)));
        }
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        let width = match self.switch(theme) {
            Some(switch) => {
                indent(theme)
                    + label_width(self.label, theme)
                    + 2 * theme.spacing()
                    + switch.width()
            }
            None => marked_width(self.label, theme),
        };
        Measure::new(width, line_height(theme)).grow(1, 0)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (bounds, theme) = (canvas.bounds(), canvas.theme());
        let Some(switch) = self.switch(theme) else {
            let mark = if self.checked { &CHECKED } else { &CLEAR };
            return paint_marked(mark, self.label, self.focused, bounds, canvas);
        };
        let (area, x) = (switch_area(switch, bounds, theme), indent(theme));
        paint_label(self.label, Align::Start, Rect { x, width: area.x - x - 1, ..bounds }, canvas);
        canvas.bitmap(area.x, area.y, switch);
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
