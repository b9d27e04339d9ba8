//! A controller as const data. The built-in ones are in `chip/`, each in its own file.

pub(crate) mod address;
pub(crate) mod ks0108;
pub(crate) mod pcd8544;
pub(crate) mod sh1106;
pub(crate) mod sh1107;
pub(crate) mod ssd1306;
pub(crate) mod ssd1309;
pub(crate) mod st7565r;
pub(crate) mod st7567;
pub(crate) mod uc1609;
pub(crate) mod uc1701;

use address::{Address, Skip};

/// The commands of a page-addressed controller, for one that [`Controller`](crate::Controller)
/// does not list. [`Profile::for_chip`](crate::Profile::for_chip) makes a profile from it.
///
/// ```
/// use monopage_backends::{Chip, Profile};
///
/// const SH1106: Chip = Chip::new(132, 8, 0xe3)
///     .with_start(&[0xe3, 0xae, 0xad, 0x8b], 0)
///     .with_setup(&[0xd3, 0x00, 0x40, 0xa4])
///     .with_contrast(&[0x81, 0x00], 255)
///     .with_inverse(0xa6, 0xa7)
///     .with_directions([0xa0, 0xa1], [0xc0, 0xc8])
///     .with_sleep(&[0xaf], &[0xae]);
///
/// const MODULE: Profile = Profile::for_chip(SH1106, 128, 64).with_columns(2, 2);
/// ```
///
/// A command that carries a number is given as it is for the number 0, in one byte or two. The
/// driver adds the number to the last of them. A setting that is left out does nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Chip {
    pub(crate) address: Address,
    pub(crate) skip: Skip,
    pub(crate) columns: u8,
    pub(crate) pages: u8,
    pub(crate) idle: u8,
    pub(crate) start_wait_ms: u8,
    pub(crate) contrast: [u8; 2],
    pub(crate) max_contrast: u8,
    // Each of these is the command for off and the one for on.
    pub(crate) inverse: [u8; 2],
    pub(crate) segments: [u8; 2],
    pub(crate) commons: [u8; 2],
    /// The two bytes that wake it, and the two that put it to sleep.
    pub(crate) sleep: [[u8; 2]; 2],
    pub(crate) start_line: u8,
    pub(crate) last_row: u8,
    pub(crate) ends_with_sleep: bool,
    pub(crate) is_valid: bool,
    pub(crate) start: &'static [u8],
    pub(crate) setup: &'static [u8],
}

impl Chip {
    /// A controller with `columns` by `pages` bytes of RAM, up to 255 by 32. It is addressed as most
    /// are: `B0` for the page, then `10` and `00` for the two nibbles of the column.
    ///
    /// `idle` is its no-op, or any other one-byte command that may be sent at any time. It stands
    /// in for the settings that the controller lacks, and ends a command that a failed transfer
    /// left waiting for its argument.
    pub const fn new(columns: u8, pages: u8, idle: u8) -> Self {
        Self {
            address: Address::USUAL,
            skip: Skip::USUAL,
            columns,
            pages,
            idle,
            start_wait_ms: 0,
            contrast: [idle; 2],
            max_contrast: 0,
            inverse: [idle; 2],
            segments: [idle; 2],
            commons: [idle; 2],
            sleep: [[idle; 2]; 2],
            start_line: idle,
            last_row: idle,
            ends_with_sleep: false,
            is_valid: pages <= 32,
            start: &[],
            setup: &[],
        }
    }

    /// Sets the command that addresses a page. It then goes before every span, because many such
    /// controllers move on to the next page after the last column.
    pub const fn with_page(mut self, command: &[u8]) -> Self {
        let skip = if command.len() == 1 { Skip::SHORT_PAGE } else { Skip::LONG_PAGE };
        Self { address: self.address.page(self.pair(command)), skip, ..self }
    }

    /// Sets the command that addresses a column, for a controller that takes the column whole.
    pub const fn with_column(mut self, command: &[u8]) -> Self {
        Self { address: self.address.column(self.pair(command)), ..self }
    }

    /// Sets the commands for the high and the low nibble of a column.
    pub const fn with_column_nibbles(self, high: u8, low: u8) -> Self {
        Self { address: self.address.nibbles([high, low]), ..self }
    }

    /// Sets what `init` sends first and nothing sends again, and the wait after it. It should
    /// switch the display off, and is the place for a reset and for commands that need it off.
    pub const fn with_start(self, start: &'static [u8], start_wait_ms: u8) -> Self {
        Self { start, start_wait_ms, ..self }
    }

    /// Sets the commands for everything that never changes. Refresh and repair send them again
    /// to a lit panel, so they should also end every mode that noise could start.
    pub const fn with_setup(self, setup: &'static [u8]) -> Self {
        Self { setup, ..self }
    }

    /// Sets the contrast command, and the highest value that it may carry.
    pub const fn with_contrast(mut self, command: &[u8], max_contrast: u8) -> Self {
        Self { contrast: self.pair(command), max_contrast, ..self }
    }

    /// Sets the commands for a normal and an inverse picture. Where `normal` is also the last byte
    /// that wakes the controller, the two settings share that command.
    pub const fn with_inverse(self, normal: u8, inverse: u8) -> Self {
        Self { inverse: [normal, inverse], ..self }
    }

    /// Sets the commands that run the picture's columns and its rows forwards and backwards.
    /// Where both run forwards with the same byte, they share that command.
    pub const fn with_directions(self, columns: [u8; 2], rows: [u8; 2]) -> Self {
        Self { segments: columns, commons: rows, ..self }
    }

    /// Sets the one or two bytes that wake the controller, and those that put it to sleep. `init`
    /// holds the last byte back until the RAM is clear, so that one should light the display.
    pub const fn with_sleep(mut self, awake: &[u8], asleep: &[u8]) -> Self {
        Self { sleep: [self.pair(awake), self.pair(asleep)], ..self }
    }

    /// Ends every run of settings with the bytes of [`with_sleep`](Self::with_sleep), for a
    /// controller on which these also leave the instruction set that its setup and contrast are in.
    pub const fn with_sleep_sent_last(self) -> Self {
        Self { ends_with_sleep: true, ..self }
    }

    /// Sets the one-byte command for the first of 64 RAM lines to scan, which
    /// [`Profile::with_start_line`](crate::Profile::with_start_line) needs.
    pub const fn with_start_line(self, start_line: u8) -> Self {
        Self { start_line, ..self }
    }

    /// Sets the command whose second byte is the number of the glass's last row.
    pub const fn with_last_row(self, last_row: u8) -> Self {
        Self { last_row, ..self }
    }

    /// A command of one or two bytes as two. Any other length makes `init` fail.
    const fn pair(&mut self, command: &[u8]) -> [u8; 2] {
        match *command {
            [byte] => [self.idle, byte],
            [first, second] => [first, second],
            _ => {
                self.is_valid = false;
                [self.idle; 2]
            }
        }
    }
}
