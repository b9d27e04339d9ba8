//! Puts the program, the scripts and the styles into one file.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use crate::build::Program;

/// How the simulator's port begins in a program's memory, and then its version.
const MARK: &[u8] = b"\xffmonopage port ";
const VERSION: u8 = b'1';

/// Each comes after those that it imports.
const MODULES: [&str; 10] = [
    include_str!("../page/elements.js"),
    include_str!("../page/program.js"),
    include_str!("../page/storage.js"),
    include_str!("../page/glass.js"),
    include_str!("../page/instrument.js"),
    include_str!("../page/used-keys.js"),
    include_str!("../page/knob.js"),
    include_str!("../page/buttons.js"),
    include_str!("../page/keyboard.js"),
    include_str!("../page/main.js"),
];

pub fn compose(program: &Program, title: &str) -> Result<String, String> {
    check_port(program)?;
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(&program.wasm, 9);
    // A page on disk cannot import, so the modules become one.
    let lines = MODULES.iter().flat_map(|module| module.split_inclusive('\n'));
    let script: String = lines.filter(|line| !line.starts_with("import ")).collect();
    let mut page = String::new();
    // One pass, so that nothing that is filled in is taken for a gap.
    for (index, part) in include_str!("../page/page.html").split("@@").enumerate() {
        page += &match part {
            _ if index % 2 == 0 => part.into(),
            "title" => escape(title),
            "name" => escape(&program.name),
            "style" => include_str!("../page/page.css").into(),
            "program" => BASE64_STANDARD.encode(&packed),
            "script" => script.clone(),
            _ => unreachable!("the page has no gap `{part}`"),
        };
    }
    Ok(page)
}

fn check_port(Program { name, wasm }: &Program) -> Result<(), String> {
    match wasm.windows(MARK.len() + 1).find_map(|bytes| bytes.strip_prefix(MARK)) {
        Some([VERSION]) => Ok(()),
        Some(_) => Err(format!(
            "`{name}` has another version of monopage; install the monopage-web of that version"
        )),
        None => Err(format!("the `main` of `{name}` does not end in `Simulator::run`")),
    }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn page(wasm: &[u8], title: &str) -> Result<String, String> {
        compose(&Program { name: "lamp".into(), wasm: wasm.into() }, title)
    }

    #[test]
    fn a_program_needs_a_port_of_this_version() {
        assert!(page(b"\0asm", "").unwrap_err().contains("`Simulator::run`"));
        assert!(page(b"\0asm\xffmonopage port 2", "").unwrap_err().contains("another version"));
    }

    #[test]
    fn a_title_stays_text() {
        let page = page(b"\xffmonopage port 1", "</title> & @@script@@").unwrap();
        assert!(page.contains("<title>&lt;/title> &amp; @@script@@</title>"));
    }
}
