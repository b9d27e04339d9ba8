use core::ops::RangeInclusive;

use monopage_core::{
    Align, Canvas, Context, Field, Focus, Ink, Integer, Key, Measure, Rect, Selection, Size, Theme,
    Widget,
};

use super::line::{MARK, indent, label_width, line_height, paint_label};
use crate::menu::{Adjustment, Quantity, Request};
use crate::reading::Limits;
use crate::scroller::Scroller;

const KNOB_WIDTH: i32 = 3;

/// A label and a knob on a track, which take the focus and the width there is.
///
/// Left and Right move it at once. With an encoder, or with only Up and Down, Select takes hold of
/// the knob: then every step is written to the state, Select lets go, and Back restores the old
/// value, unless the application has changed it since. Holding on speeds it up.
///
#[doc = example!("slider")]
#[must_use]
pub struct Slider<S, T> {
    field: Field<S, T>,
    limits: Limits<T>,
    step: Option<T>,
    shown: Option<T>,
    adjustment: Adjustment,
    appearance: Appearance,
}

/// The part of a slider that does not depend on its types.
struct Appearance {
    label: &'static str,
    focused: bool,
    /// Select has taken hold of the knob.
    is_held: bool,
    /// The knob's distance from the start of the track.
    position: i32,
    scroller: Scroller,
}

impl<S, T: Integer> Slider<S, T> {
    /// Moves `field` within `range`, in steps of 1. The label may be empty.
    pub const fn new(label: &'static str, field: Field<S, T>, range: RangeInclusive<T>) -> Self {
        let appearance = Appearance {
            label,
            focused: false,
            is_held: false,
            position: 0,
            scroller: Scroller::STILL,
        };
        Self {
            field,
            limits: Limits::new(range),
            step: None,
            shown: None,
            adjustment: Adjustment::new(0, true),
            appearance,
        }
    }

    /// Sets the size of a step.
    pub const fn step(mut self, step: T) -> Self {
        self.step = Some(step);
        self
    }

    /// Takes a key of the edit, which moves the knob in this `direction`.
    fn adjust(&mut self, key: Key, direction: i32, state: &mut S, cx: &mut Context) {
        let step = self.step.map_or(1, |step| step.widen().unsigned_abs() as u32);
        let step = i64::from(cx.accelerate(step.max(1), self.limits.span()));
        let (step, (min, max)) = (if direction > 0 { step } else { -step }, self.limits.ends());
        let next = |from: i64| (from + step).min(max).max(min);
        let request = Request { key, direction, next: (direction != 0).then_some(&next) };
        self.adjustment.take_live(&request, &self.field, state, cx);
    }

    fn hold(&mut self, is_held: bool, cx: &mut Context) {
        if core::mem::replace(&mut self.appearance.is_held, is_held) != is_held {
            cx.repaint_area(self.appearance.well(cx.bounds(), cx.theme()));
            cx.end_repeats();
        }
    }
}

impl<S, T: Integer> Quantity<S> for Field<S, T> {
    fn read(&self, state: &S) -> i64 {
        self.get(state).widen()
    }

    fn write(&self, state: &mut S, exact: i64) {
        self.set(state, T::saturate(exact));
    }
}

impl Appearance {
    fn label_end(&self, theme: &Theme) -> i32 {
        indent(theme) + label_width(self.label, theme) + 1
    }

    /// The track and a margin around it. Sliders with short labels line up under each other.
    fn well(&self, bounds: Rect, theme: &Theme) -> Rect {
        let x = match self.label {
            "" => indent(theme),
            _ => self.label_end(theme).max(bounds.width * 3 / 8).min(bounds.width * 3 / 4),
        };
        Rect { x, width: bounds.width - x, ..bounds }
    }

    fn fit_label(&mut self, cx: &Context) {
        let room = self.well(cx.bounds(), cx.theme()).x - indent(cx.theme());
        self.scroller.fit_label(self.label, room, cx.theme());
    }

    fn track(&self, bounds: Rect, theme: &Theme) -> Rect {
        let y = Align::Center.offset(MARK, bounds.height);
        Rect { y, height: MARK, ..self.well(bounds, theme).inset(2) }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (bounds, theme) = (canvas.bounds(), canvas.theme());
        let (well, track) = (self.well(bounds, theme), self.track(bounds, theme));
        let label = Rect { x: indent(theme), width: well.x - indent(theme), ..bounds };
        paint_label(self.label, Align::Start, label, self.scroller.scrolled(), canvas);
        canvas.fill(Rect { y: track.y + 3, height: 1, ..track }, Ink::On);
        canvas.fill(Rect::new(track.x, track.y + 2, self.position, 3), Ink::On);
        canvas.fill(Rect { x: track.x + self.position, width: KNOB_WIDTH, ..track }, Ink::On);
        if self.focused {
            canvas.highlight(bounds);
        }
        if self.is_held && self.focused {
            // A rounded highlight stays around the well as a frame.
            canvas.fill(well.inset((theme.selection() == Selection::Rounded).into()), Ink::Invert);
        }
    }
}

impl<S, T: Integer> Widget<S> for Slider<S, T> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        let value = self.field.get(state);
        if self.shown.replace(value) != Some(value) {
            let track = self.appearance.track(cx.bounds(), cx.theme());
            let new = self.limits.full_steps(value, track.width - KNOB_WIDTH);
            let old = core::mem::replace(&mut self.appearance.position, new);
            if new != old {
                let width = (new - old).abs() + KNOB_WIDTH;
                cx.repaint_area(Rect { x: track.x + new.min(old), width, ..track });
            }
        }
        self.appearance.scroller.sync(self.appearance.focused, cx);
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        Measure::new(self.appearance.label_end(theme) + 32, line_height(theme)).grow(1, 0)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.appearance.fit_label(cx);
        let room = self.appearance.track(cx.bounds(), cx.theme()).width - KNOB_WIDTH;
        self.appearance.position =
            self.shown.map_or(0, |value| self.limits.full_steps(value, room));
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.appearance.paint(canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let sideways = i32::from(key == Key::Right) - i32::from(key == Key::Left);
        let direction = sideways + if self.appearance.is_held { key.value_step() } else { 0 };
        match key {
            _ if !self.appearance.focused => return false,
            Key::Select | Key::Back if self.appearance.is_held => {
                self.adjust(key, 0, state, cx);
                self.hold(false, cx);
            }
            Key::Select => {
                self.adjustment.begin(&self.field, state, true);
                self.hold(true, cx);
            }
            _ if direction == 0 => return false,
            _ if self.appearance.is_held => self.adjust(key, direction, state, cx),
            _ => {
                let before = self.field.get(state);
                self.adjust(key, direction, state, cx);
                self.adjustment.keep();
                if self.field.get(state) != before {
                    cx.commit();
                }
            }
        }
        true
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        cx.show(&mut self.appearance.focused, change.is_offer());
        if change == Focus::Hide {
            self.adjustment.report(cx);
            self.hold(false, cx);
        }
        self.appearance.focused
    }
}
