//! Texts that tell whose they are, so that the checks can read the glass.

use std::sync::LazyLock;

use crate::state::SLOTS;

/// The lengths that a label comes in. The last two overflow a row of 128 pixels.
pub const LENGTHS: usize = 4;

/// In at most 48 bytes, which is what a `Message` holds.
pub const MESSAGES: [&str; 3] =
    ["Saved", "Is the probe in?", "Tank 2 is empty, so its pump has to rest"];

pub const HELP: [&str; 2] =
    ["Helps", "More heat while you hold it, up to 450°C or what the supply gives"];

pub const PROSE: &str = "Short both probes and wait until it settles.\nThen connect a reference. \
    Unbreakablywidewordthatfillsmorethanaline ends here.";

/// Every word of a label starts with its node's letter, in both cases: "Cc0 Cc1 Cc2".
pub fn label(id: usize, length: usize) -> &'static str {
    static LABELS: LazyLock<[[String; LENGTHS]; SLOTS]> = LazyLock::new(|| {
        std::array::from_fn(|id| {
            let tag = format!("{}{}", letter(id).to_ascii_uppercase(), letter(id));
            let words = |count| (0..count).map(|word| format!("{tag}{word}")).collect::<Vec<_>>();
            [tag.clone(), words(2).join(" "), words(5).join(" ") + "°", words(9).join(" ")]
        })
    });
    &LABELS[id][length]
}

/// The node whose label `text` has a word of.
pub fn owner_of_label(text: &str) -> Option<usize> {
    let is_tag = |pair: &&[u8]| pair[0].is_ascii_uppercase() && pair[1] == pair[0] + 32;
    text.as_bytes().windows(2).find(is_tag).map(|pair| usize::from(pair[0] - b'A'))
}

/// What a node's value ends with, as its unit or in the name of its option: "~c".
pub fn suffix(id: usize) -> &'static str {
    static SUFFIXES: LazyLock<[String; SLOTS]> =
        LazyLock::new(|| std::array::from_fn(|id| format!("~{}", letter(id))));
    &SUFFIXES[id]
}

/// The node whose value `text` is the end of.
pub fn owner_of_value(text: &str) -> Option<usize> {
    let &[.., b'~', letter @ b'a'..=b'z'] = text.as_bytes() else { return None };
    Some(usize::from(letter - b'a'))
}

pub fn options(id: usize) -> &'static [(u8, &'static str)] {
    const NAMES: [&str; 6] = ["0", "1°", "2 or so", "3", "4 is far too wide here", "5"];
    static OPTIONS: LazyLock<[[(u8, &str); 6]; SLOTS]> = LazyLock::new(|| {
        let name = |id, index: usize| &*format!("{}{}", NAMES[index], suffix(id)).leak();
        std::array::from_fn(|id| std::array::from_fn(|index| (index as u8, name(id, index))))
    });
    &OPTIONS[id]
}

/// Makes short labels and the stock words long.
pub fn translate(text: &str) -> &str {
    match text {
        "Back" => "Ebene hoch",
        "On" => "Eingeschaltet",
        "Yes" => "Jawohl",
        "No" => "Nein",
        "Saved" => "Gespeichert",
        _ => match owner_of_label(text).filter(|&id| id < SLOTS) {
            Some(id) if text == label(id, 0) => label(id, 2 + id % 2),
            _ => text,
        },
    }
}

fn letter(id: usize) -> char {
    char::from(b'a' + id as u8)
}
