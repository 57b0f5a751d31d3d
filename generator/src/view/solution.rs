//! The sections of a certificate of solvability.

use solvcert_format::v2::Action;
use solvcert_format::{Name, Solution, Step, TermId, Types, TypingStep, Witness};

use super::Part;
use super::replay::Citable;
use super::scope::Scope;
use super::viewer::{Viewer, count};

pub(super) fn summary(solution: &Solution) -> String {
    format!("the head context takes it to a pair in {}", count(solution.trace.len(), "step"))
}

impl Viewer<'_> {
    /// Adds the sections of a solution, and returns its summary.
    pub(super) fn solution(&mut self, solution: &Solution) -> String {
        if self.argues {
            self.argue_solution(solution);
        }
        if self.outline.is_abridged {
            self.outline_solution(solution);
        }
        self.typing(&solution.types, &solution.typing);

        self.begin();
        for (index, witness) in solution.bindings.iter().enumerate() {
            self.witness(Part::Binding(index), solution, witness);
        }
        for (index, witness) in solution.arguments.iter().enumerate() {
            self.witness(Part::Argument(index), solution, witness);
        }

        let (context, scope) = (Ok(self.terms.entry(solution.context)), &mut Scope::default());
        self.begin();
        if let Some(mut section) = self.open(Part::Context) {
            section.formula = Some(self.print(scope, context));
            self.outline.sections.push(section);
        }

        self.trace(solution.context, &[], &solution.trace);
        summary(solution)
    }

    /// Adds the derivation for the subject.
    pub(super) fn typing(&mut self, types: &Types, steps: &[TypingStep]) {
        self.begin();
        if let Some(mut section) = self.open(Part::Typing) {
            let subject = (self.terms.entry(self.reduct), Scope::new(&self.subject.free));
            self.derivation(subject, types, steps, &mut section);
            self.outline.sections.push(section);
        }
    }

    /// Adds a reduction of an entry of the table, whose free variables have these names.
    pub(super) fn trace(&mut self, start: TermId, free: &[Name], trace: &[Step]) {
        self.begin();
        if let Some(mut section) = self.open(Part::Trace) {
            let steps = trace.iter().map(|step| (Action::Reduce(step.rule), &step.at));
            let start = (Ok(self.terms.entry(start)), &mut Scope::new(free));
            self.replay(start, steps, Citable::Goals(&[]), Some(&mut section));
            if trace.is_empty() {
                section.opening = "There are no steps.".to_owned();
            }
            self.outline.sections.push(section);
        }
    }

    fn witness(&mut self, part: Part, solution: &Solution, witness: &Witness) {
        let Some(mut section) = self.open(part) else { return };
        let (term, mut scope) = (self.terms.entry(witness.term), Scope::default());
        section.formula = Some(self.print(&mut scope, Ok(term)));
        self.derivation((term, scope), &solution.types, &witness.derivation, &mut section);
        self.outline.sections.push(section);
    }
}
