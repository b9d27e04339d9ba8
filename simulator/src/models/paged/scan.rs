//! From the RAM to the glass.

use monopage_core::Size;

use super::{Paged, Part};
use crate::Picture;
use crate::models::glass::Bonds;
use crate::models::model::{Cell, Outcome, SHOWS_NOISE};

impl Paged {
    pub(super) fn switch_on(&mut self) -> Outcome {
        let was_on = self.is("display on");
        self.set("display on", 1);
        if !was_on && self.scan(|cell, _| cell.is_noise) != self.scan(|_, _| false) {
            return Err(SHOWS_NOISE.into());
        }
        if self.bonds.lacks_reference && !self.is("internal reference") {
            return Err("the display was switched on with no reference for its current".into());
        }
        Ok(())
    }

    pub(super) fn glass(&self) -> Picture {
        let powered = match self.part {
            Part::Uc1609 => self.is_uc1609_driven(),
            part if part.is_st7565() => self.is_lcd_driven(),
            _ => self.is_oled_driven(),
        };
        let (on, all_dots) = (powered && self.is("display on"), self.is("all dots"));
        let inverse = self.is("inverse");
        self.scan(|cell, bit| on && (all_dots || (cell.byte >> bit & 1 == 1) != inverse))
    }

    /// The bonds of glass that would show the RAM upright from the last column written, with the
    /// registers as they are.
    pub fn upright_bonds(&self) -> Bonds {
        let (width, height) = (self.bonds.columns.len(), self.bonds.rows.len());
        let first = (self.column + self.part.columns() - usize::from(!self.is_stuck_at_end()))
            % self.part.columns();
        let column = |x| {
            let stored = Some(self.stored_at(first + x));
            (0..self.part.columns()).find(|&output| self.column_on(output) == stored)
        };
        let row = |y| (0..self.part.lines()).find(|&output| self.line_on(output) == Some(y));
        let (columns, rows) = ((0..width).map(column).collect(), (0..height).map(row).collect());
        Bonds { columns, rows, lacks_reference: false }
    }

    /// Lights each scanned pixel for whose RAM byte and bit `is_lit` says so.
    fn scan(&self, is_lit: impl Fn(Cell, usize) -> bool) -> Picture {
        let Bonds { columns, rows, .. } = &self.bonds;
        let columns: Vec<_> = columns.iter().map(|&output| self.column_on(output?)).collect();
        let lines: Vec<_> = rows.iter().map(|&output| self.line_on(output?)).collect();
        Picture::from_fn(Size::new(columns.len() as u32, lines.len() as u32), |x, y| {
            let place = columns[x as usize].zip(lines[y as usize]);
            place.is_some_and(|(column, line)| is_lit(self.ram.0[line / 8][column], line % 8))
        })
    }

    /// The RAM column that an output shows. The SH1107 alone has its columns on the commons.
    fn column_on(&self, output: usize) -> Option<usize> {
        if self.part == Part::Sh1107 { self.scanned(output) } else { Some(self.driven(output)) }
    }

    fn line_on(&self, output: usize) -> Option<usize> {
        if self.part == Part::Sh1107 { Some(self.driven(output)) } else { self.scanned(output) }
    }

    /// What a COM output shows, if it is scanned.
    fn scanned(&self, common: usize) -> Option<usize> {
        let row = if self.is("interleave") { common % 32 * 2 + common / 32 } else { common };
        // An ST7565's duty is strapped to suit the glass.
        let rows = match self.part.is_st7565() {
            true => self.bonds.rows.len(),
            false => usize::from(self.get("last row")) + 1,
        };
        let from_end = rows.checked_sub(row + 1)?;
        let scanned = if self.is("commons") { from_end } else { row };
        let scanned = if self.is("zoom") { scanned / 2 } else { scanned };
        let offset = usize::from(self.get("start line")) + usize::from(self.get("row offset"));
        Some((scanned + offset) % self.part.lines())
    }

    /// What a SEG output shows.
    fn driven(&self, segment: usize) -> usize {
        let turned = !self.part.turns_as_it_stores() && self.is("segments");
        if turned { self.part.columns() - 1 - segment } else { segment }
    }
}
