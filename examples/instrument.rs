//! A bench power supply in the terminal: `cargo run --example instrument`. Its UI is in `psu/`.

use std::process::ExitCode;

use bench_psu::Psu;
use monopage::all::*;
use monopage::simulator::models::Rig;

fn main() -> ExitCode {
    // A low panel, named by `--panel`, gets a home screen of its own.
    let is_low = |argument: &str| {
        let name = argument.trim_start_matches("--panel=");
        Rig::new(name).is_ok_and(|panel| panel.size().height < 64)
    };
    if std::env::args_os().any(|argument| is_low(&argument.to_string_lossy())) {
        run(bench_psu::compact_ui(shadow!(128, 32)))
    } else {
        run(bench_psu::ui())
    }
}

fn run(ui: Ui<Psu, impl Widget<Psu>, impl Frame>) -> ExitCode {
    Simulator::new(ui, Psu::new())
        .on_tick(Psu::measure)
        .on_event(Psu::handle)
        .awake_while(Psu::has_alert)
        .on_panel(apply_display_settings)
        .tour("wait:500 select down down select up up select back up up wait:500")
        .run()
}

/// Passes the Display menu on to the driver, as the firmware's main loop does.
pub fn apply_display_settings(psu: &Psu, panel: &mut Rig) {
    let display = psu.display;
    if let Some(profile) = panel.profile() {
        panel.set_contrast(profile.contrast().saturating_add_signed(display.contrast_offset));
    }
    panel.set_backlight((u32::from(display.backlight) * 255 / 100) as u8);
    panel.set_inverse(display.inverse);
    panel.set_flipped(display.flipped);
    panel.set_asleep(display.asleep);
}
