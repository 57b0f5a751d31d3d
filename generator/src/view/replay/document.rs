//! Replays whole certificates, and derivations and reductions on their own.

use foldhash::HashSet;
use solvcert_format::v2::{self, Action, Refutation, Trace};
use solvcert_format::v3::{
    self, Claimed, Mismatch, Obstacle, Reason, Specification, Theorem, Topic, Untypability,
};
use solvcert_format::{Name, Proof, Solution, Step, Subject, Term, TermId, Turn, Types, Typing};

use super::edits::{self, Citable};
use super::state::{Manner, Replay};
use super::variables::Locals;
use super::walk::Walk;
use super::{derivation, facts, goals, lemmas, numerals, problems, shared};
use crate::rewrite::{Node, Store};
use crate::view::outline::Part;
use crate::view::record::{
    Chain, Derivation, Evidence, Opening, Reached, Record, Refuted, Solved, Stop, Table,
};

static NO_TYPES: Types = Types(Vec::new());

/// A replay that has come through the opening.
struct Opened {
    replay: Replay,
    term: Reached,
    is_pure: bool,
    opening: Option<Opening>,
    /// As an entry of the table, with names.
    reduct: TermId,
}

impl Opened {
    /// `later` are the other traces of the certificate, in its order.
    fn new<'t>(
        subject: &Subject,
        (start, free): (TermId, &[Name]),
        trace: Option<&'t Trace>,
        later: Vec<&'t Trace>,
        manner: Manner,
    ) -> Self {
        let mut replay = Replay::new(subject, (start, free), manner);
        if !later.is_empty() {
            replay.tallies = shared::tally_all(trace.into_iter().chain(later));
        }
        replay.begin();
        let entry = replay.terms.entry(start);
        let (term, is_pure) = (replay.open_subject(entry), is_pure(&replay.terms.store, entry));
        let trace = trace.filter(|it| !it.moves.is_empty() || replay.is_flawed(Part::Opening));
        let (opening, reduct) = trace.map(|it| shared::opening(&mut replay, term, it)).unzip();
        Self { replay, term, is_pure, opening, reduct: reduct.unwrap_or(entry) }
    }

    fn record(self, answer: v3::Answer, evidence: Evidence) -> (Table, Record<'static>) {
        let Self { replay, term, is_pure, opening, .. } = self;
        let (types, omitted, (judgement, result, hole)) =
            (&NO_TYPES, replay.omitted, Default::default());
        (
            replay.table(),
            Record {
                answer,
                term,
                is_pure,
                types,
                judgement,
                result,
                hole,
                opening,
                evidence,
                omitted,
            },
        )
    }

    fn untypable(&mut self, why: &Untypability, free: &[Name]) -> Evidence {
        untypable(&mut self.replay, (self.reduct, free), why)
    }
}

pub(crate) fn of_proof(proof: &Proof, manner: Manner) -> (Table, Record<'_>) {
    let subject @ Subject { root, free, .. } = &proof.subject;
    let later = traces(proof.refutation(), proof.specification());
    let mut it = Opened::new(subject, (*root, free), proof.opening.as_ref(), later, manner);
    let (evidence, types) = match &proof.evidence {
        v2::Evidence::Solvable(solution) => {
            (Evidence::Solved(solved(&mut it, solution)), &solution.types)
        }
        v2::Evidence::Unsolvable(refutation) => {
            it.replay.begin();
            let reduct = it.replay.open_subject(it.reduct);
            (refuted(&mut it.replay, reduct, refutation), &NO_TYPES)
        }
        v2::Evidence::Specified(_, proof) => (
            Evidence::Specified(lemmas::prove(&mut it.replay, (it.reduct, free), proof)),
            &NO_TYPES,
        ),
        _ => (Evidence::Reached, &NO_TYPES),
    };
    let (table, record) = it.record(proof.verdict().into(), evidence);
    (table, Record { types, ..record })
}

