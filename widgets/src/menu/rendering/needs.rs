//! The room that a level would take as a list, for a pop-up menu to size itself.

use heapless::String;
use monopage_core::Theme;

use super::marquee::Marquee;
use super::slot::{Slot, Source};
use super::{Shown, Storage, plain_label};
use crate::menu::faces::LIST;
use crate::menu::state::{Entrance, Navigator};

/// A longer level takes all the width, so that an update costs no more there.
const MOST_MEASURED: usize = 24;

impl<const ROWS: usize, const TEXT: usize> Shown<Storage<ROWS, TEXT>> {
    /// The width of the widest row or the title, and how many rows there are. An editor with a face
    /// of its own needs all that there is.
    pub fn needs<S>(
        &self,
        navigator: &Navigator<S>,
        title: Option<(&'static str, &Entrance<S>)>,
        state: &S,
        theme: &'static Theme,
    ) -> (i32, i32) {
        let level = navigator.level();
        if self.editor.is_some() || level.len() > MOST_MEASURED {
            return (u16::MAX.into(), u16::MAX.into());
        }
        let slot: &mut Slot = &mut Slot::<String<64, u8>>::empty();
        let (mut width, mut count) = (0, 0);
        if let Some(title) = title {
            slot.read_title(title, 0, theme, state);
            width =
                theme.title_font().width(slot.row().label()).saturating_add(2 * theme.spacing());
        }
        for (row, item) in (0..).map_while(|row| Some((row, level.item(row)?))) {
            let status = level.status_of(item, state);
            if status.is_shown(true) {
                let source = Source {
                    item,
                    status,
                    index: level.index(row),
                    edit: navigator.edit().filter(|_| row == navigator.place().selected),
                    marquee: &Marquee::STILL,
                    labeller: plain_label,
                    measure: None,
                    theme,
                    #[cfg(feature = "records")]
                    cells: None,
                };
                slot.read(&source, state);
                (width, count) = (width.max(LIST.width_of(&slot.row(), theme)), count + 1);
            }
        }
        (width, count)
    }
}
