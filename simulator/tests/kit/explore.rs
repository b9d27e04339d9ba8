use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor;
use monopage_core::{
    Align, Canvas, Context, Event, Field, Key, Measure, Rect, Renderer, Size, Theme, Ui, Widget,
    field, fonts,
};
use monopage_simulator::{Fault, Finding, Simulator, explore};
use monopage_widgets::menu::{Action, Choice, Items, List, Number, Submenu, Toggle};
use monopage_widgets::{
    Button, Column, Label, Menu, Modifiers, ProgressBar, Row, Screens, Stack, Tabs,
};

use crate::{Bar, Lamp, assert_fails, lamp};

/// A small screen keeps the walks quick.
fn small<W: Widget<Lamp>>(root: W) -> Simulator<Lamp, W, impl monopage_core::Frame> {
    Simulator::new(Ui::with_frame(root, monopage_core::shadow!(64, 20)), Lamp::default())
}

#[track_caller]
fn only(findings: Vec<Finding>, fault: Fault, detail: &str) -> Finding {
    let [finding] = findings.try_into().unwrap();
    assert!(finding.fault() == fault && finding.detail().contains(detail), "{finding}");
    finding
}

#[test]
fn a_sound_ui_has_no_findings() {
    assert_eq!(explore(1, lamp), []);
}

#[test]
fn a_panic_comes_with_its_place_and_keys_that_repeat_it() {
    static ITEMS: Items<Lamp> = &[
        &Action::new("Safe", |_| {}),
        &Submenu::new(
            "More",
            &[&Action::new("Dim", |lamp: &mut Lamp| {
                lamp.level =
                    lamp.level.checked_sub(1).unwrap_or_else(|| panic!("below {}", lamp.level));
            })],
        ),
    ];
    let build = || small(Menu::new(ITEMS));
    let finding = only(explore(1, build), Fault::Panic, "below 0");
    assert!(finding.detail().contains("explore.rs"), "{finding}");
    assert_eq!(finding.keys().split(' ').count(), 3, "{finding}");
    assert_fails(|| _ = build().keys(finding.keys()), &["below 0"]);
    assert_eq!(explore(1, build), [finding]);
}

#[test]
fn a_panic_at_the_idle_timeout_is_found() {
    let build = || {
        let ui = Ui::with_frame(Label::new("a"), monopage_core::shadow!(8, 10)).idle_after(100_000);
        Simulator::new(ui, ()).on_event(|(), event| assert_ne!(event, Event::Idle))
    };
    assert_eq!(only(explore(2, build), Fault::Panic, "Idle").keys(), "wait:120000");
}

#[test]
fn one_stale_pixel_is_found() {
    let bar = || Bar { length: 0, too_few: 1 }.on_key(Key::Left, |lamp: &mut Lamp| lamp.level = 2);
    let finding = only(explore(3, || small(bar())), Fault::StalePixels, "\n#-..");
    assert_eq!(finding.keys(), "left");
}

/// Up adds one to the level, and F4 adds two.
fn label(text: fn(&Lamp) -> &str) -> impl Widget<Lamp> {
    Label::bound(text)
        .capacity::<12>()
        .on_key(Key::Up, |lamp: &mut Lamp| lamp.level += 1)
        .on_key(Key::Function(4), |lamp: &mut Lamp| lamp.level += 2)
}

#[test]
fn text_that_does_not_fit_is_found_by_the_short_cut() {
    let clipped = || small(label(|lamp| if lamp.level < 2 { "Ten wide.." } else { "Eleven wide" }));
    for seed in 0..3 {
        let finding = only(explore(seed, clipped), Fault::TextDoesNotFit, "\"Eleven wide\"");
        assert_eq!(finding.keys(), "f4");
    }
    let cut = || small(label(|lamp| if lamp.level < 3 { "" } else { "°°°°°°°" }));
    let finding = only(explore(0, cut), Fault::TextDoesNotFit, "cut short");
    assert_eq!(finding.keys().split(' ').count(), 2, "{finding}");
}

