//! The shortest loops that work. They report every bus error, and do not wake to try again.

use monopage::all::*;

use crate::board::{Opaque, log, next_press, now, sleep};
use crate::{Lamp, Settings};

pub fn plain(ui: &mut Ui<Lamp, impl Widget<Lamp>>, lamp: &mut Lamp) -> ! {
    loop {
        let now = now();
        update(ui, lamp, now, |_, _| None, Lamp::handle);
        ui.flush(&mut Opaque).unwrap_or_else(log);
        sleep(ui.wake_in().unwrap_or(u32::MAX));
    }
}

pub fn blocking(ui: &mut Ui<Lamp, impl Widget<Lamp>>, lamp: &mut Lamp, parts: Settings<'_>) -> ! {
    let Settings { store, flash, remote } = parts;
    loop {
        let now = now();
        update(
            ui,
            lamp,
            now,
            |ui, lamp| remote.poll(&mut Opaque, ui, lamp, now),
            saving(store, now),
        );
        ui.flush(&mut remote.watch(&mut Opaque)).unwrap_or_else(log);
        store.poll(flash, lamp, now).map_or_else(log, drop);
        sleep(soonest([ui.wake_in(), store.wake_in(now), remote.wake_in(now)]));
    }
}

pub async fn asynchronous(
    ui: &mut Ui<Lamp, impl Widget<Lamp>>,
    lamp: &mut Lamp,
    parts: Settings<'_>,
) -> ! {
    let Settings { store, flash, remote } = parts;
    loop {
        let now = now();
        update(ui, lamp, now, |ui, lamp| remote.update(ui, lamp, now), saving(store, now));
        ui.flush_async(&mut remote.watch(&mut Opaque)).await.unwrap_or_else(log);
        store.poll(flash, lamp, now).map_or_else(log, drop);
        sleep(soonest([ui.wake_in(), store.wake_in(now), remote.wake_in(now)]));
        remote.transfer_async(&mut Opaque).await.unwrap_or_else(log);
    }
}

#[inline(always)]
fn update<R: Widget<Lamp>>(
    ui: &mut Ui<Lamp, R>,
    lamp: &mut Lamp,
    now: u32,
    serve: impl FnOnce(&mut Ui<Lamp, R>, &mut Lamp) -> Option<Event>,
    mut handle: impl FnMut(&mut Lamp, Event),
) {
    while let Some(press) = next_press() {
        if let Some(event) = ui.press(press, lamp) {
            handle(lamp, event);
        }
    }
    if let Some(event) = serve(ui, lamp) {
        handle(lamp, event);
    }
    lamp.tick(now);
    while let Some(event) = ui.update(lamp, now) {
        handle(lamp, event);
    }
}

fn saving(store: &mut Store<Lamp>, now: u32) -> impl FnMut(&mut Lamp, Event) {
    move |lamp, event| {
        lamp.handle(event);
        if matches!(event, Event::Committed | Event::Idle) {
            store.commit(lamp, now);
        }
    }
}

fn soonest(times: [Option<u32>; 3]) -> u32 {
    times.into_iter().flatten().fold(u32::MAX, u32::min)
}
