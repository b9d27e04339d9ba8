//! How the faces look in `Theme::CRISP`.

use monopage::Shadow;
use monopage::widgets::icons::large as icon;

use crate::*;

#[derive(Default)]
struct Source {
    output: bool,
    centivolts: u16,
}

static PLAIN: Items<Source> = &[
    &Toggle::new("Output", field!(Source.output)),
    &Number::new("Voltage", field!(Source.centivolts), 0..=3_000).decimals(2).unit("V"),
    &Value::new("Heat sink", |_: &Source| 41).unit("°C"),
    &Submenu::new("Alarm", &[]),
    &Number::new("Rather a long label", field!(Source.centivolts), 0..=3_000),
];

static WITH_ICONS: Items<Source> = &[
    &Toggle::new("Output", field!(Source.output)).icon(&icon::POWER),
    &Number::new("Voltage", field!(Source.centivolts), 0..=3_000)
        .decimals(2)
        .unit("V")
        .icon(&icon::BOLT),
    &Submenu::new("Alarm", &[]).icon(&icon::BELL),
];

fn source(items: Items<Source>, face: ChooseFace<Source>, height: u32) -> Screen<Source> {
    let ui = Ui::with_frame(Menu::new(items).title("Source").face(face), Shadow::new(128, height));
    let ui =
        if height < 64 { ui.theme(|_| &Theme::CRISP_COMPACT) } else { ui.theme(|_| &Theme::CRISP) };
    Simulator::new(ui, Source { output: true, centivolts: 1_240 })
}

#[test]
fn each_face_keeps_its_picture_on_both_panels() {
    let names = ["list", "pages", "split", "carousel", "grid"];
    for (index, (name, face)) in names.into_iter().zip(all_faces()).enumerate() {
        for height in [64, 32] {
            let mut screen = source(if index < 3 { PLAIN } else { WITH_ICONS }, face, height);
            screen.keys("next").assert_snapshot(&format!("crisp/{name}_{height}"));
        }
    }
}

#[test]
fn a_switch_flips_in_every_face_and_a_test_reads_it_as_its_word() {
    for face in all_faces() {
        let mut screen = source(WITH_ICONS, face, 64);
        let on = screen.assert_shows("On").picture();
        assert_ne!(screen.keys("select").assert_shows("Off").assert_fresh().picture(), on);
    }
}

#[test]
fn arrows_are_beside_a_value_that_can_change_unless_they_would_crowd_its_label() {
    let mut screen = source(PLAIN, all_faces()[0], 64);
    let arrow = ["#..", ".#.", "..#", ".#.", "#.."];
    screen.assert_region(118, 31, &arrow);
    assert!(!screen.picture().is_lit(120, 45), "a reading has none");
    screen.go_to("Rather a long label").assert_selected("Rather a long label 1240");
    assert_eq!(screen.ui().wake_in(), None);
}
