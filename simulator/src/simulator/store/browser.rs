//! A store on a flash image that a page keeps in the browser's storage.

use monopage_core::{Frame, Widget};
use monopage_runner::StoreOrNot;
use monopage_store::{Problem, RamFlash};
use monopage_widgets::menu::Items;

use super::Keeper;
use super::ram::RamStore;
use crate::Simulator;
use crate::web::port::{received, say};

struct BrowserStore<S: 'static>(RamStore<S>);

impl<S: 'static, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// Loads the settings from the image that the page gave, and tells it of each new image.
    pub(crate) fn keep_in_browser(&mut self, items: Items<S>) -> Result<(), String> {
        let image = received();
        let flash = image[..].try_into().map(RamFlash::new).unwrap_or_else(|_| {
            if !image.is_empty() {
                say("remark", "The browser has stored no flash image, so these are the defaults.");
            }
            RamFlash::BLANK
        });
        let kept = RamStore::load(items, flash, &mut self.world.state, |key, problem| {
            if problem != Problem::Missing {
                say("remark", format_args!("`{key}` keeps its default: {problem}"));
            }
        })?;
        say("saves", "");
        self.world.store = Box::new(BrowserStore(kept));
        self.frame();
        Ok(())
    }
}

impl<S> StoreOrNot<S> for BrowserStore<S> {
    type Error = String;

    /// Saves at once, since a tab closes without notice and this flash does not wear.
    fn commit(&mut self, state: &S, now: u32) {
        let Self(kept) = self;
        let before = kept.flash.clone();
        kept.commit(state, now);
        if let Err(cause) = kept.finish(state, now) {
            say("remark", format_args!("A setting was not saved: {cause}"));
        }
        if kept.flash.bytes() != before.bytes() {
            let hex = kept.flash.bytes().iter().map(|byte| format!("{byte:02x}"));
            say("image", hex.collect::<String>());
        }
    }
}

impl<S> Keeper<S> for BrowserStore<S> {}
