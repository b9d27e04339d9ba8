//! `--store FILE`: a store on a flash image in a file.

use std::cell::RefCell;
use std::fs::{File, OpenOptions};
use std::io::{self, Read, Seek, Write};
use std::path::Path;
use std::rc::Rc;

use monopage_core::{Event, Frame, Widget};
use monopage_store::{Problem, RamFlash, Store};
use monopage_widgets::menu::Items;

use super::Simulator;
use crate::front_end::remark;

/// Two pages of 4 KiB, as on a Pico.
const BYTES: usize = 8_192;

struct StoreFile<S: 'static> {
    store: Store<S, 512>,
    flash: RamFlash<BYTES>,
    file: File,
    /// The first failure, which the program reports when it ends.
    outcome: Result<(), String>,
}

impl<S: 'static, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// Loads the settings from the file, and has them saved there as firmware would.
    pub(crate) fn keep_in_file(&mut self, items: Items<S>, path: &Path) -> Result<(), String> {
        let name = path.display().to_string();
        let (file, flash) = open(path).map_err(|error| format!("cannot use {name}: {error}"))?;
        let mut kept =
            StoreFile { store: Store::new(items).with_capacity(), flash, file, outcome: Ok(()) };
        let report = |key, problem| {
            if problem != Problem::Missing {
                remark(&format!("`{key}` keeps its default: {problem}"));
            }
        };
        match kept.store.load(&mut kept.flash.storage(), &mut self.world.state, report) {
            Ok(()) | Err(monopage_store::Error::Storage(_)) => {}
            Err(mistake) => return Err(mistake.to_string()),
        }

        let (kept, world) = (Rc::new(RefCell::new(kept)), &mut self.world);
        let has_commit = Rc::new(std::cell::Cell::new(false));
        let mut handle = std::mem::replace(&mut world.on_event, Box::new(|_, _| {}));
        let note = Rc::clone(&has_commit);
        world.on_event = Box::new(move |state, event| {
            handle(state, event);
            note.set(note.get() || event == Event::Committed);
        });
        let mut tick = std::mem::replace(&mut world.on_tick, Box::new(|_, _| {}));
        let (polled, commits) = (Rc::clone(&kept), Rc::clone(&has_commit));
        world.on_tick = Box::new(move |state, now| {
            polled.borrow_mut().poll(state, now, commits.take());
            tick(state, now);
        });
        world.on_exit = Box::new(move |state, now| {
            let mut kept = kept.borrow_mut();
            kept.poll(state, now, has_commit.take());
            while let Some(delay) = kept.store.wake_in(now) {
                kept.poll(state, now.wrapping_add(delay), false);
            }
            kept.outcome.clone().map_err(|cause| format!("cannot save to {name}: {cause}"))
        });
        self.frame();
        Ok(())
    }
}

impl<S> StoreFile<S> {
    fn poll(&mut self, state: &S, now: u32, has_commit: bool) {
        if has_commit {
            self.store.commit(state, now);
        }
        let saved = self.store.poll(&mut self.flash.storage(), state, now);
        if saved != Ok(false) {
            let written = self.file.rewind().and_then(|()| self.file.write_all(self.flash.bytes()));
            let outcome = saved
                .map_err(|error| error.to_string())
                .and(written.map_err(|error| error.to_string()));
            self.outcome = self.outcome.clone().and(outcome);
        }
    }
}

/// A file of another size is not an image, and may be someone's work.
fn open(path: &Path) -> io::Result<(File, RamFlash<BYTES>)> {
    let mut file =
        OpenOptions::new().read(true).write(true).create(true).truncate(false).open(path)?;
    let mut bytes = *RamFlash::<BYTES>::BLANK.bytes();
    match file.metadata()?.len() {
        0 => file.write_all(&bytes)?,
        length if length == BYTES as u64 => file.read_exact(&mut bytes)?,
        length => {
            return Err(io::Error::other(format!(
                "it has {length} bytes, and a flash image has {BYTES}"
            )));
        }
    }
    Ok((file, RamFlash::new(bytes)))
}
