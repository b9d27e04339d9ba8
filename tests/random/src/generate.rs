//! From a seed to a case: the shape of a UI, and what happens to it.

use std::fmt;

use fastrand::Rng;
use monopage::{Key, Rect};

use crate::plan::Node;
use crate::records::Rework;
use crate::state::{FLAGS, SLOTS};
use crate::step::{Change, Mishap, Step, reading};

/// The kinds that keep nothing but what the state tells them, unless an option has them move.
pub const DISPLAYS: &[&str] = &[
    "Label",
    "Label",
    "Paragraph",
    "Paragraph",
    "Table",
    "Readout",
    "Readout",
    "SevenSegment",
    "ProgressBar",
    "LevelMeter",
    "Gauge",
    "SignalBars",
    "Battery",
    "StripChart",
    "StripChart",
    "BarGraph",
    "Plot",
    "Icon",
    "Graphic",
    "Drawing",
    "QrCode",
    "Rule",
    "VerticalRule",
    "Spacer",
    "SoftKeys",
];

/// The kinds that always take the focus.
pub const CONTROLS: &[&str] = &["Menu", "Button", "Checkbox", "RadioGroup", "Slider", "Tabs"];

const OF_FORMS: &[&str] = &[
    "InPlace",
    "InPlace",
    "InPlace",
    "InPlace",
    "Menu",
    "Button",
    "Checkbox",
    "RadioGroup",
    "Slider",
    "Slider",
    "Tabs",
    "SoftKeys",
    "Label",
    "Dialog",
];
const OTHERS: &[&str] =
    &["TextView", "Console", "Spinner", "AnimatedIcon", "Plot", "Toast", "Dialog", "Popup"];

const CONTAINERS: &[&str] =
    &["Column", "Column", "Column", "Row", "Row", "Stack", "Screens", "covered_if"];

/// The modifiers that can leave a widget with too little room, or none.
pub const SQUEEZES: &[&str] = &["padding", "width", "height", "placed", "grow_x", "grow_y"];
const MODIFIERS: &[&str] = &[
    "visible_if",
    "visible_if",
    "visible_if",
    "enabled_if",
    "enabled_if",
    "border",
    "inverted",
    "inverted_if",
    "blink_if",
    "drifting",
    "modal",
    "on_key",
    "while_held",
    "wrapped_in",
    "on_encoder",
    "afresh",
];

const ITEMS: &[&str] = &[
    "Number",
    "Number",
    "Number",
    "Number",
    "Number",
    "Toggle",
    "Choice",
    "Choice",
    "Picker",
    "Picker",
    "Time",
    "Date",
    "Ipv4",
    "TextEntry",
    "TextEntry",
    "Value",
    "Action",
    "Heading",
    "Submenu",
    "Submenu",
    "Submenu",
    "List",
    "List",
    "Array",
    "Columns",
    "Columns",
    "Records",
];

const KEYS: &[Key] = {
    use Key::*;
    &[
        Select, Select, Select, Select, Down, Down, Down, Up, Up, Next, Next, Previous, Left,
        Right, Right, Back,
    ]
};

/// The id of a node that has no slot.
const NO_SLOT: usize = usize::MAX;

#[derive(Clone)]
pub struct Case {
    /// The glass, the clock and the two themes.
    pub setting: Node,
    pub root: Node,
    pub steps: Vec<Step>,
}

impl Case {
    pub fn new(seed: u64) -> Self {
        let mut dice = Rng::with_seed(seed);
        let mut maker = Maker { taste: dice.u64(..), dice, ..Maker::default() };
        let themes = vec![maker.node("Theme", vec![]), maker.node("Theme", vec![])];
        let (setting, root) = (maker.node("Ui", themes), maker.root());
        let has = |kind| root.all().iter().any(|node| node.kind == kind);
        let is_display =
            !has("Popup") && OF_FORMS.iter().all(|kind| !has(kind) || DISPLAYS.contains(kind));
        (maker.has_list, maker.has_popup) = (has("Records"), has("Popup"));
        let flips = (0..FLAGS).filter(|_| maker.dice.u8(..4) == 0);
        let mut steps: Vec<_> = flips.map(|flag| Step::Change(Change::Flip(flag))).collect();
        for _ in 0..maker.dice.usize(4..28) {
            maker.add_run(if is_display { 2 } else { 8 }, &mut steps);
        }
        Self { setting, root, steps }
    }
}

