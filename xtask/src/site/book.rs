//! Lays out mdBook's sources: the README, the manual, and everything that their links lead to.
//! Each keeps its place in the repository's tree, and a folder or a source file becomes a page too.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::tools;

const CONFIGURATION: &str = r#"
book.title = "monopage"
build.use-default-preprocessors = false

[output.html]
additional-css = ["site.css"]
fold.enable = true
no-section-label = true
print.enable = false
playground.runnable = false
smart-punctuation = false
search.chapter.examples.enable = false
"#;

const STYLE: &str = "\
:root { --content-max-width: 860px; }
.content img { image-rendering: pixelated; }
.content .checkbox-label { display: inline-block; margin-bottom: 4px; vertical-align: top; }
.panels + p label { width: 49%; }
.panels + p label > img { width: 100%; }
.content table { margin: 0; }
.panels { display: grid; grid-template-columns: repeat(auto-fit, minmax(140px, 1fr)); gap: 10px; }
.panels a { padding: 12px; border: 2px solid; border-radius: 8px; font-weight: 600; text-align: center; }
";

/// What is in an example's folder and not worth a page.
const UNLISTED: [&str; 3] = ["target", "Cargo.lock", "README.md"];

/// `panels` are the examples that the first page links to, each with its title.
pub fn write(folder: &Path, panels: &[(&str, &str)]) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    let save = |name: &str, content: &[u8]| {
        let path = folder.join(name);
        path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&path, content))
    };
    let (mut manual, mut sources) = (String::new(), Vec::new());
    // Paths from the repository's root, whose own page is the README.
    let mut found = [vec![String::new()], chapters()?].concat();
    let mut done = 0;
    while let Some(path) = found.get(done).cloned() {
        done += 1;
        let name = name_in_book(&path);
        if is_picture(&path) {
            save(&format!("src/{name}"), &fs::read(tools::root().join(&path))?)?;
            continue;
        }
        let mut text = relink(&markdown_of(&path)?, |link| {
            let target = resolve(&name, link).with_context(|| format!("in {name}"))?;
            let way = way_between(&name, &name_in_book(&target));
            if !found.contains(&target) {
                found.push(target);
            }
            Ok(way)
        })?;
        if path.is_empty() {
            text = text.replacen("\n![", &format!("\n{}\n![", invitation(panels)), 1);
        } else if path.starts_with("docs/") {
            let title = text.lines().find_map(|line| line.strip_prefix("# ")).unwrap_or(&path);
            writeln!(manual, "- [{title}]({name})")?;
        } else {
            sources.push(path);
        }
        save(&format!("src/{name}"), text.as_bytes())?;
    }
    let summary =
        format!("[Overview](index.md)\n\n# Manual\n\n{manual}\n# Files\n\n{}", tree(sources));
    save("src/SUMMARY.md", summary.as_bytes())?;
    save("book.toml", CONFIGURATION.as_bytes())?;
    Ok(save("site.css", STYLE.as_bytes())?)
}

/// The manual's pages, in the order of the README's table of them.
fn chapters() -> Result<Vec<String>> {
    let (readme, mut paths) = (markdown_of("")?, Vec::new());
    for entry in fs::read_dir(tools::root().join("docs"))? {
        paths.push(format!("docs/{}", entry?.file_name().display()));
    }
    paths.retain(|path| path.ends_with(".md"));
    paths.sort_by_key(|path| {
        (readme.rfind(&format!("({path})")).unwrap_or(usize::MAX), path.clone())
    });
    Ok(paths)
}

