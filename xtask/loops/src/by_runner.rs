use monopage::all::*;

use crate::board::{Opaque, log, next_press, now, sleep};
use crate::{Lamp, Settings};

pub fn plain(ui: &mut Ui<Lamp, impl Widget<Lamp>>, lamp: &mut Lamp) -> ! {
    let mut runner = Runner::new(ui).on_tick(Lamp::tick);
    loop {
        let outcome = runner.step(lamp, now(), next_press, &mut Opaque, Lamp::handle);
        sleep(outcome.map_err(log).unwrap_or(0));
    }
}

pub fn blocking(ui: &mut Ui<Lamp, impl Widget<Lamp>>, lamp: &mut Lamp, parts: Settings<'_>) -> ! {
    let runner = Runner::new(ui).on_tick(Lamp::tick).with_store(parts.store, parts.flash);
    let mut runner = runner.with_remote(parts.remote, Opaque);
    loop {
        let outcome = runner.step(lamp, now(), next_press, &mut Opaque, Lamp::handle);
        sleep(outcome.map_err(log).unwrap_or(0));
    }
}

pub async fn asynchronous(
    ui: &mut Ui<Lamp, impl Widget<Lamp>>,
    lamp: &mut Lamp,
    parts: Settings<'_>,
) -> ! {
    let runner = Runner::new(ui).on_tick(Lamp::tick).with_store(parts.store, parts.flash);
    let mut runner = runner.with_remote(parts.remote, Opaque);
    loop {
        let outcome = runner.step_async(lamp, now(), next_press, &mut Opaque, Lamp::handle).await;
        sleep(outcome.map_err(log).unwrap_or(0));
        runner.transfer_async().await.unwrap_or_else(log);
    }
}