impl fmt::Display for Case {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps: Vec<_> = self.steps.iter().map(Step::to_string).collect();
        write!(out, "{}{}  keys: {}", self.setting, self.root, steps.join(" "))
    }
}

#[derive(Default)]
struct Maker {
    dice: Rng,
    /// See [`Node`]. It makes one kind and one key common too.
    taste: u64,
    /// How many are taken.
    slots: usize,
    /// How many have to be left.
    spare_slots: usize,
    /// The families that leaves come from.
    kinds: Vec<&'static [&'static str]>,
    /// In how many of eight modifiers.
    squeezes: u8,
    /// Steps that only these have a use for are common if the tree has them.
    has_list: bool,
    has_popup: bool,
}

/// The shape of the tree.
impl Maker {
    fn root(&mut self) -> Node {
        // The overlays come first, so that there are slots left for them.
        let mut overlays = vec![];
        self.spare_slots = SLOTS / 2;
        for (kind, in_ten) in [("Popup", 1), ("Toast", 4), ("Dialog", 4)] {
            if self.dice.u8(..10) < in_ten {
                overlays.push(self.slotted(kind, 3));
            }
        }
        self.spare_slots = 0;
        let depth;
        (self.kinds, self.squeezes, depth) = match self.dice.u8(..12) {
            0..3 => (vec![&["Menu"][..]], 1, 0),
            10.. => (vec![&["Menu of a list"][..]], 1, 0),
            3..6 => (vec![OF_FORMS], 1, self.dice.usize(1..4)),
            6 => return self.display(),
            7 => (vec![DISPLAYS, OTHERS], 5, self.dice.usize(..3)),
            _ => (vec![DISPLAYS, OF_FORMS, OF_FORMS, OTHERS], 4, self.dice.usize(..5)),
        };
        let mut layers = vec![self.widget(depth)];
        self.squeezes = 6;
        layers.extend(overlays.into_iter().map(|overlay| self.modified(overlay)));
        if layers.len() > 1 { self.node("Stack", layers) } else { layers.remove(0) }
    }

    fn display(&mut self) -> Node {
        (self.kinds, self.squeezes) = (vec![DISPLAYS], 5);
        let depth = self.dice.usize(..4);
        self.widget(depth)
    }

    fn widget(&mut self, depth: usize) -> Node {
        let widget = if depth == 0 || self.slots + 1 >= SLOTS {
            let family = self.any(&self.kinds.clone());
            let kind = self.any(family);
            let most_items = if self.kinds[0].len() == 1 { 12 } else { 4 };
            self.slotted(kind, most_items)
        } else {
            let (kind, count) = (self.any(CONTAINERS), self.any(&[2, 2, 3, 3, 4, 6]));
            let count = if kind == "covered_if" { 2 } else { count };
            let children = self.several(count, |maker| {
                let depth = maker.dice.usize(..depth);
                maker.widget(depth)
            });
            self.node(if children.len() < 2 { "Column" } else { kind }, children)
        };
        self.modified(widget)
    }

    fn modified(&mut self, mut widget: Node) -> Node {
        while self.dice.u8(..16) < 3 + self.squeezes {
            let family = if self.dice.u8(..8) < self.squeezes { SQUEEZES } else { MODIFIERS };
            let kind = self.any(family);
            widget = self.node(kind, vec![widget]);
            if kind == "modal" && self.dice.bool() {
                widget = self.node("visible_if", vec![widget]);
            }
        }
        widget
    }

    /// A leaf or an item, with the items in it.
    fn slotted(&mut self, kind: &'static str, most_items: usize) -> Node {
        let id = self.slots;
        self.slots += 1;
        let (kind, items) = match kind {
            "Menu of a list" if self.slots < SLOTS => {
                let list = self.slotted("Records", 4);
                return Node::new("Menu", id, [self.dice.u64(..), self.taste], vec![list]);
            }
            "Menu of a list" => ("Menu", 0),
            "InPlace" if self.slots == SLOTS => ("Button", 0),
            "InPlace" => (kind, 1),
            "Menu" => (kind, self.dice.usize(..=most_items).max(self.dice.usize(..=most_items))),
            "Submenu" => (kind, self.dice.usize(..=most_items)),
            "Popup" | "Columns" | "Records" => (kind, self.any(&[0, 1, 2, 2, 3, 3, 4, 5])),
            "List" if self.dice.bool() => (kind, self.dice.usize(..3)),
            _ => (kind, 0),
        };
        let children = self.several(items, |maker| {
            let kind = maker.any(ITEMS);
            maker.slotted(kind, 4)
        });
        Node::new(kind, id, [self.dice.u64(..), self.taste], children)
    }