#[test]
fn a_missing_glyph_is_named() {
    let build = || small(label(|lamp| if lamp.level < 2 { "5 µA" } else { "5 €" }));
    assert_eq!(only(explore(4, build), Fault::MissingGlyph, "'€' (U+20AC)").keys(), "f4");
}

#[test]
fn screens_behind_rare_keys_are_reached() {
    let open = |lamp: &mut Lamp| lamp.level += 1;
    let pages = || {
        Screens::new(
            |lamp: &Lamp| lamp.level.into(),
            (
                Label::new("One").on_key(Key::Function(12), open),
                Label::new("Two").modal().on_key(Key::Digit(7), open),
                Label::new("Three"),
                Label::new("5 €"),
            ),
        )
    };
    let build = || {
        small(pages()).on_event(|lamp, event| {
            lamp.level +=
                u8::from(lamp.level == 2 && event == Event::Unhandled(Key::Function(200)));
        })
    };
    assert_eq!(only(explore(1, build), Fault::MissingGlyph, "'€'").keys(), "f12 7 f200");
}

#[test]
fn a_panic_behind_a_rare_key_is_found() {
    let build = || small(Label::new("a").on_key(Key::Minus, |_: &mut Lamp| panic!("negative")));
    assert_eq!(only(explore(1, build), Fault::Panic, "negative").keys(), "minus");
}

#[test]
fn a_glyph_that_a_text_style_lacks_is_missing() {
    static ASCII: Renderer<MonoTextStyle<BinaryColor>> =
        Renderer::new(MonoTextStyle::new(&FONT_6X10, BinaryColor::On));
    only(explore(1, || small(Label::new("Я").font(&ASCII))), Fault::MissingGlyph, "'Я'");
    assert_eq!(explore(1, || small(Label::new("What?").font(&ASCII))), []);
}

#[test]
fn a_label_that_is_meant_to_scroll_is_no_finding() {
    assert_eq!(explore(1, || small(Label::new("Far too long for the glass").scrolling())), []);
}

/// Marks itself whether or not it has the focus.
struct Careless;

impl Widget<Lamp> for Careless {
    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(9, 5)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.highlight(canvas.bounds());
    }
}

#[test]
fn two_selections_are_found() {
    let build = || small(Column::new((Careless, Button::new("Go", |_| {}))));
    assert_eq!(only(explore(1, build), Fault::TwoSelections, "marked").keys(), "");
}

#[test]
fn a_focus_with_no_room_is_found() {
    let flat = || Button::new("Flat", |_| {}).height(0);
    let build = || small(Column::new((Button::new("Go", |_| {}), flat())));
    assert_eq!(only(explore(1, build), Fault::UnseenFocus, "no room").keys().split(' ').count(), 1);
}

#[test]
fn keys_that_need_an_update_between_them_are_found() {
    static ITEMS: Items<Lamp> = &[&Number::new("L", field!(Lamp.level), 0..=9).live()];
    // The application opens its second screen on a commit that only an update reports.
    let build = || {
        let menu = Menu::new(ITEMS).visible_if(|lamp: &Lamp| lamp.level == 0);
        let second = Label::new("Two").on_key(Key::Down, |lamp: &mut Lamp| lamp.on = false);
        small(Stack::new((menu, second.visible_if(|lamp: &Lamp| lamp.on))))
            .on_event(|lamp, event| lamp.on |= event == Event::Committed)
    };
    let finding = only(explore(1, build), Fault::NeedsUpdates, "");
    assert!(finding.keys().ends_with("down"), "{finding}");
}

#[test]
fn a_panic_behind_deleting_the_last_of_eight_rows_is_found() {
    struct Files {
        sizes: Vec<u8>,
        chosen: usize,
    }
    static FILE: Items<Files> = &[
        &Action::new("Open", |_| {}),
        &Action::new("Copy", |_| {}),
        &Action::new("Del", |files: &mut Files| {
            files.sizes.remove(files.chosen);
            assert!(files.chosen != 7, "row {} is gone", files.chosen);
        })
        .confirm(),
    ];
    static CARD: Items<Files> = &[
        &Action::new("Eject", |_| {}),
        &List::new("Files", |files: &Files| files.sizes.len(), |_, row, out| out.number(row, 0))
            .on_select(|files, row| files.chosen = row)
            .opens(FILE),
    ];
    static MAIN: Items<Files> = &[&Action::new("Run", |_| {}), &Submenu::new("Card", CARD)];
    let build = || {
        let ui = Ui::with_frame(Menu::new(MAIN), monopage_core::shadow!(96, 20));
        Simulator::new(ui, Files { sizes: vec![0; 8], chosen: 0 })
    };
    let finding = only(explore(1, build), Fault::Panic, "row 7 is gone");
    assert_fails(|| _ = build().keys(finding.keys()), &["row 7 is gone"]);
}

