//! Keeping the title equal to that of the open level.

use heapless::string::StringView;
use monopage_core::{Context, TextWriter};

use super::marquee::Part;
use super::{Shown, Style};
use crate::menu::row::ByAddress;
use crate::menu::{Change, ValueWriter, faces};

impl Shown {
    /// Takes on the title of the open level, in a menu whose own is `title`. Returns whether it is new.
    pub(super) fn follow_title<S>(
        &mut self,
        title: &'static str,
        style: &Style<'_, S>,
        written: &mut StringView<u8>,
        state: &S,
        cx: &mut Context,
    ) -> bool {
        let theme = cx.theme();
        written.clear();
        let mut out = ValueWriter::new(TextWriter::new(written), theme, None);
        out.skip(self.marquee.scrolled(Part::Title).into());
        if let Some((opener, index)) = style.entrance.opener {
            opener.write_title(state, index, &mut out);
        }
        self.is_title_cut = out.is_cut();
        let fixed = theme.translate(style.entrance.label.unwrap_or(title));
        let fixed = Some(ByAddress(self.marquee.rest(Part::Title, fixed)));
        let has_changed = self.view.title != fixed || self.view.slots.title() != written.as_str();
        if has_changed {
            self.view.title = fixed;
            let kept = self.view.slots.title_mut();
            kept.clear();
            let _ = kept.push_str(written);
            style.face().repaint(&self.view, Change::Title, cx);
        }
        has_changed
    }

    /// Whether the face has room for a title, but not for all of this one.
    pub(super) fn title_overflows(&self, cx: &Context) -> bool {
        let title = self.view.title().filter(|_| self.view.layout.top > 0);
        title.is_some_and(|title| self.is_title_cut || faces::is_too_long_for_title(title, cx))
    }
}
