//! Terms in the notation of `proof/Named.v`, with a definition for each name and each shared part.

use std::collections::HashMap;

use solvcert_format::{Name, Pattern, PatternId, Term, TermId, Terms};

use super::sharing::{Entry, Sharing};
use super::text::{Identifiers, list, string, wrap};
use crate::reading::as_written;

/// The most variables in a pattern, and nodes in a context. Coq needs both in one piece.
const WIDEST: u32 = 1_000;

/// Something has to be written as a tree that Coq could not read.
#[derive(Debug, thiserror::Error)]
#[error("{0} is too large to write for Coq; solvcert-proved checks the certificate as it is")]
pub struct TooLarge(pub &'static str);

/// The names of the variables in scope, the innermost last.
pub type Scope = Vec<String>;

/// A term that is written once and then cited.
struct Known {
    at: TermId,
    /// Its identifier, or its digits if it is a numeral.
    word: String,
    /// The names that it had in scope where it was first met. A numeral needs no definition.
    scope: Option<Scope>,
}

/// Where a term stands, which says whether it needs parentheses.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    Whole,
    /// The body of a `let`.
    Rest,
    Head,
    Argument,
}

pub struct Writer<'t> {
    terms: &'t Terms,
    sharing: Sharing,
    identifiers: Identifiers,
    known: Vec<Known>,
    /// The place in `known`, by class and name.
    numbers: HashMap<(usize, Option<Name>), usize>,
    /// What stood in the hole of the last context.
    in_hole: Option<(TermId, Scope)>,
    /// How many more nodes may be written.
    room: usize,
}

/// `within` the names of a scope.
fn within(function: &str, scope: &Scope, text: &str) -> String {
    match function {
        "within" if scope.is_empty() => format!("closed <{{ {text} }}>"),
        _ => format!("{function} {} <{{ {text} }}>", list(scope.iter().rev().map(|it| string(it)))),
    }
}

impl<'t> Writer<'t> {
    /// `name` gives the user's name for a closed term.
    pub fn new(terms: &'t Terms, root: TermId, name: impl FnMut(TermId) -> Option<Name>) -> Self {
        let sharing = Sharing::of(terms, root, name);
        let (identifiers, known, numbers) = Default::default();
        let room = 10_000 + 100 * sharing.entries.len();
        Self { terms, sharing, identifiers, known, numbers, in_hole: None, room }
    }

    /// A Coq expression of type `term`.
    pub fn term(&mut self, term: TermId, scope: &Scope) -> Result<String, TooLarge> {
        let text = match self.entry(term).name {
            Some(_) => self.cite(term, scope),
            None => self.spell(term, &mut scope.clone(), Place::Whole, None)?,
        };
        Ok(within("within", scope, &text))
    }

    /// The `head_context` of so many nodes at the top of a term, and the `term` in its hole.
    pub fn split(
        &mut self,
        term: TermId,
        scope: &Scope,
        hole: u32,
    ) -> Result<[String; 2], TooLarge> {
        if hole > WIDEST {
            return Err(TooLarge("the context"));
        }
        let context = self.write(term, &mut scope.clone(), Place::Whole, Some(hole))?;
        let (inner, around) = self.in_hole.take().expect("the kernel has found the hole");
        Ok([within("context_within", scope, &context), self.term(inner, &around)?])
    }

    /// The definitions of all that has been cited, each after those that it cites.
    pub fn definitions(&mut self) -> Result<String, TooLarge> {
        let (mut definitions, mut next) = (Vec::new(), 0);
        while let Some(Known { at, word, scope }) = self.known.get(next) {
            next += 1;
            let (at, word, Some(mut scope)) = (*at, word.clone(), scope.clone()) else { continue };
            let text = self.spell(at, &mut scope, Place::Whole, None)?;
            let (Entry { class, name, .. }, mut body) =
                (self.entry(at), within("within", &scope, &text));
            if let Some(name) = name.as_ref().map(as_written).filter(|name| *name != word) {
                body = format!("called {} ({body})", string(&name));
            }
            definitions.push((*class, wrap(&format!("Definition {word} : term := {body}."))));
        }
        definitions.sort_by_key(|&(class, _)| class);
        Ok(definitions.into_iter().map(|(_, text)| text).collect())
    }

