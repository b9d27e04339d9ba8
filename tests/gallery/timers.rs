//! What goes by the clock, while it is hidden and when keys come with no time.

use monopage::prelude::*;
use monopage::simulator::Picture;
use monopage::{LowRam, inspect};

use crate::show;

#[derive(Default)]
struct Deck {
    level: u8,
    hidden: bool,
}

fn meter() -> impl Widget<Deck> {
    LevelMeter::new(|deck: &Deck| deck.level).peak_hold(1_000)
}

const HELD: &str = "###.....##.";
const FALLEN: &str = "###........";

#[test]
fn a_peak_runs_out_while_its_meter_is_hidden() {
    let view = meter().visible_if(|deck: &Deck| !deck.hidden);
    let mut screen = show(11, 1, view, Deck { level: 90, hidden: false });
    screen.change(|deck| deck.hidden = true).change(|deck| deck.level = 20).wait(900);
    screen.change(|deck| deck.hidden = false).assert_picture(&[HELD]);
    screen.wait(100).assert_picture(&[FALLEN]).change(|deck| deck.level = 90);
    screen.change(|deck| deck.hidden = true).change(|deck| deck.level = 20).wait(60_000);
    screen.change(|deck| deck.hidden = false).assert_picture(&[FALLEN]).assert_fresh();
}

/// The UI after two bare keys that end a minute's sleep, of which the first is Down.
fn woken<W: Widget<Deck>>(width: u32, view: W) -> (Ui<Deck, impl Widget<Deck>, LowRam>, Deck) {
    let view = view.on_key(Key::Down, |deck: &mut Deck| deck.level = 20);
    let mut ui = Ui::with_frame(view, LowRam::new(width, 1));
    let mut deck = Deck { level: 90, hidden: false };
    ui.update(&deck, 0);
    ui.input(Key::Down, &mut deck);
    ui.input(Key::Up, &mut deck);
    ui.update(&deck, 60_000);
    (ui, deck)
}

#[test]
fn a_peak_is_held_from_the_update_after_bare_keys() {
    let (mut ui, deck) = woken(11, meter());
    for (now, row) in [(60_999, HELD), (61_000, FALLEN)] {
        ui.update(&deck, now);
        assert_eq!(Picture::from_pages(ui.size(), &inspect::pixels(&ui)).to_string().trim(), row);
    }
}

#[test]
fn a_text_that_bare_keys_brought_rests_at_its_start() {
    let label = Label::bound(|deck: &Deck| if deck.level > 50 { "" } else { "A long message" });
    assert_eq!(woken(11, label.scrolling()).0.wake_in(), Some(1_024));
}

#[test]
fn what_bare_keys_brought_starts_to_drift_a_period_later() {
    let view = Rule.drifting((1, 0), 5_000).visible_if(|deck: &Deck| deck.level < 50);
    let (ui, _) = woken(3, view);
    assert_eq!(Picture::from_pages(ui.size(), &inspect::pixels(&ui)).to_string().trim(), "##.");
}
