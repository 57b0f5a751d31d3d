//! The prover's refutations as evidence that a term has no type.

use solvcert_format::v2::{self, Action, Claim, Edit, Ending, Evidence, Goal, Move, Trace};
use solvcert_format::v3::{Claimed, Reason, Theorem, Untypability};
use solvcert_format::{
    GoalId, Instance, Member, Position, Proof, Schema, Sort, Subject, Term, Verdict,
};

use crate::budget::Fuel;
use crate::prove::{Learnt, Prover, Search, Unknown};

/// A term whose reduct has no type.
pub(super) struct Untypable {
    /// The term, in a table that extends its own.
    pub(super) subject: Subject,
    opening: Trace,
    why: Untypability,
}

impl Untypable {
    pub(super) fn search(
        prover: &mut Prover,
        subject: &Subject,
        fuel: &Fuel,
    ) -> Result<Self, Unknown> {
        let Proof { subject, opening, evidence, .. } =
            prover.prove_shared(subject, Search::Refutation, fuel.as_budget())?;
        let why = match evidence {
            Evidence::Unsolvable(refutation) if refutation.inferences.is_empty() => {
                Untypability::Goals(refutation)
            }
            Evidence::Specified(Verdict::Unsolvable, proof) => Untypability::Specified(proof),
            _ => return Err(Unknown { learnt: Learnt::Typable, exhausted: None }),
        };
        let opening = opening.unwrap_or_else(|| Trace::new(Vec::new(), subject.root));
        Ok(Self { subject, opening, why })
    }

    /// The same of a term that reduces to this one, in its table.
    pub(super) fn after(mut self, opening: &Trace) -> Self {
        let lemmas = opening.lemmas();
        traces(&mut self.why).into_iter().for_each(|it| renumber(&mut it.moves, lemmas));
        renumber(&mut self.opening.moves, lemmas);
        self.opening.moves.splice(..0, opening.moves.iter().copied());
        self
    }

    /// The certificate of a claim that rests on this, about a subject of the same table.
    pub(super) fn theorem(self, of: &Subject, claim: impl Fn(Untypability) -> Claimed) -> Theorem {
        Theorem::new(Subject { root: of.root, ..self.subject }, self.opening, claim(self.why))
    }

    /// The evidence for the term itself, where no trace can come first. It follows `lemmas` lemmas,
    /// and adds its own to them. `None` if it is a specification of a reduct.
    pub(super) fn in_place(self, lemmas: &mut usize) -> Option<(Subject, Untypability)> {
        let Self { mut subject, opening, mut why } = self;
        if !opening.moves.is_empty() {
            let Untypability::Goals(refutation) = &mut why else { return None };
            open_with(refutation, &mut subject, opening);
        }
        let before = *lemmas;
        for trace in traces(&mut why) {
            renumber(&mut trace.moves, before);
            *lemmas += trace.lemmas();
        }
        Some((subject, why))
    }
}

/// Makes some moves fit to stand after so many other lemmas.
pub(super) fn renumber(moves: &mut [Move], lemmas: usize) {
    for next in moves {
        if let Move::Cite(lemma) = next {
            *lemma = v2::LemmaId::at(lemma.index() + lemmas);
        }
    }
}

fn traces(why: &mut Untypability) -> Vec<&mut Trace> {
    let edits: Vec<&mut Edit> = match why {
        Untypability::Goals(it) => it.goals.iter_mut().flat_map(|goal| &mut goal.edits).collect(),
        Untypability::Specified(it) => {
            let reasons = it.lemmas.iter_mut().flat_map(|lemma| &mut lemma.reasons);
            reasons
                .filter_map(|it| if let Reason::Edit(it) = it { Some(it) } else { None })
                .collect()
        }
        _ => Vec::new(),
    };
    let actions = edits.into_iter().map(|edit| &mut edit.action);
    actions.filter_map(|it| if let Action::Follow(it) = it { Some(it) } else { None }).collect()
}

/// Puts a goal that follows the opening before the others, since it may make no progress.
fn open_with(refutation: &mut v2::Refutation, subject: &mut Subject, opening: Trace) {
    let mut instances = vec![&mut refutation.close];
    for goal in &mut refutation.goals {
        instances.extend(goal.edits.iter_mut().filter_map(|edit| match &mut edit.action {
            Action::Raise { by, .. } | Action::Call(by) => Some(by),
            _ => None,
        }));
        match &mut goal.ending {
            Ending::Instance(next) => instances.push(next),
            Ending::Cases { branches, .. } | Ending::Parts(branches) => instances.extend(branches),
            _ => {}
        }
    }
    instances.into_iter().for_each(|instance| instance.goal.0 += 1);
    let variables = 0..subject.free.len() as u32;
    let members = variables.map(|it| Member::Term(subject.terms.push(Term::Var(it)))).collect();
    let close = std::mem::replace(&mut refutation.close, Instance { goal: GoalId(0), members });
    let schema = Schema { term: subject.root, sorts: vec![Sort::Any; subject.free.len()] };
    let edits = vec![Edit::new(Action::Follow(opening), Position::default())];
    refutation.goals.insert(0, Goal::new(Claim::Untypable, schema, edits, Ending::Instance(close)));
}