pub(crate) fn of_theorem(theorem: &Theorem, manner: Manner) -> (Table, Record<'_>) {
    let Theorem { subject, opening, claimed, .. } = theorem;
    let (start, result) = match (claimed.answer().topic, subject.terms[subject.root]) {
        (Topic::NormalForm, Term::Pair(term, result)) => (term, Some(result)),
        _ => (subject.root, None),
    };
    let (mut judgement, mut hole, mut whys) = (None, None, Vec::new());
    match claimed {
        Claimed::Typable(it, _) | Claimed::HasType(it, _) | Claimed::Inhabited(it, _) => {
            judgement = Some(it)
        }
        Claimed::LacksType(it, problems) | Claimed::Uninhabited(it, problems) => {
            judgement = Some(it);
            whys.extend(problems.iter().filter_map(|it| {
                if let v3::Problem::Untypable(_, why) = it { Some(why) } else { None }
            }));
        }
        Claimed::SolvedBy(depth) | Claimed::NotSolvedBy(depth, _) => hole = Some(*depth),
        _ => {}
    }
    if let Claimed::Untypable(why)
    | Claimed::NotNormalForm(Mismatch::Untypable(why))
    | Claimed::NotSolvedBy(_, Obstacle::Untypable(why)) = claimed
    {
        whys.push(why);
    }
    let later = whys.iter().flat_map(|why| match why {
        Untypability::Goals(refutation) => traces(Some(refutation), None),
        Untypability::Specified(proof) => traces(None, Some(proof)),
        _ => Vec::new(),
    });
    let free = judgement
        .map_or(subject.free.clone(), |it| it.environment.iter().map(|it| it.0.clone()).collect());
    let mut it = Opened::new(subject, (start, &free), Some(opening), later.collect(), manner);
    it.replay.begin();
    let result = result.map(|result| it.replay.open_subject(it.replay.terms.entry(result)));
    let evidence = match claimed {
        Claimed::Typable(judgement, steps)
        | Claimed::HasType(judgement, steps)
        | Claimed::Inhabited(judgement, steps) => {
            let typed = (Part::Typing, it.replay.open_subject(it.reduct));
            Evidence::Derived(
                derivation::read(&mut it.replay, typed, &judgement.types, steps),
                steps.len(),
            )
        }
        Claimed::LacksType(judgement, listed) | Claimed::Uninhabited(judgement, listed) => {
            let shape =
                matches!(claimed, Claimed::LacksType(..)).then_some([opening.result, it.reduct]);
            let dead = problems::bury(&mut it.replay, (&subject.terms, shape), judgement, listed);
            it.replay.begin();
            it.replay.is_nested = true;
            let each =
                listed.iter().zip(&dead.problems).enumerate().filter_map(|(number, problem)| {
                    let (v3::Problem::Untypable(_, why), replayed) = problem else { return None };
                    let term = replayed.term.as_ref().filter(|_| replayed.is_shown)?;
                    Some((number, untypable(&mut it.replay, (term.term, &term.around), why)))
                });
            let whys = each.collect();
            Evidence::Dead(dead, whys)
        }
        Claimed::NotNormalForm(Mismatch::Another(turns)) => Evidence::Differs(turns.clone()),
        Claimed::NotNormalForm(Mismatch::Redex) => Evidence::Redex(
            result.and_then(|term| first_redex(&mut it.replay, term.ok()?)).unwrap_or_default(),
        ),
        Claimed::NotSolvedBy(_, Obstacle::Open) => Evidence::Open,
        Claimed::NotSolvedBy(_, Obstacle::Function) => Evidence::Function,
        _ => whys.first().map_or(Evidence::Reached, |why| it.untypable(why, &free)),
    };
    let (table, record) = it.record(claimed.answer(), evidence);
    (
        table,
        Record {
            types: judgement.map_or(&NO_TYPES, |it| &it.types),
            judgement,
            result,
            hole,
            ..record
        },
    )
}

pub(crate) fn of_typing(typing: &Typing, manner: Manner) -> (Table, Option<Derivation>) {
    let Typing { subject, types, derivation, .. } = typing;
    let Opened { mut replay, term, .. } =
        Opened::new(subject, (subject.root, &subject.free), None, Vec::new(), manner);
    let derivation = derivation::read(&mut replay, (Part::Typing, term), types, derivation);
    (replay.table(), derivation)
}

pub(crate) fn of_reduction(subject: &Subject, steps: &[Step], manner: Manner) -> (Table, Chain) {
    let Opened { mut replay, term, .. } =
        Opened::new(subject, (subject.root, &subject.free), None, Vec::new(), manner);
    let chain = reduce(&mut replay, term, steps, true);
    (replay.table(), chain)
}

pub(crate) fn of_shared(subject: &Subject, trace: &Trace, manner: Manner) -> (Table, Opening) {
    let Opened { mut replay, term, .. } =
        Opened::new(subject, (subject.root, &subject.free), None, Vec::new(), manner);
    let (opening, _) = shared::opening(&mut replay, term, trace);
    (replay.table(), opening)
}

/// The witnesses of a solution, and nothing else of it.
pub(crate) fn of_witnesses(
    subject: &Subject,
    solution: &Solution,
    manner: Manner,
) -> (Table, Vec<TermId>) {
    let replay = Replay::new(subject, (subject.root, &subject.free), manner);
    let all = solution
        .bindings
        .iter()
        .chain(&solution.arguments)
        .map(|it| replay.terms.entry(it.term))
        .collect();
    (replay.table(), all)
}

/// The shared traces of some evidence, in the order of the file.
fn traces<'e>(
    refutation: Option<&'e Refutation>,
    proof: Option<&'e Specification>,
) -> Vec<&'e Trace> {
    let reasons = proof.into_iter().flat_map(|it| &it.lemmas).flat_map(|it| &it.reasons);
    let edits =
        reasons.filter_map(|it| if let Reason::Edit(edit) = it { Some(edit) } else { None });
    let edits = refutation.into_iter().flat_map(Refutation::edits).chain(edits);
    edits
        .filter_map(|it| if let Action::Follow(trace) = &it.action { Some(trace) } else { None })
        .collect()
}

