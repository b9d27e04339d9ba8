//! The panels by name: how each module is built, and the profile that should suit it.

use std::fmt;

use monopage_backends::{Profile, profiles};

use super::glass::Glass;
use super::ks0108::Ks0108;
use super::model::Model;
use super::paged::Paged;
use super::paged::Part::{self, Sh1106, Sh1107, Ssd1306, Ssd1309, St7565r, St7567, Uc1609, Uc1701};
use super::pcd8544::Pcd8544;
use super::rscg::Rscg;
use super::st7920::St7920;
use super::wiring::Wiring;

#[derive(Clone, Copy)]
pub enum Build {
    Paged(Part, Glass),
    Pcd8544,
    Ks0108,
    St7920,
    Rscg,
}

impl Build {
    pub fn model(self) -> Box<dyn Model> {
        match self {
            Self::Paged(part, glass) => Box::new(Paged::new(part, glass.bonds())),
            Self::Pcd8544 => Box::new(Pcd8544::new()),
            Self::Ks0108 => Box::new(Ks0108::new()),
            Self::St7920 => Box::new(St7920::new()),
            Self::Rscg => Box::new(Rscg::new()),
        }
    }
}

/// A module on one of its buses.
#[derive(Clone, Copy)]
pub struct Entry {
    pub build: Build,
    pub wiring: Wiring,
    pub profile: Option<&'static Profile>,
}

/// The buses that a module has pins for, each with the suffix that names it.
type Buses = &'static [(&'static str, Wiring)];

const SPI: Buses = &[("", Wiring::Spi)];
const PARALLEL_TOO: Buses =
    &[("", Wiring::Spi), ("-8080", Wiring::I8080), ("-6800", Wiring::M6800)];
const I2C_TOO: Buses = &[("", Wiring::Spi), ("-i2c", Wiring::I2c(0x3c))];
const THREE_WIRE_TOO: Buses =
    &[("", Wiring::Spi), ("-i2c", Wiring::I2c(0x3c)), ("-3wire", Wiring::ThreeWire)];

const FROM_SEG0: Glass = Glass::new(128, 64, (0, 1), (63, -1));
const FROM_SEG1_COM31: Glass = Glass::new(128, 64, (1, 1), (31, -1));
const FROM_SEG127: Glass = Glass::new(128, 64, (127, -1), (0, 1));
const FROM_SEG131: Glass = Glass::new(128, 64, (131, -1), (0, 1));
const DOGM132: Glass = Glass::new(132, 32, (131, -1), (0, 1));
const C12832: Glass = Glass::new(128, 32, (127, -1), (0, 1));
const LCD_192X64: Glass = Glass::new(192, 64, (0, 1), (63, -1));
const OLED: Glass = oled(128, 64, 127).interleaved();
const OLED_72X40: Glass = Glass { lacks_reference: true, ..oled(72, 40, 99).interleaved() };
const OLED_64X128: Glass = Glass::new(64, 128, (32, 1), (0, 1));
const OLED_128X128: Glass = Glass::new(128, 128, (0, 1), (0, 1));

/// Glass that runs backwards from this SEG output and from its last COM output.
const fn oled(width: u32, height: u32, segment: i32) -> Glass {
    Glass::new(width, height, (segment, -1), (height as i32 - 1, -1))
}

type Row = (&'static str, Build, Option<&'static Profile>, Buses);

const fn paged(
    name: &'static str,
    part: Part,
    glass: Glass,
    profile: &'static Profile,
    buses: Buses,
) -> Row {
    (name, Build::Paged(part, glass), Some(profile), buses)
}

