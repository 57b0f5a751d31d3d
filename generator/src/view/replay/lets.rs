//! Finds the definitions of a `let`, which a certificate holds as redexes like any other.

use foldhash::{HashMap, HashSet};
use solvcert_format::{Name, TermId, Turn};

use super::metered::Metered;
use crate::rewrite::{Node, Store};
use crate::view::binders::binder;

/// The most definitions that are taken.
const MOST_DEFINITIONS: usize = 400;

/// The closed values that the redexes at the start of an entry of the table give to names.
///
/// Those count as a `let` if there are three, or if one name is a word. A name that is also some
/// other variable's is passed over. For a fixed point `f` there is also `f'`, what it unfolds to.
pub(super) fn definitions(terms: &mut Metered, root: TermId, free: &[Name]) -> Vec<(Name, TermId)> {
    let (mut rest, mut values, mut found) = (terms.entry(root), Vec::new(), Vec::new());
    while values.len() < MOST_DEFINITIONS {
        // The variable of a λ that is not applied has no value.
        let (function, value) = match terms.store.get(rest) {
            Node::App(function, value) => (function, Some(value)),
            _ => (rest, None),
        };
        let Node::Lam(_, body) = terms.store.get(function) else { break };
        let Some(name) = binder(&terms.store, function).cloned() else { break };
        let is_recursive = value.is_some_and(|value| {
            matches!(terms.store.get(value), Node::App(_, it) if binder(&terms.store, it) == Some(&name))
        });
        let value = value.and_then(|value| closed(terms, value, &values));
        found.extend(value.map(|value| (name, value, is_recursive)));
        values.push(value);
        rest = body;
    }
    if found.is_empty() {
        return Vec::new();
    }
    let binders = binders(&terms.store, terms.entry(root));
    found.retain(|(name, _, is_recursive)| {
        binders[name] == 1 + usize::from(*is_recursive) && !free.contains(name)
    });
    let is_word = |name: &Name| name.as_str().chars().filter(|it| it.is_alphabetic()).count() > 1;
    if found.len() < 3 && !found.iter().any(|(name, ..)| is_word(name)) {
        return Vec::new();
    }
    let mut named = Vec::new();
    for (name, value, _) in found {
        let primed = Name::new(&format!("{name}'")).ok();
        let primed = primed.filter(|it| !binders.contains_key(it) && !free.contains(it));
        named.push((name, value));
        named.extend(primed.zip(unfolded(terms, value)));
    }
    named
}

/// A value with the earlier ones put in, if that leaves it closed.
fn closed(terms: &mut Metered, value: TermId, earlier: &[Option<TermId>]) -> Option<TermId> {
    terms.afford(value, 1).ok()?;
    let value = terms.store.bind(value, earlier.len() as u32, |store, index| {
        earlier[earlier.len() - 1 - index as usize].unwrap_or_else(|| store.add(Node::Free(0)))
    });
    (terms.store.loose(value) == 0 && !terms.store.has_free(value)).then_some(value)
}

/// How many different parts of a term bind each name.
fn binders(store: &Store, term: TermId) -> HashMap<Name, usize> {
    let (mut counts, mut seen, mut pending) = (HashMap::default(), HashSet::default(), vec![term]);
    while let Some(term) = pending.pop() {
        if seen.insert(term) {
            binder(store, term)
                .into_iter()
                .for_each(|it| *counts.entry(it.clone()).or_default() += 1);
            pending.extend(
                [Turn::Left, Turn::Right].into_iter().filter_map(|it| store.get(term).child(it)),
            );
        }
    }
    counts
}

/// The `W W` that a fixed point `Y f` becomes, which is what its recursive calls are.
fn unfolded(terms: &mut Metered, value: TermId) -> Option<TermId> {
    let store = &terms.store;
    let Node::App(function, argument) = store.get(value) else { return None };
    let Node::Lam(pattern, body) = store.get(function) else { return None };
    let Node::App(left, right) = store.get(body) else { return None };
    let is_fixed_point = store.is_variable(pattern) && left == right && store.size(left) > 1;
    (is_fixed_point && terms.afford(body, 1).is_ok())
        .then(|| terms.store.instantiate(body, argument))
}
