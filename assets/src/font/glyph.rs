use crate::raster::Raster;

/// What a glyph must keep to, for its record's fields to hold it.
pub(super) const TOO_LARGE: &str = "is out of range: a glyph is at most 255x255 pixels, starts \
    within 127 of its cell and advances by 0 to 255";

/// A character's lit pixels, placed from the pen's position on the baseline.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Glyph {
    pub advance: i32,
    pub left: i32,
    pub top: i32,
    /// Has no blank row or column at its edges.
    pub ink: Raster,
}

impl Glyph {
    /// Trims `pixels`, whose top left corner is at (`left`, `top`).
    pub fn new(advance: i32, left: i32, top: i32, pixels: &Raster) -> Self {
        let (mut first_x, mut first_y, mut end_x, mut end_y) = (usize::MAX, usize::MAX, 0, 0);
        for y in 0..pixels.height {
            for x in (0..pixels.width).filter(|&x| pixels.is_lit(x, y)) {
                (first_x, first_y) = (first_x.min(x), first_y.min(y));
                (end_x, end_y) = (end_x.max(x + 1), y + 1);
            }
        }
        if end_x == 0 {
            return Self { advance, ..Self::default() };
        }
        let is_lit = |x, y| pixels.is_lit(first_x + x, first_y + y);
        Self {
            advance,
            left: left + first_x as i32,
            top: top + first_y as i32,
            ink: Raster::from_fn(end_x - first_x, end_y - first_y, is_lit),
        }
    }

    /// An accent that lies over the cell before it. Fixed-width fonts give it one of its own.
    pub fn overlaid(self) -> Self {
        Self { advance: 0, left: self.left - self.advance, ..self }
    }

    pub fn bottom(&self) -> i32 {
        self.top + self.ink.height as i32
    }

    /// How far the ink reaches to either side of the cell.
    pub fn overhang(&self) -> i32 {
        (self.left + self.ink.width as i32 - self.advance).max(-self.left).max(0)
    }

    pub fn fits_a_record(&self) -> bool {
        u8::try_from(self.advance).is_ok()
            && self.left.abs() <= 127
            && self.ink.width.max(self.ink.height) <= 255
            && self.overhang() <= 255
    }
}