    /// The terms that have been cited, as they are written outside their module.
    pub fn known(&self, module: &str) -> String {
        list(self.known.iter().map(|Known { word, scope, .. }| match scope {
            Some(_) => format!("{module}.{word}"),
            None => format!("closed <{{ {word} }}>"),
        }))
    }

    /// Each position of the table at which one of them stands, with its number.
    pub fn marks(&self) -> String {
        let used = self.sharing.entries.iter().enumerate().filter(|(_, entry)| entry.is_used);
        list(used.filter_map(|(place, Entry { class, name, .. })| {
            Some(format!("({place}, {})", self.numbers.get(&(*class, name.clone()))?))
        }))
    }

    fn entry(&self, term: TermId) -> &Entry {
        &self.sharing.entries[term.index()]
    }

    fn is_cited(&self, term: TermId) -> bool {
        self.entry(term).is_part || self.entry(term).name.is_some()
    }

    fn cite(&mut self, at: TermId, scope: &Scope) -> String {
        let (Entry { class, bound, name, .. }, next) = (self.entry(at).clone(), self.known.len());
        let number = *self.numbers.entry((class, name.clone())).or_insert(next);
        if number == next {
            let scope = Some(scope[scope.len() - bound as usize..].to_vec());
            self.known.push(match (name, self.numeral(at)) {
                (Some(name), Some(word)) if name.as_str() == word => {
                    Known { at, word, scope: None }
                }
                (Some(name), _) => {
                    Known { at, word: self.identifiers.of(&as_written(&name)), scope }
                }
                (None, _) => Known { at, word: self.identifiers.of(&format!("part{next}")), scope },
            });
        }
        self.known[number].word.clone()
    }

    /// The digits of the `n` in `\f x.fⁿ x`.
    fn numeral(&self, term: TermId) -> Option<String> {
        let body = |term| match self.terms[term] {
            Term::Lam(p, body) if self.sharing.widths[p.index()] == 1 => Some(body),
            _ => None,
        };
        let (mut rest, mut number) = (body(body(term)?)?, 0_usize);
        while let Term::App(function, argument) = self.terms[rest]
            && self.terms[function] == Term::Var(1)
        {
            (rest, number) = (argument, number + 1);
        }
        (self.terms[rest] == Term::Var(0)).then(|| number.to_string())
    }

    /// `hole` counts the turns to the left that lead to the hole, in a context.
    fn write(
        &mut self,
        term: TermId,
        scope: &mut Scope,
        place: Place,
        hole: Option<u32>,
    ) -> Result<String, TooLarge> {
        match hole {
            Some(0) => {
                self.in_hole = Some((term, scope.clone()));
                Ok("□".to_owned())
            }
            None if self.is_cited(term) => Ok(self.cite(term, scope)),
            _ => self.spell(term, scope, place, hole),
        }
    }

