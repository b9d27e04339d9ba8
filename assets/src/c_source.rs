//! As much of C as the arrays in headers and sketches need. Nothing is preprocessed.

mod tokens;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::error::quote;
pub(crate) use tokens::{Token, integer};

const OPERATORS: [char; 6] = ['+', '-', '*', '/', '<', '>'];

#[derive(Default)]
pub(crate) struct CSource<'a> {
    /// Each `#define NAME VALUE` and `NAME = NUMBER;`, in order.
    pub constants: Vec<Constant<'a>>,
    values: BTreeMap<&'a str, &'a str>,
    pub definitions: Vec<Definition<'a>>,
    /// The rest, without comments.
    pub code: Vec<Token<'a>>,
}

pub(crate) struct Constant<'a> {
    pub name: &'a str,
    pub value: Token<'a>,
    /// How many definitions come before it.
    pub position: usize,
}

/// An array or a struct with its values in braces.
#[derive(Default)]
pub(crate) struct Definition<'a> {
    pub name: &'a str,
    pub line: usize,
    pub last_line: usize,
    /// What comes before the braces.
    head: Vec<Token<'a>>,
    /// Those above it and in it.
    pub comments: Vec<&'a str>,
    /// Without inner braces.
    pub body: Vec<Token<'a>>,
    /// The line of a directive among the values.
    pub directive: Option<usize>,
    is_closed: bool,
}

impl<'a> CSource<'a> {
    pub fn parse(text: &'a str) -> Self {
        let (mut source, mut tokens) = (Self::default(), tokens::of(text).peekable());
        let (mut current, mut depth) = (Definition::default(), 0);
        // Converters can also write the numbers alone.
        let is_bare = tokens::of(text)
            .find(|token| !token.is_comment())
            .is_some_and(|first| first.text.starts_with("0x"));
        while let Some(token) = tokens.next() {
            match token.text {
                _ if token.is_comment() => current.comments.push(token.text),
                "#" => {
                    let on_the_line =
                        |next: &Token<'_>| next.line == token.line && !next.is_comment();
                    let words = std::iter::from_fn(|| tokens.next_if(on_the_line));
                    let words: Vec<_> =
                        words.filter(|word| !matches!(word.text, "(" | ")")).collect();
                    if let [Token { text: "define", .. }, name, value, ref rest @ ..] = words[..] {
                        // The first term of an expression is not its value.
                        let operator = rest.first().filter(|next| next.text.starts_with(OPERATORS));
                        source.add_constant(name.text, *operator.unwrap_or(&value));
                    }
                    current.directive = (depth > 0).then_some(token.line);
                }
                "{" if depth > 0 => depth += 1,
                "}" if depth > 0 => {
                    (depth, current.last_line, current.is_closed) =
                        (depth - 1, token.line, depth == 1);
                    source
                        .definitions
                        .extend(current.is_closed.then(|| std::mem::take(&mut current)));
                }
                _ if depth > 0 || is_bare => {
                    current.last_line = token.line;
                    current.body.push(token);
                }
                "{" if current.take_name() => depth = 1,
                "{" | "}" | ";" => {
                    for declared in current.head.split(|token| token.text == ",") {
                        if let [.., name, Token { text: "=", .. }, value] = *declared
                            && integer(value.text).is_some()
                        {
                            source.add_constant(name.text, value);
                        }
                    }
                    source.code.extend(std::mem::take(&mut current).head);
                }
                _ => current.head.push(token),
            }
        }
        if depth > 0 || is_bare {
            source.definitions.push(Definition {
                is_closed: is_bare,
                line: current.line.max(1),
                ..current
            });
        }
        source
    }

    /// A literal or a constant.
    pub fn value(&self, word: &str) -> Option<i32> {
        integer(self.values.get(word).unwrap_or(&word))
    }

    /// A field that is one number, perhaps after a cast.
    pub fn number(&self, field: &[Token<'_>], range: RangeInclusive<i32>) -> Result<i32, String> {
        let number = match field {
            [number] | [Token { text: "(", .. }, .., Token { text: ")", .. }, number] => {
                self.value(number.text)
            }
            _ => None,
        };
        number.filter(|number| range.contains(number)).ok_or_else(|| {
            let words: Vec<_> = field.iter().map(|token| token.text).collect();
            let (line, found) =
                (field.first().map_or(0, |token| token.line), quote(&words.join(" ")));
            format!(
                "line {line}: expected a number from {} to {:#x}, found {found}",
                range.start(),
                range.end()
            )
        })
    }

    fn add_constant(&mut self, name: &'a str, value: Token<'a>) {
        self.values.insert(name, value.text);
        self.constants.push(Constant { name, value, position: self.definitions.len() });
    }
}

impl<'a> Definition<'a> {
    /// Whether `word` is in its type.
    pub fn has_word(&self, word: &str) -> bool {
        self.head_words().any(|(text, is_in_brackets)| text == word && !is_in_brackets)
    }

    /// The names and numbers that its length is reckoned from, as in `[W * H / 8]`.
    pub fn length_terms(&self) -> impl Iterator<Item = &'a str> {
        let words = self.head_words().filter(|&(_, is_in_brackets)| is_in_brackets);
        words.flat_map(|(text, _)| text.split(OPERATORS))
    }

    /// Each with whether it is in square brackets.
    fn head_words(&self) -> impl Iterator<Item = (&'a str, bool)> {
        self.head.iter().scan(0, |depth, token| {
            *depth += i32::from(token.text == "[") - i32::from(token.text == "]");
            Some((token.text, *depth > 0))
        })
    }

    /// What stands between the commas.
    pub fn fields(&self) -> Result<impl Iterator<Item = &[Token<'a>]>, String> {
        if !self.is_closed {
            return Err(format!(
                "line {}: the file ends before the array's `}}`",
                self.last_line.max(self.line)
            ));
        }
        Ok(self.body.split(|token| token.text == ",").filter(|field| !field.is_empty()))
    }

    /// Finds the name, if the braces that follow hold values and not statements.
    fn take_name(&mut self) -> bool {
        let is_assigned = self.head.last().is_some_and(|token| token.text == "=");
        let bracket = self.head.iter().position(|token| token.text == "[");
        let is_name = |token: &&Token<'_>| !matches!(token.text, "=" | "PROGMEM");
        let name = self.head[..bracket.unwrap_or(self.head.len())].iter().rfind(is_name);
        let Some(&name) = name.filter(|_| is_assigned || bracket.is_some() && !self.has_word("("))
        else {
            return false;
        };
        (self.name, self.line) = (name.text, name.line);
        true
    }
}
