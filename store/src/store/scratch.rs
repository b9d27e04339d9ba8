use monopage_widgets::settings::walk::Walk;

use super::text::Text;

/// The buffers of a load or a write. They are lent to the async function, since the compiler can turn
/// a future into plain code only while nothing points into it.
pub(super) struct Scratch<S: 'static> {
    pub walk: Walk<'static, 'static, S>,
    pub text: Text,
}

impl<S> Scratch<S> {
    pub fn new() -> Self {
        Self { walk: Walk::new(&[]), text: Text::new() }
    }
}
