//! Replays the facts of a refutation: what would follow if its term were solvable.

use solvcert_format::v2::{Inference, Refutation};
use solvcert_format::{FactId, Pattern, TermId, Turn};

use super::edits::{self, Citable, Cited, each};
use super::state::Replay;
use super::variables::Locals;
use crate::rewrite::{self, CaseRule, Node, Use};
use crate::view::outline::Part;
use crate::view::record::{Case, Fact, Fork, Origin, Reached, Source, Stop};

/// A case that is yet to come.
struct Pending {
    case: rewrite::Case,
    fork: usize,
    /// How many variables the facts had at its split.
    locals: u32,
    /// The number from which the case has new variables.
    first: u32,
}

struct Facts<'r, 'e> {
    replay: &'r mut Replay,
    refutation: &'e Refutation,
    known: Vec<Fact>,
    locals: Locals,
    /// The cases that are left, the next one last.
    pending: Vec<Pending>,
    /// The second fact of the latest case, and whether it is an equation.
    also: Option<(bool, TermId)>,
    cited: Cited<'e>,
}

/// Whether a fact is an equation, its term, and where it comes from.
type Drawn = (bool, Reached, Source);

/// The facts, and the terms that they say are instances of goals: that of `close` first.
pub(super) fn draw<'e>(
    replay: &mut Replay,
    term: Reached,
    refutation: &'e Refutation,
) -> (Vec<Fact>, Cited<'e>) {
    replay.begin();
    let is_shown = !refutation.inferences.is_empty() && replay.shows(Part::Fact(0));
    let known = vec![Fact { is_equation: false, term, source: Source::Supposed, is_shown }];
    let (locals, (pending, also, cited)) = (replay.locals.clone(), Default::default());
    let mut facts = Facts { replay, refutation, known, locals, pending, also, cited };
    for inference in &refutation.inferences {
        let part = Part::Fact(facts.known.len());
        let is_shown = facts.replay.shows(part);
        facts.replay.terms.earn();
        let drawn = facts.infer(inference, is_shown.then_some(part));
        let (is_equation, term, source) =
            drawn.unwrap_or_else(|stop| (false, Err(stop), Source::Lost));
        facts.known.push(Fact { is_equation, term, source, is_shown });
    }
    let close = facts.last().ok().map(|term| (&refutation.close, term));
    (facts.known, close.into_iter().chain(facts.cited).collect())
}

