//! Rewrites the common dialects in solvcert's own notation, and remembers where each token stood.

use solvcert_format::notation::SyntaxError;

use super::scan::{Kind, Token, binders, is_number, partners};
use super::statements::head;

/// A text in the notation, made from tokens of the user's text.
pub struct Rewritten {
    pub text: String,
    /// For each token, its offset here and its bytes in the user's text.
    places: Vec<(usize, usize, usize)>,
}

impl Rewritten {
    /// The same error at its place in the user's text.
    pub fn locate(&self, source: &str, error: SyntaxError) -> SyntaxError {
        let after = self.places.partition_point(|&(offset, ..)| offset <= error.offset());
        let place = match self.places[..after].last() {
            Some(&(offset, start, end)) => match start + (error.offset() - offset) {
                // Past a token's end is either the next line's start, or the end of the term.
                place if place >= end => self.places.get(after).map_or(end, |next| next.1),
                place => source.floor_char_boundary(place),
            },
            None => self.places.first().map_or(source.len(), |first| first.1),
        };
        error.moved(source, place)
    }
}

/// Whether a word is a spelt-out λ, unless the text binds it.
pub fn is_lambda_word(word: &str) -> bool {
    word.eq_ignore_ascii_case("lambda")
}

/// What stands in place of each token. `None` keeps it.
struct Edits<'s, 't> {
    source: &'t str,
    tokens: &'s [Token<'t>],
    partners: Vec<Option<usize>>,
    replaced: Vec<Option<String>>,
}

/// Rewrites `\parameters.body`. `is_word` says which names are defined or declared.
pub fn rewrite(
    source: &str,
    parameters: &[Token],
    body: &[Token],
    is_word: &dyn Fn(&str) -> bool,
    keeps_lines: bool,
) -> Result<Rewritten, SyntaxError> {
    let mut edits =
        Edits { source, tokens: body, partners: partners(body), replaced: vec![None; body.len()] };
    let binds_lambda = binders(body).into_iter().any(|at| is_lambda_word(body[at].text));
    let mut scoped_until = 0;
    for (at, token) in body.iter().enumerate() {
        match token.kind {
            _ if edits.replaced[at].is_some() => {}
            Kind::Lambda => edits.abstraction(at, token.text != "\\"),
            Kind::Word if is_lambda_word(token.text) && !binds_lambda && !is_word(token.text) => {
                edits.set(at, "λ");
                edits.abstraction(at, true);
            }
            Kind::Word if matches!(token.text, "fun" | "fn") => edits.function(at),
            Kind::Sign('^') => edits.caret(at),
            Kind::Sign('[') => edits.bracket(at)?,
            _ => {}
        }
        if token.is_word("let")
            && let Some(end) = edits.partners[at]
        {
            scoped_until = scoped_until.max(end);
        }
        if at < scoped_until {
            edits.definition(at);
        }
    }
    let mut rewritten = Rewritten { text: String::new(), places: Vec::new() };
    for (at, token) in parameters.iter().enumerate() {
        rewritten.text += if at == 0 { "λ" } else { " " };
        rewritten.places.push((rewritten.text.len(), token.offset, token.end()));
        rewritten.text += token.text;
        rewritten.text += if at + 1 == parameters.len() { "." } else { "" };
    }
    for (at, token) in body.iter().enumerate() {
        match token.indent {
            Some(indent) if keeps_lines => rewritten.text += &format!("\n{}", " ".repeat(indent)),
            Some(_) => rewritten.text.push(' '),
            None if at > 0 => rewritten.text += &source[body[at - 1].end()..token.offset],
            None => {}
        }
        rewritten.places.push((rewritten.text.len(), token.offset, token.end()));
        rewritten.text += edits.replaced[at].as_deref().unwrap_or(token.text);
    }
    Ok(rewritten)
}

impl Edits<'_, '_> {
    fn set(&mut self, at: usize, text: &str) {
        self.replaced[at] = Some(text.to_owned());
    }

    /// The place of the first token after `at` that is no part of a pattern.
    fn after_patterns(&self, at: usize) -> usize {
        at + 1 + self.tokens[at + 1..].iter().take_while(|it| it.is_in_pattern()).count()
    }

