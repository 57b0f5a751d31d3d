//! Replays a shared trace.
//!
//! Its result is in the table, so the replay is only for the steps that are shown, and for the
//! names of the result's binders.

use foldhash::{HashMap, HashSet};
use solvcert_format::v2::{Move, Trace};
use solvcert_format::{Name, Rule, TermId, Turn};

use super::metered::Metered;
use super::state::Replay;
use crate::rewrite::Node;
use crate::view::outline::Part;
use crate::view::record::{Act, Chain, Line, Opening, Reached, Shared, Snapshot, Stop, Tally};

/// The terms of so many lemmas are kept for an outline to choose from.
const CHIEF: usize = 60;
/// A summary follows so many moves.
const BRIEF: usize = 2000;

/// What an `Up` ends.
enum Begun {
    /// With the names that the variables bound there have displaced.
    Child(TermId, Turn, Vec<Name>),
    /// With its first term, and whether it has steps of its own to show.
    Lemma(TermId, bool),
}

/// The subterm at hand, whose variables have the numbers that the format gives them.
struct Hand {
    focus: TermId,
    begun: Vec<Begun>,
    results: Vec<TermId>,
    /// A name for each variable of the focus.
    names: Vec<Name>,
}

/// What a trace comes to, with each lemma written out; and the same for each of its lemmas, which
/// come after some earlier ones.
fn tallies(moves: &[Move], earlier: &[Tally]) -> (Tally, Vec<Tally>) {
    let (mut lemmas, mut begun, mut own) = (Vec::new(), Vec::new(), Tally::default());
    // For each `Up` that is still to come, whether it ends a lemma.
    let mut ends = Vec::new();
    for next in moves {
        let more = match next {
            Move::Left | Move::Right | Move::Lemma => {
                if *ends.push_mut(*next == Move::Lemma) {
                    begun.push(std::mem::take(&mut own));
                }
                continue;
            }
            Move::Up if ends.pop() == Some(true) => {
                lemmas.push(own);
                begun.pop()
            }
            Move::Cite(it) => match it.index().checked_sub(earlier.len()) {
                Some(place) => lemmas.get(place).copied(),
                None => Some(earlier[it.index()]),
            },
            Move::Beta => Some(Tally { betas: 1, others: 0 }),
            Move::Reduce(_) => Some(Tally { betas: 0, others: 1 }),
            _ => continue,
        };
        own = own + more.unwrap_or_default();
    }
    (own, lemmas)
}

/// What the traces of a certificate come to, by their addresses, given in the order of the file.
pub(super) fn tally_all<'t>(
    traces: impl Iterator<Item = &'t Trace>,
) -> HashMap<*const Trace, Tally> {
    let mut lemmas = Vec::new();
    let each = traces.map(|trace| {
        let (whole, more) = tallies(&trace.moves, &lemmas);
        lemmas.extend(more);
        (std::ptr::from_ref(trace), whole)
    });
    each.collect()
}

