//! The part of a step that changes the state and the widgets. The simulator runs it too.

use monopage_core::{Event, Frame, Press, Ui, Widget};

use crate::StoreOrNot;

/// An event may change the state, which takes another update, but that must come to an end.
const MOST_UPDATES: usize = 8;

/// What one pass works on. It is not part of the stable API.
#[doc(hidden)]
pub struct Pass<'a, S, R, F, T: ?Sized, H> {
    pub ui: &'a mut Ui<S, R, F>,
    pub state: &'a mut S,
    pub store: &'a mut T,
    pub handle: H,
    pub awake_while: Option<fn(&S) -> bool>,
    pub now: u32,
    /// A press or an event may have changed the state.
    pub has_acted: bool,
}

impl<S, R, F, T, H> Pass<'_, S, R, F, T, H>
where
    R: Widget<S>,
    F: Frame,
    T: StoreOrNot<S> + ?Sized,
    H: FnMut(&mut S, Event),
{
    /// The presses come first, since they were aimed at what the glass shows. The application's own
    /// work then sees what they and the remote have changed, and the widgets see its results.
    pub fn run(
        &mut self,
        mut presses: impl FnMut() -> Option<Press>,
        serve: impl FnOnce(&mut Ui<S, R, F>, &mut S) -> Option<Event>,
        tick: impl FnOnce(&Ui<S, R, F>, &mut S),
    ) {
        while let Some(press) = presses() {
            self.press(press);
        }
        if let Some(event) = serve(self.ui, self.state) {
            self.report(event);
        }
        tick(self.ui, self.state);
        self.settle();
    }

    /// Returns the event, which it has reported too.
    pub fn press(&mut self, press: Press) -> Option<Event> {
        self.has_acted = true;
        self.ui.press(press, self.state).inspect(|&event| self.report(event))
    }

    /// Updates the widgets until they have no more events.
    pub fn settle(&mut self) {
        for _ in 0..MOST_UPDATES {
            let Some(event) = self.wake().or_else(|| self.ui.update(self.state, self.now)) else {
                return;
            };
            self.report(event);
        }
    }

    pub fn report(&mut self, event: Event) {
        self.has_acted = true;
        (self.handle)(self.state, event);
        // The idle time catches what was changed without a commit, as by `on_key`.
        if matches!(event, Event::Committed | Event::Idle) {
            self.store.commit(self.state, self.now);
        }
    }

    fn wake(&mut self) -> Option<Event> {
        if !self.awake_while?(self.state) {
            return None;
        }
        let was_idle = self.ui.is_idle();
        self.ui.wake();
        was_idle.then_some(Event::Woke)
    }
}
