//! Writes the page. Every text gets there through `Escaped`.

use std::error::Error;
use std::fmt::{self, Display, Write};
use std::ptr;

use base64::prelude::{BASE64_STANDARD, Engine};
use monopage_core::{Size, Theme};
use monopage_widgets::menu::manual::Entry;

use super::outline::Topic;
use crate::Picture;
use crate::front_end::images;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// A sign in the tree, what it says, and whether an item has it.
type Mark = (&'static str, &'static str, fn(&Entry) -> bool);

const MARKS: [Mark; 3] = [
    ("*", "Shown only under some conditions.", |entry| entry.about.may_hide),
    ("†", "Can be used only under some conditions.", |entry| entry.about.may_disable),
    ("‡", "Asks for a PIN.", |entry| entry.about.is_locked),
];

/// The side of a dot in CSS pixels, and the most that a picture may have across and down.
const DOT: f32 = 1.5;
const LARGEST: f32 = 256.0;

pub fn page(
    title: &str,
    theme: &'static Theme,
    topics: &[Topic<'_>],
    size: Size,
) -> Outcome<String> {
    let all = topics.iter().flat_map(Topic::all).collect();
    let mut page = Page { out: String::new(), theme, size, all };
    page.write(title, topics)?;
    Ok(page.out)
}

struct Page<'a> {
    out: String,
    theme: &'static Theme,
    size: Size,
    all: Vec<&'a Topic<'a>>,
}

