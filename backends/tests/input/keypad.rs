use std::cell::RefCell;
use std::convert::Infallible;
use std::rc::Rc;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use monopage_backends::input::{Keypad, key_maps};
use monopage_core::Chord;
use monopage_core::Key::{self, *};
use monopage_core::Phase::{self, *};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// A matrix with open-drain rows and no diodes.
#[derive(Default)]
struct Matrix {
    low_rows: [bool; 4],
    closed: Vec<(usize, usize)>,
    /// The columns follow the rows only once they have had time to.
    settled: bool,
    /// A column that was low stays so until its pull-up has had this long.
    rise_ns: u32,
    rising: [bool; 4],
}

impl Matrix {
    /// Current finds its way through any chain of closed keys.
    fn low_columns(&self) -> [bool; 4] {
        let (mut rows, mut columns) = (self.low_rows, [false; 4]);
        for &(row, column) in self.closed.iter().cycle().take(8 * self.closed.len()) {
            let low = rows[row] || columns[column];
            (rows[row], columns[column]) = (low, low);
        }
        columns
    }
}

#[derive(Clone)]
struct Wire(Rc<RefCell<Matrix>>, usize);

impl Wire {
    fn drive(&self, low: bool) -> Result<(), Infallible> {
        let mut matrix = self.0.borrow_mut();
        let was_low = matrix.low_columns();
        matrix.rising.iter_mut().zip(was_low).for_each(|(rising, was_low)| *rising |= was_low);
        (matrix.low_rows[self.1], matrix.settled) = (low, false);
        Ok(())
    }
}

impl ErrorType for Wire {
    type Error = Infallible;
}

impl OutputPin for Wire {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.drive(true)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.drive(false)
    }
}

impl InputPin for Wire {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.is_low().map(|low| !low)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        assert!(self.0.borrow().settled, "a column was read before it had settled");
        let matrix = self.0.borrow();
        Ok(matrix.low_columns()[self.1] || matrix.rising[self.1])
    }
}

impl DelayNs for Wire {
    fn delay_ns(&mut self, nanoseconds: u32) {
        let mut matrix = self.0.borrow_mut();
        matrix.settled = true;
        if nanoseconds >= matrix.rise_ns {
            matrix.rising = [false; 4];
        }
    }
}

struct Bench {
    keypad: Keypad<Wire, Wire, 4, 4>,
    wire: Wire,
    now: u32,
}

impl Bench {
    fn new() -> Self {
        static CHORDS: [Chord; 1] = [Chord::new([Point, Minus], Function(1))];
        let wire = Wire(Rc::default(), 0);
        let wires = || [0, 1, 2, 3].map(|index| Wire(wire.0.clone(), index));
        let keypad = Keypad::new(wires(), wires(), key_maps::KEYPAD_4X4).chords(&CHORDS);
        let mut bench = Self { keypad, wire, now: 0 };
        assert_eq!(bench.close(&[], 50), []);
        bench
    }

    /// The presses while these keys are closed for this long.
    fn close(&mut self, keys: &[(usize, usize)], milliseconds: u32) -> Vec<(Key, Phase)> {
        self.wire.0.borrow_mut().closed = keys.to_vec();
        let mut presses = vec![];
        for _ in 0..milliseconds / 5 {
            while let Ok(Some(press)) = self.keypad.scan(self.now, &mut self.wire) {
                presses.push((press.key(), press.phase()));
            }
            self.now += 5;
        }
        presses
    }
}

#[test]
fn a_slow_column_gets_50_microseconds_or_what_is_asked_for() {
    for (rise_us, asked, is_enough) in [(50, None, true), (51, None, false), (200, Some(200), true)]
    {
        let mut bench = Bench::new();
        bench.wire.0.borrow_mut().rise_ns = rise_us * 1_000;
        bench.keypad = asked.into_iter().fold(bench.keypad, Keypad::settle_us);
        assert_eq!(bench.close(&[(1, 1)], 50) == [(Digit(5), Pressed)], is_enough, "{rise_us}");
    }
}

#[test]
fn a_key_is_debounced_and_two_can_overlap() {
    let mut bench = Bench::new();
    assert_eq!([bench.close(&[(1, 1)], 15), bench.close(&[], 50)], [[], []]);
    assert_eq!(bench.close(&[(1, 1)], 50), [(Digit(5), Pressed)]);
    assert_eq!(bench.close(&[(1, 1), (3, 1)], 50), [(Digit(0), Pressed)]);
    assert_eq!(bench.close(&[], 50), [(Digit(5), Released), (Digit(0), Released)]);
    assert_eq!(bench.close(&[(3, 0), (3, 2)], 200), [(Function(1), Pressed)]);
}

#[test]
fn a_third_corner_counts_only_once_it_can_be_told_from_the_fourth() {
    let mut bench = Bench::new();
    assert_eq!(bench.close(&[(0, 0), (0, 1)], 50).len(), 2);
    assert_eq!(bench.close(&[(0, 0), (0, 1), (1, 0)], 200), []);
    assert_eq!(bench.close(&[(0, 0), (1, 0)], 50), [(Digit(2), Released), (Digit(4), Pressed)]);
}

#[test]
fn at_rest_it_needs_no_scan_and_any_key_pulls_a_column_low() {
    let mut bench = Bench::new();
    assert_eq!(bench.keypad.wake_in(), None);
    bench.wire.0.borrow_mut().closed = vec![(2, 1)];
    assert_eq!(bench.wire.0.borrow().low_columns(), [false, true, false, false]);
    bench.close(&[(2, 1)], 50);
    assert_eq!(bench.keypad.wake_in(), Some(10));
}

proptest! {
    #![proptest_config(Config { cases: 48, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_key_goes_down_that_is_not_closed(
        spells in prop::collection::vec(prop::collection::vec((0..3_usize, 0..3_usize), 0..6), 1..8),
    ) {
        let mut bench = Bench::new();
        for closed in spells {
            for (key, _) in bench.close(&closed, 30).into_iter().filter(|press| press.1 == Pressed) {
                let is_it = |&(row, column): &(usize, usize)| key == Digit((3 * row + column + 1) as u8);
                prop_assert!(closed.iter().any(is_it), "{key:?} is a ghost of {closed:?}");
            }
        }
    }
}