fn invitation(panels: &[(&str, &str)]) -> String {
    let link = |(example, title): &(_, _)| format!(r#"<a href="{example}.html">{title}</a>"#);
    let links: String = panels.iter().map(link).collect();
    format!("Try a front panel in this browser:\n\n<div class=\"panels\">{links}</div>\n")
}

/// The summary's lines for these paths, each under the folders that have a page.
fn tree(mut paths: Vec<String>) -> String {
    paths.sort_by(|a, b| Path::new(a).cmp(Path::new(b)));
    let line = |path: &String| {
        let within: Vec<_> =
            paths.iter().filter_map(|folder| path.strip_prefix(&format!("{folder}/"))).collect();
        let (indent, title) = ("  ".repeat(within.len()), within.last().copied().unwrap_or(path));
        format!("{indent}- [{title}]({})\n", name_in_book(path))
    };
    paths.iter().map(line).collect()
}

fn is_picture(path: &str) -> bool {
    [".png", ".gif", ".svg"].iter().any(|ending| path.ends_with(ending))
}

fn name_in_book(path: &str) -> String {
    if tools::root().join(path).is_dir() {
        format!("{path}/index.md").trim_start_matches('/').into()
    } else if path.ends_with(".md") || is_picture(path) {
        path.into()
    } else {
        format!("{path}.md")
    }
}

fn markdown_of(path: &str) -> Result<String> {
    let file = tools::root().join(path);
    let read = |file: &Path| {
        fs::read_to_string(file).with_context(|| format!("cannot read {}", file.display()))
    };
    if path.ends_with(".md") {
        return read(&file);
    }
    if !file.is_dir() {
        let language = if path.ends_with(".rs") { "rust" } else { "text" };
        return Ok(format!("# {path}\n\n````{language}\n{}\n````\n", read(&file)?.trim_end()));
    }
    let readme = read(&file.join("README.md")).unwrap_or_else(|_| format!("# {path}\n"));
    Ok(if path.is_empty() {
        readme
    } else {
        format!("{readme}\n## Files\n\n{}", listing(&file, "")?)
    })
}

/// A link to each file in `folder`, at any depth.
fn listing(folder: &Path, prefix: &str) -> Result<String> {
    let mut lines = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().display());
        if !UNLISTED.contains(&name.as_str()) {
            lines.push(match entry.path() {
                path if path.is_dir() => listing(&path, &format!("{name}/"))?,
                _ => format!("- [{name}]({name})\n"),
            });
        }
    }
    lines.sort();
    Ok(lines.concat())
}

/// Replaces the path of each link into the repository.
fn relink(markdown: &str, mut replace: impl FnMut(&str) -> Result<String>) -> Result<String> {
    let (mut text, mut fence) = (String::new(), None);
    for line in markdown.split_inclusive('\n') {
        let ticks = line.trim_start().bytes().take_while(|&byte| byte == b'`').count();
        match fence {
            None if ticks >= 3 => fence = Some(ticks),
            Some(opening) if ticks >= opening => fence = None,
            _ => {}
        }
        let mut rest = line;
        while let Some((before, after)) = rest.split_once("](").filter(|_| fence.is_none()) {
            text.extend([before, "]("]);
            let (path, tail) = after.split_at(after.find([')', '#']).unwrap_or(0));
            let is_code = line[..line.len() - after.len()].matches('`').count() % 2 == 1;
            let stays = is_code || path.is_empty() || path.contains(':');
            text += &if stays { path.into() } else { replace(path)? };
            rest = tail;
        }
        text += rest;
    }
    Ok(text)
}

/// Where a link on the page `from` leads. A README stands for its folder.
fn resolve(from: &str, link: &str) -> Result<String> {
    let mut parts: Vec<_> = from.split('/').collect();
    parts.pop();
    for part in link.split('/') {
        match part {
            "" | "." | "README.md" => {}
            ".." => ensure!(parts.pop().is_some(), "the link to {link} leaves the repository"),
            _ => parts.push(part),
        }
    }
    let path = parts.join("/");
    ensure!(tools::root().join(&path).exists(), "the link to {link} is dead");
    Ok(path)
}

fn way_between(from: &str, to: &str) -> String {
    "../".repeat(from.matches('/').count()) + to
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_links_into_the_repository_are_replaced() {
        let page = "[`a`](a.md#b) [c](#c) [d](https://d) `f[0](x)`\n```\n[e](e)\n```\n![g](g.png)";
        let expected = page.replace("a.md", "A.MD").replace("g.png", "G.PNG");
        assert_eq!(relink(page, |path| Ok(path.to_uppercase())).unwrap(), expected);
    }

    #[test]
    fn a_link_leads_to_a_page_or_is_an_error() {
        let page = |link| resolve("docs/menus.md", link).map(|path| name_in_book(&path)).ok();
        assert_eq!(page("../README.md").as_deref(), Some("index.md"));
        assert_eq!(page("../examples/pico").as_deref(), Some("examples/pico/index.md"));
        assert_eq!(page("../examples/hello.rs").as_deref(), Some("examples/hello.rs.md"));
        assert_eq!((page("nowhere.md"), page("../../outside")), (None, None));
    }
}
