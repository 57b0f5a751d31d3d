//! Writes the links as moves. Only what is used twice becomes a lemma.

use solvcert_format::v2::{self, Action, LemmaId, Move};
use solvcert_format::{Rule, TermId, Turn};

use super::memory::{Link, Memory};
use crate::budget::{Exhausted, Fuel};
use crate::rewrite;

/// A proof of at most this many steps is written in version 1.
pub(crate) const SHORT: usize = 10_000;

/// A part of a trace.
#[derive(Clone, Copy)]
pub(super) enum Piece {
    Move(Move),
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
    /// Counts a use, and says whether it is the first.
    #[inline]
    fn count(&mut self, entry: usize) -> bool {
        self.entries[entry] = OFTEN.min(self.entries[entry] + ONCE);
        self.entries[entry] == ONCE
    }

    /// Cites the lemma for an entry, if it has one. Else it says that the proof has to follow, and
    /// begins a lemma if that will be cited.
    #[inline]
    fn begin(&self, entry: usize, moves: &mut Vec<Move>, pending: &mut Vec<Piece>) -> bool {
        match self.entries[entry] {
            ..=ONCE => {}
            OFTEN => {
                moves.push(Move::Lemma);
                pending.push(Piece::End(entry as u32));
            }
            proved => moves.push(Move::Cite(LemmaId(proved - PROVED))),
        }
        self.entries[entry] < PROVED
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
        let (mut written, mut lemmas) = ([const { Vec::new() }; N], 0);
        for (moves, trace) in written.iter_mut().zip(&traces) {
            moves.reserve(self.count(trace.clone(), &mut uses, &mut fuel)?);
        }
        for (moves, mut pending) in written.iter_mut().zip(traces) {
            pending.reverse();
            while let Some(piece) = pending.pop() {
                fuel.watch_clock()?;
                match piece {
                    Piece::Move(it) => moves.push(it),
                    Piece::End(entry) => {
                        moves.push(Move::Up);
                        uses.entries[entry as usize] = PROVED + lemmas;
                        lemmas += 1;
                    }
                    Piece::Form(form) if uses.begin(form as usize, moves, &mut pending) => {
                        pending.extend(self.forms[form as usize].iter().rev())
                    }
                    Piece::Form(_) => {}
                    Piece::Value(mut term) => {
                        while let Some((link, next)) = self.memory.link(term)
                            && uses.begin(forms + term.index(), moves, &mut pending)
                        {
                            let (first, child) = self.parts(term, link);
                            moves.push(first);
                            if child.is_some() {
                                pending.extend([Piece::Value(next), Piece::Move(Move::Up)]);
                            }
                            term = child.unwrap_or(next);
                        }
                    }
                }
            }
        }
        Ok(written)
    }

    /// Counts the uses in a trace. Returns how many moves it has at most.
    fn count(
        &mut self,
        mut pending: Vec<Piece>,
        uses: &mut Uses,
        fuel: &mut Fuel,
    ) -> Result<usize, Exhausted> {
        let mut moves = 0;
        while let Some(piece) = pending.pop() {
            fuel.watch_clock()?;
            // A piece may end in a citation, and so make a lemma.
            moves += 3;
            match piece {
                Piece::Form(form) if uses.count(form as usize) => {
                    pending.extend(&self.forms[form as usize])
                }
                Piece::Value(mut term) => {
                    while let Some((link, next)) = self.memory.link(term)
                        && uses.count(uses.forms + term.index())
                    {
                        let (_, child) = self.parts(term, link);
                        pending.extend(child.map(Piece::Value));
                        (term, moves) = (next, moves + 1 + usize::from(child.is_some()));
                    }
                }
                _ => {}
            }
        }
        Ok(moves)
    }

    /// The pieces for the link of a term alone.
    pub(super) fn link(&mut self, term: TermId) -> Vec<Piece> {
        match self.memory.link(term).map(|(link, _)| self.parts(term, link)) {
            Some((first, Some(child))) => {
                vec![Piece::Move(first), Piece::Value(child), Piece::Move(Move::Up)]
            }
            step => Vec::from_iter(step.map(|(only, _)| Piece::Move(only))),
        }
    }

    /// The first move of a link, and the child that it goes into.
    #[inline(always)]
    fn parts(&mut self, term: TermId, link: Link) -> (Move, Option<TermId>) {
        match link {
            Link::Beta => (Move::Beta, None),
            Link::Reduce(rule) => (Move::Reduce(rule), None),
            Link::Child(turn) => (into(turn), self.memory.store.opened_child(term, turn)),
        }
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
