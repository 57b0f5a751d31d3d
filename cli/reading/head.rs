//! The start of a definition: its keywords, its name, its parameters and its `=`.

use std::ops::Range;

use super::token::{Gap, Kind, Token, after_word};

/// The words with which other languages begin a definition, in any letter case.
const KEYWORDS: [&str; 12] = [
    "let",
    "letrec",
    "rec",
    "def",
    "defn",
    "define",
    "defun",
    "definition",
    "val",
    "var",
    "fun",
    "macro",
];

/// Words that do so in some files, and in others are the name of a function.
const ALSO_NAMES: [&str; 14] = [
    "and", "where", "with", "const", "set", "fn", "func", "function", "local", "global", "export",
    "alias", "term", "assign",
];

/// A head is sought in this many tokens, so that a long line costs linear time.
const REACH: usize = 400;

/// Places in a list of tokens.
pub struct Head {
    pub name: Range<usize>,
    pub parameters: Range<usize>,
    pub sign: usize,
    pub opening: Opening,
}

/// The keywords before a name.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Opening {
    #[default]
    None,
    Keyword,
    Rec,
}

/// Finds the heads among the tokens of one text.
pub struct Heads {
    /// Those of [`ALSO_NAMES`] that the text has in a term.
    used: Vec<&'static str>,
    /// How many heads each of them begins.
    counts: [usize; ALSO_NAMES.len()],
    /// Whether the text has nothing like `=`, so that it may define with `:` or `==`.
    lacks_equals: bool,
}

pub fn is_keyword(token: &Token) -> bool {
    token.kind == Kind::Word && KEYWORDS.iter().any(|it| token.text.eq_ignore_ascii_case(it))
}

fn also_name(token: &Token) -> Option<usize> {
    ALSO_NAMES.iter().position(|it| token.text.eq_ignore_ascii_case(it))
}

impl Heads {
    pub fn of(tokens: &[Token]) -> Self {
        let lacks_equals = !tokens.iter().any(|it| it.kind == Kind::Equals && it.text != "==");
        let mut heads = Self { used: Vec::new(), counts: [0; _], lacks_equals };
        for (at, token) in tokens.iter().enumerate().filter(|(_, it)| it.text.len() > 1) {
            let Some(word) = also_name(token).filter(|&it| !heads.used.contains(&ALSO_NAMES[it]))
            else {
                continue;
            };
            if heads.sign(tokens, at).is_some() {
                heads.counts[word] += 1;
            } else if !heads.begins_where(tokens, at) {
                heads.used.push(ALSO_NAMES[word]);
            }
        }
        heads
    }

    /// Whether a `where` with its first definition stands here, after a term.
    pub fn begins_where(&self, tokens: &[Token], at: usize) -> bool {
        let is_next_line = tokens.get(at + 1).is_some_and(|it| it.indent().is_some());
        let is_apart =
            tokens[at].indent().is_none() != is_next_line && !self.used.contains(&"where");
        tokens[at].is_word("where")
            && at > 0
            && tokens[at - 1].ends_operand()
            && self.sign(tokens, at + 1).is_some()
            && (is_apart
                || self.at(tokens, at, Opening::Keyword).is_none_or(|it| it.name.start > at))
    }

    /// The head that begins here, if one does. `before` is how the definition above it opened.
    pub fn at(&self, tokens: &[Token], at: usize, before: Opening) -> Option<Head> {
        let sign = self.sign(tokens, at)?;
        let (mut name, mut opening) = (at, Opening::None);
        loop {
            let (word, mut next) = (&tokens[name], after_word(tokens, name));
            // The flags of `let(primitive)`.
            if let [open, _, close, ..] = &tokens[next..]
                && is_keyword(word)
                && (open.is_sign("(") && open.clings() && close.is_sign(")"))
            {
                next += 3;
            }
            if next == name || next >= sign {
                break;
            } else if next > name + 1 && word.kind == Kind::Word && tokens[name + 1].text != "(" {
                break;
            } else if is_keyword(word)
                && (name == at || word.text == "rec" || opening == Opening::None)
            {
                opening = if word.text.ends_with("rec") { Opening::Rec } else { Opening::Keyword };
            } else if name == at && self.opens(tokens, at, next..sign, before) {
                opening = if word.text == "and" { before } else { Opening::None };
            } else {
                break;
            }
            name = next;
        }
        // `(name parameters) = t`
        let is_enclosed = tokens[name].is_sign("(") && tokens[sign - 1].is_sign(")");
        name += usize::from(tokens[name].is_sign("("));
        let last = sign - usize::from(is_enclosed);
        let is_pattern = |it: &usize| {
            tokens[*it].is_sign("<") && tokens[name..last].iter().any(|it| it.is_sign(","))
        };
        let end = after_word(tokens, name).min(last);
        let end = (name + 1..end).find(is_pattern).unwrap_or(end);
        let is_reserved = end == name + 1 && matches!(tokens[name].text, "let" | "in");
        (end > name && !is_reserved).then_some(Head {
            name: name..end,
            parameters: end..last,
            sign,
            opening,
        })
    }

