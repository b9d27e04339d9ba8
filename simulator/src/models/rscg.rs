//! The RSCG12864B. Its font ROM and stored pictures are not public, so stand-ins take their place,
//! and the datasheet gives no busy times, so those are made up.

use std::convert::Infallible;

use embedded_graphics::mono_font::{MonoTextStyle, ascii};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};

use super::model::{Model, Noise, Outcome, Registers};
use crate::Picture;

const SIZE: Size = Size::new(128, 64);
const COMMAND_NS: u64 = 150_000;
const RESET_NS: u64 = 50_000_000;

pub struct Rscg {
    registers: Registers,
    busy_until_ns: u64,
    lit: [[bool; 128]; 64],
    /// The bytes since the start condition.
    received: Vec<u8>,
}

impl Rscg {
    pub fn new() -> Self {
        let zero = ["backlight", "cursor x", "cursor y", "gap x", "gap y", "inverse text"];
        let registers = zero.map(|name| (name, 0)).into_iter().chain([("display on", 1)]).collect();
        Self { registers, busy_until_ns: RESET_NS, lit: [[false; 128]; 64], received: Vec::new() }
    }

    fn execute(&mut self, command: &[u8]) -> Option<()> {
        match *command {
            [0x01] => *self = Self::new(),
            [0x10] => self.lit = [[false; 128]; 64],
            [opcode @ (0x11 | 0x12)] => self.registers.extend([("display on", opcode & 1)]),
            [0x13, level] => self.registers.extend([("backlight", level)]),
            [0x20, x @ ..128, y @ ..64] => {
                self.registers.extend([("cursor x", x), ("cursor y", y)])
            }
            [0x21, x, y] => self.registers.extend([("gap x", x), ("gap y", y)]),
            [opcode @ (0x22 | 0x23)] => self.registers.extend([("inverse text", opcode & 1)]),
            // The datasheet and the public drivers disagree on the terminator.
            [font @ 0x24..=0x28, ref text @ .., 0x00 | 0x0d] => self.text(font, text)?,
            [opcode @ 0x30..=0x3b, x, y, ref rest @ ..] => {
                self.shape(opcode, point(x, y)?, rest)?
            }
            [0x3c, x0, page0, x1 @ ..128, page1 @ ..8] if x0 <= x1 && page0 <= page1 => {
                for row in &mut self.lit[usize::from(page0) * 8..usize::from(page1) * 8 + 8] {
                    row[x0.into()..=x1.into()].iter_mut().for_each(|lit| *lit = !*lit);
                }
            }
            [0x3d, high, low] => self.execute(&[0x3e, high, low, 0, 0, 0, 0, 128, 8])?,
            [0x3e, high, low, x, page, from_x, from_page, width @ 1..=128, pages @ 1..=8] => {
                let picture = usize::from(u16::from_be_bytes([high, low]));
                let (to, from) = (page_corner(x, page)?, page_corner(from_x, from_page)?);
                for y in 0..usize::from(pages) * 8 {
                    for x in 0..usize::from(width) {
                        // Picture n is diagonal stripes, n + 2 pixels apart.
                        let lit = (from.0 + x + from.1 + y).is_multiple_of(picture + 2);
                        *self.lit.get_mut(to.1 + y)?.get_mut(to.0 + x)? = lit;
                    }
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn shape(&mut self, opcode: u8, at: Point, rest: &[u8]) -> Option<()> {
        let color = BinaryColor::from(opcode & 1 == 0);
        let (outline, filled) =
            (PrimitiveStyle::with_stroke(color, 1), PrimitiveStyle::with_fill(color));
        let area = |x, y| Some(Rectangle::with_corners(at, point(x, y)?));
        let circle = |radius| Circle::with_center(at, u32::from(radius) * 2 + 1);
        let Ok(()) = match (opcode & !1, rest) {
            (0x30, []) => Pixel(at, color).draw(self),
            (0x32, &[x, y]) => Line::new(at, point(x, y)?).into_styled(outline).draw(self),
            (0x34, &[x, y]) => area(x, y)?.into_styled(outline).draw(self),
            (0x36, &[x, y]) => area(x, y)?.into_styled(filled).draw(self),
            (0x38, &[radius]) => circle(radius).into_styled(outline).draw(self),
            (0x3a, &[radius]) => circle(radius).into_styled(filled).draw(self),
            _ => return None,
        };
        Some(())
    }

    fn text(&mut self, opcode: u8, text: &[u8]) -> Option<()> {
        let (font, cell) = match opcode {
            0x24 => (&ascii::FONT_5X7, Size::new(5, 7)),
            0x25 | 0x27 => (&ascii::FONT_6X12, Size::new(6, 12)),
            _ => (&ascii::FONT_8X13, Size::new(8, 16)),
        };
        let ink = BinaryColor::from(self.registers["inverse text"] == 0);
        let mut bytes = text.iter();
        while let Some(&byte) = bytes.next() {
            let glyph = match byte {
                0x20..=0x7e => char::from(byte).to_string(),
                0x80.. if opcode >= 0x27 => bytes.next().map(|_| "??".to_owned())?,
                _ => return None,
            };
            let (x, y) = (self.registers["cursor x"], self.registers["cursor y"]);
            let (at, width) = (Point::new(x.into(), y.into()), cell.width * glyph.len() as u32);
            let Ok(()) = self.fill_solid(&Rectangle::new(at, Size { width, ..cell }), ink.invert());
            let style = MonoTextStyle::new(font, ink);
            let Ok(_) = Text::with_baseline(&glyph, at, style, Baseline::Top).draw(self);
            let next = x.saturating_add(width as u8).saturating_add(self.registers["gap x"]);
            self.registers.insert("cursor x", next);
        }
        Some(())
    }
}

impl Model for Rscg {
    fn registers(&self) -> Registers {
        self.registers.clone()
    }

    fn picture(&self) -> Picture {
        let on = self.registers["display on"] == 1;
        Picture::from_fn(SIZE, |x, y| on && self.lit[y as usize][x as usize])
    }

    fn pin_reset(&mut self) {
        *self = Self::new();
    }

    fn receive(&mut self, _: bool, _: u8, _: u64) -> Outcome {
        Err("the module has only I2C".into())
    }

    fn receive_raw(&mut self, byte: u8, _: u64) -> Outcome {
        self.received.push(byte);
        Ok(())
    }

    fn inject(&mut self, command: &[u8], now_ns: u64) {
        self.received = command.to_vec();
        drop(self.end_transfer(now_ns));
    }

    fn scramble_ram(&mut self, noise: &mut Noise) {
        self.lit.as_flattened_mut().fill_with(|| noise.byte() & 1 == 1);
    }

    fn scramble_registers(&mut self, noise: &mut Noise) {
        self.registers.values_mut().for_each(|on| *on = noise.byte() & 1);
    }

    /// A command that was broken off is taken to be forgotten.
    fn begin_transfer(&mut self) {
        self.received.clear();
    }

    /// The stop condition: carries out the one command that came before it.
    fn end_transfer(&mut self, now_ns: u64) -> Outcome {
        let command = std::mem::take(&mut self.received);
        let outcome =
            self.execute(&command).ok_or(format!("{command:02x?} is not a valid command"));
        self.busy_until_ns = now_ns + if command == [0x01] { RESET_NS } else { COMMAND_NS };
        outcome
    }

    /// The general call, and its own address with both address pins open.
    fn answers(&self, address: u8, now_ns: u64) -> bool {
        matches!(address, 0 | 7) && !self.signals_busy(now_ns)
    }

    fn signals_busy(&self, now_ns: u64) -> bool {
        now_ns < self.busy_until_ns
    }
}

fn point(x: u8, y: u8) -> Option<Point> {
    (x < 128 && y < 64).then(|| Point::new(x.into(), y.into()))
}

fn page_corner(x: u8, page: u8) -> Option<(usize, usize)> {
    (x < 128 && page < 8).then(|| (x.into(), usize::from(page) * 8))
}

impl OriginDimensions for Rscg {
    fn size(&self) -> Size {
        SIZE
    }
}

impl DrawTarget for Rscg {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(at, color) in pixels {
            if self.bounding_box().contains(at) {
                self.lit[at.y as usize][at.x as usize] = color.is_on();
            }
        }
        Ok(())
    }
}
