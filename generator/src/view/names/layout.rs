//! Writes a small term in which no binder captures.
//!
//! The notation's own printer renames binders so that a text reads back in every dialect, one text
//! at a time. A proof needs the same names on every line, and its `let`s.

use std::ops::Range;

use foldhash::HashSet;
use solvcert_format::{Name, Pattern, PatternId, TermId, Turn};

use super::excerpt::{ELIDED, follow};
use crate::budget::deeper;
use crate::rewrite::{Node, Store};
use crate::view::binders::{binder, names_of};

/// The sign of a λ, and the brackets of a pair.
pub(super) type Signs = [&'static str; 3];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Alone,
    Head,
    Argument,
}

pub(super) struct Layout<'l> {
    store: &'l Store,
    signs: Signs,
    /// The names that a `let` defines, and those of the free variables.
    lets: &'l HashSet<Name>,
    free: &'l [Option<Name>],
    /// Innermost last.
    bound: Vec<Name>,
    pub(super) text: String,
    pub(super) mark: Option<Range<usize>>,
    /// The names of a `let` that are used, but whose values are left out.
    pub(super) unexplained: Vec<Name>,
    elided: HashSet<Name>,
}

impl<'l> Layout<'l> {
    pub(super) fn of(
        (store, term): (&'l Store, TermId),
        path: Option<&[Turn]>,
        signs: Signs,
        (lets, free): (&'l HashSet<Name>, &'l [Option<Name>]),
    ) -> Self {
        let (bound, text, mark, unexplained, elided) = Default::default();
        let mut layout = Self { store, signs, lets, free, bound, text, mark, unexplained, elided };
        layout.term(term, Place::Alone, path);
        layout
    }

    /// The name, the value and the body of a `let`, unless the mark is on its λ.
    fn definition(&self, term: TermId, path: Option<&[Turn]>) -> Option<(Name, TermId, TermId)> {
        let Node::App(function, value) = self.store.get(term) else { return None };
        let name = binder(self.store, function)
            .filter(|it| self.lets.contains(it) && path != Some(&[Turn::Left]))?;
        Some((name.clone(), value, self.store.get(function).child(Turn::Left)?))
    }

    fn term(&mut self, term: TermId, place: Place, path: Option<&[Turn]>) {
        let (node, is_let) = (self.store.get(term), self.definition(term, path).is_some());
        let has_brackets = match node {
            _ if is_let => place != Place::Alone,
            Node::Lam(..) => place != Place::Alone,
            Node::App(..) | Node::Match(..) => place == Place::Argument,
            _ => false,
        };
        self.text += if has_brackets { "(" } else { "" };
        let (start, outside) = (self.text.len(), self.bound.len());
        let [left, right] = [Turn::Left, Turn::Right].map(|turn| follow(path, turn));
        deeper(|| match node {
            _ if is_let => self.definitions(term, path),
            Node::Fail => self.text += "fail",
            Node::Free(number) => {
                self.text += self
                    .free
                    .get(number as usize)
                    .and_then(Option::as_ref)
                    .map_or("…", Name::as_str)
            }
            Node::Bound(index) => {
                let name = &self.bound[outside - 1 - index as usize];
                self.unexplained.extend(self.elided.contains(name).then(|| name.clone()));
                self.text += name.as_str();
            }
            Node::App(function, argument) => {
                self.term(function, Place::Head, left);
                self.text += " ";
                self.term(argument, Place::Argument, right);
            }
            Node::Pair(first, second) => {
                self.text += self.signs[1];
                self.term(first, Place::Alone, left);
                self.text += ", ";
                self.term(second, Place::Alone, right);
                self.text += self.signs[2];
            }
            Node::Lam(pattern, body) => {
                self.text += self.signs[0];
                self.pattern(pattern);
                self.text += ".";
                self.bound.extend(names_of(self.store, pattern));
                self.term(body, Place::Alone, left);
            }
            Node::Match(body, pattern, argument) => {
                self.bound.extend(names_of(self.store, pattern));
                // `x y[p/u]` would read back rightly, but few people would read it so.
                let is_applied = matches!(self.store.get(body), Node::App(..));
                self.term(body, if is_applied { Place::Argument } else { Place::Head }, left);
                self.bound.truncate(outside);
                self.text += "[";
                self.pattern(pattern);
                self.text += "/";
                self.term(argument, Place::Alone, right);
                self.text += "]";
            }
        });
        self.bound.truncate(outside);
        if path == Some(&[]) {
            self.mark = Some(start..self.text.len());
        }
        self.text += if has_brackets { ")" } else { "" };
    }

    /// Writes a `let`. Of a row of definitions whose values are left out, only the ends are named.
    fn definitions(&mut self, mut term: TermId, mut path: Option<&[Turn]>) {
        let (mut lead, mut skipped) = ("let ", 0);
        while let Some((name, value, body)) =
            self.definition(term, path).filter(|_| lead == "let " || path != Some(&[]))
        {
            let inner = follow(follow(path, Turn::Left), Turn::Left);
            let is_elided = |value| self.store.get(value) == ELIDED;
            let goes_on = self.definition(body, inner).is_some_and(|next| is_elided(next.1));
            skipped = if is_elided(value) { skipped + 1 } else { 0 };
            self.elided.extend((skipped > 0).then(|| name.clone()));
            match (skipped, goes_on) {
                (2, true) => self.text += "; …",
                (3.., true) => {}
                _ => {
                    self.text += &format!("{lead}{name} = ");
                    self.term(value, Place::Alone, follow(path, Turn::Right));
                }
            }
            self.bound.push(name);
            (lead, term, path) = ("; ", body, inner);
        }
        self.text += " in ";
        self.term(term, Place::Alone, path);
    }

    fn pattern(&mut self, pattern: PatternId) {
        match self.store.pattern(pattern) {
            Pattern::Var(name) => self.text += name.as_ref().map_or("x", Name::as_str),
            &Pattern::Pair(left, right) => deeper(|| {
                self.text += self.signs[1];
                self.pattern(left);
                self.text += ",";
                self.pattern(right);
                self.text += self.signs[2];
            }),
        }
    }
}
