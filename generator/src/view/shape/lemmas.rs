//! The proof of a lemma as a person gives it: a few moves in a row, with what they need below them.

use solvcert_format::v3::{Spec, SpecId};
use solvcert_format::{TermId, Turn};

use crate::rewrite::{Node, Store};
use crate::view::record::{Chain, Deduction, How, Line, Used};

/// A move takes the target apart at most so many times.
const TAKEN: usize = 12;

/// One move in the proof of a goal.
pub(crate) struct Stage {
    pub(crate) level: usize,
    /// The deduction that it begins at.
    pub(crate) at: usize,
    pub(crate) does: Move,
    pub(crate) needs: Vec<Need>,
}

/// A goal that a move leaves, unless it is plain.
#[derive(Clone, Copy)]
pub(crate) enum Need {
    /// This deduction, which only cites this lemma.
    Lemma(usize, usize),
    /// The one that follows under this number.
    Below(usize),
}

pub(crate) enum Move {
    /// The goal with this number begins.
    Shows(usize),
    /// A case begins, in which a term has a specification.
    Supposes(usize, TermId, SpecId),
    /// These deductions take the target apart, which asks this of a term; and it is reduced.
    Takes { taken: Vec<usize>, term: TermId, target: SpecId, chain: Option<Box<Chain>> },
    /// What is known of the head and its arguments, each from the one before; how many times in a
    /// row that is used; and how the last link is, unless the proof goes on.
    Follows { links: Vec<(TermId, SpecId)>, times: usize, end: Option<Used> },
    /// What its deduction does.
    Does,
}

/// A move, the deductions beside it with what each supposes, and the one that goes on from it.
type Moved = (Move, Vec<(usize, Option<(TermId, SpecId)>)>, Option<usize>);

/// The first moves of a proof, and whether there are more.
pub(crate) fn stages(
    proof: &[Deduction],
    specs: &[Spec],
    store: &mut Store,
    most: usize,
) -> (Vec<Stage>, bool) {
    let (mut stages, mut numbers) = (Vec::new(), 0);
    let mut pending = Vec::from_iter(proof.first().map(|_| (0, 0, None)));
    while stages.len() < most
        && let Some((level, at, begins)) = pending.pop()
    {
        if let Some(does) = begins {
            stages.push(Stage { level, at, does, needs: Vec::new() });
            pending.push((level + 1, at, None));
            continue;
        }
        let Deduction { how, leaves, .. } = &proof[at];
        let (does, beside, next) = match how {
            How::Unfolds | How::Assumes(..) | How::Generalises(..) | How::Edits(_) => {
                takes(proof, store, at)
            }
            How::Uses(..) => follows(proof, specs, at),
            _ => {
                let next =
                    leaves.last().copied().filter(|_| !matches!(how, How::Parts | How::Cites(..)));
                (
                    Move::Does,
                    leaves.iter().filter(|&&it| Some(it) != next).map(|&it| (it, None)).collect(),
                    next,
                )
            }
        };
        pending.extend(next.map(|it| (level, it, None)));
        let (mut needs, first) = (Vec::new(), pending.len());
        for (at, supposes) in
            beside.into_iter().filter(|it| it.1.is_some() || !is_plain(proof, it.0))
        {
            match &proof[at] {
                Deduction { how: How::Cites(lemma, values), given: None, .. }
                    if values.is_empty() && supposes.is_none() =>
                {
                    needs.push(Need::Lemma(at, *lemma));
                }
                _ => {
                    numbers += 1;
                    needs.extend(supposes.is_none().then_some(Need::Below(numbers)));
                    let begins = supposes
                        .map_or(Move::Shows(numbers), |it| Move::Supposes(numbers, it.0, it.1));
                    pending.push((level, at, Some(begins)));
                }
            }
        }
        pending[first..].reverse();
        stages.push(Stage { level, at, does, needs });
    }
    (stages, !pending.is_empty())
}

