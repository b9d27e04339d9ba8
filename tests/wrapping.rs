//! Where `Paragraph`, `TextView` and `Dialog` end their lines, and that no text upsets them.

use monopage::prelude::*;
use monopage::{Canvas, Ink, Rect, Typeface};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// Has every character, as a dash. Those beyond Latin are twice as wide.
struct Dashes {
    advance: i32,
    space: i32,
    height: i32,
}

impl Typeface for Dashes {
    fn height(&self) -> i32 {
        self.height
    }

    fn width(&self, text: &str) -> i32 {
        let advance = |character| match character {
            ' ' => self.space,
            '\u{2000}'.. => 2 * self.advance,
            _ => self.advance,
        };
        text.chars().map(advance).sum()
    }

    fn draw(&self, canvas: &mut Canvas<'_>, x: i32, y: i32, text: &str) {
        canvas.fill(Rect::new(x, y, self.width(text), self.height.min(1)), Ink::On);
    }
}

const ADVANCE: u16 = 4;
static EVEN: Dashes = Dashes { advance: ADVANCE as i32, space: ADVANCE as i32, height: 6 };

struct App {
    theme: &'static Theme,
    text: Option<&'static str>,
}

fn show<W: Widget<App>>(
    widget: W,
    font: &'static dyn Typeface,
    text: &'static str,
) -> Simulator<App, impl Widget<App>> {
    let theme = Box::leak(Box::new(Theme::DEFAULT.with_font(font)));
    let ui = Ui::new(Row::new((widget,))).theme(|app: &App| app.theme);
    Simulator::new(ui, App { theme, text: Some(text) })
}

/// What a dialog's frame and margins take of its width.
const AROUND_DIALOG_TEXT: u16 = 16;

fn dialog(width: u16) -> impl Widget<App> {
    Dialog::message(field!(App.text)).width(width).height(64)
}

/// The lines that a paragraph, a text view and a dialog make in so many Latin `columns`.
fn wrap(text: &'static str, columns: u16) -> [Vec<String>; 3] {
    let width = columns * ADVANCE;
    let mut in_dialog = show(dialog(width + AROUND_DIALOG_TEXT), &EVEN, text).text();
    assert_eq!(in_dialog.pop().as_deref(), Some("OK"));
    [
        show(Paragraph::new(text).width(width), &EVEN, text).text(),
        show(TextView::new(text).width(width), &EVEN, text).text(),
        in_dialog,
    ]
}

#[track_caller]
fn assert_wraps(text: &'static str, columns: u16, lines: &[&str]) {
    assert_eq!(wrap(text, columns), [lines; 3]);
}

#[test]
fn latin_breaks_at_spaces_and_newlines_and_inside_long_words() {
    assert_wraps("one two three", 8, &["one two", "three"]);
    assert_wraps("one\r\ntwo\nsix", 8, &["one", "two", "six"]);
    assert_wraps("a thermocouple", 8, &["a", "thermoco", "uple"]);
}

#[test]
fn chinese_fills_a_line_that_has_a_space() {
    assert_wraps("按 OK 键保存当前设置", 12, &["按 OK 键保存", "当前设置"]);
}

#[test]
fn a_latin_word_among_ideographs_stays_whole() {
    assert_wraps("电压超过12.5V时关闭", 10, &["电压超过", "12.5V时关", "闭"]);
}

#[test]
fn punctuation_stays_with_its_character() {
    assert_wraps("温度过高，请关机。", 8, &["温度过", "高，请关", "机。"]);
    assert_wraps("设置值（伏特）！", 8, &["设置值", "（伏", "特）！"]);
    assert_wraps("保存しますか？", 12, &["保存します", "か？"]);
}

#[test]
fn korean_breaks_at_its_spaces() {
    assert_wraps("전압 설정값", 10, &["전압", "설정값"]);
}

#[test]
fn a_paragraph_breaks_at_a_soft_hyphen() {
    let text = "an over\u{ad}voltage";
    show(Paragraph::new(text).width(9 * ADVANCE), &EVEN, text)
        .assert_text(&["an over-", "voltage"]);
}

#[test]
fn a_paragraph_and_a_text_view_keep_their_own_ways_with_a_long_word() {
    let [paragraph, text_view, _] = wrap("firmware.bin", 8);
    assert_eq!(paragraph, ["firmware", ".bin"]);
    assert_eq!(text_view, ["firmwar", "e.bin"]);
}

#[test]
fn a_paragraph_is_as_high_as_its_lines() {
    let column = Column::new((Paragraph::new("温度过高，请关机。"), Label::new("end")));
    show(column.width(8 * ADVANCE), &EVEN, "")
        .assert_text(&["温度过", "高，请关", "机。", "end"])
        .assert_region(0, 20 + 3 * 6, &["############."]);
}

fn text_of(pieces: &'static [&'static str], most: usize) -> impl Strategy<Value = &'static str> {
    prop::collection::vec(prop::sample::select(pieces), 0..most)
        .prop_map(|pieces| &*pieces.concat().leak())
}

const AWKWARD: &[&str] = &[
    "a",
    "word",
    "unbreakable",
    " ",
    "   ",
    "\n",
    "\r",
    "\t",
    "\0",
    "\x08",
    "\x0c",
    "\x1b",
    "\x1b[31m",
    "\x1b[9D",
    "\u{85}",
    "\u{a0}",
    "\u{ad}",
    "\u{200b}",
    "\u{2028}",
    "\u{3000}",
    "\u{301}",
    "\u{feff}",
    "温",
    "。",
    "（",
    "😅",
];

fn any_font() -> impl Strategy<Value = (i32, i32, i32)> {
    let length = || prop::sample::select(&[0, 1, 6, 10, 255][..]);
    (length(), length(), length())
}

proptest! {
    #![proptest_config(Config {
        cases: 250,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn no_text_font_or_width_upsets_them(
        text in text_of(AWKWARD, 24),
        made_up in prop::option::weighted(0.7, any_font()),
        width in prop_oneof![0..3_u16, 0..32_u16, 0..129_u16],
        align in prop::sample::select(&[Align::Start, Align::Center, Align::End][..]),
    ) {
        let font: &'static dyn Typeface = match made_up {
            Some((advance, space, height)) => Box::leak(Box::new(Dashes { advance, space, height })),
            None => &fonts::LARGE,
        };
        let bound = Paragraph::bound(|app: &App| app.text.unwrap_or_default()).capacity::<255>();
        show(bound.align(align).width(width), font, "")
            .change(|app| app.text = Some(text))
            .assert_fresh();
        show(TextView::new(text).align(align).width(width), font, text)
            .keys("down down up")
            .assert_fresh();
        show(dialog(width), font, text).keys("down down up").assert_fresh();
    }

    #[test]
    fn chinese_loses_nothing_and_no_line_begins_with_a_stop(
        text in text_of(&["温", "度", "温 ", "ab温", "高，", "关。", "（值）", "か？"], 7),
        columns in 8..20_u16,
    ) {
        for lines in wrap(text, columns) {
            prop_assert_eq!(lines.concat().replace(' ', ""), text.replace(' ', ""));
            for line in &lines {
                prop_assert!(!line.starts_with(['，', '。', '）', '？']), "{lines:?}");
                prop_assert!(!line.ends_with('（'), "{lines:?}");
            }
        }
    }
}
