//! Names the real cause of a refusal, where the text is in a notation that solvcert does not read.

use solvcert_format::Name;

use super::scope;
use super::source::Fault;
use super::token::{Kind, Token};

const COMMENTS: &str = "a comment begins with --, # or //, or with ; at the start of a line, \
                        or stands in /* */, {- -} or (* *)";
const MATCHING: &str =
    "a matching or substitution follows its term, with one pattern first: t[x/u] or t[x:=u]";
const DEFINITION: &str = "a definition is `name = t` on a line of its own, or `let a = t; b = u in v`; \
                          an equation is not a term";
const NAMES: &str = "a name that is not defined consists of letters, digits, _ and '";

/// The fault with a better hint, if its place suggests one.
pub fn improve(fault: Fault, tokens: &[Token]) -> Fault {
    let at = tokens.iter().position(|token| token.end() > fault.offset);
    match at.and_then(|at| hint(tokens, at)) {
        Some(hint) => fault.hint(hint),
        None => fault,
    }
}

fn hint(tokens: &[Token], at: usize) -> Option<String> {
    let (token, before, after) = (tokens.get(at)?, &tokens[..at], &tokens[at + 1..]);
    let joins_last =
        |test: fn(&Token) -> bool| before.last().is_some_and(|it| test(it) && token.clings());
    let next_is = |signs| after.first().is_some_and(|it| it.is_sign(signs) && it.clings());
    let opener = before.iter().rfind(|it| !it.is_in_pattern());
    let in_binder = opener.is_some_and(|it| it.kind == Kind::Lambda);
    let in_brackets = before.iter().rfind(|it| it.is_sign("[]")).is_some_and(|it| it.is_sign("["));
    let hint = match token.kind {
        Kind::Sign(b':') if in_binder => "terms are untyped here: leave out the type annotations",
        Kind::Sign(b'(') if in_binder => {
            r"bind several variables as in `\x y.t`, and a pair as in `\<x,y>.t`"
        }
        Kind::Sign(b',') if in_binder && !before.iter().any(|it| it.is_sign("<")) => {
            r"the variables of a λ end in a dot or an arrow, as in `\x y.t`"
        }
        Kind::Sign(b'/' | b'{') if next_is("*-") => COMMENTS,
        Kind::Sign(b'*') if joins_last(|it| it.is_sign("(")) && !after.first()?.is_sign("(") => {
            COMMENTS
        }
        Kind::Sign(b'%') => COMMENTS,
        Kind::Sign(b'.') if before.iter().any(|it| it.kind == Kind::Lambda) => {
            "a dot only ends the variables of a λ: it neither composes nor ends a definition"
        }
        Kind::Sign(b':') => DEFINITION,
        Kind::Sign(b'#')
            if next_is("#(")
                || after
                    .first()
                    .is_some_and(|it| it.clings() && it.text.starts_with(char::is_numeric)) =>
        {
            r"`#` is no λ: write \ or λ; and a comment after a term needs a space after its `#`"
        }
        Kind::Sign(b'#') if !joins_last(|it| it.is_name()) => {
            "no name begins with `#`, and a comment after a term needs a space after its `#`"
        }
        Kind::Sign(b'-' | b'?' | b'!' | b'#') if joins_last(|it| it.is_name()) => NAMES,
        _ if "+-*×&|¬∧∨∘$".contains(token.text) => {
            "there are no operators but those that you define: apply a name, as in `plus 1 2`"
        }
        Kind::Sign(b'^') => {
            "there are no powers: write `f (f x)`, or `2 f x` with --prelude; a λ written ^ needs its dot"
        }
        Kind::Sign(b'"') => "there are no strings: a term has no quotes in it or around it",
        Kind::Sign(b'[' | b'/') => MATCHING,
        Kind::Arrow | Kind::Equals | Kind::Lambda | Kind::Sign(b',') if in_brackets => MATCHING,
        Kind::Sign(b',') => "a pair is written <t, u>, and a call f(a, b) as `f a b`",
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

/// Refuses keywords of other languages that would read as `free` variables.
pub fn refuse_keywords<'t>(
    free: &[&Name],
    tokens: impl FnOnce() -> Vec<Token<'t>>,
) -> Result<(), Fault> {
    let is_free = |word: &str| free.binary_search_by(|it| it.as_str().cmp(word)).is_ok();
    let hint = |word: &str| match word {
        "then" if is_free("else") => Some("write `if p t e`, with --prelude"),
        "define" | "defun" => Some("write a definition as `name = t`"),
        "import" | "include" | "module" => Some("name other files with --defs"),
        quoted if quoted.starts_with('\'') => Some("leave out the quotes around the term"),
        _ => None,
    };
    if free.iter().all(|it| hint(it.as_str()).is_none()) {
        return Ok(());
    }
    let tokens = tokens();
    for (at, token) in tokens.iter().enumerate() {
        let is_in_place = match token.text {
            "define" | "defun" => at > 0 && tokens[at - 1].is_sign("("),
            "import" | "include" | "module" => token.indent().is_some(),
            _ => true,
        };
        if let Some(hint) = hint(token.text).filter(|_| is_in_place && is_free(token.text)) {
            let cause =
                format!("`{}` has no meaning here, and would be a free variable", token.text);
            let hint = format!("{hint}; --free {} keeps the variable", token.text);
            return Err(Fault::new(token.start(), cause).hint(hint));
        }
    }
    Ok(())
}
