//! A copy of the instrument's screen, kept up to date by its changed spans. Firmware without a
//! mirror is asked for the whole screen each time.

use std::io;

use monopage_core::Size;
use monopage_protocol::Error;
use monopage_protocol::script::Step;
use monopage_simulator::{__private as terminal, Picture};

use crate::link::{Link, advise};
use crate::{Result, printable};

/// A screen that never stands still is photographed as it is after this many rounds.
const MOST_ROUNDS: usize = 8;

#[derive(Default)]
struct Screen {
    size: Size,
    pages: Vec<u8>,
    /// No change has been missed since the start of the mirror.
    is_whole: bool,
    lacks_mirror: bool,
}

impl Screen {
    /// Brings it up to date. The inner error is a refusal or noise.
    fn refresh(&mut self, link: &mut Link) -> Result<Result<()>> {
        if !self.lacks_mirror {
            let reply = link.ask(if self.is_whole { "changes" } else { "mirror" })?;
            self.lacks_mirror = reply == Err(Error::UnknownCommand.as_str().into());
            if !self.lacks_mirror {
                let outcome = reply.and_then(|lines| self.apply(&lines));
                self.is_whole = outcome.is_ok();
                return Ok(outcome);
            }
        }
        let rows = link.ask("screen")?;
        Ok(rows.and_then(|rows| self.apply_rows(&rows).ok_or("the picture came garbled".into())))
    }

    /// Takes the reply to `screen`.
    fn apply_rows(&mut self, rows: &[String]) -> Option<()> {
        let width = rows.first()?.len();
        let is_row = |row: &String| row.len() == width && row.bytes().all(|it| b"#.".contains(&it));
        rows.iter().all(is_row).then_some(())?;
        self.resize(width.try_into().ok()?, rows.len().try_into().ok()?)?;
        self.pages.fill(0);
        for (y, row) in rows.iter().enumerate() {
            for (x, _) in row.match_indices('#') {
                self.pages[y / 8 * width + x] |= 1 << (y % 8);
            }
        }
        Some(())
    }

    fn resize(&mut self, width: u32, height: u32) -> Option<()> {
        monopage_core::__private::is_supported_size(width, height).then_some(())?;
        self.size = Size::new(width, height);
        self.pages.resize((width * height.div_ceil(8)) as usize, 0);
        Some(())
    }

    /// Takes the reply to `mirror` or `changes`.
    fn apply(&mut self, lines: &[String]) -> Result<()> {
        lines.iter().try_for_each(|line| {
            self.apply_line(line).ok_or(format!("the instrument sent the garbled line `{line}`"))
        })
    }

    fn apply_line(&mut self, line: &str) -> Option<()> {
        match *line.split(' ').collect::<Vec<_>>() {
            ["size", width, height] => self.resize(width.parse().ok()?, height.parse().ok()?)?,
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
    screen.refresh(link)?.map_err(|cause| advise(&cause))?;
    for _ in 0..MOST_ROUNDS {
        let before = screen.picture();
        screen.refresh(link)?.map_err(|cause| advise(&cause))?;
        if screen.picture() == before {
            break;
        }
    }
    terminal::png(&screen.picture()).map_err(|error| error.to_string())
}

/// Shows the screen in the terminal, and sends the keys, until the user quits.
pub fn mirror(link: &mut Link) -> Result<()> {
    let (mut screen, mut key_refusal) = (Screen::default(), None);
    let mut refresh = |key| -> Result<_> {
        if let Some(key) = key {
            key_refusal = link.ask(&format!("keys {}", Step::Tap(key)))?.err();
        }
        let outcome = screen.refresh(link)?;
        Ok(match (outcome, &key_refusal) {
            (Ok(()), None) if screen.lacks_mirror => {
                (Some(screen.picture()), "Slow, since the firmware lacks `with_mirror`".into())
            }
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

        let mut apply = |rows: &[&str]| {
            screen.apply_rows(&rows.iter().map(|&row| row.into()).collect::<Vec<_>>())
        };
        for rows in [&[][..], &[""], &["#.", "#"], &["#.", "ü"]] {
            assert_eq!(apply(rows), None, "{rows:?}");
        }
        assert_eq!(apply(&["#.", "##"]), Some(()));
        assert_eq!(screen.pages, [3, 2]);
    }
}
