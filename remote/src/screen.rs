//! A copy of the instrument's screen, kept up to date by its changed spans.

use std::io;

use monopage_core::Size;
use monopage_core::script::Step;
use monopage_protocol::Error;
use monopage_simulator::{__private as terminal, Picture};

use crate::link::{Link, advise};
use crate::{Result, printable};

/// A screen that never stands still is photographed as it is after this many rounds.
const MOST_ROUNDS: usize = 8;

#[derive(Default)]
struct Screen {
    size: Size,
    pages: Vec<u8>,
}

impl Screen {
    /// Takes the reply to `changes`.
    fn apply(&mut self, lines: &[String]) -> Result<()> {
        lines.iter().try_for_each(|line| {
            self.apply_line(line).ok_or(format!("the instrument sent the garbled line `{line}`"))
        })
    }

    fn apply_line(&mut self, line: &str) -> Option<()> {
        match *line.split(' ').collect::<Vec<_>>() {
            ["size", width, height] => {
                let (width, height) = (width.parse().ok()?, height.parse().ok()?);
                monopage_core::__private::is_supported_size(width, height).then_some(())?;
                self.size = Size::new(width, height);
                self.pages.resize((width * height.div_ceil(8)) as usize, 0);
            }
            ["span", page, column, hex] => {
                let row = self
                    .pages
                    .chunks_mut(self.size.width.max(1) as usize)
                    .nth(page.parse().ok()?)?;
                let columns =
                    row.get_mut(column.parse().ok()?..)?.get_mut(..hex.len().div_ceil(2))?;
                for (index, column) in columns.iter_mut().enumerate() {
                    *column = u8::from_str_radix(hex.get(2 * index..2 * index + 2)?, 16).ok()?;
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn picture(&self) -> Picture {
        Picture::from_pages(self.size, &self.pages)
    }
}

/// The screen as a PNG file. What changed while it was sent is fetched again, so it is not torn.
pub fn screenshot(link: &mut Link) -> Result<Vec<u8>> {
    let mut screen = Screen::default();
    screen.apply(&link.demand("changes all")?)?;
    for _ in 0..MOST_ROUNDS {
        let before = screen.picture();
        screen.apply(&link.demand("changes")?)?;
        if screen.picture() == before {
            break;
        }
    }
    terminal::png(&screen.picture()).map_err(|error| error.to_string())
}

/// Shows the screen in the terminal, and sends the keys, until the user quits.
pub fn mirror(link: &mut Link) -> Result<()> {
    let (mut screen, mut is_whole, mut key_refusal) = (Screen::default(), false, None);
    let mut refresh = |key| -> Result<_> {
        if let Some(key) = key {
            key_refusal = link.ask(&format!("keys {}", Step::Tap(key)))?.err();
        }
        let reply = link.ask(if is_whole { "changes" } else { "changes all" })?;
        // After a refusal or noise, some spans may be lost.
        let outcome = reply.and_then(|lines| screen.apply(&lines));
        is_whole = outcome.is_ok();
        Ok(match (outcome, &key_refusal) {
            (Ok(()), None) => (Some(screen.picture()), String::new()),
            (Ok(()), Some(cause)) => {
                (Some(screen.picture()), format!("Key refused: {}", advise(cause)))
            }
            (Err(cause), _) if cause == Error::Masked.as_str() => {
                (None, "Masked text is being edited".into())
            }
            (Err(cause), _) => (None, format!("No picture: {}", advise(&cause))),
        })
    };
    terminal::mirror(|key| {
        let (picture, status) = refresh(key).map_err(io::Error::other)?;
        Ok((picture, printable(&status)))
    })
    .map_err(|error| error.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_garbled_line_is_refused() {
        let mut screen = Screen::default();
        assert_eq!(screen.apply_line("span 0 0 ff"), None);
        assert_eq!(screen.apply_line("size 4 9"), Some(()));
        for line in [
            "size 0 8",
            "size 999 8",
            "span 2 0 ff",
            "span 0 3 ffff",
            "span 0 0 f",
            "span 0 0 ü",
            "",
        ] {
            assert_eq!(screen.apply_line(line), None, "{line}");
        }
        assert_eq!(screen.apply_line("span 1 2 01ff"), Some(()));
        assert_eq!(screen.pages, [0, 0, 0, 0, 0, 0, 1, 255]);
    }
}