static MODULES: &[Row] = {
    use profiles as p;
    &[
        paged("12864c042", St7565r, FROM_SEG0, &p::LCD_12864C042, SPI),
        paged("12864c587", St7565r, FROM_SEG0, &p::LCD_12864C587, SPI),
        paged("spi-8pin", St7565r, FROM_SEG0, &p::SPI_8PIN, SPI),
        paged("cog12864c102", St7565r, FROM_SEG1_COM31, &p::COG12864C102, PARALLEL_TOO),
        paged("dogm128", St7565r, FROM_SEG131, &p::DOGM128, SPI),
        paged("dogm132", St7565r, DOGM132, &p::DOGM132, SPI),
        paged("nhd-c12864", St7565r, FROM_SEG127, &p::NHD_C12864, SPI),
        paged("nhd-c12832", St7565r, C12832, &p::NHD_C12832, SPI),
        paged("erc12864", St7565r, FROM_SEG0, &p::ERC12864, SPI),
        paged("gmg12864-06d", St7565r, FROM_SEG0, &p::GMG12864_06D, SPI),
        paged("lm6059", St7565r, FROM_SEG1_COM31, &p::LM6059, SPI),
        paged("st7567", St7567, FROM_SEG127, &p::ST7567, SPI),
        paged("st7567-i2c", St7567, FROM_SEG0, &p::ST7567_I2C, &[("", Wiring::I2c(0x3f))]),
        paged("mini12864", Uc1701, FROM_SEG0, &p::MINI12864, SPI),
        paged("uc1609", Uc1609, LCD_192X64, &p::UC1609, SPI),
        paged("ssd1306", Ssd1306, OLED, &p::SSD1306, THREE_WIRE_TOO),
        paged("ssd1306-128x32", Ssd1306, oled(128, 32, 127), &p::SSD1306_128X32, I2C_TOO),
        paged("ssd1306-96x16", Ssd1306, oled(96, 16, 127), &p::SSD1306_96X16, I2C_TOO),
        paged("ssd1306-72x40", Ssd1306, OLED_72X40, &p::SSD1306_72X40, I2C_TOO),
        paged("ssd1306-64x48", Ssd1306, oled(64, 48, 95).interleaved(), &p::SSD1306_64X48, I2C_TOO),
        paged("ssd1306-64x32", Ssd1306, oled(64, 32, 95).interleaved(), &p::SSD1306_64X32, I2C_TOO),
        paged("ssd1309", Ssd1309, OLED, &p::SSD1309, THREE_WIRE_TOO),
        paged("sh1106", Sh1106, oled(128, 64, 129).interleaved(), &p::SH1106, THREE_WIRE_TOO),
        paged("sh1107", Sh1107, OLED_64X128, &p::SH1107, THREE_WIRE_TOO),
        paged("sh1107-128x128", Sh1107, OLED_128X128, &p::SH1107_128X128, I2C_TOO),
        ("pcd8544", Build::Pcd8544, Some(&p::PCD8544), SPI),
        ("ks0108", Build::Ks0108, Some(&p::KS0108), &[("", Wiring::TwoChips)]),
        ("st7920", Build::St7920, None, &[("", Wiring::RawSpi)]),
        ("rscg12864b", Build::Rscg, None, &[("", Wiring::RawI2c)]),
    ]
};

pub fn panels() -> impl Iterator<Item = (String, Entry)> {
    MODULES.iter().flat_map(|&(name, build, profile, buses)| {
        let named =
            move |&(suffix, wiring)| (format!("{name}{suffix}"), Entry { build, wiring, profile });
        buses.iter().map(named)
    })
}

pub fn names() -> Vec<String> {
    panels().map(|(name, _)| name).collect()
}

pub fn find(name: &str) -> Result<Entry, UnknownPanel> {
    let found = panels().find(|(known, _)| known.eq_ignore_ascii_case(name));
    found.map(|(_, entry)| entry).ok_or_else(|| UnknownPanel(name.to_owned()))
}

/// No panel has this name. It prints the name and the valid ones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownPanel(String);

impl fmt::Display for UnknownPanel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "unknown panel `{}`; the panels are {}", self.0, names().join(", "))
    }
}

impl std::error::Error for UnknownPanel {}
