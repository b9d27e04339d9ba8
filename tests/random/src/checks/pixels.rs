//! The pixel invariant: one successful flush leaves the glass equal to a fresh render.

use super::{Checked, Run, ensure};
use crate::firmware::Firmware;
use crate::generate::DISPLAYS;
use crate::plan::Node;

/// The options that have a widget of [`DISPLAYS`] go by the time or by keys.
const REMEMBERING: [&str; 3] = ["scrolling", "peak_hold", "cursor"];

impl Run<'_> {
    pub(super) fn flush(&mut self) -> Checked {
        let mishap = self.mishap.take();
        self.firmware.ui.flush(&mut self.display, mishap);
        if mishap.is_some() {
            return Ok(());
        }
        // What is read is painted as it will be at the end of a movement.
        let moving = self.firmware.state.theme().has_motion().then(|| self.firmware.ui.pixels());
        let difference = self.difference(moving.as_ref().unwrap_or(&self.screen.pages));
        ensure!(
            difference.is_none(),
            "pixels: the glass is not a fresh render",
            "{}",
            difference.unwrap()
        );
        Ok(())
    }

    /// Lets time pass as in firmware that sleeps until the UI asks for an update.
    pub(super) fn wait(&mut self, mut milliseconds: u32) -> Checked {
        self.is_toast_new &= milliseconds == 0;
        self.firmware.update();
        while self.firmware.ui.wake_in().is_some_and(|wake| wake <= milliseconds) {
            milliseconds -= self.firmware.sleep(milliseconds);
            self.firmware.update();
        }
        if self.mishap.is_some() || self.firmware.state.theme().has_motion() {
            self.firmware.sleep(milliseconds);
            return Ok(());
        }
        self.firmware.ui.flush(&mut self.display, None);
        let before = self.firmware.ui.pixels();
        self.firmware.sleep(milliseconds);
        self.firmware.update();
        if self.firmware.ui.has_damage() {
            let after = self.firmware.ui.pixels();
            let show = |pages| self.firmware.picture(pages);
            ensure!(
                before == after,
                "pixels: they change at a time that wake_in did not name",
                "{:?}{:?}",
                show(&before),
                show(&after)
            );
        }
        Ok(())
    }

    /// Compares the glass with a new layout, and if nothing in the tree remembers, with a new UI.
    pub(super) fn compare(&mut self) -> Checked {
        self.mishap = None;
        self.look()?;
        self.firmware.update();
        ensure!(!self.firmware.ui.has_damage(), "pixels: an update with no change repaints", "");
        self.firmware.ui.touch_root();
        self.firmware.update();
        let difference = self.difference(&self.firmware.ui.pixels());
        ensure!(
            difference.is_none(),
            "pixels: a new layout changes them",
            "{}",
            difference.unwrap()
        );

        let forgets = |node: &&Node| {
            (DISPLAYS.contains(&node.kind) || self.model.leaf(node.id).is_none())
                && !matches!(node.kind, "drifting" | "modal")
                && !REMEMBERING.iter().any(|option| node.took(option))
        };
        if self.case.root.all().iter().all(forgets) {
            let new = Firmware::on(self.case, self.firmware.state.clone(), self.firmware.now);
            let difference = self.difference(&new.ui.pixels());
            ensure!(difference.is_none(), "pixels: a new UI has others", "{}", difference.unwrap());
        }
        Ok(())
    }

    fn difference(&self, fresh: &[u8]) -> Option<String> {
        let shown = self.display.unless(self.firmware.ui.size(), fresh)?;
        Some(format!("the glass:{shown:?}what it should be:{:?}", self.firmware.picture(fresh)))
    }
}
