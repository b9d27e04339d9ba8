//! The `monopage-assets` command.

mod kind;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Command, Id, value_parser};

use crate::font::Packed;
use crate::input::Input;
use crate::literals::Literals;
use crate::{ArrayLayout, CArray, Error, Font, Picture, Translations};
use kind::Kind;

/// Stands for the glyph that `--glyph` picks.
const PICKED: char = '\u{e000}';

/// Runs the command on the process's arguments.
pub fn run() -> ExitCode {
    let arguments = command().get_matches();
    let Some((_, options)) = arguments.subcommand() else { return ExitCode::FAILURE };
    let printed = preview(options).and_then(|rows| match io::stdout().write_all(rows.as_bytes()) {
        // A reader such as `head` may stop early.
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(Error::new(cause)),
        _ => Ok(()),
    });
    printed.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn command() -> Command {
    let option = |name, value, help| Arg::new(name).long(name).value_name(value).help(help);
    let pixels = |name, help| option(name, "PIXELS", help).value_parser(value_parser!(u32));
    let switch = |name, help| Arg::new(name).long(name).help(help).action(ArgAction::SetTrue);
    let preview = Command::new("preview")
        .about("Print a picture or a text in a font as rows of # and ., or list translations")
        .args([
            Arg::new("FILE")
                .help(
                    "A picture (PNG, BMP, GIF, PBM, XBM, SVG, C array), a font (BDF, PCF, \
                     Adafruit GFX, TTF, OTF, TTC) or translations (CSV, PO)",
                )
                .required(true)
                .value_parser(value_parser!(PathBuf)),
            Arg::new("TEXT").help("For a font: the text to show").allow_negative_numbers(true),
            option("glyph", "NUMBER|NAME", "For a font: the glyph to show").conflicts_with("TEXT"),
            option("encoding", "NAME", "For a bitmap font or translations: the encoding"),
            pixels("size", "For a TTF or OTF font: pixels to the em"),
            option("name", "NAME", "A font in a TTC collection, or an array in C source"),
            pixels("width", "For a C array or an SVG: its width").requires("height"),
            pixels("height", "For a C array or an SVG: its height").requires("width"),
            option("layout", "LAYOUT", "For a C array: how the pixels lie in its bytes")
                .value_parser(ArrayLayout::ALL.map(ArrayLayout::flag)),
            option("threshold", "0-255", "Count a brightness under this as dark [default: 128]")
                .value_parser(value_parser!(u8)),
            switch("dither", "Show greys as patterns"),
            switch("invert", "Light the light pixels"),
            switch("frames", "For a GIF: show every frame, with its delay"),
            option("used-in", "PATH", "For translations: the Rust source to compare them with")
                .value_parser(value_parser!(PathBuf)),
        ]);
    Command::new("monopage-assets")
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .version(env!("CARGO_PKG_VERSION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommand(preview)
}

fn preview(options: &ArgMatches) -> Result<String, Error> {
    let input = Input::read(&options.get_one::<PathBuf>("FILE").cloned().unwrap_or_default())?;
    let kind = Kind::of(&input);
    let (description, suitable) = kind.description_and_options();
    let is_given = |name: &&str| options.value_source(name) == Some(ValueSource::CommandLine);
    let mut given = options.ids().map(Id::as_str).filter(is_given);
    if let Some(name) = given.find(|name| *name != "FILE" && !suitable.contains(name)) {
        return Err(input.error(format_args!("{name} does not apply to {description}")));
    }
    let word = |name| options.get_one::<String>(name).map(String::as_str);
    let size = options
        .get_one("width")
        .zip(options.get_one("height"))
        .map(|(&width, &height)| [width, height]);
    match kind {
        Kind::BitmapFont => preview_font(Font::bitmap(&input, word("encoding"))?, options),
        Kind::Ttf => {
            let size = options.get_one("size").ok_or_else(|| input.error("give --size PIXELS"))?;
            preview_font(Font::ttf(input, word("name"), *size)?, options)
        }
        Kind::Translations => preview_translations(&input, word("encoding"), options),
        Kind::Svg => preview_picture(Picture::svg(&input, size)?, options),
        Kind::Picture => preview_picture(Picture::parse(&input)?, options),
        Kind::Array => {
            let layout =
                ArrayLayout::ALL.into_iter().find(|layout| word("layout") == Some(layout.flag()));
            let array = word("name").into_iter().fold(CArray::new(), CArray::name);
            let array = layout.into_iter().fold(array, CArray::layout);
            let array =
                size.into_iter().fold(array, |array, [width, height]| array.size(width, height));
            preview_picture(Picture::array(&input, &array)?, options)
        }
    }
}

fn preview_font(font: Font, options: &ArgMatches) -> Result<String, Error> {
    let (font, text) = match (options.get_one::<String>("glyph"), options.get_one::<String>("TEXT"))
    {
        (Some(glyph), _) => {
            let hexadecimal =
                glyph.strip_prefix("0x").map(|digits| u32::from_str_radix(digits, 16));
            let font = match hexadecimal.unwrap_or(glyph.parse()) {
                Ok(number) => font.glyph_by_number(PICKED, number),
                Err(_) => font.glyph_by_name(PICKED, glyph),
            };
            (font, PICKED.into())
        }
        (None, Some(text)) if !text.is_empty() => (font, text.clone()),
        _ => return Err(font.error("give the text to show after the font's name, or --glyph")),
    };
    let subset = font.subset(text.chars())?.warn_if_backwards();
    let packed = Packed::new(&subset)?;
    let rows = text.lines().map(|line| Ok(subset.draw(line)?.to_string())).collect();
    warn(&subset.warnings);
    eprintln!("{}", packed.summary());
    rows
}

fn preview_picture(mut picture: Picture, options: &ArgMatches) -> Result<String, Error> {
    if let Some(&level) = options.get_one("threshold") {
        picture = picture.threshold(level);
    }
    let picture = picture.dither(options.get_flag("dither")).invert(options.get_flag("invert"));
    if options.get_flag("frames") {
        let (frames, delays) = picture.frames()?;
        warn(&picture.warnings(&frames));
        return Ok(frames
            .iter()
            .zip(delays)
            .map(|(frame, delay)| format!("{delay} ms\n{frame}"))
            .collect());
    }
    let raster = picture.raster();
    let rows = raster.to_string();
    warn(&picture.warnings(&[raster]));
    Ok(rows)
}

fn preview_translations(
    input: &Input,
    encoding: Option<&str>,
    options: &ArgMatches,
) -> Result<String, Error> {
    let translations = Translations::read(&input.path, encoding)?;
    let source = options.get_one::<PathBuf>("used-in").map(std::slice::from_ref);
    let literals = Literals::read(source.unwrap_or_default())?;
    // What a build would refuse is refused here.
    translations.statics("TEXTS", &literals).map_err(|error| input.error(error))?;
    warn(&translations.warnings(&literals));
    Ok(translations.listing())
}

fn warn(warnings: &[String]) {
    for warning in warnings {
        eprintln!("warning: {}", crate::error::printable(warning));
    }
}
