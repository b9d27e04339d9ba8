use monopage_core::{
    Align, Canvas, Context, Field, Focus, Ink, Key, Measure, Rect, Size, TextWriter, Theme, Widget,
};

use crate::text::{Lines, Live, Source};

/// A modal box with wrapped text, as the last layer of a [`Stack`](crate::Stack).
///
/// It is open while its field holds a text, takes the focus and every key, and closes by setting the field to
/// `None`. Text that is too long for the screen scrolls with the arrow keys or the encoder.
#[must_use]
pub struct Dialog<S, D = ()> {
    field: Field<S, Option<&'static str>>,
    on_yes: Option<fn(&mut S)>,
    on_close: Option<fn(&mut S)>,
    text: Option<&'static str>,
    text_height: i32,
    scroll: i32,
    yes: bool,
    /// Another modal layer has the focus.
    covered: bool,
    detail: D,
}

/// Where the parts of an open dialog are.
struct Parts {
    frame: Rect,
    text: Rect,
    buttons: Rect,
}

impl<S> Dialog<S> {
    /// A message with an "OK" button.
    pub const fn message(field: Field<S, Option<&'static str>>) -> Self {
        Self {
            field,
            on_yes: None,
            on_close: None,
            text: None,
            text_height: 0,
            scroll: 0,
            yes: false,
            covered: false,
            detail: (),
        }
    }

    /// A question with "No" and "Yes", starting on "No". `on_yes` runs while the field still holds
    /// the question, so one dialog can serve several.
    pub const fn confirm(field: Field<S, Option<&'static str>>, on_yes: fn(&mut S)) -> Self {
        Self { on_yes: Some(on_yes), ..Self::message(field) }
    }

    /// Adds up to 48 bytes of text from the state on lines of their own, such as a reading:
    /// `|s, out| out.number(s.celsius, 0)`.
    pub const fn detail(self, write: fn(&S, &mut TextWriter<'_>)) -> Dialog<S, Live<S, 48>> {
        let Self { field, on_yes, on_close, text, text_height, scroll, yes, covered, .. } = self;
        Dialog {
            field,
            on_yes,
            on_close,
            text,
            text_height,
            scroll,
            yes,
            covered,
            detail: Live::written(write),
        }
    }
}

impl<S, D> Dialog<S, D> {
    /// Runs `run` after any answer, once the field is cleared. It may raise the same text again.
    pub const fn on_close(mut self, run: fn(&mut S)) -> Self {
        self.on_close = Some(run);
        self
    }
}

impl<S, D: Source<S>> Dialog<S, D> {
    fn lines(&self, theme: &Theme, parts: &Parts) -> impl Iterator<Item = &str> + use<'_, S, D> {
        let (font, width) = (theme.font(), parts.text.width);
        let [text, detail] =
            [theme.translate(self.text.unwrap_or_default()), self.detail.text(theme)];
        Lines { rest: text, font, width }.chain(Lines { rest: detail, font, width })
    }

    fn paint_text(&self, parts: &Parts, canvas: &mut Canvas<'_>) {
        let (font, damaged) = (canvas.theme().font(), canvas.damaged());
        let mut y = parts.text.y - self.scroll;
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
        let (line, gap) = (theme.font().height(), theme.spacing());
        let around_text = 2 * (2 + gap) + gap + line;
        let mut shown = line;
        while shown < self.text_height && shown + line + around_text <= bounds.height && line > 0 {
            shown += line;
        }
        let height = shown + around_text;
        let frame = Rect::new(
            2 * gap,
            Align::Center.offset(height, bounds.height),
            bounds.width - 4 * gap,
            height,
        );
        let inside = frame.inset(2 + gap);
        let buttons = Rect { y: inside.bottom() - line, height: line, ..inside };
        Parts { frame, text: Rect { height: shown, ..inside }, buttons }
    }

    /// The rows of text below those that are shown.
    fn below(&self, parts: &Parts) -> i32 {
        self.text_height - parts.text.height - self.scroll
    }

