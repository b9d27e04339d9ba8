use monopage_core::{Align, Canvas, Context, Field, Ink, Measure, Rect, Size, Theme, Widget};

use super::message::{Message, Notice, Wording};

/// A line of text that appears for a while at the bottom, as a layer of a
/// [`Stack`](crate::Stack). It takes no keys.
#[must_use]
pub struct Toast<S, T = Notice> {
    field: Field<S, T>,
    duration: u32,
    seen: T,
    showing: Showing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Showing {
    Nothing,
    /// A text whose time starts as soon as the time is known.
    Untimed,
    Since(u32),
}

impl<S> Toast<S> {
    /// Shows each text given to the notice for 1.5 seconds.
    pub const fn new(notice: fn(&S) -> Notice) -> Self {
        Self::of(Field::new(notice, |_, _| {}), Notice::new())
    }
}

impl<S, const N: usize> Toast<S, Message<N>> {
    /// Shows each text given to a [`Message`] for 1.5 seconds.
    pub const fn bound(message: Field<S, Message<N>>) -> Self {
        Self::of(message, Message::new())
    }
}

impl<S, T> Toast<S, T> {
    const fn of(field: Field<S, T>, seen: T) -> Self {
        Self { field, duration: 1_500, seen, showing: Showing::Nothing }
    }

    /// Sets how long a text stays.
    pub const fn duration(mut self, milliseconds: u32) -> Self {
        self.duration = milliseconds;
        self
    }
}

impl<S, T: Wording> Toast<S, T> {
    /// Catches up with the state, and returns whether it has a new text.
    fn read(&mut self, state: &S) -> bool {
        let wording = self.field.get(state);
        let is_new = wording != self.seen;
        if is_new {
            self.showing = wording.words().map_or(Showing::Nothing, |_| Showing::Untimed);
            self.seen = wording;
        }
        is_new
    }

    /// Catches up with the time, and returns the milliseconds that the text has left.
    fn count_down(&mut self, cx: &Context) -> Option<u32> {
        if self.showing == Showing::Untimed && cx.knows_time() {
            self.showing = Showing::Since(cx.now());
        }
        let Showing::Since(start) = self.showing else { return None };
        let left = self.duration.saturating_sub(cx.now().wrapping_sub(start));
        if left == 0 {
            self.showing = Showing::Nothing;
        }
        (left > 0).then_some(left)
    }

    fn shown_text(&self, theme: &Theme) -> Option<&str> {
        (self.showing != Showing::Nothing).then(|| self.seen.translated(theme))
    }
}

/// Where the box of a theme with no trim is.
fn frame(text: &str, theme: &Theme, bounds: Rect) -> Rect {
    let width = theme.font().width(text).saturating_add(2 * theme.spacing() + 6).min(bounds.width);
    let height = theme.font().height() + 6;
    let (x, y) =
        (Align::Center.offset(width, bounds.width), Align::End.offset(height, bounds.height));
    Rect::new(x, y, width, height)
}

fn paint(text: &str, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme();
    if let Some(trim) = theme.trim() {
        return (trim.toast)(canvas, text);
    }
    let frame = frame(text, theme, canvas.bounds());
    canvas.fill(frame, Ink::Off);
    canvas.outline(frame.inset(1));
    canvas.clipped(frame.inset(2), |canvas| {
        canvas.text(frame.x + 3 + theme.spacing(), frame.y + 3, text, theme.font());
    });
}

impl<S, T: Wording> Widget<S> for Toast<S, T> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        let (theme, bounds) = (cx.theme(), cx.bounds());
        let area = |toast: &Self| toast.shown_text(theme).map(|text| frame(text, theme, bounds));
        let before = area(self);
        let is_new = self.read(state);
        if let Some(left) = self.count_down(cx) {
            cx.wake_within(left);
        }
        let shows = self.showing != Showing::Nothing;
        if is_new || shows != before.is_some() {
            for area in [before, area(self)].into_iter().flatten() {
                cx.repaint_area(if theme.trim().is_some() { bounds } else { area });
            }
        }
        if theme.trim().is_some() {
            if shows {
                cx.cover_from(bounds.height - theme.row_height() - theme.padding().min(1));
            } else if before.is_some() {
                // That brings back the text that it kept out of its way.
                cx.relayout();
            }
        }
    }

    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        self.read(state);
        self.count_down(cx);
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::default()
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        if let Some(text) = self.shown_text(canvas.theme()) {
            self.seen.report_cut(canvas);
            paint(text, canvas);
        }
    }
}
