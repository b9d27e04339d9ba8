//! Changing one value by keys: the part of an edit that menu items and sliders share.

use monopage_core::{Context, Key};

use crate::menu::Reaction;

/// A value in the state. It has an exact form, which is what is stored, and a shown form, which is
/// what the user steps through and may be rounded or converted.
pub(crate) trait Quantity<S> {
    /// The exact value.
    fn read(&self, state: &S) -> i64;

    fn write(&self, state: &mut S, exact: i64);

    fn shown(&self, _state: &S, exact: i64) -> i64 {
        exact
    }

    /// What to store for a shown value. Between two that can be stored, it goes in `direction`.
    fn exact(&self, _state: &S, shown: i64, _direction: i32) -> i64 {
        shown
    }
}

/// A value that has been read already.
pub(super) struct Held(pub i64);

impl Quantity<()> for Held {
    fn read(&self, (): &()) -> i64 {
        self.0
    }

    fn write(&self, (): &mut (), _: i64) {}
}

/// Gives the value that follows from one. As a `dyn Fn`, each would be linked twice.
pub(crate) trait Step {
    fn after(&self, value: i64) -> i64;
}

impl<F: Fn(i64) -> i64> Step for F {
    fn after(&self, value: i64) -> i64 {
        self(value)
    }
}

/// A key of an edit, and what it does to the value.
pub(crate) struct Request<'a> {
    pub key: Key,
    /// 1 is up, -1 is down, and 0 is neither.
    pub direction: i32,
    /// `None` if the key leaves the value as it is.
    pub next: Option<&'a dyn Step>,
}

fn reaction_to(key: Key) -> Reaction {
    if matches!(key, Key::Select | Key::Back) { Reaction::Done } else { Reaction::Edit }
}

/// [`Adjustment::take`] or [`Adjustment::take_live`]. An item points to the second only if it is
/// live, so that other programs do not link it.
pub(crate) type Take<S> =
    fn(&mut Adjustment, &Request<'_>, &dyn Quantity<S>, &mut S, &mut Context) -> Reaction;

/// The nearest shown value to `target` that can be stored.
fn reachable<S>(target: i64, direction: i32, quantity: &dyn Quantity<S>, state: &S) -> i64 {
    quantity.shown(state, quantity.exact(state, target, direction))
}

/// When the user's value reaches the state.
#[derive(Clone, Copy, PartialEq)]
enum Storing {
    OnConfirm,
    Live,
    /// Live, and the latest value has yet to be stored.
    Due,
}

/// A write to the state that the application has not been told of.
#[derive(Clone, Copy, PartialEq)]
enum Unreported {
    Nothing,
    /// A live change, which Back can undo.
    Undoable,
    /// One that it cannot, as when the application has changed the value since.
    Final,
}

/// What a change is made of.
#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Edit,
    /// A single step with no edit around it.
    LoneStep,
    /// Such a step that has been written, and left the state as it was.
    SwallowedStep,
}

/// A change of one value, from its start until it is confirmed or cancelled.
// Aligned to 8, it keeps a `Ui` from being built in place. Short loads reach the first fields.
#[repr(C, packed(4))]
pub(crate) struct Adjustment {
    storing: Storing,
    /// The way that the latest step went.
    direction: i8,
    unreported: Unreported,
    extent: Extent,
    /// What the user has asked for so far, and what was shown at the start.
    value: i64,
    original: i64,
    /// What the state held at the start, and after the latest write.
    exact_original: i64,
    exact_latest: i64,
}

impl Adjustment {
    pub const NONE: Self = Self::new(0, false);

    /// Starts on a value that is stored as it is shown.
    pub const fn new(value: i64, live: bool) -> Self {
        Self {
            value,
            original: value,
            exact_original: value,
            exact_latest: value,
            storing: if live { Storing::Live } else { Storing::OnConfirm },
            direction: 0,
            unreported: Unreported::Nothing,
            extent: Extent::Edit,
        }
    }

