use crate::{Sample, as_saved_elsewhere};

pub const SHAPES: &str = r##"<?xml version="1.0"?>
<!-- café -->
<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2">
<path d="M0 0h3v1H0z" fill="currentColor"/>
<rect x="1" width="1" height="2" fill="#fff"/>
<rect x="3" y="1" width="1" height="1" style="fill: navy"/>
</svg>
"##;

#[test]
fn a_drawing_has_its_own_size() {
    for saved in as_saved_elsewhere(SHAPES) {
        assert_eq!(Sample::new("logo", saved).quiet_rows(&[]), "#.#. ...#");
    }
    assert_eq!(Sample::new("a.svg", SHAPES).rows(&["--invert"]), ".#.. .#..");
}

#[test]
fn a_drawing_is_centred_in_a_given_size() {
    let rows = Sample::new("a.svg", SHAPES).rows(&["--width", "10", "--height", "4"]);
    assert_eq!(rows, ".##..##... .##..##... .......##. .......##.");
}

#[test]
fn what_cannot_be_drawn_is_refused() {
    for (from, to, cause) in [
        ("<path", "<text>A</text><path", "line 4: the SVG has text"),
        ("<path", "<image href='a.png'/><path", "line 4: the SVG has another picture"),
        ("0 0 4 2", "0 0 5000 2", "each side must be 1 to 4096"),
        ("</svg>", "", "cannot read this SVG"),
    ] {
        Sample::new("a.svg", SHAPES.replace(from, to)).assert_refused(&[], cause);
    }
}