    /// Writes the root of a term, even if it has a name.
    fn spell(
        &mut self,
        term: TermId,
        scope: &mut Scope,
        place: Place,
        hole: Option<u32>,
    ) -> Result<String, TooLarge> {
        self.room = self.room.checked_sub(1).ok_or(TooLarge("the term"))?;
        let (outside, left) = (scope.len(), hole.map(|turns| turns - 1));
        let is_in_chain = |body| place == Place::Rest || self.binding(body).is_some();
        let binding = self.binding(term).filter(|it| hole.is_none() && is_in_chain(it.1));
        let (text, loosest) = match (binding, self.terms[term]) {
            (Some((pattern, body, value)), _) => {
                let value = self.write(value, scope, Place::Whole, None)?;
                let pattern = self.bind(pattern, body, scope)?;
                let (line, body) = (
                    if place == Place::Rest { "" } else { "\n" },
                    self.write(body, scope, Place::Rest, None)?,
                );
                (format!("{line}let {pattern} := {value} in\n{body}"), Place::Rest)
            }
            (_, Term::Var(index)) => {
                (string(&scope[outside - 1 - index as usize]), Place::Argument)
            }
            (_, Term::Fail) => ("Fail".to_owned(), Place::Argument),
            (_, Term::Lam(pattern, body)) => {
                let pattern = self.bind(pattern, body, scope)?;
                let text = self.write(body, scope, Place::Whole, left)?;
                match text.strip_prefix("λ ") {
                    Some(rest) => (format!("λ {pattern} {rest}"), Place::Rest),
                    None => (format!("λ {pattern}, {text}"), Place::Rest),
                }
            }
            (_, Term::App(function, argument)) => {
                let function = self.write(function, scope, Place::Head, left)?;
                let argument = self.write(argument, scope, Place::Argument, None)?;
                (format!("{function} {argument}"), Place::Head)
            }
            (_, Term::Pair(first, second)) => {
                let first = self.write(first, scope, Place::Whole, None)?;
                let second = self.write(second, scope, Place::Whole, None)?;
                (format!("⟨{first}, {second}⟩"), Place::Argument)
            }
            (_, Term::Match(body, pattern, value)) => {
                let value = self.write(value, scope, Place::Whole, None)?;
                let pattern = self.bind(pattern, body, scope)?;
                let is_applied = matches!(self.terms[body], Term::App(..));
                let place = if is_applied { Place::Argument } else { Place::Head };
                (
                    format!("{}[{pattern} / {value}]", self.write(body, scope, place, left)?),
                    Place::Head,
                )
            }
        };
        scope.truncate(outside);
        Ok(if place > loosest { format!("({text})") } else { text })
    }

    /// The parts of `(\p.body) value`, if it is written out. Two in a row were most likely a `let`.
    fn binding(&self, term: TermId) -> Option<(PatternId, TermId, TermId)> {
        let Term::App(function, value) = self.terms[term] else { return None };
        let Term::Lam(pattern, body) = self.terms[function] else { return None };
        (!self.is_cited(function)).then_some((pattern, body, value))
    }

    /// Brings the variables of a pattern into scope, and writes it. A variable keeps its name unless
    /// that would hide one that the body uses.
    fn bind(
        &self,
        pattern: PatternId,
        body: TermId,
        scope: &mut Scope,
    ) -> Result<String, TooLarge> {
        let width = self.sharing.widths[pattern.index()];
        if width > WIDEST {
            return Err(TooLarge("a pattern"));
        }
        Ok(self.bind_leaves(pattern, body, scope.len()..scope.len() + width as usize, scope))
    }

    /// `places` are those that the whole pattern takes in the scope.
    fn bind_leaves(
        &self,
        pattern: PatternId,
        body: TermId,
        places: std::ops::Range<usize>,
        scope: &mut Scope,
    ) -> String {
        match &self.terms[pattern] {
            Pattern::Pair(left, right) => {
                let right = self.bind_leaves(*right, body, places.clone(), scope);
                format!("⟨{}, {right}⟩", self.bind_leaves(*left, body, places, scope))
            }
            Pattern::Var(hint) => {
                let hint = hint.as_ref().map_or("x", Name::as_str);
                let is_needed = |at| at >= places.start || self.may_use(body, places.end - 1 - at);
                let hides =
                    |name: &str| scope.iter().rposition(|it| it == name).is_some_and(is_needed);
                let mut name = hint.to_owned();
                if hides(&name) {
                    name += &scope.len().to_string();
                }
                while hides(&name) {
                    name.push('\'');
                }
                scope.push(name.clone());
                string(&name)
            }
        }
    }

    /// Whether the index is free in the term. A part is taken to use all that it has in scope.
    fn may_use(&self, term: TermId, index: usize) -> bool {
        let under =
            |p: PatternId, t| self.may_use(t, index + self.sharing.widths[p.index()] as usize);
        match self.terms[term] {
            _ if self.entry(term).bound as usize <= index => false,
            _ if self.entry(term).is_part => true,
            Term::Var(own) => own as usize == index,
            Term::Lam(p, t) => under(p, t),
            Term::App(t, u) | Term::Pair(t, u) => self.may_use(t, index) || self.may_use(u, index),
            Term::Match(t, p, u) => under(p, t) || self.may_use(u, index),
            Term::Fail => false,
        }
    }
}
