//! The menu with a saved list of records, a row of columns and a pop-up menu, and both a store and a
//! remote. It ends by loading what it saved.
#![no_std]
#![no_main]

#[path = "../chip.rs"]
mod chip;
#[path = "../port.rs"]
mod port;

use chip::{BYTES, Chip};
use monopage::all::*;
use monopage::store::Problem;
use port::Port;
use scenes::board;
use settings_scenes::{MAIN, Oven, run};

/// After the edits of the target, they add two steps, edit and move one, and open the pop-up menu.
const COMMANDS: &[u8] = b"keys wait:4200 down select select down select right select up select\n\
    keys left select down down down select up select back down select up select back\n\
    set step.count 3\nset step.3.hold 5\nlist\n";

type Step = (i16, i16);

static STEP: Items<Step> = &[
    &Number::new("Target", field!(Step.0), 0..=300).unit("C").saved("target"),
    &Number::new("Hold", field!(Step.1), 0..=99).unit("m").saved("hold"),
];

static TIMER: Items<Oven> = &[
    &Number::new("Minutes", field!(Oven.program.timer[0]), 0..=99).saved("minutes"),
    &Number::new("Seconds", field!(Oven.program.timer[1]), 0..=59).saved("seconds"),
];

static ALL: Items<Oven> = &[
    MAIN[0],
    &Records::new("Steps", list!(Oven.program.steps), STEP)
        .adding()
        .duplicating()
        .deleting()
        .moving()
        .saved("step"),
    &Columns::new("Timer", TIMER),
    &Submenu::new("Settings", MAIN),
];

static CHOICES: Items<Oven> = &[&Action::new("Off", |oven: &mut Oven| oven.target = 0)];

fn ignore(_: &str, _: Problem) {}

#[unsafe(no_mangle)]
extern "C" fn start() -> ! {
    let mut lcd = board::lcd();
    let (mut flash, mut oven) = (Flash::new(Chip, 0..BYTES), Oven::default());
    let mut store = Store::new(ALL);
    let mut is_fine = store.load(&mut flash, &mut oven, ignore).is_ok();
    board::start(&mut lcd);
    let (mut port, mut remote) = (Port { read: 0, oks: 0 }, Remote::new(ALL));
    remote.allow_writing(true);
    let mut ui = Ui::build(|| {
        Ui::new(
            Stack::new((Menu::new(ALL), Popup::new(field!(Oven.program.is_choosing), CHOICES)))
                .on_key(Key::Back, |oven: &mut Oven| oven.program.is_choosing = true),
        )
    });
    run(&mut ui, &mut oven, |ui, oven, event, now| {
        if [event, remote.poll(&mut port, ui, oven, now)].contains(&Some(Event::Committed)) {
            store.commit(oven, now);
        }
        store.poll(&mut flash, oven, now).is_ok() && ui.flush(&mut lcd).is_ok()
    });
    oven.program.steps.clear();
    is_fine &= store.load(&mut flash, &mut oven, ignore).is_ok();
    is_fine &= oven.program.steps == [(1, 0), (0, 0), (0, 5)] && oven.program.is_choosing;
    if is_fine && port.oks == 5 { board::halt() } else { board::fail() }
}
