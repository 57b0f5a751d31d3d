//! Why a claim other than solvability holds, in a sentence.

use solvcert_format::v3::{Claimed, Mismatch, Obstacle, Theorem};

use super::text::count;

pub(super) fn of(theorem: &Theorem) -> String {
    let after = match theorem.opening.steps() {
        0 => String::new(),
        steps => format!(", after {}", count(steps, "step")),
    };
    let evidence = match &theorem.claimed {
        Claimed::Typable(_, steps) | Claimed::HasType(_, steps) | Claimed::Inhabited(_, steps) => {
            format!("a derivation of {} gives it", count(steps.len(), "rule"))
        }
        Claimed::LacksType(_, dead) | Claimed::Uninhabited(_, dead) => {
            format!("no derivation can end in it, by {}", count(dead.len(), "dead problem"))
        }
        Claimed::NormalForm => "it is reached, and has no redex".to_owned(),
        Claimed::NotNormalForm(Mismatch::Another(_)) => "another one is reached".to_owned(),
        Claimed::NotNormalForm(Mismatch::Redex) => "the result has a redex".to_owned(),
        Claimed::SolvedBy(_) => "the context takes it to a pair".to_owned(),
        Claimed::NotSolvedBy(_, Obstacle::Open) => "the context leaves a variable free".to_owned(),
        Claimed::NotSolvedBy(_, Obstacle::Function) => "the context takes it to a λ".to_owned(),
        _ => "no canonical form can be reached".to_owned(),
    };
    evidence + &after
}
