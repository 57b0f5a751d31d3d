//! Changes to the structure of a certificate, steered by a string of bytes.
//!
//! References stay within their tables, so that most results get past validation to the rules.

use solvcert_format::v2::{Evidence, Trace};
use solvcert_format::v3::{Claimed, Document, Theorem};
use solvcert_format::{Proof, Subject, Term, TermId};

use super::mutator::Mutator;

/// About the most choices that one mutation takes.
pub const CHOICES: usize = 10;

/// Mutates a certificate of any claim once, and again while there are enough choices left.
pub fn mutate_document(document: &mut Document, choices: &[u8]) {
    match document {
        Document::Proof(proof) => mutate(proof, choices),
        Document::Theorem(theorem) => mutate_theorem(theorem, choices),
        _ => {}
    }
}

/// The same for one of solvability.
pub fn mutate(proof: &mut Proof, choices: &[u8]) {
    let mut mutator = Mutator::new(choices, &proof.subject, proof.opening.is_some());
    loop {
        match (mutator.among(3, 1), &mut proof.evidence) {
            (0, _) => {
                mutator.subject(&mut proof.subject);
                proof.opening.iter_mut().for_each(|it| keep_empty(it, proof.subject.root));
            }
            (3, _) => proof.opening.iter_mut().for_each(|trace| mutator.trace(trace)),
            (_, Evidence::Solvable(solution)) => mutator.solution(solution),
            (_, Evidence::Unsolvable(refutation)) => mutator.refutation(refutation),
            (_, Evidence::Specified(verdict, proof)) => mutator.specified(verdict, proof),
            _ => {}
        }
        if mutator.choices_left() < CHOICES {
            return;
        }
    }
}

fn mutate_theorem(Theorem { subject, opening, claimed, .. }: &mut Theorem, choices: &[u8]) {
    let mut mutator = Mutator::new(choices, subject, true);
    loop {
        match mutator.below(6) {
            0 | 1 => mutator.subject(subject),
            2 => mutator.trace(opening),
            _ => mutator.claimed(claimed),
        }
        keep_empty(opening, start(subject, claimed));
        if mutator.choices_left() < CHOICES {
            return;
        }
    }
}

/// The term from which the opening starts.
fn start(subject: &Subject, claimed: &Claimed) -> TermId {
    match (claimed, subject.terms[subject.root]) {
        (Claimed::NormalForm | Claimed::NotNormalForm(_), Term::Pair(term, _)) => term,
        _ => subject.root,
    }
}

/// An empty opening goes with its start, or it would refuse every change of that.
fn keep_empty(opening: &mut Trace, start: TermId) {
    if opening.moves.is_empty() {
        opening.result = start;
    }
}
