//! Proofs by specification.
//!
//! For "solvable" this is reducibility, and nothing may rest on itself. For "unsolvable" a term
//! meets a set up to a size of derivation, and all lemmas are proved at once by induction on that.
//! Progress lowers the size, and an arrow asks its argument only at a lower one.

use solvcert_format::v2::{Action, Edit};
use solvcert_format::v3::{Lemma, Reason, Spec, Specification};
use solvcert_format::{Term, TermId, Turn, Verdict};

use crate::cursor::Cursor;
use crate::rejection::{Fault, Located, Part, Rejection, Result, cited, require, require_count};
use crate::sets::{Scope, Set, Sets};
use crate::store::{Store, narrow};

/// For all unknowns of their sets, the term meets the target.
#[derive(Clone)]
struct Goal {
    /// Each with the progress from which on it is ready.
    unknowns: Vec<(Set, usize)>,
    term: TermId,
    target: Set,
    scope: Scope,
    /// How often progress has been made since the start of the lemma.
    progress: usize,
}

struct Prover<'c> {
    store: &'c mut Store,
    sets: Sets<'c>,
    lemmas: &'c [Lemma],
    refutes: bool,
}

pub(crate) fn check(
    store: &mut Store,
    term: TermId,
    verdict: Verdict,
    proof: &Specification,
) -> Result<Verdict, Rejection> {
    let (sets, refutes) = (Sets::new(proof, verdict), verdict == Verdict::Unsolvable);
    let mut it = Prover { store, sets: sets.within(Part::Tables)?, lemmas: &proof.lemmas, refutes };
    // First, since a citation has to give a value to every variable of its lemma.
    let goals = it.lemmas.iter().zip(0..).map(|(lemma, n)| it.stated(lemma).within(Part::Lemma(n)));
    let goals = goals.collect::<Result<Vec<_>, _>>()?;
    cited(&goals, "lemma", 0).and_then(|goal| it.claims(goal, term)).within(Part::Lemma(0))?;
    for (number, goal) in goals.into_iter().enumerate() {
        let (mut waiting, part) = (vec![goal], Part::Lemma(number));
        for (step, reason) in it.lemmas[number].reasons.iter().enumerate() {
            it.store.work.earn(1);
            let goal = waiting.pop().ok_or(Fault::Needs("a goal that waits for this reason"));
            let left = goal.and_then(|goal| it.reason(number, goal, reason)).at(part, step)?;
            waiting.extend(left.into_iter().rev());
        }
        require_count("goals to be left", 0, waiting.len()).within(part)?;
    }
    Ok(verdict)
}

impl Goal {
    fn then(self, term: TermId, target: Set) -> Self {
        Self { term, target, ..self }
    }
}

