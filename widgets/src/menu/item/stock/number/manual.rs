//! What a number tells an operator's manual: all as the panel shows it.

use super::{Number, Tuning};
use crate::menu::manual::About;
use crate::menu::{Numeric, ValueWriter};

impl<S, T: Numeric, X: Tuning<S, T>> Number<S, T, X> {
    /// The range is the widest, since the present state is not the reader's.
    pub(super) fn tell(&self, state: &S, about: &mut About) {
        about
            .is("Number")
            .notes
            .extend(X::VARIES.then_some("Range, step or unit depend on other values."));
        let (rules, mut ends) = (self.rules(state), [self.basics.min, self.basics.max]);
        ends.sort_unstable_by_key(|&end| self.shown_value(state, end));
        about.greatest = Some(self.shown_value(state, ends[1]));

        let write = |value: T, out: &mut ValueWriter<'_>| {
            if !self.options.write_format(state, value, out) {
                rules.write(self.shown_value(state, value), false, out);
            }
        };
        let [min, max] = ends.map(|end| about.text(|out| write(end, out)));
        about.add_pair("Range", &min, '…', &max);
        self.options.each_name(&mut |value, name| {
            let number = about.text(|out| write(value, out));
            about.add_pair("Named values", &number, '=', about.theme.translate(name));
        });
        // A format has units of its own, which only it knows.
        if about.text(|out| _ = self.options.write_format(state, ends[0], out)).is_empty() {
            let step =
                about.text(|out| rules.write(rules.step.saturating_abs().max(1), false, out));
            about.add("Step", if rules.is_linear { &step } else { "1, 2, 5, 10 …" });
        }
        // Last, since the field of a hidden number may panic.
        about.number = Some(self.as_any().pending(state, None));
    }
}
