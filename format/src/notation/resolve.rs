//! Turns names into de Bruijn indices, predefined combinators and free variables.

use super::named::{Node, NodeId, Tree};
use super::scopes::{Event, walk};
use super::{Reading, Words};
use crate::name::PREDEFINED;
use crate::{Name, Pattern, PatternId, Subject, Term, TermId, Terms};

/// A tree, with what its names refer to.
pub(super) struct Scoped {
    pub(super) tree: Tree,
    /// The free variables, in order.
    pub(super) free: Vec<Name>,
    /// For each node, whether a name refers to its pattern.
    used: Vec<bool>,
}

impl Scoped {
    pub(super) fn new(tree: Tree, names: &[Name], is_word: Words) -> Self {
        let (mut used, mut unbound) = (vec![false; tree.nodes.len()], vec![false; names.len()]);
        let mut visible = vec![Vec::new(); names.len()];
        for event in walk(&tree) {
            match event {
                Event::Enter(id, it) => {
                    tree.bound_by(it).for_each(|it| visible[it.index()].push(id))
                }
                Event::Leave(_, it) => {
                    tree.bound_by(it).for_each(|it| _ = visible[it.index()].pop())
                }
                Event::Name(_, name) => match visible[name.index()].last() {
                    Some(binder) => used[binder.index()] = true,
                    None => unbound[name.index()] = true,
                },
            }
        }
        let unbound = names.iter().zip(unbound).filter(|it| it.1).map(|it| it.0.clone());
        let mut free =
            Vec::from_iter(unbound.filter(|it| !it.is_predefined() || is_word(it.as_str())));
        free.sort();
        Self { tree, free, used }
    }

    /// For each name in the tree its de Bruijn index, or none if it stands for a combinator.
    fn indices(&self, names: &[Name]) -> Vec<Option<u32>> {
        let Self { tree, free, used } = self;
        // A definition binds its own name only if it is recursive.
        let binds = |id: NodeId| {
            used[id.index()] || !matches!(tree.nodes[id.index()], Node::Definition(..))
        };
        // For each name, its binders in scope, each as the depth at which it has index 0.
        let mut visible = vec![Vec::new(); names.len()];
        let (mut indices, mut depth) = (vec![None; tree.nodes.len()], 0);
        for event in walk(tree) {
            match event {
                Event::Enter(id, pattern) if binds(id) => {
                    depth += tree.bound_by(pattern).count();
                    for (place, name) in tree.bound_by(pattern).enumerate() {
                        visible[name.index()].push(depth - place);
                    }
                }
                Event::Leave(id, pattern) if binds(id) => {
                    depth -=
                        tree.bound_by(pattern).filter_map(|it| visible[it.index()].pop()).count();
                }
                Event::Enter(..) | Event::Leave(..) => {}
                Event::Name(id, name) => {
                    let index = match visible[name.index()].last() {
                        Some(level) => Some(depth - level),
                        None => free.binary_search(&names[name.index()]).ok().map(|it| depth + it),
                    };
                    indices[id.index()] = index.map(|it| TermId::at(it).0);
                }
            }
        }
        indices
    }

    pub(super) fn resolve(self, names: &[Name]) -> Reading {
        let (indices, Self { tree, free, used }) = (self.indices(names), self);
        let mut terms = tree.patterns;
        terms.nodes.reserve(tree.nodes.len());
        let mut predefined: Vec<(Name, TermId)> = Vec::new();
        let mut fixed_point = None;
        let mut built: Vec<TermId> = Vec::with_capacity(tree.nodes.len());
        for (at, (node, index)) in tree.nodes.into_iter().zip(indices).enumerate() {
            let of = |child: NodeId| built[child.index()];
            built.push(match node {
                Node::Name(name) => {
                    let name = &names[name.index()];
                    match (index, predefined.iter().find(|(known, _)| known == name)) {
                        (Some(index), _) => terms.push(Term::Var(index)),
                        (None, Some(&(_, term))) => term,
                        (None, None) => {
                            let term = combinator(&mut terms, name.as_str());
                            predefined.push((name.clone(), term));
                            term
                        }
                    }
                }
                Node::Lam(pattern, body) => terms.push(Term::Lam(pattern, of(body))),
                Node::App(left, right) => terms.push(Term::App(of(left), of(right))),
                Node::Pair(left, right) => terms.push(Term::Pair(of(left), of(right))),
                Node::Match(body, pattern, argument) => {
                    terms.push(Term::Match(of(body), pattern, of(argument)))
                }
                Node::Definition(pattern, body) if used[at] => {
                    let fixed_point =
                        *fixed_point.get_or_insert_with(|| combinator(&mut terms, "Y"));
                    let function = terms.push(Term::Lam(pattern, of(body)));
                    terms.push(Term::App(fixed_point, function))
                }
                Node::Definition(_, body) => of(body),
                Node::Fail => terms.push(Term::Fail),
            });
        }
        let subject = Subject { terms, root: built[built.len() - 1], free };
        Reading { subject, predefined: predefined.into_iter().map(|(name, _)| name).collect() }
    }
}

/// Appends the definition of a predefined name.
fn combinator(terms: &mut Terms, name: &str) -> TermId {
    let (_, text) =
        PREDEFINED.iter().find(|(known, _)| *known == name).expect("the name is predefined");
    let definition: Subject = text.parse().expect("the definitions are in the named notation");
    let (patterns, nodes) = (terms.patterns.len(), terms.nodes.len());
    let moved = |term: TermId| TermId::at(nodes + term.index());
    debug_assert!(definition.terms.patterns.iter().all(|it| matches!(it, Pattern::Var(_))));
    terms.patterns.extend(definition.terms.patterns);
    terms.nodes.extend(definition.terms.nodes.into_iter().map(|term| match term {
        Term::Lam(pattern, body) => {
            Term::Lam(PatternId::at(patterns + pattern.index()), moved(body))
        }
        Term::App(left, right) => Term::App(moved(left), moved(right)),
        variable => variable,
    }));
    moved(definition.root)
}