    /// Gives a λ its dot: `\x -> t`, `\x,y.t`, and if it is spelt out `lambda x: t` and `λ (x y) t`.
    fn abstraction(&mut self, at: usize, is_spelt: bool) {
        let (tokens, end) = (self.tokens, self.after_patterns(at));
        let Some(next) = tokens.get(end) else { return };
        let is_python = tokens[at].kind == Kind::Word && next.is_sign(":");
        if end > at + 1 && (next.kind == Kind::Arrow || next.is_sign(".") || is_python) {
            self.set(end, ".");
            let mut place = at + 1;
            while place < end {
                if tokens[place].is_sign(",") {
                    self.set(place, " ");
                }
                place = self.partners[place].unwrap_or(place).max(place) + 1;
            }
        } else if is_spelt && end == at + 1 && next.is_sign("(") {
            let close = self.after_patterns(end);
            let names = &tokens[end + 1..close];
            if self.partners[end] == Some(close)
                && !names.is_empty()
                && names.iter().all(|it| it.is_name() && !is_number(it.text))
            {
                let has_dot = tokens.get(close + 1).is_some_and(|it| it.is_sign("."));
                self.set(end, " ");
                self.set(close, if has_dot { " " } else { "." });
            }
        }
    }

    /// `fun x => t`. Without its arrow, `fun` is a name.
    fn function(&mut self, at: usize) {
        let end = self.after_patterns(at);
        if end > at + 1 && self.tokens.get(end).is_some_and(|it| it.kind == Kind::Arrow) {
            self.set(at, "λ");
            self.abstraction(at, false);
        }
    }

    /// `^x.t` and `^x^y.t`. Without its dot, as in `f^n x`, a caret is no λ.
    fn caret(&mut self, at: usize) {
        let mut carets = vec![at];
        let end = loop {
            let end = self.after_patterns(carets[carets.len() - 1]);
            match self.tokens.get(end) {
                Some(next) if next.is_sign("^") => carets.push(end),
                _ => break end,
            }
        };
        let has_dot = self.tokens.get(end).is_some_and(|it| it.is_sign("."));
        carets.into_iter().for_each(|caret| self.set(caret, if has_dot { "λ" } else { "^" }));
    }

    /// `t[x:=u]` is a matching, and brackets that cannot be one are parentheses.
    fn bracket(&mut self, at: usize) -> Result<(), SyntaxError> {
        let (tokens, Some(close)) = (self.tokens, self.partners[at]) else { return Ok(()) };
        if !tokens[close].is_sign("]") || (at > 0 && tokens[at - 1].text == "\\") {
            return Ok(());
        }
        let end = self.after_patterns(at);
        if matches!(tokens[end].text, ":=" | "≔") {
            self.set(end, "/");
            return Ok(());
        }
        let mut place = at + 1;
        while place < close {
            if tokens[place].is_sign("/") {
                return Ok(());
            }
            place = self.partners[place].unwrap_or(place).max(place) + 1;
        }
        let follows_operand = at > 0 && tokens[at - 1].ends_operand();
        let has_one_pattern = end == at + 2 || self.partners[at + 1] == Some(end - 1);
        let (is_doubtful, other) = if follows_operand {
            let clings = tokens[at - 1].end() == tokens[at].offset;
            let has_backslash = has_one_pattern && tokens[end].text == "\\";
            (has_backslash || (clings && tokens[at + 1].is_sign("<")), "a matching")
        } else {
            (has_one_pattern && end == close, "a λ")
        };
        if is_doubtful {
            let cause = format!("these brackets have two readings: parentheses, or {other}");
            let hint = r"write (t) to group, t[p/u] for a matching, and \x.t for a λ";
            return Err(SyntaxError::new(self.source, tokens[at].offset, cause).hint(hint));
        }
        self.set(at, "(");
        self.set(close, ")");
        Ok(())
    }

    /// In a `let … in`, reads `:=` and parameters, and lets a line begin a definition with no `;`.
    fn definition(&mut self, at: usize) {
        let (tokens, token) = (self.tokens, self.tokens[at]);
        let is_first = token.is_word("let") && self.partners[at].is_some();
        let follows = |test: fn(&Token) -> bool| at > 0 && test(&tokens[at - 1]);
        let lacks_separator = token.indent.is_some() && follows(|it| it.ends_operand());
        if !(is_first || lacks_separator || follows(|it| it.is_sign(";"))) {
            return;
        }
        let Some((name, sign)) = head(&tokens[at..]) else { return };
        (at + usize::from(is_first)..at + name).for_each(|keyword| self.set(keyword, " "));
        let (name, sign) = (at + name, at + sign);
        let separator = if lacks_separator && !is_first { ";" } else { "" };
        let (lambda, sign_text) = if sign > name + 1 { (" = λ", ".") } else { ("", "=") };
        self.set(name, &format!("{separator}{}{lambda}", tokens[name].text));
        self.set(sign, sign_text);
    }
}
