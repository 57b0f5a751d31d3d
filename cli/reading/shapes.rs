//! Shapes that are legal here, but that other texts use for something else.

use std::collections::HashMap;
use std::ops::Range;

use super::blocks;
use super::doubt::Kind as Doubt;
use super::edits::{Edits, Piece};
use super::outline::Outline;
use super::scope::{Layer, Meaning, Scope, is_standard};
use super::source::Fault;
use super::spelling::{alias, loosely, plain_name};
use super::token::{Kind, Token};

/// The other reading of some shapes, and the places of the words that raise the doubt.
pub struct Shape {
    pub kind: Doubt,
    pub places: Vec<usize>,
    pub edits: Edits,
}

/// An application that is being passed.
#[derive(Clone, Copy)]
struct Spine {
    start: u32,
    /// Where its last operand begins.
    last: u32,
}

struct Shapes<'s, 't> {
    outline: &'s Outline<'t>,
    scope: &'s Scope<'s>,
    written: &'s Edits,
    /// A text with a pair is in the paper's notation.
    has_pairs: bool,
    found: Vec<Shape>,
}

/// Finds the doubtful shapes, and refuses the one that is nearly always a mistake.
pub fn find(outline: &Outline, scope: &Scope, written: &Edits) -> Result<Vec<Shape>, Fault> {
    let tokens = &outline.tokens;
    let has_pairs = tokens.iter().any(|it| it.is_sign("<") || it.is_word("langle"));
    let mut shapes = Shapes { outline, scope, written, has_pairs, found: Vec::new() };
    let (mut spine, mut outer) = (Spine { start: 0, last: 0 }, Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        let (start, next) =
            (spine.start as usize, Spine { start: at as u32 + 1, last: at as u32 + 1 });
        if token.is_sign("[") {
            shapes.matching(start..at, spine.last as usize)?;
        } else if token.begins_operand() {
            spine.last = at as u32;
            shapes.name(start, at);
        }
        match outline.partner(at) {
            Some(close) if close > at && token.kind != Kind::Word => {
                outer.push(std::mem::replace(&mut spine, next))
            }
            Some(_) if token.kind != Kind::Word => spine = outer.pop().unwrap_or(next),
            _ if at > 0 && tokens[at - 1].kind == Kind::Lambda => spine = next,
            _ if !(token.ends_operand() || token.is_sign("~")) => spine = next,
            _ => {}
        }
    }
    shapes.tight_bodies();
    shapes.spellings();
    shapes.local_definitions();
    Ok(shapes.found)
}

impl Shapes<'_, '_> {
    fn raise(&mut self, kind: Doubt, at: usize) -> &mut Edits {
        let place = self.found.iter().position(|it| it.kind == kind).unwrap_or_else(|| {
            self.found.push(Shape { kind, places: vec![at], edits: self.written.clone() });
            self.found.len() - 1
        });
        &mut self.found[place].edits
    }

    /// `t[u/x]` for a substitution, and `t u[x:=v]` for one in `u` alone.
    fn matching(&mut self, body: Range<usize>, last: usize) -> Result<(), Fault> {
        let (outline, at) = (self.outline, body.end);
        let [pattern, sign, rest @ ..] = &outline.tokens[at + 1..] else { return Ok(()) };
        let mentions = |places, word: &Token| !outline.uses(word.text, places).is_empty();
        if !pattern.is_name() || self.scope.declared.contains(pattern.text) {
            return Ok(());
        } else if sign.kind == Kind::Equals && mentions(body.start..last, pattern) {
            self.raise(Doubt::LastArgument, at + 1).enclose(last..outline.after(at));
        }
        let (word, is_slash) = (pattern.text, sign.is_sign("/"));
        let variable = match rest {
            [variable, close, ..] if is_slash && variable.is_name() && close.is_sign("]") => {
                Some(variable)
            }
            _ => None,
        };
        let variable = variable.filter(|it| mentions(body.clone(), it) && !mentions(body, pattern));
        let is_predefined = is_slash && plain_name(word).is_some_and(|it| it.is_predefined());
        if is_predefined || (variable.is_some() && (is_standard(word) || self.scope.is_known(word)))
        {
            let other = variable.map_or("x", |it| it.text);
            let cause = format!(
                "`[{word}/…]` has two readings: a matching that binds the name `{word}`, or a substitution of `{word}` for a variable"
            );
            let hint = format!(
                "the pattern comes first, so write [{other}/{word}] or [{other}:={word}] to substitute; --free {word} keeps the matching"
            );
            return Err(Fault::new(pattern.start(), cause).hint(hint));
        } else if variable
            .is_some_and(|it| !self.has_pairs && !self.scope.declared.contains(it.text))
        {
            let swapped = [(at + 3..at + 4).into(), "/".into(), (at + 1..at + 2).into()];
            self.raise(Doubt::Substitution, at + 1).replace(at + 1..at + 4, swapped);
        }
        Ok(())
    }

