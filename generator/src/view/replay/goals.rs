//! Replays the goals and productions of a refutation.
//!
//! A schema takes its names from the first term that is said to be an instance of it, and so in the
//! end from the subject. So goals are replayed as they are cited, and a case waits until some
//! member has come from its production.

use std::collections::{BTreeMap, VecDeque};

use foldhash::HashMap;
use solvcert_format::v2::{self, Claim, Refutation};
use solvcert_format::{Family, Instance, Member, Name, Schema, Sort, TermId, Turn};

use super::edits::{self, Citable, Cited, each};
use super::state::{Replay, Values};
use super::variables::{Locals, UNDECLARED};
use crate::rewrite::{Node, Store};
use crate::view::outline::Part;
use crate::view::record::{Citation, Ending, Goal, Origin, Production, Reached, Stop};

struct Goals<'r, 'e> {
    replay: &'r mut Replay,
    refutation: &'e Refutation,
    /// The productions of each family.
    families: HashMap<Family, Vec<usize>>,
    /// Each production's term, once it has names.
    forms: Vec<Option<TermId>>,
    done: Vec<Option<(Goal, Locals)>>,
    /// The goals that have been cited, each with an instance.
    cited: VecDeque<(usize, Option<TermId>)>,
    /// The cases that wait for each production, and those that may go on, as a goal and a branch.
    waiting: BTreeMap<usize, Vec<[usize; 2]>>,
    ready: VecDeque<[usize; 2]>,
}

pub(super) fn follow(
    replay: &mut Replay,
    refutation: &Refutation,
    cited: Cited,
) -> (Vec<Goal>, Vec<Production>) {
    let productions = refutation.productions.iter().enumerate();
    let shown = Vec::from_iter(
        productions
            .clone()
            .map(|(number, _)| !replay.extent.folds && replay.shows(Part::Production(number))),
    );
    replay.begin();
    let mut families = HashMap::<_, Vec<_>>::default();
    productions
        .clone()
        .for_each(|(number, it)| families.entry(it.family).or_default().push(number));
    let (forms, done) = (vec![None; shown.len()], refutation.goals.iter().map(|_| None).collect());
    let (queue, waiting, ready) = Default::default();
    let mut it = Goals { replay, refutation, families, forms, done, cited: queue, waiting, ready };
    cited.into_iter().for_each(|(instance, term)| _ = it.cite(instance, Ok(term)));
    let mut uncited = 0..refutation.goals.len();
    loop {
        if let Some((goal, model)) = it.cited.pop_front() {
            it.goal(goal, model);
        } else if let Some(case) = it.ready.pop_front() {
            it.case(case);
        } else if let Some((_, cases)) = it.waiting.pop_first() {
            it.ready.extend(cases);
        } else if let Some(goal) = uncited.next() {
            it.goal(goal, None);
        } else {
            break;
        }
    }
    let goals = Vec::from_iter(
        std::mem::take(&mut it.done).into_iter().flatten().map(|goal| it.with_value(goal)),
    );
    let productions = productions.zip(shown).map(|((number, production), is_shown)| {
        let member = |sort: &Sort| if let Sort::In(family) = *sort { Some(family) } else { None };
        let needs = production.schema.sorts.iter().filter_map(member).collect();
        Production {
            family: production.family,
            form: it.form(number, &mut Locals::default()),
            needs,
            is_shown,
        }
    });
    (goals, productions.collect())
}

