//! What all the wires of one module lead to.

mod strobes;

use std::cell::{RefCell, RefMut};
use std::fmt;
use std::rc::Rc;

use super::model::{Model, Outcome};
use super::transfer::{BusFault, Transfer};
use super::wiring::{Line, Wiring};
use strobes::DataLines;

/// The longest that any of the datasheets asks for, both for the pulse and for recovery.
const RESET_NS: u64 = 3_000;

/// A way to a board, which each of its pins and buses holds.
#[derive(Clone)]
pub struct Wires(Rc<RefCell<Board>>);

impl Wires {
    pub fn new(model: Box<dyn Model>, wiring: Wiring) -> Self {
        Self(Rc::new(RefCell::new(Board::new(model, wiring))))
    }

    pub fn board(&self) -> RefMut<'_, Board> {
        self.0.borrow_mut()
    }
}

impl fmt::Debug for Wires {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

pub struct Board {
    pub model: Box<dyn Model>,
    pub wiring: Wiring,
    pub data: DataLines,
    pub trace: Vec<Transfer>,
    pub violations: Vec<String>,
    pub now_ns: u64,
    /// The transfers to go before one fails, and how many of its bytes arrive.
    pub fault: Option<(usize, usize)>,
    /// The bytes that the transfer under way may still carry, if it is to fail.
    bytes_left: Option<usize>,
    high: [bool; Line::COUNT],
    reset_edge_ns: Option<u64>,
}

impl Board {
    fn new(model: Box<dyn Model>, wiring: Wiring) -> Self {
        let mut high = [true; Line::COUNT];
        for line in [Line::ChipSelect, Line::SecondChipSelect, Line::Read] {
            high[line as usize] = wiring != Wiring::TwoChips;
        }
        Self {
            model,
            wiring,
            data: DataLines::default(),
            trace: Vec::new(),
            violations: Vec::new(),
            now_ns: 0,
            fault: None,
            bytes_left: None,
            high,
            reset_edge_ns: None,
        }
    }

    pub fn report(&mut self, outcome: Outcome) {
        if let Err(violation) = outcome
            && !self.violations.contains(&violation)
        {
            self.violations.push(violation);
        }
    }

    pub fn violate(&mut self, violation: &str) {
        self.report(Err(violation.to_owned()));
    }

    pub fn is_high(&self, line: Line) -> bool {
        self.high[line as usize]
    }

    pub fn drive(&mut self, line: Line, high: bool) {
        let strobes = self.strobes();
        if std::mem::replace(&mut self.high[line as usize], high) == high {
            return;
        }
        if line == Line::Reset {
            if high && self.is_near_reset_edge() {
                self.violate("the reset pulse was shorter than 3 us");
            }
            self.reset_edge_ns = Some(self.now_ns);
            self.model.pin_reset();
        }
        self.follow_strobes(strobes);
    }

    fn is_near_reset_edge(&self) -> bool {
        self.reset_edge_ns.is_some_and(|edge| self.now_ns - edge < RESET_NS)
    }

    /// Whether the controller is out of reset. Talking to one that is not is a violation.
    fn is_listening(&mut self) -> bool {
        let listening = self.is_high(Line::Reset) && !self.is_near_reset_edge();
        if !listening {
            self.violate("a byte arrived during reset");
        }
        listening
    }

    /// Starts a transfer, with its line of the trace.
    pub fn open(&mut self, transfer: Transfer) {
        (self.fault, self.bytes_left) = match self.fault {
            Some((0, bytes)) => (None, Some(bytes)),
            fault => (fault.map(|(transfers, bytes)| (transfers - 1, bytes)), None),
        };
        self.trace.push(transfer);
        self.model.begin_transfer();
    }

    /// Starts a transfer of the kind that A0 selects.
    pub fn open_by_a0(&mut self) {
        let kind = if self.is_high(Line::A0) { Transfer::Data } else { Transfer::Commands };
        self.open(kind(Vec::new()));
    }

    /// Lets one more byte onto the wire, unless the transfer is to fail here.
    pub fn admit(&mut self) -> Result<(), BusFault> {
        if let Some(left) = &mut self.bytes_left {
            let Some(fewer) = left.checked_sub(1) else {
                self.trace.pop_if(|transfer| transfer.bytes().is_empty());
                return Err(BusFault::Injected);
            };
            *left = fewer;
        }
        Ok(())
    }

    pub fn record(&mut self, byte: u8) {
        if let Some(transfer) = self.trace.last_mut() {
            transfer.push(byte);
        }
    }

    /// Hands a byte to the controller.
    pub fn deliver(&mut self, is_data: bool, byte: u8) {
        if self.is_listening() {
            let outcome = self.model.receive(is_data, byte, self.now_ns);
            self.report(outcome);
        }
    }

    /// Hands it a byte of its own protocol.
    pub fn deliver_raw(&mut self, byte: u8) {
        let outcome = self.model.receive_raw(byte, self.now_ns);
        self.report(outcome);
    }

    /// Ends a transfer. One that is to fail does so now, even if all of its bytes arrived.
    pub fn close(&mut self) -> Result<(), BusFault> {
        self.trace.pop_if(|transfer| transfer.bytes().is_empty());
        let outcome = self.model.end_transfer(self.now_ns);
        if self.bytes_left.take().is_some() {
            return Err(BusFault::Injected);
        }
        self.report(outcome);
        Ok(())
    }
}
