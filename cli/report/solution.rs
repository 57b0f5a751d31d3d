//! The typing and the witnesses of a solvable term.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;
use solvcert_format::notation::Printer;
use solvcert_format::{Name, Pattern, Proof, Solution, Subject, Type, Verdict, Witness};
use solvcert_generator::view::Vocabulary;

use super::text::{WIDTH, field};
use crate::certify::Verified;

/// Text reports cut a list of witnesses after this many.
const WITNESSES: usize = 24;

#[derive(Clone, Debug, Serialize)]
pub(super) struct SolutionReport {
    #[serde(rename = "type")]
    ty: String,
    environment: BTreeMap<Name, String>,
    bindings: BTreeMap<Name, String>,
    arguments: Vec<String>,
    steps: usize,
    /// What the typing line calls the term.
    #[serde(skip)]
    letter: String,
}

/// The free variables that a solution types. Any other may stand for any term.
pub fn chosen(verified: Verified) -> Vec<Name> {
    let certificate = verified.certificate();
    let Some(solution) = certificate.solution() else {
        // A specification does not say which it needs.
        let is_solvable = verified.verdict() == Verdict::Solvable;
        return if is_solvable { certificate.subject.free.clone() } else { Vec::new() };
    };
    let is_typed =
        |witness: &Witness| solution.types[witness.derivation[0].ty] != Type::Multiset(Vec::new());
    let bindings = certificate.subject.free.iter().zip(&solution.bindings);
    bindings.filter(|(_, witness)| is_typed(witness)).map(|(name, _)| name.clone()).collect()
}

/// `t`, with as many primes as make it differ from the variables of a certificate.
fn unused_letter(subject: &Subject) -> String {
    let bound = subject.terms.patterns.iter().filter_map(|pattern| match pattern {
        Pattern::Var(name) => name.as_ref(),
        Pattern::Pair(..) => None,
    });
    let is_t = |name: &&Name| name.as_str().trim_end_matches('\'') == "t";
    let primes = bound.chain(&subject.free).filter(is_t).map(|name| name.as_str().len()).max();
    format!("t{}", "'".repeat(primes.unwrap_or(0)))
}

impl SolutionReport {
    pub(super) fn new(subject: &Subject, solution: &Solution, vocabulary: &Vocabulary) -> Self {
        // The witnesses share one limit, so that many of them cannot multiply it.
        let witnesses = solution.bindings.len() + solution.arguments.len();
        let printer = Printer::ascii()
            .limit((4 * Printer::LIMIT / witnesses.max(1)).clamp(16, Printer::LIMIT));
        let mut folder = vocabulary.folder(&subject.terms, printer);
        let mut term = |witness: &Witness| folder.print(witness.term, &[]);
        let by_name = |text: &mut dyn FnMut(&Witness) -> String| {
            subject.free.iter().cloned().zip(solution.bindings.iter().map(text)).collect()
        };
        Self {
            ty: Printer::ascii().ty(&solution.types, solution.typing[0].ty).text,
            environment: by_name(&mut |witness| {
                printer.ty(&solution.types, witness.derivation[0].ty).text
            }),
            bindings: by_name(&mut term),
            arguments: solution.arguments.iter().map(term).collect(),
            steps: solution.trace.len(),
            letter: unused_letter(subject),
        }
    }

    /// Gives the witnesses the variables that `show` gives them.
    pub(super) fn name_as_shown(&mut self, proof: &Proof, vocabulary: &Vocabulary) {
        let mut witnesses = vocabulary.witnesses(proof, WITNESSES, 2 * WIDTH).into_iter();
        self.bindings.extend(proof.subject.free.iter().cloned().zip(witnesses.by_ref()));
        self.arguments.iter_mut().zip(witnesses).for_each(|(old, new)| *old = new);
    }

    pub(super) fn write(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let environment: Vec<_> =
            self.environment.iter().map(|(name, ty)| format!("{name}:{ty} ")).collect();
        field(out, "typing", &format!("{}|- {} : {}", environment.concat(), self.letter, self.ty))?;
        let bindings = self.bindings.iter().map(|(name, term)| (name.to_string(), term));
        let arguments =
            self.arguments.iter().zip(1..).map(|(term, number)| (format!("#{number}"), term));
        for (name, term) in bindings.chain(arguments).take(WITNESSES) {
            field(out, "witness", &format!("{name} = {term}"))?;
        }
        if let Some(more @ 1..) =
            (self.bindings.len() + self.arguments.len()).checked_sub(WITNESSES)
        {
            field(out, "witness", &format!("… and {more} more"))?;
        }
        field(out, "context", &self.context())
    }

    pub(super) fn context(&self) -> String {
        let bound: String =
            self.bindings.iter().map(|(name, term)| format!("[{name}/{term}]")).collect();
        let applied: String = self.arguments.iter().map(|term| format!(" ({term})")).collect();
        format!("□{bound}{applied}")
    }
}
