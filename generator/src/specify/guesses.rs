//! The hints that the search tries when it is given none.

use std::collections::BTreeSet;

use solvcert_format::Verdict::{self, Solvable, Unsolvable};
use solvcert_format::{Pattern, Subject, Term, Terms};

use super::hints::Hints;
use super::search::Brief;
use super::search::Reach::{self, Numerals, Wide, Written};

/// Church's data, other than numerals.
const DATA: &str = "
    spec Nat = forall X. (X -> X) -> X -> X
    spec Bool = forall X. X -> X -> X
    spec Couple = forall X. (Nat -> Nat -> X) -> X
    spec List = forall X. (Nat -> X -> X) -> X -> X";

/// What can be said of a numeral by a test that never counts.
const ARITHMETIC: &str = "
    spec Nat = forall X. (X -> X) -> X -> X
    spec True = forall X. X -> any -> X
    spec False = forall X. any -> X -> X
    spec Flip = (True -> False) & (False -> True)
    spec Odd = Flip -> Flip
    spec Positive = Nat & ((any -> False) -> any -> False)";

/// Loops whose values call one another, and are polymorphic in what else they are given.
const LOOPS: [&str; 4] = [
    // They take one constant function apart.
    "spec Loop = (forall X. (any -> X) -> X) & (Loop -> never)",
    // They take apart one or more.
    "spec Loop = forall X <= Loop | (any -> X). Loop | (any -> X) -> X",
    // They keep two sets, of which the wider has the identity.
    "spec Loop = Calm & (Loop -> never)\nspec Calm = (Calm -> Calm) & (Loop -> Loop)",
    // They hand one argument to the other.
    "spec Loop = forall X. (X -> Loop) -> X -> never",
];

/// The largest selector that a loop is taken to test its values with.
const WIDEST: u32 = 4;

/// Hints, and the searches to make from them.
pub(super) struct Guess {
    hints: Hints,
    searches: &'static [(Verdict, Reach, u64)],
}

impl Guess {
    pub(super) fn briefs(&self) -> impl Iterator<Item = Brief<'_>> {
        let hints = &self.hints;
        self.searches.iter().map(move |&(verdict, reach, weight)| Brief {
            hints,
            verdict,
            reach,
            weight,
        })
    }
}

/// The hints to try for a subject, the likeliest first.
pub(super) fn for_subject(subject: &Subject) -> Vec<Guess> {
    let tests =
        selectors(&subject.terms).into_iter().map(|selector| format!("(({selector}) -> Id) & "));
    let mut tests: Vec<_> = tests.collect();
    if tests.len() > 1 {
        tests.push(tests.concat());
    }
    let tested = tests
        .iter()
        .map(|test| format!("spec Loop = {test}(Loop -> never)\nspec Id = forall X. X -> X"));
    let loops = LOOPS.into_iter().map(String::from).chain(tested);
    let general: [(_, &[_]); 3] = [
        ("", &[(Solvable, Numerals, 4), (Solvable, Wide, 4), (Unsolvable, Numerals, 1)]),
        (ARITHMETIC, &[(Solvable, Written, 2), (Unsolvable, Written, 2)]),
        (DATA, &[(Solvable, Wide, 2), (Unsolvable, Wide, 1)]),
    ];
    let guess = |(text, searches)| Guess { hints: Hints::own(text), searches };
    let loops =
        loops.map(|text| Guess { hints: Hints::own(&text), searches: &[(Unsolvable, Written, 1)] });
    general.into_iter().map(guess).chain(loops).collect()
}

/// The specifications of the selectors `\x₁…xₙ.xᵢ` that are written in a term. A loop often goes on
/// only because each of its values gives the identity for one of them.
fn selectors(terms: &Terms) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    for mut body in terms.nodes.iter().copied() {
        let mut width = 0;
        while let Term::Lam(pattern, inner) = body
            && matches!(terms[pattern], Pattern::Var(_))
            && width < WIDEST
        {
            (body, width) = (terms[inner], width + 1);
        }
        if let Term::Var(index) = body
            && index < width
        {
            let arguments =
                (0..width).rev().map(|it| if it == index { "X -> " } else { "any -> " });
            found.insert(match width {
                1 => "Id".to_owned(),
                _ => format!("forall X. {}X", String::from_iter(arguments)),
            });
        }
    }
    found
}
