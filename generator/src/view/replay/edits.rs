//! Replays a trace, or the edits of a goal or a fact.

use solvcert_format::v2::{Action, Claim, Edit, Goal};
use solvcert_format::{Instance, Pattern, Position, Rule, TermId, Turn};

use super::shared::has_own_step;
use super::state::Replay;
use super::variables::Locals;
use super::walk::{Walk, under};
use crate::rewrite::{Node, Store};
use crate::view::outline::Part;
use crate::view::record::{
    Act, Chain, Fact, Failure, Line, Origin, Reached, Replaced, Snapshot, Stop, Tally,
};

/// So many λs may be entered in a row and still be written before their body.
const LAMBDAS: usize = 8;
/// The binders above a position are renamed only if it is no deeper than this.
const SHALLOW: usize = 64;

/// What edits may cite.
#[derive(Clone, Copy, Default)]
pub(super) struct Citable<'c> {
    pub(super) facts: &'c [Fact],
    pub(super) goals: &'c [Goal],
}

/// An action, and its position from the one before.
pub(super) type Edited<'e, 'p> = (&'e Action, &'p Position);

pub(super) fn each(edits: &[Edit]) -> Vec<Edited<'_, '_>> {
    edits.iter().map(|edit| (&edit.action, &edit.at)).collect()
}

/// Terms that are said to be instances of goals.
pub(super) type Cited<'e> = Vec<(&'e Instance, TermId)>;

/// What the last step has left to be finished by the next, which a reader takes as part of it.
#[derive(Clone, Copy)]
enum Unfinished {
    /// So many new matchings of variables, the first of them `list` nodes to the left of the
    /// contractum, which is `depth` deep.
    Matchings { count: usize, depth: usize, list: usize, rule: Rule },
    /// A `fail`, which spreads.
    Fail,
}

struct Editor<'r, 'e> {
    replay: &'r mut Replay,
    locals: &'r mut Locals,
    citable: Citable<'r>,
    walk: Walk,
    chain: Chain,
    cited: Cited<'e>,
    unfinished: Option<Unfinished>,
}

/// Applies edits to a term. Their steps are kept if they belong to a part that is shown.
pub(super) fn apply<'e>(
    replay: &mut Replay,
    (start, locals): (Reached, &mut Locals),
    edits: &[Edited<'e, '_>],
    citable: Citable,
    shown: Option<Part>,
) -> (Chain, Cited<'e>) {
    let failing = shown.and_then(|part| replay.failing(part));
    let walk = Walk::new(start.unwrap_or_else(|_| replay.terms.store.add(Node::Fail)));
    let chain = Chain::new(start);
    let mut it =
        Editor { replay, locals, citable, walk, chain, cited: Vec::new(), unfinished: None };
    let mut is_in_view = false;
    for (number, &edit @ (action, at)) in edits.iter().enumerate() {
        it.replay.terms.earn();
        let (is_failing, was_live, joins) =
            (failing == Some(number), it.chain.end.is_ok(), it.joins(edit));
        let arrived = it.chain.end.and_then(|_| it.walk.go(&mut it.replay.terms, at));
        let is_let = arrived.is_ok() && it.unfolds_let(edit, edits.get(number + 1));
        let is_own = !joins && !is_let;
        if is_own {
            is_in_view = is_failing || was_live && shown.is_some() && it.replay.shows_step();
        }
        let before = (is_own && is_in_view && was_live).then(|| {
            let mut before =
                it.walk.snapshot(&mut it.replay.terms.store, it.replay.extent.width / 4);
            before.mark.take_if(|_| arrived.is_err());
            before
        });
        let mut act = label(action, it.replay);
        let allowed = if is_failing && was_live { Err(Stop::Refused) } else { arrived };
        it.chain.end = allowed.and_then(|()| it.act(number, action, &mut act));
        if is_in_view && it.chain.end.is_ok() {
            it.tidy(&act);
        }
        if is_let {
            it.unfinished = Some(Unfinished::Matchings {
                count: 1,
                depth: it.walk.depth(),
                list: 0,
                rule: Rule::Subs,
            });
        } else if is_own {
            it.note(number, act, is_in_view.then_some(before), shown.is_some());
        } else if !it.chain.has_edits && it.chain.end.is_ok() {
            // A name stands for its definition, so the chain begins where those are put in.
            it.chain.start = Ok(it.walk.around(&mut it.replay.terms.store, it.walk.focus));
        }
    }
    let Editor { replay, walk, mut chain, cited, .. } = it;
    chain.end = chain.end.map(|_| walk.around(&mut replay.terms.store, walk.focus));
    (chain, cited)
}