    fn several(&mut self, count: usize, make: impl Fn(&mut Self) -> Node) -> Vec<Node> {
        (0..count)
            .map_while(|_| (self.slots + self.spare_slots < SLOTS).then(|| make(self)))
            .collect()
    }

    fn node(&mut self, kind: &'static str, children: Vec<Node>) -> Node {
        Node::new(kind, NO_SLOT, [self.dice.u64(..), self.taste], children)
    }

    fn any<T: Copy>(&mut self, choices: &[T]) -> T {
        let roll = if self.dice.u8(..4) == 0 { self.taste } else { self.dice.u64(..) };
        choices[(roll % choices.len() as u64) as usize]
    }
}

/// What happens to it. Chance alone would seldom get far into an edit, so steps come in runs.
impl Maker {
    fn add_run(&mut self, keys_in_twelve: u8, steps: &mut Vec<Step>) {
        if self.has_popup && self.dice.u8(..4) == 0 {
            steps.push(Step::Change(Change::Choose(self.any(&[0, 0, 1]), true)));
        }
        if self.has_list && self.dice.u8(..4) == 0 {
            self.add_command(steps)
        } else if self.has_list && self.dice.u8(..4) == 0 {
            self.add_field_edit(steps)
        } else if self.dice.u8(..12) < keys_in_twelve {
            self.add_keys(steps)
        } else {
            self.add_other(steps)
        }
    }

    /// The keys that pick from a record's pop-up menu, and answer its question or carry the record.
    fn add_command(&mut self, steps: &mut Vec<Step>) {
        for most_steps in [0, 4, 1] {
            steps.extend([Step::Tap(Key::Down)].repeat(self.dice.usize(..=most_steps)));
            self.maybe_change(steps);
            steps.push(Step::Tap(Key::Select));
        }
    }

    fn add_field_edit(&mut self, steps: &mut Vec<Step>) {
        use Key::*;
        steps.extend([Step::Tap(Next)].repeat(self.dice.usize(..4)));
        for key in [Select, Up, self.any(&[Up, Select]), self.any(&[Select, Select, Back])] {
            steps.push(Step::Tap(key));
            self.maybe_change(steps);
        }
    }

    fn add_keys(&mut self, steps: &mut Vec<Step>) {
        use Key::*;
        let key = self.any(KEYS);
        match self.dice.u8(..16) {
            0..3 => {
                steps.push(Step::Tap(Select));
                for _ in 0..self.dice.u8(..4) {
                    steps.push(Step::Tap(self.any(&[Up, Up, Down, Down, Next, Right, Select])));
                }
                self.maybe_change(steps);
                steps.push(Step::Tap(self.any(&[Select, Back, Back, Right, key])));
            }
            3..5 => {
                steps.push(Step::Press(key));
                for _ in 0..self.dice.u8(..3) {
                    steps.extend([Step::Repeat].repeat(self.any(&[1, 1, 2, 6])));
                    self.maybe_change(steps);
                }
            }
            5 => {
                let detent = [Step::Tap(self.any(&[Next, Next, Previous])), Step::Wait(20)];
                steps.extend(detent.repeat(self.any(&[2, 3, 5, 12])));
            }
            6 => steps.extend([Step::Tap(self.any(&[Down, Next]))].repeat(self.dice.usize(2..10))),
            7 => {
                for _ in 0..self.dice.u8(1..5) {
                    let digit = Digit(self.dice.u8(..10));
                    steps.push(Step::Tap(self.any(&[
                        digit,
                        digit,
                        digit,
                        Digit(0),
                        Point,
                        Minus,
                        Select,
                    ])));
                }
            }
            8 => steps.push(Step::Tap(Function(self.dice.u8(1..3)))),
            9 => {
                let turn = self.any(&[Clockwise(2), Anticlockwise(2), Clockwise(3)]);
                let detents = [Step::Tap(turn), Step::Wait(20), Step::Tap(self.any(&[turn, Next]))];
                steps.extend(detents.repeat(self.any(&[1, 1, 2, 7])));
            }
            _ => steps.push(Step::Tap(key)),
        }
        if self.dice.u8(..16) == 0 {
            steps.push(Step::Read);
        }
    }

