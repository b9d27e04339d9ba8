//! What a widget tells the test kit. In firmware all of it compiles to nothing.

use crate::{Canvas, Context, Typeface};

/// A saved item's key, and what is wrong with it.
pub type Complaint = (&'static str, &'static str);

impl Context {
    /// Runs `check` once for the table at `address`, and keeps its complaint.
    #[doc(hidden)]
    #[cfg_attr(not(feature = "inspect"), expect(unused_variables))]
    pub fn audit(&mut self, address: usize, check: impl FnOnce() -> Option<Complaint>) {
        #[cfg(feature = "inspect")]
        if core::mem::replace(&mut self.inspection.audited, address) != address {
            self.inspection.complaint = check().or(self.inspection.complaint);
        }
    }
}

impl Canvas<'_> {
    /// Tells the test kit that the next [`text`](Self::text) scrolls on purpose, so that it is no
    /// fault if its ends are clipped. In firmware it compiles to nothing.
    pub fn report_scrolling(&mut self) {
        #[cfg(feature = "inspect")]
        self.observe(self.bounds(), crate::inspect::Mark::Scrolling);
    }

    /// Tells the page in a browser how many keys belong under the glass.
    #[doc(hidden)]
    #[inline(always)]
    pub fn report_soft_keys(&mut self, _count: usize) {
        #[cfg(feature = "inspect")]
        self.observe(self.bounds(), crate::inspect::Mark::SoftKeys(_count));
    }

    /// Tells the test kit that a picture that ends before column `right` stands for `text`.
    #[doc(hidden)]
    pub fn report_text(&mut self, right: i32, y: i32, text: &str, font: &dyn Typeface) {
        #[cfg(feature = "inspect")]
        if self.observer.is_some() {
            let area =
                crate::Rect::new(right - font.width(text), y, font.width(text), font.height());
            self.observe(area, crate::inspect::Mark::Text(text, font));
        }
        let _ = (right, y, text, font);
    }
}
