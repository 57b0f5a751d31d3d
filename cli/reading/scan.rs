//! Splits a text into tokens, without its comments.

use std::collections::HashSet;
use std::ops::Range;

use super::head::{Heads, Opening};
use super::odd::join;
use super::token::{Gap, Insertions, Kind, Token};
use crate::input::comments::{BLOCKS, begins_comment, is_blank};

/// Says which words are defined, of those that the notation cannot spell. `None` if none is.
pub type OddNames<'o> = Option<&'o dyn Fn(&str) -> bool>;

/// The tokens of a part of a text, and the comments that begin with `;` or `#define`.
pub struct Scanned<'t> {
    pub tokens: Vec<Token<'t>>,
    pub remarks: Vec<Range<usize>>,
}

struct Scanner<'t, 'o> {
    text: &'t str,
    odd: OddNames<'o>,
    /// For each kind of block comment, whether the rest of the text may nest it, and may close it.
    blocks: [(bool, bool); BLOCKS.len()],
}

pub fn is_in_word(character: char) -> bool {
    (character.is_alphanumeric() && !is_lambda(character)) || "_'′’″".contains(character)
}

fn is_lambda(character: char) -> bool {
    matches!(character, '\\' | 'λ' | 'ƛ' | '𝛌' | '𝜆' | '𝝀' | '𝝺' | '𝞴')
}

fn ends_line(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

/// The tokens of a part of a text that is shorter than 4 GiB.
pub fn scan<'t>(text: &'t str, span: Range<usize>, odd: OddNames) -> Scanned<'t> {
    let mut scanner = Scanner { text: &text[..span.end], odd, blocks: [(true, true); _] };
    // Where `*` is a name, `(* m n)` is no comment.
    let part = &text[span.clone()];
    let defines_star =
        |line: &str| line.trim_start_matches("let ").starts_with("* ") && line.contains('=');
    scanner.blocks[2].1 = part.contains("(*")
        && !(odd.is_some_and(|is_odd| is_odd("*")) || part.split(ends_line).any(defines_star));
    let mut scanned = scanner.tokens(span.start);
    take_back_definitions(text, &mut scanned);
    odd.into_iter().for_each(|is_odd| join(text, &mut scanned.tokens, is_odd));
    scanned
}

/// The tokens of a remark, after its first sign.
pub fn remark<'t>(text: &'t str, line: &Range<usize>) -> Vec<Token<'t>> {
    let mut scanner = Scanner { text: &text[..line.end], odd: None, blocks: [(true, true); _] };
    scanner.tokens(line.start + 1).tokens
}

/// Inside a `let … in`, a line that begins with `;` may go on with the next definition.
fn take_back_definitions<'t>(text: &'t str, Scanned { tokens, remarks }: &mut Scanned<'t>) {
    let is_let = |it: &&Token| it.is_word("let") || it.is_word("letrec");
    let Some(first) = tokens.iter().find(is_let).filter(|_| !remarks.is_empty()) else { return };
    let heads = Heads::of(tokens);
    let lines = remarks.iter().filter(|line| line.start > first.start());
    let candidates = Vec::from_iter(lines.filter_map(|line| {
        let tokens = remark(text, line);
        Some((line.start, heads.at(&tokens, 0, Opening::None).filter(|it| !it.is_marked)?, tokens))
    }));
    let bodies = || candidates.iter().flat_map(|(_, head, tokens)| &tokens[head.sign..]);
    let last_in =
        tokens.iter().chain(bodies()).filter(|it| it.is_word("in")).map(Token::start).max();
    let words: HashSet<&str> = tokens.iter().chain(bodies()).map(|it| it.text).collect();
    let (mut insertions, mut taken) = (Insertions::default(), HashSet::new());
    for (start, head, line) in candidates.iter().filter(|it| Some(it.0) < last_in) {
        // Prose may have a `=` too, as in `; note that x = y`.
        let (parameters, body) = (&line[head.parameters.clone()], &line[head.sign..]);
        let is_used = |parameter: &Token| body.iter().any(|it| it.text == parameter.text);
        let is_named = words.contains(line[head.name.start].text);
        if parameters.iter().all(Token::is_in_pattern)
            && (is_named || parameters.iter().all(is_used))
        {
            let at = tokens.partition_point(|it| it.start() < *start);
            insertions.before(at, Token { offset: *start as u32, ..line[0].with_sign(";") });
            line.iter().for_each(|token| insertions.as_typed(at, *token));
            taken.insert(*start);
        }
    }
    insertions.apply(tokens);
    remarks.retain(|line| !taken.contains(&line.start));
}

