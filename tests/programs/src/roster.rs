//! A door's list of users, with secrets in records and in cells, for the operator's manual. The
//! environment gives them as `ROSTER=word:pin,word:pin`. The first user's are the master's too.

use std::process::ExitCode;

use heapless::{String, Vec};
use monopage::all::*;

#[derive(Clone, Default)]
struct User {
    word: String<16>,
    pin: u32,
    code: u32,
    floor: u8,
    badges: Vec<u8, 2>,
}

#[derive(Default)]
struct Door {
    users: Vec<User, 4>,
    shifts: [u8; 2],
    word: String<16>,
    pin: u32,
    volume: u8,
    tone: u8,
    is_asking: bool,
    is_paged: bool,
}

static USER: Items<User> = &[
    &Number::new("<Floor>", field!(User.floor), 0..=9).saved("floor"),
    &TextEntry::new("Word", field!(User.word)).masked(),
    &Number::new("Door PIN", field!(User.code), 0..=999).by_digit(),
    &Value::format("Echo", |user: &User, out| write!(out, "{}/{:04}", user.word, user.pin)),
    &Value::new("First badge", |user: &User| user.badges[0]),
    &Records::new("Badges", list!(User.badges), BYTE).adding(),
    &Submenu::new("Private", PRIVATE).pin(4, |user| user.pin),
];
static PRIVATE: Items<User> =
    &[&Number::new("Guarded PIN", field!(User.pin), 0..=9_999).saved("guarded")];
static BYTE: Items<u8> =
    &[&Number::new("Hour", Field::new(|&hour| hour, |it, hour| *it = hour), 0..=23)];

static VOLUME: &dyn Item<Door> = &Number::new("Volume", field!(Door.volume), 0..=9);
static TONE: &dyn Item<Door> = &Number::new("Tone", field!(Door.tone), 0..=5);
static LOGIN: Items<Door> = &[
    &TextEntry::new("Master word", field!(Door.word)).masked(),
    &Number::new("Master PIN", field!(Door.pin), 0..=999),
    VOLUME,
    &Submenu::new("Service", &[&Action::new("Guarded reset", |_: &mut Door| ())])
        .pin(3, |door| door.pin),
];
static TIMER: Items<Door> = &[VOLUME, &Toggle::new("Pages", field!(Door.is_paged))];

static MAIN: Items<Door> = &[
    &Columns::new("Bell", TIMER),
    &Records::new("Shifts", list!(Door.shifts), BYTE),
    &Records::new("Users", list!(Door.users), USER)
        .columns(4)
        .row_labels(|user, _, out| out.push_str(&user.word))
        .actions(&[("<Call>", |_, _| ())])
        .adding()
        .deleting()
        .saved("user"),
    &Submenu::new("Master", &[&Columns::new("Login", LOGIN)]),
];
static QUICK: Items<Door> = &[&Action::new("Open", |_| ()), &Action::new("Hold open", |_| ())];

fn main() -> ExitCode {
    let given = std::env::var("ROSTER").unwrap_or_default();
    let users = given.split(',').filter_map(|user| {
        let (word, pin) = user.split_once(':')?;
        let (word, pin) = (word.parse().ok()?, pin.parse().ok()?);
        Some(User { word, pin, code: pin, floor: 2, badges: Vec::new() })
    });
    let users: Vec<_, 4> = users.collect();
    let User { word, pin, .. } = users.first().cloned().unwrap_or_default();
    let door = Door { users, word, pin, shifts: [6, 14], volume: 7, ..Door::default() };
    let menu = Menu::new(MAIN).capacity::<8, 63>().title("Door");
    let menu = menu.face(|door, _| if door.is_paged { &faces::PAGES } else { &faces::LIST });
    let popup = Popup::new(field!(Door.is_asking), QUICK).title("Quick");
    let root = Stack::new((menu, popup)).on_encoder(2, VOLUME).on_encoder(3, TONE);
    Simulator::new(Ui::new(root), door).run()
}
