//! What `prove`, `check` and `audit` say of one term, as JSON and as text.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use serde::Serialize;
use solvcert_format::notation::Printer;
use solvcert_format::{Name, Pattern, Solution, Subject, Type, Verdict, Witness};
use solvcert_generator::view::Vocabulary;

use crate::Status;
use crate::certify::{Certifier, Verified};
use crate::reading::{Caveats, Misread, Written};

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
        match self {
            Self::Solvable => "solvable",
            Self::Unsolvable => "unsolvable",
            Self::Unknown => "unknown",
            Self::Rejected => "rejected",
        }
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
    #[serde(flatten)]
    solution: Option<SolutionReport>,
}

/// The term that an answer is about, and how it was read.
#[derive(Clone, Debug, Default, Serialize)]
pub struct About {
    /// With every name spelt out.
    pub term: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub typed: Option<String>,
    free: Vec<Name>,
    predefined: Vec<Name>,
    defined: Vec<Name>,
    #[serde(flatten)]
    pub caveats: Caveats,
    /// Whether text shows `term` even if it is known how it was typed.
    #[serde(skip)]
    expands: bool,
}

/// The shared trace that a certificate of version 2 opens with.
#[derive(Clone, Debug, Serialize)]
struct OpeningReport {
    reduct: String,
    steps: usize,
    lemmas: usize,
}

#[derive(Clone, Debug, Serialize)]
struct SolutionReport {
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
            let mut witnesses = vocabulary.witnesses(proof, WITNESSES, 2 * WIDTH).into_iter();
            solution.bindings.extend(proof.subject.free.iter().cloned().zip(witnesses.by_ref()));
            solution.arguments.iter_mut().zip(witnesses).for_each(|(old, new)| *old = new);
        }
        report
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
        Ok(Self { about: About { caveats, ..self.about.written(written) }, ..self })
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

/// The free variables that a solution types. Any other may stand for any term.
pub fn chosen(verified: Verified) -> Vec<Name> {
    let certificate = verified.certificate();
    let Some(solution) = certificate.solution() else { return Vec::new() };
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
    fn new(subject: &Subject, solution: &Solution, vocabulary: &Vocabulary) -> Self {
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

    fn write(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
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

    fn context(&self) -> String {
        let bound: String =
            self.bindings.iter().map(|(name, term)| format!("[{name}/{term}]")).collect();
        let applied: String = self.arguments.iter().map(|term| format!(" ({term})")).collect();
        format!("□{bound}{applied}")
    }
}

impl Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}: {}", self.verdict.name(), self.reason)?;
        write!(out, "{}", self.about)?;
        self.solution.iter().try_for_each(|solution| solution.write(out))?;
        self.id.iter().try_for_each(|id| field(out, "id", id))?;
        self.archive.iter().try_for_each(|archive| field(out, "archive", archive))
    }
}

impl About {
    fn of(subject: &Subject) -> Self {
        Self { term: Some(subject.to_string()), free: subject.free.clone(), ..Self::default() }
    }

    /// For an answer that is no verdict.
    pub fn of_written(written: &Written) -> Self {
        Self { caveats: written.caveats(), ..Self::of(&written.subject).written(written) }
    }

    fn written(self, written: &Written) -> Self {
        Self {
            typed: Some(written.typed.clone()),
            predefined: written.predefined.clone(),
            defined: written.defined.clone(),
            expands: written.reader.expands,
            ..self
        }
    }

    /// The term for a person to read.
    pub fn shown(&self) -> Option<String> {
        self.typed
            .as_ref()
            .filter(|_| !self.expands)
            .or(self.term.as_ref())
            .map(|it| crate::output::plain(it))
    }

    fn lists(&self) -> impl Iterator<Item = (&'static str, String)> {
        let lists =
            [("free", &self.free), ("predefined", &self.predefined), ("defined", &self.defined)];
        lists
            .into_iter()
            .filter(|(_, names)| !names.is_empty())
            .map(|(label, names)| (label, list(names)))
    }

    /// The free variables, for the end of a line.
    pub fn inline(&self) -> String {
        if self.free.is_empty() {
            String::new()
        } else {
            format!("  (free: {})", cut(&list(&self.free), BRIEF))
        }
    }
}

impl Display for About {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.caveats.warnings.iter().try_for_each(|warning| field(out, "warning", warning))?;
        match self.shown() {
            Some(term) if self.expands => write!(out, "\n  {:<11}{term}", "term")?,
            term => term.iter().try_for_each(|term| field(out, "term", term))?,
        }
        self.lists().try_for_each(|(label, names)| field(out, label, &names))
    }
}

/// Names with commas between them.
pub fn list(names: &[Name]) -> String {
    Vec::from_iter(names.iter().map(Name::as_str)).join(", ")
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
