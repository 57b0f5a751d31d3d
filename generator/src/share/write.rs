//! Writes the links as moves. Only what is used twice becomes a lemma.

use solvcert_format::v2::{self, Action, LemmaId, Move};
use solvcert_format::{Rule, TermId, Turn};

use super::memory::{Known, Link, Memory};
use crate::budget::{Exhausted, Fuel};
use crate::rewrite;

/// A proof of at most this many steps is written in version 1.
pub(crate) const SHORT: usize = 10_000;

/// A part of a trace.
#[derive(Clone, Copy)]
pub(super) enum Piece {
    Move(Move),
    /// The link of a term.
    Link(TermId),
    /// The links from a term to its value.
    Value(TermId),
    /// One of the proofs of `Forms`.
    Form(u32),
    /// The end of the lemma for an entry of the uses.
    End(u32),
}

/// How a value or a form is used. From `PROVED` on, it is the number of its lemma plus that.
const ONCE: u32 = 1;
const OFTEN: u32 = 2;
const PROVED: u32 = 3;

/// The uses of each form, and then of the value of each term.
struct Uses {
    forms: usize,
    entries: Vec<u32>,
}

impl Uses {
    #[inline]
    fn entry(&self, piece: Piece) -> Option<usize> {
        match piece {
            Piece::Value(term) => Some(self.forms + term.index()),
            Piece::Form(form) => Some(form as usize),
            _ => None,
        }
    }
}

pub(super) struct Writer<'w> {
    pub(super) memory: &'w mut Memory,
    /// The proofs that [`Piece::Form`] numbers.
    pub(super) forms: &'w [Box<[Piece]>],
}

impl Writer<'_> {
    /// The moves of some traces, which a certificate has in this order.
    pub(super) fn write<const N: usize>(
        &mut self,
        traces: [Vec<Piece>; N],
        fuel: &Fuel,
    ) -> Result<[Vec<Move>; N], Exhausted> {
        let mut fuel = fuel.refilled(1 << 20);
        let forms = self.forms.len();
        let mut uses = Uses { forms, entries: vec![0; forms + self.memory.store.len()] };
        self.count(traces.concat(), &mut uses, &mut fuel)?;
        let (mut written, mut lemmas) = ([const { Vec::new() }; N], 0);
        for (moves, mut pending) in written.iter_mut().zip(traces) {
            pending.reverse();
            let mut next = None;
            while let Some(piece) = next.take().or_else(|| pending.pop()) {
                if let Some(entry) = uses.entry(piece) {
                    fuel.watch_clock()?;
                    if let Some(lemma) = uses.entries[entry].checked_sub(PROVED) {
                        moves.push(Move::Cite(LemmaId(lemma)));
                        continue;
                    } else if uses.entries[entry] == OFTEN {
                        moves.push(Move::Lemma);
                        pending.push(Piece::End(entry as u32));
                    }
                }
                match (piece, self.parts(piece)) {
                    (Piece::Move(it), _) => moves.push(it),
                    (Piece::End(entry), _) => {
                        moves.push(Move::Up);
                        uses.entries[entry as usize] = PROVED + lemmas;
                        lemmas += 1;
                    }
                    (Piece::Form(form), _) => {
                        pending.extend(self.forms[form as usize].iter().rev())
                    }
                    (_, Some((first, Some(child), rest))) => {
                        moves.push(first);
                        pending.extend(rest);
                        pending.push(Piece::Move(Move::Up));
                        next = Some(child);
                    }
                    (_, Some((step, None, rest))) => {
                        moves.push(step);
                        next = rest;
                    }
                    (_, None) => {}
                }
            }
        }
        Ok(written)
    }

    fn count(
        &mut self,
        mut pending: Vec<Piece>,
        uses: &mut Uses,
        fuel: &mut Fuel,
    ) -> Result<(), Exhausted> {
        let mut next = None;
        while let Some(piece) = next.take().or_else(|| pending.pop()) {
            if let Some(entry) = uses.entry(piece) {
                fuel.watch_clock()?;
                uses.entries[entry] = OFTEN.min(uses.entries[entry] + ONCE);
                if uses.entries[entry] == OFTEN {
                    continue;
                }
            }
            if let Piece::Form(form) = piece {
                pending.extend(&self.forms[form as usize]);
            } else if let Some((_, child, rest)) = self.parts(piece) {
                pending.extend(child);
                next = rest;
            }
        }
        Ok(())
    }

    /// For a link or a value: its first move, the value of the child that this goes into, and the rest.
    #[inline(always)]
    fn parts(&mut self, piece: Piece) -> Option<(Move, Option<Piece>, Option<Piece>)> {
        let (Piece::Value(term) | Piece::Link(term)) = piece else { return None };
        let Known { link, next, .. } = *self.memory.known(term);
        let goes_on = matches!(piece, Piece::Value(_)) && self.memory.known(next).link.is_some();
        let rest = goes_on.then_some(Piece::Value(next));
        Some(match link? {
            Link::Beta => (Move::Beta, None, rest),
            Link::Reduce(rule) => (Move::Reduce(rule), None, rest),
            Link::Child(turn) => {
                (into(turn), self.memory.store.opened_child(term, turn).map(Piece::Value), rest)
            }
        })
    }
}

pub(super) fn into(turn: Turn) -> Move {
    if turn == Turn::Left { Move::Left } else { Move::Right }
}

/// Some traces with each lemma written out where it is cited, unless that takes over `most` steps.
pub(crate) fn unfolded(traces: &[&v2::Trace], most: usize) -> Option<Vec<Vec<rewrite::Move>>> {
    let (mut log, mut ends, mut lemmas, mut begun) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut steps = 0;
    let step = |rule| rewrite::Move::Act(Action::Reduce(rule));
    for trace in traces {
        for &next in &trace.moves {
            let start = log.len();
            match next {
                Move::Left | Move::Right => {
                    begun.push(None);
                    log.push(rewrite::Move::Down(if next == Move::Left {
                        Turn::Left
                    } else {
                        Turn::Right
                    }));
                }
                Move::Lemma => begun.push(Some(start)),
                Move::Up => match begun.pop()? {
                    Some(first) => lemmas.push(first..start),
                    None => log.push(rewrite::Move::Up),
                },
                Move::Beta => log.extend([Rule::DistantBeta, Rule::Subs].map(step)),
                Move::Reduce(rule) => log.push(step(rule)),
                Move::Cite(lemma) => log.extend_from_within(lemmas.get(lemma.index())?.clone()),
                _ => return None,
            }
            steps += log[start..].iter().filter(|it| matches!(it, rewrite::Move::Act(_))).count();
            if steps > most {
                return None;
            }
        }
        ends.push(log.len());
    }
    let starts = [0].into_iter().chain(ends.clone());
    Some(starts.zip(ends).map(|(start, end)| log[start..end].to_vec()).collect())
}
