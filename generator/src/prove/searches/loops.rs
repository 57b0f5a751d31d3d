//! Evidence that a term is untypable.

use crate::budget::Fuel;
use crate::prove::inquiry::{Attempt, Inquiry};
use crate::refute;

/// A failure or a loop that is sought from the term itself.
pub(in crate::prove) fn own(inquiry: &mut Inquiry, mut fuel: Fuel) -> Attempt {
    refute::untypable(inquiry.term(), inquiry.rules, &mut fuel)
}

/// One that is sought from where shared evaluation has got to.
pub(in crate::prove) fn after_detour(inquiry: &mut Inquiry, mut fuel: Fuel) -> Attempt {
    inquiry.detour.as_ref().map_or(Ok(None), |detour| refute::detour(detour, &mut fuel))
}
