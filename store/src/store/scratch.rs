use monopage_widgets::settings::walk::Walk;

use super::text::Text;
use crate::storage::Place;

/// The buffers of a load or a write. They are lent to the async function, since the compiler can turn
/// a future into plain code only while nothing points into it.
pub(super) struct Scratch<S: 'static> {
    pub walk: Walk<'static, 'static, S>,
    pub text: Text,
    /// Where the latest write ended.
    pub end: Place,
}

impl<S> Scratch<S> {
    pub fn new() -> Self {
        Self { walk: Walk::new(&[]), text: Text::new(), end: 0 }
    }
}
