use std::path::PathBuf;

use lexopt::prelude::{Long, Short, ValueExt};
use monopage_backends::Rotation;
use monopage_widgets::menu::manual::Survey;

use super::rotation;
use crate::models::Rig;
use crate::script::{self, Step};

const FLAGS: &[(&str, &str)] = &[
    ("--keys SCRIPT", "Run headless on fake time: an update and a flush after each key"),
    ("--text", "Print only the final glass, `#` lit and `.` dark"),
    ("--png FILE", "Save the final glass as a picture"),
    ("--gif FILE", "Save the whole run as an animation"),
    ("--sheet FILE", "Save the glass after each word of the script, as one labelled picture"),
    ("--trace FILE", "Save the bus traffic from power-on, a line for each transfer"),
    ("--manual FILE", "Save an operator's manual of the menus, as one HTML page"),
    ("--guarded", "Have the manual describe what a PIN guards too"),
    ("--panel NAME", "The panel to drive; by default the first one of the UI's size"),
    ("--rotate 90", "Turn the UI clockwise on the panel, by 90 or 270 degrees"),
    ("--window", "Run in a window and not the terminal; needs the `window` feature"),
    ("--store FILE", "Keep the saved settings in this flash image, which is made if missing"),
    ("--remote", "Answer the remote's commands on standard input and output"),
    ("--help", "Print this"),
];

#[derive(Default)]
pub(super) struct Options {
    pub keys: Option<Vec<Step>>,
    pub text: bool,
    pub png: Option<PathBuf>,
    pub gif: Option<PathBuf>,
    pub sheet: Option<PathBuf>,
    pub trace: Option<PathBuf>,
    pub manual: Option<PathBuf>,
    pub guarded: bool,
    /// The menus before the store was loaded, which has the manual's defaults.
    pub defaults: Option<Survey>,
    pub rotation: Option<Rotation>,
    pub window: bool,
    pub store: Option<PathBuf>,
    pub remote: bool,
}

impl Options {
    /// The options and the panel, or `None` for `--help`.
    pub fn from_command_line() -> Result<Option<(Self, Option<Rig>)>, String> {
        Self::parse(lexopt::Parser::from_env()).map_err(|error| match error {
            lexopt::Error::UnexpectedOption(_) | lexopt::Error::UnexpectedArgument(_) => {
                format!(
                    "{error}; the flags are {}",
                    FLAGS.iter().map(|flag| flag.0).collect::<Vec<_>>().join(", ")
                )
            }
            other => other.to_string(),
        })
    }

    fn parse(mut parser: lexopt::Parser) -> Result<Option<(Self, Option<Rig>)>, lexopt::Error> {
        let (mut options, mut rig) = (Self::default(), None);
        while let Some(argument) = parser.next()? {
            match argument {
                Long("keys") => options
                    .keys
                    .get_or_insert_default()
                    .extend(script::parse(&parser.value()?.string()?)?),
                Long("text") => options.text = true,
                Long("png") => options.png = Some(parser.value()?.into()),
                Long("gif") => options.gif = Some(parser.value()?.into()),
                Long("sheet") => options.sheet = Some(parser.value()?.into()),
                Long("trace") => options.trace = Some(parser.value()?.into()),
                Long("manual") => options.manual = Some(parser.value()?.into()),
                Long("guarded") => options.guarded = true,
                Long("panel") => {
                    rig = Some(
                        Rig::new(&parser.value()?.string()?).map_err(|error| error.to_string())?,
                    )
                }
                Long("rotate") => options.rotation = rotation::parse(&parser.value()?.string()?)?,
                Long("window") => options.window = true,
                Long("store") => options.store = Some(parser.value()?.into()),
                Long("remote") => options.remote = true,
                Long("help") | Short('h') => return Ok(None),
                _ => return Err(argument.unexpected()),
            }
        }
        if options.guarded && options.manual.is_none() {
            return Err("--guarded goes only with --manual".into());
        }
        if options.window && options.is_headless() {
            return Err(
                "--window takes its keys from the keyboard, so it goes only with --panel and --rotate".into()
            );
        }
        if options.remote
            && (options.window
                || options.is_headless()
                || rig.is_some()
                || options.rotation.is_some())
        {
            return Err(
                "--remote takes its commands from the input, so it goes only with --store".into()
            );
        }
        Ok(Some((options, rig)))
    }

    pub fn writes_files(&self) -> bool {
        [&self.png, &self.gif, &self.sheet, &self.trace, &self.manual]
            .iter()
            .any(|path| path.is_some())
    }

    pub fn is_headless(&self) -> bool {
        self.keys.is_some() || self.text || self.writes_files()
    }
}

pub(super) fn help() -> String {
    let flags: String =
        FLAGS.iter().map(|(flag, meaning)| format!("  {flag:15}{meaning}\n")).collect();
    let (keys, panels) = (script::VALID_KEYS, Rig::all_names().join(", "));
    format!(
        "With no flags, the UI runs in the terminal.\n\n{flags}\nKeys: {keys}\nPanels: {panels}\n"
    )
}
