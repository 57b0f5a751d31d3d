//! Turns names into de Bruijn indices, predefined combinators and free variables.

use std::collections::{BTreeSet, HashMap};

use super::named::{Node, NodeId, Tree};
use super::scopes::{Event, walk};
use super::{Reading, Words};
use crate::name::PREDEFINED;
use crate::{Name, Pattern, PatternId, Subject, Term, TermId, Terms};

/// A bound name: the node that binds it, and its place in that node's pattern.
type Binding = (NodeId, usize);

/// Which binder each name refers to, and which binders are referred to.
struct Scopes {
    bindings: Vec<Option<Binding>>,
    used: Vec<bool>,
}

fn scopes(tree: &Tree) -> Scopes {
    let mut scopes =
        Scopes { bindings: vec![None; tree.nodes.len()], used: vec![false; tree.nodes.len()] };
    let mut visible: HashMap<&Name, Vec<Binding>> = HashMap::new();
    for event in walk(tree) {
        match event {
            Event::Enter(id, binder) => {
                for (place, name) in binder.names.iter().enumerate() {
                    visible.entry(name).or_default().push((id, place));
                }
            }
            Event::Leave(binder) => {
                for name in &binder.names {
                    visible.entry(name).or_default().pop();
                }
            }
            Event::Name(id, name) => {
                if let Some(&binding) = visible.get(name).and_then(|bindings| bindings.last()) {
                    scopes.bindings[id.index()] = Some(binding);
                    scopes.used[binding.0.index()] = true;
                }
            }
        }
    }
    scopes
}

/// For each node, how many variables are bound around it, and around its body.
fn depths(tree: &Tree, scopes: &Scopes) -> (Vec<usize>, Vec<usize>) {
    let (mut outside, mut inside) = (vec![0; tree.nodes.len()], vec![0; tree.nodes.len()]);
    for (index, node) in tree.nodes.iter().enumerate().rev() {
        let (width, body, other) = match node {
            Node::Name(_) | Node::Fail => continue,
            Node::App(left, right) | Node::Pair(left, right) => (0, left, Some(right)),
            Node::Lam(binder, body) => (binder.names.len(), body, None),
            Node::Match(body, binder, argument) => (binder.names.len(), body, Some(argument)),
            Node::Definition(_, body) => (usize::from(scopes.used[index]), body, None),
        };
        inside[index] = outside[index] + width;
        outside[body.index()] = inside[index];
        if let Some(other) = other {
            outside[other.index()] = outside[index];
        }
    }
    (outside, inside)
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

pub(super) fn resolve(tree: &Tree, is_word: Words) -> Reading {
    let scopes = scopes(tree);
    let (outside, inside) = depths(tree, &scopes);
    let unbound = tree.nodes.iter().zip(&scopes.bindings).filter_map(|it| match it {
        (Node::Name(name), None) if !name.is_predefined() || is_word(name.as_str()) => {
            Some(name.clone())
        }
        _ => None,
    });
    let free: Vec<Name> = unbound.collect::<BTreeSet<_>>().into_iter().collect();

    let mut terms = tree.patterns.clone();
    let mut predefined: Vec<(Name, TermId)> = Vec::new();
    let mut fixed_point = None;
    let mut built: Vec<TermId> = Vec::with_capacity(tree.nodes.len());
    for (index, node) in tree.nodes.iter().enumerate() {
        let of = |child: &NodeId| built[child.index()];
        let variable = |index: usize| Term::Var(TermId::at(index).0);
        built.push(match node {
            Node::Name(name) => match (scopes.bindings[index], free.binary_search(name)) {
                (Some((binder, place)), _) => {
                    terms.push(variable(outside[index] - inside[binder.index()] + place))
                }
                (None, Ok(place)) => terms.push(variable(outside[index] + place)),
                (None, Err(_)) => match predefined.iter().find(|(known, _)| known == name) {
                    Some(&(_, term)) => term,
                    None => {
                        let term = combinator(&mut terms, name.as_str());
                        predefined.push((name.clone(), term));
                        term
                    }
                },
            },
            Node::Lam(binder, body) => terms.push(Term::Lam(binder.pattern, of(body))),
            Node::App(left, right) => terms.push(Term::App(of(left), of(right))),
            Node::Pair(left, right) => terms.push(Term::Pair(of(left), of(right))),
            Node::Match(body, binder, argument) => {
                terms.push(Term::Match(of(body), binder.pattern, of(argument)))
            }
            Node::Definition(binder, body) if scopes.used[index] => {
                let fixed_point = *fixed_point.get_or_insert_with(|| combinator(&mut terms, "Y"));
                let function = terms.push(Term::Lam(binder.pattern, of(body)));
                terms.push(Term::App(fixed_point, function))
            }
            Node::Definition(_, body) => of(body),
            Node::Fail => terms.push(Term::Fail),
        });
    }
    let subject = Subject { terms, root: built[built.len() - 1], free };
    Reading { subject, predefined: predefined.into_iter().map(|(name, _)| name).collect() }
}
