//! `cargo run -p saved-settings`. The flash is kept in `saved-settings.bin` in the temporary
//! directory, so a second run starts where the first ended.

use std::cell::RefCell;
use std::process::ExitCode;
use std::rc::Rc;
use std::{env, fs};

use saved_settings::{Chip, power_up};

fn main() -> ExitCode {
    let path = env::temp_dir().join("saved-settings.bin");
    let image = fs::read(&path).ok().and_then(|bytes| bytes.try_into().ok());
    let flash = Rc::new(RefCell::new(image.map_or(Chip::BLANK, Chip::new)));

    let outcome = power_up(Rc::clone(&flash)).tour("select up select").run();

    if let Err(error) = fs::write(&path, flash.borrow().bytes()) {
        eprintln!("error: cannot write {}: {error}", path.display());
        return ExitCode::FAILURE;
    }
    outcome
}