    fn maybe_change(&mut self, steps: &mut Vec<Step>) {
        let change = match self.dice.u8(..8) {
            0 | 1 => Change::Flip(self.dice.usize(..FLAGS)),
            2 => Change::Nudge(self.any(&[1, -1, 2])),
            3 => self.change(),
            5 if self.has_list && self.dice.u8(..4) == 0 => {
                return steps.push(Step::Unseen(self.rework()));
            }
            5 if self.has_list => self.rework(),
            6 if self.has_list && self.dice.u8(..8) == 0 => {
                return steps.push(Step::Steer(self.dice.bool().then(|| self.dice.usize(..3))));
            }
            4 if self.dice.bool() => return steps.push(Step::Tap(Key::Clockwise(2))),
            _ => return,
        };
        steps.push(Step::Change(change));
        if self.dice.bool() {
            steps.push(Step::Compare);
        }
    }

    fn add_other(&mut self, steps: &mut Vec<Step>) {
        let step = match self.dice.u8(..32) {
            0..5 => Step::Wait(self.dice.u32(..1_800)),
            5 => Step::Wait(self.any(&[200, 3_100, 5_000])),
            6..9 => Step::Compare,
            9..11 => Step::Read,
            11 => Step::Steer(self.dice.bool().then(|| self.dice.usize(..14))),
            12 => Step::Remote(self.dice.usize(..SLOTS)),
            13 | 14 => Step::Mishap(self.mishap()),
            15 => {
                let (flip, key) =
                    (Change::Flip(self.dice.usize(..FLAGS)), Step::Tap(self.any(KEYS)));
                let change = if self.dice.bool() { flip } else { self.change() };
                return steps.extend([Step::Unseen(change), key, Step::Change(change)]);
            }
            16 => {
                return steps
                    .extend([true, false].map(|closed| Step::Change(Change::Close(closed))));
            }
            _ => Step::Change(self.change()),
        };
        steps.push(step);
        if matches!(step, Step::Change(Change::Toast(_))) && self.dice.u8(..4) == 0 {
            steps.push(Step::Read);
        }
    }

    fn rework(&mut self) -> Change {
        use Rework::*;
        let at = self.dice.usize(..4);
        Change::Lists(self.any(&[Insert(at), Remove(at), Replace(at), Rotate, Reverse, Length(at)]))
    }

    fn change(&mut self) -> Change {
        match self.dice.u8(..30) {
            24..28 if self.has_list => self.rework(),
            28.. if self.has_popup => Change::Choose(self.any(&[0, 0, 1]), self.dice.bool()),
            24.. => Change::Flip(self.dice.usize(..FLAGS)),
            0..4 => Change::Flip(self.dice.usize(..FLAGS)),
            4 => Change::Screen(self.any(&[0, 0, 1, 1, 2, 3])),
            5 => Change::Theme,
            6 => Change::Face,
            7 => Change::Rows(self.any(&[0, 1, 2, 5, 8, 9, 10, 40, 70_000])),
            8 => Change::Number(self.any(&[0, 3, 7, 9, 10, 659, 1_200, -50, 2_000])),
            9 => Change::Nudge(self.dice.i32(-3..4)),
            10 => Change::Option(self.dice.u8(..7)),
            11..15 => Change::Reading(reading(&mut self.dice)),
            15 => Change::Readings(self.dice.u8(2..100), self.dice.u8(..)),
            16 => Change::Restart,
            17 | 18 => Change::Write(self.dice.u8(..40), self.dice.u8(..)),
            19..22 => Change::Toast(self.dice.usize(..4)),
            _ => Change::Ask(
                self.dice.usize(..3),
                self.any(&[None, Some(0), Some(1), Some(2), Some(3)]),
            ),
        }
    }

    fn mishap(&mut self) -> Mishap {
        let dice = &mut self.dice;
        match dice.u8(..6) {
            0 | 1 => Mishap::FailAfter(dice.usize(..6)),
            2 | 3 => Mishap::FlushWithin(dice.usize(..200)),
            4 => Mishap::CancelAfter(dice.usize(..6)),
            _ => Mishap::Lose(Rect::new(
                dice.i32(-9..140),
                dice.i32(-9..70),
                dice.i32(0..140),
                dice.i32(0..70),
            )),
        }
    }
}
