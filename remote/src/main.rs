//! `monopage-remote`: the computer's end of an instrument's serial line.

mod backup;
mod backup_file;
mod link;
mod options;
mod port;
mod restore;
mod screen;

use std::fs;
use std::io::{self, Write};
use std::process::ExitCode;

use link::Link;
use options::{Job, Options};

/// A failure is a sentence for the user.
type Result<T> = std::result::Result<T, String>;

fn main() -> ExitCode {
    let (outcome, failure) = match Options::from_command_line() {
        Ok(None) => (print(options::HELP), ExitCode::FAILURE),
        Ok(Some(options)) => (run(&options), ExitCode::FAILURE),
        Err(error) => (Err(format!("{error}; `--help` shows the usage")), ExitCode::from(2)),
    };
    let Err(cause) = outcome else { return ExitCode::SUCCESS };
    remark(&format!("error: {cause}"));
    failure
}

fn run(options: &Options) -> Result<()> {
    let connect = || Link::open(&options.port, &options.pins);
    match &options.job {
        Job::Mirror => screen::mirror(&mut connect()?),
        Job::Screenshot(path) => {
            let png = screen::screenshot(&mut connect()?)?;
            fs::write(path, png)
                .map_err(|error| format!("cannot write {}: {error}", path.display()))
        }
        Job::Backup(path) => backup::run(&mut connect()?, path),
        Job::Restore(path) => {
            let lines = backup_file::read(path, options.encoding)?;
            restore::run(&mut connect()?, path, lines)
        }
        Job::Send(command) => {
            let lines = connect()?.demand(command)?;
            lines.iter().try_for_each(|line| print(&format!("{}\n", printable(line))))
        }
    }
}

/// Text from a file or a port must not steer the terminal.
fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}

fn print(text: &str) -> Result<()> {
    let written = io::stdout().write_all(text.as_bytes());
    written.or_else(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Ok(()),
        _ => Err(format!("cannot print: {error}")),
    })
}

fn remark(text: &str) {
    let _ = writeln!(io::stderr(), "{}", printable(text));
}
