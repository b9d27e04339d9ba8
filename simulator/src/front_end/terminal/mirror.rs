//! The terminal's side of `monopage-remote`'s mirror.

use std::io;
use std::time::Duration;

use crossterm::event::{self, Event};
use monopage_core::Key;

use super::session::Session;
use super::{Command, cells, command, is_present, print_changes, room};
use crate::Picture;
use crate::keyboard::Keyboard;

const FRAME: Duration = Duration::from_millis(40);
const KEY_HELP: &str =
    "Arrows move   Enter select   Esc back   - + [ ] encoders   Tab keypad   q quit";

/// Shows what `refresh` returns, a picture if there is one and a line of text, until the user
/// quits. It is called for each frame, with the key that was pressed.
///
/// # Errors
///
/// If there is no terminal, or it or `refresh` fails.
pub fn mirror(
    mut refresh: impl FnMut(Option<Key>) -> io::Result<(Option<Picture>, String)>,
) -> io::Result<()> {
    if !is_present() {
        return Err(io::Error::other("the mirror needs a terminal"));
    }
    let session = Session::enter()?;
    let (mut key, mut shown) = (None, Vec::new());
    let mut keyboard = Keyboard::default();
    while !session.is_interrupted() {
        let ((picture, mut status), (columns, rows)) = (refresh(key.take())?, room());
        let glass =
            picture.map(|picture| cells::draw(&picture, &[], (columns, rows.saturating_sub(2))));
        if glass == Some(None) {
            status = "Enlarge the terminal".into();
        }
        let (mut lines, width) = (glass.flatten().unwrap_or_default(), columns.saturating_sub(1));
        lines.extend([&status, KEY_HELP].map(|text| format!(" {text:width$.width$}")));
        print_changes(&lines, &shown)?;
        shown = lines;
        if event::poll(FRAME)? {
            match event::read()? {
                Event::Key(pressed) => match command(pressed) {
                    Some(Command::Type(typed)) => key = keyboard.key(typed),
                    Some(Command::Quit) => break,
                    _ => {}
                },
                Event::Resize(..) => shown.clear(),
                _ => {}
            }
        }
    }
    session.leave()
}
