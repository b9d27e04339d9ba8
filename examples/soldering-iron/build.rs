//! Turns the table of texts into the iron's languages.

use monopage_assets::{Assets, Error, Translations};

fn main() -> Result<(), Error> {
    Assets::new().translations("TEXTS", &Translations::open("texts.csv")?).write("texts.rs")
}