#[test]
fn the_end_of_a_range_on_the_deepest_level_is_reached() {
    const LEVEL: Field<Lamp, u8> =
        Field::new(|lamp| lamp.level, |_, level| assert!(level < 250, "too bright"));
    macro_rules! levels {
        () => { &[&Number::new("L", LEVEL, 0..=250)] };
        ($name:literal $($rest:literal)*) => {
            &[&Action::new("Up", |_| {}), &Submenu::new($name, levels!($($rest)*)), &Action::new("No", |_| {})]
        };
    }
    static MAIN: Items<Lamp> = levels!("A" "B" "C" "D" "E" "F" "G");
    only(explore(1, || small(Menu::new(MAIN))), Fault::Panic, "too bright");
}

#[test]
fn texts_that_are_printed_over_each_other_are_found() {
    let build = || small(Stack::new((Label::new("Hot"), Label::new("Cold"))));
    only(explore(1, build), Fault::TextsOverlap, "\"Cold\" is printed over \"Hot\"");
}

#[test]
fn texts_that_only_touch_or_share_blank_room_are_no_finding() {
    assert_eq!(explore(1, || small(Row::new((Label::new("5"), Label::new("V"))))), []);
    let caption = || Label::new("a").font(&fonts::CAPTION).placed(Align::Start, Align::Start);
    let digit = || Label::new("1").font(&fonts::NUMERALS_16).placed(Align::Start, Align::End);
    assert_eq!(explore(1, || small(Stack::new((digit(), caption())))), []);
}

#[test]
fn a_change_under_a_banner_is_found() {
    static ITEMS: Items<Lamp> = &[&Toggle::new("L", field!(Lamp.on))];
    let build = || small(Stack::new((Menu::new(ITEMS), Label::new("Busy").border())));
    assert_eq!(only(explore(1, build), Fault::CoveredChange, "covered").keys(), "select");
}

/// Two rows, of which the second counts every Down that reaches it.
struct Slippery(i32);

impl Widget<Lamp> for Slippery {
    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(9, 20)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.highlight(Rect::new(0, 10 * self.0, 9, 10));
    }

    fn input(&mut self, key: Key, _: &mut Lamp, cx: &mut Context) -> bool {
        if !cx.show(&mut self.0, (key == Key::Down).into()) && key == Key::Down {
            cx.commit();
        }
        true
    }
}

#[test]
fn a_held_key_that_runs_on_into_a_value_is_found() {
    let finding = only(explore(1, || small(Slippery(0))), Fault::HeldKeyRunsOn, "held");
    assert_eq!(finding.keys(), "hold:down:800");
}

#[test]
fn a_held_key_on_a_mark_that_is_the_value_is_no_finding() {
    const LEVELS: &[(u8, &str)] = &[(0, "A"), (1, "B"), (2, "C"), (3, "D")];
    static ITEMS: Items<Lamp> = &[&Choice::new("L", field!(Lamp.level), LEVELS).live()];
    assert_eq!(explore(1, || small(Menu::new(ITEMS))), []);
    assert_eq!(explore(1, || small(Tabs::new(field!(Lamp.level), LEVELS))), []);
}

#[test]
fn a_change_that_the_cover_shows_as_a_bar_is_no_finding() {
    static ITEMS: Items<Lamp> = &[&Toggle::new("L", field!(Lamp.on))];
    let bar = || ProgressBar::new(|lamp: &Lamp| 100 * u8::from(lamp.on)).height(16).border();
    assert_eq!(explore(1, || small(Stack::new((Menu::new(ITEMS), bar())))), []);
}