fn is_pure(store: &Store, term: TermId) -> bool {
    let (mut seen, mut pending) = (HashSet::default(), vec![term]);
    while let Some(term) = pending.pop() {
        match store.get(term) {
            _ if !seen.insert(term) => {}
            Node::Lam(pattern, body) if store.is_variable(pattern) => pending.push(body),
            Node::App(function, argument) => pending.extend([function, argument]),
            Node::Bound(_) => {}
            _ => return false,
        }
    }
    true
}

fn first_redex(replay: &mut Replay, term: TermId) -> Option<Vec<Turn>> {
    let (mut seen, mut pending, mut path) = (HashSet::default(), vec![(term, 0, None)], Vec::new());
    while let Some((term, depth, turn)) = pending.pop() {
        path.truncate(depth);
        path.extend(turn);
        replay.terms.spend(0).ok()?;
        if replay.terms.store.redex(term).is_some() {
            return Some(path);
        }
        let children = [Turn::Right, Turn::Left]
            .map(|turn| Some((replay.terms.store.get(term).child(turn)?, path.len(), Some(turn))));
        pending.extend(children.into_iter().flatten().filter(|it| seen.insert(it.0)));
    }
    None
}

fn reduce(replay: &mut Replay, start: Reached, steps: &[Step], is_shown: bool) -> Chain {
    let actions = Vec::from_iter(steps.iter().map(|step| Action::Reduce(step.rule)));
    let edits = Vec::from_iter(actions.iter().zip(steps.iter().map(|step| &step.at)));
    let (start, shown) = ((start, &mut Locals::default()), is_shown.then_some(Part::Trace));
    edits::apply(replay, start, &edits, Citable::default(), shown).0
}

fn solved(Opened { replay, reduct, opening, .. }: &mut Opened, solution: &Solution) -> Solved {
    let Solution { types, typing: rules, bindings, arguments, context, trace: steps } = solution;
    replay.begin();
    let typed = (Part::Typing, replay.open_subject(*reduct));
    let typing = derivation::read(replay, typed, types, rules);

    replay.begin();
    let parts = (0..bindings.len()).map(Part::Binding).chain((0..).map(Part::Argument));
    let witnesses =
        Vec::from_iter(bindings.iter().chain(arguments).zip(parts).map(|(witness, part)| {
            let term = replay.tidy(replay.terms.entry(witness.term), &[]);
            (term, derivation::read(replay, (part, Ok(term)), types, &witness.derivation))
        }));

    replay.begin();
    let mut model = Walk::new(replay.terms.entry(*context));
    let hole = (0..witnesses.len()).try_for_each(|_| model.down(&mut replay.terms, Turn::Left));
    let model = hole
        .ok()
        .filter(|_| opening.is_some())
        .map(|()| model.around(&mut replay.terms.store, *reduct));
    let (start, _) = replay.adopt(*context, model);
    let (start, shows_trace) = (replay.tidy(start, &[]), replay.shows(Part::Trace));
    let trace = match replay.is_thorough {
        true => reduce(replay, Ok(start), steps, shows_trace),
        false => Chain::new(Err(Stop::Work)),
    };
    let written = [
        rules.len(),
        bindings.iter().chain(arguments).map(|it| it.derivation.len()).sum(),
        steps.len(),
    ];
    let (ty, bindings) = (rules.first().map(|it| it.ty), bindings.len());
    Solved { typing, ty, written, bindings, witnesses, trace, shows_trace }
}

fn refuted(replay: &mut Replay, term: Reached, refutation: &Refutation) -> Evidence {
    let (facts, cited) = facts::draw(replay, term, refutation);
    replay.begin();
    let (close, shows_close) = (refutation.close.goal.index(), replay.shows(Part::Close));
    let (goals, productions) = goals::follow(replay, refutation, cited);
    let is_wanted = replay.is_thorough && !replay.is_nested;
    let remainders =
        if is_wanted { numerals::remainders(&mut replay.terms, &productions) } else { Vec::new() };
    Evidence::Refuted(Refuted { facts, close, shows_close, goals, productions, remainders })
}

/// Replays the evidence that a term, whose free indices have these names, has no typing.
fn untypable(
    replay: &mut Replay,
    (term, names): (TermId, &[Name]),
    why: &Untypability,
) -> Evidence {
    match why {
        Untypability::Goals(refutation) => {
            let mut locals = Locals::default();
            locals.declare_bound(names.iter().rev().cloned());
            let term = replay.open(term, 0, &mut locals);
            refuted(replay, term, refutation)
        }
        Untypability::Specified(proof) => {
            Evidence::Specified(lemmas::prove(replay, (term, names), proof))
        }
        _ => Evidence::Reached,
    }
}
