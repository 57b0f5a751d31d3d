//! Evaluation that remembers its calls. It takes over from the machine when a run is long.

use super::machine;
use crate::budget::{Exhausted, Fuel};
use crate::prove::inquiry::{Attempt, Evaluation, Inquiry, Sharing};
use crate::share::{Depth, Evaluator, Halt, SHORT, Trail, unfolded};

/// The machine's steps in a run whose trace is short enough for version 1.
const SHORT_RUN: u64 = 2 * SHORT as u64;
/// A term with more nodes than this is likely to compute, so it gets so many steps before any search.
const PROGRAM_NODES: usize = 256;
const PROGRAM_STEPS: u64 = 1 << 20;

/// A head start for a large term.
pub(in crate::prove) fn program(inquiry: &mut Inquiry, fuel: Fuel) -> Attempt {
    if inquiry.subject.terms.nodes.len() <= PROGRAM_NODES {
        return Ok(None);
    }
    let steps = PROGRAM_STEPS.max(inquiry.glance()).min(fuel.left());
    match evaluate(inquiry, fuel.refilled(steps)) {
        Err(Exhausted::Steps) => Ok(None),
        other => other,
    }
}

/// Evaluates on, up to the turn's steps in all. If that does not end, it notes where it has got to.
pub(in crate::prove) fn evaluate(inquiry: &mut Inquiry, fuel: Fuel) -> Attempt {
    if let Sharing::NotBegun = inquiry.sharing {
        match machine::short(inquiry, fuel.refilled(SHORT_RUN.min(fuel.left()))) {
            Err(Exhausted::Steps) if fuel.left() >= SHORT_RUN => {}
            ended => return ended,
        }
        let (evaluator, trail) = (Evaluator::new(inquiry.subject), Trail::default());
        inquiry.sharing = Sharing::Running(Box::new(Evaluation { evaluator, trail, spent: 0 }));
    }
    let Sharing::Running(evaluation) = &mut inquiry.sharing else { return Ok(None) };
    let Evaluation { evaluator, trail, spent } = &mut **evaluation;
    let more = fuel.left().saturating_sub(*spent);
    *spent += more;
    let next = match evaluator.reduce(Depth::None, &mut fuel.refilled(more)) {
        Ok(reduct) => {
            inquiry.sharing = Sharing::GivenUp;
            return inquiry.adopt(reduct).map(|()| None);
        }
        Err(Halt::Exhausted(Exhausted::Time)) => return Err(Exhausted::Time),
        Err(Halt::Unfolds) => {
            inquiry.sharing = Sharing::GivenUp;
            return Ok(None);
        }
        Err(Halt::Loop) => Some(Sharing::Loops),
        Err(_) => (*spent == inquiry.budget.left()).then_some(Sharing::GivenUp),
    };
    inquiry.detour = evaluator.detour(trail, &fuel)?.map(Box::new).or(inquiry.detour.take());
    inquiry.sharing = next.ok_or(Exhausted::Steps)?;
    Ok(None)
}

/// Reduces the arguments of blocked calls, which every search would otherwise compute again.
pub(in crate::prove) fn arguments(inquiry: &mut Inquiry, mut fuel: Fuel) -> Attempt {
    if !inquiry.may_compute {
        return Ok(None);
    }
    let mut evaluator = Evaluator::new(inquiry.subject);
    let further = match evaluator.reduce(Depth::Some(2), &mut fuel) {
        Ok(further) => further,
        Err(Halt::Exhausted(exhausted)) => return Err(exhausted),
        Err(Halt::Loop | Halt::Unfolds) => return Ok(None),
    };
    inquiry.may_compute = evaluator.take_shortfall();
    if unfolded(&[&further.opening], SHORT).is_none() {
        inquiry.adopt(further)?;
    }
    Ok(None)
}
