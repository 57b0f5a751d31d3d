//! The summary of an audit. It leads with what was refuted.

use std::fmt::{self, Display};

use super::finding::{Finding, Standing};
use crate::Status;
use crate::report::count;

/// It names this many rows of each standing that needs attention.
const NAMED: usize = 20;

/// What the summary keeps of a row.
pub(super) struct Mention {
    standing: Standing,
    status: Status,
    sentence: Option<String>,
    warning: Option<String>,
}

impl Mention {
    pub(super) fn of(finding: &Finding) -> Self {
        let status = finding.status();
        let sentence = (status != Status::Definite).then(|| finding.sentence());
        Self { standing: finding.standing, status, sentence, warning: finding.warning() }
    }
}

#[derive(Default)]
pub(super) struct Summary {
    pub(super) status: Status,
    counts: [usize; Standing::ALL.len()],
    named: [Vec<String>; Standing::ALL.len()],
    warned: usize,
    warnings: Vec<String>,
}

impl Summary {
    pub(super) fn add(&mut self, Mention { standing, status, sentence, warning }: Mention) {
        self.warned += usize::from(warning.is_some());
        self.warnings.extend(warning.filter(|_| self.warned <= NAMED));
        self.status = self.status.max(status);
        self.counts[standing as usize] += 1;
        if self.counts[standing as usize] <= NAMED {
            self.named[standing as usize].extend(sentence);
        }
    }

    pub(super) fn rows(&self) -> usize {
        self.counts.iter().sum()
    }
}

impl Display for Summary {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [refuted, errors, unknown, confirmed, decided] = self.counts;
        write!(
            out,
            "{refuted} refuted, {}, {unknown} unknown, {confirmed} confirmed, \
             {decided} decided with no claim ({})",
            count(errors, "error"),
            count(self.rows(), "row")
        )?;
        if self.warned > 0 {
            write!(out, ", {} with a warning", self.warned)?;
        }
        let standings =
            Standing::ALL.map(|it| (it.name(), &self.named[it as usize], self.counts[it as usize]));
        for (label, named, all) in
            standings.into_iter().chain([("warning", &self.warnings, self.warned)])
        {
            named.iter().try_for_each(|sentence| write!(out, "\n  {label:<9}{sentence}"))?;
            if let (NAMED, more @ 1..) = (named.len(), all - named.len()) {
                write!(out, "\n  {label:<9}… and {more} more")?;
            }
        }
        Ok(())
    }
}
