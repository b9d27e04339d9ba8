use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use monopage_core::Press;

use super::contact::Contact;
use super::key_map::Binding;
use super::scanner::{Scanner, scanner_options};

/// A second key in a column that is low makes no edge, so only scanning finds it.
const SCAN_WHILE_DOWN_MS: u32 = 10;

/// A debounced matrix of keys: `ROWS` outputs and `COLUMNS` inputs with pull-ups.
///
/// It needs no diodes if the rows are open-drain. Three keys on the corners of a rectangle then make
/// the fourth look pressed too, so while that lasts, no new key on those corners counts.
///
/// Between scans every row is low, and a key that goes down pulls its column low, which can wake a
/// sleeping chip.
///
#[doc = example!("keypad")]
#[derive(Debug)]
pub struct Keypad<R, C, const ROWS: usize, const COLUMNS: usize> {
    rows: [R; ROWS],
    columns: [C; COLUMNS],
    contacts: [[Contact; COLUMNS]; ROWS],
    scanner: Scanner,
    settle_us: u16,
}

impl<R, C, const ROWS: usize, const COLUMNS: usize> Keypad<R, C, ROWS, COLUMNS>
where
    R: OutputPin,
    C: InputPin<Error = R::Error>,
{
    /// Binds each key to the binding in its row and column; see [`key_maps`](super::key_maps).
    pub fn new(
        rows: [R; ROWS],
        columns: [C; COLUMNS],
        bindings: [[Binding; COLUMNS]; ROWS],
    ) -> Self {
        let contacts = bindings.map(|row| row.map(Contact::new));
        Self { rows, columns, contacts, scanner: Scanner::NEW, settle_us: 50 }
    }

    scanner_options!(with chords);

    /// Sets how long a column's pull-up gets to raise it again after the row before, in place of
    /// 50 µs. Raise it if one key also types those below it, as with a long cable or a filter.
    #[must_use]
    pub fn settle_us(mut self, microseconds: u16) -> Self {
        self.settle_us = microseconds;
        self
    }

    /// Replaces the bindings. A key that is down still gets its release.
    pub fn set_bindings(&mut self, bindings: [[Binding; COLUMNS]; ROWS]) {
        for (contact, &binding) in self.contacts.iter_mut().flatten().zip(bindings.as_flattened()) {
            contact.binding = binding;
        }
    }

    /// Reads the matrix, which takes 50 µs a row, and returns a press if one is due. Call it until
    /// it returns `None`: every few milliseconds, or when a column falls and after
    /// [`wake_in`](Self::wake_in).
    ///
    /// # Errors
    ///
    /// A pin's own error.
    pub fn scan(&mut self, now: u32, delay: &mut impl DelayNs) -> Result<Option<Press>, R::Error> {
        self.scanner.now = now;
        let closed = self.read(delay);
        self.rows.iter_mut().try_for_each(R::set_low)?;
        let closed = closed?;
        let contacts = self.contacts.as_flattened_mut();
        let keys = (0..ROWS).flat_map(|row| (0..COLUMNS).map(move |column| (row, column)));
        Ok(keys.enumerate().find_map(|(index, (row, column))| {
            let is_sure = !is_on_rectangle(&closed, row, column) || contacts.get(index)?.is_down();
            self.scanner.read(contacts, index, is_closed(&closed, row, column) && is_sure)
        }))
    }

    /// The milliseconds from the last scan until another is needed even if no column falls.
    pub fn wake_in(&self) -> Option<u32> {
        let contacts = self.contacts.as_flattened();
        let watch = (!contacts.iter().all(Contact::is_at_rest)).then_some(SCAN_WHILE_DOWN_MS);
        self.scanner.wake_in(contacts).into_iter().chain(watch).min()
    }

    /// The columns' pins, to clear their interrupts.
    pub fn columns_mut(&mut self) -> &mut [C; COLUMNS] {
        &mut self.columns
    }

    /// Gives the pins back.
    pub fn release(self) -> ([R; ROWS], [C; COLUMNS]) {
        (self.rows, self.columns)
    }

    fn read(&mut self, delay: &mut impl DelayNs) -> Result<[[bool; COLUMNS]; ROWS], R::Error> {
        let mut closed = [[false; COLUMNS]; ROWS];
        self.rows.iter_mut().try_for_each(R::set_high)?;
        for (row, closed) in self.rows.iter_mut().zip(&mut closed) {
            row.set_low()?;
            delay.delay_us(self.settle_us.into());
            for (column, closed) in self.columns.iter_mut().zip(closed) {
                *closed = column.is_low()?;
            }
            row.set_high()?;
        }
        Ok(closed)
    }
}

fn is_closed<const COLUMNS: usize>(closed: &[[bool; COLUMNS]], row: usize, column: usize) -> bool {
    closed.get(row).and_then(|keys| keys.get(column)) == Some(&true)
}

/// Whether a key and three others that look closed are the corners of a rectangle.
fn is_on_rectangle<const COLUMNS: usize>(
    closed: &[[bool; COLUMNS]],
    row: usize,
    column: usize,
) -> bool {
    let at = |row, column| is_closed(closed, row, column);
    at(row, column)
        && (0..closed.len()).filter(|&other| other != row && at(other, column)).any(|other| {
            (0..COLUMNS).any(|across| across != column && at(row, across) && at(other, across))
        })
}
