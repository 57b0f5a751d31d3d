//! Whether a proof is too large to show at once.

use solvcert_format::v2::{self, Refutation, Trace};
use solvcert_format::v3::{Claimed, Mismatch, Obstacle, Specification, Theorem, Untypability};
use solvcert_format::{Proof, Solution};

/// A proof with about more lines than this is large.
const LARGE: usize = 150;

pub(super) fn is_large_proof(proof: &Proof) -> bool {
    let evidence = match &proof.evidence {
        v2::Evidence::Solvable(solution) => of_solution(solution),
        v2::Evidence::Unsolvable(refutation) => of_refutation(refutation),
        v2::Evidence::Specified(_, proof) => of_specification(proof),
        _ => 0,
    };
    evidence + proof.opening.as_ref().map_or(0, of_trace) > LARGE
}

pub(super) fn is_large_theorem(theorem: &Theorem) -> bool {
    let evidence = match &theorem.claimed {
        Claimed::Typable(_, rules) | Claimed::HasType(_, rules) | Claimed::Inhabited(_, rules) => {
            rules.len()
        }
        Claimed::LacksType(_, problems) | Claimed::Uninhabited(_, problems) => 3 * problems.len(),
        Claimed::Untypable(why)
        | Claimed::NotNormalForm(Mismatch::Untypable(why))
        | Claimed::NotSolvedBy(_, Obstacle::Untypable(why)) => match why {
            Untypability::Goals(refutation) => of_refutation(refutation),
            Untypability::Specified(proof) => of_specification(proof),
            _ => 0,
        },
        _ => 0,
    };
    evidence + of_trace(&theorem.opening) > LARGE
}

fn of_trace(trace: &Trace) -> usize {
    trace.steps() / 2 + 3 * trace.lemmas()
}

fn of_solution(solution: &Solution) -> usize {
    let witnesses =
        solution.bindings.iter().chain(&solution.arguments).map(|it| 2 + it.derivation.len());
    solution.typing.len() + solution.trace.len() / 2 + witnesses.sum::<usize>()
}

fn of_refutation(refutation: &Refutation) -> usize {
    refutation.edits().count() / 2 + 4 * refutation.goals.len() + 2 * refutation.inferences.len()
}

fn of_specification(proof: &Specification) -> usize {
    proof.lemmas.iter().map(|it| 2 + it.reasons.len() / 3).sum()
}
