//! Makes a module of each block of Rust in the manual's page.

use std::path::Path;
use std::{env, fs};

const PAGE: &str = "../../docs/ports.md";

fn main() {
    println!("cargo::rerun-if-changed={PAGE}");
    let page = fs::read_to_string(PAGE).expect("the manual has this page");
    let blocks = page.split("```rust").skip(1).filter_map(|rest| {
        let (_, code) = rest.split_once('\n')?;
        Some(code.split_once("```")?.0)
    });
    let modules = blocks.enumerate().map(|(index, code)| {
        let feature = if code.contains("embassy_rp") { "rp" } else { "stm32" };
        format!("#[cfg(feature = {feature:?})]\nmod block_{index} {{\n{code}}}\n")
    });
    let out = env::var_os("OUT_DIR").expect("Cargo sets it");
    fs::write(Path::new(&out).join("blocks.rs"), modules.collect::<String>())
        .expect("it can be written");
}
