use monopage_core::__private::Guard;
use monopage_core::{Event, TextWriter};
use monopage_widgets::menu::Items;
use monopage_widgets::settings::walk::{Entry, Walk, Way};

use crate::Error;

/// The wait after a wrong PIN doubles from one second up to this many.
const LONGEST_WAIT_S: u8 = 64;

/// Writes the value of the setting with this key, unquoted.
///
/// # Errors
///
/// If there is no such setting, it is behind a PIN or masked, or `out` is too small for it.
pub fn get<S>(
    items: Items<S>,
    state: &S,
    key: &str,
    out: &mut TextWriter<'_>,
) -> Result<(), Error> {
    Access::new().get(items, state, key, out)
}

/// Does what an edit of the setting with this key and its commit would. It returns
/// [`Event::Committed`] if that changed it, for the application to handle as it does the UI's.
///
/// # Errors
///
/// If there is no such setting, it is behind a PIN, hidden or disabled, or refuses the value.
pub fn set<S>(
    items: Items<S>,
    state: &mut S,
    key: &str,
    value: &str,
) -> Result<Option<Event>, Error> {
    Access::new().set(items, state, key, value)
}

/// The last three PINs that were given on a line, for reaching the settings that they guard with a
/// command parser of your own. A [`Remote`](crate::Remote) has one inside.
pub struct Access {
    pins: [u32; 3],
    /// How many of them count.
    known: u8,
    /// When the last wrong PIN came.
    failed_at: u32,
    /// It never goes down, or a known PIN could be used to reset it between guesses at another.
    wait_s: u8,
}

impl Access {
    /// Knows no PIN.
    pub const fn new() -> Self {
        Self { pins: [0; 3], known: 0, failed_at: 0, wait_s: 0 }
    }

    /// Opens the submenus that have this PIN. `now` is in milliseconds.
    ///
    /// # Errors
    ///
    /// If it opens none. No PIN is then looked at for a second, and for twice as long after each
    /// further wrong one, up to 64 seconds.
    pub fn unlock<S>(
        &mut self,
        items: Items<S>,
        state: &S,
        pin: u32,
        now: u32,
    ) -> Result<(), Error> {
        if now.wrapping_sub(self.failed_at) < u32::from(self.wait_s) * 1_000 {
            return Err(Error::TooSoon);
        }
        let mut walk = self.walk(items, Reach::Shown);
        walk.trial = Some(pin);
        while let Some(entry) = walk.next(state) {
            entry.try_pin(&mut walk, state);
        }
        if walk.trial.is_some() {
            (self.failed_at, self.wait_s) = (now, (self.wait_s * 2).clamp(1, LONGEST_WAIT_S));
            return Err(Error::WrongPin);
        }
        if !self.knows(pin) {
            let [newest, older, _] = self.pins;
            (self.pins, self.known) = ([pin, newest, older], (self.known + 1).min(3));
        }
        Ok(())
    }

    /// Forgets the PINs.
    pub const fn lock(&mut self) {
        self.known = 0;
    }

    /// [`get`], with the PINs that were given.
    ///
    /// # Errors
    ///
    /// As for [`get`].
    pub fn get<S>(
        &self,
        items: Items<S>,
        state: &S,
        key: &str,
        out: &mut TextWriter<'_>,
    ) -> Result<(), Error> {
        read(&self.find(items, state, key)?, state, out)
    }

    /// [`set`], with the PINs that were given.
    ///
    /// # Errors
    ///
    /// As for [`set`].
    pub fn set<S>(
        &self,
        items: Items<S>,
        state: &mut S,
        key: &str,
        value: &str,
    ) -> Result<Option<Event>, Error> {
        write(&self.find(items, state, key)?, state, value, Reach::Shown)
    }

    /// The index of the entry with this key in either case, by the way with the fewest obstacles.
    pub(crate) fn position<S>(
        &self,
        items: Items<S>,
        state: &S,
        key: &[u8],
        reach: Reach,
    ) -> Option<usize> {
        let (mut walk, mut index) = (self.walk(items, reach), 0);
        let (mut found, mut easiest) = (None, Way::WORST);
        while let Some(entry) = walk.next(state) {
            if entry.way < easiest
                && let Some(part) = entry.part_named(key, state)
            {
                (found, easiest) = (Some(index + part), entry.way);
            }
            index += entry.parts(state);
        }
        found
    }

    pub(crate) fn nth<S>(
        &self,
        items: Items<S>,
        state: &S,
        mut index: usize,
        reach: Reach,
    ) -> Option<Entry<'static, S>> {
        let mut walk = self.walk(items, reach);
        loop {
            let mut entry = walk.next(state)?;
            let Some(rest) = index.checked_sub(entry.parts(state)) else {
                entry.narrow(index, &walk, state);
                return Some(entry);
            };
            index = rest;
        }
    }

    fn find<S>(&self, items: Items<S>, state: &S, key: &str) -> Result<Entry<'static, S>, Error> {
        let index = self.position(items, state, key.as_bytes(), Reach::Shown);
        index.and_then(|index| self.nth(items, state, index, Reach::Shown)).ok_or(Error::UnknownKey)
    }

    fn walk<S>(&self, items: Items<S>, reach: Reach) -> Walk<'static, '_, S> {
        let mut walk = Walk::new(items);
        (walk.pins, walk.asks_hidden) = (self.pins(), reach == Reach::Hidden);
        walk
    }

    /// Whether the line may see, and press keys in, a screen with this guard.
    pub(crate) fn passes(&self, guard: &Guard) -> Result<(), Error> {
        match guard {
            Guard::Open => Ok(()),
            Guard::Pins(pins) if pins.iter().all(|&pin| self.knows(pin)) => Ok(()),
            Guard::Pins(_) => Err(Error::Locked),
            Guard::Secret => Err(Error::Masked),
        }
    }

    fn pins(&self) -> &[u32] {
        self.pins.get(..self.known.into()).unwrap_or_default()
    }

    #[expect(clippy::manual_contains, reason = "`contains` is unrolled for long slices")]
    fn knows(&self, pin: u32) -> bool {
        self.pins().iter().any(|&known| known == pin)
    }
}

/// The items that a value may go to. A disabled one is never among them.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reach {
    /// Those that could be edited on the panel.
    Shown,
    /// Also those that are hidden.
    Hidden,
}

/// The one place where a value comes in.
pub(crate) fn write<S>(
    entry @ &Entry { way, is_masked, .. }: &Entry<'_, S>,
    state: &mut S,
    value: &str,
    reach: Reach,
) -> Result<Option<Event>, Error> {
    if way.is_locked() {
        return Err(Error::Locked);
    }
    if way.is_disabled() || way.is_hidden() && reach == Reach::Shown {
        return Err(Error::Disabled);
    }
    let has_changed = entry.set(state, value).map_err(Error::Refused)?;
    // Whether a secret changed would tell whether it had been guessed.
    Ok((has_changed || is_masked).then_some(Event::Committed))
}

/// The one place where a value leaves.
pub(crate) fn read<S>(
    entry: &Entry<'_, S>,
    state: &S,
    out: &mut TextWriter<'_>,
) -> Result<(), Error> {
    if entry.way.is_locked() {
        return Err(Error::Locked);
    }
    if entry.is_masked {
        return Err(Error::Masked);
    }
    entry.get(state, out);
    if out.is_cut() { Err(Error::TooLong) } else { Ok(()) }
}

impl Default for Access {
    fn default() -> Self {
        Self::new()
    }
}

impl core::fmt::Debug for Access {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Access").finish_non_exhaustive()
    }
}