impl Page<'_> {
    fn word(&self, english: &'static str) -> Escaped<'static> {
        Escaped(self.theme.translate(english))
    }

    fn write(&mut self, title: &str, topics: &[Topic<'_>]) -> Outcome {
        let (manual, contents) = (self.word("Operator's manual"), self.word("Overview"));
        let (dash, title) = (if title.is_empty() { "" } else { " – " }, Escaped(title));
        let (width, height) = (self.size.width as f32, self.size.height as f32);
        let glass = width * DOT.min(LARGEST / width.max(height));
        writeln!(
            self.out,
            "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{title}{dash}{manual}</title>\n\
             <style>\n:root {{ --glass: {glass:.0}px; }}\n{}</style>\n</head>\n<body>\n\
             <header><h1>{manual}</h1><p>{title}</p></header>\n<nav>\n<h2>{contents}</h2>\n<div class=\"tree\">",
            include_str!("page.css")
        )?;
        let chapters = || topics.chunk_by(is_same_part);
        let has_several = chapters().count() > 1;
        for part in chapters() {
            if has_several {
                writeln!(self.out, "<h3>{}</h3>", Escaped(part[0].path[0]))?;
            }
            self.tree(part)?;
        }
        self.out += "</div>\n";
        self.legend()?;
        self.out += "</nav>\n<main>\n";
        for part in chapters() {
            writeln!(self.out, "<h2>{}</h2>", Escaped(part[0].path[0]))?;
            part.iter().try_for_each(|topic| self.topic(topic))?;
        }
        self.out += "</main>\n</body>\n</html>\n";
        Ok(())
    }

    fn tree(&mut self, topics: &[Topic<'_>]) -> fmt::Result {
        self.out += "<ul>\n";
        for topic in topics {
            if topic.entry.about.is_heading {
                write!(self.out, "<li class=\"heading\">{}", Escaped(&topic.entry.name))?;
            } else {
                write!(self.out, "<li>{}", link(topic))?;
            }
            marks(topic.entry).try_for_each(|(sign, ..)| write!(self.out, " <b>{sign}</b>"))?;
            if !topic.inside.is_empty() {
                self.tree(&topic.inside)?;
            }
            self.out += "</li>\n";
        }
        self.out += "</ul>\n";
        Ok(())
    }

    fn legend(&mut self) -> fmt::Result {
        self.out += "<div class=\"legend\">\n";
        for mark in MARKS {
            if self.all.iter().any(|topic| mark.2(topic.entry)) {
                self.note(mark.0, mark.1)?;
            }
        }
        self.out += "</div>\n";
        Ok(())
    }

    fn note(&mut self, sign: &str, english: &'static str) -> fmt::Result {
        let text = self.word(english);
        writeln!(self.out, "<p class=\"note\"><b>{sign}</b> {text}</p>")
    }

    fn topic(&mut self, topic: &Topic<'_>) -> Outcome {
        let Topic { chapter, entry, number, .. } = topic;
        let (name, path) = (Escaped(&entry.name), topic.path.join(" › "));
        if entry.about.is_heading {
            return Ok(writeln!(self.out, "<p class=\"heading\">{name}</p>")?);
        }
        let class = if topic.inside.is_empty() { "item" } else { "item opener" };
        let rank = (3 + number.matches('.').count()).min(6);
        writeln!(
            self.out,
            "<section class=\"{class}\" id=\"item-{number}\">\n<div>\n\
             <h{rank}><span>{number}</span> {name} <small>{}</small></h{rank}>\n\
             <p class=\"path\">{}</p>",
            self.word(entry.about.sort),
            Escaped(&path),
        )?;
        if !entry.help.is_empty() {
            writeln!(self.out, "<p class=\"help\">{}</p>", Escaped(&entry.help))?;
        }
        if !topic.is_shut {
            self.facts(topic)?;
            let of_rows = entry.about.of_rows.iter().filter(|_| !topic.inside.is_empty());
            entry.about.notes.iter().chain(of_rows).try_for_each(|says| self.note("", says))?;
        }
        marks(entry).try_for_each(|(sign, says, _)| self.note(sign, says))?;
        self.out += "</div>\n<figure>\n";
        let mut pictures = Vec::from_iter(chapter.picture(topic.level, topic.index, self.size));
        if !topic.is_shut {
            pictures.extend(chapter.pictures_inside(entry, self.size));
        }
        for (size, pages) in &pictures {
            let png = BASE64_STANDARD.encode(images::png(&Picture::from_pages(*size, pages))?);
            writeln!(self.out, "<img alt=\"{name}\" src=\"data:image/png;base64,{png}\">")?;
        }
        self.out += "</figure>\n";
        self.out += "</section>\n";
        if !topic.inside.is_empty() {
            self.out += "<div class=\"inside\">\n";
            topic.inside.iter().try_for_each(|inner| self.topic(inner))?;
            self.out += "</div>\n";
        }
        Ok(())
    }

    fn facts(&mut self, topic: &Topic<'_>) -> fmt::Result {
        let Topic { entry, same_as, .. } = *topic;
        let list = |texts: &[String]| {
            texts.iter().map(|text| Escaped(text).to_string()).collect::<Vec<_>>().join(" · ")
        };
        let mut facts: Vec<_> =
            entry.about.facts.iter().map(|(name, texts)| (*name, list(texts))).collect();
        facts.extend(entry.default.iter().map(|value| ("Default", Escaped(value).to_string())));
        facts.extend(
            entry.key.iter().map(|key| ("Serial key", format!("<code>{}</code>", Escaped(key)))),
        );
        if let Some(level) = same_as {
            let items = self.all.iter().filter(|other| ptr::eq(other.level, level));
            let links: Vec<_> =
                items.filter(|item| !item.entry.about.is_heading).map(|item| link(item)).collect();
            facts.push(("Opens", links.join(" · ")));
        }
        if !facts.is_empty() {
            self.out += "<dl>\n";
            for (name, markup) in facts {
                writeln!(self.out, "<dt>{}</dt><dd>{markup}</dd>", self.word(name))?;
            }
            self.out += "</dl>\n";
        }
        Ok(())
    }
}

/// The items that stand by themselves share one part of the manual.
fn is_same_part(one: &Topic<'_>, other: &Topic<'_>) -> bool {
    ptr::eq(one.chapter, other.chapter) || one.chapter.is_one_item() && other.chapter.is_one_item()
}

fn marks(entry: &Entry) -> impl Iterator<Item = Mark> {
    MARKS.into_iter().filter(|mark| mark.2(entry))
}

fn link(Topic { number, entry, .. }: &Topic<'_>) -> String {
    format!("<a href=\"#item-{number}\"><span>{number}</span> {}</a>", Escaped(&entry.name))
}

/// A text that stays text, in an element and in an attribute with double quotes.
struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            _ if character.is_control() && character != '\n' => f.write_char(' '),
            _ => f.write_char(character),
        })
    }
}
