mod parts;

use monopage_core::{
    Align, Canvas, Context, Field, Focus, Key, Measure, Rect, Size, TextWriter, Theme, Widget,
};

use super::message::{Message, Wording};
use crate::scroller::Scroller;
use crate::text::{Lines, Live, Source};
use parts::Parts;

/// A modal box with wrapped text, as the last layer of a [`Stack`](crate::Stack).
///
/// It is open while its field holds a text, takes the focus and every key, and closes by taking the
/// text away. Text that is too long for the screen scrolls with the arrow keys or the encoder.
///
#[doc = example!("overlays")]
#[must_use]
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Dialog<S, D = (), T = Option<&'static str>> {
    view: View,
    field: Field<S, T>,
    on_yes: Option<fn(&mut S)>,
    on_close: Option<fn(&mut S)>,
    text: T,
    detail: D,
}

/// How far the user has come.
struct View {
    yes: bool,
    /// It is not disabled, nor under another modal layer.
    has_focus: bool,
    text_height: i32,
    scroll: i32,
    /// For the names of the buttons.
    scroller: Scroller,
}

impl<S> Dialog<S> {
    /// A message with an "OK" button.
    pub const fn message(field: Field<S, Option<&'static str>>) -> Self {
        Self::of(field, None, None)
    }

    /// A question with "No" and "Yes", starting on "No". `on_yes` runs while the field still holds
    /// the question, so one dialog can serve several.
    pub const fn confirm(field: Field<S, Option<&'static str>>, on_yes: fn(&mut S)) -> Self {
        Self::of(field, None, Some(on_yes))
    }

    /// Adds up to 48 bytes of text from the state on lines of their own, such as a reading:
    /// `|s, out| out.number(s.celsius, 0)`.
    pub const fn detail(self, write: fn(&S, &mut TextWriter<'_>)) -> Dialog<S, Live<S, 48>> {
        let Self { view, field, on_yes, on_close, text, .. } = self;
        Dialog { view, field, on_yes, on_close, text, detail: Live::written(write) }
    }
}

impl<S, const N: usize> Dialog<S, (), Message<N>> {
    /// The same as [`message`](Dialog::message), for a text that is made at run time.
    pub const fn bound_message(field: Field<S, Message<N>>) -> Self {
        Self::of(field, Message::new(), None)
    }

    /// The same as [`confirm`](Dialog::confirm), for a question that is made at run time.
    pub const fn bound_confirm(field: Field<S, Message<N>>, on_yes: fn(&mut S)) -> Self {
        Self::of(field, Message::new(), Some(on_yes))
    }
}

impl<S, T> Dialog<S, (), T> {
    const fn of(field: Field<S, T>, text: T, on_yes: Option<fn(&mut S)>) -> Self {
        let view = View {
            yes: false,
            has_focus: false,
            text_height: 0,
            scroll: 0,
            scroller: Scroller::STILL,
        };
        Self { view, field, on_yes, on_close: None, text, detail: () }
    }
}

impl<S, D, T> Dialog<S, D, T> {
    /// Runs `run` after any answer, once the field is cleared. It may raise the same text again.
    pub const fn on_close(mut self, run: fn(&mut S)) -> Self {
        self.on_close = Some(run);
        self
    }
}

impl<S, D: Source<S>, T: Wording> Dialog<S, D, T> {
    fn is_open(&self) -> bool {
        self.text.words().is_some()
    }

    fn lines(&self, theme: &Theme, parts: &Parts) -> impl Iterator<Item = &str> + use<'_, S, D, T> {
        let (font, width) = (theme.font(), parts.text.width);
        let [text, detail] = [self.text.translated(theme), self.detail.text(theme)];
        Lines { rest: text, font, width }.chain(Lines { rest: detail, font, width })
    }

    fn paint_text(&self, parts: &Parts, canvas: &mut Canvas<'_>) {
        let (font, damaged) = (canvas.theme().font(), canvas.damaged());
        let mut y = parts.text.y - self.view.scroll;
        for line in self.lines(canvas.theme(), parts) {
            let x = parts.text.x + Align::Center.offset(font.width(line), parts.text.width);
            canvas.text(x, y, line, font);
            y += font.height();
            if y >= damaged.bottom() {
                break;
            }
        }
    }

