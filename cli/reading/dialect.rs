//! Rewrites the tokens of the common dialects as those of solvcert's own notation.

use super::head::{Heads, Opening};
use super::source::Fault;
use super::spelling::is_number;
use super::token::{Insertions, Kind, Links, Part, Token, after_patterns};

/// Whether a word is a spelt-out λ, unless the text binds it.
pub fn is_lambda_word(word: &str) -> bool {
    word.eq_ignore_ascii_case("lambda")
}

struct Dialect<'d, 't> {
    tokens: &'d mut Vec<Token<'t>>,
    links: Links,
    insertions: Insertions<'t>,
    is_defined: &'d dyn Fn(&str) -> bool,
}

/// Rewrites a term, or the body of a definition.
pub fn rewrite(
    tokens: &mut Vec<Token>,
    is_defined: &dyn Fn(&str) -> bool,
    is_body: bool,
) -> Result<(), Fault> {
    let links = Links::of(tokens);
    let mut dialect = Dialect { tokens, links, insertions: Insertions::default(), is_defined };
    dialect.local_definitions();
    let has_lambda_word = !dialect.binds_lambda_word();
    for at in 0..dialect.tokens.len() {
        let token = dialect.tokens[at];
        let follows_operand = at > 0 && dialect.tokens[at - 1].ends_operand();
        match token.kind {
            Kind::Lambda => dialect.abstraction(at, token.text != "\\"),
            Kind::Word
                if has_lambda_word && is_lambda_word(token.text) && !is_defined(token.text) =>
            {
                dialect.abstraction(at, true);
                dialect.tokens[at] = token.with(Kind::Lambda, "λ");
            }
            Kind::Word if dialect.is_function(at) => {
                dialect.abstraction(at, false);
                dialect.tokens[at] = token.with(Kind::Lambda, "λ");
            }
            Kind::Word if !follows_operand && (is_body || at > 0) => dialect.lone_variable(at),
            Kind::Sign(b'^') => dialect.other_lambda(at),
            Kind::Sign(b'%' | b'&' | b'@' | b'/') if !follows_operand => dialect.other_lambda(at),
            Kind::Sign(b'[') => dialect.bracket(at)?,
            _ => {}
        }
    }
    dialect.insertions.apply(dialect.tokens);
    Ok(())
}

impl Dialect<'_, '_> {
    fn binds_lambda_word(&self) -> bool {
        let tokens = &self.tokens;
        let binds = |at: usize| {
            let end = after_patterns(tokens, at);
            let is_whole =
                tokens.get(end).is_some_and(|it| it.is_sign("./") || it.kind == Kind::Arrow);
            let most = if is_whole { usize::MAX } else { (tokens[at].kind == Kind::Lambda).into() };
            tokens[at + 1..end].iter().take(most).any(|it| is_lambda_word(it.text))
        };
        (0..tokens.len()).any(|at| match tokens[at].kind {
            Kind::Lambda | Kind::Sign(b'[') => binds(at),
            Kind::Local(Part::Defines | Part::Recurs) => is_lambda_word(tokens[at - 1].text),
            _ => false,
        })
    }

    /// Gives a λ its dot: `\x -> t`, `\x,y.t`, `\x.y.t`, and if it is spelt out `lambda x: t` and
    /// `λ (x y) t`.
    fn abstraction(&mut self, at: usize, is_spelt: bool) {
        let (end, tokens) = (after_patterns(self.tokens, at), &mut *self.tokens);
        let Some(&next) = tokens.get(end) else { return };
        let is_python = is_lambda_word(tokens[at].text) && next.is_sign(":");
        if end > at + 1 && (next.kind == Kind::Arrow || next.is_sign(".") || is_python) {
            for place in self.links.outermost(at + 1, end) {
                tokens[place].text =
                    if tokens[place].is_sign(",") { "" } else { tokens[place].text };
            }
            tokens[end] = next.with_sign(".");
            if next.is_sign(".") && end == at + 2 {
                self.dotted_binders(at + 1);
            }
        } else if is_spelt && end == at + 1 && next.is_sign("(") {
            let close = after_patterns(tokens, end);
            let names = &tokens[end + 1..close];
            if self.links.get(end) == Some(close)
                && !names.is_empty()
                && names.iter().all(|it| it.is_name() && !is_number(it.text))
            {
                let has_dot = tokens.get(close + 1).is_some_and(|it| it.is_sign("."));
                tokens[end].text = "";
                tokens[close] =
                    tokens[close].with(Kind::Sign(b'.'), if has_dot { "" } else { "." });
            }
        }
    }