impl Prover<'_> {
    fn stated(&self, lemma: &Lemma) -> Result<Goal> {
        self.store.require_bound(lemma.term, lemma.unknowns.len())?;
        let closed = |&spec| self.sets.given(spec, Scope::default());
        let unknowns =
            lemma.unknowns.iter().map(|it| Ok((closed(it)?, 0))).collect::<Result<_>>()?;
        let (term, target) = (lemma.term, closed(&lemma.spec)?);
        Ok(Goal { unknowns, term, target, scope: Scope::default(), progress: 0 })
    }

    /// `\p.t` is solvable only if `t` is, and has a type if `t` has.
    fn claims(&mut self, goal: &Goal, term: TermId) -> Result<()> {
        require_count("unknowns", 0, goal.unknowns.len())?;
        let base = if self.refutes { Spec::Never } else { Spec::Solvable };
        require(goal.target.spec == base, || Fault::Needs("the claim as the first lemma"))?;
        let body =
            (0..self.store.bound(term)).try_fold(goal.term, |it, _| match self.store.get(it) {
                Term::Lam(pattern, body) if self.store.components(pattern).is_none() => Ok(body),
                _ => Err(self.store.not("a λ for each free variable", it)),
            })?;
        self.store.require_equal(term, body)
    }

    /// The goals that a reason leaves.
    fn reason(&mut self, lemma: usize, mut goal: Goal, reason: &Reason) -> Result<Vec<Goal>> {
        let Goal { term, target, scope, .. } = goal;
        Ok(match (reason, target.spec) {
            (Reason::Edit(edit), _) => vec![self.edit(goal, edit)?],
            (Reason::Intro, _) => self.intro(goal)?,
            (&Reason::Choose(side), Spec::Either(a, b)) => {
                vec![
                    goal.then(term, self.sets.part(target, if side == Turn::Left { a } else { b })),
                ]
            }
            // `□ u` is a head context, and there are neutral terms.
            (&Reason::Supply(argument), Spec::Solvable) => {
                self.unknown(&mut goal, Spec::Neutral.into())?;
                self.store.require_bound(argument, goal.unknowns.len())?;
                vec![goal.then(self.store.add(Term::App(term, argument))?, target)]
            }
            (Reason::Choose(_) | Reason::Supply(_), _) => return Err(Fault::Needs(TARGET)),
            (Reason::Fail, _) => {
                let head = Cursor::at_head(self.store, term)?.focus;
                let fails = self.refutes && self.store.get(head) == Term::Fail;
                require(fails, || self.store.not("fail at the head, in a refutation", term))?;
                Vec::new()
            }
            (Reason::Let(spec, turns), _) => {
                let (mut cursor, set) = (Cursor::new(term), self.sets.given(*spec, scope)?);
                turns.iter().try_for_each(|&turn| cursor.down(self.store, turn))?;
                require(cursor.binders() == 0, || self.store.not("a place under no binder", term))?;
                vec![self.beside(&goal, cursor.focus, set)?, self.becomes(goal, cursor, set)?]
            }
            (Reason::Cite(number, values), _) => {
                let is_founded = *number as usize > lemma || (self.refutes && goal.progress > 0);
                require(is_founded, || Fault::Circular(*number))?;
                self.cite(&goal, cited(self.lemmas, "lemma", *number)?, values)?
            }
            (&Reason::Rest(frames), _) => {
                let mut context = Cursor::at_head(self.store, term)?;
                (0..frames).try_for_each(|_| context.up(self.store))?;
                let rest = self.sets.name(&mut self.store.work, Some((context, target)))?;
                vec![Goal { scope: self.sets.extend(&mut self.store.work, scope, rest)?, ..goal }]
            }
            _ => self.eliminate(goal, reason)?,
        })
    }

    fn edit(&mut self, mut goal: Goal, Edit { action, at, .. }: &Edit) -> Result<Goal> {
        let mut cursor = Cursor::new(goal.term);
        cursor.go(self.store, at)?;
        let is_progress = match action {
            Action::Reduce(rule) => {
                cursor.focus = self.store.contract(*rule, cursor.focus)?;
                cursor.is_strict()
            }
            Action::Follow(trace) => cursor.follow(self.store, trace)? && cursor.is_strict(),
            Action::Enter if goal.target.spec == Spec::Never => {
                let is_proper = !cursor.is_at_root();
                self.store.work.spend(cursor.binders() as usize)?;
                let unknowns = cursor.enter(self.store, goal.unknowns.len())?;
                goal.unknowns.resize(unknowns, (Spec::Any.into(), 0));
                is_proper
            }
            _ => return Err(Fault::Edit { place: "a lemma with this target", found: "another" }),
        };
        goal.progress += usize::from(is_progress);
        Ok(Goal { term: cursor.root(self.store)?, ..goal })
    }

    fn intro(&mut self, mut goal: Goal) -> Result<Vec<Goal>> {
        let Goal { term, target, scope, progress, .. } = goal;
        let parts = Vec::from_iter(self.parts(target));
        Ok(match (target.spec, self.store.get(term)) {
            (Spec::Any, _) | (Spec::Solvable, Term::Pair(..)) => Vec::new(),
            (Spec::Named(number), _) => vec![goal.then(term, self.sets.definition(number))],
            (Spec::Arrow(..), _) => {
                let argument = self.store.variable(narrow(goal.unknowns.len())?, 0)?;
                goal.unknowns.push((parts[0], if self.refutes { progress + 1 } else { 0 }));
                vec![goal.then(self.store.add(Term::App(term, argument))?, parts[1])]
            }
            (Spec::Both(..), _) => {
                vec![self.beside(&goal, term, parts[0])?, goal.then(term, parts[1])]
            }
            (Spec::Pair(..), Term::Pair(t, u)) => {
                vec![self.beside(&goal, t, parts[0])?, goal.then(u, parts[1])]
            }
            (Spec::Forall(body), _) => {
                let (work, sets) = (&mut self.store.work, &mut self.sets);
                let any = sets.name(work, None)?;
                goal.scope = sets.extend(work, scope, any)?;
                vec![goal.then(term, sets.at(work, target, body, any)?)]
            }
            (Spec::Var(name), _) if let Some((context, set)) = &self.sets.named[name as usize] => {
                vec![goal.then(context.clone().around(self.store, term)?, *set)]
            }
            _ => return Err(Fault::Needs(TARGET)),
        })
    }

    fn cite(&mut self, goal: &Goal, lemma: &Lemma, values: &[TermId]) -> Result<Vec<Goal>> {
        require_count("values, one for each unknown", lemma.unknowns.len(), values.len())?;
        let Goal { unknowns, term, target, .. } = self.stated(lemma)?;
        self.sets.require_equal(&mut self.store.work, target, goal.target)?;
        let term = self.store.substitute(term, &Vec::from_iter(values.iter().rev().copied()))?;
        self.store.require_equal(term, goal.term)?;
        values
            .iter()
            .try_for_each(|&value| self.store.require_bound(value, goal.unknowns.len()))?;
        values
            .iter()
            .zip(unknowns)
            .map(|(&value, (set, _))| self.beside(goal, value, set))
            .collect()
    }

    /// The reasons that use the unknown at the head.
    fn eliminate(&mut self, mut goal: Goal, reason: &Reason) -> Result<Vec<Goal>> {
        let mut cursor = Cursor::at_head(self.store, goal.term)?;
        let (head, Goal { term, target, scope, progress, .. }) = (cursor.focus, &goal);
        let (term, target, scope) = (*term, *target, *scope);
        let (x, set) = match self.store.get(head) {
            Term::Var(x) if goal.unknowns[x as usize].1 <= *progress => {
                (x as usize, goal.unknowns[x as usize].0)
            }
            _ => return Err(self.store.not("an unknown that is ready at the head", term)),
        };
        let parts = Vec::from_iter(self.parts(set));
        Ok(match (reason, set.spec) {
            (Reason::Exact, spec) if cursor.is_at_root() => {
                let set = if (spec, target.spec) == (Spec::Neutral, Spec::Solvable) {
                    target
                } else {
                    set
                };
                self.sets.require_equal(&mut self.store.work, set, target).map(|()| Vec::new())?
            }
            (&Reason::Project(side), Spec::Both(..)) => {
                vec![self.becomes(goal, cursor, parts[usize::from(side == Turn::Right)])?]
            }
            (&Reason::Instantiate(spec), Spec::Forall(body)) => {
                let set =
                    self.sets.at(&mut self.store.work, set, body, self.sets.given(spec, scope)?)?;
                vec![self.becomes(goal, cursor, set)?]
            }
            (Reason::Elim, Spec::Never) => Vec::new(),
            (Reason::Elim, Spec::Named(number)) => {
                goal.unknowns[x].0 = self.sets.definition(number);
                vec![goal]
            }
            (Reason::Elim, Spec::Either(..)) => {
                let mut first = self.beside(&goal, term, target)?;
                (first.unknowns[x].0, goal.unknowns[x].0) = (parts[0], parts[1]);
                vec![first, goal]
            }
            (Reason::Elim, Spec::Neutral) => {
                cursor.take_argument(self.store)?;
                vec![self.becomes(goal, cursor, set)?]
            }
            (Reason::Elim, Spec::Arrow(..)) => {
                let argument = cursor.take_argument(self.store)?;
                let mut asked = self.beside(&goal, argument, parts[0])?;
                asked.progress += 1;
                vec![asked, self.becomes(goal, cursor, parts[1])?]
            }
            (Reason::Elim, Spec::Pair(..)) => {
                let pair = Term::Pair(
                    self.unknown(&mut goal, parts[0])?,
                    self.unknown(&mut goal, parts[1])?,
                );
                let pair = self.store.add(pair)?;
                vec![goal.then(cursor.around(self.store, pair)?, target)]
            }
            (Reason::Elim, Spec::Var(name))
                if let Some((context, set)) = self.sets.named[name as usize].clone() =>
            {
                let expected = context.around(self.store, head)?;
                self.store.require_equal(expected, term)?;
                self.sets.require_equal(&mut self.store.work, set, target).map(|()| Vec::new())?
            }
            _ => return Err(self.store.not("a head whose specification suits this reason", term)),
        })
    }

    /// The two parts of a set that has two.
    fn parts(&self, set: Set) -> impl Iterator<Item = Set> {
        let parts = set.spec.children().filter(move |_| !matches!(set.spec, Spec::Forall(_)));
        parts.map(move |part| self.sets.part(set, part))
    }

    /// Another goal with the same unknowns.
    fn beside(&mut self, goal: &Goal, term: TermId, target: Set) -> Result<Goal> {
        self.store.work.spend(4 + 2 * goal.unknowns.len())?;
        Ok(goal.clone().then(term, target))
    }

    fn unknown(&mut self, goal: &mut Goal, set: Set) -> Result<TermId> {
        goal.unknowns.push((set, 0));
        self.store.variable(narrow(goal.unknowns.len() - 1)?, 0)
    }

    /// The goal with a new unknown at a position.
    fn becomes(&mut self, mut goal: Goal, at: Cursor, set: Set) -> Result<Goal> {
        let unknown = self.unknown(&mut goal, set)?;
        Ok(Goal { term: at.around(self.store, unknown)?, ..goal })
    }
}

const TARGET: &str = "a target and a term that suit this reason";
