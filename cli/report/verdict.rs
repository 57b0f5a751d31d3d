//! The report on one question.

use std::fmt::{self, Display};

use serde::Serialize;
use solvcert_checker::Established;
use solvcert_format::Name;
use solvcert_format::notation::Printer;
use solvcert_format::v3::{Claimed, Document, Question, Theorem};
use solvcert_generator::view::Vocabulary;

use super::about::About;
use super::evidence::{EvidenceReport, OpeningReport};
use super::outcome::Outcome;
use super::seen::Seen;
use super::solution::chosen;
use super::text::field;
use crate::certify::{Certifier, Undecided, Verified};
use crate::question::Statement;
use crate::reading::{Caveats, Misread, Written};

/// A report. A definite answer can only come from what the kernel has accepted.
#[derive(Clone, Debug, Serialize)]
pub struct Report {
    #[serde(flatten)]
    verdict: Outcome,
    #[serde(flatten)]
    pub about: About,
    pub id: Option<String>,
    pub reason: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    version: Option<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    opening: Option<OpeningReport>,
    /// The free variables whose values matter to the answer.
    #[serde(skip)]
    chosen: Vec<Name>,
    /// What became of the certificate in the archive, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub archive: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    seen: Option<Seen>,
    #[serde(flatten)]
    evidence: Option<EvidenceReport>,
}

impl Report {
    fn new(verdict: Outcome, about: About, reason: impl Display) -> Self {
        let (id, version, opening, chosen, archive, seen, evidence) = Default::default();
        Self {
            verdict,
            about,
            id,
            reason: reason.to_string(),
            version,
            opening,
            chosen,
            archive,
            seen,
            evidence,
        }
    }

    /// For a certificate of any claim, with the reason and the witnesses in some names.
    pub fn established(established: Established, vocabulary: &Vocabulary) -> Self {
        if let Some(verified) = established.solvability() {
            return Self::verified_in(verified, vocabulary);
        }
        let document = established.document();
        let about = About::of_question(&document.question(), Printer::LIMIT);
        let mut report = Self::new(Outcome::Answered(document.answer()), about, "");
        (report.id, report.version) = (Some(document.id().to_string()), Some(document.version()));
        if let Document::Theorem(theorem) = document {
            let opening = OpeningReport::new(&theorem.subject, &theorem.opening, vocabulary);
            report.reason = vocabulary.explain_document(document);
            report.evidence = EvidenceReport::of_theorem(theorem, &opening);
            report.opening = Some(opening).filter(|_| !theorem.opening.moves.is_empty());
            report.chosen = depends_on(theorem);
            report.about.caveats = Caveats::of_names(&report.chosen);
        }
        report
    }

    /// The same for one question, whose witnesses in text have the variables that `show` gives them.
    pub fn established_as(
        established: Established,
        vocabulary: &Vocabulary,
        is_json: bool,
    ) -> Self {
        let mut report = Self::established(established, vocabulary);
        if let Some(verified) = established.solvability().filter(|_| !is_json)
            && let Some(EvidenceReport::Solution(solution)) = &mut report.evidence
        {
            solution.name_as_shown(verified.certificate(), vocabulary);
        }
        report
    }

    /// The free variables whose values might change an answer.
    pub fn depends_on(established: Established) -> Vec<Name> {
        match (established.solvability(), established.document()) {
            (Some(verified), _) => chosen(verified),
            (_, Document::Theorem(theorem)) => depends_on(theorem),
            _ => Vec::new(),
        }
    }

    fn verified_in(verified: Verified, vocabulary: &Vocabulary) -> Self {
        let proof = verified.certificate();
        let (subject, chosen) = (&proof.subject, chosen(verified));
        let mut about = About::of(subject);
        about.caveats = Caveats::of_names(&chosen);
        Self {
            id: Some(proof.id().to_string()),
            version: Some(proof.version()),
            opening: proof.opening.as_ref().map(|it| OpeningReport::new(subject, it, vocabulary)),
            evidence: EvidenceReport::of_proof(proof, vocabulary),
            chosen,
            ..Self::new(verified.verdict().into(), about, vocabulary.explain(proof))
        }
    }