/// Whether a trace has a step at the very subterm that it begins at.
pub(super) fn has_own_step(moves: &[Move]) -> bool {
    let mut depth = 0_usize;
    moves.iter().zip(lemma_numbers(moves)).any(|(next, lemma)| {
        match (next, lemma) {
            (Move::Left | Move::Right, _) => depth += 1,
            (Move::Up, None) => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && matches!(next, Move::Beta | Move::Reduce(_))
    })
}

/// For each move that begins or ends a lemma, the number of that lemma.
fn lemma_numbers(moves: &[Move]) -> Vec<Option<usize>> {
    let (mut numbers, mut begun, mut lemmas) = (vec![None; moves.len()], Vec::new(), 0..);
    for (place, next) in moves.iter().enumerate() {
        match next {
            Move::Left | Move::Right | Move::Lemma => begun.push(place),
            Move::Up => {
                if let Some(first) = begun.pop().filter(|&first| moves[first] == Move::Lemma) {
                    numbers[first] = lemmas.next();
                    numbers[place] = numbers[first];
                }
            }
            _ => {}
        }
    }
    numbers
}

/// Replays the trace that a certificate opens with. Also returns its result as an entry of the
/// table, with names.
///
/// Where bookkeeping is folded, each lemma that is cited has steps of its own, and a step shows
/// the lemma's whole term. Else the steps are in one list, and show the subterm at hand.
pub(super) fn opening(replay: &mut Replay, start: Reached, trace: &Trace) -> (Opening, TermId) {
    replay.begin();
    let (is_shown, failing, folds) =
        (replay.shows(Part::Opening), replay.failing(Part::Opening), replay.extent.folds);
    let (mut tally, mut lemmas) = counted(trace);
    let chief = chief(&lemmas);
    let names = Vec::from_iter(replay.variables.all.iter().map(|it| it.name.clone()));
    let mut hand = start.map(|focus| Hand { focus, begun: Vec::new(), results: Vec::new(), names });
    let mut chains = vec![Chain::new(start)];
    let most = if replay.is_thorough { usize::MAX } else { BRIEF + 1 };
    let moves = &trace.moves[..trace.moves.len().min(most)];
    for (number, (&next, lemma)) in moves.iter().zip(lemma_numbers(moves)).enumerate() {
        let is_apart = folds && lemma.is_some_and(|it| lemmas[it].uses > 0);
        let act = match (next, lemma) {
            (Move::Beta, _) if hand.as_ref().is_ok_and(|it| replay.is_let(it.focus)) => {
                tally.betas = tally.betas.saturating_sub(1);
                None
            }
            (Move::Beta, _) => Some(Act::Beta),
            (Move::Reduce(rule), _) => Some(Act::Reduce(rule)),
            (Move::Cite(lemma), _) => Some(Act::Cite(lemma.index())),
            (Move::Lemma, Some(lemma)) if is_apart => Some(Act::Cite(lemma)),
            (Move::Lemma, Some(lemma)) if !folds => Some(Act::Begin(lemma)),
            (Move::Up, Some(lemma)) if !folds => Some(Act::End(lemma)),
            _ => (failing == Some(number)).then_some(Act::Move),
        };
        let is_in_view =
            act.is_some() && (failing == Some(number) || hand.is_ok() && replay.shows_step());
        let chain = chains.last_mut().expect("the first chain stays");
        match act {
            Some(act) if is_in_view => {
                let before = hand.as_ref().ok().and_then(|it| it.snapshot(replay).ok());
                chain.lines.push(Line::Step { number, act, before });
            }
            Some(_) => chain.skip(),
            None => {}
        }
        match (next, lemma.filter(|_| is_apart)) {
            (Move::Lemma, Some(_)) => chains.push(Chain::new(start)),
            (Move::Up, Some(lemma)) => {
                let lines = chains.pop().map(|it| it.lines);
                lemmas[lemma].lines =
                    lines.filter(|it| matches!(it.first(), Some(Line::Step { .. })));
            }
            _ => {}
        }
        if let (Move::Up, Some(lemma), Ok(hand)) = (next, lemma, &hand)
            && let Some(&Begun::Lemma(from, _)) = hand.begun.last()
            && (lemmas[lemma].lines.is_some() || chief.contains(&lemma))
        {
            let [from, to] =
                [from, hand.focus].map(|it| closed(&mut replay.terms, it, &hand.names).ok());
            lemmas[lemma].sides = from.zip(to).map(Into::into);
        }
        replay.terms.earn();
        hand = hand.and_then(|mut hand| {
            hand.take(&mut replay.terms, next, is_apart)?;
            if is_in_view && matches!(next, Move::Beta | Move::Reduce(_)) {
                hand.focus = replay.tidy_among(hand.focus, &hand.names);
            }
            if replay.is_thorough || number < BRIEF { Ok(hand) } else { Err(Stop::Work) }
        });
    }
    replay.begin();
    let (result, _) = replay.adopt(trace.result, hand.ok().map(|it| it.focus));
    let (end, has_edits) = (replay.open_subject(result), !trace.moves.is_empty());
    let chain = Chain { end, tally, has_edits, ..chains.swap_remove(0) };
    lemmas.retain(|it| it.uses > 0);
    (Opening { chain, is_shown, written: [trace.steps(), trace.lemmas()], lemmas }, result)
}

fn counted(trace: &Trace) -> (Tally, Vec<Shared>) {
    let (whole, each) = tallies(&trace.moves, &[]);
    let lemma = |(number, tally)| Shared { number, tally, uses: 0, sides: None, lines: None };
    let mut lemmas = Vec::from_iter(each.into_iter().enumerate().map(lemma));
    for next in &trace.moves {
        if let Move::Cite(cited) = next
            && let Some(lemma) = lemmas.get_mut(cited.index())
        {
            lemma.uses += 1;
        }
    }
    (whole, lemmas)
}

/// The lemmas that save the most steps.
fn chief(lemmas: &[Shared]) -> HashSet<usize> {
    let mut cited = Vec::from_iter(lemmas.iter().filter(|it| it.uses > 0));
    cited.sort_by_key(|it| std::cmp::Reverse(it.saves()));
    cited.iter().take(CHIEF).map(|it| it.number).collect()
}

/// A term of the trace, with its variables as loose indices.
fn closed(terms: &mut Metered, term: TermId, names: &[Name]) -> Result<Snapshot, Stop> {
    let around = Vec::from_iter(names.iter().take(terms.store.free_bound(term) as usize).cloned());
    terms.spend(around.len() as u64)?;
    let term = terms.map_free(term, |store, number| store.add(Node::Bound(number)))?;
    Ok(Snapshot { around, ..term.into() })
}

/// Undoes what going into a child has done to the term and to the names.
fn rise(
    terms: &mut Metered,
    (parent, turn, displaced): (TermId, Turn, &[Name]),
    (child, names): (TermId, &mut Vec<Name>),
) -> Reached {
    terms.spend(displaced.len() as u64)?;
    names.truncate(terms.store.free_bound(parent) as usize);
    names.extend_from_slice(displaced);
    terms.afford_free(child, terms.store.free_bound(parent))?;
    terms.store.with_opened_child(parent, turn, child).map_err(|_| Stop::Work)
}

impl Hand {
    fn snapshot(&self, replay: &mut Replay) -> Result<Snapshot, Stop> {
        let Replay { terms, extent, .. } = replay;
        if !extent.folds {
            return closed(terms, self.focus, &self.names);
        }
        terms.spend(self.names.len() as u64)?;
        let (mut term, mut names, mut mark) = (self.focus, self.names.clone(), Vec::new());
        let mut begun =
            self.begun.iter().rev().take_while(|it| !matches!(it, Begun::Lemma(_, true)));
        for begun in begun.by_ref().take(extent.width / 4) {
            if let Begun::Child(parent, turn, displaced) = begun {
                terms.earn_turn();
                term = rise(terms, (*parent, *turn, displaced), (term, &mut names))?;
                mark.insert(0, *turn);
            }
        }
        Ok(Snapshot {
            mark: Some(mark),
            is_window: begun.next().is_some(),
            ..closed(terms, term, &names)?
        })
    }

    fn take(&mut self, terms: &mut Metered, next: Move, is_apart: bool) -> Result<(), Stop> {
        terms.spend(0)?;
        self.focus = match next {
            Move::Left => self.down(terms, Turn::Left)?,
            Move::Right => self.down(terms, Turn::Right)?,
            Move::Up => match self.begun.pop().ok_or(Stop::Stuck)? {
                Begun::Child(parent, turn, displaced) => {
                    rise(terms, (parent, turn, &displaced), (self.focus, &mut self.names))?
                }
                Begun::Lemma(..) => {
                    self.results.push(self.focus);
                    self.focus
                }
            },
            Move::Beta => {
                let matching = terms.contract(Rule::DistantBeta, self.focus)?;
                terms.contract(Rule::Subs, matching)?
            }
            Move::Reduce(rule) => terms.contract(rule, self.focus)?,
            Move::Lemma => {
                self.begun.push(Begun::Lemma(self.focus, is_apart));
                self.focus
            }
            Move::Cite(lemma) => *self.results.get(lemma.index()).ok_or(Stop::Stuck)?,
            _ => return Err(Stop::Stuck),
        };
        Ok(())
    }

    fn down(&mut self, terms: &mut Metered, turn: Turn) -> Reached {
        let child = terms.store.get(self.focus).child(turn).ok_or(Stop::Stuck)?;
        terms.afford(child, 1)?;
        let bound = terms.bound_in(self.focus, turn)?;
        let first = (terms.store.free_bound(self.focus) as usize).min(self.names.len());
        self.begun.push(Begun::Child(self.focus, turn, self.names.split_off(first)));
        self.names.extend(bound.into_iter().rev());
        terms.store.opened_child(self.focus, turn).ok_or(Stop::Stuck)
    }
}
