//! The report on whether a term is solvable.

use std::fmt::{self, Display};

use serde::Serialize;
use solvcert_format::notation::Printer;
use solvcert_format::{Name, Subject, Verdict};
use solvcert_generator::view::Vocabulary;

use super::about::About;
use super::outcome::Outcome;
use super::seen::Seen;
use super::solution::{SolutionReport, chosen};
use super::text::field;
use crate::certify::{Certifier, Undecided, Verified};
use crate::reading::{Caveats, Misread, Written};

/// A report. A definite verdict can only come from a [`Verified`].
#[derive(Clone, Debug, Serialize)]
pub struct Report {
    verdict: Outcome,
    #[serde(flatten)]
    pub about: About,
    pub id: Option<String>,
    pub reason: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    version: Option<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    opening: Option<OpeningReport>,
    /// The free variables whose values matter to a solution.
    #[serde(skip)]
    chosen: Vec<Name>,
    /// What became of the certificate in the archive, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub archive: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    seen: Option<Seen>,
    #[serde(flatten)]
    solution: Option<SolutionReport>,
}

/// The shared trace that a certificate of version 2 opens with.
#[derive(Clone, Debug, Serialize)]
struct OpeningReport {
    reduct: String,
    steps: usize,
    lemmas: usize,
}

impl Report {
    pub fn verified(verified: Verified) -> Self {
        Self::verified_in(verified, &Vocabulary::default())
    }

    /// The same, with the witnesses and the reason in some names.
    pub fn verified_in(verified: Verified, vocabulary: &Vocabulary) -> Self {
        let certificate = verified.certificate();
        let subject = &certificate.subject;
        let reason = vocabulary.explain(certificate);
        let solution =
            certificate.solution().map(|it| SolutionReport::new(subject, it, vocabulary));
        let opening = certificate.opening.as_ref().map(|trace| OpeningReport {
            reduct: vocabulary
                .folder(&subject.terms, Printer::ascii())
                .print(trace.result, &subject.free),
            steps: trace.steps(),
            lemmas: trace.lemmas(),
        });
        let id = Some(certificate.id().to_string());
        let mut report = Self::about(Some(subject), verified.verdict().into(), reason);
        let chosen = chosen(verified);
        report.about.caveats = Caveats::of_names(&chosen);
        Self { id, version: Some(certificate.version()), opening, solution, chosen, ..report }
    }

    /// The same for one term, whose witnesses in text have the variables that `show` gives them.
    pub fn verified_as(verified: Verified, vocabulary: &Vocabulary, is_json: bool) -> Self {
        let (mut report, proof) = (Self::verified_in(verified, vocabulary), verified.certificate());
        if let Some(solution) = report.solution.as_mut().filter(|_| !is_json) {
            solution.name_as_shown(proof, vocabulary);
        }
        report
    }

    pub fn unknown(subject: &Subject, reason: impl Display) -> Self {
        Self::about(Some(subject), Outcome::Unknown, reason.to_string())
    }

    /// The same after a search, with what was seen of the term.
    pub fn undecided(written: &Written, undecided: Undecided, is_json: bool) -> Self {
        let seen = undecided.learnt.and_then(|learnt| Seen::of(written, learnt, is_json));
        Self { seen, ..Self::unknown(&written.subject, undecided) }
    }

    /// There is no term to speak of.
    pub fn unread(reason: impl Display) -> Self {
        Self::about(None, Outcome::Unknown, reason.to_string())
    }

    /// The subject is missing if the certificate could not be decoded.
    pub fn rejected(subject: Option<&Subject>, reason: impl Display) -> Self {
        Self::about(subject, Outcome::Rejected, reason.to_string())
    }

    fn about(subject: Option<&Subject>, verdict: Outcome, reason: String) -> Self {
        let (about, chosen) = (subject.map(About::of).unwrap_or_default(), Vec::new());
        Self {
            verdict,
            about,
            id: None,
            reason,
            version: None,
            opening: None,
            chosen,
            archive: None,
            seen: None,
            solution: None,
        }
    }

    /// Adds how the user wrote the term. A verdict is refused if another likely reading of the
    /// text, which `certifier` proves, does not share it.
    pub fn of_written(self, written: &Written, certifier: &mut Certifier) -> Result<Self, Misread> {
        let prove = |other: &Subject| certifier.certify(other, |it| it.verdict()).ok();
        let caveats = match self.verdict {
            Outcome::Solvable => written.second_look(Verdict::Solvable, &self.chosen, prove)?,
            Outcome::Unsolvable => written.second_look(Verdict::Unsolvable, &[], prove)?,
            Outcome::Unknown => Caveats::default(),
            Outcome::Rejected => return Ok(self),
        };
        let mut report = self.with_text(written);
        report.about.caveats = caveats;
        Ok(report)
    }

    /// Adds how the user wrote the term, to a report that has no verdict or has had its second look.
    pub fn with_text(self, written: &Written) -> Self {
        Self { about: self.about.written(written), ..self }
    }

    /// Drops the doubts about names that the user has declared to be variables.
    pub fn declaring(mut self, is_declared: impl Fn(&Name) -> bool) -> Self {
        self.chosen.retain(|name| !is_declared(name));
        self.about.caveats = Caveats::of_names(&self.chosen);
        self
    }

    /// The head context of a solution.
    pub fn context(&self) -> Option<String> {
        self.solution.as_ref().map(SolutionReport::context)
    }

    pub fn verdict(&self) -> Outcome {
        self.verdict
    }
}

impl Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}: {}", self.verdict.name(), self.reason)?;
        write!(out, "{}", self.about)?;
        self.seen.iter().try_for_each(|seen| write!(out, "{seen}"))?;
        self.solution.iter().try_for_each(|solution| solution.write(out))?;
        self.id.iter().try_for_each(|id| field(out, "id", id))?;
        self.archive.iter().try_for_each(|archive| field(out, "archive", archive))
    }
}