    /// `fst <a, b>`, and `m + n`.
    fn name(&mut self, start: usize, at: usize) {
        let (tokens, word) = (&self.outline.tokens, self.outline.tokens[at].text);
        if tokens[at].kind == Kind::Odd
            && !word.contains(|it: char| it.is_alphanumeric() || it == '[')
            && (start < at && tokens.get(at + 1).is_some_and(Token::begins_operand))
        {
            // Its right side reaches to the next operator.
            let ends = std::iter::successors(Some(at + 1), |&it| Some(self.outline.after(it)));
            let is_simple = |&it: &usize| {
                tokens
                    .get(it)
                    .is_some_and(|it| it.is_sign("(<") || it.is_name() && it.kind == Kind::Word)
            };
            let end = ends.into_iter().find(|it| !is_simple(it)).unwrap_or(at + 1);
            let end = if end == at + 1 && tokens[end].kind == Kind::Odd { end + 1 } else { end };
            let [left, operator, right] = [start..at, at..at + 1, at + 1..end].map(Into::into);
            let right = if end > at + 1 { vec!["(".into(), right, ")".into()] } else { Vec::new() };
            let pieces = [vec![operator, "(".into(), left, ")".into()], right].concat();
            self.raise(Doubt::Infix, at).replace(start..end, pieces);
        } else if self.has_pairs && self.scope.has_prelude && word.len() > 2 {
            let is = |words: [&str; 2]| words.iter().any(|it| word.eq_ignore_ascii_case(it));
            let projection = match (is(["fst", "first"]), is(["snd", "second"])) {
                (true, _) => "(λ<a,b>.a)",
                (_, true) => "(λ<a,b>.b)",
                _ => return,
            };
            let is_own = self.outline.words.get(word).is_some_and(|it| it.is_bound || it.is_local);
            if !is_own && !self.scope.is_users(word) {
                self.raise(Doubt::Projection, at).replace(at..at + 1, [projection.into()]);
            }
        }
    }

    /// The prelude's `true`, where a λ or a `let` binds `True`.
    fn spellings(&mut self) {
        let (outline, scope) = (self.outline, self.scope);
        let mut own = HashMap::new();
        for (&word, _) in
            outline.words.iter().filter(|(_, it)| scope.has_prelude && (it.is_bound || it.is_local))
        {
            own.entry(loosely(word)).and_modify(|it: &mut &str| *it = word.min(it)).or_insert(word);
        }
        for (at, token) in
            outline.tokens.iter().enumerate().take(if own.is_empty() { 0 } else { usize::MAX })
        {
            if token.text.len() > 1
                && !outline.uses(token.text, at..at + 1).is_empty()
                && outline.binding(at).is_none()
                && let Some(&word) = own.get(&loosely(token.text)).filter(|it| **it != token.text)
                && matches!(
                    scope.meaning(token.text, Layer::User(0)),
                    Meaning::Defined(Layer::Prelude, _)
                )
            {
                let name = plain_name(word).map_or_else(|| alias(word), |it| it.to_string());
                self.raise(Doubt::Spelling, at).replace(at..at + 1, [Piece::Text(name)]);
            }
        }
    }

    /// A `let` that uses a later definition, or that defines a name again.
    fn local_definitions(&mut self) {
        let (outline, scope) = (self.outline, self.scope);
        let is_defined =
            |word: &str| scope.is_odd(word) || scope.meaning(word, Layer::User(0)) != Meaning::Free;
        let mut edits = self.written.clone();
        self.found.push(Shape {
            kind: Doubt::Later,
            places: blocks::with_later(outline, &mut edits),
            edits,
        });
        let mut edits = self.written.clone();
        let places = blocks::without_recursion(outline, &is_defined, &mut edits);
        self.found.push(Shape { kind: Doubt::Rebinding, places, edits });
    }

    /// `(λa.(a a) λb.(b b))`, which is an application where the body of a λ is a single operand.
    /// If one λ looks so, all that can be read so are.
    fn tight_bodies(&mut self) {
        let (outline, tokens) = (self.outline, &self.outline.tokens);
        let opened = (0..tokens.len()).filter(|&at| tokens[at].is_sign("("));
        let spines = || {
            let enclosed = opened.clone().filter_map(|at| Some(at + 1..outline.partner(at)?));
            enclosed
                .chain(std::iter::once(0..tokens.len()))
                .filter_map(|spine| self.tight_body(spine))
        };
        if let Some((first, _)) = spines().find(|(_, is_likely)| *is_likely && !self.has_pairs) {
            let functions = Vec::from_iter(spines().map(|(function, _)| function));
            let edits = self.raise(Doubt::TightBody, first.start + 1);
            functions.into_iter().for_each(|function| edits.enclose(function));
        }
    }

    /// The λs that begin a spine with their first operand, if the rest does not need them; and
    /// whether that looks meant.
    fn tight_body(&self, spine: Range<usize>) -> Option<(Range<usize>, bool)> {
        let (outline, tokens) = (self.outline, &self.outline.tokens[..spine.end]);
        let (mut body, mut last_use) = (spine.start, None);
        while let [lambda, variable, dot, ..] = &tokens[body..]
            && (lambda.kind == Kind::Lambda && variable.is_name() && dot.is_sign(".("))
        {
            last_use = last_use.max(outline.binding(body + 1));
            body += 2 + usize::from(dot.is_sign("."));
        }
        let first = tokens
            .get(body)
            .filter(|it| body > spine.start && (it.is_name() || it.is_sign("(")))?;
        let next = outline.after(body);
        let argument =
            tokens.get(next).filter(|it| it.begins_operand() && last_use < Some(next))?;
        let has_idle_parentheses = first.is_sign("(") && tokens[body + 1].is_name();
        let is_likely = match (argument.kind == Kind::Lambda, spine.start > 0) {
            (true, is_enclosed) => is_enclosed || has_idle_parentheses,
            (false, is_enclosed) => {
                is_enclosed && has_idle_parentheses && outline.after(next) == spine.end
            }
        };
        Some((spine.start..next, is_likely))
    }
}
