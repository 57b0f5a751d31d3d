//! A rough split of a text into words and signs, without its comments.
//!
//! It serves to find definitions and dialects. What a term means is left to the notation itself.

use std::ops::Range;

/// What a token is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Lambda,
    /// `->`, `=>` and their like.
    Arrow,
    /// `=`, `:=` and their like.
    Equals,
    /// Any other character, with angle brackets in their ASCII form.
    Sign(char),
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'t> {
    pub kind: Kind,
    pub text: &'t str,
    pub offset: usize,
    /// The indentation of its line, if it is the first there.
    pub indent: Option<usize>,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.offset + self.text.len()
    }

    pub fn is_word(&self, word: &str) -> bool {
        self.kind == Kind::Word && self.text == word
    }

    pub fn is_name(&self) -> bool {
        self.kind == Kind::Word && !matches!(self.text, "let" | "in" | "fail")
    }

    pub fn is_sign(&self, signs: &str) -> bool {
        matches!(self.kind, Kind::Sign(sign) if signs.contains(sign))
    }

    pub fn ends_operand(&self) -> bool {
        self.is_name() || self.is_word("fail") || self.is_sign(")]>")
    }

    /// Whether it can be part of the patterns of a λ.
    pub fn is_in_pattern(&self) -> bool {
        self.is_name() || self.is_sign("<,>")
    }
}

pub fn is_number(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|it| it.is_ascii_digit())
}

fn is_in_word(character: char) -> bool {
    (character.is_alphanumeric() && !is_lambda(character)) || "_'′’″".contains(character)
}

fn is_lambda(character: char) -> bool {
    "\\λƛ𝛌𝜆𝝀𝝺𝞴".contains(character)
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}

/// Whether the rest of a line is a comment, given what stands before it on the line.
fn begins_comment(before: &str, rest: &str) -> bool {
    let is_first = || before.chars().all(is_blank);
    match rest.as_bytes() {
        [b'-', b'-', ..] | [b'/', b'/', ..] => true,
        [b';', ..] => is_first(),
        // `#t`, `#1` or a macro `#name` would vanish with the rest of its line.
        [b'#', ..] => is_first() || !rest[1..].starts_with(is_in_word),
        _ => false,
    }
}

/// Whether the start of a line already holds the start of a comment.
pub fn has_comment(line: &str) -> bool {
    line.char_indices().any(|(at, _)| begins_comment(&line[..at], &line[at..]))
}

/// The tokens of a text. A line that begins with `;` is a comment, unless it goes on a `let … in`.
pub fn scan(text: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut set_aside, mut offset) = (Vec::new(), Vec::new(), 0);
    for line in text.split(['\n', '\r']) {
        let span = offset..offset + line.len();
        offset = span.end + 1;
        if line.trim_start_matches(is_blank).starts_with(';') {
            set_aside.push(span);
        } else {
            scan_line(text, span, &mut tokens);
        }
    }
    let first_let = tokens.iter().find(|it| it.is_word("let")).map_or(usize::MAX, |it| it.offset);
    let last_in = tokens.iter().rfind(|it| it.is_word("in")).map_or(0, |it| it.offset);
    for span in set_aside.into_iter().filter(|span| (first_let..last_in).contains(&span.start)) {
        let start = tokens.len();
        scan_line(text, span, &mut tokens);
        if !matches!(tokens[start..], [_, name, sign, ..] if name.is_name() && sign.kind == Kind::Equals)
        {
            tokens.truncate(start);
        }
    }
    tokens.sort_by_key(|token| token.offset);
    tokens
}

fn scan_line<'t>(text: &'t str, span: Range<usize>, tokens: &mut Vec<Token<'t>>) {
    let line = &text[span.clone()];
    let margin = line.chars().take_while(|&it| is_blank(it)).filter(|it| it.is_whitespace());
    let (mut rest, mut indent) = (line.trim_start_matches(is_blank), Some(margin.count()));
    while let Some(first) = rest.chars().next() {
        let at = line.len() - rest.len();
        if first != ';' && begins_comment(&line[..at], rest) {
            // The notation refuses a comment that another kind of line break may end.
            let doubtful =
                rest.trim_end().contains(['\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}']);
            let comment =
                Token { kind: Kind::Sign('-'), text: rest, offset: span.start + at, indent };
            return tokens.extend(doubtful.then_some(comment));
        }
        let (kind, length) = token(first, rest);
        tokens.push(Token { kind, text: &rest[..length], offset: span.start + at, indent });
        (rest, indent) = (rest[length..].trim_start_matches(is_blank), None);
    }
}

fn token(first: char, rest: &str) -> (Kind, usize) {
    let among = |signs: &[&str]| signs.iter().find(|it| rest.starts_with(**it)).map(|it| it.len());
    if let Some(length) = among(&["->", "=>", "→", "⇒", "↦"]) {
        (Kind::Arrow, length)
    } else if let Some(length) = among(&[":=", "=", "≔", "≡", "≜", "≝"]) {
        (Kind::Equals, length)
    } else if let Some(length) = among(&[r"\,", r"\;", r"\:", r"\!"]) {
        (Kind::Sign('~'), length)
    } else if is_lambda(first) {
        (Kind::Lambda, among(&[r"\lambda"]).unwrap_or(first.len_utf8()))
    } else if is_in_word(first) {
        (Kind::Word, rest.find(|it| !is_in_word(it)).unwrap_or(rest.len()))
    } else {
        let plain = match first {
            '⟨' => '<',
            '⟩' => '>',
            other => other,
        };
        (Kind::Sign(plain), first.len_utf8())
    }
}

/// For each bracket, and each `let` or `in`, the place of its partner.
pub fn partners(tokens: &[Token]) -> Vec<Option<usize>> {
    let (mut partners, mut open) = (vec![None; tokens.len()], Vec::<usize>::new());
    for (at, token) in tokens.iter().enumerate() {
        let opener = if token.is_sign("([<") || token.is_word("let") {
            open.push(at);
            None
        } else if token.is_sign(")]>") {
            std::iter::from_fn(|| open.pop()).find(|&it| !tokens[it].is_word("let"))
        } else if token.is_word("in") {
            open.pop_if(|it| tokens[*it].is_word("let"))
        } else {
            None
        };
        if let Some(opener) = opener {
            (partners[opener], partners[at]) = (Some(at), Some(opener));
        }
    }
    partners
}

/// The places of the names that a λ, a `let` or a matching binds, as far as the tokens show.
pub fn binders(tokens: &[Token]) -> Vec<usize> {
    let mut places = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let after = &tokens[at + 1..];
        if token.is_name() && after.first().is_some_and(|it| it.kind == Kind::Equals) {
            places.push(at);
        } else if token.kind == Kind::Lambda || token.is_sign("[") {
            let length = after.iter().take_while(|it| it.is_in_pattern()).count();
            let is_whole =
                after.get(length).is_some_and(|it| it.is_sign("./") || it.kind == Kind::Arrow);
            let length =
                if is_whole { length } else { length.min(usize::from(token.kind == Kind::Lambda)) };
            places.extend((at + 1..=at + length).filter(|&it| tokens[it].is_name()));
        }
    }
    places
}
