//! What the run reports: a record of each case, the files of a disagreement, and the tally.

use std::collections::{BTreeMap, HashSet};
use std::fmt::{self, Display};
use std::fs;
use std::path::Path;

use serde_json::{Map, Value, json};
use solvcert_format::Digest;

use super::comparer::{Answers, Comparer, Comparison};
use super::peer::PeerFault;
use super::question::{Case, Question};
use crate::report::{About, count, labelled};
use crate::{Failure, Status, output};

/// How a case ended, in the order of the summary.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Ending {
    Disagreed,
    Crashed,
    Hung,
    Nonsense,
    Error,
    Unknown,
    Skipped,
    Abstained,
    Agreed,
}

impl Ending {
    fn name(self) -> &'static str {
        match self {
            Self::Disagreed => "disagreed",
            Self::Crashed => "crashed",
            Self::Hung => "hung",
            Self::Nonsense => "nonsense",
            Self::Error => "error",
            Self::Unknown => "unknown",
            Self::Skipped => "skipped",
            Self::Abstained => "abstained",
            Self::Agreed => "agreed",
        }
    }
}

/// The report of one case.
pub(super) struct Record {
    ending: Ending,
    /// The identity of the shrunk case of a disagreement.
    shrunk: Option<Digest>,
    fields: Map<String, Value>,
}

impl Record {
    /// `origin` is `line` or `case`, with its number.
    pub(super) fn new(origin: &str, number: usize, name: Option<String>) -> Self {
        let mut record = Self { ending: Ending::Agreed, shrunk: None, fields: Map::new() };
        record.set(origin, number);
        name.into_iter().for_each(|name| record.set("name", name));
        record
    }

    fn set(&mut self, field: &str, value: impl Into<Value>) {
        self.fields.insert(field.to_owned(), value.into());
    }

    /// Adds how the row was read. The peer gets the same term, so a doubt stops no comparison.
    pub(super) fn about(mut self, About { typed, caveats, .. }: About) -> Self {
        typed.into_iter().for_each(|typed| self.set("typed", typed));
        if !caveats.warnings.is_empty() {
            self.set("assumes", json!(caveats.assumes));
            self.set("warnings", caveats.warnings);
        }
        self
    }

    pub(super) fn ended(mut self, ending: Ending, reason: impl Display) -> Self {
        self.set("reason", reason.to_string());
        Self { ending, ..self }
    }

    /// Fills in how a comparison went. A disagreement is shrunk, and saved in the folder.
    pub(super) fn compared<Q: Question>(
        mut self,
        case: Q::Case,
        comparison: Comparison<Q>,
        comparer: &mut Comparer<Q>,
        folder: &Path,
    ) -> Result<Self, Failure> {
        self.set(Q::Case::COLUMNS.names[0], case.show());
        Ok(match comparison {
            Comparison::Agreed => self,
            Comparison::Abstained => Self { ending: Ending::Abstained, ..self },
            Comparison::Unknown(reason) => self.ended(Ending::Unknown, reason),
            Comparison::Skipped(reason) => self.ended(Ending::Skipped, reason),
            Comparison::Failed(
                fault @ (PeerFault::Crashed(_) | PeerFault::CrashedInReply { .. }),
            ) => self.ended(Ending::Crashed, fault),
            Comparison::Failed(fault @ PeerFault::Hung(_)) => self.ended(Ending::Hung, fault),
            Comparison::Failed(fault) => self.ended(Ending::Nonsense, fault),
            Comparison::Disagreed(answers) => {
                let (case, answers) = comparer.shrink(case, answers)?;
                let shrunk = Some(case.identity());
                Self { ending: Ending::Disagreed, shrunk, ..self }
                    .saved(&case, &answers, comparer, folder)?
            }
        })
    }

