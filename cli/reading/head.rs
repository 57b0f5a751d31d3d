//! The start of a definition: its keywords, its name, its parameters and its `=`.

use std::collections::HashMap;
use std::ops::Range;

use super::token::{Gap, Kind, Token, after_word};

/// The words with which other languages begin a definition.
const KEYWORDS: &str = "let letrec rec def define Definition val var fun macro";
/// Words that do so in some files, and in others name a function, as do keywords in another letter case.
const ALSO_NAMES: &str =
    "and where with const set fn func function defn local global export alias term";

/// A head is sought in this many tokens, so that a long line costs linear time.
const REACH: usize = 400;

/// Places in a list of tokens.
pub struct Head {
    pub name: Range<usize>,
    pub parameters: Range<usize>,
    pub sign: usize,
    pub opening: Opening,
    /// Whether a sign stands before the name, which may make a comment of the line.
    pub is_marked: bool,
}

/// The keywords before a name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Opening {
    None,
    Keyword,
    Rec,
}

/// Finds the heads among the tokens of one text.
pub struct Heads<'t> {
    /// For each word that may or may not be a keyword, how many heads it begins; or `None` if a term has it.
    unsure: HashMap<&'t str, Option<usize>>,
    /// Whether the text has nothing like `=`, so that it may define with `:` or `==`.
    lacks_equals: bool,
}

pub fn is_keyword(token: &Token) -> bool {
    token.kind == Kind::Word
        && token.text.len() > 2
        && KEYWORDS.split(' ').any(|it| it == token.text)
}

fn may_be_keyword(token: &Token) -> bool {
    let mut words = ALSO_NAMES.split(' ').chain(KEYWORDS.split(' '));
    token.text.len() > 1
        && words.any(|it| token.text.eq_ignore_ascii_case(it))
        && !is_keyword(token)
}

