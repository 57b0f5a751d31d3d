//! Where an evaluation that does not end has got to.
//!
//! The terms that wait form a path of links and of turns into strict positions. If one of them is
//! untypable, so is the subject.

use solvcert_format::v2::{Move, Trace};
use solvcert_format::{Subject, TermId, Turn};

use super::evaluator::Evaluator;
use super::memory::Memory;
use super::write::{Piece, Writer, into};
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::Node;

/// A term on the path, and the turn to the next one. With no turn, its link leads there.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Waiting(TermId, Option<Turn>);

/// A reduction that brings some term to a strict position.
pub(crate) struct Leg {
    /// Where it starts, and how many variables that has.
    pub(crate) start: TermId,
    pub(crate) variables: u32,
    pub(crate) trace: Trace,
    /// The position in the result.
    pub(crate) path: Vec<Turn>,
}

/// A way from the subject to a term that seems to loop.
pub(crate) struct Detour {
    /// The subject, with the terms of the legs in its table.
    pub(crate) subject: Subject,
    pub(crate) way_in: Leg,
    /// The way from that term to itself, if there is one.
    pub(crate) round: Option<Leg>,
}

/// What is kept of the path from one halt to the next.
#[derive(Default)]
pub(crate) struct Trail {
    path: Vec<Waiting>,
    /// The place on it that the last detour led to.
    chosen: usize,
}

impl Evaluator<'_> {
    /// A detour, unless there is none that `trail` has not had. With no cycle it leads to the
    /// smallest term that has waited since the halt before, which is where a program enters its loop.
    pub(crate) fn detour(
        &mut self,
        trail: &mut Trail,
        fuel: &Fuel,
    ) -> Result<Option<Detour>, Exhausted> {
        let (path, cycle) = self.path();
        let earlier = std::mem::replace(&mut trail.path, path);
        let (path, store) = (&trail.path, &self.weak.memory.store);
        let stable = path.iter().zip(earlier).take_while(|(now, then)| now.0 == then.0);
        let smallest = stable.enumerate().min_by_key(|(_, (waiting, _))| store.size(waiting.0));
        let Some(place) =
            cycle.or(smallest.map(|(place, _)| place).filter(|&it| it != trail.chosen))
        else {
            return Ok(None);
        };
        trail.chosen = place;
        let (way_in, round) = path.split_at(place);
        let (target, round) = (round[0].0, if cycle.is_some() { round } else { &[] });
        let mut writer = self.writer();
        let traces = [way_in, round].map(|steps| pieces(&mut writer, steps));
        let [first, second] = writer.write(traces, fuel)?;
        let mut exporter = self.exporter();
        let mut leg = |steps: &[Waiting], moves| {
            let (start, store) =
                (steps.first().map_or(target, |it| it.0), &mut self.weak.memory.store);
            let turns = steps.iter().filter_map(|&Waiting(term, turn)| Some((term, turn?)));
            let path = turns.clone().map(|(_, turn)| turn).collect();
            let around = |child, (term, turn)| store.with_opened_child(term, turn, child);
            let (result, variables) =
                (turns.rev().try_fold(target, around).ok()?, store.free_bound(start));
            let [start, result] = [start, result].map(|term| self.export(&mut exporter, term).ok());
            Some(Leg { start: start?, variables, trace: Trace::new(moves, result?), path })
        };
        let (Some(way_in), round) = (leg(way_in, first), cycle.and_then(|_| leg(round, second)))
        else {
            return Ok(None);
        };
        Ok(Some(Detour { subject: self.extended(exporter, self.subject.root), way_in, round }))
    }

    /// The path, and the place on it to which its end leads back, if it does.
    fn path(&mut self) -> (Vec<Waiting>, Option<usize>) {
        let (memory, mut path, mut next) = (&mut self.weak.memory, Vec::new(), Some(self.root));
        while let Some(term) = next.filter(|&term| !memory.known(term).is_running) {
            let known = memory.known(term);
            known.is_running = true;
            let (link, linked) = (known.link, known.next);
            let turn = link.is_none().then(|| memory.waits_at(term)).flatten();
            next = link.map(|_| linked).or_else(|| memory.store.opened_child(term, turn?));
            path.push(Waiting(term, turn));
        }
        path.iter().for_each(|waiting| memory.known(waiting.0).is_running = false);
        let cycle = next.and_then(|again| path.iter().position(|waiting| waiting.0 == again));
        (path, cycle)
    }
}

impl Memory {
    /// The strict child that a term with no link waits for.
    fn waits_at(&mut self, term: TermId) -> Option<Turn> {
        match self.store.get(term) {
            Node::App(function, _) => self.value_of(function).is_none().then_some(Turn::Left),
            Node::Match(_, pattern, _) if self.store.is_variable(pattern) => None,
            Node::Match(.., argument) if self.value_of(argument).is_none() => Some(Turn::Right),
            Node::Lam(..) | Node::Match(..) => Some(Turn::Left),
            _ => None,
        }
    }
}

fn pieces(writer: &mut Writer, steps: &[Waiting]) -> Vec<Piece> {
    let down = steps.iter().flat_map(|&Waiting(term, turn)| match turn {
        Some(turn) => vec![Piece::Move(into(turn))],
        None => writer.link(term),
    });
    down.chain(steps.iter().filter_map(|step| step.1.map(|_| Piece::Move(Move::Up)))).collect()
}
