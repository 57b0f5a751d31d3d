//! The proof of a lemma as a person gives it: a few moves in a row, with what they need below them.

use solvcert_format::TermId;
use solvcert_format::v3::{Spec, SpecId};

use crate::view::record::{Deduction, How, Used};

/// One move in the proof of a goal.
pub(crate) struct Stage {
    pub(crate) level: usize,
    /// The deduction that it begins at.
    pub(crate) at: usize,
    pub(crate) does: Move,
}

pub(crate) enum Move {
    /// A goal of its own begins.
    Shows,
    /// A case begins, in which a term has a specification.
    Supposes(TermId, SpecId),
    /// These deductions take the target apart, and leave this one.
    Takes(Vec<usize>, usize),
    /// What is known of the head and its arguments, each from the one before. With the goals that
    /// this needs and that follow; and how the last is used, unless reduction goes on.
    Follows { links: Vec<(TermId, SpecId)>, needs: usize, end: Option<Used> },
    /// One deduction, with how many of its goals follow.
    Does(usize),
}

enum Task {
    Begin(Move),
    GoOn,
}

/// The first moves of a proof, and whether there are more.
pub(crate) fn stages(proof: &[Deduction], specs: &[Spec], most: usize) -> (Vec<Stage>, bool) {
    let (mut stages, mut pending) =
        (Vec::new(), Vec::from_iter(proof.first().map(|_| (0, 0, Task::GoOn))));
    let is_plain =
        |&it: &usize| matches!(proof[it].how, How::Anything | How::Uses(.., Used::Exactly));
    while stages.len() < most
        && let Some((level, at, task)) = pending.pop()
    {
        let Deduction { how, leaves, .. } = &proof[at];
        let (mut beside, mut next) = (Vec::new(), None);
        let does = match (task, how) {
            (Task::Begin(does), _) => {
                pending.push((level + 1, at, Task::GoOn));
                does
            }
            (_, How::Unfolds | How::Assumes(..) | How::Generalises(..)) => {
                let takes = |&it: &usize| {
                    matches!(proof[it].how, How::Unfolds | How::Assumes(..) | How::Generalises(..))
                };
                let taken = Vec::from_iter(
                    std::iter::successors(Some(at), |&it| proof[it].leaves.first().copied())
                        .take_while(takes),
                );
                next = taken.last().and_then(|&it| proof[it].leaves.first().copied());
                Move::Takes(taken, next.unwrap_or(at))
            }
            (_, &How::Uses(head, spec, _)) => {
                let (mut links, mut end, mut at, mut is_applied) =
                    (vec![(head, spec)], None, at, false);
                while let Deduction { how: How::Uses(head, spec, used), leaves, .. } = &proof[at]
                    && end.is_none()
                {
                    match *used {
                        Used::Refined => {}
                        // Of a row of plain applications, the first and the last are enough.
                        Used::Applied(term, range) => {
                            match links.last() {
                                Some(last) if last.1 != *spec => links.push((*head, *spec)),
                                _ if is_applied => _ = links.pop(),
                                _ => {}
                            }
                            is_applied = true;
                            links.push((term, range));
                        }
                        last => {
                            links.extend(
                                (links.last().map(|it| it.1) != Some(*spec))
                                    .then_some((*head, *spec)),
                            );
                            end = Some(last);
                        }
                    }
                    next = leaves.last().copied();
                    let asked =
                        leaves.iter().rev().skip(1).filter(|it| !is_plain(it) && end.is_none());
                    beside.extend(asked.map(|&it| (it, Move::Shows)));
                    if let (Used::Cases, Spec::Either(a, b)) = (used, specs[spec.index()]) {
                        beside.extend(
                            leaves
                                .iter()
                                .zip([a, b])
                                .map(|(&it, side)| (it, Move::Supposes(*head, side))),
                        );
                        next = None;
                    }
                    at = next.unwrap_or(at);
                }
                Move::Follows {
                    links,
                    needs: beside.iter().filter(|it| matches!(it.1, Move::Shows)).count(),
                    end,
                }
            }
            _ => {
                let goes_on = !matches!(how, How::Parts | How::Cites(..));
                next = leaves.last().copied().filter(|_| goes_on);
                let others = leaves.iter().filter(|&&it| Some(it) != next && !is_plain(&it));
                beside.extend(others.map(|&it| (it, Move::Shows)));
                Move::Does(beside.len())
            }
        };
        stages.push(Stage { level, at, does });
        pending.extend(next.map(|it| (level, it, Task::GoOn)));
        pending.extend(beside.into_iter().rev().map(|(it, does)| (level, it, Task::Begin(does))));
    }
    (stages, !pending.is_empty())
}
