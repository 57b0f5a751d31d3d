//! What the audit finds of one row, and its three renderings.

use serde::{Serialize, Serializer};
use solvcert_format::v3::Answer;

use crate::question::Part;
use crate::report::{Outcome, Report, cut, list};
use crate::{Status, output};

/// A line of text cuts a name or a term after this many characters.
const WIDTH: usize = 60;

/// How a row's claim stands, in the order of the summary.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Standing {
    /// The kernel accepted a certificate of the opposite. Nothing else refutes a claim.
    Refuted,
    Error,
    Unknown,
    Confirmed,
    /// There is a verdict, and there was no claim.
    Decided,
}

impl Standing {
    pub(super) const ALL: [Self; 5] =
        [Self::Refuted, Self::Error, Self::Unknown, Self::Confirmed, Self::Decided];

    pub(super) fn of(verdict: Outcome, claim: Option<Answer>) -> Self {
        match (verdict, claim) {
            (Outcome::Rejected, _) => Self::Error,
            (Outcome::Unknown, _) => Self::Unknown,
            (_, None) => Self::Decided,
            (_, Some(claim)) if verdict == Outcome::Answered(claim) => Self::Confirmed,
            (_, Some(_)) => Self::Refuted,
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Refuted => "refuted",
            Self::Error => "error",
            Self::Unknown => "unknown",
            Self::Confirmed => "confirmed",
            Self::Decided => "decided",
        }
    }
}

#[derive(Serialize)]
pub(super) struct Finding {
    pub(super) line: usize,
    pub(super) name: Option<String>,
    #[serde(serialize_with = "in_words")]
    pub(super) claim: Option<Answer>,
    #[serde(rename = "status")]
    pub(super) standing: Standing,
    #[serde(flatten)]
    pub(super) report: Report,
    /// The file that `--out` wrote.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) certificate: Option<String>,
    /// The file of its hints.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) hints: Option<String>,
}

fn in_words<S: Serializer>(claim: &Option<Answer>, serializer: S) -> Result<S::Ok, S::Error> {
    claim.map(Answer::words).serialize(serializer)
}

pub(super) const CSV_HEADER: &str = "line,name,claim,status,verdict,term,id,certificate,reason,\
                                     typed,assumes,warnings,answer,type,environment,result,context,\
                                     hints";

impl Finding {
    pub(super) fn status(&self) -> Status {
        match (self.standing, self.report.verdict()) {
            (Standing::Refuted, _) | (_, Outcome::Rejected) => Status::Rejected,
            (Standing::Error, _) => Status::Unreadable,
            (_, verdict) => verdict.status(),
        }
    }

    /// The row, and what is wrong with it or else its verdict.
    fn headline(&self) -> String {
        let (verdict, reason) = (self.report.verdict().name(), &self.report.reason);
        let said = match (self.standing, self.claim) {
            (Standing::Refuted, Some(claim)) => format!("claimed {claim}, but {verdict}"),
            (Standing::Error | Standing::Unknown, _) => reason.clone(),
            _ => verdict.to_owned(),
        };
        self.saying(&said)
    }

    /// Why the claim is false, if it is.
    fn refutation(&self) -> Option<String> {
        (self.standing == Standing::Refuted).then(|| {
            let context = self.report.example().map(|it| format!(" ({})", cut(&it, 2 * WIDTH)));
            output::plain(&(self.report.reason.clone() + &context.unwrap_or_default()))
        })
    }

    /// The headline, with the reason for a refutation.
    pub(super) fn sentence(&self) -> String {
        self.headline() + &self.refutation().map(|it| format!(": {it}")).unwrap_or_default()
    }

    /// The row, and its warnings if it has any.
    pub(super) fn warning(&self) -> Option<String> {
        let warnings = &self.report.about.caveats.warnings;
        (!warnings.is_empty()).then(|| self.saying(&warnings.join("; ")))
    }

    fn saying(&self, said: &str) -> String {
        let name = self.name.as_deref().map(|name| format!(", {}", cut(name, WIDTH)));
        output::plain(&format!("line {}{}: {said}", self.line, name.unwrap_or_default()))
    }

    pub(super) fn text(&self, expands: bool) -> String {
        let (about, standing) = (&self.report.about, self.standing.name());
        let width = if expands { usize::MAX } else { WIDTH };
        let term = about.line(width).map(|line| format!(": {line}")).unwrap_or_default();
        let warnings =
            about.caveats.warnings.iter().map(|it| format!("  warning: {}\n", output::plain(it)));
        format!(
            "{standing:<10}{}{term}{}\n{}{}",
            self.headline(),
            about.inline(),
            self.refutation().map(|it| format!("  reason: {it}\n")).unwrap_or_default(),
            String::from_iter(warnings)
        )
    }

    pub(super) fn json(&self) -> String {
        serde_json::to_string(self).expect("reports have string keys alone") + "\n"
    }

    pub(super) fn csv(&self) -> String {
        let (line, about) = (self.line.to_string(), &self.report.about);
        let (assumes, warnings) = (list(&about.caveats.assumes), about.caveats.warnings.join("; "));
        let cells = [
            Some(line.as_str()),
            self.name.as_deref(),
            self.claim.map(Answer::words),
            Some(self.standing.name()),
            self.report.verdict().as_verdict(),
            about.term.as_deref(),
            self.report.id.as_deref(),
            self.certificate.as_deref(),
            Some(self.report.reason.as_str()),
            about.typed.as_deref(),
            Some(assumes.as_str()),
            Some(warnings.as_str()),
            self.report.verdict().other_answer(),
        ];
        let parts = Part::ALL.map(|part| about.parts.get(part));
        let cells =
            cells.into_iter().chain(parts.iter().chain([&self.hints]).map(Option::as_deref));
        let mut writer = csv::WriterBuilder::new().buffer_capacity(512).from_writer(Vec::new());
        let written =
            writer.write_record(cells.map(|cell| output::inert(cell.unwrap_or_default())));
        let bytes = written.ok().and(writer.into_inner().ok());
        String::from_utf8_lossy(&bytes.expect("writing to memory cannot fail")).into_owned()
    }
}
