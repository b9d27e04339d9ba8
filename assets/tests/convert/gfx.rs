//! Adafruit GFX font headers.

use crate::{Sample, as_saved_elsewhere};

pub const FONT: &str = "#pragma once
#include <Adafruit_GFX.h>
// café
const uint8_t TinyBitmaps[] PROGMEM = {0x93, 0x80, 0x5C};

const GFXglyph TinyGlyphs[] PROGMEM = {
  {0, 3, 3, 4, 0, -2},    // 0x4C 'L'
  {2, 2, 3, 2, -1, -1} }; // 0x4D '{'

const GFXfont Tiny PROGMEM = {(uint8_t *)TinyBitmaps,
  (GFXglyph *)TinyGlyphs, 0x4C, 'M', 4};
";

#[test]
fn glyphs_keep_their_offsets() {
    for saved in as_saved_elsewhere(FONT) {
        assert_eq!(Sample::new("Tiny.h", saved).quiet_rows(&["LM"]), crate::bdf::LJ);
    }
}

#[test]
fn faults_are_given_with_their_line() {
    for (from, to, cause) in [
        ("0x80", "0x180", "line 4: expected a number from 0 to 0xff, found `0x180`"),
        ("4, 0, -2", "4, 0", "line 6: each GFXglyph has 6 fields"),
        ("*)TinyGlyphs", "*)Other", "line 10: the file does not define `Other`"),
        ("{0, 3, 3", "{2, 3, 3", "'L' (U+004C) is damaged: its bitmap ends too soon"),
        ("// café", "const GFXfont Huge = {0};", "this has `Huge`, `Tiny`"),
    ] {
        Sample::new("Tiny.h", FONT.replace(from, to)).assert_refused(&["L"], cause);
    }
}