    fn close(&self, state: &mut S) {
        // An answer may have raised the next question.
        if self.field.get(state) == self.text {
            self.field.set(state, None);
        }
        self.on_close.inspect(|run| run(state));
    }
}

impl<S, D: Source<S>> Widget<S> for Dialog<S, D> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        if cx.show(&mut self.text, self.field.get(state)) {
            (self.scroll, self.yes, self.covered) = (0, false, false);
            cx.end_repeats();
            cx.relayout();
        }
        if self.text.is_some() {
            self.detail.sync(state, cx, |_, _, cx| {
                cx.repaint();
                cx.relayout();
            });
        }
    }

    /// The least in which it can be read and answered, for a stack whose other layers are small.
    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        if self.text.is_none() {
            return Measure::default();
        }
        let frame = self.parts(theme, Rect::default()).frame;
        Measure::new(7 * theme.font().height(), frame.height)
    }

    fn layout(&mut self, cx: &mut Context) {
        if self.text.is_some() {
            cx.claim_focus();
        }
        let lines = self.lines(cx.theme(), &self.parts(cx.theme(), cx.bounds()));
        let line = cx.theme().font().height();
        self.text_height = lines.fold(0, |height, _| line.saturating_add(height));
        let below = self.below(&self.parts(cx.theme(), cx.bounds()));
        self.scroll = (self.scroll + below.min(0)).max(0);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        if self.text.is_none() {
            return;
        }
        self.detail.report_cut(canvas);
        let theme = canvas.theme();
        let parts = self.parts(theme, canvas.bounds());
        // Beside the frame there is room only for slivers of letters.
        canvas.fill(Rect { x: 0, width: canvas.width(), ..parts.frame }, Ink::Off);
        super::paint_frame(parts.frame, canvas);
        canvas.clipped(parts.text, |canvas| self.paint_text(&parts, canvas));
        if self.below(&parts) > 0 {
            let more = &monopage_core::bitmap!["#####", ".###.", "..#.."];
            canvas.bitmap(parts.buttons.right() - more.width(), parts.buttons.y + 2, more);
        }
        let names: &[_] = if self.on_yes.is_some() { &["No", "Yes"] } else { &["OK"] };
        let share = parts.buttons.width >> (names.len() - 1);
        for (index, name) in (0..).zip(names) {
            let name = theme.translate(name);
            let width = theme.font().width(name).saturating_add(10);
            let x = parts.buttons.x + index * share + Align::Center.offset(width, share);
            canvas.text(x + 5, parts.buttons.y, name, theme.font());
            if index == self.yes.into() && !self.covered {
                canvas.highlight(Rect { x, width, ..parts.buttons });
            }
        }
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        if self.text.is_none() {
            return false;
        }
        // A key meant for a text that the state has since replaced does nothing.
        if self.field.get(state) != self.text {
            return true;
        }
        let parts = self.parts(cx.theme(), cx.bounds());
        let line = cx.theme().font().height();
        match (key, key.list_step()) {
            (Key::Select, _) if self.yes => {
                self.on_yes.inspect(|on_yes| on_yes(state));
                cx.commit();
                self.close(state);
            }
            (Key::Select | Key::Back, _) => self.close(state),
            (_, 1) if self.below(&parts) > 0 => self.scroll += line,
            (_, -1) if self.scroll > 0 && !self.yes => self.scroll = (self.scroll - line).max(0),
            (Key::Right, _) | (_, 1) => self.yes = self.on_yes.is_some(),
            (Key::Left, _) | (_, -1) => self.yes = false,
            _ => {}
        }
        // Raised again before the next update, the same question must not start on "Yes".
        if matches!(key, Key::Select | Key::Back) {
            self.yes = false;
            cx.end_repeats();
        }
        cx.repaint_area(parts.frame);
        true
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        if self.text.is_none() {
            return false;
        }
        if cx.show(&mut self.covered, change == Focus::Leave) || change == Focus::Hide {
            // The Select that was meant for what came between must not answer "Yes".
            (self.scroll, self.yes) = (0, false);
            cx.repaint();
        }
        change.is_offer()
    }
}
