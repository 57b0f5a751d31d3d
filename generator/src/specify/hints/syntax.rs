//! The syntax of one specification.

use crate::budget::deeper;
use crate::specify::spec::{Shape, Spec, Specs};

/// A file of hints cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {cause}")]
#[non_exhaustive]
pub struct BadHint {
    /// The line, from 1.
    pub line: usize,
    /// The character in it, from 1.
    pub column: usize,
    /// What is wrong there.
    pub cause: String,
}

/// A cause, and the text from its place on.
pub(super) type Fault<'t> = (&'t str, String);

const BASES: [(&str, Spec); 4] = [
    ("any", Spec::ANY),
    ("never", Spec::NEVER),
    ("neutral", Spec::NEUTRAL),
    ("solvable", Spec::SOLVABLE),
];

/// Reads the whole text, given the number of each defined name.
pub(super) fn spec<'t>(
    text: &'t str,
    specs: &mut Specs,
    defined: &dyn Fn(&str) -> Option<u32>,
) -> Result<Spec, Fault<'t>> {
    let mut parser = Parser { rest: text.trim_start(), specs, defined, bound: Vec::new() };
    let spec = parser.arrow()?;
    if parser.rest.is_empty() {
        Ok(spec)
    } else {
        Err(parser.expected("`->`, `|`, `&` or the end"))
    }
}

/// The word with which a text begins. It may be empty.
pub(super) fn word(text: &str) -> &str {
    let is_letter = |it: char| it.is_alphanumeric() || it == '_' || it == '\'';
    &text[..text.find(|it| !is_letter(it)).unwrap_or(text.len())]
}

pub(super) fn is_capitalised(word: &str) -> bool {
    word.starts_with(char::is_uppercase)
}

struct Parser<'t, 'p> {
    rest: &'t str,
    specs: &'p mut Specs,
    defined: &'p dyn Fn(&str) -> Option<u32>,
    /// The variables in scope, the innermost last.
    bound: Vec<&'t str>,
}

impl<'t> Parser<'t, '_> {
    fn skip(&mut self, token: &str) {
        self.rest = self.rest[token.len()..].trim_start();
    }

    fn eats(&mut self, spellings: &[&str]) -> bool {
        let found = spellings.iter().find(|&it| self.rest.starts_with(it));
        found.map(|token| self.skip(token)).is_some()
    }

    fn needs(&mut self, spellings: &[&str]) -> Result<(), Fault<'t>> {
        if self.eats(spellings) {
            Ok(())
        } else {
            Err(self.expected(&format!("`{}`", spellings[0])))
        }
    }

    fn expected(&self, what: &str) -> Fault<'t> {
        let found = match (word(self.rest), self.rest.chars().next()) {
            (_, None) => "the hint ends".to_owned(),
            ("", Some(sign)) => format!("found `{}`", sign.escape_debug()),
            (word, _) => format!("found `{word:.40}`"),
        };
        (self.rest, format!("expected {what}, but {found}"))
    }

    /// Operands with a sign between them, grouped to the right.
    fn chain(
        &mut self,
        spellings: &[&str],
        join: fn(Spec, Spec) -> Shape,
        operand: fn(&mut Self) -> Result<Spec, Fault<'t>>,
    ) -> Result<Spec, Fault<'t>> {
        let (mut earlier, mut last) = (Vec::new(), operand(self)?);
        while self.eats(spellings) {
            earlier.push(std::mem::replace(&mut last, operand(self)?));
        }
        Ok(earlier.into_iter().rev().fold(last, |right, left| self.specs.add(join(left, right))))
    }

    fn arrow(&mut self) -> Result<Spec, Fault<'t>> {
        deeper(|| self.chain(&["->", "→"], Shape::Arrow, Self::union))
    }

    fn union(&mut self) -> Result<Spec, Fault<'t>> {
        self.chain(&["|", "∪", "∨"], Shape::Either, Self::intersection)
    }

    fn intersection(&mut self) -> Result<Spec, Fault<'t>> {
        self.chain(&["&", "∩", "∧"], Shape::Both, Self::atom)
    }

    fn atom(&mut self) -> Result<Spec, Fault<'t>> {
        let (place, name) = (self.rest, word(self.rest));
        if self.eats(&["("]) {
            let inner = self.arrow()?;
            return self.needs(&[")"]).map(|()| inner);
        } else if self.eats(&["<", "⟨"]) {
            let (left, (), right) = (self.arrow()?, self.needs(&[","])?, self.arrow()?);
            return self.needs(&[">", "⟩"]).map(|()| self.specs.add(Shape::Pair(left, right)));
        } else if self.eats(&["∀"]) || (name == "forall" && self.eats(&[name])) {
            return self.quantified();
        } else if name.is_empty() {
            return Err(self.expected("a specification"));
        }
        self.skip(name);
        let index = self.bound.iter().rev().position(|&it| it == name);
        let leaf = index.map(|index| Shape::Bound(index as u32));
        let leaf = leaf.or_else(|| (self.defined)(name).map(Shape::Named));
        let base = |word: &str| BASES.iter().find(|it| it.0 == word);
        let spec = leaf.map(|leaf| self.specs.add(leaf)).or(base(name).map(|it| it.1));
        spec.ok_or_else(|| match base(&name.to_lowercase()) {
            Some((base, _)) => (place, format!("{name} is not defined; the base set is `{base}`")),
            None if is_capitalised(name) => {
                (place, format!("{name:.40} is not defined; write `spec {name:.40} = …`, or bind it with `forall`"))
            }
            None => {
                let bases = "any, never, neutral and solvable";
                (place, format!("{name:.40} is no specification: names are capitalised, and the base sets are {bases}"))
            }
        })
    }

    /// What follows `forall`. Its body goes as far as it can.
    fn quantified(&mut self) -> Result<Spec, Fault<'t>> {
        let name = word(self.rest);
        if !is_capitalised(name) {
            return Err(self.expected("a capitalised variable"));
        }
        self.skip(name);
        self.bound.push(name);
        let bound = if self.eats(&["<=", "≤", "⊆"]) { self.arrow()? } else { Spec::ANY };
        let body = match self.eats(&[","]) || is_capitalised(self.rest) {
            true => deeper(|| self.quantified())?,
            false => self.needs(&["."]).and_then(|()| self.arrow())?,
        };
        self.bound.pop();
        Ok(self.specs.add(Shape::Forall(bound, body)))
    }
}
