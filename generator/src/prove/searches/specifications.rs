//! Proofs by specification.

use solvcert_format::Verdict;

use crate::budget::Fuel;
use crate::prove::inquiry::{Attempt, Inquiry};
use crate::prove::request::Search;
use crate::specify;

/// What the user's hints may take before any other search has begun. They get more with the guesses.
const HEAD_START: u64 = 1 << 24;

/// A proof from the user's hints.
pub(in crate::prove) fn hinted(inquiry: &mut Inquiry, fuel: Fuel) -> Attempt {
    let Some(hints) = inquiry.hints else { return Ok(None) };
    let mut fuel = fuel.refilled(fuel.left().min(HEAD_START));
    specify::hinted(inquiry.term(), hints, verdicts(inquiry.search), &mut fuel)
}

/// One from guesses. It has no witnesses and no trace, so it is only held in reserve.
pub(in crate::prove) fn guessed(inquiry: &mut Inquiry, mut fuel: Fuel) -> Attempt {
    if inquiry.reserve.is_none()
        && let Some(proof) =
            specify::guessed(inquiry.term(), inquiry.hints, verdicts(inquiry.search), &mut fuel)?
    {
        inquiry.hold(proof);
    }
    Ok(None)
}

fn verdicts(search: Search) -> &'static [Verdict] {
    match search {
        Search::All => &[Verdict::Solvable, Verdict::Unsolvable],
        Search::Refutation => &[Verdict::Unsolvable],
        Search::Narrowing | Search::Paper => &[Verdict::Solvable],
    }
}
