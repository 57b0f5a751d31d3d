//! Follows the schedule.

use solvcert_format::Proof;

use super::inquiry::Inquiry;
use super::request::{Learnt, Unknown};
use super::schedule::{self, Row, Share};
use crate::budget::Exhausted;
use crate::run::End;

/// The first certificate that a search finds, or else the one in reserve.
pub(super) fn settle(inquiry: &mut Inquiry) -> Result<Proof, Unknown> {
    let exhausted = 'stage: loop {
        let (end, budget) = (inquiry.end, inquiry.budget.left());
        let mut ran_out = false;
        for (column, round) in schedule::rounds(inquiry.glance(), budget) {
            for Row(turn, askers, rules, shares) in schedule::table(end) {
                let steps = match shares[column] {
                    Share::Nothing => continue,
                    _ if *rules > inquiry.rules || !askers.contains(&inquiry.search) => continue,
                    Share::Times(factor) => round.saturating_mul(factor.into()),
                    Share::Over(divisor) => round / u64::from(divisor),
                    Share::Whole => budget,
                };
                match turn(inquiry, inquiry.budget.refilled(steps.min(budget))) {
                    Ok(Some(proof)) => return Ok(inquiry.conclude(proof)),
                    Ok(None) if inquiry.end != end => continue 'stage,
                    Ok(None) => {}
                    Err(Exhausted::Steps) => ran_out |= steps.max(round) >= budget,
                    Err(Exhausted::Time) => break 'stage Some(Exhausted::Time),
                }
            }
        }
        break ran_out.then_some(Exhausted::Steps);
    };
    let learnt = match inquiry.end {
        None => Learnt::Nothing,
        Some(End::Failed) => Learnt::Fails,
        Some(_) => Learnt::Typable,
    };
    inquiry.reserve.take().map(|proof| *proof).ok_or(Unknown { learnt, exhausted })
}
