use monopage_core::{Context, Key};

use super::Modifier;
use crate::menu::{Adjustment, Edit, Item, Kind, lone_step, stepped_kind};

/// See [`Modifiers::on_encoder`](super::Modifiers::on_encoder).
pub struct OnEncoder<S: 'static> {
    number: u8,
    item: &'static dyn Item<S>,
    /// The latest step of that encoder, if it changed the item, and what came of it.
    latest: Option<(Key, Adjustment)>,
}

impl<S> OnEncoder<S> {
    pub(super) const fn new(number: u8, item: &'static dyn Item<S>) -> Self {
        Self { number, item, latest: None }
    }

    /// Makes a whole edit of one step, from the value that is stored or else `from` another.
    fn step(
        &self,
        from: Option<i64>,
        direction: i8,
        state: &mut S,
        cx: &mut Context,
    ) -> Adjustment {
        let mut edit = Edit::new(0);
        let reaction = self.item.select(state, &mut edit, cx);
        lone_step(self.item, (reaction, &mut edit), from, direction, state, cx);
        // A setter may take effect only later, so a step with no effect is reported too.
        edit.adjustment.report(cx);
        edit.adjustment
    }
}

impl<S> Modifier<S> for OnEncoder<S> {
    const USES_SLOT: bool = false;
    const TAKES_KEYS: bool = true;

    #[cfg(feature = "manual")]
    fn add_to_manual(&self, state: &S, theme: &'static monopage_core::Theme) {
        crate::menu::manual::report_bound(self.number, self.item, state, theme);
    }

    fn input(
        &mut self,
        key: Key,
        state: &mut S,
        cx: &mut Context,
        ask_child: impl FnOnce(&mut S, &mut Context) -> bool,
    ) -> bool {
        let direction = match key {
            _ if key == Key::of_encoder(self.number, true) => 1,
            _ if key == Key::of_encoder(self.number, false) => -1,
            _ => return ask_child(state, cx),
        };
        let earlier = self.latest.take().filter(|(latest, _)| *latest == key);
        let outer = cx.routing().bound_item;
        if stepped_kind(self.item, state, cx).is_some() {
            cx.routing().bound_item = core::ptr::from_ref(self.item).addr();
        }
        let taken = ask_child(state, cx);
        cx.routing().bound_item = outer;
        // A button that repeats has to have gone down on this.
        if taken && !cx.routing().swallowed || cx.is_repeat() && earlier.is_none() {
            return taken;
        }
        // Only now has a menu told the state which record is marked.
        let Some(kind) = stepped_kind(self.item, state, cx) else { return taken };
        cx.routing().swallowed = false;
        let mut step = Adjustment::NONE;
        if !matches!((kind, direction), (Kind::SwitchOn, 1) | (Kind::SwitchOff, -1)) {
            step = self.step(None, direction, state, cx);
        }
        // Steps that a setter swallows add up, as in an edit.
        if let Some((_, earlier)) = earlier.filter(|(_, earlier)| earlier.is_swallowed_with(&step))
        {
            step = self.step(Some(earlier.value()), direction, state, cx);
        }
        self.latest = Some((key, step));
        true
    }
}