    /// Starts on what the state holds.
    #[inline(never)]
    pub fn begin<S>(&mut self, quantity: &dyn Quantity<S>, state: &S, live: bool) {
        let exact = quantity.read(state);
        *self = Self::new(quantity.shown(state, exact), live);
        (self.exact_original, self.exact_latest) = (exact, exact);
    }

    /// Makes it a single step in `direction`, which may go on `from` the value of one before it.
    pub fn make_lone_step(&mut self, from: Option<i64>, direction: i8) {
        (self.value, self.direction) = (from.unwrap_or(self.value), direction);
        self.extent = Extent::LoneStep;
    }

    /// Whether this lone step and the `next` have both left the state at the same value.
    pub fn is_swallowed_with(&self, next: &Self) -> bool {
        self.is_swallowed() && next.is_swallowed() && self.exact_original == next.exact_original
    }

    pub const fn value(&self) -> i64 {
        self.value
    }

    pub const fn original(&self) -> i64 {
        self.original
    }

    pub const fn is_live(&self) -> bool {
        !matches!(self.storing, Storing::OnConfirm)
    }

    #[cfg(feature = "encoders")]
    pub const fn is_lone_step(&self) -> bool {
        !matches!(self.extent, Extent::Edit)
    }

    pub const fn is_swallowed(&self) -> bool {
        matches!(self.extent, Extent::SwallowedStep)
    }

    /// Tells the application of a change that no key has confirmed, if there is one.
    pub fn report(&mut self, cx: &mut Context) {
        if core::mem::replace(&mut self.unreported, Unreported::Nothing) != Unreported::Nothing {
            cx.commit();
        }
    }

    /// Makes the change so far final, and reports nothing.
    pub fn keep(&mut self) {
        (self.original, self.exact_original) = (self.value, self.exact_latest);
        self.unreported = Unreported::Nothing;
    }

    /// Takes a key of an edit that is stored on confirming.
    pub fn take<S>(
        &mut self,
        request: &Request<'_>,
        quantity: &dyn Quantity<S>,
        state: &mut S,
        cx: &mut Context,
    ) -> Reaction {
        if let Some(next) = request.next {
            self.value = reachable(next.after(self.value), request.direction, quantity, state);
        }
        self.confirm(request.key, cx, |value| {
            quantity.write(state, quantity.exact(state, value, 1));
            quantity.read(state)
        })
    }

    /// Stores the option at `index` of a list, unless the state holds that already.
    pub fn pick<S>(
        &mut self,
        index: usize,
        list: &dyn Quantity<S>,
        state: &mut S,
        cx: &mut Context,
    ) {
        let stored = list.read(state);
        (self.value, self.original, self.exact_original) = (index as i64, stored, stored);
        self.take(&Request { key: Key::Select, direction: 0, next: None }, list, state, cx);
    }

    /// Takes a key of a live edit. Select confirms, and Back undoes what the user changed.
    pub fn take_live<S>(
        &mut self,
        request: &Request<'_>,
        quantity: &dyn Quantity<S>,
        state: &mut S,
        cx: &mut Context,
    ) -> Reaction {
        self.follow(quantity, state);
        if let Some(next) = request.next {
            let (held, direction) = (self.exact_latest, request.direction as i8);
            let from = quantity.shown(state, held);
            let goes_on = core::mem::replace(&mut self.direction, direction) == direction;
            let (near, far) =
                (next.after(from), next.after(if goes_on { self.value } else { from }));
            self.put(near, quantity, state);
            // A setter that rounds may swallow a step, so presses that had no effect add up.
            if self.exact_latest == held && far != near {
                self.put(far, quantity, state);
            }
        }
        if request.key == Key::Back && self.is_changed() {
            quantity.write(state, self.exact_original);
            (self.value, self.exact_latest) = (self.original, quantity.read(state));
        }
        self.finish(request.key, cx)
    }

