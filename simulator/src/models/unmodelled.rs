//! Stands in for a controller that has no model. It takes any byte, and its glass shows what the
//! driver was asked to show.

use std::cell::RefCell;
use std::rc::Rc;

use monopage_core::{Size, Span};

use super::model::{Model, Noise, Outcome, Registers};
use crate::Picture;

/// Clones are the same controller.
#[derive(Clone)]
pub struct Unmodelled {
    size: Size,
    shown: Rc<RefCell<(Registers, Vec<u8>)>>,
}

impl Unmodelled {
    pub fn new(size: Size, contrast: u8) -> Self {
        let registers = [("display on", 1), ("contrast", contrast), ("inverse", 0), ("flipped", 0)];
        let pages = vec![0; (size.width * size.height.div_ceil(8)) as usize];
        Self { size, shown: Rc::new(RefCell::new((registers.into(), pages))) }
    }

    pub fn set(&self, register: &'static str, value: u8) {
        self.shown.borrow_mut().0.insert(register, value);
    }

    pub fn show(&self, span: &Span<'_>) {
        let start = usize::from(span.page) * self.size.width as usize + usize::from(span.column);
        let pages = &mut self.shown.borrow_mut().1;
        pages.iter_mut().skip(start).zip(span.bytes).for_each(|(old, new)| *old = *new);
    }
}

impl Model for Unmodelled {
    fn registers(&self) -> Registers {
        self.shown.borrow().0.clone()
    }

    fn picture(&self) -> Picture {
        let (registers, pages) = &*self.shown.borrow();
        let [on, inverse, flipped] =
            ["display on", "inverse", "flipped"].map(|name| registers[name] == 1);
        let upright = Picture::from_pages(self.size, pages);
        let (right, bottom) = (self.size.width as i32 - 1, self.size.height as i32 - 1);
        Picture::from_fn(self.size, |x, y| {
            let (x, y) = if flipped { (right - x, bottom - y) } else { (x, y) };
            on && upright.is_lit(x, y) != inverse
        })
    }

    fn pin_reset(&mut self) {}

    fn receive(&mut self, _: bool, _: u8, _: u64) -> Outcome {
        Ok(())
    }

    fn inject(&mut self, _: &[u8], _: u64) {}

    fn scramble_ram(&mut self, noise: &mut Noise) {
        self.shown.borrow_mut().1.fill_with(|| noise.byte());
    }
}
