//! Smaller variants of a term: one subterm gives way to a part of itself or to a variable.

use solvcert_format::{Pattern, Subject, Term, TermId, Terms};

/// A term with more nodes than this, as a tree, has no variants.
const LARGEST: usize = 20_000;
/// A subterm may give way to one of this many nearest variables.
const VARIABLES: u32 = 3;

/// A node of the tree, in preorder.
#[derive(Clone, Copy)]
struct Node {
    term: Term,
    /// The number of variables bound around it.
    scope: u32,
    /// The number of nodes of its subterm, which follow it.
    size: usize,
}

#[derive(Clone, Copy)]
enum Replacement {
    Part(usize),
    Variable(u32),
}

/// Terms with fewer nodes than a well-formed term, the boldest cuts first. They have no new free
/// variable and no new construct, and keep its names.
pub fn smaller_terms(subject: &Subject) -> impl Iterator<Item = Subject> {
    let tree = unfold(subject).unwrap_or_default();
    let mut changes = Vec::new();
    for (at, node) in tree.iter().enumerate().filter(|(_, node)| node.size > 1) {
        changes.extend((0..node.scope.min(VARIABLES)).map(|it| (at, Replacement::Variable(it))));
        let grandchildren = children(&tree, at).flat_map(|child| children(&tree, child));
        let parts = grandchildren.chain(children(&tree, at));
        changes.extend(parts.map(|part| (at, Replacement::Part(part))));
    }
    changes.into_iter().filter_map(move |(at, replacement)| {
        let (terms, root) = rebuild(&subject.terms, &tree, at, replacement);
        let smaller = Subject { terms, root, free: subject.free.clone() };
        // Reading it back drops the free variables that are gone.
        (smaller.terms.nodes.len() < tree.len()).then(|| smaller.to_string().parse().ok())?
    })
}

fn children(tree: &[Node], at: usize) -> impl Iterator<Item = usize> {
    let within = move |child: usize| (child < at + tree[at].size).then_some(child);
    std::iter::successors(within(at + 1), move |&child| within(child + tree[child].size))
}

fn unfold(subject: &Subject) -> Option<Vec<Node>> {
    let mut widths: Vec<u32> = Vec::new();
    for pattern in &subject.terms.patterns {
        widths.push(match pattern {
            Pattern::Var(_) => 1,
            Pattern::Pair(left, right) => {
                widths[left.index()].checked_add(widths[right.index()])?
            }
        });
    }
    let (mut tree, mut pending) = (Vec::new(), vec![(subject.root, 0u32)]);
    while let Some((id, scope)) = pending.pop() {
        let term = subject.terms[id];
        tree.push(Node { term, scope, size: 1 });
        if tree.len().max(scope as usize) > LARGEST {
            return None;
        }
        match term {
            Term::Var(_) | Term::Fail => {}
            Term::Lam(pattern, body) => {
                pending.push((body, scope.checked_add(widths[pattern.index()])?));
            }
            Term::App(left, right) | Term::Pair(left, right) => {
                pending.extend([(right, scope), (left, scope)]);
            }
            Term::Match(body, pattern, argument) => {
                let inner = scope.checked_add(widths[pattern.index()])?;
                pending.extend([(argument, scope), (body, inner)]);
            }
        }
    }
    for at in (0..tree.len()).rev() {
        let arity = match tree[at].term {
            Term::Var(_) | Term::Fail => 0,
            Term::Lam(..) => 1,
            _ => 2,
        };
        tree[at].size = (0..arity).fold(1, |size, _| size + tree[at + size].size);
    }
    Some(tree)
}

fn rebuild(table: &Terms, tree: &[Node], at: usize, replacement: Replacement) -> (Terms, TermId) {
    let mut terms = Terms { patterns: table.patterns.clone(), nodes: Vec::new() };
    let mut preorder: Vec<Term> = tree[..at].iter().map(|node| node.term).collect();
    match replacement {
        Replacement::Variable(index) => preorder.push(Term::Var(index)),
        Replacement::Part(part) => {
            let unbound = tree[part].scope - tree[at].scope;
            for node in &tree[part..part + tree[part].size] {
                let local = node.scope - tree[part].scope;
                match node.term {
                    Term::Var(index) if index >= local + unbound => {
                        preorder.push(Term::Var(index - unbound));
                    }
                    // Its binder is gone, so it becomes another variable, or else the identity.
                    Term::Var(index) if index >= local => {
                        if tree[at].scope + local == 0 {
                            let pattern = terms.push_pattern(Pattern::Var(None));
                            preorder.push(Term::Lam(pattern, TermId(0)));
                        }
                        preorder.push(Term::Var(if tree[at].scope > 0 { local } else { 0 }));
                    }
                    term => preorder.push(term),
                }
            }
        }
    }
    preorder.extend(tree[at + tree[at].size..].iter().map(|node| node.term));

    let mut built = Vec::new();
    for term in preorder.into_iter().rev() {
        let mut child = || built.pop().expect("the children of a node follow it");
        let term = match term {
            Term::Var(_) | Term::Fail => term,
            Term::Lam(pattern, _) => Term::Lam(pattern, child()),
            Term::App(..) => Term::App(child(), child()),
            Term::Pair(..) => Term::Pair(child(), child()),
            Term::Match(_, pattern, _) => Term::Match(child(), pattern, child()),
        };
        built.push(terms.push(term));
    }
    (terms, built[0])
}