impl<'e> Facts<'_, 'e> {
    fn term(&self, id: FactId) -> Reached {
        self.known.get(id.index()).map_or(Err(Stop::Stuck), |it| it.term)
    }

    fn last(&self) -> Reached {
        self.known[self.known.len() - 1].term
    }

    fn infer(&mut self, inference: &'e Inference, shown: Option<Part>) -> Result<Drawn, Stop> {
        Ok(match *inference {
            Inference::Derive { from, ref edits } => {
                let citable = Citable { facts: &self.known, goals: &self.refutation.goals };
                let start = (self.term(from), &mut self.locals);
                let (chain, cited) = edits::apply(self.replay, start, &each(edits), citable, shown);
                self.cited.extend(cited);
                let is_equation = self.known.get(from.index()).is_some_and(|it| it.is_equation);
                (is_equation, chain.end, Source::Derived(from.index(), chain.into()))
            }
            Inference::Split { from, .. } => {
                (true, Ok(self.split(self.term(from)?)?), Source::Split(from.index()))
            }
            Inference::Component { from, side } => {
                let (equation, store) = (self.term(from)?, &mut self.replay.terms.store);
                let [left, right] = [Turn::Left, Turn::Right]
                    .map(|it| store.get(store.get(equation).child(it)?).child(side));
                let (left, right) = left.zip(right).ok_or(Stop::Stuck)?;
                (
                    true,
                    Ok(store.add(Node::Pair(left, right))),
                    Source::Component(from.index(), side),
                )
            }
            Inference::Touch { matching, other, common } => {
                self.fork(CaseRule::Touch, [matching, other], common)?
            }
            Inference::Differ { matching, other, common } => {
                self.fork(CaseRule::Differ, [matching, other], common)?
            }
            Inference::Next(ref close) => {
                self.cited.extend(self.last().ok().map(|term| (close, term)));
                self.next_case(close.goal.index())?
            }
            Inference::Also => {
                let (is_equation, term) = self.also.take().ok_or(Stop::Stuck)?;
                (is_equation, Ok(term), Source::Also)
            }
            _ => return Err(Stop::Stuck),
        })
    }

    fn split(&mut self, obligation: TermId) -> Reached {
        let Replay { terms, variables, .. } = &mut *self.replay;
        let Node::Match(body, pattern, matched) = terms.store.get(obligation) else {
            return Err(Stop::Stuck);
        };
        let Pattern::Pair(left, right) = *terms.store.pattern(pattern) else {
            return Err(Stop::Stuck);
        };
        let fail = terms.store.add(Node::Fail);
        let is_probe = terms.store.get(body) == Node::Pair(fail, fail);
        let [left, right] = [(left, Turn::Left), (right, Turn::Right)].map(|(part, side)| {
            let hint = if let Pattern::Var(hint) = terms.store.pattern(part) {
                hint.clone()
            } else {
                None
            };
            // The names of a pattern that binds nothing in a pair of `fail`s are not the user's.
            let hint = hint.filter(|_| !is_probe);
            let origin = Origin::Component(matched, side, hint.clone());
            terms.store.add(Node::Free(variables.add(&mut self.locals, origin, hint)))
        });
        let pair = terms.store.add(Node::Pair(left, right));
        Ok(terms.store.add(Node::Pair(matched, pair)))
    }

    fn fork(&mut self, rule: CaseRule, from: [FactId; 2], common: TermId) -> Result<Drawn, Stop> {
        let matched = self.replay.terms.store.get(self.term(from[0])?).child(Turn::Right);
        let sides = [matched.ok_or(Stop::Stuck)?, self.term(from[1])?];
        let (common, _) = self.replay.adopt(common, Some(sides[0]));
        let common = self.replay.open(common, 0, &mut self.locals)?;
        let (terms, first) = (&mut self.replay.terms, self.replay.variables.all.len() as u32);
        let cases = terms.cases(rule, common, sides, first)?;
        let fork = Fork {
            rule,
            from: from.map(FactId::index),
            sides,
            places: cases.iter().filter(|it| it.how == Use::Probed([true; 2])).count(),
            first: cases.first().filter(|it| it.variables == first + 4).map(|it| it.parts),
            cases: cases.len() + 1,
        };
        let (number, locals) = (self.known.len(), self.locals.len());
        self.pending.extend(cases.into_iter().rev().map(|case| Pending {
            case,
            fork: number,
            locals,
            first,
        }));
        Ok((false, Ok(terms.store.first_case(rule, common, sides)), Source::Fork(fork)))
    }

    fn next_case(&mut self, ended: usize) -> Result<Drawn, Stop> {
        let Pending { case, fork, locals, first } = self.pending.pop().ok_or(Stop::Stuck)?;
        let Replay { terms, variables, .. } = &mut *self.replay;
        let new = case.variables.saturating_sub(first);
        terms.pay_for_names(new as usize)?;
        variables.keep(&mut self.locals, locals);
        (0..new).for_each(|_| _ = self.locals.declare(Origin::Other, None));
        let [one, other] = terms.store.facts_of(&case).map(|term| {
            terms.map_free(term, |store, number| {
                let place = number.checked_sub(first).map(|it| it.saturating_add(locals));
                store.add(Node::Free(
                    place.map_or(number, |it| variables.number(&mut self.locals, it)),
                ))
            })
        });
        let is_equation = case.how == Use::Returned;
        self.also = Some((is_equation, other?));
        Ok((is_equation, one, Source::Next(ended, Case { fork, how: case.how })))
    }
}
