use monopage_core::Field;

/// A field that holds one of several named values.
pub(crate) struct Options<S, T: 'static> {
    pub field: Field<S, T>,
    pub named: &'static [(T, &'static str)],
}

impl<S, T: Clone + PartialEq> Options<S, T> {
    /// The index of the stored value, if it is among the options.
    pub fn chosen(&self, state: &S) -> Option<usize> {
        let value = self.field.get(state);
        self.named.iter().position(|(option, _)| *option == value)
    }

    /// Stores an option, and returns whether that changed the field.
    pub fn choose(&self, index: usize, state: &mut S) -> bool {
        let other = self.named.get(index).filter(|(value, _)| *value != self.field.get(state));
        other.map(|(value, _)| self.field.set(state, value.clone())).is_some()
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.named.iter().map(|&(_, name)| name)
    }
}
