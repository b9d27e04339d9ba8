//! Reading what people type, as bytes. Settings share this with the remote and its key scripts.

/// Whether two words differ at most in the case of ASCII letters.
#[inline(never)] // Called in many places.
pub fn is_same_word(one: &[u8], other: &[u8]) -> bool {
    let is_same =
        |(one, other): (&u8, &u8)| one == other || one ^ other == 0x20 && one.is_ascii_alphabetic();
    one.len() == other.len() && one.iter().zip(other).all(is_same)
}

/// Which of the `names`, with spaces between them, `word` is in either case.
pub fn position(names: &str, word: &[u8]) -> Option<usize> {
    let (mut names, mut index) = (names.as_bytes(), 0);
    while !is_same_word(take(&mut names, b' '), word) {
        names.first()?;
        index += 1;
    }
    Some(index)
}

/// Takes what comes before the first `separator` off `text`, or all of it, and drops the separator.
pub fn take<'a>(text: &mut &'a [u8], separator: u8) -> &'a [u8] {
    let (all, mut rest) = (*text, text.iter());
    let length = rest.position(|&byte| byte == separator).unwrap_or(all.len());
    *text = rest.as_slice();
    all.get(..length).unwrap_or(all)
}

/// A whole number that is not negative.
pub fn number(text: &[u8]) -> Option<u32> {
    let ([b'+', digits @ ..] | digits) = text;
    digits.first()?;
    digits.iter().try_fold(0, |number, &digit| {
        let tens = (number <= u32::MAX / 10).then(|| number * 10)?;
        tens.checked_add(char::from(digit).to_digit(10)?)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_case_of_letters_is_overlooked() {
        let is_same = |one: &str, other: &str| is_same_word(one.as_bytes(), other.as_bytes());
        assert!(is_same("Type K", "tYPE k"));
        assert!(!is_same("[", "{") && !is_same("ä", "Ä") && !is_same("a", "ab"));
    }
}
