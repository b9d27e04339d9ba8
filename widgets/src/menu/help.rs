use core::ops::{Deref, DerefMut};

use heapless::String;
use monopage_core::{
    Align, Canvas, Context, Focus, Key, Measure, Rect, Size, TextWriter, Theme, Widget,
};

use super::{Face, Menu};
use crate::shapes::share;
use crate::stopwatch::{Stopwatch, periods};
use crate::text::Lines;

/// How long a help text that does not fit stays before it moves up a line.
const LINE_MS: u32 = 1_500;

/// A [`Menu`] that shows the help texts of its items; see [`Menu::help_after`] and
/// [`Menu::help_on`].
///
/// The text covers the menu under the item's label, and scrolls if it is long. The next key closes
/// it and goes on to the menu. Only the help key, Back after the help key, and Select where there
/// is no room for the label just close it.
///
#[doc = example!("help")]
#[must_use]
pub struct WithHelp<S: 'static, const ROWS: usize = 8, const TEXT: usize = 23> {
    menu: Menu<S, ROWS, TEXT>,
    pause: Option<u32>,
    key: Option<Key>,
    /// The help text that is due, and for how long nothing has happened to it.
    text: &'static str,
    quiet: Stopwatch,
    is_asked_for: bool,
    sheet: Option<Sheet<TEXT>>,
}

/// A help text on screen.
#[derive(PartialEq)]
struct Sheet<const TEXT: usize> {
    label: String<TEXT, u8>,
    text: &'static str,
    /// The lines that have scrolled away.
    scrolled: u32,
}

/// Passes these builders on, so that they may come after the help's.
macro_rules! menu_options {
    ($($name:ident($($argument:ident: $type:ty)?);)*) => {$(
        #[doc = concat!("See [`Menu::", stringify!($name), "`].")]
        pub fn $name(self, $($argument: $type)?) -> Self {
            Self { menu: self.menu.$name($($argument)?), ..self }
        }
    )*};
}

impl<S> WithHelp<S> {
    /// See [`Menu::capacity`].
    pub fn capacity<const ROWS: usize, const TEXT: usize>(self) -> WithHelp<S, ROWS, TEXT> {
        WithHelp { pause: self.pause, key: self.key, ..WithHelp::new(self.menu.capacity()) }
    }
}

impl<S, const ROWS: usize, const TEXT: usize> WithHelp<S, ROWS, TEXT> {
    pub(super) const fn new(menu: Menu<S, ROWS, TEXT>) -> Self {
        Self {
            menu,
            pause: None,
            key: None,
            text: "",
            quiet: Stopwatch::Stopped,
            is_asked_for: false,
            sheet: None,
        }
    }

    /// Shows the help text once no key has come for this long.
    pub const fn help_after(mut self, milliseconds: u32) -> Self {
        self.pause = Some(milliseconds);
        self
    }

    /// Shows the help text when `key` is pressed on an item that has one.
    pub const fn help_on(mut self, key: Key) -> Self {
        self.key = Some(key);
        self
    }

