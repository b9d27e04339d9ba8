//! A user's program, which `own-crate.test.js` builds outside this repository.

use monopage::all::*;

#[derive(Default)]
struct Lamp {
    level: u8,
    tint: u8,
}

static TINT: &dyn Item<Lamp> = &Number::new("</script>", field!(Lamp.tint), 0..=99);

static MENU: Items<Lamp> = &[
    &Number::new("<b>&amp;</b>", field!(Lamp.level), 0..=100).saved("level"),
    TINT,
    &Submenu::new("More", &[&Action::new("Nothing", |_: &mut Lamp| {})]),
];

fn main() -> std::process::ExitCode {
    let menu = Menu::new(MENU)
        .on_encoder(2, TINT)
        .on_key(Key::Function(2), |_: &mut Lamp| panic!("the <i>fuse</i> blew\nrow ####"))
        .on_key(Key::Function(20), |lamp: &mut Lamp| lamp.tint = 77);
    Simulator::new(Ui::new(menu), Lamp::default()).run_with_settings(MENU)
}
