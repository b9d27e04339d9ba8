//! Lists of records on the line.

use monopage_widgets::list;
use monopage_widgets::menu::Records;

use super::*;

#[derive(Clone, Debug, Default, PartialEq)]
struct Memory {
    name: String<8>,
    power: u8,
    code: u8,
}

#[derive(Default)]
struct Radio {
    memories: heapless::Vec<Memory, 3>,
    pair: [Memory; 2],
    volume: u8,
}

static MEMORY: Items<Memory> = &[
    &TextEntry::new("Name", field!(Memory.name)).saved("name"),
    &Number::new("Power", field!(Memory.power), 0..=5)
        .unit("W")
        .saved("power")
        .enabled_if(|memory| !memory.name.is_empty()),
    &Submenu::new("Secret", &[&Number::new("Code", field!(Memory.code), 0..=9).saved("code")])
        .pin(2, |_| 42),
];

static RADIO: Items<Radio> = &[
    &Records::new("Memories", list!(Radio.memories), MEMORY).saved("memory"),
    &Submenu::new("Service", &[&Records::new("", list!(Radio.pair), MEMORY).saved("pair")])
        .pin(1, |_| 7),
    &Number::new("Volume", field!(Radio.volume), 0..=9).saved("volume"),
];

/// The replies to `commands`, with spaces for line ends, and how many commits they were.
fn talk(radio: &mut Radio, commands: &[&str]) -> (Vec<std::string::String>, usize) {
    let (mut remote, mut ui) = (Remote::new(RADIO), Ui::new(Menu::new(RADIO)));
    remote.allow_writing(true);
    let mut commits = 0;
    let replies = commands.iter().map(|command| {
        let input = command.bytes().chain([b'\n']).map(Some).collect();
        let mut port = Port { input, output: vec![], room: usize::MAX };
        commits += (0..300).filter_map(|_| remote.poll(&mut port, &mut ui, radio, 0)).count();
        str::from_utf8(&port.output).unwrap().trim_end().replace("\r\n", "; ")
    });
    (replies.collect(), commits)
}

#[test]
fn the_count_adds_default_rows_and_drops_the_last() {
    let mut radio = Radio::default();
    let commands =
        ["list", "set memory.count 3", "set Memory.2.NAME Home", "set memory.count 2", "list"];
    let (replies, commits) = talk(&mut radio, &commands);
    assert_eq!(replies[0], "memory.count 0; volume 0; ok");
    assert_eq!(
        replies[4],
        "memory.count 2; memory.1.name \"\"; memory.1.power 0; memory.2.name \"Home\"; memory.2.power 0; volume 0; ok"
    );
    assert_eq!((commits, radio.memories[1].name.as_str()), (3, "Home"));
}

#[test]
fn a_field_has_the_checks_of_its_item() {
    let mut radio = Radio::default();
    radio.memories.push(Memory::default()).unwrap();
    for (command, reply) in [
        ("set memory.count 4", "error: out of range"),
        ("set memory.count -1", "error: out of range"),
        ("set memory.1.power 1", "error: hidden or disabled"),
        ("set memory.1.name Home", "ok"),
        ("set memory.1.power 6", "error: out of range"),
        (
            "describe memory.1.power",
            "label \"Power\"; writable yes; type number; min 0; max 5; step 1; unit W; ok",
        ),
        ("describe memory.count", "label \"Memories\"; writable yes; type count; min 0; max 3; ok"),
    ] {
        assert_eq!(talk(&mut radio, &[command]).0, [reply], "{command}");
    }
    for key in [
        "memory",
        "memory.",
        "memory.0.name",
        "memory.2.name",
        "memory.1",
        "memory.1.size",
        "memory.99999999999.name",
    ] {
        assert_eq!(talk(&mut radio, &[&format!("get {key}")]).0, ["error: unknown key"], "{key}");
    }
}

#[test]
fn pins_around_a_list_and_among_its_fields_guard_it() {
    let mut radio = Radio::default();
    let commands = [
        "get pair.1.name",
        "pin 7",
        "set pair.count 1",
        "set pair.2.code 3",
        "pin 42",
        "set pair.2.code 3",
    ];
    let (replies, _) = talk(&mut radio, &commands);
    let locked = format!("error: {}", monopage_protocol::Error::Locked.as_str());
    assert_eq!(replies, [&locked, "ok", "error: out of range", &locked, "ok", "ok"]);
    assert_eq!(radio.pair[1].code, 3);

    radio.memories.push(Memory::default()).unwrap();
    let (replies, _) =
        talk(&mut radio, &["keys select select down down select", "screen", "keys back", "screen"]);
    assert!(replies[1] == locked && replies[3].ends_with("ok"), "{replies:?}");
}

#[test]
fn a_pin_among_the_fields_is_taken_while_the_list_is_empty() {
    let commands = ["pin 42", "set memory.count 1", "set memory.1.code 3"];
    assert_eq!(talk(&mut Radio::default(), &commands).0, ["ok"; 3]);
}
