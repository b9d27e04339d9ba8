use std::iter;

use monopage_backends::input::PressQueue;
use monopage_core::Phase::*;
use monopage_core::{Key, Press};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

#[test]
fn a_full_queue_keeps_the_oldest_presses_and_the_release() {
    let queue = PressQueue::<4>::new();
    queue.push(Press::new(Key::Select, Pressed, 0));
    (1..=5).for_each(|time| queue.push(Press::new(Key::Next, Tapped, time)));
    queue.push(Press::new(Key::Select, Released, 6));
    assert!(iter::from_fn(|| queue.pop()).map(|press| press.time()).eq([0, 1, 2, 6]));
    assert!(queue.is_empty());
    assert_eq!([queue.take_lost(), queue.take_lost()], [3, 0]);
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_key_stays_down_however_slow_the_main_loop(turns in prop::collection::vec(0..8_u8, 0..80)) {
        let queue = PressQueue::<3>::new();
        let (mut down, mut seen_down) = ([false; 5], [false; 5]);
        let mut take = |most| {
            for press in iter::from_fn(|| queue.pop()).take(most) {
                if let Key::Function(key) = press.key() {
                    seen_down[usize::from(key)] = press.phase() == Pressed;
                }
            }
        };
        for turn in turns {
            match down.get_mut(usize::from(turn)) {
                Some(down) => {
                    *down = !*down;
                    queue.push(Press::new(Key::Function(turn), if *down { Pressed } else { Released }, 0));
                }
                None if turn == 5 => queue.push(Press::new(Key::Next, Tapped, 0)),
                None => take(1),
            }
        }
        take(usize::MAX);
        prop_assert!(iter::zip(down, seen_down).all(|(down, seen_down)| down || !seen_down));
    }
}