impl<'t> Scanner<'t, '_> {
    fn tokens(&mut self, mut at: usize) -> Scanned<'t> {
        let (text, mut remarks) = (self.text, Vec::new());
        // A long list that doubled as it grew would leave its earlier copies in memory.
        let is_new =
            |it: &&[u8]| !it[1].is_ascii_whitespace() && !it.iter().all(u8::is_ascii_alphanumeric);
        let mut tokens =
            Vec::with_capacity(text.as_bytes()[at..].windows(2).filter(is_new).count() + 1);
        let margin = text[..at].chars().rev().take_while(|&it| is_blank(it) && !ends_line(it));
        let (count, bytes) = margin.fold((0_u8, 0), |(count, bytes), it| {
            (count.saturating_add(it.is_whitespace().into()), bytes + it.len_utf8())
        });
        let is_first = at == bytes || text[..at - bytes].ends_with(ends_line);
        let (mut gap, mut in_margin) = (if is_first { Gap::Line(count) } else { Gap::Space }, true);
        while let Some(first) = text[at..].chars().next() {
            let rest = &text[at..];
            let line = || &rest[..rest.find(ends_line).unwrap_or(rest.len())];
            if is_blank(first) {
                gap = match gap {
                    _ if ends_line(first) => Gap::Line(0),
                    Gap::Line(indent) if in_margin && first.is_whitespace() => {
                        Gap::Line(indent.saturating_add(1))
                    }
                    Gap::None => Gap::Space,
                    gap => gap,
                };
                (at, in_margin) = (at + first.len_utf8(), in_margin || ends_line(first));
                continue;
            } else if let Some(length) = self.block(rest) {
                (at, in_margin) = (at + length, false);
                gap = if gap == Gap::None { Gap::Space } else { gap };
                continue;
            }
            let (kind, length) = if self.is_comment(rest, gap) {
                // The notation refuses a comment that another kind of line break may end.
                let breaks = ['\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}'];
                if first == ';' || !line().trim_end().contains(breaks) {
                    remarks.extend(
                        (first == ';' || rest.starts_with("#define "))
                            .then(|| at..at + line().len()),
                    );
                    at += line().len();
                    continue;
                }
                (Kind::Sign(b'-'), line().len())
            } else {
                token(first, rest)
            };
            tokens.push(Token { kind, text: &rest[..length], offset: at as u32, gap });
            (at, gap) = (at + length, Gap::None);
        }
        Scanned { tokens, remarks }
    }

    fn is_comment(&self, rest: &str, gap: Gap) -> bool {
        let word = || rest.split(|it: char| is_blank(it) || "()[]".contains(it)).next();
        begins_comment(rest, matches!(gap, Gap::Line(_)))
            && !(rest.starts_with('#')
                && self.odd.zip(word()).is_some_and(|(is_odd, it)| is_odd(it)))
    }

    /// The length of the block comment that begins here. Such comments nest, if they can.
    fn block(&mut self, rest: &str) -> Option<usize> {
        let first = rest.as_bytes()[0];
        let kind = BLOCKS
            .iter()
            .position(|(open, _)| open.as_bytes()[0] == first && rest.starts_with(open))?;
        let ((open, close), (may_nest, may_close)) = (BLOCKS[kind], &mut self.blocks[kind]);
        let (mut depth, mut at, bytes) = (1, open.len(), rest.as_bytes());
        while *may_close && *may_nest && at < bytes.len() {
            let [opens, closes] = [open, close].map(|it| bytes[at..].starts_with(it.as_bytes()));
            depth = depth + usize::from(opens) - usize::from(closes);
            at += 1 + usize::from(opens || closes);
            if depth == 0 {
                return Some(at);
            }
        }
        let end = may_close.then(|| rest[open.len()..].find(close)).flatten();
        (*may_nest, *may_close) = (false, end.is_some());
        end.map(|end| open.len() + end + close.len())
    }
}

fn token(first: char, rest: &str) -> (Kind, usize) {
    let among = |signs: &[&str]| signs.iter().find(|it| rest.starts_with(**it)).map(|it| it.len());
    if is_in_word(first) {
        // An invisible character stays in its word, where the notation refuses it.
        let end = rest.find(|it| !is_in_word(it) && it != '\u{200b}' && it != '\u{feff}');
        (Kind::Word, rest[..end.unwrap_or(rest.len())].trim_end_matches(is_blank).len())
    } else if "().".contains(first) {
        (Kind::Sign(first as u8), 1)
    } else if let Some(length) = among(&[r"\,", r"\;", r"\:", r"\!"]) {
        (Kind::Sign(b'~'), length)
    } else if is_lambda(first) {
        (Kind::Lambda, among(&[r"\lambda"]).unwrap_or(first.len_utf8()))
    } else if let Some(length) = among(&["->", "=>", "→", "⇒", "↦"]) {
        (Kind::Arrow, length)
    } else if let Some(length) = step(rest) {
        (Kind::Step, length)
    } else if let Some(length) =
        among(&["::=", ":=", "==", "!=", "=", "＝", "≔", "≡", "≜", "≝", "←"])
            .or(among(&["<-"]).filter(|_| !rest.starts_with("<--")))
    {
        (Kind::Equals, length)
    } else if let Some(length) = string(rest) {
        (Kind::Sign(b'"'), length)
    } else {
        let plain = match first {
            '⟨' | '\u{2329}' | '\u{3008}' | '‹' | '❬' => b'<',
            '⟩' | '\u{232a}' | '\u{3009}' | '›' | '❭' => b'>',
            '\u{ff01}'..='\u{ff5e}' => (u32::from(first) - 0xFEE0) as u8,
            _ => u8::try_from(first).ok().filter(u8::is_ascii).unwrap_or(0),
        };
        (Kind::Sign(plain), first.len_utf8())
    }
}

/// The length of a sign such as `=b>`, `=*>` or `=n:w>`.
fn step(rest: &str) -> Option<usize> {
    let inside = rest.strip_prefix('=')?.bytes().take(4);
    let length = inside.take_while(|it| it.is_ascii_lowercase() || b"*~:".contains(it)).count();
    (length > 0 && rest[1 + length..].starts_with('>')).then_some(length + 2)
}

/// The length of a string that ends on its line.
fn string(rest: &str) -> Option<usize> {
    let mut is_escaped = false;
    let ends = |it: char| {
        let was_escaped = std::mem::replace(&mut is_escaped, it == '\\');
        is_escaped &= !was_escaped;
        ends_line(it) || it == '"' && !was_escaped
    };
    let inside = rest.strip_prefix('"')?;
    let end = inside.find(ends).unwrap_or(inside.len());
    // One that is never closed takes the rest of its line.
    Some(1 + end + usize::from(inside[end..].starts_with('"')))
}
