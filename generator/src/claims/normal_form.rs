//! The certificate that a term is the normal form of another, or that it is not.

use foldhash::HashSet;
use solvcert_format::v2::Trace;
use solvcert_format::v3::{Claimed, Mismatch, Theorem};
use solvcert_format::{Subject, Term, TermId, Turn};

use super::settle::{Settled, settle, step_by_step};
use super::unanswered::{Open, Unanswered};
use crate::budget::{Exhausted, Fuel};
use crate::prove::Prover;
use crate::reduce::Form;
use crate::rewrite::Store;
use crate::share::{Depth, Evaluator, Halt, Reduct};

/// A first try at the normal form gets this share of the steps, before a loop is looked for.
const FIRST_SHARE: u64 = 16;

/// The subject is the pair of the term and the claimed result.
pub(super) fn answer(
    prover: &mut Prover,
    both: &Subject,
    fuel: &Fuel,
) -> Result<Theorem, Unanswered> {
    let Term::Pair(root, result) = both.terms[both.root] else {
        return Err(Open::Question.for_good());
    };
    let mut store = Store::default();
    let claimed = store.load_table(&both.terms, false)[result.index()];
    if has_redex(&mut store, claimed) {
        let claimed = Claimed::NotNormalForm(Mismatch::Redex);
        return Ok(Theorem::new(both.clone(), Trace::new(Vec::new(), root), claimed));
    }
    let term = Subject { root, ..both.clone() };
    let mut evaluator = Evaluator::new(&term);
    let mut reduced = evaluator.reduce(Depth::All, &mut fuel.refilled(fuel.left() / FIRST_SHARE));
    if reduced.is_err() {
        match settle(prover, &term, Depth::None, &mut fuel.clone())? {
            Settled::Reduces(_) => reduced = evaluator.reduce(Depth::All, &mut fuel.clone()),
            Settled::Untypable(_) if both.terms[result] == Term::Fail => {
                return Err(Open::Failure.for_good());
            }
            Settled::Untypable(it) => {
                return Ok(it.theorem(both, |why| Claimed::NotNormalForm(Mismatch::Untypable(why))));
            }
        }
    }
    drop(evaluator);
    let Reduct { subject, opening } = match reduced {
        Ok(reduct) => Ok(reduct),
        Err(Halt::Loop) => return Err(Open::NormalForm.for_good()),
        Err(Halt::Exhausted(Exhausted::Time)) => Err(Exhausted::Time),
        Err(_) => step_by_step(&term, Form::Normal, fuel),
    }
    .map_err(Open::NormalForm.after())?;
    let reduct = store.load_table(&subject.terms, false)[opening.result.index()];
    let claimed = match reduct == claimed {
        true => Claimed::NormalForm,
        false => Claimed::NotNormalForm(Mismatch::Another(difference(&store, reduct, claimed))),
    };
    Ok(Theorem::new(Subject { root: both.root, ..subject }, opening, claimed))
}

fn has_redex(store: &mut Store, term: TermId) -> bool {
    let (mut pending, mut seen) = (vec![term], HashSet::default());
    while let Some(term) = pending.pop() {
        if store.redex(term).is_some() {
            return true;
        }
        let children = [Turn::Left, Turn::Right].map(|turn| store.get(term).child(turn));
        pending.extend(children.into_iter().flatten().filter(|&child| seen.insert(child)));
    }
    false
}

/// The way to the leftmost place where two different terms have not the same root.
fn difference(store: &Store, mut left: TermId, mut right: TermId) -> Vec<Turn> {
    let (root, mut turns) = (|term| store.get(term).map(|_, _| TermId(0)), Vec::new());
    while root(left) == root(right) {
        let differing = [Turn::Left, Turn::Right].into_iter().find_map(|turn| {
            let children = store.get(left).child(turn).zip(store.get(right).child(turn))?;
            (children.0 != children.1).then_some((turn, children))
        });
        let (turn, children) = differing.expect("different terms of one root differ in a child");
        turns.push(turn);
        (left, right) = children;
    }
    turns
}
