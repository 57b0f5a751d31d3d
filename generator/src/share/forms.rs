//! Reduction below a value: under λ to a canonical form, and in lazy parts to the normal form.

use foldhash::HashMap;
use solvcert_format::v2::Move;
use solvcert_format::{TermId, Turn};

use super::halt::Halt;
use super::weak::Weak;
use super::write::Piece;
use crate::budget::{Exhausted, Fuel, deeper};
use crate::rewrite::Node;

/// What a level of recursion and its entries cost, in steps that take as much memory.
const FORM_STEPS: u64 = 24;

/// How far to reduce the lazy parts of a canonical form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Depth {
    /// Not even to a canonical form: it stops at the first λ or pair.
    Value,
    None,
    /// Each to its normal form if that is within reach, and else to this many more levels.
    Some(u8),
    All,
}

/// The proof that a term reduces, unless it takes no step; and the term that it reaches.
type Reached = (Option<Piece>, TermId);

#[derive(Default)]
pub(super) struct Forms {
    /// `None` while it is being sought.
    reached: HashMap<(TermId, Depth), Option<Reached>>,
    pub(super) proofs: Vec<Box<[Piece]>>,
    pub(super) has_shortfall: bool,
}

impl Forms {
    pub(super) fn form(
        &mut self,
        weak: &mut Weak,
        term: TermId,
        depth: Depth,
        fuel: &mut Fuel,
    ) -> Result<Reached, Halt> {
        if weak.memory.store.get(term).child(Turn::Left).is_none() {
            return Ok((None, term));
        } else if let Some(known) = self.reached.get(&(term, depth)) {
            return known.ok_or(Halt::Loop);
        }
        fuel.spend(FORM_STEPS)?;
        self.reached.insert((term, depth), None);
        let reached = deeper(|| self.seek(weak, term, depth, fuel));
        // More fuel may get further than a form that fell short.
        match reached {
            Ok(reached) if !(self.has_shortfall && matches!(depth, Depth::Some(_))) => {
                self.reached.insert((term, depth), Some(reached))
            }
            _ => self.reached.remove(&(term, depth)),
        };
        reached
    }

    fn seek(
        &mut self,
        weak: &mut Weak,
        term: TermId,
        depth: Depth,
        fuel: &mut Fuel,
    ) -> Result<Reached, Halt> {
        let mut value = weak.evaluate(term, fuel)?;
        let mut proof = Vec::from_iter((value != term).then_some(Piece::Value(term)));
        for (turn, into) in [(Turn::Left, Move::Left), (Turn::Right, Move::Right)] {
            let node = weak.memory.store.get(value);
            let is_body = matches!((node, turn), (Node::Lam(..) | Node::Match(..), Turn::Left));
            let is_lazy =
                matches!((node, turn), (Node::Pair(..), _) | (Node::App(..), Turn::Right));
            let wanted = depth != Depth::Value && (is_body || depth != Depth::None);
            let Some(child) = wanted.then(|| weak.memory.store.opened_child(value, turn)).flatten()
            else {
                continue;
            };
            let (piece, result) = match depth {
                Depth::Some(levels) if is_lazy => self.within_reach(weak, child, levels, fuel)?,
                _ => self.form(weak, child, depth, fuel)?,
            };
            if let Some(piece) = piece {
                proof.extend([Piece::Move(into), piece, Piece::Move(Move::Up)]);
                value = weak.memory.store.with_opened_child(value, turn, result)?;
            }
            if is_body && weak.memory.store.get(result) == Node::Fail {
                proof.extend(
                    weak.memory.store.redex(value).map(|rule| Piece::Move(Move::Reduce(rule))),
                );
                value = result;
            }
        }
        if proof.len() > 1 {
            self.proofs.push(proof.into());
            return Ok((Some(Piece::Form(self.proofs.len() as u32 - 1)), value));
        }
        Ok((proof.pop(), value))
    }

    /// Reduces a lazy part as far as a share of the fuel allows, which may be not at all.
    fn within_reach(
        &mut self,
        weak: &mut Weak,
        term: TermId,
        levels: u8,
        fuel: &mut Fuel,
    ) -> Result<Reached, Exhausted> {
        for depth in [Depth::All, levels.checked_sub(1).map_or(Depth::None, Depth::Some)] {
            let reached =
                fuel.within(fuel.left() / 3, |fuel| match self.form(weak, term, depth, fuel) {
                    Err(Halt::Exhausted(exhausted)) => Err(exhausted),
                    other => Ok(other.ok()),
                })?;
            match reached {
                Some(Some(reached)) => return Ok(reached),
                Some(None) => {}
                None => self.has_shortfall = true,
            }
        }
        Ok((None, term))
    }
}