    fn saved<Q: Question>(
        mut self,
        case: &Q::Case,
        answers: &Answers<Q>,
        comparer: &mut Comparer<Q>,
        folder: &Path,
    ) -> Result<Self, Failure> {
        let request = comparer.request(case).unwrap_or_default();
        let stem = folder.join(&Digest::of(request.as_bytes()).to_string()[..16]);
        self.set("shrunk", case.show());
        self.set("solvcert", Q::show(&answers.ours));
        self.set("peer", Q::show(&answers.theirs));

        fs::create_dir_all(folder).map_err(Failure::io(folder))?;
        let evidence = comparer.question.evidence(case, &answers.theirs);
        if let Some(certificate) = evidence.certificate {
            let path = stem.with_extension("sexp");
            output::file(&path, &certificate.text)?;
            self.set("certificate", path.to_string_lossy());
            if certificate.answer.verdict().is_none() {
                self.set("proves", format!("{}: {}", certificate.answer, certificate.statement));
            }
        }
        evidence.rests_on_generator.into_iter().for_each(|it| self.set("rests_on_generator", it));
        let mut saved = self.json();
        saved["request"] = json!(request);
        evidence.field.into_iter().for_each(|(field, value)| saved[field] = value);
        let path = stem.with_extension("json");
        output::file(&path, format!("{saved:#}\n").as_bytes())?;
        self.set("saved", path.to_string_lossy());
        Ok(self)
    }

    /// Whether the peer gave a reply that could be read, if it was asked.
    pub(super) fn peer_replied(&self) -> Option<bool> {
        match self.ending {
            Ending::Agreed | Ending::Disagreed | Ending::Abstained => Some(true),
            Ending::Crashed | Ending::Hung | Ending::Nonsense => Some(false),
            Ending::Error | Ending::Unknown | Ending::Skipped => None,
        }
    }

    pub(super) fn json(&self) -> Value {
        let status = ("status".to_owned(), json!(self.ending.name()));
        Value::Object([status].into_iter().chain(self.fields.clone()).collect())
    }
}

impl Display for Record {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fn text(value: &Value) -> String {
            match value {
                Value::String(text) => output::plain(text),
                Value::Array(terms) => {
                    format!("{{{}}}", terms.iter().map(text).collect::<Vec<_>>().join(" ; "))
                }
                other => other.to_string(),
            }
        }
        let mut fields = self.fields.iter();
        write!(out, "{}", self.ending.name())?;
        fields.next().iter().try_for_each(|(origin, number)| write!(out, ": {origin} {number}"))?;
        fields.try_for_each(|(label, value)| {
            out.write_str(&labelled(
                match label.as_str() {
                    "certificate" => "proof",
                    "rests_on_generator" => "unchecked",
                    label => label,
                },
                &text(value),
            ))
        })
    }
}

#[derive(Default)]
pub(super) struct Tally {
    counts: BTreeMap<Ending, usize>,
    distinct: HashSet<Digest>,
    warned: usize,
}

impl Tally {
    /// Counts a case, and says whether a reader needs to see it.
    pub(super) fn add(&mut self, record: &Record) -> bool {
        *self.counts.entry(record.ending).or_default() += 1;
        let has_warning = record.fields.contains_key("warnings");
        self.warned += usize::from(has_warning);
        match record.shrunk {
            Some(shrunk) => self.distinct.insert(shrunk),
            None => {
                has_warning
                    || !matches!(
                        record.ending,
                        Ending::Agreed | Ending::Abstained | Ending::Skipped
                    )
            }
        }
    }

    pub(super) fn status(&self) -> Status {
        let any = |endings: &[Ending]| endings.iter().any(|it| self.counts.contains_key(it));
        if any(&[Ending::Disagreed]) {
            Status::Rejected
        } else if any(&[Ending::Crashed, Ending::Hung, Ending::Nonsense, Ending::Error]) {
            Status::Unreadable
        } else if any(&[Ending::Unknown]) || !any(&[Ending::Agreed]) {
            Status::Unknown
        } else {
            Status::Definite
        }
    }
}

impl Display for Tally {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let disagreed = self.counts.get(&Ending::Disagreed).copied().unwrap_or_default();
        write!(out, "{disagreed} disagreed")?;
        if self.distinct.len() < disagreed {
            write!(out, " ({} distinct)", self.distinct.len())?;
        }
        let mut others = self.counts.iter().filter(|(ending, _)| **ending != Ending::Disagreed);
        others.try_for_each(|(ending, number)| write!(out, ", {number} {}", ending.name()))?;
        write!(out, " ({})", count(self.counts.values().sum(), "case"))?;
        if self.warned > 0 { write!(out, ", {} with a warning", self.warned) } else { Ok(()) }
    }
}
