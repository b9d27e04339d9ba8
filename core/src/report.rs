//! What a widget tells the test kit while it paints.

use crate::Canvas;

impl Canvas<'_> {
    /// Tells the test kit that the next [`text`](Self::text) scrolls on purpose, so that it is no
    /// fault if its ends are clipped. In firmware it compiles to nothing.
    #[inline]
    pub fn report_scrolling(&mut self) {
        #[cfg(feature = "inspect")]
        self.observe(self.bounds(), crate::inspect::Mark::Scrolling);
    }
}