/// Whether a goal is what is known of an unknown, or asks nothing.
fn is_plain(proof: &[Deduction], mut at: usize) -> bool {
    while let (How::Unfolds, &[next]) = (&proof[at].how, &proof[at].leaves[..]) {
        at = next;
    }
    matches!(proof[at].how, How::Anything | How::Uses(.., Used::Exactly))
}

/// Takes all the arguments first, and then reduces, though a certificate does both in turns.
fn takes(proof: &[Deduction], store: &mut Store, first: usize) -> Moved {
    let (mut at, mut term, mut taken, mut merged) =
        (first, proof[first].term, Vec::new(), None::<Chain>);
    while let &[next] = &proof[at].leaves[..] {
        match &proof[at].how {
            How::Unfolds | How::Generalises(..) => taken.push(at),
            &How::Assumes(unknown, _) => {
                let argument = store.add(Node::Free(unknown));
                term = store.add(Node::App(term, argument));
                for line in merged.iter_mut().flat_map(|it| &mut it.lines) {
                    if let Line::Step { before: Some(before), .. } = line
                        && !before.is_window
                    {
                        before.term = store.add(Node::App(before.term, argument));
                        before.mark.iter_mut().for_each(|mark| mark.insert(0, Turn::Left));
                    }
                }
                taken.push(at);
            }
            How::Edits(chain) => {
                let mut lines = merged.map(|it| it.lines).unwrap_or_default();
                let failure = chain.failure.filter(|_| lines.is_empty());
                lines.extend(chain.lines.iter().cloned());
                merged = Some(Chain { lines, failure, ..Chain::clone(chain) });
            }
            _ => break,
        }
        at = next;
        if taken.len() == TAKEN {
            break;
        }
    }
    let chain = merged.map(|it| Chain { end: Ok(proof[at].term), ..it }.into());
    (
        Move::Takes { taken, term, target: proof[at].target, chain },
        Vec::new(),
        Some(at).filter(|&it| it != first),
    )
}

fn follows(proof: &[Deduction], specs: &[Spec], first: usize) -> Moved {
    let (mut links, mut beside, mut end, mut next) =
        (Vec::<(TermId, SpecId)>::new(), Vec::new(), None, Some(first));
    let mut is_applied = false;
    while let Some(Deduction { how: How::Uses(head, spec, used), leaves, .. }) =
        next.filter(|_| end.is_none()).map(|it| &proof[it])
    {
        // Of a row of refinements, or of plain applications, the first and the last are enough.
        match (links.last(), used) {
            (Some(_), Used::Refined) => {}
            (Some(last), Used::Applied(..)) if last.1 == *spec && is_applied => _ = links.pop(),
            (Some(last), _) if last.1 == *spec => {}
            _ => links.push((*head, *spec)),
        }
        next = leaves.last().copied();
        match (*used, specs[spec.index()]) {
            (Used::Cases, Spec::Either(a, b)) => {
                beside
                    .extend(leaves.iter().zip([a, b]).map(|(&it, side)| (it, Some((*head, side)))));
                next = None;
            }
            _ => beside.extend(leaves.iter().rev().skip(1).map(|&it| (it, None))),
        }
        match *used {
            Used::Refined => {}
            Used::Applied(term, range) => {
                links.push((term, range));
                is_applied = true;
            }
            last => end = Some(last),
        }
    }
    // `f (f (f x))` is one use of what is known of `f`, so many times.
    let mut times = 1;
    while let (Some(Used::Exactly), [(inner, None)]) = (end, &mut beside[..])
        && let (How::Uses(head, spec, Used::Applied(..)), &[argument, rest]) =
            (&proof[*inner].how, &proof[*inner].leaves[..])
        && links.len() == 2
        && links[0] == (*head, *spec)
        && is_plain(proof, rest)
    {
        (*inner, times) = (argument, times + 1);
    }
    (Move::Follows { links, times, end }, beside, next)
}
