//! Shares the equal subterms of a large term. Compiled programs repeat themselves.

use std::collections::HashMap;

use solvcert_format::{Pattern, PatternId, Subject, Term, TermId, Terms};

/// A smaller table is left as it is, so that the certificate of a short term keeps its id.
const LARGE: usize = 20_000;
/// The kernel walks through an open subterm at each use, so only one of this size is shared.
const OPEN_SIZE: u8 = 16;

#[derive(Clone, Copy)]
struct Entry {
    /// How many binders it needs around it to be closed.
    loose: u32,
    /// How many of its nodes are open. It saturates.
    open: u8,
}

/// The same term, with the same bound names, in a table that may be smaller.
pub fn share(Subject { terms: old, root, free }: Subject) -> Subject {
    if old.nodes.len() < LARGE {
        return Subject { terms: old, root, free };
    }
    let (mut terms, mut widths, mut known) = (Terms::default(), Vec::<u32>::new(), HashMap::new());
    let mut patterns: Vec<PatternId> = Vec::with_capacity(old.patterns.len());
    for pattern in old.patterns {
        let (pattern, width) = match pattern {
            Pattern::Pair(left, right) => {
                let [left, right] = [left, right].map(|it| patterns[it.index()]);
                (Pattern::Pair(left, right), widths[left.index()] + widths[right.index()])
            }
            variable => (variable, 1),
        };
        patterns.push(*known.entry(pattern).or_insert_with_key(|pattern| {
            widths.push(width);
            terms.push_pattern(pattern.clone())
        }));
    }
    let (mut entries, mut known) = (Vec::<Entry>::new(), HashMap::new());
    let mut built: Vec<TermId> = Vec::with_capacity(old.nodes.len());
    for node in old.nodes {
        let node = moved(node, |it| patterns[it.index()], &built);
        let under = |pattern: PatternId, body: TermId| (body, widths[pattern.index()]);
        let (children, own) = match node {
            Term::Var(index) => ([None, None], index + 1),
            Term::Fail => ([None, None], 0),
            Term::Lam(pattern, body) => ([Some(under(pattern, body)), None], 0),
            Term::App(left, right) | Term::Pair(left, right) => {
                ([Some((left, 0)), Some((right, 0))], 0)
            }
            Term::Match(body, pattern, argument) => {
                ([Some(under(pattern, body)), Some((argument, 0))], 0)
            }
        };
        let mut entry = Entry { loose: own, open: 1 };
        for (child, bound) in children.into_iter().flatten() {
            let Entry { loose, open } = entries[child.index()];
            entry = Entry {
                loose: entry.loose.max(loose.saturating_sub(bound)),
                open: entry.open.saturating_add(open),
            };
        }
        entry.open = if entry.loose == 0 { 0 } else { entry.open };
        let mut add = || {
            entries.push(entry);
            terms.push(node)
        };
        built.push(if entry.open <= OPEN_SIZE {
            *known.entry(node).or_insert_with(add)
        } else {
            add()
        });
    }
    Subject { terms, root: built[root.index()], free }
}

/// A node for another table, in which its children are `built`.
pub fn moved(node: Term, pattern: impl Fn(PatternId) -> PatternId, built: &[TermId]) -> Term {
    let of = |it: TermId| built[it.index()];
    match node {
        Term::Lam(binder, body) => Term::Lam(pattern(binder), of(body)),
        Term::App(left, right) => Term::App(of(left), of(right)),
        Term::Pair(left, right) => Term::Pair(of(left), of(right)),
        Term::Match(body, binder, argument) => Term::Match(of(body), pattern(binder), of(argument)),
        Term::Var(_) | Term::Fail => node,
    }
}
