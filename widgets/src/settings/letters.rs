//! Letter case in names that people type. The tables of `core` would take over 10 kB of flash.

/// Runs of capitals: the first, the last, and how far it is to their small letters. Where that is 1,
/// the two cases take turns.
const CAPITALS: &[(u16, u16, i16)] = &[
    // Latin
    (0x41, 0x5a, 32),
    (0xc0, 0xd6, 32),
    (0xd8, 0xde, 32),
    (0x100, 0x12e, 1),
    (0x130, 0x130, -199),
    (0x132, 0x136, 1),
    (0x139, 0x147, 1),
    (0x14a, 0x176, 1),
    (0x178, 0x178, -121),
    (0x179, 0x17d, 1),
    (0x1a0, 0x1a4, 1),
    (0x1af, 0x1af, 1),
    (0x1f8, 0x21e, 1),
    (0x1e00, 0x1e94, 1),
    (0x1ea0, 0x1efe, 1),
    // Greek. The final sigma is the same letter as the other.
    (0x386, 0x386, 38),
    (0x388, 0x38a, 37),
    (0x38c, 0x38c, 64),
    (0x38e, 0x38f, 63),
    (0x391, 0x3ab, 32),
    (0x3c2, 0x3c2, 1),
    // Cyrillic
    (0x400, 0x40f, 80),
    (0x410, 0x42f, 32),
    (0x48a, 0x4be, 1),
    (0x4d0, 0x52e, 1),
];

/// Whether two names differ at most in the case of Latin, Greek and Cyrillic letters.
pub(crate) fn is_same_name(one: &str, other: &str) -> bool {
    let (mut one, mut other) = (one.chars(), other.chars());
    loop {
        match (one.next(), other.next()) {
            (Some(one), Some(other)) if small(one) == small(other) => {}
            rest => return rest == (None, None),
        }
    }
}

/// Reads "on" or "off" in either case. A toggle and a choice take these from each other.
pub(crate) fn on_or_off(name: &str) -> Option<bool> {
    match name.as_bytes() {
        [b'o' | b'O', b'n' | b'N'] => Some(true),
        [b'o' | b'O', b'f' | b'F', b'f' | b'F'] => Some(false),
        _ => None,
    }
}

/// The code of a capital's small letter, or of any other character itself.
fn small(character: char) -> u32 {
    let code = u32::from(character);
    let run = CAPITALS.iter().find(|&&(first, last, distance)| {
        (first.into()..=last.into()).contains(&code)
            && (distance != 1 || (code ^ u32::from(first)) & 1 == 0)
    });
    run.map_or(code, |&(.., distance)| code.wrapping_add_signed(distance.into()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_character_is_taken_for_another_letter() {
        // There is no capital at U+03A2.
        for character in ('\0'..='\u{1ffff}').filter(|other| !['ς', '\u{3a2}'].contains(other)) {
            let lower = character.to_lowercase().next().map(u32::from);
            let small = small(character);
            assert!(small == character.into() || Some(small) == lower, "{character}");
        }
    }

    #[test]
    fn names_are_the_same_in_either_case() {
        for (one, other) in [
            ("Über", "üBER"),
            ("ŁÓDŹ Ğİ ŐŘ ȘȚ ŒŸ", "łódź ği őř șț œÿ"),
            ("ĐƯỢC", "được"),
            ("ΉΧΟΣ", "ήχος"),
            ("ВКЛ ЁЇҐӘ", "вкл ёїґә"),
        ] {
            assert!(is_same_name(one, other), "{one}");
        }
        for (one, other) in [("×", "÷"), ("[", "{"), ("ā", "Ă"), ("Über", "uber"), ("a", "ab")]
        {
            assert!(!is_same_name(one, other) && !is_same_name(other, one), "{one}");
        }
    }
}
