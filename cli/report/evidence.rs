//! What a report gives of a certificate's evidence, beside its reason.

use std::fmt;

use serde::Serialize;
use solvcert_format::notation::Printer;
use solvcert_format::v2::Trace;
use solvcert_format::v3::{Claimed, Mismatch, Theorem};
use solvcert_format::{Proof, Subject, Verdict};
use solvcert_generator::view::Vocabulary;

use super::about::PrintedParts;
use super::solution::SolutionReport;
use super::text::field;

/// The shared trace that a certificate opens with.
#[derive(Clone, Debug, Serialize)]
pub(super) struct OpeningReport {
    pub(super) reduct: String,
    steps: usize,
    lemmas: usize,
}

impl OpeningReport {
    pub(super) fn new(subject: &Subject, trace: &Trace, vocabulary: &Vocabulary) -> Self {
        let mut folder = vocabulary.folder(&subject.terms, Printer::ascii());
        let reduct = folder.print(trace.result, &subject.free);
        Self { reduct, steps: trace.steps(), lemmas: trace.lemmas() }
    }
}

#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub(super) enum EvidenceReport {
    Solution(SolutionReport),
    /// A solution by specification has none of these, so each is null.
    Specified {
        r#type: (),
        environment: (),
        bindings: (),
        arguments: (),
        steps: (),
    },
    Typing(PrintedParts),
    Inhabitant {
        inhabitant: String,
    },
    NormalForm {
        normal_form: String,
    },
    Dead {
        problems: usize,
    },
}

impl EvidenceReport {
    pub(super) fn of_proof(proof: &Proof, vocabulary: &Vocabulary) -> Option<Self> {
        let none =
            Self::Specified { r#type: (), environment: (), bindings: (), arguments: (), steps: () };
        let solution =
            proof.solution().map(|it| SolutionReport::new(&proof.subject, it, vocabulary));
        solution.map(Self::Solution).or((proof.verdict() == Verdict::Solvable).then_some(none))
    }

    pub(super) fn of_theorem(theorem: &Theorem, opening: &OpeningReport) -> Option<Self> {
        Some(match &theorem.claimed {
            Claimed::Typable(judgement, _) => {
                Self::Typing(PrintedParts::of(judgement, Printer::LIMIT))
            }
            Claimed::Inhabited(..) => Self::Inhabitant { inhabitant: theorem.subject.to_string() },
            Claimed::NotNormalForm(Mismatch::Another(_)) => {
                Self::NormalForm { normal_form: opening.reduct.clone() }
            }
            Claimed::LacksType(_, problems) | Claimed::Uninhabited(_, problems) => {
                Self::Dead { problems: problems.len() }
            }
            _ => return None,
        })
    }

    /// The one term that says most: the head context, the inhabitant, or the true normal form.
    pub(super) fn example(&self) -> Option<String> {
        match self {
            Self::Solution(solution) => Some(solution.context()),
            Self::Inhabitant { inhabitant: term } | Self::NormalForm { normal_form: term } => {
                Some(term.clone())
            }
            Self::Specified { .. } | Self::Typing(_) | Self::Dead { .. } => None,
        }
    }

    pub(super) fn write(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Solution(solution) => solution.write(out),
            Self::Specified { .. } => field(
                out,
                "witness",
                "none: a proof by specification has no witnesses and no trace",
            ),
            Self::Typing(parts) => write!(out, "{parts}"),
            Self::Inhabitant { inhabitant } => field(out, "inhabitant", inhabitant),
            Self::NormalForm { normal_form } => field(out, "reaches", normal_form),
            Self::Dead { .. } => Ok(()),
        }
    }
}
