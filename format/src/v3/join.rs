//! Puts two terms into one subject: side by side, or one in the hole of the other.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::notation::{SyntaxError, read_term};
use crate::{Name, Pattern, PatternId, Subject, Term, TermId, Terms};

/// A head context as its author wrote it, so the names of its binders matter.
#[derive(Clone, Debug)]
pub struct Context {
    /// The context, with a free variable for its hole.
    subject: Subject,
    hole: Name,
    /// The nodes from the root down to the hole, each with how many variables are bound around it.
    path: Vec<(Term, u32)>,
    /// Those that are bound around the hole, outermost first.
    bound: Vec<Option<Name>>,
}

/// The text or term is not a head context.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BadContext {
    /// It has no hole, or several.
    #[error("expected one □ in the context, found {0}")]
    Holes(usize),
    /// Its hole is elsewhere than at the head, or is there and elsewhere too.
    #[error("expected a head context, whose □ is not inside an argument, a pair or a definition")]
    NotAtHead,
    /// It cannot be read.
    #[error(transparent)]
    Syntax(#[from] SyntaxError),
}

impl Context {
    /// Reads a context in the notation of terms, with `□` for its hole.
    pub fn read(text: &str) -> Result<Self, BadContext> {
        let (text, hole) = Self::name_hole(text)?;
        Self::new(read_term(&text)?.subject, hole)
    }

    /// The text with a name in place of its one `□`, and that name, which it did not hold.
    pub fn name_hole(text: &str) -> Result<(String, Name), BadContext> {
        match text.matches('□').count() {
            1 => {}
            holes => return Err(BadContext::Holes(holes)),
        }
        // A letter and digits are one name in every syntax.
        let taken: HashSet<&str> = text.split(|it: char| !it.is_ascii_digit()).collect();
        let number = (100..).find(|it: &u64| !taken.contains(&*it.to_string())).unwrap_or(0);
        let hole = Name::new(&format!("h{number}")).expect("a letter and digits are a name");
        Ok((text.replace('□', &format!(" {hole} ")), hole))
    }

    /// A term that was read from text, as the context around its free variable `hole`.
    pub fn new(subject: Subject, hole: Name) -> Result<Self, BadContext> {
        let place = subject.free.binary_search(&hole).map_err(|_| BadContext::NotAtHead)? as u32;
        let (mut node, mut path, mut bound) = (subject.root, Vec::new(), Vec::new());
        while let it @ (Term::Lam(_, left) | Term::App(left, _) | Term::Match(left, ..)) =
            subject.terms[node]
        {
            path.push((it, bound.len() as u32));
            if let Term::Lam(pattern, _) | Term::Match(_, pattern, _) = it {
                push_names(&subject.terms, pattern, &mut bound);
            }
            node = left;
        }
        let (mut table, mut is_elsewhere) = (Table::of(&[&subject]).0, false);
        for &(node, depth) in &path {
            if let Term::App(_, argument) | Term::Match(.., argument) = node {
                table.renumber(argument, depth, |index| {
                    is_elsewhere |= index == place;
                    index
                });
            }
        }
        if is_elsewhere || subject.terms[node] != Term::Var(place + bound.len() as u32) {
            return Err(BadContext::NotAtHead);
        }
        Ok(Self { subject, hole, path, bound })
    }

    /// The names that it binds around its hole.
    pub fn binds(&self) -> impl Iterator<Item = &Name> {
        self.bound.iter().flatten()
    }

    pub(super) fn depth(&self) -> u32 {
        self.path.len() as u32
    }

    /// `H[t]`
    pub(super) fn fill(&self, term: &Subject) -> Subject {
        let around = self.bound.len() as u32;
        let indices = self.bound.iter().zip((0..around).rev());
        let captures: HashMap<&Name, u32> =
            indices.filter_map(|(name, index)| Some((name.as_ref()?, index))).collect();
        let ours = self.subject.free.iter().filter(|name| **name != self.hole);
        let free = sorted(ours.chain(term.free.iter().filter(|name| !captures.contains_key(name))));
        let (mut table, roots) = Table::of(&[&self.subject, term]);
        let mut root = table.renumber(roots[1], 0, |index| {
            let name = &term.free[index as usize];
            captures.get(name).copied().unwrap_or_else(|| around + place(&free, name))
        });
        for &(node, depth) in self.path.iter().rev() {
            let mut moved = |argument| {
                table.renumber(argument, depth, |it| place(&free, &self.subject.free[it as usize]))
            };
            let node = match node {
                Term::Lam(pattern, _) => Term::Lam(pattern, root),
                Term::Match(_, pattern, argument) => Term::Match(root, pattern, moved(argument)),
                Term::App(_, argument) => Term::App(root, moved(argument)),
                _ => unreachable!("a head context has no other node"),
            };
            root = table.push(node);
        }
        Subject { terms: table.terms, root, free }
    }
}

