//! A UI as data: a tree of nodes, each of which decides its own options when it is built.

use std::cell::RefCell;
use std::fmt::{self, Debug, Display};

/// A widget, a modifier, an item or a theme.
///
/// An option follows from the node's seed and the option's name alone. So the code that builds a
/// node is all that there is to write for it, and a new option leaves the others as they were.
#[derive(Clone)]
pub struct Node {
    pub kind: &'static str,
    /// The slot of the state that belongs to it, and the letter of its texts.
    pub id: usize,
    pub children: Vec<Node>,
    /// The options that shrinking has turned off, or set to their first choice.
    pub plain: Vec<&'static str>,
    seed: u64,
    /// The same for all nodes of a case. It makes some options common there, so that they meet.
    taste: u64,
    built: RefCell<Built>,
}

/// What building has made of a node.
#[derive(Clone, Default)]
pub struct Built {
    pub options: Vec<Taken>,
    /// The names of the Rust types.
    pub types: Vec<&'static str>,
}

#[derive(Clone)]
pub struct Taken {
    pub name: &'static str,
    /// 0 is the plainest.
    pub choice: usize,
    argument: String,
}

impl Node {
    pub fn new(
        kind: &'static str,
        id: usize,
        [seed, taste]: [u64; 2],
        children: Vec<Self>,
    ) -> Self {
        Self { kind, id, children, plain: vec![], seed, taste, built: RefCell::default() }
    }

    /// Decides on a method. Some nodes have few, and some have most.
    pub fn has(&self, name: &'static str) -> bool {
        self.one_in([3, 4, 6, 10][self.seed as usize % 4], name)
    }

    /// Decides on a method that would hide other faults if it were common.
    pub fn seldom(&self, name: &'static str) -> bool {
        self.one_in(16, name)
    }

    pub fn one_in(&self, chances: usize, name: &'static str) -> bool {
        let is_favourite = roll(self.taste, name, chances.max(6)) == 0;
        let has = !self.plain.contains(&name)
            && roll(self.seed, name, if is_favourite { 4 } else { 3 * chances }) < 3;
        if has {
            self.note(name, 1, String::new);
        }
        has
    }

    /// Notes a method that other decisions have led to.
    pub fn calls(&self, name: &'static str) {
        self.note(name, 0, String::new);
    }

    /// Decides on an argument. The first choice is the plainest.
    pub fn pick<T: Copy + Debug>(&self, name: &'static str, choices: &[T]) -> T {
        let choice = self.choose(name, choices.len());
        self.note(name, choice, || format!("{:?}", choices[choice]));
        choices[choice]
    }

    /// The same for arguments that cannot be printed, and so come with their names.
    pub fn pick_named<T: Copy>(&self, name: &'static str, choices: &[(&str, T)]) -> T {
        let choice = self.choose(name, choices.len());
        self.note(name, choice, || choices[choice].0.into());
        choices[choice].1
    }

    /// Notes that the node has become `value`.
    pub fn made<T>(&self, value: T) -> T {
        self.built.borrow_mut().types.push(std::any::type_name::<T>());
        value
    }

    /// Whether the node was built with this option.
    pub fn took(&self, name: &str) -> bool {
        self.choice(name).is_some()
    }

    pub fn choice(&self, name: &str) -> Option<usize> {
        let built = self.built.borrow();
        built.options.iter().find(|taken| taken.name == name).map(|taken| taken.choice)
    }

    /// Whether it is an item that Select opens.
    pub fn opens_level(&self) -> bool {
        matches!(self.kind, "Submenu" | "List" | "Picker" | "Columns" | "Records")
            || self.kind == "Choice" && self.took("popup")
    }

    pub fn built(&self) -> Built {
        self.built.borrow().clone()
    }

    pub fn forget_build(&self) {
        self.all().iter().for_each(|node| drop(node.built.take()));
    }

    /// It and all below it, in painting order.
    pub fn all(&self) -> Vec<&Self> {
        let mut all = vec![self];
        self.children.iter().for_each(|child| all.extend(child.all()));
        all
    }

    /// The same without the items.
    pub fn widgets(&self) -> Vec<&Self> {
        let children = self.children.iter().filter(|_| self.id >= crate::state::SLOTS);
        [self].into_iter().chain(children.flat_map(Self::widgets)).collect()
    }

    /// A method's argument has the method's name, and so takes other seeds.
    fn choose(&self, name: &str, choices: usize) -> usize {
        let seed = if self.seed >> 8 & 1 == 0 { self.seed } else { self.taste };
        if self.plain.contains(&name) { 0 } else { roll(!seed, name, choices) }
    }

    fn note(&self, name: &'static str, choice: usize, argument: impl FnOnce() -> String) {
        let options = &mut self.built.borrow_mut().options;
        match options.iter_mut().find(|taken| taken.name == name) {
            Some(taken) if taken.argument.is_empty() => taken.argument = argument(),
            Some(_) => {}
            None => options.push(Taken { name, choice, argument: argument() }),
        }
    }

    fn write(&self, depth: usize, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:1$}{2}", "", 2 * depth, self.kind)?;
        if self.id < crate::state::SLOTS {
            write!(out, " {}", crate::texts::label(self.id, 0))?;
        }
        for Taken { name, argument, .. } in &self.built.borrow().options {
            write!(out, " .{name}({argument})")?;
        }
        writeln!(out)?;
        self.children.iter().try_for_each(|child| child.write(depth + 1, out))
    }
}

fn roll(seed: u64, name: &str, sides: usize) -> usize {
    let hash =
        name.bytes().fold(seed, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x1_0000_01b3));
    fastrand::Rng::with_seed(hash).u32(..sides as u32) as usize
}

impl Display for Node {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(1, out)
    }
}

/// Calls those of the methods on `$value` that the node decides on.
macro_rules! options {
    ($node:ident, $value:expr $(, $method:ident($($argument:expr),*))* $(,)?) => {{
        let value = $value;
        $(let value = if $node.has(stringify!($method)) { value.$method($($argument),*) } else { value };)*
        value
    }};
}

/// Choices for [`Node::pick_named`].
macro_rules! named {
    ($type:ty: $($choice:expr),+ $(,)?) => {
        &[$((stringify!($choice), $choice as $type)),+]
    };
}

pub(crate) use {named, options};
