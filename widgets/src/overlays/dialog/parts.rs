//! Where the parts of an open dialog are, and how all but its text look.

use monopage_core::{Align, Canvas, Ink, Rect, Selection, Theme, bitmap};

use crate::controls::{label_width, paint_label};
use crate::scroller::Scroller;

/// The room on either side of a button's name.
const MARGIN: i32 = 5;

/// Lower than this, a dialog that clears the screen spends no rows on a frame.
const ROOMY: i32 = 48;

pub(super) struct Parts {
    /// A small screen has no room for one, and is cleared instead.
    frame: Option<Rect>,
    pub text: Rect,
    buttons: Rect,
    names: &'static [&'static str],
    /// Those of the names. The second is 0 if there is only one.
    widths: [i32; 2],
    margin: i32,
}

/// The height of the frame around one line and the buttons.
pub(super) fn least_framed_height(theme: &Theme) -> i32 {
    2 * (2 + theme.spacing()) + theme.spacing() + theme.font().height() + theme.row_height()
}

/// As many whole lines of the text as fit in `room`, and at least one.
fn shown_height(text_height: i32, room: i32, line: i32) -> i32 {
    let mut shown = line;
    while shown < text_height && shown + line <= room && line > 0 {
        shown += line;
    }
    shown
}

impl Parts {
    /// In a frame if that fits. Otherwise the buttons are below the text, or beside its one line.
    pub fn new(is_question: bool, text_height: i32, theme: &Theme, bounds: Rect) -> Self {
        let names: &[_] = if is_question { &["No", "Yes"] } else { &["OK"] };
        let (line, row, gap) = (theme.font().height(), theme.row_height(), theme.spacing());
        let mut widths = [0; 2];
        for (width, name) in widths.iter_mut().zip(names) {
            *width = label_width(name, theme);
        }
        let (count, [first, second]) = (names.len() as i32, widths);
        let across = count * (first.max(second) + 2 * MARGIN);
        let around = least_framed_height(theme) - line;
        let least = (around + line).max(if theme.skin().dialog_clears_screen { ROOMY } else { 0 });
        if bounds.height >= least && bounds.width >= across + 6 * gap + 4 {
            let shown = shown_height(text_height, bounds.height - around, line);
            let y = Align::Center.offset(shown + around, bounds.height);
            let frame = Rect::new(2 * gap, y, bounds.width - 4 * gap, shown + around);
            let inside = frame.inset(2 + gap);
            let buttons = Rect { y: inside.bottom() - row, height: row, ..inside };
            let text = Rect { height: shown, ..inside };
            return Self { frame: Some(frame), text, buttons, names, widths, margin: MARGIN };
        }
        let least_margin = if theme.selection() == Selection::Cursor { 4 } else { 2 };
        if bounds.height >= line + row {
            let height = shown_height(text_height, bounds.height - row, line);
            let text = Rect { y: (bounds.height - row - height) >> 1, height, ..bounds };
            let buttons = Rect { y: bounds.height - row, height: row, ..bounds };
            let margin = if across <= bounds.width { MARGIN } else { least_margin };
            return Self { frame: None, text, buttons, names, widths, margin };
        }
        let width = first + second + count * 2 * least_margin;
        // The text keeps room for a character.
        let (width, height) = (width.min(bounds.width - line), row.min(bounds.height));
        let buttons = Rect::new(bounds.width - width, (bounds.height - height) >> 1, width, height);
        let text = Rect::new(0, Align::Center.offset(line, bounds.height), buttons.x, line);
        Self { frame: None, text, buttons, names, widths, margin: least_margin }
    }

    /// All that a key can change.
    pub fn area(&self, bounds: Rect) -> Rect {
        self.frame.unwrap_or(bounds)
    }

    pub fn paint_ground(&self, canvas: &mut Canvas<'_>) {
        let (bounds, theme) = (canvas.bounds(), canvas.theme());
        // Beside the frame there is room only for slivers of letters.
        let band = Rect { x: 0, width: bounds.width, ..self.area(bounds) };
        canvas.fill(if theme.skin().dialog_clears_screen { bounds } else { band }, Ink::Off);
        if let Some(frame) = self.frame {
            canvas.outline(frame.inset(1));
            canvas.soften(frame.inset(1));
        }
    }

    /// An arrow that tells of more text below.
    pub fn paint_more(&self, canvas: &mut Canvas<'_>) {
        let more = &bitmap!["#####", ".###.", "..#.."];
        let (x, y) = match self.frame {
            Some(_) => (self.buttons.right() - more.width(), self.buttons.y + 2),
            None if self.is_one_row() => (self.text.right() - more.width(), self.text.bottom()),
            None if self.names.len() == 1 => {
                (self.buttons.right() - more.width(), self.buttons.y + 2)
            }
            None => ((self.buttons.width - more.width()) >> 1, self.buttons.y + 2),
        };
        canvas.bitmap(x, y, more);
    }

    const fn is_one_row(&self) -> bool {
        self.text.right() <= self.buttons.x
    }

    /// The columns for each button: as many as it needs where room is tight, and else equal shares.
    fn shares(&self) -> [i32; 2] {
        let [first, second] = self.widths.map(|width| width + 2 * self.margin);
        let even = self.buttons.width >> (self.names.len() - 1);
        let is_tight = self.is_one_row() || first.max(second) > even;
        if is_tight && first + second <= self.buttons.width { [first, second] } else { [even; 2] }
    }

    pub fn fit_names(&self, scroller: &mut Scroller) {
        let ([first, second], [one, other]) = (self.widths, self.shares());
        scroller.fit(first.max(second), one.max(other) - 2 * self.margin);
    }

    pub fn paint_buttons(&self, marked: Option<usize>, scrolled: i32, canvas: &mut Canvas<'_>) {
        let (mut x, margin) = (self.buttons.x, self.margin);
        let buttons = self.names.iter().zip(&self.widths);
        for (index, ((name, width), share)) in buttons.zip(self.shares()).enumerate() {
            let width = (width + 2 * margin).min(share);
            let button = Rect { x: x + ((share - width) >> 1), width, ..self.buttons };
            let label = Rect { x: button.x + margin, width: width - 2 * margin, ..button };
            paint_label(name, Align::Start, label, scrolled, canvas);
            if marked == Some(index) {
                canvas.highlight(button);
            }
            x += share;
        }
    }
}
