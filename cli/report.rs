//! What `prove`, `check` and `audit` say of one term, as JSON and as text.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use serde::Serialize;
use solvcert_checker::Verified;
use solvcert_format::notation::{Printer, Reading};
use solvcert_format::{Evidence, Name, Solution, Subject, TermId, Verdict, Witness};
use solvcert_generator::view::explain;

use crate::Status;

/// Text reports cut a term or a type after this many characters.
const WIDTH: usize = 600;
/// And a list of witnesses after this many.
const WITNESSES: usize = 24;
/// Listings cut a term after about this many bytes.
const BRIEF: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    Solvable,
    Unsolvable,
    Unknown,
    Rejected,
}

impl Outcome {
    pub fn name(self) -> &'static str {
        ["solvable", "unsolvable", "unknown", "rejected"][self as usize]
    }

    pub fn status(self) -> Status {
        match self {
            Self::Solvable | Self::Unsolvable => Status::Definite,
            Self::Unknown => Status::Unknown,
            Self::Rejected => Status::Rejected,
        }
    }
}

impl From<Verdict> for Outcome {
    fn from(verdict: Verdict) -> Self {
        if verdict == Verdict::Solvable { Self::Solvable } else { Self::Unsolvable }
    }
}

/// A report. A definite verdict can only come from a [`Verified`].
#[derive(Clone, Debug, Serialize)]
pub struct Report {
    verdict: Outcome,
    pub term: Option<String>,
    pub id: Option<String>,
    pub reason: String,
    free: Vec<Name>,
    predefined: Vec<Name>,
    /// What became of the certificate in the archive, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub archive: Option<&'static str>,
    #[serde(flatten)]
    solution: Option<SolutionReport>,
}

#[derive(Clone, Debug, Serialize)]
struct SolutionReport {
    #[serde(rename = "type")]
    ty: String,
    environment: BTreeMap<Name, String>,
    bindings: BTreeMap<Name, String>,
    arguments: Vec<String>,
    steps: usize,
}

impl Report {
    pub fn verified(verified: Verified) -> Self {
        let certificate = verified.certificate();
        let subject = &certificate.subject;
        let (reason, solution) = match &certificate.evidence {
            Evidence::Solvable(solution) => {
                let reason = format!(
                    "the head context takes it to a pair in {}",
                    count(solution.trace.len(), "step")
                );
                (reason, Some(SolutionReport::new(subject, solution)))
            }
            Evidence::Unsolvable(refutation) => (explain(subject, refutation), None),
        };
        let id = Some(certificate.id().to_string());
        Self { id, solution, ..Self::about(Some(subject), verified.verdict().into(), reason) }
    }

    pub fn unknown(subject: &Subject, reason: impl Display) -> Self {
        Self::about(Some(subject), Outcome::Unknown, reason.to_string())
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
        let (term, free) = (
            subject.map(Subject::to_string),
            subject.map(|it| it.free.clone()).unwrap_or_default(),
        );
        let predefined = Vec::new();
        Self { verdict, term, id: None, reason, free, predefined, archive: None, solution: None }
    }

    /// Adds the predefined names that the user's text used.
    pub fn of_reading(self, reading: &Reading) -> Self {
        Self { predefined: reading.predefined.clone(), ..self }
    }

    pub fn verdict(&self) -> Outcome {
        self.verdict
    }

    pub fn names(&self) -> Names<'_> {
        Names { free: &self.free, predefined: &self.predefined }
    }
}

impl SolutionReport {
    fn new(subject: &Subject, solution: &Solution) -> Self {
        // The witnesses share one limit, so that many of them cannot multiply it.
        let witnesses = solution.bindings.len() + solution.arguments.len();
        let printer = Printer::ascii()
            .limit((4 * Printer::LIMIT / witnesses.max(1)).clamp(16, Printer::LIMIT));
        let term = |term: TermId| printer.term(&subject.terms, term, &[]).text;
        let by_name = |text: &dyn Fn(&Witness) -> String| {
            subject.free.iter().cloned().zip(solution.bindings.iter().map(text)).collect()
        };
        Self {
            ty: Printer::ascii().ty(&solution.types, solution.typing[0].ty).text,
            environment: by_name(&|witness| {
                printer.ty(&solution.types, witness.derivation[0].ty).text
            }),
            bindings: by_name(&|witness| term(witness.term)),
            arguments: solution.arguments.iter().map(|witness| term(witness.term)).collect(),
            steps: solution.trace.len(),
        }
    }

    fn write(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let environment: Vec<_> =
            self.environment.iter().map(|(name, ty)| format!("{name}:{ty} ")).collect();
        field(out, "typing", &format!("{}|- t : {}", environment.concat(), self.ty))?;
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
        let bound: String =
            self.bindings.iter().map(|(name, term)| format!("[{name}/{term}]")).collect();
        let applied: String = self.arguments.iter().map(|term| format!(" ({term})")).collect();
        field(out, "context", &format!("□{bound}{applied}"))
    }
}

impl Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}: {}", self.verdict.name(), self.reason)?;
        self.term.iter().try_for_each(|term| field(out, "term", term))?;
        write!(out, "{}", self.names())?;
        self.solution.iter().try_for_each(|solution| solution.write(out))?;
        self.id.iter().try_for_each(|id| field(out, "id", id))?;
        self.archive.iter().try_for_each(|archive| field(out, "archive", archive))
    }
}

/// The lines that list a term's free variables and the predefined names that it used.
pub struct Names<'n> {
    pub free: &'n [Name],
    pub predefined: &'n [Name],
}

impl Names<'_> {
    fn lists(&self) -> impl Iterator<Item = (&'static str, String)> {
        let lists = [("free", self.free), ("predefined", self.predefined)].into_iter();
        lists.filter(|(_, names)| !names.is_empty()).map(|(label, names)| {
            (label, names.iter().map(Name::as_str).collect::<Vec<_>>().join(", "))
        })
    }

    /// The same lists, for the end of a line.
    pub fn inline(&self) -> String {
        self.lists().map(|(label, names)| format!("  ({label}: {})", cut(&names, BRIEF))).collect()
    }
}

impl Display for Names<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lists().try_for_each(|(label, names)| field(out, label, &names))
    }
}

/// The first characters of a text, with a mark if there are more.
pub fn cut(text: &str, width: usize) -> String {
    text.char_indices().nth(width).map_or(text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

/// A labelled line under a report's first, cut to a length that a person would read.
pub fn labelled(label: &str, text: &str) -> String {
    format!("\n  {label:<11}{}", cut(text, WIDTH))
}

fn field(out: &mut fmt::Formatter<'_>, label: &str, text: &str) -> fmt::Result {
    out.write_str(&labelled(label, text))
}

/// A number with its noun.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The start of a term, for a report that gives it one line among many.
pub fn brief(subject: &Subject) -> String {
    Printer::ascii().limit(BRIEF).term(&subject.terms, subject.root, &subject.free).text
}