fn label(action: &Action, replay: &Replay) -> Act {
    match action {
        &Action::Reduce(rule) => Act::Reduce(rule),
        Action::Eta => Act::Eta,
        Action::Enter => Act::Enter(None),
        Action::Raise { by, .. } => Act::Raise(by.goal.index()),
        Action::Follow(trace) => Act::Follow(trace.steps(), replay.tally(trace)),
        Action::Call(callee) => Act::Call(callee.goal.index()),
        Action::Rewrite { equation, .. } => Act::Rewrite(equation.index()),
        _ => Act::Move,
    }
}

fn spreads_fail(rule: Rule) -> bool {
    use Rule::{AbsFail, LeftAppFail, LeftMatchFail, RightMatchFail};
    matches!(rule, AbsFail | LeftAppFail | LeftMatchFail | RightMatchFail)
}

/// What a contraction leaves unfinished.
fn unfinished(store: &Store, rule: Rule, redex: TermId, depth: usize) -> Option<Unfinished> {
    let side = match rule {
        Rule::DistantBeta => Turn::Left,
        Rule::MatchSuccess => Turn::Right,
        Rule::Subs => return None,
        _ => return Some(Unfinished::Fail),
    };
    let (mut core, mut list) = (store.get(store.get(redex).child(side)?), 0);
    while let Node::Match(body, ..) = core {
        (core, list) = (store.get(body), list + 1);
    }
    let count = match (core, store.get(redex)) {
        (Node::Lam(pattern, _), _) => usize::from(store.is_variable(pattern)),
        (_, Node::Match(_, pattern, _)) if let &Pattern::Pair(p, q) = store.pattern(pattern) => {
            [p, q].into_iter().filter(|&it| store.is_variable(it)).count()
        }
        _ => 0,
    };
    (count > 0).then_some(Unfinished::Matchings { count, depth, list, rule })
}

