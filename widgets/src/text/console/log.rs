use heapless::String;
use monopage_core::TextWriter;

/// The last `LINES` lines of a log, each cut to `BYTES` bytes of UTF-8, up to 255: the part of the
/// application's state that a [`Console`](crate::Console) watches.
///
/// ```
/// # use monopage_widgets::*;
/// let mut log = Log::<2>::new();
/// log.push("Reset\nReady\nOnline");
/// assert!(log.iter().eq(["Ready", "Online"]));
/// ```
#[derive(Clone, Debug)]
pub struct Log<const LINES: usize, const BYTES: usize = 25> {
    /// The slot that the next line takes.
    next: usize,
    len: usize,
    /// How many lines were ever added. It wraps.
    added: usize,
    slots: [String<BYTES, u8>; LINES],
}

impl<const LINES: usize, const BYTES: usize> Log<LINES, BYTES> {
    /// A log with no lines.
    pub const fn new() -> Self {
        const { assert!(LINES > 0, "a log holds at least one line") };
        Self { next: 0, len: 0, added: 0, slots: [const { String::new() }; LINES] }
    }

    /// Adds a line for each line of `text`. When the log is full, each replaces the oldest.
    pub fn push(&mut self, mut text: &str) {
        // `str::lines` would link a panic.
        loop {
            let end = text.bytes().position(|byte| byte == b'\n');
            let Some((line, rest)) = end.and_then(|end| text.get(..end).zip(text.get(end + 1..)))
            else {
                return self.push_with(|out| out.push_str(text));
            };
            self.push_with(|out| out.push_str(line.strip_suffix('\r').unwrap_or(line)));
            if rest.is_empty() {
                return;
            }
            text = rest;
        }
    }

    /// Adds one line that `write` puts together: `|out| write!(out, "{volts} V")`.
    pub fn push_with(&mut self, write: impl FnOnce(&mut TextWriter<'_>)) {
        if let Some(slot) = self.slots.get_mut(self.next) {
            slot.clear();
            write(&mut TextWriter::new(slot));
        }
        self.next = if self.next + 1 < LINES { self.next + 1 } else { 0 };
        (self.len, self.added) = (LINES.min(self.len + 1), self.added.wrapping_add(1));
    }

    /// Removes all lines.
    pub fn clear(&mut self) {
        self.len = 0;
    }

    /// The lines, oldest first.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len).map(|index| self.line(index))
    }

    pub(super) const fn len(&self) -> usize {
        self.len
    }

    /// How many lines were ever replaced or removed. It wraps.
    pub(super) const fn dropped(&self) -> usize {
        self.added.wrapping_sub(self.len)
    }

    /// The line that is `index` after the oldest, which is empty past the newest.
    pub(super) fn line(&self, index: usize) -> &str {
        let Some(age @ 1..) = self.len.checked_sub(index) else { return "" };
        let slot = if age > self.next { self.next + LINES - age } else { self.next - age };
        self.slots.get(slot).map_or("", String::as_str)
    }
}

impl<const LINES: usize, const BYTES: usize> Default for Log<LINES, BYTES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const LINES: usize, const BYTES: usize> PartialEq for Log<LINES, BYTES> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl<const LINES: usize, const BYTES: usize> Eq for Log<LINES, BYTES> {}