    /// Whether the first word of a head opens it, and is not the function that it defines.
    ///
    /// A function uses its first parameter, is itself used, and is defined once; and a keyword
    /// follows another.
    fn opens(&self, tokens: &[Token], at: usize, rest: Range<usize>, before: Opening) -> bool {
        let (word, second) = (&tokens[at], &tokens[rest.start]);
        let is_unused = also_name(word).is_none_or(|it| !self.used.contains(&ALSO_NAMES[it]));
        let is_no_parameter = || !mentions(&tokens[rest.end + 1..], word.indent(), second.text);
        match word.text {
            ":" => rest.start > at + 1,
            "and" | "where"
                if word.indent().is_none() && at > 0 && tokens[at - 1].ends_operand() =>
            {
                true
            }
            "and" if before == Opening::Rec => true,
            "and" | "where" if before != Opening::None => is_unused || is_no_parameter(),
            _ => match also_name(word) {
                Some(word) => {
                    is_unused
                        && (self.counts[word] > 1 || !second.is_sign("<") && is_no_parameter())
                }
                None => word.kind != Kind::Word && second.is_name() && is_no_parameter(),
            },
        }
    }

    /// The place of the sign that defines, if it is on this line or begins the next.
    fn sign(&self, tokens: &[Token], at: usize) -> Option<usize> {
        let first = tokens.get(at).filter(|it| it.kind != Kind::Step)?;
        let (mut depth, mut found) = (0_usize, None);
        for (place, token) in tokens.iter().enumerate().skip(at).take(REACH) {
            let is_inner = place > at && !is_keyword(&tokens[place - 1]);
            let is_defining = match token.text {
                ":" => self.lacks_equals && first.is_name() && place <= after_word(tokens, at),
                "==" => self.lacks_equals,
                "<-" | "←" => first.gap == Gap::Line(0),
                _ => token.kind == Kind::Equals,
            };
            let ends = match token.kind {
                Kind::Lambda | Kind::Step | Kind::Sign(b';' | b'`' | b'"') => true,
                Kind::Sign(b'.') => !tokens.get(place + 1).is_some_and(Token::clings),
                Kind::Word => match token.text {
                    "let" => {
                        place > at && !tokens[at].is_sign(":>") && !tokens[at].is_word("export")
                    }
                    "in" => true,
                    "where" => is_inner,
                    "and" => is_inner && first.gap != Gap::Line(0) && !is_keyword(first),
                    _ => false,
                },
                _ => false,
            };
            let is_late = place > at && token.indent().is_some();
            if ends || is_late && (found.is_some() || !is_defining) {
                break;
            } else if token.is_sign("([{") {
                depth += 1;
            } else if token.is_sign(")]}") {
                let Some(outer) = depth.checked_sub(1) else { break };
                depth = outer;
            } else if is_defining && depth == 0 && place > at {
                // The first `=` may be part of the name, as in `>= := t` and `let == a b = t`.
                let start =
                    (at..=place).rfind(|&it| it == at || !tokens[it].clings()).unwrap_or(at);
                let word = &tokens[start..after_word(tokens, start).max(place + 1)];
                let is_operator = (start == at || is_keyword(&tokens[start - 1]))
                    && word.iter().all(|it| it.kind != Kind::Word);
                let next = tokens.get(start + word.len());
                if found.is_some()
                    || !(is_operator || next.is_some_and(|it| it.kind == Kind::Equals))
                {
                    return Some(place);
                }
                found = Some(place);
            }
        }
        // A rule of `=====` defines nothing.
        found.filter(|&it| {
            !tokens[it].clings()
                || tokens
                    .get(it + 1)
                    .is_some_and(|it| it.indent().is_none() && it.kind != Kind::Equals)
        })
    }
}

/// Whether the body of a definition has a word, or is too long to tell.
fn mentions(body: &[Token], margin: Option<u8>, word: &str) -> bool {
    let mut lets = 0;
    for (at, token) in body.iter().enumerate() {
        let is_outdented = token.indent().is_some_and(|it| at > 0 && it <= margin.unwrap_or(0));
        if is_outdented || lets == 0 && (token.is_word("in") || token.is_sign(";")) {
            return false;
        } else if token.text == word || at > REACH {
            return true;
        }
        lets = lets + usize::from(token.is_word("let")) - usize::from(token.is_word("in"));
    }
    false
}
