//! A safe, whose menu has all that is hard for an operator's manual. The environment gives its
//! secrets: `SAFE_PIN`, `SAFE_WORD` and the guarded `SAFE_DELAY`.

use std::process::{ExitCode, exit};

use heapless::String;
use monopage::Context;
use monopage::prelude::*;
use monopage::widgets::menu::{
    Decorated, Edit, InPlace, Item, ItemWrapper, Locked, Picker, Reaction, Rows, ValueWriter, faces,
};
use monopage::widgets::settings::Offer;

#[derive(Default)]
struct Safe {
    pin: u32,
    word: String<16>,
    delay: u16,
    bolts: Vec<u8>,
    tone: u32,
    level: u8,
    screen: usize,
    is_german: bool,
}

static MAIN: Items<Safe> = &[
    &Number::new("<b>Level</b>", field!(Safe.level), 0..=9)
        .unit("<i>")
        .named(0, "<u>")
        .help("\"Loud\" & </p><script>"),
    &Toggle::new("German", field!(Safe.is_german)),
    &TextEntry::new("Word", field!(Safe.word)).masked().help("It opens the door."),
    &Wrapped(TextEntry::new("Wrapped word", field!(Safe.word)).masked().keyboard()),
    &Plain,
    &Value::format("Echo", |safe: &Safe, out| write!(out, "is {}", safe.word)),
    &Submenu::new("Service", SERVICE)
        .pin(4, |safe| safe.pin)
        .help("For fitters.")
        .visible_if(|_| false),
    &Wrapped(Submenu::new("Wrapped lock", WRAPPED).pin(4, |safe| safe.pin)),
    &Decorated::new(OwnLock).enabled_if(|_| true),
    &Submenu::new("Renamed lock", RENAMED).pin(4, |safe| safe.pin).wrapped_in(Quiet),
    &Action::new("Blow up", |_| exit(9)),
    &Submenu::new("Loop", LOOP).on_leave(|_| exit(9)),
    &List::new(
        "Bolts",
        |safe: &Safe| safe.bolts.len(),
        |safe, row, out| out.number(safe.bolts[row], 0),
    )
    .on_select(|_, _| exit(9))
    .opens(BOLT)
    .rows_as_titles(),
    &List::new("Files", |_| usize::MAX, |_, _, out| out.push('f')).folders(
        |_, _| true,
        |_, _| exit(9),
        |_| exit(9),
    ),
    &Picker::new("Tone", field!(Safe.tone), |_| 1_000_000_000, |_, tone, out| out.number(tone, 0)),
];

static SERVICE: Items<Safe> = &[
    &Number::new("Guarded delay", field!(Safe.delay), 0..=600).saved("guarded.delay"),
    &Number::new("Guarded code", field!(Safe.pin), 0..=9_999).face(&faces::EDITOR),
    &Value::new("Guarded reading", |safe: &Safe| safe.pin),
];
static WRAPPED: Items<Safe> = &[&Value::new("Guarded by a wrapper", |safe: &Safe| safe.delay)];
static RENAMED: Items<Safe> = &[&Value::new("Guarded quietly", |safe: &Safe| safe.delay)];
static OWN: Items<Safe> = &[&Value::new("Guarded by its own", |safe: &Safe| safe.delay)];
static LOOP: Items<Safe> = &[&Link("Again", || LOOP), &Link("Top", || MAIN)];
static BOLT: Items<Safe> = &[&Number::new("Throw", field!(|safe: Safe| safe.bolts[0]), 1..=40)];
static INSIDE: Submenu<Safe> =
    Submenu::new("Inside", &[&Toggle::new("Lamp", field!(Safe.is_german))]);
static INSIDE_LOCK: Locked<Safe> =
    Submenu::new("Vault", &[&Value::new("Guarded inside", |safe: &Safe| safe.delay)])
        .pin(4, |safe| safe.pin);
static DIAL: &dyn Item<Safe> = &Number::new("Dial", field!(Safe.level), 0..=99);

/// It passes on what the panel needs, and not `offer`.
struct Wrapped<I>(I);

impl<I: Item<Safe>> Item<Safe> for Wrapped<I> {
    fn label(&self) -> &'static str {
        self.0.label()
    }

    fn write_value(&self, safe: &Safe, index: usize, out: &mut ValueWriter<'_>) {
        if out.edit().is_some() {
            self.0.write_value(safe, index, out);
        }
    }

    fn select(&self, safe: &mut Safe, edit: &mut Edit, cx: &mut Context) -> Reaction {
        self.0.select(safe, edit, cx)
    }

    fn edit(&self, key: Key, safe: &mut Safe, edit: &mut Edit, cx: &mut Context) -> Reaction {
        self.0.edit(key, safe, edit, cx)
    }

    fn rows(&self, safe: &Safe) -> Option<Rows<'_, Safe>> {
        self.0.rows(safe)
    }
}

/// It writes no value, so nothing shows the lock.
struct Quiet;

impl ItemWrapper<Safe> for Quiet {
    fn write_value(&self, _: &impl Item<Safe>, _: &Safe, _: usize, _: &mut ValueWriter<'_>) {}
}

/// It says that it is secret, and shows it all the same.
struct Plain;

impl Item<Safe> for Plain {
    fn label(&self) -> &'static str {
        "Backwards"
    }

    fn write_value(&self, safe: &Safe, _: usize, out: &mut ValueWriter<'_>) {
        safe.word.chars().rev().for_each(|letter| out.push(letter));
    }

    fn offer(&self, _: &Safe) -> Offer<'_, Safe> {
        Offer::MASKED
    }
}

/// Opens a table that a constant could not name.
struct Link(&'static str, fn() -> Items<Safe>);

impl Item<Safe> for Link {
    fn label(&self) -> &'static str {
        self.0
    }

    fn rows(&self, _: &Safe) -> Option<Rows<'_, Safe>> {
        Some(Rows::Table(self.1()))
    }
}

struct OwnLock;

impl Item<Safe> for OwnLock {
    fn label(&self) -> &'static str {
        "Own lock"
    }

    fn rows(&self, _: &Safe) -> Option<Rows<'_, Safe>> {
        Some(Rows::Table(OWN))
    }

    fn offer(&self, safe: &Safe) -> Offer<'_, Safe> {
        Offer::locked(safe.pin + 50_000)
    }
}

static GERMAN: Theme = Theme::DEFAULT.with_translation(|text| match text {
    "Word" => "Wort",
    "It opens the door." => "Es öffnet die Tür.",
    "Off" => "Aus",
    "On" => "Ein",
    "Default" => "Vorgabe",
    other => other,
});

fn main() -> ExitCode {
    let given = |name| std::env::var(name).unwrap_or_default();
    let safe = Safe {
        pin: given("SAFE_PIN").parse().unwrap_or_default(),
        word: given("SAFE_WORD").parse().unwrap_or_default(),
        delay: given("SAFE_DELAY").parse().unwrap_or_default(),
        level: 3,
        ..Safe::default()
    };
    let menus = (
        Menu::new(MAIN).title("<Safe>"),
        Menu::new(SERVICE),
        Menu::inside(&INSIDE).help_after(1_000),
        Menu::inside(&INSIDE_LOCK),
        Column::new((InPlace::new(DIAL), InPlace::new(SERVICE[0]))).visible_if(|_: &Safe| false),
    );
    let ui = Ui::new(Screens::new(|safe: &Safe| safe.screen, menus))
        .theme(|safe| if safe.is_german { &GERMAN } else { &Theme::DEFAULT });
    Simulator::new(ui, safe).run()
}