impl<'e> Goals<'_, 'e> {
    /// Notes that a term is said to be an instance of a goal.
    fn cite(&mut self, instance: &Instance, term: Reached) -> Citation {
        let goal = instance.goal.index();
        let Some(v2::Goal { schema, .. }) = self.refutation.goals.get(goal) else {
            return Citation { goal, term, values: Vec::new() };
        };
        self.cited.push_back((goal, term.ok()));
        let (_, values) = self.replay.adopt(schema.term, term.ok());
        self.produce(&instance.members, schema.sorts.len(), &values);
        Citation { goal, term, values: values.into_iter().collect() }
    }

    /// Gives names to the productions from which some members build so many values.
    fn produce(&mut self, members: &[Member], count: usize, values: &Values) {
        // Each member builds the last value that is left, so no more than that many matter.
        let last = |count: usize, values: &Values| {
            Vec::from_iter(
                (count.saturating_sub(members.len())..count).map(|it| values.get(&it).copied()),
            )
        };
        let mut stack = last(count, values);
        for member in members.iter().rev() {
            let value = stack.pop().flatten();
            if let Member::Produce(id) = member
                && let Some(production) = self.refutation.productions.get(id.index())
                && stack.len() <= members.len()
            {
                let (form, values) = self.replay.adopt(production.schema.term, value);
                if value.is_some() && self.forms[id.index()].is_none() {
                    self.forms[id.index()] = Some(form);
                    self.ready.extend(self.waiting.remove(&id.index()).unwrap_or_default());
                }
                stack.extend(last(production.schema.sorts.len(), &values));
            }
        }
    }

    /// A schema's term in new variables, which come after those that there are, and those variables.
    fn open(
        &mut self,
        (term, schema): (TermId, &Schema),
        values: &Values,
        locals: &mut Locals,
    ) -> (Reached, Vec<u32>) {
        self.replay.terms.earn();
        if let Err(stop) = self.replay.terms.pay_for_names(schema.sorts.len()) {
            return (Err(stop), Vec::new());
        }
        let declared = Vec::from_iter(schema.sorts.iter().enumerate().map(|(place, sort)| {
            let hint =
                values.get(&place).and_then(|&it| self.replay.name_of(it)).or(Name::new("M").ok());
            let origin =
                if let Sort::In(family) = *sort { Origin::Member(family) } else { Origin::Other };
            self.replay.variables.add(locals, origin, hint)
        }));
        let terms = &mut self.replay.terms;
        let variable =
            |place: u32| Node::Free(declared.get(place as usize).copied().unwrap_or(UNDECLARED));
        let term = terms
            .opened(term, 0)
            .and_then(|it| terms.map_free(it, |store, it| store.add(variable(it))));
        (term.map(|term| self.replay.tidy(term, &[])), declared)
    }

    fn form(&mut self, production: usize, locals: &mut Locals) -> Reached {
        let schema = &self.refutation.productions[production].schema;
        let term = self.forms[production].unwrap_or(self.replay.terms.entry(schema.term));
        self.open((term, schema), &Values::default(), locals).0
    }

    fn goal(&mut self, number: usize, model: Option<TermId>) {
        if self.done[number].is_some() {
            return;
        }
        let (goal, part) = (&self.refutation.goals[number], Part::Goal(number));
        let (is_shown, mut locals) = (self.replay.shows(part), Locals::default());
        let (term, values) = self.replay.adopt(goal.schema.term, model);
        let (start, variables) = self.open((term, &goal.schema), &values, &mut locals);
        let citable = Citable { facts: &[], goals: &self.refutation.goals };
        let (chain, cited) = edits::apply(
            self.replay,
            (start, &mut locals),
            &each(&goal.edits),
            citable,
            is_shown.then_some(part),
        );
        cited.into_iter().for_each(|(instance, term)| _ = self.cite(instance, Ok(term)));
        let ending = chain.end.and_then(|end| self.ending(number, end, &mut locals));
        let cites = goal.ending.instances().iter().map(|it| it.goal.index()).collect();
        let (claim, ending) = (goal.claim, ending.unwrap_or(Ending::Unreached));
        self.done[number] =
            Some((Goal { claim, variables, value: None, chain, ending, cites, is_shown }, locals));
    }

    fn ending(&mut self, number: usize, end: TermId, locals: &mut Locals) -> Result<Ending, Stop> {
        let goal: &'e v2::Goal = &self.refutation.goals[number];
        Ok(match &goal.ending {
            v2::Ending::Fail => Ending::Fail,
            v2::Ending::Instance(instance) => Ending::Instance(self.cite(instance, Ok(end))),
            v2::Ending::Return(members) => {
                self.produce(members, 1, &Values::from([(0, end)]));
                Ending::Return
            }
            v2::Ending::Cases { variable, branches } => {
                let variable = self.replay.variables.number(locals, *variable);
                let productions = self.productions_of(variable).ok_or(Stop::Stuck)?;
                for (branch, production) in productions
                    .iter()
                    .take(branches.len())
                    .copied()
                    .collect::<Vec<_>>()
                    .into_iter()
                    .enumerate()
                {
                    match self.forms[production] {
                        Some(_) => self.ready.push_back([number, branch]),
                        None => self.waiting.entry(production).or_default().push([number, branch]),
                    }
                }
                let lost = |it: &Instance| Citation {
                    goal: it.goal.index(),
                    term: Err(Stop::Stuck),
                    values: Vec::new(),
                };
                Ending::Cases(
                    variable,
                    branches.iter().map(|it| (Err(Stop::Stuck), lost(it))).collect(),
                )
            }
            v2::Ending::Parts(parts) => {
                let cited = parts.iter().zip([Turn::Left, Turn::Right]).map(|(part, turn)| {
                    let term = self.part(end, turn, &mut locals.clone());
                    self.cite(part, term)
                });
                Ending::Parts(cited.collect())
            }
            _ => return Err(Stop::Stuck),
        })
    }

    fn productions_of(&self, variable: u32) -> Option<&[usize]> {
        let Origin::Member(family) = self.replay.variables.all.get(variable as usize)?.origin
        else {
            return None;
        };
        Some(self.families.get(&family).map_or(&[], Vec::as_slice))
    }

    /// Fills in one branch of the cases that a goal ends with.
    fn case(&mut self, [number, branch]: [usize; 2]) {
        let Some((mut goal, mut locals)) = self.done[number].take() else { return };
        if let (Ending::Cases(variable, branches), Ok(end)) = (&mut goal.ending, goal.chain.end)
            && let Some(production) = self.productions_of(*variable).map(|it| it[branch])
        {
            let (before, variable) = (locals.len(), *variable);
            let form = self.form(production, &mut locals);
            self.replay.variables.keep(&mut locals, before);
            let term = form.and_then(|form| {
                let put = |store: &mut Store, it| {
                    if it == variable { form } else { store.add(Node::Free(it)) }
                };
                self.replay.terms.map_free(end, put)
            });
            // What a call returns in one form alone is shown in that form.
            if self.replay.extent.folds
                && branches.len() == 1
                && !goal.variables.contains(&variable)
            {
                self.replay.variables.all[variable as usize].stands_for = form.ok();
            }
            let instance = &self.refutation.goals[number].ending.instances()[branch];
            branches[branch] = (form, self.cite(instance, term));
        }
        self.done[number] = Some((goal, locals));
    }

    /// The pair of one child of each side of a pair.
    fn part(&mut self, both: TermId, turn: Turn, locals: &mut Locals) -> Reached {
        let Replay { terms, variables, .. } = &mut *self.replay;
        let Node::Pair(left, right) = terms.store.get(both) else { return Err(Stop::Stuck) };
        let children = terms.store.get(left).child(turn).zip(terms.store.get(right).child(turn));
        let pair = children
            .map(|(left, right)| terms.store.add(Node::Pair(left, right)))
            .ok_or(Stop::Stuck)?;
        let (first, bound) = (locals.len(), terms.bound_in(left, turn)?);
        terms.afford(pair, 1)?;
        let binders = bound.len() as u32;
        locals.declare_bound(bound.into_iter());
        Ok(terms.store.bind(pair, binders, |store, it| {
            store.add(Node::Free(variables.number(locals, first + it)))
        }))
    }

    /// A goal with the one form of what it returns, if there is but one.
    fn with_value(&mut self, (goal, mut locals): (Goal, Locals)) -> Goal {
        let Claim::Returns(family) = goal.claim else { return goal };
        let only =
            self.families.get(&family).filter(|it| it.len() == 1 && self.replay.extent.folds);
        self.replay.variables.keep(&mut locals, goal.variables.len() as u32);
        Goal { value: only.map(|it| it[0]).and_then(|it| self.form(it, &mut locals).ok()), ..goal }
    }
}
