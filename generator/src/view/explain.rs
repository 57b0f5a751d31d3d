//! What kind of refutation a certificate is, and that in a line or two.

use solvcert_format::v2::{Action, Claim, Edit, Ending, Goal, Refutation};
use solvcert_format::{Rule, Sort, TermId, Turn};

use super::facts::Facts;
use super::goals::Followed;
use super::grammar::rules;
use super::viewer::{Viewer, count};
use crate::rewrite::Node;

/// A refutation that has been replayed.
pub(super) struct Reading<'r> {
    pub(super) refutation: &'r Refutation,
    pub(super) facts: Facts,
    pub(super) goals: Vec<Option<Followed>>,
}

/// Why the last fact has no typing.
pub(super) enum Doom {
    /// These goals lead to `fail`.
    Fails(Vec<usize>),
    /// The first goals lead to the second, which go round.
    Cycle(Vec<usize>, Vec<usize>),
    Families,
}

impl Reading<'_> {
    /// Until one has cases, each goal cites one other: a chain that ends in `fail` or in a cycle.
    pub(super) fn doom(&self) -> Doom {
        let (mut chain, mut places) = (Vec::new(), vec![None; self.goals.len()]);
        let mut next = self.refutation.close.goal.index();
        while let Some(goal) = self.refutation.goals.get(next) {
            if let Some(first) = places[next].replace(chain.len()) {
                let round = chain.split_off(first);
                return Doom::Cycle(chain, round);
            }
            chain.push(next);
            match &goal.ending {
                Ending::Instance(instance) => next = instance.goal.index(),
                Ending::Cases { .. } => return Doom::Families,
                _ => break,
            }
        }
        Doom::Fails(chain)
    }

    pub(super) fn edits(&self, goals: &[usize]) -> impl Iterator<Item = &Edit> {
        goals.iter().flat_map(|&goal| &self.refutation.goals[goal].edits)
    }

    pub(super) fn has(&self, goals: &[usize], action: &Action) -> bool {
        self.edits(goals).any(|edit| edit.action == *action)
    }

    /// The steps of reduction in some goals, with their noun.
    pub(super) fn steps(&self, goals: &[usize]) -> String {
        let steps = |edit: &Edit| match &edit.action {
            Action::Follow(trace) => trace.steps(),
            action => usize::from(matches!(action, Action::Reduce(_))),
        };
        count(self.edits(goals).map(steps).sum(), "step")
    }

    /// The first step of some goals that makes `fail`, in words.
    pub(super) fn failure(&self, goals: &[usize]) -> Option<&'static str> {
        let first = goals.iter().find_map(|&goal| self.goals[goal].as_ref()?.made.failure);
        first.map(|(rule, _)| failure(rule))
    }

    /// How many goals claim that a term is untypable, that it returns, and that it simulates.
    pub(super) fn claims(&self) -> [usize; 3] {
        let having = |is: fn(&Claim) -> bool| {
            self.refutation.goals.iter().filter(|it| is(&it.claim)).count()
        };
        [
            having(|claim| *claim == Claim::Untypable),
            having(|claim| matches!(claim, Claim::Returns(_))),
            having(|claim| *claim == Claim::Simulates),
        ]
    }

    /// `eta` is no rule of reduction, so a sentence about goals that use it says so.
    fn up_to_eta(&self, goals: &[usize]) -> &'static str {
        if self.has(goals, &Action::Eta) { "up to eta, " } else { "" }
    }
}