    /// After a search, with what was seen of the term.
    pub fn undecided(written: &Written, undecided: Undecided, is_json: bool) -> Self {
        let seen = undecided.learnt.and_then(|learnt| Seen::of(written, learnt, is_json));
        Self { seen, ..Self::new(Outcome::Unknown, About::of(&written.subject), undecided) }
    }

    /// The same for any question.
    pub fn open(statement: &Statement, undecided: Undecided, is_json: bool) -> Self {
        match (&statement.question, &statement.term) {
            (Question::Solvable(_), Some(term)) => Self::undecided(term, undecided, is_json),
            (question, _) => Self::unanswered(question, undecided),
        }
        .with_statement(statement)
    }

    pub fn unanswered(question: &Question, reason: impl Display) -> Self {
        Self::new(Outcome::Unknown, About::of_question(question, Printer::LIMIT), reason)
    }

    /// There is no question to speak of.
    pub fn unread(reason: impl Display) -> Self {
        Self::new(Outcome::Unknown, About::default(), reason)
    }

    /// The question is missing if the certificate could not be decoded.
    pub fn rejected(question: Option<&Question>, reason: impl Display) -> Self {
        let about = question.map(|it| About::of_question(it, Printer::LIMIT));
        Self::new(Outcome::Rejected, about.unwrap_or_default(), reason)
    }

    /// Adds how the user stated the question. An answer is refused if another likely reading of the
    /// text, which `certifier` settles, does not share it.
    pub fn of_statement(
        self,
        statement: &Statement,
        certifier: &mut Certifier,
    ) -> Result<Self, Misread> {
        let caveats = match self.verdict {
            Outcome::Answered(answer) => statement.second_look(answer, &self.chosen, certifier)?,
            Outcome::Unknown | Outcome::Rejected => Caveats::default(),
        };
        let mut report = self.with_statement(statement);
        report.about.caveats = caveats;
        Ok(report)
    }

    /// Adds how the user stated the question, to a report that has no answer.
    pub fn with_statement(self, statement: &Statement) -> Self {
        Self { about: self.about.stated(statement), ..self }
    }

    /// Drops the doubts about names that the user has declared to be variables.
    pub fn declaring(mut self, is_declared: impl Fn(&Name) -> bool) -> Self {
        self.chosen.retain(|name| !is_declared(name));
        self.about.caveats = Caveats::of_names(&self.chosen);
        self
    }

    /// The head context of a solution, an inhabitant, or the true normal form.
    pub fn example(&self) -> Option<String> {
        self.evidence.as_ref()?.example()
    }

    /// The term that the evidence is for, if a reduction comes first.
    pub fn reduct(&self) -> Option<&str> {
        self.opening.as_ref().map(|opening| opening.reduct.as_str())
    }

    pub fn verdict(&self) -> Outcome {
        self.verdict
    }
}

/// The free variables whose values might change an answer, though no environment names them.
fn depends_on(theorem: &Theorem) -> Vec<Name> {
    let given = match &theorem.claimed {
        // What has no type has none whatever is put for its variables, and a type needs only those
        // that it types.
        Claimed::Untypable(_) | Claimed::HasType(..) | Claimed::Inhabited(..) => return Vec::new(),
        Claimed::Typable(judgement, _) => {
            return judgement.typed_variables().into_iter().map(|it| it.0.clone()).collect();
        }
        Claimed::LacksType(judgement, _) => judgement.typed_variables(),
        _ => Vec::new(),
    };
    let is_given = |name: &Name| given.binary_search_by(|it| it.0.cmp(name)).is_ok();
    theorem.subject.free.iter().filter(|name| !is_given(name)).cloned().collect()
}

impl Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}: {}", self.verdict.name(), self.reason)?;
        write!(out, "{}", self.about)?;
        self.seen.iter().try_for_each(|seen| write!(out, "{seen}"))?;
        self.evidence.iter().try_for_each(|evidence| evidence.write(out))?;
        self.id.iter().try_for_each(|id| field(out, "id", id))?;
        self.archive.iter().try_for_each(|archive| field(out, "archive", archive))
    }
}
