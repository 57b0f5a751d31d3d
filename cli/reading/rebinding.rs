//! `let n = pred n`, which is recursive here, and in most languages uses an earlier `n`.

use std::collections::HashMap;

use solvcert_format::{Name, Subject};

use super::scan::{Kind, binders, partners, scan};
use super::scope::{Layer, Meaning};
use super::statements::head;
use super::{Manner, Written};

impl Written<'_> {
    /// If some `let` names itself though that name already has a meaning: the first such name, and
    /// the term in which none of them is recursive.
    pub(super) fn without_recursion(&self) -> Option<(String, Subject)> {
        let tokens = if self.source.contains("let") { scan(&self.source) } else { return None };
        let (partners, mut first_bound) = (partners(&tokens), HashMap::new());
        binders(&tokens)
            .into_iter()
            .for_each(|at| _ = first_bound.entry(tokens[at].text).or_insert(at));
        let (mut edits, mut found, mut scoped_until) = (Vec::new(), None, 0);
        for (at, name) in tokens.iter().enumerate().skip(1) {
            if tokens[at - 1].is_word("let") {
                scoped_until = scoped_until.max(partners[at - 1].unwrap_or(0));
            }
            let is_defined = tokens.get(at + 1).is_some_and(|it| it.kind == Kind::Equals)
                && (tokens[at - 1].is_word("let")
                    || tokens[at - 1].is_sign(";")
                    || name.indent.is_some());
            let has_meaning = || {
                first_bound.get(name.text).is_some_and(|&first| first < at)
                    || matches!(self.scope().meaning(name.text, Layer::Text), Meaning::Defined(layer, _) if layer != Layer::Prelude)
            };
            if at >= scoped_until || !is_defined || !has_meaning() {
                continue;
            }
            let mut end = at + 2;
            while let Some(token) = tokens.get(end)
                && !(token.is_sign(";")
                    || token.is_word("in")
                    || token.indent.is_some() && head(&tokens[end..]).is_some())
            {
                end = partners[end].unwrap_or(end).max(end) + 1;
            }
            if tokens[at + 2..end].iter().any(|it| it.text == name.text) {
                // `n = t` becomes `n_new = t; n = n_new`.
                edits.push((name.end(), "_new".to_owned()));
                edits.push((tokens[end - 1].end(), format!("; {0} = {0}_new", name.text)));
                found.get_or_insert(name.text);
            }
        }
        let (name, mut source, mut copied) = (found?, String::new(), 0);
        edits.sort();
        for (offset, text) in &edits {
            source.extend([&self.source[copied..*offset], text]);
            copied = *offset;
        }
        let other = self
            .reader
            .read_as(&(source + &self.source[copied..]), &Manner::default())
            .ok()?
            .subject;
        // An earlier binder that is out of scope leaves the name free.
        let is_new = |free: &Name| self.subject.free.binary_search(free).is_err();
        let has_new_name = other.free.iter().any(is_new);
        (!has_new_name && other.digest() != self.subject.digest()).then(|| (name.to_owned(), other))
    }
}
