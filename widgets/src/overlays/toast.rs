use monopage_core::{Align, Canvas, Context, Measure, Rect, Size, Theme, Widget};

/// The part of the application's state that a [`Toast`] watches.
///
/// It counts the texts it was given, so leave it as it is when resetting the rest of the state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Notice {
    text: &'static str,
    /// Tells a text shown again from the same text shown before.
    serial: u16,
}

impl Notice {
    /// A notice with nothing to show.
    pub const fn new() -> Self {
        Self { text: "", serial: 0 }
    }

    /// Shows `text`, in place of any that is showing.
    pub const fn show(&mut self, text: &'static str) {
        *self = Self { text, serial: self.serial.wrapping_add(1) };
    }
}

/// A line of text that appears for a while at the bottom, as a layer of a
/// [`Stack`](crate::Stack). It takes no keys.
#[must_use]
pub struct Toast<S> {
    notice: fn(&S) -> Notice,
    duration: u32,
    seen: Notice,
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
        Self { notice, duration: 1_500, seen: Notice::new(), showing: Showing::Nothing }
    }

    /// Sets how long a text stays.
    pub const fn duration(mut self, milliseconds: u32) -> Self {
        self.duration = milliseconds;
        self
    }

    /// Catches up with the notice and the time, and returns the milliseconds that the text has left.
    fn follow(&mut self, state: &S, cx: &Context) -> Option<u32> {
        let notice = (self.notice)(state);
        if notice != self.seen {
            self.seen = notice;
            self.showing = if notice.text.is_empty() { Showing::Nothing } else { Showing::Untimed };
        }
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

    fn shown_text(&self) -> Option<Notice> {
        (self.showing != Showing::Nothing).then_some(self.seen)
    }
}

fn frame(text: &str, theme: &Theme, bounds: Rect) -> Rect {
    let text = theme.font().width(theme.translate(text));
    let width = text.saturating_add(2 * theme.spacing() + 6).min(bounds.width);
    let height = theme.font().height() + 6;
    Rect::new(
        Align::Center.offset(width, bounds.width),
        Align::End.offset(height, bounds.height),
        width,
        height,
    )
}

impl<S> Widget<S> for Toast<S> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        let before = self.shown_text();
        if let Some(left) = self.follow(state, cx) {
            cx.wake_within(left);
        }
        if self.shown_text() != before {
            for notice in [before, self.shown_text()].into_iter().flatten() {
                cx.repaint_area(frame(notice.text, cx.theme(), cx.bounds()));
            }
        }
    }

    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        self.follow(state, cx);
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::default()
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        if self.showing != Showing::Nothing {
            let theme = canvas.theme();
            let frame = frame(self.seen.text, theme, canvas.bounds());
            super::paint_frame(frame, canvas);
            canvas.clipped(frame.inset(2), |canvas| {
                let text = theme.translate(self.seen.text);
                canvas.text(frame.x + 3 + theme.spacing(), frame.y + 3, text, theme.font());
            });
        }
    }
}
