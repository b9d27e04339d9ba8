mod plate;

use monopage_core::{Canvas, Context, Field, Measure, Rect, Size, Theme, Widget};

use super::message::{Message, Notice, Wording};
use crate::shapes::overlap;
use crate::stopwatch::Stopwatch;
use plate::Plate;

const NOWHERE: Rect = Rect::new(0, 0, 0, 0);

/// A text that appears for a while at the bottom, as a layer of a [`Stack`](crate::Stack). It takes
/// no keys. A long text is wrapped, and shown a part at a time if it needs over half the height.
///
/// It goes to the top while the selection is at the bottom. Where it would cover the selection in
/// both places, the next key that a widget uses ends it.
///
#[doc = example!("toast")]
#[must_use]
pub struct Toast<S, T = Notice> {
    showing: Showing,
    field: Field<S, T>,
    seen: T,
}

/// The part of a toast that does not depend on its types.
struct Showing {
    /// It runs while a text is shown, and starts afresh for each part.
    watch: Stopwatch,
    /// It covers the selection, and has done so since the UI had used this many keys.
    in_the_way: Option<u8>,
    duration: u32,
    /// The bytes of the text that have had their time.
    start: usize,
    /// Where its next part starts, if it has one.
    next: Option<usize>,
    area: Rect,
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
        let (watch, area) = (Stopwatch::Stopped, NOWHERE);
        let showing =
            Showing { watch, in_the_way: None, duration: 1_500, start: 0, next: None, area };
        Self { showing, field, seen }
    }

    /// Sets how long a text stays, or each part of a long one.
    pub const fn duration(mut self, milliseconds: u32) -> Self {
        self.showing.duration = milliseconds;
        self
    }
}

impl<S, T: Wording> Toast<S, T> {
    /// Catches up with the state, and returns whether it has a new text.
    fn read(&mut self, state: &S) -> bool {
        let wording = self.field.get(state);
        let is_new = wording != self.seen;
        if is_new {
            self.showing.watch = wording.words().map_or(Stopwatch::Stopped, |_| Stopwatch::Untimed);
            (self.showing.start, self.showing.next, self.showing.in_the_way) = (0, None, None);
            self.seen = wording;
        }
        is_new
    }
}

impl Showing {
    /// Catches up with the time, and returns whether it went on to the next part.
    fn count_down(&mut self, cx: &Context) -> bool {
        let is_due = self.time_left(cx) == Some(0);
        if is_due {
            self.watch = self.next.map_or(Stopwatch::Stopped, |_| Stopwatch::Untimed);
            self.start = self.next.take().unwrap_or(0);
        }
        self.watch.run_if(self.watch.is_running() && self.duration > 0, cx);
        is_due
    }

    fn time_left(&self, cx: &Context) -> Option<u32> {
        self.watch.elapsed(cx).map(|elapsed| self.duration.saturating_sub(elapsed))
    }

    fn sync(&mut self, text: &str, is_new: bool, cx: &mut Context) {
        let was_on = self.watch.is_running();
        if self.in_the_way.is_some_and(|keys| keys != cx.routing().keys_used) {
            self.watch = Stopwatch::Stopped;
        }
        let is_due = self.count_down(cx);
        // Another toast may take over or give up the cover, which then ends at another widget.
        if (is_new || was_on != self.watch.is_running()) && cx.theme().skin().toast_is_banner {
            cx.repaint();
        }
        let area = if self.watch.is_running() { self.place(text, cx) } else { NOWHERE };
        if is_new || is_due || area != self.area {
            cx.repaint_area(core::mem::replace(&mut self.area, area));
            cx.repaint_area(area);
        }
        self.time_left(cx).inspect(|&left| cx.wake_within(left));
    }

    fn place(&mut self, text: &str, cx: &mut Context) -> Rect {
        let (theme, plate) = (cx.theme(), Plate::new(text, self.start, cx.theme(), cx.bounds()));
        self.next = (plate.rest > 0 && cx.width() > 0).then(|| text.len() - plate.rest);
        let (bottom, top) = (plate.area, Rect { y: 0, ..plate.area });
        // A row can do without its padding.
        let (row, padding) = (cx.covered_selection(), theme.padding());
        let row = Rect { y: row.y + (padding >> 1), height: row.height - padding, ..row };
        let is_covered = |area| row.width > 0 && overlap(area, row);
        let is_at_top = is_covered(bottom) && !is_covered(top);
        self.in_the_way = (is_covered(bottom) && !is_at_top).then(|| cx.routing().keys_used);
        let (area, edge) = if is_at_top { (top, top.height) } else { (bottom, bottom.y) };
        cx.cover(if theme.skin().toast_is_banner { edge } else { 0 }, bottom.y);
        area
    }

    #[inline(never)] // Inlined, its stack would be taken while the layers behind it paint.
    fn paint(&self, text: &str, canvas: &mut Canvas<'_>) {
        canvas.uncover();
        if overlap(self.area, canvas.damaged()) {
            Plate::new(text, self.start, canvas.theme(), canvas.bounds())
                .paint(self.area.y, canvas);
        }
    }
}

impl<S, T: Wording> Widget<S> for Toast<S, T> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        let is_new = self.read(state);
        if is_new || self.showing.watch.is_running() || self.showing.area.width != 0 {
            self.showing.sync(self.seen.translated(cx.theme()), is_new, cx);
        }
    }

    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        self.read(state);
        // Nobody is reading along, so no further part is waited for.
        (self.showing.next, self.showing.in_the_way) = (None, None);
        self.showing.count_down(cx);
    }

    /// Nothing, so that it never moves its neighbours.
    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::default()
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        if self.showing.watch.is_running() {
            self.seen.report_cut(canvas);
            self.showing.paint(self.seen.translated(canvas.theme()), canvas);
        }
    }
}
