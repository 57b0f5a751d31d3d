//! Evidence that a typable term is unsolvable. With more steps these searches are also more patient,
//! so one that finds nothing has always run out.

use crate::budget::{Exhausted, Fuel};
use crate::prove::inquiry::{Attempt, Inquiry};
use crate::refute;

/// Two calls that need one value as a pair and as a function.
pub(in crate::prove) fn plain(inquiry: &mut Inquiry, mut fuel: Fuel) -> Attempt {
    refute::clash(inquiry.term(), &mut fuel)?.ok_or(Exhausted::Steps).map(Some)
}

/// The same with simulations, and in each of some cases.
pub(in crate::prove) fn by_cases(inquiry: &mut Inquiry, mut fuel: Fuel) -> Attempt {
    refute::clash_by_cases(inquiry.term(), &mut fuel)?.ok_or(Exhausted::Steps).map(Some)
}
