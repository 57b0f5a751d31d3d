//! Whether a term is typable: evaluation and the search for a loop take turns.

use solvcert_format::v2::{Move, Trace};
use solvcert_format::{Step, Subject, TermId, Turn};

use super::untypable::Untypable;
use crate::budget::{Exhausted, Fuel};
use crate::prove::{Learnt, Prover, Unknown};
use crate::reduce::{Form, Reduction, reduce};
use crate::share::{Depth, Evaluator, Halt, Reduct};

const FIRST_ROUND: u64 = 1 << 16;
const GROWTH: u64 = 4;
/// Evaluation runs this far ahead of the search for loops, which is wasted on a term that ends.
const LEAD: u64 = 16;

pub(super) enum Settled {
    /// It reduces as far as was asked, or to `fail`.
    Reduces(Reduct),
    Untypable(Untypable),
}

/// Reduces a term to a value or to a canonical form, or shows that it has no type. Only evaluation
/// spends the fuel.
pub(super) fn settle(
    prover: &mut Prover,
    subject: &Subject,
    depth: Depth,
    fuel: &mut Fuel,
) -> Result<Settled, Unknown> {
    let (whole, mut evaluator) = (fuel.clone(), Evaluator::new(subject));
    let ran_out = |it| Unknown { learnt: Learnt::Nothing, exhausted: Some(it) };
    let (mut steps, mut may_loop) = (FIRST_ROUND + 8 * subject.terms.nodes.len() as u64, true);
    let halt = loop {
        let round = fuel.within(steps, |fuel| match evaluator.reduce(depth, fuel) {
            Err(Halt::Exhausted(exhausted)) => Err(exhausted),
            ended => Ok(ended),
        });
        match round {
            Ok(Some(Ok(reduct))) => return Ok(Settled::Reduces(reduct)),
            Ok(Some(Err(halt))) => break halt,
            Err(exhausted) => break exhausted.into(),
            Ok(None) if may_loop => {
                match Untypable::search(prover, subject, &whole.refilled(steps / LEAD)) {
                    Ok(untypable) => return Ok(Settled::Untypable(untypable)),
                    Err(unknown) => may_loop = unknown.learnt != Learnt::Typable,
                }
            }
            Ok(None) => {}
        }
        steps = steps.saturating_mul(GROWTH);
    };
    drop(evaluator);
    if halt == Halt::Unfolds
        && let Ok(reduct) = step_by_step(subject, Form::Canonical, &whole)
    {
        return Ok(Settled::Reduces(reduct));
    }
    match halt {
        Halt::Exhausted(Exhausted::Time) => Err(ran_out(Exhausted::Time)),
        _ if may_loop => Untypable::search(prover, subject, &whole).map(Settled::Untypable),
        _ => Err(Unknown { learnt: Learnt::Typable, ..ran_out(Exhausted::Steps) }),
    }
}

/// For a term whose shared evaluation cannot be written down.
pub(super) fn step_by_step(
    subject: &Subject,
    form: Form,
    fuel: &Fuel,
) -> Result<Reduct, Exhausted> {
    let Reduction { subject, trace, result } = reduce(subject, form, fuel.as_budget())?;
    Ok(Reduct { subject: Subject { root: result, ..subject }, opening: as_shared(&trace, result) })
}

/// The steps of a reduction as a shared trace, which is how version 3 holds them.
fn as_shared(steps: &[Step], result: TermId) -> Trace {
    let (mut moves, mut depth) = (Vec::new(), 0);
    for Step { rule, at } in steps {
        moves.extend((0..at.up).map(|_| Move::Up));
        moves.extend(
            at.down.iter().map(|&it| if it == Turn::Left { Move::Left } else { Move::Right }),
        );
        moves.push(Move::Reduce(*rule));
        depth = (depth + at.down.len()).saturating_sub(at.up as usize);
    }
    moves.extend((0..depth).map(|_| Move::Up));
    Trace::new(moves, result)
}
