//! Random trees of controls, with a probe around each leaf.

use std::cell::RefCell;
use std::rc::Rc;

use monopage::prelude::*;
use monopage::{Canvas, Context, Focus, Measure, Size};
use proptest::prelude::*;
use proptest::sample::select;

/// The setter of each level stops here, short of the range's end.
const HIGHEST: u8 = 7;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    /// The slider's and the menu's.
    pub levels: [u8; 2],
    pub checked: bool,
    pub runs: u32,
    pub screen: usize,
    pub flags: [bool; 2],
    pub texts: [Option<&'static str>; 2],
    pub notice: Notice,
    pub closed: bool,
}

const fn level<const INDEX: usize>() -> Field<State, u8> {
    Field::new(|s| s.levels[INDEX], |s, level| s.levels[INDEX] = level.min(HIGHEST))
}

static ITEMS: Items<State> = &[
    &Number::new("L", level::<1>(), 0..=9).live(),
    &Submenu::new("M", &[&Action::new("A", |s: &mut State| s.runs += 1)]),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Leaf {
    Label,
    Toast,
    Button,
    Checkbox,
    Slider,
    Menu,
    Tabs,
    Dialog(usize),
}

#[derive(Clone, Debug)]
pub enum Tree {
    Leaf(Leaf),
    Row(Box<[Tree; 3]>),
    Column(Box<[Tree; 3]>),
    Stack(Box<[Tree; 3]>),
    Screens(Box<[Tree; 3]>),
    Visible(Box<Tree>),
    Enabled(Box<Tree>),
    Border(Box<Tree>),
}

pub fn tree() -> impl Strategy<Value = Tree> {
    use Leaf::*;
    let leaves =
        [Label, Toast, Button, Checkbox, Slider, Slider, Menu, Menu, Tabs, Dialog(0), Dialog(1)];
    let leaf = select(leaves.to_vec()).prop_map(Tree::Leaf);
    leaf.prop_recursive(4, 24, 3, |inner| {
        let containers = [Tree::Row, Tree::Column, Tree::Column, Tree::Stack, Tree::Screens];
        let modifiers = [Tree::Visible, Tree::Enabled, Tree::Border];
        prop_oneof![
            3 => (0..5_usize, prop::array::uniform3(inner.clone()))
                .prop_map(move |(kind, children)| containers[kind](children.into())),
            1 => (0..3_usize, inner).prop_map(move |(kind, child)| modifiers[kind](child.into())),
        ]
    })
}

/// What the probes have seen of each leaf, in painting order.
pub type Log = Rc<RefCell<Vec<Seen>>>;

#[derive(Clone, Debug)]
pub struct Seen {
    pub leaf: Leaf,
    pub focused: bool,
    pub size: Size,
    /// It used a key since this was last cleared.
    pub used: bool,
}

impl Tree {
    pub fn build(&self, log: &Log) -> Boxed {
        let all = |children: &[Self; 3]| children.each_ref().map(|child| child.build(log));
        match self {
            Self::Leaf(leaf) => {
                let seen = Seen { leaf: *leaf, focused: false, size: Size::zero(), used: false };
                log.borrow_mut().push(seen);
                Boxed { probe: Some((log.clone(), log.borrow().len() - 1)), ..leaf.build() }
            }
            Self::Row(children) => Boxed::new(Row::new(all(children))),
            Self::Column(children) => Boxed::new(Column::new(all(children)).spacing(1)),
            Self::Stack(children) => Boxed::new(Stack::new(all(children))),
            Self::Screens(children) => {
                Boxed::new(Screens::new(|s: &State| s.screen, all(children)))
            }
            Self::Visible(child) => {
                Boxed::new(child.build(log).visible_if(|s: &State| !s.flags[0]))
            }
            Self::Enabled(child) => {
                Boxed::new(child.build(log).enabled_if(|s: &State| !s.flags[1]))
            }
            Self::Border(child) => Boxed::new(child.build(log).border()),
        }
    }

    /// For each leaf in painting order, whether the state has it shown and enabled.
    pub fn in_play(&self, state: &State) -> Vec<bool> {
        let only_if = |child: &Self, holds: bool| -> Vec<bool> {
            child.in_play(state).iter().map(|&leaf| leaf && holds).collect()
        };
        match self {
            Self::Leaf(_) => vec![true],
            Self::Row(all) | Self::Column(all) | Self::Stack(all) => {
                all.iter().flat_map(|child| child.in_play(state)).collect()
            }
            Self::Screens(all) => {
                (0..3).flat_map(|index| only_if(&all[index], index == state.screen)).collect()
            }
            Self::Visible(child) => only_if(child, !state.flags[0]),
            Self::Enabled(child) => only_if(child, !state.flags[1]),
            Self::Border(child) => child.in_play(state),
        }
    }
}

impl Leaf {
    fn build(self) -> Boxed {
        match self {
            Self::Label => Boxed::new(Label::new("Text")),
            Self::Toast => Boxed::new(Toast::new(|s: &State| s.notice)),
            Self::Button => Boxed::new(Button::new("B", |s: &mut State| {
                s.runs += 1;
                s.notice.show("Ran");
            })),
            Self::Checkbox => Boxed::new(Checkbox::new("C", field!(State.checked))),
            Self::Slider => Boxed::new(Slider::new("S", level::<0>(), 0..=9)),
            // A menu asks for no width, so a full row would leave it a single column.
            Self::Menu => Boxed::new(Menu::new(ITEMS).width(40).grow_x(1)),
            Self::Tabs => {
                Boxed::new(Tabs::new(field!(State.screen), &[(0, "x"), (1, "y"), (2, "z")]))
            }
            Self::Dialog(0) => Boxed::new(Dialog::message(field!(State.texts[0]))),
            Self::Dialog(_) => Boxed::new(Dialog::confirm(field!(State.texts[1]), |s| s.runs += 1)),
        }
    }
}

pub struct Boxed {
    widget: Box<dyn Widget<State>>,
    probe: Option<(Log, usize)>,
}

impl Boxed {
    fn new(widget: impl Widget<State> + 'static) -> Self {
        Self { widget: Box::new(widget), probe: None }
    }

    fn note(&self, note: impl FnOnce(&mut Seen)) {
        if let Some((log, index)) = &self.probe {
            note(&mut log.borrow_mut()[*index]);
        }
    }
}

impl Widget<State> for Boxed {
    fn sync(&mut self, state: &State, cx: &mut Context) {
        self.note(|seen| seen.size = cx.size());
        self.widget.sync(state, cx);
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        self.widget.measure(theme, room)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.widget.layout(cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.widget.paint(canvas);
    }

    fn input(&mut self, key: Key, state: &mut State, cx: &mut Context) -> bool {
        let used = self.widget.input(key, state, cx);
        self.note(|seen| seen.used |= used);
        used
    }

    fn key_released(&mut self, key: Key, state: &mut State) {
        self.widget.key_released(key, state);
    }

    fn sync_hidden(&mut self, state: &State, cx: &Context) {
        self.widget.sync_hidden(state, cx);
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        let focused = self.widget.focus(change, cx);
        self.note(|seen| seen.focused = focused);
        focused
    }
}