/// `<left, right>`
pub(super) fn pair(left: &Subject, right: &Subject) -> Subject {
    let free = sorted(left.free.iter().chain(&right.free));
    let (mut table, roots) = Table::of(&[left, right]);
    let [left, right] = [(left, roots[0]), (right, roots[1])]
        .map(|(it, root)| table.renumber(root, 0, |index| place(&free, &it.free[index as usize])));
    let root = table.push(Term::Pair(left, right));
    Subject { terms: table.terms, root, free }
}

fn sorted<'n>(names: impl Iterator<Item = &'n Name>) -> Vec<Name> {
    BTreeSet::from_iter(names).into_iter().cloned().collect()
}

fn place(names: &[Name], name: &Name) -> u32 {
    names.partition_point(|it| it < name) as u32
}

/// Appends the names of a pattern from the right, since the leftmost is the innermost.
fn push_names(terms: &Terms, pattern: PatternId, names: &mut Vec<Option<Name>>) {
    let mut pending = vec![pattern];
    while let Some(pattern) = pending.pop() {
        match &terms[pattern] {
            Pattern::Var(name) => names.push(name.clone()),
            Pattern::Pair(left, right) => pending.extend([left, right]),
        }
    }
}

/// A table that knows the width of each pattern, and one more than each term's greatest free index.
#[derive(Default)]
struct Table {
    terms: Terms,
    widths: Vec<u32>,
    bounds: Vec<u32>,
}

impl Table {
    /// The tables of some subjects in a row, and their roots in it. The first keeps its ids.
    fn of(subjects: &[&Subject]) -> (Self, Vec<TermId>) {
        let (mut table, mut roots) = (Self::default(), Vec::new());
        for Subject { terms, root, .. } in subjects {
            let (patterns, nodes) = (table.widths.len(), table.bounds.len());
            let pattern = |it: PatternId| PatternId::at(patterns + it.index());
            let term = |it: TermId| TermId::at(nodes + it.index());
            for entry in &terms.patterns {
                let (entry, width) = match *entry {
                    Pattern::Var(_) => (entry.clone(), 1),
                    Pattern::Pair(left, right) => {
                        let [p, q] = [left, right].map(pattern);
                        let width = table.widths[p.index()].saturating_add(table.widths[q.index()]);
                        (Pattern::Pair(p, q), width)
                    }
                };
                table.terms.push_pattern(entry);
                table.widths.push(width);
            }
            for &node in &terms.nodes {
                table.push(match node {
                    Term::Lam(p, body) => Term::Lam(pattern(p), term(body)),
                    Term::App(left, right) => Term::App(term(left), term(right)),
                    Term::Pair(left, right) => Term::Pair(term(left), term(right)),
                    Term::Match(body, p, value) => Term::Match(term(body), pattern(p), term(value)),
                    Term::Var(_) | Term::Fail => node,
                });
            }
            roots.push(term(*root));
        }
        (table, roots)
    }

    /// The children of a node, each with how many variables the node binds in it.
    fn children(&self, node: Term) -> [Option<(TermId, u32)>; 2] {
        match node {
            Term::Lam(pattern, body) => [Some((body, self.widths[pattern.index()])), None],
            Term::App(left, right) | Term::Pair(left, right) => [Some((left, 0)), Some((right, 0))],
            Term::Match(body, pattern, value) => {
                [Some((body, self.widths[pattern.index()])), Some((value, 0))]
            }
            Term::Var(_) | Term::Fail => [None, None],
        }
    }

    fn push(&mut self, node: Term) -> TermId {
        let outside =
            |(child, bound): (TermId, u32)| self.bounds[child.index()].saturating_sub(bound);
        let bound = match node {
            Term::Var(index) => index.saturating_add(1),
            _ => self.children(node).into_iter().flatten().map(outside).max().unwrap_or(0),
        };
        self.bounds.push(bound);
        self.terms.push(node)
    }

    /// Gives new numbers to the free variables of a term that stands under `depth` bound ones.
    fn renumber(&mut self, root: TermId, depth: u32, mut new: impl FnMut(u32) -> u32) -> TermId {
        let mut images: HashMap<(TermId, u32), TermId> = HashMap::new();
        let mut pending = vec![(root, depth)];
        while let Some(&(term, depth)) = pending.last() {
            let node = self.terms[term];
            let is_open = self.bounds[term.index()] > depth;
            let children = self.children(node).map(|it| it.filter(|_| is_open));
            let children = children.map(|it| it.map(|(child, k)| (child, depth.saturating_add(k))));
            if let Some(&child) = children.iter().flatten().find(|it| !images.contains_key(it)) {
                pending.push(child);
                continue;
            }
            let image = match (node, children.map(|it| it.map(|child| images[&child]))) {
                (Term::Var(index), _) if is_open => Term::Var(depth + new(index - depth)),
                (Term::Lam(pattern, _), [Some(body), _]) => Term::Lam(pattern, body),
                (Term::App(..), [Some(left), Some(right)]) => Term::App(left, right),
                (Term::Pair(..), [Some(left), Some(right)]) => Term::Pair(left, right),
                (Term::Match(_, p, _), [Some(body), Some(value)]) => Term::Match(body, p, value),
                _ => node,
            };
            images.insert((term, depth), if image == node { term } else { self.push(image) });
            pending.pop();
        }
        images[&(root, depth)]
    }
}