    menu_options! {
        title(title: &'static str);
        face(choose: fn(&S, usize) -> &'static dyn Face);
        editor(face: &'static dyn Face);
        without_scrollbar();
        wrap_around();
        back_row();
        adjust_sideways();
        numbered();
    }

    /// What has to be on screen now.
    fn due_sheet(&self, cx: &mut Context) -> Option<Sheet<TEXT>> {
        let pause = if self.is_asked_for { 0 } else { self.pause? };
        let row = self.menu.shown.view().selected_row().filter(|_| !self.text.is_empty())?;
        let quiet = self.quiet.elapsed(cx).unwrap_or(0);
        let Some(open_for) = quiet.checked_sub(pause) else {
            cx.wake_within(pause - quiet);
            return None;
        };
        let (area, font) = (text_area(cx.theme(), cx.bounds()), cx.theme().font());
        let room = share(area.height, font.height().max(1) as usize).max(1) as usize;
        let unseen = Lines { rest: self.text, font, width: area.width }.skip(room).count() as u32;
        let (beats, of_next) = periods(open_for, LINE_MS);
        if unseen > 0 {
            cx.wake_within(LINE_MS - of_next);
        }
        // It rests for a beat more at either end.
        let (_, beat) = periods(beats, unseen.saturating_add(3));
        let mut label = String::new();
        TextWriter::new(&mut label).push_str(row.label());
        Some(Sheet { label, text: self.text, scrolled: beat.saturating_sub(1).min(unseen) })
    }
}

/// Where the text goes. If it starts at the top, there is no room for the label.
fn text_area(theme: &Theme, bounds: Rect) -> Rect {
    let line = theme.font().height();
    let y = [theme.row_height() + 1, line].into_iter().find(|y| y + line <= bounds.height);
    let (x, y) = (theme.spacing(), y.unwrap_or(0));
    Rect::new(x, y, bounds.width - 2 * x, bounds.height - y)
}

impl<const TEXT: usize> Sheet<TEXT> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (theme, font) = (canvas.theme(), canvas.theme().font());
        let area = text_area(theme, canvas.bounds());
        if area.y > 0 {
            let row = Rect::new(0, 0, canvas.width(), area.y.min(theme.row_height()));
            let x = crate::controls::indent(theme);
            canvas.text(x, (row.height - font.height()) >> 1, &self.label, font);
            canvas.highlight(row);
        }
        // A single line by itself is in the middle.
        let mut y =
            if area.y == 0 { Align::Center.offset(font.height(), area.height) } else { area.y };
        let lines = Lines { rest: self.text, font, width: area.width };
        for line in lines.skip(self.scrolled as usize) {
            canvas.text(area.x, y, line, font);
            y = y.saturating_add(font.height());
            if y >= canvas.damaged().bottom() || y.saturating_add(font.height()) > area.bottom() {
                break;
            }
        }
    }
}

impl<S, const ROWS: usize, const TEXT: usize> Widget<S> for WithHelp<S, ROWS, TEXT> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        self.menu.sync(state, cx);
        let view = self.menu.shown.view();
        let text = if view.marked().is_some() && !view.is_editing() { view.help() } else { "" };
        if text != self.text {
            (self.text, self.quiet, self.is_asked_for) = (text, Stopwatch::Stopped, false);
        }
        self.quiet.run_if(true, cx);
        let sheet = self.due_sheet(cx);
        cx.show(&mut self.sheet, sheet);
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        self.menu.measure(theme, room)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.menu.layout(cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        match &self.sheet {
            Some(sheet) => sheet.paint(canvas),
            None => self.menu.paint(canvas),
        }
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let (is_open, was_asked_for) = (self.sheet.is_some(), self.is_asked_for);
        let is_help_key = self.key == Some(key) && !self.text.is_empty();
        (self.quiet, self.is_asked_for) = (Stopwatch::Stopped, is_help_key && !is_open);
        self.quiet.run_if(true, cx);
        let hides_label = is_open && text_area(cx.theme(), cx.bounds()).y == 0;
        if is_help_key || key == Key::Back && was_asked_for || key == Key::Select && hides_label {
            cx.end_repeats();
            return true;
        }
        self.menu.input(key, state, cx)
    }

    fn key_released(&mut self, key: Key, state: &mut S) {
        self.menu.key_released(key, state);
    }

    #[cfg(feature = "manual")]
    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        self.menu.sync_hidden(state, cx);
    }

    fn start_afresh(&mut self) {
        self.menu.start_afresh();
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        if !change.is_offer() {
            self.text = "";
            cx.show(&mut self.sheet, None);
        }
        self.menu.focus(change, cx)
    }
}

impl<S, const ROWS: usize, const TEXT: usize> Deref for WithHelp<S, ROWS, TEXT> {
    type Target = Menu<S, ROWS, TEXT>;

    fn deref(&self) -> &Self::Target {
        &self.menu
    }
}

impl<S, const ROWS: usize, const TEXT: usize> DerefMut for WithHelp<S, ROWS, TEXT> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.menu
    }
}

impl<S, const ROWS: usize, const TEXT: usize> core::fmt::Debug for WithHelp<S, ROWS, TEXT> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("WithHelp").field("menu", &self.menu).finish_non_exhaustive()
    }
}