    /// `\x.y.t`, unless `y` has a meaning already, and the dot may compose.
    fn dotted_binders(&mut self, mut last: usize) {
        /// How far back the binders are looked at.
        const REACH: usize = 100;
        let is_new = |tokens: &[Token], name: &Token| {
            let binders = tokens.iter().rev().take(REACH);
            let mut binders =
                binders.take_while(|it| it.is_name() || it.is_sign(".") || it.kind == Kind::Lambda);
            binders.all(|it| it.text != name.text)
        };
        while let [_, _, name, dot, _, ..] = self.tokens[last..]
            && (name.is_name() && dot.is_sign(".") && dot.clings())
            && !(name.text.starts_with('\'')
                || is_lambda_word(name.text)
                || (self.is_defined)(name.text))
            && is_new(&self.tokens[..=last], &name)
        {
            self.tokens[last + 1].text = "";
            last += 2;
        }
    }

    /// `fun x => t`. Without its arrow, `fun` is a name.
    fn is_function(&self, at: usize) -> bool {
        matches!(self.tokens[at].text, "fun" | "fn")
            && !(at > 0 && self.tokens[at - 1].is_word(self.tokens[at].text))
            && Some(after_patterns(self.tokens, at)).is_some_and(|end| {
                end > at + 1 && self.tokens.get(end).is_some_and(|it| it.kind == Kind::Arrow)
            })
    }

    /// `x => t` and `'x.t`, at the start of a term.
    fn lone_variable(&mut self, at: usize) {
        let [name, next, ..] = self.tokens[at..] else { return };
        let begins = at == 0
            || self.tokens[at - 1].is_sign("(.")
            || matches!(self.tokens[at - 1].kind, Kind::Local(_));
        let variable = match next.kind {
            Kind::Arrow => Some(name.text),
            Kind::Sign(b'.') => name.text.strip_prefix('\''),
            _ => None,
        };
        if let Some(variable) = variable.filter(|it| begins && name.is_name() && !it.is_empty()) {
            self.insertions.before(at, name.with(Kind::Lambda, "λ"));
            (self.tokens[at].text, self.tokens[at + 1]) = (variable, next.with_sign("."));
        }
    }

    /// `^x.t` and `^x^y.t`, or the same with another sign. Without its dot, as in `f^n x`, it is no λ.
    fn other_lambda(&mut self, at: usize) {
        let (tokens, mut signs) = (&mut *self.tokens, vec![at]);
        let end = loop {
            let end = after_patterns(tokens, signs[signs.len() - 1]);
            match tokens.get(end) {
                Some(next) if next.kind == tokens[at].kind => signs.push(end),
                _ => break end,
            }
        };
        let has_dot = tokens.get(end).is_some_and(|it| it.is_sign("."));
        for sign in signs {
            tokens[sign] = match has_dot {
                true => tokens[sign].with(Kind::Lambda, "λ"),
                false => tokens[sign].with(Kind::Sign(0), tokens[sign].text),
            };
        }
    }