impl<'t> Heads<'t> {
    pub fn of(tokens: &[Token<'t>]) -> Self {
        let lacks_equals = !tokens.iter().any(|it| it.kind == Kind::Equals && it.text != "==");
        let mut heads = Self { unsure: HashMap::new(), lacks_equals };
        let has_signs = tokens.iter().any(|it| it.kind == Kind::Equals || it.is_sign(":"));
        for (at, token) in
            tokens.iter().enumerate().filter(|(_, it)| has_signs && may_be_keyword(it))
        {
            let begins = heads.sign(tokens, at).is_some() || heads.begins_where(tokens, at);
            let count = heads.unsure.entry(token.text).or_insert(Some(0));
            *count = count.filter(|_| begins).map(|it| it + 1);
        }
        heads
    }

    /// Whether a `where` with its first definition stands here, after a term.
    pub fn begins_where(&self, tokens: &[Token], at: usize) -> bool {
        tokens[at].is_word("where")
            && at > 0
            && tokens[at - 1].ends_operand()
            && self.sign(tokens, at + 1).is_some()
            && self.at(tokens, at, Opening::Keyword).is_none_or(|it| it.name.start > at)
    }

    /// The head that begins here, if one does. `before` is how the definition above it opened.
    pub fn at(&self, tokens: &[Token], at: usize, before: Opening) -> Option<Head> {
        let sign = self.sign(tokens, at)?;
        let (mut start, mut opening, mut is_marked) = (at, Opening::None, false);
        while let Some(next) = after_keyword(tokens, start).filter(|&it| it < sign) {
            let word = &tokens[start];
            opening = match word.text {
                "rec" | "letrec" => Opening::Rec,
                _ if is_keyword(word) && opening == Opening::None => Opening::Keyword,
                _ if start > at || !self.opens(tokens, at, next..sign, before) => break,
                "and" => before,
                _ => Opening::None,
            };
            is_marked |= word.kind != Kind::Word && !word.is_sign(":");
            start = next;
        }
        // `(name parameters) = t`
        let is_open = tokens[start].is_sign("(");
        let (start, last) = (
            start + usize::from(is_open),
            sign - usize::from(is_open && tokens[sign - 1].is_sign(")")),
        );
        // `f<a,b> = t`
        let has_pair = tokens[start..last].iter().any(|it| it.is_sign(","));
        let end = after_word(tokens, start).min(last);
        let end = (start + 1..end).find(|&it| has_pair && tokens[it].is_sign("<")).unwrap_or(end);
        let is_name = end > start + 1 || end > start && !matches!(tokens[start].text, "let" | "in");
        is_name.then_some(Head {
            name: start..end,
            parameters: end..last,
            sign,
            opening,
            is_marked,
        })
    }

    /// Whether the first word of a head opens it, and is not the function that it defines.
    ///
    /// A function uses its first parameter, is itself used, and is defined once; and a keyword
    /// follows another.
    fn opens(&self, tokens: &[Token], at: usize, rest: Range<usize>, before: Opening) -> bool {
        let (word, second) = (&tokens[at], &tokens[rest.start]);
        let is_no_parameter = || {
            !second.is_sign("<") && !mentions(&tokens[rest.end + 1..], word.indent(), second.text)
        };
        let is_inside_line = word.indent().is_none() && at > 0 && tokens[at - 1].ends_operand();
        match (word.text, self.unsure.get(word.text)) {
            (":", _) => rest.start > at + 1,
            ("and" | "where", _) if is_inside_line => true,
            ("and", _) if before == Opening::Rec => true,
            ("and" | "where", heads) if before != Opening::None => {
                heads != Some(&None) || is_no_parameter()
            }
            (_, Some(heads)) => heads.is_some_and(|count| count > 1 || is_no_parameter()),
            (_, None) => word.kind != Kind::Word && second.is_name() && is_no_parameter(),
        }
    }

    /// The place of the sign that defines, if it is on this line or begins the next.
    fn sign(&self, tokens: &[Token], at: usize) -> Option<usize> {
        let first = tokens.get(at)?;
        let defines = |place: usize| match tokens[place].text {
            ":" => self.lacks_equals && first.is_name() && place <= after_word(tokens, at),
            "==" => self.lacks_equals,
            "<-" | "←" => first.gap == Gap::Line(0),
            _ => tokens[place].kind == Kind::Equals,
        };
        let is_in_head = |&place: &usize| {
            let follows_let = || first.is_word("let") && is_keyword(&tokens[place - 1]);
            !ends_head(tokens, at, place)
                && (place == at
                    || tokens[place].indent().is_none()
                    || defines(place)
                    || follows_let())
        };
        let places = (at..tokens.len().min(at + REACH)).take_while(is_in_head);
        let depths = places.scan(0_usize, |depth, place| {
            let token = &tokens[place];
            *depth = (*depth + usize::from(token.is_sign("([{")))
                .checked_sub(token.is_sign(")]}").into())?;
            Some((place, *depth))
        });
        let mut signs = depths
            .filter(|&(place, depth)| depth == 0 && place > at && defines(place))
            .map(|it| it.0);
        let sign = signs.next()?;
        // It may be part of the name, as in `>= := t` and `let == a b = t`, or of a rule of `=====`.
        let start = (at..=sign).rfind(|&it| it == at || !tokens[it].clings()).unwrap_or(at);
        let end = after_word(tokens, start).max(sign + 1);
        let is_operator = (start == at || is_keyword(&tokens[start - 1]))
            && tokens[start..end].iter().all(|it| it.kind != Kind::Word);
        match tokens.get(end).filter(|it| it.indent().is_none()) {
            None if is_operator => None,
            Some(next) if is_operator || next.kind == Kind::Equals => {
                signs.find(|&it| it >= end).or(Some(sign))
            }
            _ => Some(sign),
        }
    }
}

/// The place after what may be a keyword: one word, `:set` or other signs, or `let(flag)`.
fn after_keyword(tokens: &[Token], at: usize) -> Option<usize> {
    let end = after_word(tokens, at);
    match &tokens[at..] {
        [word, open, _, close, ..]
            if is_keyword(word) && open.is_sign("(") && open.clings() && close.is_sign(")") =>
        {
            Some(at + 4)
        }
        [word, ..] if word.kind == Kind::Word => Some(end).filter(|&it| it == at + 1),
        _ => Some(end).filter(|&it| it > at),
    }
}

/// Whether a token shows that a term, and no head, began at a place before it.
fn ends_head(tokens: &[Token], start: usize, at: usize) -> bool {
    let first = &tokens[start];
    let is_inner = || at > start && !is_keyword(&tokens[at - 1]);
    match (tokens[at].kind, tokens[at].text) {
        (Kind::Lambda | Kind::Step | Kind::Sign(b';' | b'`' | b'"'), _) | (Kind::Word, "in") => {
            true
        }
        (Kind::Sign(b'.'), _) => !tokens.get(at + 1).is_some_and(Token::clings),
        (Kind::Word, "let") => at > start && !first.is_sign(":") && !first.is_word("export"),
        (Kind::Word, "where") => is_inner(),
        // In `t and g x = u` it begins a definition, unless it is a parameter, as in `f and x = and x`.
        (Kind::Word, "and") if is_inner() && first.gap != Gap::Line(0) && !is_keyword(first) => {
            let mut after =
                tokens[at + 1..].iter().take(REACH).take_while(|it| it.indent().is_none());
            let sign = after.position(|it| it.kind == Kind::Equals);
            sign > Some(0) && !after.next().is_some_and(|it| it.is_word("and"))
        }
        _ => false,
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
