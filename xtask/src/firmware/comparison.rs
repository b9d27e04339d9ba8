//! Gives a board and the host the same keys at the same times, and compares their displays.

use anyhow::{Context, Result, bail, ensure};
use bench_psu::Psu;
use monopage::simulator::models::{Module, Rig};
use monopage::simulator::{Picture, Simulator};
use monopage::{Key, Widget};

use super::board::Board;
use super::display::{Display, PANEL, PROFILE};
use super::tour::{self, Step};

/// Plays the tour, and returns how many times the displays were compared.
pub fn check(board: &mut dyn Board) -> Result<usize> {
    // A key reaches the UI at some moment while its control is worked, and a toast runs from that
    // moment. So one host gets each key at the earliest, and one at the latest.
    let mut hosts = [host()?, host()?];
    let steps = tour::steps(board.keys());
    for (index, step) in steps.iter().enumerate() {
        play(*step, board, &mut hosts).with_context(|| {
            format!("step {} of the tour, {step:?}, at {} ms", index + 1, board.now())
        })?;
    }
    Ok(steps.len())
}

fn play(step: Step, board: &mut dyn Board, hosts: &mut [Host<impl Widget<Psu>>; 2]) -> Result<()> {
    let (pause, keys) = match step {
        Step::Wait(milliseconds) => (milliseconds, vec![]),
        Step::Press(key) => (Psu::SAMPLE_MS, vec![key]),
        Step::Spin(key, detents) => (Psu::SAMPLE_MS, vec![key; detents]),
    };
    board.run_until(calm_sample(board.now() + pause))?;
    for key in keys {
        let (earliest, latest) = board.press(key)?.into_inner();
        hosts[0].press(key, earliest);
        hosts[1].press(key, latest);
    }
    let [early, late] = hosts.each_mut().map(|host| host.compare(board.display(), board.now()));
    early.or(late)
}

/// The first sample from `time` on in which no second begins. A board shows the uptime of its last
/// frame, so it would be behind the host for the rest of such a sample.
fn calm_sample(time: u32) -> u32 {
    let start = time.next_multiple_of(Psu::SAMPLE_MS);
    if start % 1_000 + Psu::SAMPLE_MS > 1_000 { start + Psu::SAMPLE_MS } else { start }
}

struct Host<R> {
    simulator: Simulator<Psu, R>,
    module: Module,
    now: u32,
}

fn host() -> Result<Host<impl Widget<Psu>>> {
    let rig = Rig::new(PANEL)?;
    let module = rig.module().clone();
    let simulator = Simulator::new(bench_psu::ui(), Psu::new())
        .on_tick(Psu::measure)
        .on_event(Psu::handle)
        .awake_while(Psu::has_alert)
        .on_panel(|psu, panel| {
            let display = psu.display;
            panel.set_contrast(PROFILE.contrast().saturating_add_signed(display.contrast_offset));
            panel.set_inverse(display.inverse);
            panel.set_flipped(display.flipped);
            panel.set_asleep(display.asleep);
        })
        .panel(rig);
    Ok(Host { simulator, module, now: 0 })
}

impl<R: Widget<Psu>> Host<R> {
    fn run_until(&mut self, time: u32) {
        self.simulator.wait(time - self.now);
        self.now = time;
    }

    fn press(&mut self, key: Key, time: u32) {
        self.run_until(time);
        // A script's key takes no time, unlike `Simulator::press`.
        self.simulator.keys(&format!("{key:?}"));
    }

    fn compare(&mut self, board: &Display, time: u32) -> Result<()> {
        self.run_until(time);
        let violations = board.module.violations();
        ensure!(violations.is_empty(), "the datasheet was broken: {}", violations.join("; "));

        let (glass, expected) = (board.module.glass(), self.simulator.picture());
        if glass != expected {
            bail!(
                "the glass is not the host's (+ lit only on the board, - only on the host):\n{}",
                overlay(&glass, &expected)
            );
        }
        let (registers, expected) = (board.module.registers(), self.module.registers());
        ensure!(registers == expected, "the controller has {registers:?}, not {expected:?}");

        let display = self.simulator.state().display;
        let expected = if display.asleep { 0 } else { display.backlight };
        let backlight = board.backlight_percent;
        ensure!(backlight == expected.into(), "the backlight is at {backlight}%, not {expected}%");
        Ok(())
    }
}

fn overlay(board: &Picture, host: &Picture) -> String {
    let (board, host) = (board.to_string(), host.to_string());
    let mark = |pixels| match pixels {
        ('#', '.') => '+',
        ('.', '#') => '-',
        (same, _) => same,
    };
    board.chars().zip(host.chars()).map(mark).collect()
}
