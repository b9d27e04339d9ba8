//! What reaches the backend, and when.

use std::cell::Cell;

use monopage::prelude::*;
use monopage::simulator::Picture;
use monopage::{Bitmap, Canvas, Context, FlushError, Frame, LowRam, Measure, Shadow, Size, shadow};
use proptest::prelude::*;

use crate::Painter;
use crate::glass::{Broken, Glass, Slow, poll};

/// Shows the pages that the cell holds.
fn pages<'a>(shown: &'a Cell<&'static [u8]>, size: Size) -> impl Widget<()> + 'a {
    let (width, height) = (size.width as u16, size.height as u16);
    Painter(move |canvas: &mut Canvas<'_>| {
        canvas.bitmap(0, 0, &Bitmap::new(width, height, shown.get()))
    })
}

/// The fewest bytes that turn `old` into `new`, if skipping to a column takes `address_cost`.
fn floor(old: &[u8], new: &[u8], width: usize, address_cost: usize) -> usize {
    let page = |(old, new): (&[u8], &[u8])| {
        let changed: Vec<_> = (0..width).filter(|&x| old[x] != new[x]).collect();
        let gaps = changed.windows(2).map(|pair| (pair[1] - pair[0] - 1).min(address_cost));
        if changed.is_empty() { 0 } else { 1 + address_cost + changed.len() + gaps.sum::<usize>() }
    };
    old.chunks(width).zip(new.chunks(width)).map(page).sum()
}

proptest! {
    #![proptest_config(crate::seeded(100))]

    #[test]
    fn a_flush_takes_the_fewest_bytes_there_can_be(
        width in prop_oneof![Just(128_usize), Just(256), 1..=256_usize],
        address_cost in 2..9_usize,
        changes in prop::collection::vec((any::<usize>(), 1..12_usize, 1..5_usize), 0..30),
    ) {
        let size = Size::new(width as u32, 24);
        let (shown, mut glass) = (Cell::new(&[][..]), Glass::new(size));
        glass.address_cost = address_cost;
        let mut ui = Ui::with_frame(pages(&shown, size), Shadow::<256>::new(size.width, 24));
        ui.update(&(), 0);
        ui.flush(&mut glass).unwrap();

        let (old, mut new) = (glass.pages().to_vec(), glass.pages().to_vec());
        for (start, count, stride) in changes {
            new.iter_mut().skip(start % old.len()).step_by(stride).take(count).for_each(|byte| *byte += 1);
        }
        shown.set(new.leak());
        ui.update(&(), 0);
        ui.flush(&mut glass).unwrap();
        prop_assert_eq!(glass.pages(), shown.get());
        prop_assert_eq!(glass.bus_bytes, floor(&old, shown.get(), width, address_cost));
    }
}

/// Noise has many more runs than a shadow can list at once.
#[test]
fn a_drawing_is_painted_in_one_pass_unless_it_changes_in_too_many_places() {
    thread_local!(static PASSES: Cell<u32> = const { Cell::new(0) });
    let picture = |gap: usize| -> &'static [u8] {
        (0..1_024)
            .map(|index| if index % gap == 0 { gap as u8 } else { 0 })
            .collect::<Vec<_>>()
            .leak()
    };
    let mut ui = Ui::new(Drawing::new(
        |pages: &&'static [u8]| *pages,
        |pages, canvas| {
            PASSES.set(PASSES.get() + 1);
            canvas.bitmap(0, 0, &Bitmap::new(128, 64, pages));
            Ok(())
        },
    ));
    let mut glass = Glass::new(ui.size());
    ui.update(&picture(200), 0);
    ui.flush(&mut glass).unwrap();
    for (gap, is_one_pass) in [(100, true), (5, false), (11, false)] {
        let (old, new) = (glass.pages().to_vec(), picture(gap));
        PASSES.set(0);
        ui.update(&new, 0);
        ui.flush(&mut glass).unwrap();
        assert_eq!((glass.pages(), glass.bus_bytes), (new, floor(&old, new, 128, 2)));
        assert_eq!(PASSES.get() == 1, is_one_pass);
    }
    ui.update(&picture(7), 0);
    while !ui.flush_within(&mut glass, 20).unwrap() {}
    assert_eq!(glass.pages(), picture(7));
}

#[derive(Default)]
struct Calls {
    measures: Cell<u32>,
    layouts: Cell<u32>,
    paints: Cell<u32>,
}

impl Widget<u32> for &Calls {
    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        self.measures.update(|count| count + 1);
        Measure::new(8, 8)
    }

    fn layout(&mut self, _: &mut Context) {
        self.layouts.update(|count| count + 1);
    }

    fn paint(&self, _: &mut Canvas<'_>) {
        self.paints.update(|count| count + 1);
    }
}

#[test]
fn only_what_changed_is_laid_out_painted_and_sent() {
    let calls = Calls::default();
    let mut screen =
        Simulator::new(Ui::new(Column::new((&calls, Readout::new(|value: &u32| *value)))), 21);
    let take = || [&calls.measures, &calls.layouts, &calls.paints].map(Cell::take);
    assert_eq!(take(), [1, 1, 1]);
    screen.wait(5_000).assert_dirty(&[]).assert_bytes_at_most(0);
    screen.change(|value| *value = 22).assert_dirty(&[monopage::Rect::new(6, 8, 6, 16)]);
    assert_eq!(take(), [0, 0, 0]);
    // A wider number has its siblings measured, but one that stays where it was is left alone.
    screen.change(|value| *value = 100).assert_dirty(&[monopage::Rect::new(0, 8, 18, 16)]);
    assert_eq!(take(), [1, 0, 0]);
}

