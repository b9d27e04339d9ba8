//! Made-up measurements. Each is a function of the sample's number, so a script always draws the
//! same picture.

use super::pages::{
    animation, bar_graph, console, indicators, level_meter, plot, plot_traces, readout,
    strip_chart, table,
};

/// Goes smoothly from `low` to `high` and back in `period` samples.
pub fn swing(sample: u32, period: u32, low: i32, high: i32) -> i32 {
    let period = i64::from(period);
    let rise = period - (2 * (i64::from(sample) % period) - period).abs();
    let eased = i64::from(high - low) * rise * rise * (3 * period - 2 * rise) / period.pow(3);
    low + eased as i32
}

/// From 0 up to `limit`, with no pattern to see.
fn noise(sample: u32, limit: u32) -> i32 {
    let mixed = sample.wrapping_mul(0x9e37_79b9);
    (((mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b) >> 16) % limit) as i32
}

pub fn monitor(monitor: &mut strip_chart::Monitor, sample: u32) {
    const BEAT: [i16; 22] =
        [6, 12, 12, 6, 0, 0, -12, 45, 98, 20, -36, -8, 0, 0, 0, 8, 18, 24, 26, 22, 12, 4];
    monitor.pulse.push(BEAT.get(sample as usize % 37).copied().unwrap_or(0));
    for reading in (0..4).map(|part| sample.wrapping_mul(4) + part) {
        let spike = if reading % 310 == 250 { 40 } else { 0 };
        monitor.pressure.push((swing(reading, 380, 985, 1_030) + spike) as u16);
    }
}

pub fn analyser(analyser: &mut bar_graph::Analyser, sample: u32) {
    let tone = swing(sample, 160, 30, 170);
    for (band, level) in (0..).zip(&mut analyser.decibels) {
        let floor = -38 - band + noise(sample / 2 * 21 + band as u32, 9);
        *level = floor.max(-3 - (band * 10 - tone).abs() * 9 / 10) as i8;
    }
}

pub fn mixer(mixer: &mut level_meter::Mixer, sample: u32) {
    mixer.left_db = (swing(sample, 26, -34, -8) + noise(sample, 6)) as i8;
    mixer.right_db = (swing(sample, 34, -38, -12) + noise(!sample, 6)) as i8;
    mixer.balance = swing(sample, 120, -40, 40) as i8;
    mixer.gain = swing(sample, 200, 40, 95) as u8;
}

pub fn meter(meter: &mut readout::Meter, sample: u32) {
    meter.millivolts = swing(sample / 4, 100, -2_000, 14_000);
    meter.ohms = swing(sample / 4, 150, 680, 22_000) as u32;
    meter.milliamps = swing(sample / 4, 50, 700, 1_300);
    meter.percent = (sample / 2 % 101) as u8;
}

pub fn node(node: &mut indicators::Node, sample: u32) {
    node.sending = sample % 160 < 130;
    node.dbm = swing(sample, 240, -100, -50) as i8;
    node.millivolts = swing(sample, 240, 3_300, 4_200) as u16;
    node.plugged_in = sample % 240 < 120;
}

pub fn rails(rails: &mut table::Rails, sample: u32) {
    for ((rail, nominal), row) in (0..).zip([330, 500, 1_200, -500]).zip(&mut rails.hundredths) {
        let volts = nominal + noise(sample / 8 * 4 + rail, 3) - 1;
        let amps = swing(sample / 8 + rail * 9, 40, 8, 80);
        *row = [volts, amps, volts.abs() * amps / 100];
    }
}

pub fn gateway(gateway: &mut console::Gateway, sample: u32) {
    if sample.is_multiple_of(20) {
        gateway.received(sample / 20, 1 + noise(sample, 8) as u32, -48 - noise(!sample, 60));
    }
}

pub fn oven(oven: &mut plot::Oven, sample: u32) {
    const REACHED: [i16; 12] = [25, 52, 108, 142, 155, 166, 184, 222, 236, 190, 128, 128];
    let tick = (sample / 2 % 130) as usize;
    if tick == 0 {
        oven.celsius.clear();
    }
    if tick <= 100 && sample.is_multiple_of(2) {
        let (from, to) = (REACHED[tick / 10], REACHED[tick / 10 + 1]);
        oven.celsius.push(from + (to - from) * (tick % 10) as i16 / 10);
    }
}

pub fn logger(logger: &mut plot_traces::Logger, sample: u32) {
    let channels = [(70, 5_200, 7_800), (95, 3_600, 5_900), (48, 2_000, 3_400), (120, 400, 1_600)];
    for (history, (period, low, high)) in logger.millivolts.iter_mut().zip(channels) {
        if sample.is_multiple_of(2) {
            history.push(swing(sample / 2, period, low, high) as i16);
        }
    }
}

pub fn player(player: &mut animation::Player, sample: u32) {
    player.track = "Prelude and Fugue No. 1 in C major";
    if !player.paused && sample.is_multiple_of(20) {
        player.seconds = (player.seconds + 1) % 240;
    }
}
