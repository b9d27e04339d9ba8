use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

/// Stands for a line that is not wired to the microcontroller. It reads as low.
#[derive(Clone, Copy, Debug)]
pub struct NoPin;

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl InputPin for NoPin {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(false)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(true)
    }
}

/// An output pin with high and low exchanged, for a chip select of the unusual sense.
#[derive(Debug)]
pub struct InvertedPin<P>(P);

impl<P> InvertedPin<P> {
    /// Wraps `pin`, and leaves its level as it is.
    pub const fn new(pin: P) -> Self {
        Self(pin)
    }

    /// Gives the pin back.
    pub fn release(self) -> P {
        self.0
    }
}

impl<P: ErrorType> ErrorType for InvertedPin<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for InvertedPin<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }
}
