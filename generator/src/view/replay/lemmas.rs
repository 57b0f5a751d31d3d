//! Replays the lemmas of a proof by specification.
//!
//! Where a reason puts an unknown in place of a term, the unknown stands for that term. What is
//! proved of every such unknown holds of it, and a reader needs no new name.

use std::collections::VecDeque;

use foldhash::HashMap;
use solvcert_format::v2::Action;
use solvcert_format::v3::{self, Reason, Spec, SpecId, Specification};
use solvcert_format::{Name, Pattern, Position, TermId, Turn};

use super::edits::{self, Citable};
use super::sets::Sets;
use super::state::Replay;
use super::variables::Locals;
use super::walk::Walk;
use crate::rewrite::Node;
use crate::view::binders::binder;
use crate::view::outline::Part;
use crate::view::record::{Deduction, How, Lemma, NAMED_SET, Origin, Specified, Stop, Used};

#[derive(Clone)]
struct Goal {
    term: TermId,
    target: SpecId,
    locals: Locals,
    /// The specification of each unknown that has more than `any`.
    unknowns: HashMap<u32, SpecId>,
    given: Option<(u32, SpecId)>,
    /// The sets that it has named; for some their bound, and for one of `Rest` its context and target.
    named: Vec<SpecId>,
    bounds: HashMap<u32, SpecId>,
    rests: HashMap<u32, (Walk, SpecId)>,
}

struct Prover<'r> {
    replay: &'r mut Replay,
    proof: &'r Specification,
    sets: Sets,
    /// The lemmas that have been cited, each with an instance.
    cited: VecDeque<(usize, Option<TermId>)>,
}

type Left = Result<(How, Vec<Goal>), Stop>;

/// Replays a proof for a term whose free indices have these names.
pub(super) fn prove(
    replay: &mut Replay,
    (term, names): (TermId, &[Name]),
    proof: &Specification,
) -> Specified {
    replay.begin();
    let store = &mut replay.terms.store;
    let closed = names.iter().take(store.loose(term) as usize).fold(term, |body, name| {
        let pattern = store.add_pattern(Pattern::Var(Some(name.clone())));
        store.add(Node::Lam(pattern, body))
    });
    let (sets, cited) = (Sets { specs: proof.specs.clone() }, VecDeque::from([(0, Some(closed))]));
    let mut prover = Prover { replay, proof, sets, cited };
    let (mut lemmas, mut uncited) =
        (Vec::from_iter(proof.lemmas.iter().map(|_| None)), 0..proof.lemmas.len());
    while let Some((number, model)) =
        prover.cited.pop_front().or_else(|| Some((uncited.next()?, None)))
    {
        if let Some(lemma @ None) = lemmas.get_mut(number) {
            *lemma = Some(prover.lemma(number, model));
        }
    }
    let (specs, definitions) = (prover.sets.specs, proof.definitions.clone());
    Specified { specs, definitions, lemmas: lemmas.into_iter().flatten().collect() }
}

impl Goal {
    fn then(self, term: TermId, target: SpecId) -> Self {
        Self { term, target, given: None, ..self }
    }
}

