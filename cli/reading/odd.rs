//! Defined names that the notation cannot spell, such as `zero?`, `run-twice` and `+`.

use std::collections::HashSet;

use super::head::{Heads, Opening};
use super::token::{Kind, Token, after_word, spelling};

/// Makes one token of each name such as `zero?`. It has to be a whole word, though a dot, an
/// arrow, an `=` or the bracket of a pair may cling to it.
pub fn join<'t>(text: &'t str, tokens: &mut Vec<Token<'t>>, is_odd: &dyn Fn(&str) -> bool) {
    let bounds = |it: &Token| matches!(it.kind, Kind::Arrow | Kind::Equals) || it.is_sign(".<>/:");
    let (mut at, mut kept) = (0, 0_usize);
    while let Some(&token) = tokens.get(at) {
        let last = kept.checked_sub(1).map(|it| &tokens[it]);
        let begins = !token.clings() || last.is_none_or(|it| it.parts_names() || bounds(it));
        let most = if begins { after_word(tokens, at) } else { at };
        let is_name = |&end: &usize| {
            let word = spelling(text, &tokens[at..end]);
            (end == most || bounds(&tokens[end]))
                && !matches!(word, "." | "=" | ":=" | "->" | "=>" | "→")
                && is_odd(word)
        };
        (tokens[kept], at) = match (at + 1..=most).rfind(is_name) {
            Some(end) => (token.with(Kind::Odd, spelling(text, &tokens[at..end])), end),
            None => (token, at + 1),
        };
        kept += 1;
    }
    tokens.truncate(kept);
}

/// Those that a statement binds itself, by a `let`, a `where` or a λ.
pub fn bound_names<'t>(text: &'t str, tokens: &[Token]) -> HashSet<&'t str> {
    let is_mark = |it: &Token| it.is_sign("?!-+*#&|$%~\0");
    if !tokens.iter().any(is_mark) {
        return HashSet::new();
    }
    let (heads, mut names) = (Heads::of(tokens), HashSet::new());
    for (at, token) in tokens.iter().enumerate() {
        let follows = at > 0 && matches!(tokens[at - 1].text, ";" | "where");
        if follows || token.indent().is_some() || matches!(token.text, "let" | "letrec" | "and") {
            let name = heads.at(tokens, at, Opening::Keyword).map(|it| &tokens[it.name]);
            names.extend(name.filter(|it| it.iter().any(is_mark)).map(|it| spelling(text, it)));
        }
        if token.kind == Kind::Lambda || token.is_word("lambda") {
            let is_listed = tokens.get(at + 1).is_some_and(|it| it.is_sign("("));
            let rest = &tokens[at + 1 + usize::from(is_listed)..];
            let is_in_name = |it: &&Token| {
                it.kind == Kind::Word && it.text != "lambda" || it.clings() && it.is_sign("?!-*")
            };
            let (binders, after) = rest.split_at(rest.iter().take_while(is_in_name).count());
            if after.first().is_some_and(|it| {
                it.kind == Kind::Arrow || it.is_sign(if is_listed { ")" } else { "." })
            }) {
                let words = binders.chunk_by(|_, next| next.clings()).filter(|it| it.len() > 1);
                names.extend(words.map(|it| spelling(text, it)));
            }
        }
    }
    names
}
