//! Finds the families whose members are Church numerals that all leave one remainder.
//!
//! No rule of a refutation needs that, but it is what a person would say of such a loop.

use std::collections::BTreeMap;

use solvcert_format::{Family, TermId};

use super::metered::Metered;
use crate::budget::deeper;
use crate::rewrite::Node;
use crate::view::record::Production;

/// The greatest modulus that is tried.
const MODULUS: u64 = 12;
/// The work allowed for one family.
const WORK: u64 = 40_000;
/// How many families are tried.
const FAMILIES: usize = 24;
/// The free variables from this one on are a numeral's function, and the terms that it starts from.
const FUNCTION: u32 = 1 << 29;

/// For each family that is built from itself alone, the greatest modulus by which its first member
/// leaves a remainder that every production keeps; and that remainder.
pub(super) fn remainders(
    terms: &mut Metered,
    productions: &[Production],
) -> Vec<(Family, [u64; 2])> {
    let mut families = BTreeMap::<Family, Vec<&Production>>::new();
    productions.iter().for_each(|it| families.entry(it.family).or_default().push(it));
    families.retain(|family, all| {
        let mut needs = all.iter().flat_map(|it| &it.needs).peekable();
        needs.peek().is_some() && needs.all(|it| it == family)
    });
    let each = families.into_iter().take(FAMILIES).filter_map(|(family, all)| {
        terms.refill(WORK);
        let mut value = |production: &Production, member| {
            let [function, start] = [0, 1].map(|it| terms.store.add(Node::Free(FUNCTION + it)));
            let applied = terms.store.apply(production.form.ok()?, [function, start]);
            count(terms, applied, 1, member)
        };
        let first = value(all.iter().find(|it| it.needs.is_empty())?, 0)?;
        let values: Vec<u64> = all.iter().map(|it| value(it, first)).collect::<Option<_>>()?;
        let modulus =
            (2..=MODULUS).rev().find(|&it| values.iter().all(|value| value % it == first % it))?;
        Some((family, [modulus, first % modulus]))
    });
    each.collect()
}

/// How often a term applies the function to the start of some level, if each other variable is the
/// numeral `member`. That is a polynomial in the members, so its remainder depends on theirs alone.
fn count(terms: &mut Metered, mut term: TermId, level: u32, member: u64) -> Option<u64> {
    let (head, arguments) = loop {
        terms.spend(0).ok()?;
        let (head, arguments) = terms.store.spine(term);
        match (terms.store.get(head), arguments.split_first()) {
            (Node::Lam(pattern, body), Some((&first, rest)))
                if terms.store.is_variable(pattern) =>
            {
                terms.afford(body, 1).ok()?;
                let contractum = terms.store.instantiate(body, first);
                term = terms.store.apply(contractum, rest.iter().copied());
            }
            (Node::Free(head), _) => break (head, arguments),
            _ => return None,
        }
    };
    deeper(|| match arguments[..] {
        [] if head == FUNCTION + level => Some(0),
        [rest] if head == FUNCTION => count(terms, rest, level, member)?.checked_add(1),
        [step, rest] if head < FUNCTION => {
            let start = terms.store.add(Node::Free(FUNCTION + level + 1));
            let once = terms.store.add(Node::App(step, start));
            let each = count(terms, once, level + 1, member)?;
            each.checked_mul(member)?.checked_add(count(terms, rest, level, member)?)
        }
        _ => None,
    })
}
