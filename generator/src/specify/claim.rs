//! Tries sets of hints on a subject, one after the other.

use solvcert_format::{Pattern, Proof, Subject, TermId, Verdict};

use super::hints::Hints;
use super::search::{Brief, Miss, Reach, Searcher};
use super::spec::Spec;
use super::table::Failure;
use super::{guesses, write};
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::{Node, STEPS_PER_NODE, Store};

/// A proof of one of these verdicts from the user's hints, unless it is a mere run of the term.
pub(crate) fn hinted(
    subject: &Subject,
    hints: &Hints,
    verdicts: &[Verdict],
    fuel: &mut Fuel,
) -> Result<Option<Proof>, Exhausted> {
    // Each verdict may be the false one, on which any number of steps can be spent.
    let (mut steps, mut claim) = (1 << 16, Claim::of(subject, fuel)?);
    let tries = briefs(hints, verdicts);
    loop {
        if let Some(found) = fuel.within(steps, |fuel| claim.first_proof(&tries, fuel))? {
            let names =
                |proof: &Proof| proof.specification().is_some_and(|it| !it.definitions.is_empty());
            return Ok(found.filter(|(proof, cites)| *cites || names(proof)).map(|it| it.0));
        }
        steps = steps.saturating_mul(4);
    }
}

/// A proof of one of these verdicts from the search's own guesses, or from the user's hints.
pub(crate) fn guessed(
    subject: &Subject,
    hints: Option<&Hints>,
    verdicts: &[Verdict],
    fuel: &mut Fuel,
) -> Result<Option<Proof>, Exhausted> {
    let mut claim = Claim::of(subject, fuel)?;
    let guesses = guesses::for_term(&claim.store, claim.term);
    let mut tries = hints.map(|hints| briefs(hints, verdicts)).unwrap_or_default();
    let own = guesses.iter().map(|(hints, verdict, reach)| Brief {
        hints,
        verdict: *verdict,
        reach: *reach,
    });
    tries.extend(own.filter(|brief| verdicts.contains(&brief.verdict)));
    Ok(claim.first_proof(&tries, fuel)?.map(|(proof, _)| proof))
}

/// The searches to make from the user's hints, the cheapest first.
pub(super) fn briefs<'h>(hints: &'h Hints, verdicts: &[Verdict]) -> Vec<Brief<'h>> {
    let mut briefs = Vec::new();
    for reach in [Reach::Written, Reach::Numerals, Reach::Wide] {
        let is_new =
            reach != Reach::Numerals || hints.definitions.iter().any(|it| it.line.is_none());
        let suited = verdicts
            .iter()
            .filter(|&&verdict| is_new && (reach > Reach::Written || hints.serve(verdict)));
        briefs.extend(suited.map(|&verdict| Brief { hints, verdict, reach }));
    }
    briefs
}

/// A subject under a λ for each of its free variables.
pub(super) struct Claim<'c> {
    subject: &'c Subject,
    pub(super) store: Store,
    pub(super) term: TermId,
}

impl<'c> Claim<'c> {
    pub(super) fn of(subject: &'c Subject, fuel: &mut Fuel) -> Result<Self, Exhausted> {
        fuel.clone().spend(STEPS_PER_NODE * subject.terms.nodes.len() as u64)?;
        let mut store = Store::default();
        let root = store.load_table(&subject.terms, false)[subject.root.index()];
        let pattern = store.add_pattern(Pattern::Var(None));
        let term = (0..store.loose(root)).fold(root, |body, _| store.add(Node::Lam(pattern, body)));
        store.charge(fuel).map(|()| Self { subject, store, term })
    }

    /// The first proof, and whether the user's lemmas have a part in it. Each try has an even share
    /// of the steps that those before it have left.
    fn first_proof(
        &mut self,
        tries: &[Brief],
        fuel: &mut Fuel,
    ) -> Result<Option<(Proof, bool)>, Exhausted> {
        let mut outcome = Ok(None);
        for (done, &brief) in tries.iter().enumerate() {
            let share = fuel.left() / (tries.len() - done) as u64;
            match fuel.within(share, |fuel| self.proof(brief, fuel))? {
                Some(None) => {}
                Some(found) => return Ok(found),
                None => outcome = Err(Exhausted::Steps),
            }
        }
        outcome
    }

    fn proof(&mut self, brief: Brief, fuel: &mut Fuel) -> Result<Option<(Proof, bool)>, Exhausted> {
        let mut searcher = Searcher::new(&mut self.store, fuel, brief);
        match searcher.settle(self.term, target(brief.verdict), &mut Failure::default()) {
            Ok(plan) => {
                let proof = write::certificate(&mut searcher, brief.hints, self.subject, plan);
                let cites = !searcher.lemmas.is_empty()
                    && proof.specification().is_some_and(|it| it.lemmas.len() > 1);
                Ok(Some((proof, cites)))
            }
            Err(Miss::Exhausted(exhausted)) => Err(exhausted),
            Err(_) => Ok(None),
        }
    }
}

/// The set that a verdict puts a term in.
pub(super) fn target(verdict: Verdict) -> Spec {
    if verdict == Verdict::Solvable { Spec::SOLVABLE } else { Spec::NEVER }
}
