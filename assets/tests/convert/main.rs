//! Conversion as users meet it: through the command and through a build script's calls.

mod arrays;
mod bdf;
mod damage;
mod generated;
mod gfx;
mod pcf;
mod pictures;
mod svg;
mod text_pictures;
mod translations;
mod ttf;

use std::path::{Path, PathBuf};
use std::process::Command;

use monopage_assets::{Assets, Error};
use tempfile::TempDir;

/// A file that is removed when this is dropped.
struct Sample {
    path: PathBuf,
    _folder: TempDir,
}

impl Sample {
    fn new(name: &str, contents: impl AsRef<[u8]>) -> Self {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join(name);
        std::fs::write(&path, contents).unwrap();
        Self { path, _folder: folder }
    }

    /// Whether `preview` succeeded, then its standard output and standard error.
    fn run(&self, options: &[&str]) -> (bool, String, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_monopage-assets"));
        let output = command.arg("preview").arg(&self.path).args(options).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        assert_ne!(output.status.code(), Some(101), "it panicked");
        (output.status.success(), text(output.stdout), text(output.stderr))
    }

    /// The rows of the preview, with spaces between them.
    #[track_caller]
    fn rows(&self, options: &[&str]) -> String {
        let (succeeded, rows, messages) = self.run(options);
        assert!(succeeded, "{messages}");
        rows.trim_end().replace('\n', " ")
    }

    /// As `rows`, and expects no warning.
    #[track_caller]
    fn quiet_rows(&self, options: &[&str]) -> String {
        let (succeeded, rows, messages) = self.run(options);
        assert!(succeeded && !messages.contains("warning"), "{messages}");
        rows.trim_end().replace('\n', " ")
    }

    #[track_caller]
    fn assert_warns(&self, options: &[&str], warning: &str) {
        let (succeeded, _, messages) = self.run(options);
        assert!(succeeded && messages.contains(warning), "{messages}");
    }

    /// Expects a failure that names this file and gives `cause`.
    #[track_caller]
    fn assert_refused(&self, options: &[&str], cause: &str) {
        let (succeeded, rows, message) = self.run(options);
        assert!(!succeeded && rows.is_empty(), "accepted, though {cause}");
        assert!(message.starts_with(&format!("error: {}: ", self.path.display())), "{message}");
        assert!(message.contains(cause), "{message}");
    }
}

impl AsRef<Path> for Sample {
    fn as_ref(&self) -> &Path {
        &self.path
    }
}

fn source(assets: Assets) -> Result<String, Error> {
    let file = Sample::new("assets.rs", "");
    assets.write(&file)?;
    Ok(std::fs::read_to_string(&file).unwrap())
}

/// A text as editors on other systems save it. Each `é` in it also comes in Latin-1.
fn as_saved_elsewhere(text: &str) -> [Vec<u8>; 7] {
    let marked = format!("\u{feff}{text}");
    [
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace('\n', " \t\n\n").into(),
        text.chars().map(|character| character as u8).collect(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into(),
    ]
}