impl Prover<'_> {
    fn lemma(&mut self, number: usize, model: Option<TermId>) -> Lemma {
        let v3::Lemma { unknowns, term, spec, .. } = &self.proof.lemmas[number];
        let (is_shown, (term, values)) =
            (self.replay.shows(Part::Lemma(number)), self.replay.adopt(*term, model));
        let mut locals = Locals::default();
        let unknowns = Vec::from_iter(unknowns.iter().enumerate().map(|(place, &spec)| {
            let hint = values.get(&place).and_then(|&value| self.replay.name_of(value));
            (self.replay.variables.add(&mut locals, Origin::Other, hint), spec)
        }));
        self.replay.terms.earn();
        let term = self.replay.open(term, 0, &mut locals).map(|it| self.replay.tidy(it, &[]));
        let (mut proof, known) = (Vec::new(), unknowns.iter().copied().collect());
        let (given, named, bounds, rests) = Default::default();
        let goal = |term| Goal {
            term,
            target: *spec,
            locals,
            unknowns: known,
            given,
            named,
            bounds,
            rests,
        };
        let stop =
            term.map(goal).and_then(|goal| self.deduce((number, is_shown), goal, &mut proof)).err();
        Lemma { unknowns, term, spec: *spec, proof, stop, is_shown }
    }

    fn deduce(
        &mut self,
        (lemma, is_shown): (usize, bool),
        goal: Goal,
        proof: &mut Vec<Deduction>,
    ) -> Result<(), Stop> {
        let stated = |it: &Goal| Deduction {
            term: it.term,
            target: it.target,
            given: it.given,
            how: How::Unreached,
            leaves: Vec::new(),
        };
        proof.push(stated(&goal));
        let (mut waiting, mut reasons) = (vec![(0, goal)], &self.proof.lemmas[lemma].reasons[..]);
        let failing = self.replay.failing(Part::Lemma(lemma));
        reasons = &reasons[..failing.unwrap_or(usize::MAX).min(reasons.len())];
        while self.replay.is_thorough
            && let [reason, ..] = reasons
        {
            self.replay.terms.earn();
            let (place, goal) = waiting.pop().ok_or(Stop::Stuck)?;
            let edits = reasons.iter().take_while(|it| matches!(it, Reason::Edit(_))).count();
            let (how, left) = match edits {
                0 => self.reason(goal, reason)?,
                _ => self.edit(
                    goal,
                    &reasons[..edits],
                    is_shown.then_some(Part::Reason(lemma, place)),
                )?,
            };
            reasons = &reasons[edits.max(1)..];
            let leaves = proof.len()..proof.len() + left.len();
            proof.extend(left.iter().map(stated));
            (proof[place].how, proof[place].leaves) = (how, leaves.clone().collect());
            waiting.extend(leaves.zip(left).rev());
        }
        failing.map_or(Ok(()), |_| Err(Stop::Refused))
    }

    /// Applies a run of edits, whose positions each start from the root.
    fn edit(&mut self, mut goal: Goal, reasons: &[Reason], shown: Option<Part>) -> Left {
        let edits = reasons
            .iter()
            .filter_map(|it| if let Reason::Edit(edit) = it { Some(edit) } else { None });
        let mut last: &[Turn] = &[];
        let positions = Vec::from_iter(edits.clone().map(|edit| {
            let common = last.iter().zip(&edit.at.down).take_while(|(a, b)| a == b).count();
            let at = Position {
                up: (last.len() - common) as u32,
                down: edit.at.down[common..].to_vec(),
            };
            last = if edit.action == Action::Enter { &[] } else { &edit.at.down };
            at
        }));
        let (edits, start) = (
            Vec::from_iter(edits.map(|it| &it.action).zip(&positions)),
            (Ok(goal.term), &mut goal.locals),
        );
        let (chain, _) = edits::apply(self.replay, start, &edits, Citable::default(), shown);
        goal.term = chain.end?;
        Ok((How::Edits(chain.into()), vec![goal]))
    }

    fn reason(&mut self, mut goal: Goal, reason: &Reason) -> Left {
        let Goal { term, target, .. } = goal;
        Ok(match (reason, self.sets.get(target)) {
            (Reason::Intro, _) => self.intro(goal)?,
            (&Reason::Choose(side), Spec::Either(a, b)) => {
                (How::Chooses, vec![goal.then(term, if side == Turn::Left { a } else { b })])
            }
            (&Reason::Supply(argument), _) => {
                let neutral = self.sets.add(Spec::Neutral);
                let (unknown, _) = self.unknown(&mut goal, neutral, None);
                let argument =
                    self.replay.open(self.replay.terms.entry(argument), 0, &mut goal.locals)?;
                let is_plain = self.replay.terms.store.get(argument) == Node::Free(unknown);
                (
                    if is_plain {
                        How::Assumes(unknown, neutral)
                    } else {
                        How::Supplies(argument, unknown)
                    },
                    vec![goal.then(self.add(Node::App(term, argument)), target)],
                )
            }
            (Reason::Fail, _) => (How::Fail, Vec::new()),
            (Reason::Let(spec, turns), _) => {
                let (mut walk, spec) =
                    (Walk::new(term), self.sets.with(&mut self.replay.terms, *spec, &goal.named)?);
                walk.go(&mut self.replay.terms, &Position { up: 0, down: turns.clone() })?;
                (
                    How::Lets,
                    vec![self.beside(&goal, walk.focus, spec)?, self.becomes(goal, &walk, spec)],
                )
            }
            (Reason::Cite(number, values), _) => {
                let lemma = self.proof.lemmas.get(*number as usize).ok_or(Stop::Stuck)?;
                self.cited.push_back((*number as usize, Some(term)));
                let (_, found) = self.replay.adopt(lemma.term, Some(term));
                let mut left = Vec::new();
                for (place, (&value, &spec)) in values.iter().zip(&lemma.unknowns).enumerate() {
                    let (value, _) = self.replay.adopt(value, found.get(&place).copied());
                    let value = self.replay.open(value, 0, &mut goal.locals)?;
                    left.push(self.beside(&goal, value, spec)?);
                }
                (How::Cites(*number as usize, left.iter().map(|it| it.term).collect()), left)
            }
            (&Reason::Rest(frames), _) => {
                let mut walk = Walk::to_head(&mut self.replay.terms, term)?;
                (0..frames).try_for_each(|_| walk.up(&mut self.replay.terms.store))?;
                let mut apart = self.beside(&goal, term, target)?;
                let (variable, hole) = self.unknown(&mut apart, target, Name::new("t").ok());
                let context = walk.around(&mut self.replay.terms.store, hole);
                goal.rests.insert(NAMED_SET + goal.named.len() as u32, (walk, target));
                (How::Names { set: self.name_set(&mut goal), variable, context }, vec![goal])
            }
            _ => self.eliminate(goal, reason)?,
        })
    }

    fn intro(&mut self, mut goal: Goal) -> Left {
        let Goal { term, target, .. } = goal;
        Ok(match (self.sets.get(target), self.replay.terms.store.get(term)) {
            (Spec::Any, _) => (How::Anything, Vec::new()),
            (Spec::Solvable, _) => (How::Pair, Vec::new()),
            (Spec::Named(number), _) => {
                (How::Unfolds, vec![goal.then(term, self.definition(number)?)])
            }
            (Spec::Arrow(domain, range), _) => {
                let hint = self.next_binder(term)?;
                let (unknown, argument) = self.unknown(&mut goal, domain, hint);
                (
                    How::Assumes(unknown, domain),
                    vec![goal.then(self.add(Node::App(term, argument)), range)],
                )
            }
            (Spec::Both(a, b), _) => {
                (How::Parts, vec![self.beside(&goal, term, a)?, goal.then(term, b)])
            }
            (Spec::Pair(a, b), Node::Pair(t, u)) => {
                (How::Parts, vec![self.beside(&goal, t, a)?, goal.then(u, b)])
            }
            (Spec::Forall(_) | Spec::Bounded(..), _) => {
                let (number, set) = (NAMED_SET + goal.named.len() as u32, self.name_set(&mut goal));
                let (bound, body) = self.at(target, set)?;
                goal.bounds.extend(bound.map(|bound| (number, bound)));
                (How::Generalises(set, bound), vec![goal.then(term, body)])
            }
            (Spec::Var(set), _) if let Some(&(ref context, target)) = goal.rests.get(&set) => {
                let term = context.around(&mut self.replay.terms.store, term);
                (How::Resumes, vec![goal.then(term, target)])
            }
            _ => return Err(Stop::Stuck),
        })
    }

    /// The reasons that use the unknown at the head.
    fn eliminate(&mut self, mut goal: Goal, reason: &Reason) -> Left {
        let (mut walk, Goal { term, target, .. }) =
            (Walk::to_head(&mut self.replay.terms, goal.term)?, &goal);
        let (head, term, target) = (walk.focus, *term, *target);
        let Node::Free(unknown) = self.replay.terms.store.get(head) else {
            return Err(Stop::Stuck);
        };
        let spec = *goal.unknowns.entry(unknown).or_insert_with(|| self.sets.add(Spec::Any));
        let (used, left) = match (reason, self.sets.get(spec)) {
            (Reason::Exact, _) => (Used::Exactly, Vec::new()),
            (&Reason::Project(side), Spec::Both(a, b)) => (
                Used::Refined,
                vec![self.becomes(goal, &walk, if side == Turn::Left { a } else { b })],
            ),
            (&Reason::Instantiate(value), Spec::Forall(_) | Spec::Bounded(..)) => {
                let value = self.sets.with(&mut self.replay.terms, value, &goal.named)?;
                let (bound, body) = self.at(spec, value)?;
                let mut asked = bound.map(|bound| self.beside(&goal, term, bound)).transpose()?;
                if let Some(asked) = &mut asked {
                    let (member, term) = self.unknown(asked, value, None);
                    (asked.term, asked.given) = (term, Some((member, value)));
                }
                (
                    Used::Refined,
                    asked.into_iter().chain([self.becomes(goal, &walk, body)]).collect(),
                )
            }
            (Reason::Elim, Spec::Var(set)) if let Some(&bound) = goal.bounds.get(&set) => {
                (Used::Refined, vec![self.becomes(goal, &walk, bound)])
            }
            (Reason::Elim, Spec::Never) => (Used::Never, Vec::new()),
            (Reason::Elim, Spec::Var(_)) => (Used::Resumed, Vec::new()),
            (Reason::Elim, Spec::Named(number)) => {
                goal.unknowns.insert(unknown, self.definition(number)?);
                (Used::Refined, vec![goal])
            }
            (Reason::Elim, Spec::Either(a, b)) => {
                let mut cases = vec![self.beside(&goal, term, target)?, goal];
                cases
                    .iter_mut()
                    .zip([a, b])
                    .for_each(|(case, side)| _ = case.unknowns.insert(unknown, side));
                (Used::Cases, cases)
            }
            (Reason::Elim, own @ (Spec::Neutral | Spec::Arrow(..))) => {
                walk.up(&mut self.replay.terms.store)?;
                let Node::App(_, argument) = self.replay.terms.store.get(walk.focus) else {
                    return Err(Stop::Stuck);
                };
                let (asked, range) = match own {
                    Spec::Arrow(domain, range) => {
                        (Some(self.beside(&goal, argument, domain)?), range)
                    }
                    _ => (None, spec),
                };
                (
                    Used::Applied(walk.focus, range),
                    asked.into_iter().chain([self.becomes(goal, &walk, range)]).collect(),
                )
            }
            (Reason::Elim, Spec::Pair(a, b)) => {
                let [(x, left), (y, right)] =
                    [a, b].map(|spec| self.unknown(&mut goal, spec, None));
                let pair = self.add(Node::Pair(left, right));
                (
                    Used::Split([(x, a), (y, b)]),
                    vec![goal.then(walk.around(&mut self.replay.terms.store, pair), target)],
                )
            }
            _ => return Err(Stop::Stuck),
        };
        Ok((How::Uses(head, spec, used), left))
    }

    fn add(&mut self, node: Node) -> TermId {
        self.replay.terms.store.add(node)
    }

    fn definition(&self, number: u32) -> Result<SpecId, Stop> {
        self.proof.definitions.get(number as usize).map(|it| it.1).ok_or(Stop::Stuck)
    }

    /// The bound, if it has one, and the body of a `forall` at a set.
    fn at(&mut self, forall: SpecId, set: SpecId) -> Result<(Option<SpecId>, SpecId), Stop> {
        let parts = self
            .sets
            .get(forall)
            .children()
            .map(|it| self.sets.with(&mut self.replay.terms, it, &[set]));
        let mut parts = parts.collect::<Result<Vec<_>, _>>()?;
        let body = parts.pop().ok_or(Stop::Stuck)?;
        Ok((parts.pop(), body))
    }

    fn name_set(&mut self, goal: &mut Goal) -> SpecId {
        let set = self.sets.add(Spec::Var(NAMED_SET + goal.named.len() as u32));
        goal.named.push(set);
        set
    }

    /// The name of the λ that would take one more argument of a term, if that is plain to see.
    fn next_binder(&mut self, term: TermId) -> Result<Option<Name>, Stop> {
        let (head, arguments) = self.replay.terms.store.spine(term);
        self.replay.terms.spend(0)?;
        let store = &self.replay.terms.store;
        let body = |term| binder(store, term).and(store.get(term).child(Turn::Left));
        Ok(arguments
            .iter()
            .try_fold(head, |it, _| body(it))
            .and_then(|it| binder(store, it).cloned()))
    }

    /// Another goal with the same unknowns.
    fn beside(&mut self, goal: &Goal, term: TermId, target: SpecId) -> Result<Goal, Stop> {
        let contexts: usize = goal.rests.values().map(|it| 1 + it.0.depth()).sum();
        self.replay
            .terms
            .spend((2 * goal.locals.len() as usize + 2 * goal.named.len() + contexts) as u64)?;
        Ok(goal.clone().then(term, target))
    }

    /// A new unknown, by its number and as a term.
    fn unknown(&mut self, goal: &mut Goal, spec: SpecId, hint: Option<Name>) -> (u32, TermId) {
        let number = self.replay.variables.add(&mut goal.locals, Origin::Other, hint);
        goal.unknowns.insert(number, spec);
        (number, self.add(Node::Free(number)))
    }

    /// The goal with an unknown for the subterm at a position.
    fn becomes(&mut self, mut goal: Goal, at: &Walk, spec: SpecId) -> Goal {
        let number = self.replay.variables.alias(&mut goal.locals, at.focus);
        goal.unknowns.insert(number, spec);
        let unknown = self.add(Node::Free(number));
        Goal { term: at.around(&mut self.replay.terms.store, unknown), ..goal }
    }
}