    fn parts(&self, theme: &Theme, bounds: Rect) -> Parts {
        Parts::new(self.on_yes.is_some(), self.view.text_height, theme, bounds)
    }

    /// The rows of text below those that are shown.
    fn below(&self, parts: &Parts) -> i32 {
        self.view.text_height - parts.text.height - self.view.scroll
    }

    fn close(&self, state: &mut S) {
        // An answer may have raised the next question.
        if self.field.get(state) == self.text {
            self.field.set(state, self.text.clone().cleared());
        }
        self.on_close.inspect(|run| run(state));
    }
}

impl<S, D: Source<S>, T: Wording> Widget<S> for Dialog<S, D, T> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        if cx.show(&mut self.text, self.field.get(state)) {
            (self.view.scroll, self.view.yes, self.view.has_focus) = (0, false, false);
            self.view.scroller.restart();
            cx.end_repeats();
            cx.relayout();
        }
        if self.is_open() {
            self.detail.sync(state, cx, |_, _, cx| {
                cx.repaint();
                cx.relayout();
            });
            self.view.scroller.sync(true, cx);
        }
    }

    /// The least in which it can be read and answered, for a stack whose other layers are small.
    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        if !self.is_open() {
            return Measure::default();
        }
        Measure::new(7 * theme.font().height(), parts::least_framed_height(theme))
    }

    fn layout(&mut self, cx: &mut Context) {
        if !self.is_open() {
            return;
        }
        cx.claim_focus();
        let lines = self.lines(cx.theme(), &self.parts(cx.theme(), cx.bounds()));
        let line = cx.theme().font().height();
        self.view.text_height = lines.fold(0, |height, _| line.saturating_add(height));
        let parts = self.parts(cx.theme(), cx.bounds());
        self.view.scroll = (self.view.scroll + self.below(&parts).min(0)).max(0);
        parts.fit_names(&mut self.view.scroller);
    }

    #[inline(never)] // Inlined, its stack would be taken while the layers behind it paint.
    fn paint(&self, canvas: &mut Canvas<'_>) {
        if !self.is_open() {
            return;
        }
        self.detail.report_cut(canvas);
        self.text.report_cut(canvas);
        let parts = self.parts(canvas.theme(), canvas.bounds());
        parts.paint_ground(canvas);
        canvas.clipped(parts.text, |canvas| self.paint_text(&parts, canvas));
        if self.below(&parts) > 0 {
            parts.paint_more(canvas);
        }
        let marked = self.view.has_focus.then_some(self.view.yes.into());
        parts.paint_buttons(marked, self.view.scroller.scrolled(), canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        if !self.is_open() {
            return false;
        }
        if key.further_encoder().is_some() {
            // So that a binding on the dialog itself gets the step.
            cx.routing().swallowed = true;
            return true;
        }
        // A key meant for a text that the state has since replaced does nothing.
        if self.field.get(state) != self.text {
            return true;
        }
        let parts = self.parts(cx.theme(), cx.bounds());
        let line = cx.theme().font().height();
        match (key, key.list_step()) {
            (Key::Select, _) if self.view.yes => {
                self.on_yes.inspect(|on_yes| on_yes(state));
                cx.commit();
                self.close(state);
            }
            (Key::Select | Key::Back, _) => self.close(state),
            (_, 1) if self.below(&parts) > 0 => self.view.scroll += line.min(self.below(&parts)),
            (_, -1) if self.view.scroll > 0 && !self.view.yes => {
                self.view.scroll = (self.view.scroll - line).max(0)
            }
            (Key::Right, _) | (_, 1) => self.view.yes = self.on_yes.is_some(),
            (Key::Left, _) | (_, -1) => self.view.yes = false,
            _ => {}
        }
        // Raised again before the next update, the same question must not start on "Yes".
        if matches!(key, Key::Select | Key::Back) {
            self.view.yes = false;
            cx.end_repeats();
        }
        cx.repaint_area(parts.area(cx.bounds()));
        true
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        if !self.is_open() {
            return false;
        }
        if cx.show(&mut self.view.has_focus, change.is_offer()) || change == Focus::Hide {
            // The Select that was meant for what came between must not answer "Yes".
            (self.view.scroll, self.view.yes) = (0, false);
            cx.repaint();
        }
        change.is_offer()
    }
}