#[test]
fn a_size_mismatch_is_an_error_and_sends_nothing() {
    fn flush(frame: impl Frame, glass: &mut Glass) -> Result<(), FlushError<Broken>> {
        let mut ui = Ui::with_frame(Label::new("Hi"), frame);
        ui.update(&(), 0);
        assert_eq!(
            poll(ui.flush_async(&mut Slow(glass)), 1_000).unwrap().is_ok(),
            ui.flush(glass).is_ok()
        );
        ui.flush(glass)
    }
    let mut glass = Glass::new(Size::new(128, 32));
    let noise = glass.picture();
    assert_eq!(
        flush(shadow!(128, 64), &mut glass).unwrap_err().to_string(),
        "the UI is 128x64 but the panel is 128x32: give `Ui::with_frame` the panel's size"
    );
    let too_large = FlushError::SizeMismatch { ui: Size::zero(), backend: Size::new(128, 32) };
    assert_eq!(flush(LowRam::new(257, 32), &mut glass).unwrap_err(), too_large);
    assert_eq!(flush(Shadow::<9>::new(128, 32), &mut glass).unwrap_err(), too_large);
    assert_eq!(glass.picture(), noise);
    assert_eq!(flush(shadow!(128, 32), &mut glass), Ok(()));
}

/// A top page that changes with every frame, over a picture that has to get through.
fn outlasts_a_busy_page(frame: impl Frame, budget: usize) {
    let mut ui = Ui::with_frame(
        Column::new((Spacer.height(8).inverted_if(|odd: &bool| *odd), Spacer.inverted())),
        frame,
    );
    let (size, mut glass) = (ui.size(), Glass::new(ui.size()));
    let below = monopage::Rect::new(0, 8, size.width as i32, size.height as i32 - 8);
    for round in 0..2 {
        for turn in 0..4 * size.width * size.height / 8 / budget.saturating_sub(3).max(1) as u32 {
            ui.update(&(turn % 2 == 1), 0);
            ui.flush_within(&mut glass, budget).unwrap();
            assert!(glass.bus_bytes <= budget.max(4), "{} bytes", glass.bus_bytes);
        }
        let lit = Picture::from_fn(Size::new(size.width, size.height - 8), |_, _| true);
        assert_eq!(glass.picture().region(below), lit, "round {round}, budget {budget}");
        glass.lose(below);
    }
}

#[test]
fn a_budget_is_kept_and_starves_nothing() {
    for budget in [0, 5, 40] {
        outlasts_a_busy_page(shadow!(128, 32), budget);
        outlasts_a_busy_page(shadow!(256, 16), budget);
        outlasts_a_busy_page(LowRam::new(128, 32), budget);
    }
}

#[test]
fn the_backends_own_error_reaches_the_caller_and_the_next_flush_sends_the_rest() {
    let (mut ui, mut glass) = (Ui::new(Spacer), Glass::new(Size::new(128, 64)));
    ui.update(&(), 0);
    glass.fails_after = Some(6);
    assert_eq!(ui.flush(&mut glass), Err(FlushError::Backend(Broken)));
    assert_eq!(ui.flush(&mut glass), Ok(()));
    assert_eq!(glass.spans, [(6, 0, 128), (7, 0, 128)]);
    assert_eq!(glass.pages(), [0; 1_024]);
}

#[test]
fn a_lost_piece_is_sent_alone_beside_a_change_on_its_page() {
    let (mut ui, mut glass) = (
        Ui::new(Row::new((Spacer, Rule.width(2).inverted_if(|on: &bool| *on))).height(8)),
        Glass::new(Size::new(128, 64)),
    );
    ui.update(&false, 0);
    ui.flush(&mut glass).unwrap();
    glass.lose(monopage::Rect::new(3, 0, 5, 8));
    ui.update(&true, 0);
    ui.flush(&mut glass).unwrap();
    assert_eq!(glass.spans, [(0, 126, 2), (0, 3, 5)]);
}

#[test]
fn a_backend_that_cannot_skip_columns_gets_one_span_a_page() {
    let lamp = || Spacer.width(1).inverted_if(|on: &bool| *on);
    let mut ui = Ui::with_frame(Row::new((lamp(), Spacer, lamp())), shadow!(256, 8));
    let mut glass = Glass::new(ui.size());
    glass.address_cost = usize::MAX;
    for on in [false, true] {
        ui.update(&on, 0);
        ui.flush(&mut glass).unwrap();
    }
    assert_eq!(glass.spans, [(0, 0, 256)]);
    ui.update(&false, 0);
    assert_eq!(ui.flush_within(&mut glass, 100), Ok(false));
}

#[test]
fn a_toast_makes_way_for_a_selection_that_was_flushed_before_the_update() {
    let picture = |flushes_early: bool| {
        let page = Column::new((Button::new("Top", |_| {}), Spacer, Button::new("End", |_| {})));
        let mut ui = Ui::new(Stack::new((page, Toast::new(|notice: &Notice| *notice))));
        let (mut notice, mut glass) = (Notice::default(), Glass::new(ui.size()));
        notice.show("Saved");
        ui.update(&notice, 0);
        ui.input(Key::Down, &mut notice);
        if flushes_early {
            ui.flush(&mut glass).unwrap();
        }
        ui.update(&notice, 10);
        ui.flush(&mut glass).unwrap();
        glass.picture()
    };
    assert_eq!(picture(true), picture(false));
}
