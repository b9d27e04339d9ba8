//! `--store FILE`: a store on a flash image in a file.

use std::fs::{File, OpenOptions};
use std::io::{self, Read, Seek, Write};
use std::path::Path;

use monopage_core::{Frame, Widget};
use monopage_runner::StoreOrNot;
use monopage_store::{Problem, RamFlash};
use monopage_widgets::menu::Items;

use super::Keeper;
use super::ram::{BYTES, RamStore};
use crate::Simulator;
use crate::front_end::remark;

struct StoreFile<S: 'static> {
    kept: RamStore<S>,
    file: File,
    name: String,
    /// The first failure, which the program reports when it ends.
    failure: Option<String>,
}

impl<S: 'static, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// Loads the settings from the file, and has them saved there as firmware would.
    pub(crate) fn keep_in_file(&mut self, items: Items<S>, path: &Path) -> Result<(), String> {
        let name = path.display().to_string();
        let (file, flash) = open(path).map_err(|error| format!("cannot use {name}: {error}"))?;
        let kept = load(items, flash, &mut self.world.state)?;
        self.world.store = Box::new(StoreFile { kept, file, name, failure: None });
        self.frame();
        Ok(())
    }

    /// Loads the settings from the file, and leaves it as it is.
    pub(crate) fn load_from_file(&mut self, items: Items<S>, path: &Path) -> Result<(), String> {
        let flash = File::open(path)
            .and_then(|mut file| read(&mut file))
            .map_err(|error| format!("cannot use {}: {error}", path.display()))?;
        load(items, flash, &mut self.world.state)?;
        self.frame();
        Ok(())
    }
}

fn load<S>(items: Items<S>, flash: RamFlash<BYTES>, state: &mut S) -> Result<RamStore<S>, String> {
    RamStore::load(items, flash, state, |key, problem| {
        if problem != Problem::Missing {
            remark(&format!("`{key}` keeps its default: {problem}"));
        }
    })
}

impl<S> StoreOrNot<S> for StoreFile<S> {
    type Error = String;

    fn commit(&mut self, state: &S, now: u32) {
        self.kept.commit(state, now);
    }

    fn poll(&mut self, state: &S, now: u32) -> Result<bool, String> {
        let saved = self.kept.poll(state, now);
        if saved == Ok(false) {
            return saved;
        }
        let bytes = self.kept.flash.bytes();
        let written = self.file.rewind().and_then(|()| self.file.write_all(bytes));
        let failure = saved.err().or(written.err().map(|error| error.to_string()));
        self.failure = self.failure.take().or(failure);
        Ok(true)
    }

    fn wake_in(&self, now: u32) -> Option<u32> {
        self.kept.wake_in(now)
    }
}

impl<S> Keeper<S> for StoreFile<S> {
    fn failure(&self) -> Option<String> {
        self.failure.as_ref().map(|cause| format!("cannot save to {}: {cause}", self.name))
    }
}

fn open(path: &Path) -> io::Result<(File, RamFlash<BYTES>)> {
    let mut file =
        OpenOptions::new().read(true).write(true).create(true).truncate(false).open(path)?;
    let flash = read(&mut file)?;
    if file.metadata()?.len() == 0 {
        file.write_all(flash.bytes())?;
    }
    Ok((file, flash))
}

/// A file of another size is not an image, and may be someone's work.
fn read(file: &mut File) -> io::Result<RamFlash<BYTES>> {
    let mut bytes = *RamFlash::<BYTES>::BLANK.bytes();
    match file.metadata()?.len() {
        0 => {}
        length if length == BYTES as u64 => file.read_exact(&mut bytes)?,
        length => {
            return Err(io::Error::other(format!(
                "it has {length} bytes, and a flash image has {BYTES}"
            )));
        }
    }
    Ok(RamFlash::new(bytes))
}
