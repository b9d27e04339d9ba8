use monopage_core::{Frame, Rect, Widget, inspect};

use super::{Glass, Simulator, snapshot};
use crate::Picture;

/// Each of these panics with the screen, or with both pictures and their difference.
impl<S, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// Asserts that the visible text is exactly these lines; see [`text`](Self::text).
    #[track_caller]
    pub fn assert_text(&mut self, lines: &[&str]) -> &mut Self {
        let text = self.text();
        let marked = mark_lines(lines, &text);
        self.check(text == lines, format_args!("the text differs (- expected, + shown):\n{marked}"))
    }

    /// Asserts that some line contains `text`.
    #[track_caller]
    pub fn assert_shows(&mut self, text: &str) -> &mut Self {
        self.check(self.shows(text), format_args!("expected to see {text:?}"))
    }

    /// Asserts that no line contains `text`.
    #[track_caller]
    pub fn assert_hides(&mut self, text: &str) -> &mut Self {
        self.check(!self.shows(text), format_args!("expected not to see {text:?}"))
    }

    /// Asserts the whole text of the selection, such as `"Contrast 30"`.
    #[track_caller]
    pub fn assert_selected(&mut self, text: &str) -> &mut Self {
        let selected = self.selected();
        self.check(
            selected.as_deref() == Some(text),
            format_args!("expected {text:?} to be selected, not {selected:?}"),
        )
    }

    /// Asserts that the last flush took at most this many bus bytes.
    #[track_caller]
    pub fn assert_bytes_at_most(&mut self, bytes: usize) -> &mut Self {
        let (sent, dirty) = (self.bus_bytes(), self.dirty().to_vec());
        self.check(
            sent <= bytes,
            format_args!("expected at most {bytes} bus bytes, not {sent}, for {dirty:?}"),
        )
    }

    /// Asserts the rectangles that the last flush painted, in any order.
    #[track_caller]
    pub fn assert_dirty(&mut self, expected: &[Rect]) -> &mut Self {
        let dirty = self.dirty().to_vec();
        let same =
            dirty.len() == expected.len() && dirty.iter().all(|rect| expected.contains(rect));
        self.check(same, format_args!("expected the dirty rectangles {expected:?}, not {dirty:?}"))
    }

    /// Asserts the whole glass, as rows of `#` (lit) and `.` (dark).
    #[track_caller]
    pub fn assert_picture(&mut self, rows: &[&str]) -> &mut Self {
        assert_same(&parse(rows), &self.picture(), "the glass is not the expected picture");
        self
    }

    /// Asserts the part of the glass that `rows` cover from (`x`, `y`).
    #[track_caller]
    pub fn assert_region(&mut self, x: i32, y: i32, rows: &[&str]) -> &mut Self {
        let expected = parse(rows);
        let area = Rect::new(x, y, expected.size().width as i32, expected.size().height as i32);
        assert_same(
            &expected,
            &self.picture().region(area),
            &format!("the glass differs in the region that starts at ({x}, {y})"),
        );
        self
    }

    /// Asserts the glass against `tests/snapshots/NAME.txt` in the crate under test.
    ///
    /// `MONOPAGE_BLESS=1` stores the glass instead. A missing snapshot is stored too, unless `CI`
    /// is set: there it fails.
    #[track_caller]
    pub fn assert_snapshot(&mut self, name: &str) -> &mut Self {
        if let Err(complaint) = snapshot::Store::from_environment().check(name, &self.picture()) {
            panic!("{complaint}");
        }
        self
    }

    /// Asserts that laying out and painting everything again changes no pixel. It fails when a
    /// widget did not report a change, or reported a column too few, whatever the UI's frame.
    #[track_caller]
    pub fn assert_fresh(&mut self) -> &mut Self {
        if let Some(difference) = self.stale_pixels() {
            panic!("the glass has stale pixels\n{difference}");
        }
        self
    }

    /// Repaints everything, but leaves the last flush's figures for the assertions that follow.
    pub(crate) fn stale_pixels(&mut self) -> Option<String> {
        let strict = self.world.strict.clone();
        // Pictures take most of the time in a debug build, so they are made only if the pages differ.
        let is_strict =
            matches!(&self.world.glass, Glass::Memory(memory) if memory.pages() == strict);
        let shown = (!is_strict).then(|| self.picture());
        let last_flush = (std::mem::take(&mut self.world.dirty), self.world.bus_bytes);
        inspect::relayout(&mut self.ui);
        self.settle();
        self.flush();
        (self.world.dirty, self.world.bus_bytes) = last_flush;
        let picture_of = |pages| Picture::from_pages(self.ui.size(), pages);
        if strict != self.world.strict {
            return picture_of(&self.world.strict).difference(&picture_of(&strict));
        }
        let shown = shown?;
        // A panel may be flipped or asleep, so there only its own glass can be the reference.
        match self.world.glass {
            Glass::Panel { .. } => self.picture().difference(&shown),
            Glass::Memory(_) => picture_of(&strict).difference(&shown),
        }
    }

    fn shows(&self, text: &str) -> bool {
        self.text().iter().any(|line| line.contains(text))
    }

    #[track_caller]
    fn check(&mut self, holds: bool, complaint: std::fmt::Arguments<'_>) -> &mut Self {
        assert!(holds, "{complaint}\nthe screen reads {:#?}\n{}", self.text(), self.picture());
        self
    }
}

fn mark_lines(expected: &[&str], shown: &[String]) -> String {
    let mut marked = Vec::new();
    for index in 0..expected.len().max(shown.len()) {
        match (expected.get(index), shown.get(index)) {
            (Some(expected), Some(shown)) if expected == shown => {
                marked.push(format!("  {shown:?}"))
            }
            (expected, shown) => {
                marked.extend(expected.map(|line| format!("- {line:?}")));
                marked.extend(shown.map(|line| format!("+ {line:?}")));
            }
        }
    }
    marked.join("\n")
}

#[track_caller]
fn parse(rows: &[&str]) -> Picture {
    match Picture::parse(&rows.join("\n")) {
        Ok(picture) => picture,
        Err(complaint) => panic!("the expected picture is malformed: {complaint}"),
    }
}

#[track_caller]
fn assert_same(expected: &Picture, actual: &Picture, complaint: &str) {
    if let Some(difference) = expected.difference(actual) {
        panic!("{complaint}\n{difference}");
    }
}
