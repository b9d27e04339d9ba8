//! Walks the tokens of one Rust file.

use std::env;

use litrs::Literal;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use super::Literals;

/// The calls whose strings are not translated: names, units and messages for the programmer.
const NOT_SHOWN: [&str; 11] = [
    "alphabet",
    "debug_struct",
    "debug_tuple",
    "expect",
    "field",
    "push_str",
    "saved",
    "starts_with",
    "tour",
    "unit",
    "write_str",
];

/// Adds the file's literals, and returns the paths in its calls of `include_str!`.
pub(super) fn scan(tokens: TokenStream, literals: &mut Literals) -> Vec<String> {
    let (mut pending, mut included) = (vec![(tokens, true)], Vec::new());
    while let Some((tokens, may_show)) = pending.pop() {
        let tokens = Vec::from_iter(tokens);
        let mut is_test = false;
        for (index, token) in tokens.iter().enumerate() {
            let word =
                |back| index.checked_sub(back).and_then(|at| word(&tokens[at])).unwrap_or_default();
            let may_show = may_show && !is_test;
            match token {
                TokenTree::Group(group) => match (word(2).as_str(), word(1).as_str()) {
                    // Doc comments arrive as attributes too.
                    (_, "#") | ("#", "!") if group.delimiter() == Delimiter::Bracket => {
                        is_test |= marks_a_test(group)
                    }
                    (called, before) => {
                        let is_macro = before == "!"
                            && called.starts_with(char::is_alphabetic)
                            && called != "if";
                        if is_macro && called == "include_str" {
                            included.extend(evaluate(group.stream()));
                        }
                        pending.push((
                            group.stream(),
                            may_show && !is_macro && !NOT_SHOWN.contains(&before),
                        ));
                        is_test &= group.delimiter() != Delimiter::Brace;
                    }
                },
                TokenTree::Literal(literal) => match Literal::parse(literal.to_string()) {
                    Ok(Literal::String(text)) => {
                        if may_show && has_words(text.value()) && word(1) != "extern" {
                            literals.shown.insert(text.value().into());
                        }
                        literals.all.insert(text.value().into());
                    }
                    Ok(Literal::Char(character)) => literals.lone.extend([character.value()]),
                    _ => {}
                },
                TokenTree::Punct(mark) => is_test &= mark.as_char() != ';',
                TokenTree::Ident(_) => {}
            }
        }
    }
    included
}

fn word(token: &TokenTree) -> Option<String> {
    matches!(token, TokenTree::Ident(_) | TokenTree::Punct(_)).then(|| token.to_string())
}

fn marks_a_test(attribute: &Group) -> bool {
    let first = attribute.stream().into_iter().next().as_ref().and_then(word);
    matches!(first.as_deref(), Some("test" | "cfg"))
        && matches!(attribute.stream().to_string().replace(' ', "").as_str(), "test" | "cfg(test)")
}

/// A single Latin letter is a symbol.
fn has_words(text: &str) -> bool {
    text.chars().filter(|character| character.is_alphabetic()).map(char::len_utf8).sum::<usize>()
        > 2
        || text.bytes().filter(u8::is_ascii_alphabetic).count() > 1
}

/// A string, or a `concat!` of strings and the package's folder. What the build script itself
/// writes to `OUT_DIR` is not there yet.
fn evaluate(path: TokenStream) -> Option<String> {
    let (mut pending, mut text) = (vec![path.into_iter()], String::new());
    while let Some(tokens) = pending.last_mut() {
        match tokens.next() {
            Some(TokenTree::Group(group)) => pending.push(group.stream().into_iter()),
            Some(TokenTree::Literal(literal)) => {
                match litrs::StringLit::parse(literal.to_string()).ok()?.value() {
                    "OUT_DIR" => return None,
                    variable @ "CARGO_MANIFEST_DIR" => text += &env::var(variable).ok()?,
                    part => text += part,
                }
            }
            Some(_) => {}
            None => drop(pending.pop()),
        }
    }
    Some(text)
}
