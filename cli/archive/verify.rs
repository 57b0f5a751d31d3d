//! `archive verify`: every row, and the file around them.

use std::collections::HashSet;
use std::panic::resume_unwind;
use std::thread;

use serde::Serialize;
use solvcert_checker::Established;
use solvcert_format::Verdict;

use super::database::{Access, Archive};
use super::entry::{Damage, StoredEntry};
use super::query::Columns;
use super::settings::Settings;
use crate::report::count;
use crate::{Failure, Status};

/// What a pass over the whole archive found.
#[derive(Default, Serialize)]
pub(super) struct Tally {
    solvable: usize,
    unsolvable: usize,
    /// The certificates of every other claim.
    #[serde(skip_serializing_if = "is_zero")]
    other_claims: usize,
    damaged: usize,
    unchecked: usize,
    /// The entries that have been reported.
    #[serde(skip)]
    named: HashSet<i64>,
    /// Whether the file itself is damaged, and not only some of its entries.
    #[serde(skip)]
    pub(super) may_have_missed_rows: bool,
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

impl Tally {
    pub(super) fn sound(&self) -> usize {
        self.solvable + self.unsolvable + self.other_claims
    }

    pub(super) fn status(&self) -> Status {
        match (self.damaged, self.unchecked) {
            (1.., _) => Status::Rejected,
            (0, 1..) => Status::Unknown,
            (0, 0) => Status::Definite,
        }
    }

    pub(super) fn has_named(&self, damage: &Damage) -> bool {
        damage.entry.is_some_and(|entry| self.named.contains(&entry))
    }

    pub(super) fn report(&mut self, damage: &Damage, settings: &Settings) -> Result<(), Failure> {
        self.named.extend(damage.entry);
        self.may_have_missed_rows |= damage.entry.is_none();
        match settings.damage(damage)? {
            Status::Unknown => self.unchecked += 1,
            _ => self.damaged += 1,
        }
        Ok(())
    }
}

/// Rechecks everything and reports the damage. `deliver` gets what `each` makes of a sound row.
pub(super) fn survey<T: Send>(
    archive: &Archive,
    settings: &Settings,
    columns: Columns,
    each: impl Fn(&StoredEntry, Established) -> T + Sync,
    mut deliver: impl FnMut(T) -> Result<(), Failure>,
) -> Result<Tally, Failure> {
    let mut tally = Tally::default();
    let second = Archive::open(&archive.path, Access::Survey, None)?;
    let structural = thread::scope(|scope| {
        let structural = scope.spawn(|| second.structural_damage());
        archive.recheck_all(
            settings.limits.kernel(),
            columns,
            |row, it| (it.document().answer().verdict(), each(row, it)),
            |rechecked| match rechecked {
                Ok((verdict, made)) => {
                    match verdict {
                        Some(Verdict::Solvable) => tally.solvable += 1,
                        Some(Verdict::Unsolvable) => tally.unsolvable += 1,
                        None => tally.other_claims += 1,
                    }
                    deliver(made)
                }
                Err(damage) => tally.report(&damage, settings),
            },
        )?;
        structural.join().unwrap_or_else(|panic| resume_unwind(panic))
    })?;
    structural.iter().try_for_each(|damage| tally.report(damage, settings))?;
    Ok(tally)
}

pub(super) fn verify(archive: &Archive, settings: &Settings) -> Result<Status, Failure> {
    let tally = survey(archive, settings, Columns::WithoutLabels, |_, _| (), Ok)?;
    let Tally { solvable, unsolvable, other_claims, damaged, unchecked, .. } = tally;
    let others =
        if other_claims == 0 { String::new() } else { format!(", {other_claims} of other claims") };
    let damage = if damaged == 0 { "no damage".to_owned() } else { count(damaged, "fault") };
    let unchecked = if unchecked == 0 { String::new() } else { format!(", {unchecked} unchecked") };
    let sound = count(tally.sound(), "certificate");
    settings.say(
        &tally,
        format_args!(
            "{damage}{unchecked}; {sound} accepted: {solvable} solvable, {unsolvable} unsolvable{others}"
        ),
    )?;
    Ok(tally.status())
}
