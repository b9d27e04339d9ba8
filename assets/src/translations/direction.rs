//! Puts Hebrew and Arabic in the order and the forms in which they are drawn from left to right.

use ar_reshaper::prelude::{ArabicReshaper, LigatureNames, ReshaperConfig};
use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo, bidi_class};

use crate::font::{is_invisible, is_right_to_left};

pub(super) fn visual(text: &str) -> String {
    if !text.contains(is_right_to_left) {
        return text.into();
    }
    text.split('\n').map(visual_line).collect::<Vec<_>>().join("\n")
}

fn visual_line(line: &str) -> String {
    let line = joined(line);
    if line.is_empty() {
        return line;
    }
    // The language runs from the right, even in a line that begins with a Latin word.
    let paragraph = ParagraphBidiInfo::new(&line, Some(Level::rtl()));
    let (levels, runs) = paragraph.visual_runs(0..line.len());
    let mut visual = String::new();
    for run in runs {
        let characters = line[run.clone()].chars().filter(|&character| !is_invisible(character));
        if levels[run.start].is_rtl() {
            // Vowel points would each take a cell of their own.
            let letters = characters.filter(|&character| bidi_class(character) != BidiClass::NSM);
            visual.extend(
                letters
                    .rev()
                    .map(|letter| unicode_bidi_mirroring::get_mirrored(letter).unwrap_or(letter)),
            );
        } else {
            visual.extend(characters);
        }
    }
    visual
}

fn joined(line: &str) -> String {
    let mut config = ReshaperConfig::default();
    // Few bitmap fonts have this one.
    config.update_ligature(LigatureNames::ARABIC_LIGATURE_ALLAH, false);
    // The reshaper miscounts where a joiner comes before a ligature.
    ArabicReshaper::new(config).reshape(line.replace('\u{200d}', ""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hebrew_runs_from_the_right_around_numbers_and_latin_words() {
        for (logical, shown) in [
            ("\u{5d0}\u{5d1}", "\u{5d1}\u{5d0}"),
            ("\u{5d0}\u{5b8}\u{5d1}?", "?\u{5d1}\u{5d0}"),
            ("PIN \u{5d0}\u{5d1}", "\u{5d1}\u{5d0} PIN"),
            (
                "\u{5d0} (12.5) \u{5d1}\n\n\u{5d2}\u{5d3}",
                "\u{5d1} (12.5) \u{5d0}\n\n\u{5d3}\u{5d2}",
            ),
            ("(plain)", "(plain)"),
        ] {
            assert_eq!(visual(logical), shown);
        }
    }

    #[test]
    fn arabic_letters_take_their_joined_forms() {
        // Seen at the start, lam and alef as one, and a meem on its own.
        for salam in ["\u{633}\u{644}\u{627}\u{645}", "\u{633}\u{64e}\u{200d}\u{644}\u{627}\u{645}"]
        {
            assert_eq!(visual(salam), "\u{fee1}\u{fefc}\u{feb3}");
        }
    }
}
