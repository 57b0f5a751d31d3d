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
}

impl Mention {
    pub(super) fn of(finding: &Finding) -> Self {
        let status = finding.status();
        let sentence = (status != Status::Definite).then(|| finding.sentence());
        Self { standing: finding.standing, status, sentence }
    }
}

#[derive(Default)]
pub(super) struct Summary {
    pub(super) status: Status,
    counts: [usize; Standing::ALL.len()],
    named: [Vec<String>; Standing::ALL.len()],
}

impl Summary {
    pub(super) fn add(&mut self, Mention { standing, status, sentence }: Mention) {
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
        for standing in Standing::ALL {
            let (label, named) = (standing.name(), &self.named[standing as usize]);
            named.iter().try_for_each(|sentence| write!(out, "\n  {label:<9}{sentence}"))?;
            if let (NAMED, more @ 1..) = (named.len(), self.counts[standing as usize] - named.len())
            {
                write!(out, "\n  {label:<9}… and {more} more")?;
            }
        }
        Ok(())
    }
}
