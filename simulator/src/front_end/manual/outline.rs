//! Puts the items in the order of the manual, and numbers them.

use monopage_widgets::menu::manual::{Chapter, Entry, Level, Survey};

/// An item at its place in the manual.
pub struct Topic<'a> {
    pub chapter: &'a Chapter,
    pub level: &'a Level,
    pub index: usize,
    pub entry: &'a Entry,
    /// Such as "2.1". A heading has none.
    pub number: String,
    /// The names on the way to it, and its own.
    pub path: Vec<&'a str>,
    /// The items that it opens.
    pub inside: Vec<Topic<'a>>,
    /// A PIN guards what it opens, and that is left out.
    pub is_shut: bool,
    /// It opens items that are described at another place.
    pub same_as: Option<&'a Level>,
}

impl<'a> Topic<'a> {
    /// Itself and all that is inside it, from top to bottom.
    pub fn all(&self) -> Vec<&Topic<'a>> {
        [self].into_iter().chain(self.inside.iter().flat_map(Self::all)).collect()
    }
}

/// The top items of every chapter.
pub fn of(survey: &Survey, with_guarded: bool) -> Vec<Topic<'_>> {
    let (mut count, mut topics) = (0, Vec::new());
    for chapter in &survey.chapters {
        let path = [chapter.name()];
        topics.extend(Outline { chapter, with_guarded }.level(0, "", &mut count, &path));
    }
    topics
}

struct Outline<'a> {
    chapter: &'a Chapter,
    with_guarded: bool,
}

impl<'a> Outline<'a> {
    /// The items of the level `at`, numbered on from `count` after a `prefix`.
    fn level(&self, at: usize, prefix: &str, count: &mut u32, way: &[&'a str]) -> Vec<Topic<'a>> {
        let (chapter, level) = (self.chapter, &self.chapter.levels[at]);
        let topic = |(index, entry): (usize, &'a Entry)| {
            let mut number = String::new();
            if !entry.about.is_heading {
                *count += 1;
                number = format!("{prefix}{count}");
            }
            // A menu that starts inside an item has that item's name already.
            let own = level.depth.map(|_| entry.name.as_str());
            let path = [way, own.as_slice()].concat();
            let (mut inside, mut same_as) = (Vec::new(), None);
            let is_shut = entry.about.is_locked && !self.with_guarded;
            if let Some(below) = entry.opens.filter(|_| !is_shut) {
                if chapter.levels[below].parent == Some((at, index)) {
                    let row = entry.about.of_rows.first().map(|_| "…");
                    let way = [&path, row.as_slice()].concat();
                    inside = self.level(below, &format!("{number}."), &mut 0, &way);
                } else {
                    same_as = Some(&chapter.levels[below]);
                }
            }
            Topic { chapter, level, index, entry, number, path, inside, is_shut, same_as }
        };
        level.entries.iter().enumerate().map(topic).collect()
    }
}
