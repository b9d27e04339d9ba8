mod cells;
mod mirror;
mod page;
mod session;

pub use mirror::mirror;

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use crossterm::terminal::{self, Clear, ClearType};
use crossterm::{cursor, queue, style};
use monopage_core::{Frame, Key, Rect, Widget};

use crate::Simulator;
use crate::keyboard::{Keyboard, Typed};
use crate::simulator::FRAME_MS;
use page::Page;
use session::Session;

/// For a terminal that does not tell its size, such as a serial line.
const USUAL_SIZE: (u16, u16) = (80, 24);

enum Command {
    Type(Typed),
    ToggleOutlines,
    Quit,
}

/// Whether there is a keyboard to read and a screen whose cursor can be moved.
pub(super) fn is_present() -> bool {
    io::stdin().is_terminal()
        && io::stdout().is_terminal()
        && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
}

pub(super) fn run<S, R: Widget<S>, F: Frame>(simulator: &mut Simulator<S, R, F>) -> io::Result<()> {
    let session = Session::enter()?;
    let size = simulator.picture().size();
    let full_frame = simulator.world.glass.full_frame_bytes();
    let mut keyboard = Keyboard::new(simulator.world.has_keypad);
    let mut page = Page {
        help: keyboard.help(),
        picture: simulator.picture(),
        bytes: full_frame,
        full_frame,
        dirty: vec![Rect::new(0, 0, size.width as i32, size.height as i32)],
        outlines: false,
        room: room(),
    };
    let (start, origin) = (Instant::now(), simulator.world.now);
    let (mut shown_page, mut shown_lines) = (None, Vec::new());
    while !session.is_interrupted() {
        if shown_page.as_ref() != Some(&page) {
            let lines = page.lines();
            print_changes(&lines, &shown_lines)?;
            (shown_page, shown_lines) = (Some(page.clone()), lines);
        }
        let timeout = simulator.ui.wake_in().unwrap_or(FRAME_MS).clamp(1, FRAME_MS);
        let mut typed = None;
        if event::poll(Duration::from_millis(timeout.into()))? {
            match event::read()? {
                Event::Key(key) => match command(key) {
                    Some(Command::Type(key)) => typed = Some(key),
                    Some(Command::ToggleOutlines) => page.outlines = !page.outlines,
                    Some(Command::Quit) => break,
                    None => {}
                },
                Event::Resize(..) => (page.room, shown_page, shown_lines) = (room(), None, vec![]),
                _ => {}
            }
        }
        simulator.world.now = origin.wrapping_add(start.elapsed().as_millis() as u32);
        keyboard.play(typed, simulator);
        simulator.forget();
        page.help = keyboard.help();
        if simulator.bus_bytes() > 0 {
            page.picture = simulator.picture();
            page.bytes = simulator.bus_bytes();
            page.dirty = simulator.world.glass.place(simulator.dirty());
        }
    }
    session.leave()
}

fn room() -> (usize, usize) {
    let size = terminal::size().ok().filter(|&(columns, rows)| columns > 0 && rows > 0);
    let (columns, rows) = size.unwrap_or(USUAL_SIZE);
    (columns.into(), rows.into())
}

/// Lines are written over, since clearing them first would flicker.
fn print_changes(lines: &[String], shown: &[String]) -> io::Result<()> {
    let mut out = Vec::new();
    if lines.len() != shown.len() {
        queue!(out, Clear(ClearType::All))?;
    }
    for (row, line) in lines.iter().enumerate() {
        if lines.len() != shown.len() || shown[row] != *line {
            queue!(out, cursor::MoveTo(0, row as u16), style::Print(line))?;
        }
    }
    let mut stdout = io::stdout();
    stdout.write_all(&out)?;
    stdout.flush()
}

fn command(key: KeyEvent) -> Option<Command> {
    Some(Command::Type(Typed::Key(match key.code {
        _ if key.kind == KeyEventKind::Release => return None,
        KeyCode::Char(letter) if key.modifiers.contains(KeyModifiers::CONTROL) => match letter {
            'c' | 'd' => return Some(Command::Quit),
            // What some terminals send for Enter and Backspace.
            'j' => Key::Select,
            'h' => Key::Back,
            _ => return None,
        },
        KeyCode::Char('q' | 'Q') => return Some(Command::Quit),
        KeyCode::Char('d' | 'D') => return Some(Command::ToggleOutlines),
        KeyCode::Char(character) => return Some(Command::Type(Typed::Character(character))),
        KeyCode::Tab => return Some(Command::Type(Typed::Character('\t'))),
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Enter => Key::Select,
        KeyCode::Esc | KeyCode::Backspace => Key::Back,
        KeyCode::F(number) => Key::Function(number),
        _ => return None,
    })))
}