    /// Takes a value from an item that stores by itself; see [`conclude`](Self::conclude).
    pub const fn set_value(&mut self, value: i64) {
        self.value = value;
        if self.is_live() {
            self.storing = Storing::Due;
            self.note_change();
        }
    }

    /// Takes a key for an item that gives no way to read its value back.
    pub fn conclude(&mut self, key: Key, cx: &mut Context, store: impl FnOnce(i64)) -> Reaction {
        if !self.is_live() {
            return self.confirm(key, cx, |value| {
                store(value);
                value
            });
        }
        if key == Key::Back {
            self.value = self.original;
        }
        if self.value != self.exact_latest || key != Key::Back && self.storing == Storing::Due {
            store(self.value);
            self.exact_latest = self.value;
        }
        self.storing = Storing::Live;
        self.finish(key, cx)
    }

    /// Back drops a value that is not live. Select has it stored, and hears what the state then holds.
    fn confirm(&mut self, key: Key, cx: &mut Context, store: impl FnOnce(i64) -> i64) -> Reaction {
        if key == Key::Back {
            self.value = self.original;
        } else if key == Key::Select && self.value != self.original {
            self.exact_latest = store(self.value);
            self.end(cx);
        }
        reaction_to(key)
    }

    /// Notes what a key of a live edit has written, and reports that if it ends the edit.
    fn finish(&mut self, key: Key, cx: &mut Context) -> Reaction {
        self.note_change();
        if self.unreported != Unreported::Nothing && reaction_to(key) == Reaction::Done {
            self.end(cx);
        }
        reaction_to(key)
    }

    /// Reports a value that was written. An item that keeps its edit open goes on from there.
    fn end(&mut self, cx: &mut Context) {
        let is_swallowed =
            self.extent == Extent::LoneStep && self.exact_latest == self.exact_original;
        self.keep();
        if is_swallowed {
            (self.extent, self.unreported) = (Extent::SwallowedStep, Unreported::Final)
        } else {
            cx.commit()
        }
    }

    const fn note_change(&mut self) {
        if !matches!(self.unreported, Unreported::Final) {
            self.unreported =
                if self.is_changed() { Unreported::Undoable } else { Unreported::Nothing };
        }
    }

    const fn is_changed(&self) -> bool {
        self.value != self.original || self.exact_latest != self.exact_original
    }

    /// Starts afresh if the application has changed the value under a live edit.
    pub(super) fn follow<S>(&mut self, quantity: &dyn Quantity<S>, state: &S) {
        let held = quantity.read(state);
        if !self.is_live() || held == self.exact_latest {
            return;
        }
        // A setter may take effect only later.
        let is_awaited = quantity.shown(state, self.exact_latest) != self.value;
        if is_awaited && quantity.shown(state, held) == self.value {
            self.exact_latest = held;
        } else {
            let is_overtaken = self.unreported != Unreported::Nothing;
            self.begin(quantity, state, true);
            if is_overtaken {
                self.unreported = Unreported::Final;
            }
        }
    }

    /// Stores the nearest value to `target` that can be stored.
    fn put<S>(&mut self, target: i64, quantity: &dyn Quantity<S>, state: &mut S) {
        let direction = i32::from(self.direction);
        let value = reachable(target, direction, quantity, state);
        let is_new = self.value != value;
        self.value = value;
        let is_original = value == quantity.shown(state, self.exact_original);
        let exact = if is_original { self.exact_original } else { quantity.exact(state, value, 1) };
        if is_new || exact != self.exact_latest {
            quantity.write(state, exact);
            self.exact_latest = quantity.read(state);
            // If the setter went further than it was asked to, there is nothing left to add up.
            let reached = quantity.shown(state, self.exact_latest);
            if (reached > value) == (direction > 0) {
                self.value = reached;
            }
        }
    }
}
