/// Which of the family a chip is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    St7565r,
    St7567,
    Uc1701,
    Uc1609,
    Ssd1306,
    Ssd1309,
    Sh1106,
    Sh1107,
}

impl Part {
    pub fn is_st7565(self) -> bool {
        matches!(self, Self::St7565r | Self::St7567 | Self::Uc1701)
    }

    pub fn is_solomon(self) -> bool {
        matches!(self, Self::Ssd1306 | Self::Ssd1309)
    }

    /// Whether the segment direction acts on what is written, and not on what is scanned. It is
    /// assumed of the UC1609, because a driver that copes with this copes with either.
    pub fn turns_as_it_stores(self) -> bool {
        self.is_solomon() || self == Self::Uc1609
    }

    pub fn columns(self) -> usize {
        match self {
            Self::Ssd1306 | Self::Ssd1309 | Self::Sh1107 => 128,
            Self::Uc1609 => 192,
            _ => 132,
        }
    }

    /// The lines of RAM, but for an ST7565's icon row.
    pub fn lines(self) -> usize {
        if self == Self::Sh1107 { 128 } else { 64 }
    }
}
