//! Witnesses that take a typable term to a pair, and the certificate that they give.

use crate::budget::Fuel;
use crate::prove::inquiry::{Attempt, Inquiry};
use crate::run::{End, Witnesses};
use crate::{inhabit, witness};

/// With no blocked matching, the head becomes a constant function.
pub(in crate::prove) fn direct(inquiry: &mut Inquiry, _: Fuel) -> Attempt {
    let Some(End::Direct { arguments, head }) = inquiry.end else { return Ok(None) };
    certify(inquiry, Witnesses::direct(inquiry.term(), arguments, head))
}

/// The least typing, then inhabitation.
pub(in crate::prove) fn paper(inquiry: &mut Inquiry, fuel: Fuel) -> Attempt {
    let (term, buffers) = inquiry.workbench();
    let Some(typing) = buffers.runner.least_typing(term, &mut fuel.clone())? else {
        return Ok(None);
    };
    inhabit::witnesses(&typing, &fuel)?.map_or(Ok(None), |found| certify(inquiry, found))
}

/// Witnesses that ignore their arguments.
pub(in crate::prove) fn constants(inquiry: &mut Inquiry, mut fuel: Fuel) -> Attempt {
    let (term, buffers) = inquiry.workbench();
    buffers.narrowing.constants(term, &mut fuel)?.map_or(Ok(None), |found| certify(inquiry, found))
}

/// Narrowing, which is complete.
pub(in crate::prove) fn fair(inquiry: &mut Inquiry, fuel: Fuel) -> Attempt {
    let (run, (term, buffers)) = (inquiry.run, inquiry.workbench());
    let found = buffers.narrowing.fair(term, run, &mut fuel.clone())?;
    certify_shrunk(inquiry, &found, &fuel)
}

/// Witnesses that tell calls apart by their Böhm trees.
pub(in crate::prove) fn bohm_out(inquiry: &mut Inquiry, fuel: Fuel) -> Attempt {
    let found = witness::bohm_out(inquiry.term(), &mut fuel.clone())?;
    found.map_or(Ok(None), |found| certify_shrunk(inquiry, &found, &fuel))
}

/// Narrowing in many short runs, whose order differs from round to round.
pub(in crate::prove) fn shuffled(inquiry: &mut Inquiry, fuel: Fuel) -> Attempt {
    let (run, (term, buffers)) = (inquiry.run, inquiry.workbench());
    let found = buffers.narrowing.restarts(term, run, &mut fuel.clone())?;
    certify_shrunk(inquiry, &found, &fuel)
}

fn certify_shrunk(inquiry: &mut Inquiry, witnesses: &Witnesses, fuel: &Fuel) -> Attempt {
    let (term, buffers) = inquiry.workbench();
    let witnesses = witness::shrink(term, witnesses, &mut buffers.runner, fuel);
    certify(inquiry, witnesses)
}

/// The witnesses are known to work, so the recorded run needs no budget but that of its ids.
fn certify(inquiry: &mut Inquiry, witnesses: Witnesses) -> Attempt {
    let mut fuel = inquiry.budget.refilled(i32::MAX as u64);
    let (term, buffers) = inquiry.workbench();
    buffers.runner.certify(term, witnesses, &mut fuel)
}
