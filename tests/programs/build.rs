//! Copies the shortest examples so that a test can `include!` them, which their title line forbids.

use std::path::Path;
use std::{env, fs};

fn main() {
    for name in ["hello.rs", "custom_widget.rs"] {
        let example = Path::new("../../examples").join(name);
        println!("cargo::rerun-if-changed={}", example.display());
        let text = fs::read_to_string(example).unwrap().replacen("//!", "//", 1);
        fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join(name), text).unwrap();
    }
}
