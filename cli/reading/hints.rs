//! Names the real cause of a refusal, where the text is in a notation that solvcert does not read.

use solvcert_format::notation::SyntaxError;

use super::parse::Parser;
use super::scan::{Kind, Token, binders};
use super::scope;

const COMMENTS: &str = "a comment begins with --, # or //, or with ; at the start of a line";
const MATCHING: &str =
    "a matching or substitution follows its term, with one pattern first: t[x/u] or t[x:=u]";
const DEFINITION: &str = "a definition is `name = t` on a line of its own, or `let a = t; b = u in v`; \
                          an equation is not a term";
const NAMES: &str = "names consist of letters, digits, _ and '";

/// The error with a better hint, if its place suggests one.
pub fn improve(error: SyntaxError, tokens: &[Token]) -> SyntaxError {
    let at = tokens.partition_point(|token| token.end() <= error.offset());
    match hint(tokens, at) {
        Some(hint) => error.hint(hint),
        None => error,
    }
}

fn hint(tokens: &[Token], at: usize) -> Option<String> {
    let (token, before, after) = (tokens.get(at)?, &tokens[..at], &tokens[at + 1..]);
    let joins_last = |test: fn(&Token) -> bool| {
        before.last().is_some_and(|it| test(it) && it.end() == token.offset)
    };
    let next_is =
        |signs| after.first().is_some_and(|it| it.is_sign(signs) && it.offset == token.end());
    let opener = before.iter().rfind(|it| !it.is_in_pattern());
    let in_binder = opener.is_some_and(|it| it.kind == Kind::Lambda);
    let in_brackets = before.iter().rfind(|it| it.is_sign("[]")).is_some_and(|it| it.is_sign("["));
    let hint = match token.kind {
        Kind::Sign(':') if in_binder => "terms are untyped here: leave out the type annotations",
        Kind::Sign('(') if in_binder => {
            r"bind several variables as in `\x y.t`, and a pair as in `\<x,y>.t`"
        }
        Kind::Sign(',') if in_binder && !before.iter().any(|it| it.is_sign("<")) => {
            r"the variables of a λ end in a dot or an arrow, as in `\x y.t`"
        }
        Kind::Sign('/' | '{') if next_is("*-") => COMMENTS,
        Kind::Sign('*') if joins_last(|it| it.is_sign("(")) && !after.first()?.is_sign("(") => {
            COMMENTS
        }
        Kind::Sign('%') => COMMENTS,
        Kind::Sign('.') if before.iter().any(|it| it.kind == Kind::Lambda) => {
            "a dot only ends the variables of a λ: it neither composes nor ends a definition"
        }
        Kind::Sign(':') => DEFINITION,
        Kind::Sign('#') if !joins_last(|it| it.is_name()) => {
            "no name begins with `#`, and a comment after a term needs a space after its `#`"
        }
        Kind::Sign('-' | '?' | '!' | '#') if joins_last(|it| it.is_name()) => NAMES,
        Kind::Sign('+' | '-' | '*' | '×' | '&' | '|' | '¬' | '∧' | '∨' | '∘') => {
            "there are no operators: apply a name, as in `plus 1 2` with --prelude"
        }
        Kind::Sign('^') => {
            "there are no powers: write `f (f x)`, or `2 f x` with --prelude; a λ written ^ needs its dot"
        }
        Kind::Sign('`' | '"') => "give the term without the quotes or backticks around it",
        Kind::Sign('[' | '/') => MATCHING,
        Kind::Arrow | Kind::Equals | Kind::Lambda | Kind::Sign('←' | ',') if in_brackets => {
            MATCHING
        }
        Kind::Sign(',') => "a pair is written <t, u>, and a call f(a, b) as `f a b`",
        Kind::Arrow => {
            r"an arrow follows a λ and its variables, as in `\x -> t` or `fun x => t`; give a term, not its reduction"
        }
        Kind::Equals => DEFINITION,
        Kind::Word if token.is_word("let") || token.is_word("in") => DEFINITION,
        Kind::Word if token.text.len() > 1 && scope::is_standard(token.text) => {
            return Some(format!(
                "`{}` is also a standard name, which --prelude defines; else choose with --syntax letters or --syntax named",
                token.text
            ));
        }
        _ => return None,
    };
    Some(hint.to_owned())
}

/// Refuses keywords of other languages that would read as free variables.
pub fn refuse_keywords(
    source: &str,
    tokens: &[Token],
    is_free: impl Fn(&str) -> bool,
) -> Result<(), SyntaxError> {
    let has = |word| is_free(word) && tokens.iter().any(|it| it.is_word(word));
    let has_conditional = has("then") && has("else");
    for (at, token) in tokens.iter().enumerate() {
        let opens = |sign| at > 0 && tokens[at - 1].is_sign(sign);
        let hint = match token.text {
            "then" if has_conditional => "write `if p t e`, with --prelude",
            "define" | "defun" if opens("(") => "write a definition as `name = t`",
            "import" | "include" | "module" if token.indent.is_some() => {
                "name other files with --defs"
            }
            quoted if quoted.starts_with('\'') => "leave out the quotes around the term",
            _ => continue,
        };
        if is_free(token.text) {
            let cause =
                format!("`{}` has no meaning here, and would be a free variable", token.text);
            let hint = format!("{hint}; --free {} keeps the variable", token.text);
            return Err(SyntaxError::new(source, token.offset, cause).hint(hint));
        }
    }
    Ok(())
}

/// Read a letter at a time, refuses a defined word where it may also be several letters.
pub fn refuse_hidden_words(
    source: &str,
    tokens: &[Token],
    parser: &Parser,
) -> Result<(), SyntaxError> {
    let is_word = |piece: &str| {
        let letters = piece.chars().filter(|it| it.is_alphabetic()).count();
        (letters > 1 && parser.is_users(piece)) || (letters > 3 && parser.is_known(piece))
    };
    let bound = binders(tokens);
    for (at, token) in
        tokens.iter().enumerate().filter(|(_, it)| it.is_name() && it.text.len() < 256)
    {
        let run = token.text;
        let ends = || run.char_indices().map(|(at, _)| at).chain([run.len()]);
        let mut pieces = ends().flat_map(|start| {
            ends().filter(move |&end| end > start).map(move |end| &run[start..end])
        });
        let is_defined_here = tokens.get(at + 1).is_some_and(|it| it.kind == Kind::Equals);
        let hidden = match parser.is_known(run) || is_defined_here {
            true => Some(run).filter(|run| {
                !is_defined_here
                    && parser.is_users(run)
                    && is_word(run)
                    && bound.binary_search(&at).is_ok()
            }),
            false => pieces.find(|piece| is_word(piece)),
        };
        if let Some(word) = hidden {
            let cause = format!("`{word}` has two readings here: the defined name, or its letters");
            let hint = "put spaces around the name, or between the letters";
            return Err(SyntaxError::new(source, token.offset, cause).hint(hint));
        }
    }
    Ok(())
}
