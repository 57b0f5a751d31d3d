//! From a question to a certificate of its answer.

use solvcert_format::v2::Trace;
use solvcert_format::v3::{Claimed, Document, Judgement, Obstacle, Question, Theorem};
use solvcert_format::{Subject, Term, Terms, Typing, TypingStep};

use super::settle::{Settled, settle};
use super::unanswered::{Open, Unanswered};
use super::untypable::Untypable;
use super::{dead, has_type, normal_form};
use crate::budget::{Budget, Fuel};
use crate::inhabit::inhabit;
use crate::prove::{Learnt, Prover, Search, least_typing};
use crate::share::{Depth, Reduct, SHORT};

impl Prover {
    /// Searches for a certificate that answers a well-formed question, with yes or with no.
    ///
    /// ```
    /// use solvcert_format::v3::Question;
    /// use solvcert_generator::{Budget, Prover};
    ///
    /// let question = Question::normal_form(&"K I Omega".parse()?, &"K".parse()?);
    /// let document = Prover::default().answer(&question, Budget::default())?;
    /// assert_eq!(document.answer().to_string(), "not normal form");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn answer(&mut self, question: &Question, budget: Budget) -> Result<Document, Unanswered> {
        let fuel = &budget.start();
        match question {
            Question::Solvable(it) => {
                return Ok(self.prove_shared(it, Search::All, budget)?.into());
            }
            Question::Typable(subject) => typable(self, subject, fuel),
            Question::HasType(subject, it) => has_type::answer(self, subject, it, fuel),
            Question::Inhabited(judgement) => inhabited(judgement, fuel),
            Question::NormalForm(both) => normal_form::answer(self, both, fuel),
            Question::SolvedBy(filled, hole) => solved_by(self, filled, *hole, fuel),
            _ => Err(Open::Question.for_good()),
        }
        .map(Document::from)
    }
}

/// The least typing: of the term itself if that is short, and else of its canonical form.
fn typable(prover: &mut Prover, subject: &Subject, fuel: &Fuel) -> Result<Theorem, Unanswered> {
    let typing = |subject, fuel: &Fuel| least_typing(subject, fuel.as_budget());
    let short = 2 * (SHORT + subject.terms.nodes.len()) as u64;
    if let Ok(Some(own)) = typing(subject, &fuel.refilled(short.min(fuel.left()))) {
        return Ok(derived(own, Claimed::Typable));
    }
    let untypable = match settle(prover, subject, Depth::None, &mut fuel.clone()) {
        Ok(Settled::Untypable(untypable)) => untypable,
        Ok(Settled::Reduces(reduct)) => {
            match typing(&reduct.subject, fuel).map_err(Open::Derivation.after())? {
                Some(typing) => {
                    let mut theorem = derived(typing, Claimed::Typable);
                    (theorem.subject.root, theorem.opening) = (subject.root, reduct.opening);
                    return Ok(theorem);
                }
                None => failed(prover, &reduct, fuel)?,
            }
        }
        // The machine's steps are the cheaper, so it may end where nothing is shared.
        Err(unknown) => {
            let own = (unknown.learnt == Learnt::Typable).then(|| typing(subject, fuel).ok()?);
            return Ok(derived(own.flatten().ok_or(unknown)?, Claimed::Typable));
        }
    };
    Ok(untypable.theorem(subject, Claimed::Untypable))
}

/// Why a term that reduces to `fail` has no type.
fn failed(prover: &mut Prover, reduct: &Reduct, fuel: &Fuel) -> Result<Untypable, Unanswered> {
    Ok(Untypable::search(prover, &reduct.subject, fuel)?.after(&reduct.opening))
}

/// The certificate of a derivation for the subject itself.
fn derived(typing: Typing, claim: fn(Judgement, Vec<TypingStep>) -> Claimed) -> Theorem {
    let Typing { subject, types, environment, derivation } = typing;
    let environment = subject.free.iter().cloned().zip(environment).collect();
    let judgement = Judgement::new(types, environment, derivation[0].ty);
    unreduced(subject, claim(judgement, derivation))
}

fn unreduced(subject: Subject, claimed: Claimed) -> Theorem {
    let opening = Trace::new(Vec::new(), subject.root);
    Theorem::new(subject, opening, claimed)
}

fn inhabited(judgement: &Judgement, fuel: &Fuel) -> Result<Theorem, Unanswered> {
    let environment = Vec::from_iter(judgement.typed_variables().into_iter().cloned());
    let first = inhabit(&judgement.types, &environment, judgement.ty, fuel.as_budget()).next();
    if let Some(inhabitant) = first.transpose().map_err(Open::Derivation.after())? {
        return Ok(derived(inhabitant.typing, Claimed::Inhabited));
    }
    let found = dead::problems(judgement, fuel.clone()).map_err(Open::DeadProblems.after())?;
    let (judgement, problems) = found.ok_or(Open::DeadProblems.for_good())?;
    let mut terms = Terms::default();
    let subject = Subject { root: terms.push(Term::Fail), terms, free: Vec::new() };
    Ok(unreduced(subject, Claimed::Uninhabited(judgement, problems)))
}

fn solved_by(
    prover: &mut Prover,
    filled: &Subject,
    hole: u32,
    fuel: &Fuel,
) -> Result<Theorem, Unanswered> {
    if !filled.free.is_empty() {
        return Ok(unreduced(filled.clone(), Claimed::NotSolvedBy(hole, Obstacle::Open)));
    }
    let untypable = match settle(prover, filled, Depth::Value, &mut fuel.clone())? {
        Settled::Untypable(untypable) => untypable,
        Settled::Reduces(reduct) if reduct.subject.terms[reduct.subject.root] == Term::Fail => {
            failed(prover, &reduct, fuel)?
        }
        // A closed value is a pair or a λ.
        Settled::Reduces(Reduct { subject, opening }) => {
            let claimed = match subject.terms[subject.root] {
                Term::Pair(..) => Claimed::SolvedBy(hole),
                _ => Claimed::NotSolvedBy(hole, Obstacle::Function),
            };
            return Ok(Theorem::new(Subject { root: filled.root, ..subject }, opening, claimed));
        }
    };
    Ok(untypable.theorem(filled, |why| Claimed::NotSolvedBy(hole, Obstacle::Untypable(why))))
}