    /// `t[x:=u]` is a matching, and brackets that cannot be one are parentheses.
    fn bracket(&mut self, at: usize) -> Result<(), Fault> {
        let (tokens, Some(close)) = (&mut *self.tokens, self.links.get(at)) else { return Ok(()) };
        if !tokens[close].is_sign("]") || (at > 0 && tokens[at - 1].text == "\\") {
            return Ok(());
        }
        let end = after_patterns(tokens, at);
        if matches!(tokens[end].text, ":=" | "≔") {
            tokens[end].text = "/";
            return Ok(());
        } else if self
            .links
            .outermost(at + 1, close)
            .any(|it| tokens[it].text == "/" || tokens[it].is_sign("/"))
        {
            return Ok(());
        }
        let has_one_pattern = end == at + 2 || self.links.get(at + 1) == Some(end - 1);
        let (is_doubtful, other) = if at > 0 && tokens[at - 1].ends_operand() {
            let has_backslash = has_one_pattern && tokens[end].text == "\\";
            (has_backslash || (tokens[at].clings() && tokens[at + 1].is_sign("<")), "a matching")
        } else {
            (has_one_pattern && end == close, "a λ")
        };
        if is_doubtful {
            let cause = format!("these brackets have two readings: parentheses, or {other}");
            let hint = r"write (t) to group, t[p/u] for a matching, and \x.t for a λ";
            return Err(Fault::new(tokens[at].start(), cause).hint(hint));
        }
        (tokens[at], tokens[close]) = (tokens[at].with_sign("("), tokens[close].with_sign(")"));
        Ok(())
    }

    /// Writes each definition of a `let … in` or a `where` as `name = t`, after a `;` or an `and`.
    fn local_definitions(&mut self) {
        let (heads, tokens) = (Heads::of(self.tokens), &mut *self.tokens);
        let (mut at, mut until, mut before) = (0, 0, Opening::None);
        while let Some(&token) = tokens.get(at) {
            let partner = self.links.get(at).filter(|&it| token.kind == Kind::Word && it > at);
            let follows = |test: fn(&Token) -> bool| at > 0 && test(&tokens[at - 1]);
            let is_next = follows(|it| it.ends_operand())
                && (token.indent().is_some() || token.is_word("and"));
            let is_first = follows(|it| it.kind == Kind::Local(Part::Where));
            if heads.begins_where(tokens, at) {
                let mut inside = self.links.outermost(at, tokens.len());
                let end = inside
                    .find(|&it| tokens[it].is_sign(")]") || tokens[it].is_word("where") && it > at);
                (until, tokens[at].kind) =
                    (until.max(end.unwrap_or(tokens.len())), Kind::Local(Part::Where));
            } else if (partner.is_some()
                || at < until && (is_next || is_first || follows(|it| it.is_sign(";"))))
                && let Some(head) = heads.at(tokens, at, before.max(Opening::Keyword))
                && (head.name.len() == 1 && !head.is_marked)
                && (partner.is_none() || head.name.start > at)
            {
                let (name, sign) = (head.name.start, head.sign);
                let is_and = token.is_word("and") && name > at;
                before = if is_and { before } else { head.opening };
                tokens[at..name].iter_mut().for_each(|keyword| keyword.text = "");
                if let Some(end) = partner {
                    (until, tokens[at].text) = (until.max(end), "let");
                } else if !is_first {
                    let kind = if is_and { Kind::Local(Part::And) } else { Kind::Sign(b';') };
                    tokens[at - 1].text = if is_next { tokens[at - 1].text } else { "" };
                    self.insertions.before(at, token.with(kind, ";"));
                }
                let part = if before == Opening::Rec { Part::Recurs } else { Part::Defines };
                let equals = tokens[sign].with(Kind::Local(part), "=");
                if sign > name + 1 {
                    self.insertions.before(name + 1, equals);
                    self.insertions.before(name + 1, equals.with(Kind::Lambda, "λ"));
                }
                tokens[sign] = if sign > name + 1 { equals.with_sign(".") } else { equals };
                at = sign;
            }
            at += 1;
        }
    }
}
