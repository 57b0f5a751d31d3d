//! The run of the call-by-name machine. Each turn goes on from the last, up to its steps in all.

use crate::budget::Fuel;
use crate::prove::inquiry::{Attempt, Inquiry, Sharing};
use crate::refute::Rules;

/// The beginning of the run. Most terms end in it.
pub(in crate::prove) fn short(inquiry: &mut Inquiry, fuel: Fuel) -> Attempt {
    let mut more = fuel.refilled(fuel.left().saturating_sub(inquiry.run));
    let granted = more.left();
    let end = inquiry.buffers.runner.probe(inquiry.subject, &mut more);
    inquiry.run += granted - more.left();
    inquiry.end = Some(end?);
    Ok(None)
}

/// The rest, unless shared evaluation does that work. Once that gives up the machine may still end,
/// since its steps are the cheaper.
pub(in crate::prove) fn long(inquiry: &mut Inquiry, fuel: Fuel) -> Attempt {
    let is_needed = inquiry.rules == Rules::Version1 || matches!(inquiry.sharing, Sharing::GivenUp);
    if !is_needed {
        return Ok(None);
    }
    let attempt = short(inquiry, fuel);
    if inquiry.run == inquiry.budget.left() {
        inquiry.buffers.runner.release();
    }
    attempt
}