impl<'e> Editor<'_, 'e> {
    /// Whether an edit only finishes the step before it. If so, it is counted into that.
    fn joins(&mut self, (action, at): Edited) -> bool {
        let unfinished = self.unfinished.take().filter(|_| self.replay.extent.folds);
        let (Some(unfinished), &Action::Reduce(next)) = (unfinished, action) else { return false };
        let Unfinished::Matchings { count, depth, list, rule } = unfinished else {
            self.unfinished = spreads_fail(next).then_some(unfinished);
            return spreads_fail(next);
        };
        let below = self.walk.depth().checked_sub(depth.saturating_add(at.up as usize));
        let below = below.filter(|_| next == Rule::Subs && !at.down.contains(&Turn::Right));
        let last = list + usize::from(rule == Rule::MatchSuccess);
        if !below.is_some_and(|it| (list..=last).contains(&(it + at.down.len()))) {
            return false;
        }
        self.unfinished =
            (count > 1).then_some(Unfinished::Matchings { count: 1, depth, list, rule });
        if rule == Rule::DistantBeta {
            let Chain { tally, lines, .. } = &mut self.chain;
            *tally = Tally { betas: tally.betas + 1, others: tally.others.saturating_sub(1) };
            if let Some(Line::Step { act, .. }) = lines.last_mut() {
                *act = Act::Beta;
            }
        }
        true
    }

    /// Whether an edit and the next put a definition in for its name.
    fn unfolds_let(&self, (action, _): Edited, next: Option<&Edited>) -> bool {
        let is_subs = |it: &Edited| *it == (&Action::Reduce(Rule::Subs), &Position::default());
        *action == Action::Reduce(Rule::DistantBeta)
            && next.is_some_and(is_subs)
            && self.replay.is_let(self.walk.focus)
    }

    /// Renames the binders that a step has made capture. A term from elsewhere may be captured by
    /// one above it.
    fn tidy(&mut self, act: &Act) {
        let Self { replay, walk, .. } = self;
        match act {
            Act::Rewrite(_) | Act::Raise(_) if walk.depth() <= SHALLOW => {
                let root = walk.around(&mut replay.terms.store, walk.focus);
                let root = replay.tidy(root, &[]);
                walk.within(&mut replay.terms, root).into_iter().for_each(|it| *walk = it);
            }
            Act::Reduce(Rule::Subs) | Act::Follow(..) | Act::Raise(_) => {
                walk.focus = replay.tidy(walk.focus, &walk.bound);
            }
            _ => {}
        }
    }

    /// Counts a step of its own, and keeps it or counts it into a gap.
    fn note(&mut self, number: usize, act: Act, line: Option<Option<Snapshot>>, has_lines: bool) {
        self.chain.has_edits = true;
        match act {
            Act::Reduce(_) => self.chain.tally.others += 1,
            Act::Follow(_, tally) => self.chain.tally = self.chain.tally + tally,
            _ => {}
        }
        match line {
            Some(before) => self.chain.lines.push(Line::Step { number, act, before }),
            None if has_lines => self.chain.skip(),
            None => {}
        }
    }

    /// Edits the focus, and returns what stands there now.
    fn act(&mut self, step: usize, action: &'e Action, act: &mut Act) -> Reached {
        self.replay.terms.spend(0)?;
        let (focus, binders) = (self.walk.focus, self.walk.bound.len() as u32);
        let (terms, is_strict) = (&mut self.replay.terms, self.walk.is_strict());
        self.walk.focus = match action {
            &Action::Reduce(rule) => {
                if matches!(rule, Rule::AppFail | Rule::MatchFail) && is_strict {
                    self.chain.failure.get_or_insert(Failure { step, rule, redex: focus });
                }
                self.chain.progress |= is_strict;
                let contractum = terms.contract(rule, focus)?;
                let left = unfinished(&terms.store, rule, focus, self.walk.depth());
                self.unfinished = left.or(self.unfinished);
                contractum
            }
            Action::Eta => {
                self.chain.has_eta = true;
                terms.afford(terms.store.get(focus).child(Turn::Left).ok_or(Stop::Stuck)?, 1)?;
                terms.store.eta(focus).ok_or(Stop::Stuck)?
            }
            Action::Enter => return self.enter(act),
            Action::Raise { to, by } => {
                let to = self.replay.open(self.replay.terms.entry(*to), binders, self.locals)?;
                let simulates = self.claim(by) == Some(Claim::Simulates);
                let both = self.replay.terms.store.add(Node::Pair(focus, to));
                self.replace(by, if simulates { both } else { focus }, to)
            }
            Action::Follow(trace) => {
                self.chain.progress |= is_strict && has_own_step(&trace.moves);
                self.replay.open(self.replay.terms.entry(trace.result), binders, self.locals)?
            }
            Action::Call(callee) => {
                let (Some(Claim::Returns(family)), 0) = (self.claim(callee), binders) else {
                    return Err(Stop::Stuck);
                };
                let value = self.replay.variables.add(self.locals, Origin::Member(family), None);
                let value = self.replay.terms.store.add(Node::Free(value));
                self.replace(callee, focus, value)
            }
            &Action::Rewrite { equation, from } => {
                self.chain.equation = Some(equation.index());
                let sides = self.citable.facts.get(equation.index()).ok_or(Stop::Stuck)?.term?;
                let other = if from == Turn::Left { Turn::Right } else { Turn::Left };
                terms.store.get(sides).child(other).ok_or(Stop::Stuck)?
            }
            _ => return Err(Stop::Stuck),
        };
        Ok(self.walk.focus)
    }

    fn claim(&self, instance: &Instance) -> Option<Claim> {
        self.citable.goals.get(instance.goal.index()).map(|goal| goal.claim)
    }

    /// Notes that the focus gives way to a term, since another is an instance of a goal.
    fn replace(&mut self, by: &'e Instance, instance: TermId, new: TermId) -> TermId {
        self.cited.push((by, instance));
        let bound = &self.walk.bound[self.walk.bound.len().saturating_sub(LAMBDAS)..];
        let [from, to] =
            [self.walk.focus, new].map(|it| under(&self.replay.terms.store, it, bound));
        self.chain.replaced.push(Replaced { goal: by.goal.index(), from, to });
        new
    }

    fn enter(&mut self, act: &mut Act) -> Reached {
        let Self { replay, locals, walk, chain, .. } = self;
        replay.terms.afford(walk.focus, 1)?;
        let (first, binders) = (locals.len(), walk.bound.len() as u32);
        locals.declare_bound(walk.bound.drain(..));
        let mut number = |index| replay.variables.number(locals, first + index);
        if walk.is_body() && binders as usize <= LAMBDAS {
            *act = Act::Enter(Some((0..binders).rev().map(&mut number).collect()));
        }
        let opened = replay
            .terms
            .store
            .bind(walk.focus, binders, |store, it| store.add(Node::Free(number(it))));
        chain.stays_whole &= walk.is_body();
        chain.enters |= walk.depth() > 0;
        chain.progress |= walk.depth() > 0;
        *walk = Walk::new(opened);
        Ok(opened)
    }
}
