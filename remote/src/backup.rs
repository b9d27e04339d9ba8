use std::fs;
use std::path::Path;

use crate::link::{Link, advise};
use crate::{Result, print, remark};

/// Writes the reply to `list` to a file, and names the settings that the instrument withholds.
pub fn run(link: &mut Link, path: &Path) -> Result<()> {
    let settings = link.demand("list")?;
    if let Some(line) =
        settings.iter().find(|line| line.contains('\u{fffd}') || !line.contains(' '))
    {
        return Err(format!("the instrument sent the garbled line `{line}`, so nothing was saved"));
    }
    let mut text = String::from("# Settings of a monopage instrument, as KEY VALUE.\n");
    text.extend(settings.iter().map(|line| format!("{line}\n")));
    for line in link.demand("withheld")? {
        let (key, cause) = line.split_once(' ').unwrap_or((&line, ""));
        let note = format!("`{key}` is left out: {}", advise(cause.trim_matches('"')));
        remark(&note);
        text += &format!("# {note}\n");
    }
    fs::write(path, text).map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    print(&format!("Saved {} settings.\n", settings.len()))
}
