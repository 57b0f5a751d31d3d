//! The outline of a proof that is too large to show at once.

use solvcert_format::v2::Claim;
use solvcert_format::{Proof, Solution};

use super::explain::Reading;
use super::viewer::{Viewer, count, list};

/// A proof with more lines than this is large.
const LARGE: usize = 150;
/// The most cases, and the most goals, that an outline lists.
const LISTED: usize = 6;

pub(super) fn is_large(proof: &Proof) -> bool {
    let of_solution = |it: &Solution| {
        let witnesses = it.bindings.iter().chain(&it.arguments).map(|it| 2 + it.derivation.len());
        it.typing.len() + it.trace.len() + witnesses.sum::<usize>()
    };
    let refutation = proof
        .refutation()
        .map(|it| it.edits().count() + 3 * (it.goals.len() + it.inferences.len()));
    let opening = proof.opening.as_ref().map(|trace| trace.steps() + 2 * trace.lemmas());
    [proof.solution().map(of_solution), refutation, opening].into_iter().flatten().sum::<usize>()
        > LARGE
}

impl Viewer<'_> {
    pub(super) fn outline_solution(&mut self, solution: &Solution) {
        let Some(conclusion) = solution.typing.first() else { return };
        let ty = self.style.printer.limit(self.style.width).ty(&solution.types, conclusion.ty).text;
        let rules = count(solution.typing.len(), "rule");
        self.contents.item("Typing", format!("{rules}, for the type `{ty}`."));
        let witnesses = solution.bindings.iter().chain(&solution.arguments);
        if let number @ 1.. = witnesses.clone().count() {
            let rules = count(witnesses.map(|it| it.derivation.len()).sum(), "rule");
            self.contents.item("Witnesses", format!("{number}, with typings of {rules} in all."));
        }
        let steps = count(solution.trace.len(), "step");
        self.contents.item("Trace", format!("{steps} from the head context to a pair."));
    }

    pub(super) fn outline_refutation(&mut self, reading: &mut Reading) {
        if let facts @ 1.. = reading.refutation.inferences.len() {
            self.contents.item("Facts", format!("{facts} follow from a supposed solution."));
        }
        let cases = reading.facts.first_split.iter().flat_map(|split| &split.cases);
        for ((fact, supposed), number) in cases.clone().take(LISTED).zip(1..) {
            self.contents.item(&format!("Case {number}"), format!("From fact {fact}: {supposed}."));
        }
        if let more @ 1.. = cases.count().saturating_sub(LISTED) {
            self.contents.item("", format!("… and {}.", count(more, "more case")));
        }
        let kinds =
            ["with no typing", "of calls that return", "of one term that simulates another"];
        let kinds = reading.claims().into_iter().zip(kinds).filter(|&(number, _)| number > 0);
        let kinds = list(kinds.map(|(number, kind)| format!("{number} {kind}")), 3, "and");
        self.contents.item("Goals", format!("{kinds}."));
        let goals = reading.refutation.goals.iter().enumerate();
        let goals = goals.filter(|(_, goal)| {
            goal.claim == Claim::Untypable && !goal.ending.instances().is_empty()
        });
        for (number, goal) in goals.take(LISTED) {
            let cited = goal.ending.instances().iter().map(|it| it.goal.0.to_string());
            let (term, cited) = (self.start(reading, number), list(cited, LISTED, "or"));
            let steps = reading.steps(&[number]);
            self.contents.item(
                &format!("Goal {number}"),
                format!("{term} leads in {steps} to goal {cited}."),
            );
        }
    }
}
