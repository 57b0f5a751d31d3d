//! The hints that the search tries when it is given none.

use solvcert_format::{TermId, Verdict};

use super::hints::Hints;
use super::search::Reach;
use crate::rewrite::{Node, Store};

/// Church's data, other than numerals.
const DATA: &str = "
    spec Nat = forall X. (X -> X) -> X -> X
    spec Bool = forall X. X -> X -> X
    spec Couple = forall X. (Nat -> Nat -> X) -> X
    spec Pair = <Nat, Nat>
    spec List = forall X. (Nat -> X -> X) -> X -> X";

/// What can be said of a numeral by a test that never counts.
const ARITHMETIC: &str = "
    spec Nat = forall X. (X -> X) -> X -> X
    spec True = forall X. X -> any -> X
    spec False = forall X. any -> X -> X
    spec Flip = (True -> False) & (False -> True)
    spec Odd = Flip -> Flip
    spec Even = Flip -> (True -> True) & (False -> False)
    spec Positive = Nat & ((any -> False) -> any -> False)";

/// Loops whose values call one another, and are polymorphic in what else they are given.
const LOOPS: [&str; 3] = [
    // They take one constant function apart.
    "spec Loop = (forall X. (any -> X) -> X) & (Loop -> never)",
    // They take apart one or more.
    "spec Loop = forall X <= Loop | (any -> X). Loop | (any -> X) -> X",
    // They hand one argument to the other.
    "spec Loop = forall X. (X -> Loop) -> X -> never",
];

/// A loop whose values turn numerals into numerals, and are iterated by those.
const COUNTING_LOOP: &str = "
    spec Loop = (Count -> Count) & (Loop -> never)
    spec Count = (forall X. (X -> X) -> X -> X) & (Loop -> Loop)";

/// The largest selector that a loop is taken to test its values with.
const WIDEST: u32 = 4;

/// The hints to try for a term, the likeliest first, each with a verdict.
pub(super) fn for_term(store: &Store, term: TermId) -> Vec<(Hints, Verdict, Reach)> {
    let tests =
        selectors(store, term).into_iter().map(|selector| format!("(({selector}) -> Id) & "));
    let mut tests: Vec<_> = tests.collect();
    if tests.len() > 1 {
        tests.push(tests.concat());
    }
    let tested = tests
        .iter()
        .map(|test| format!("spec Loop = {test}(Loop -> never)\nspec Id = forall X. X -> X"));
    let loops = LOOPS.into_iter().chain([COUNTING_LOOP]).map(String::from).chain(tested);
    let general = [
        ("", Reach::Numerals),
        ("", Reach::Wide),
        (ARITHMETIC, Reach::Written),
        (DATA, Reach::Wide),
    ];
    let general = general.into_iter().flat_map(|(text, reach)| {
        [Verdict::Solvable, Verdict::Unsolvable].map(|verdict| (Hints::own(text), verdict, reach))
    });
    general
        .chain(loops.map(|text| (Hints::own(&text), Verdict::Unsolvable, Reach::Written)))
        .collect()
}

/// The specifications of the selectors `\x₁…xₙ.xᵢ` that are written in a term. A loop often goes on
/// only because each of its values gives the identity for one of them.
fn selectors(store: &Store, term: TermId) -> Vec<String> {
    let mut found = Vec::new();
    for mut body in (0..=term.0).map(TermId).filter(|&it| store.loose(it) == 0) {
        let mut width = 0;
        while let Node::Lam(_, inner) = store.get(body)
            && width < WIDEST
        {
            (body, width) = (inner, width + 1);
        }
        if let Node::Bound(index) = store.get(body) {
            let arguments =
                (0..width).rev().map(|it| if it == index { "X -> " } else { "any -> " });
            found.push(match width {
                1 => "Id".to_owned(),
                _ => format!("forall X. {}X", String::from_iter(arguments)),
            });
        }
    }
    found.sort();
    found.dedup();
    found
}
