/// The bus that a module is strapped for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    Spi,
    /// SPI with a ninth bit in place of A0.
    ThreeWire,
    /// SPI in the ST7920's own framing.
    RawSpi,
    /// I2C with control bytes, at this address.
    I2c(u8),
    /// I2C in the RSCG12864B's own protocol.
    RawI2c,
    I8080,
    M6800,
    /// A 6800 bus with R/W tied low, and an active-high select for each of two chips.
    TwoChips,
}

/// A control input of a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Line {
    /// Low for commands, high for display RAM.
    A0,
    /// Low holds the controller in reset.
    Reset,
    /// Low selects the controller on a parallel bus. On a KS0108 module, high selects the left chip.
    ChipSelect,
    /// /WR on an 8080 bus, R/W on a 6800 bus.
    Write,
    /// /RD on an 8080 bus, E on a 6800 bus and on a KS0108 module.
    Read,
    /// High selects the right chip of a KS0108 module.
    SecondChipSelect,
}

impl Line {
    pub(super) const COUNT: usize = 6;
}
