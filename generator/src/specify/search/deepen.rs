//! Tries a claim with more and more effort.
//!
//! Some proofs need patience on every branch. Others need little, but only after many steps of the
//! claim's own run. So most steps go to more patience, and the rest to a longer trunk for each
//! patience that has failed.

use solvcert_format::TermId;

use super::searcher::{Effort, Miss, Searcher};
use crate::budget::{Exhausted, Fuel};
use crate::specify::goal::Goal;
use crate::specify::plan::Plan;
use crate::specify::spec::Spec;
use crate::specify::table::Failure;

/// A numeral nests two rules for each of its applications.
const ROOM: u32 = 40_000;

/// The steps of the first turn that a claim gets. Each later one has twice those of the one before.
pub(in crate::specify) const FIRST_TURN: u64 = 1 << 12;

/// That a closed term meets a specification, and how far the search for a proof has got.
pub(in crate::specify) struct Claim {
    goal: Goal,
    /// The least patience that has not failed.
    patience: u32,
    /// Each that has, with the least trunk that has not.
    trunks: Vec<(u32, u32)>,
    /// The failure that says the most.
    pub(in crate::specify) furthest: Failure,
}

impl Claim {
    pub(in crate::specify) fn new(term: TermId, target: Spec) -> Self {
        let furthest = Failure { is_limited: true, ..Failure::default() };
        Self { goal: Goal::closed(term, target), patience: 0, trunks: Vec::new(), furthest }
    }

    /// Whether more steps could prove it.
    pub(in crate::specify) fn is_open(&self) -> bool {
        self.furthest.is_limited && self.patience < ROOM
    }
}

impl Searcher {
    /// Spends so many steps on a claim. What is learnt in an attempt that they cut short is kept.
    pub(in crate::specify) fn advance(
        &mut self,
        claim: &mut Claim,
        steps: u64,
        fuel: &mut Fuel,
    ) -> Result<Option<Plan>, Exhausted> {
        let deeper = fuel.within(steps - steps / 3, |fuel| {
            while claim.is_open() {
                if let Some(plan) = self.pass(claim, claim.patience, 0, fuel)? {
                    return Ok(Some(plan));
                }
                claim.trunks.push((claim.patience, 1));
                claim.patience += 1 + claim.patience / 3;
            }
            Ok(None)
        })?;
        if let Some(found) = deeper {
            return Ok(found);
        }
        for lane in 0..claim.trunks.len() {
            let longer = fuel.within(steps / 3 / claim.trunks.len() as u64, |fuel| {
                while let (patience, trunk @ ..ROOM) = claim.trunks[lane] {
                    if let Some(plan) = self.pass(claim, patience, trunk, fuel)? {
                        return Ok(Some(plan));
                    }
                    claim.trunks[lane].1 += 1 + trunk / 2;
                }
                Ok(None)
            })?;
            if let Some(Some(plan)) = longer {
                return Ok(Some(plan));
            }
        }
        Ok(None)
    }

    fn pass(
        &mut self,
        claim: &mut Claim,
        patience: u32,
        trunk: u32,
        fuel: &mut Fuel,
    ) -> Result<Option<Plan>, Exhausted> {
        (self.allowance, self.fuel) = (8 * patience.max(2), fuel.clone());
        let found =
            self.prove(claim.goal.clone(), Effort { patience: Some(patience), trunk, room: ROOM });
        *fuel = self.fuel.clone();
        match found {
            Ok(plan) => return Ok(Some(plan)),
            Err(Miss::Exhausted(exhausted)) => return Err(exhausted),
            Err(Miss::Failed(failure)) => {
                claim.furthest =
                    Failure { is_limited: failure.is_limited, ..failure.or(claim.furthest) };
            }
            Err(Miss::Long) => {}
        }
        Ok(None)
    }
}