impl Viewer<'_> {
    pub(super) fn explain(&mut self, reading: &mut Reading) -> String {
        if reading.refutation.inferences.is_empty() {
            return self.untypable(reading);
        }
        if let Some(split) = &reading.facts.first_split {
            let ([left, right], cases) = (&split.sides, count(split.cases.len(), "case"));
            return format!("the demands on {left} and {right} conflict in each of {cases}");
        }
        let (last, facts) = (reading.facts.last().made, &mut reading.facts);
        if let Some(both) = self.clash(facts) {
            return format!("{both} is needed both as a pair and as a function");
        }
        let equation = last.equation.and_then(|id| facts.term(id).ok());
        let given = match equation.map(|equation| self.terms.store.get(equation)) {
            Some(Node::Pair(left, right)) => {
                let [left, right] = [left, right].map(|it| self.quote(&mut facts.scope, Ok(it)));
                format!("a solution would make {left} equal to {right}, and then")
            }
            _ => "in any solution".to_owned(),
        };
        match (last.failure, last.end.map(|end| self.terms.store.get(end))) {
            (Some((rule, _)), _) => format!("{given} {}", failure(rule)),
            (None, Ok(Node::Fail)) => format!("{given} it would need the value of `fail`"),
            _ => {
                let needed = self.quote(&mut facts.scope, last.end);
                let why = self.untypable(reading);
                format!("{given} it would need {needed}, which has no typing: {why}")
            }
        }
    }

    /// The term that an equation made a pair, if that pair is the one that the last failure applies.
    pub(super) fn clash(&mut self, facts: &mut Facts) -> Option<String> {
        let ((rule, redex), store) = (facts.last().made.failure?, &mut self.terms.store);
        let function = store.get(redex).child(Turn::Left).filter(|_| rule == Rule::AppFail)?;
        let pair = store.core(function);
        let equations = facts.known.iter().filter(|fact| fact.is_equation);
        let sides = equations.filter_map(|fact| match store.get(fact.made.end.ok()?) {
            Node::Pair(left, right) => Some([(left, right), (right, left)]),
            _ => None,
        });
        let equals = sides.flatten().filter(|&(term, value)| {
            store.get(value) == pair && !matches!(store.get(term), Node::Pair(..))
        });
        let both: TermId = equals.map(|(term, _)| term).min_by_key(|&term| store.size(term))?;
        Some(self.quote(&mut facts.scope, Ok(both)) + &self.renamings(&facts.scope, both))
    }

    /// Why the goal that closes a refutation has no typing.
    fn untypable(&mut self, reading: &mut Reading) -> String {
        match reading.doom() {
            Doom::Cycle(way_in, round) => self.cycle(reading, &way_in, &round),
            Doom::Families => self.families(reading),
            Doom::Fails(chain) => match (reading.up_to_eta(&chain), reading.failure(&chain)) {
                (eta, Some(cause)) => format!("{eta}it reduces to `fail`: {cause}"),
                _ if reading.edits(&chain).next().is_none() => {
                    "it is `fail`, which has no typing".to_owned()
                }
                (eta, None) => format!("{eta}it reduces to `fail`, which has no typing"),
            },
        }
    }

    fn cycle(&mut self, reading: &mut Reading, way_in: &[usize], round: &[usize]) -> String {
        let is_closed = reading.refutation.goals[round[0]].schema.sorts.is_empty();
        let how = match (reading.has(round, &Action::Enter), is_closed) {
            (false, true) => "comes back to itself",
            (false, false) => "comes back in the same form",
            (true, _) => "comes back in a strict position",
        };
        let (term, grammar) = self.with_grammar(reading, round[0]);
        let Some(grammar) = grammar else { return self.families(reading) };
        let lead = match (reading.edits(way_in).next().is_none(), is_closed) {
            (true, true) => term,
            (true, false) => format!("it has the form {term}{grammar}, which"),
            (false, true) => format!("it needs {term}, which"),
            (false, false) => format!("it needs a term of the form {term}{grammar}, which"),
        };
        let (eta, steps) = (reading.up_to_eta(&[way_in, round].concat()), reading.steps(round));
        format!("{eta}{lead} {how} after {steps}, so it has no canonical form")
    }

    fn families(&mut self, reading: &mut Reading) -> String {
        let (goals, [untypable, returning, _]) = (&reading.refutation.goals, reading.claims());
        let example = self.example(reading).map(|goal| self.with_grammar(reading, goal));
        let mut text = match example {
            Some((term, Some(grammar))) if !term.contains('…') => {
                format!("reduction never leaves a family of terms such as {term}{grammar}")
            }
            _ => format!(
                "reduction never leaves {} of term, built by a grammar of {}",
                count(untypable, "form"),
                count(rules(reading.refutation).len(), "line")
            ),
        };
        if goals.iter().any(|goal| goal.ending == Ending::Fail) {
            text += ", unless for `fail`";
        }
        if returning > 0 {
            text += ", whatever its calls return";
        }
        format!("{text} ({}), so it has no canonical form", count(goals.len(), "goal"))
    }

    /// The shortest untypable goal that has a member of a family in it, and more than that.
    pub(super) fn example(&self, reading: &Reading) -> Option<usize> {
        let size = |(number, goal): (usize, &Goal)| {
            let start = reading.goals[number].as_ref()?.start.ok()?;
            let has_member = goal.schema.sorts.iter().any(|&sort| sort != Sort::Any);
            let size = self.style.names.size(&self.terms.store, start);
            (has_member && goal.claim == Claim::Untypable).then_some((size == 1, size, number))
        };
        reading.refutation.goals.iter().enumerate().filter_map(size).min().map(|(.., goal)| goal)
    }

    /// The term of a goal, and a clause that defines its families, unless that would be long.
    fn with_grammar(&mut self, reading: &mut Reading, goal: usize) -> (String, Option<String>) {
        let sorts = &reading.refutation.goals[goal].schema.sorts;
        let clause =
            |rules: String| if rules.is_empty() { rules } else { format!(", where {rules}") };
        (self.start(reading, goal), self.short_grammar(reading.refutation, sorts).map(clause))
    }

    /// The term of a goal, between backticks.
    pub(super) fn start(&mut self, reading: &mut Reading, goal: usize) -> String {
        let goal = reading.goals[goal].as_mut();
        goal.map_or("…".to_owned(), |goal| self.quote(&mut goal.scope, goal.start))
    }
}

fn failure(rule: Rule) -> &'static str {
    if rule == Rule::AppFail {
        "a pair is applied to an argument"
    } else {
        "a function is matched against a pair pattern"
    }
}
