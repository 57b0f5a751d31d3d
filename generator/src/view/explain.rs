//! A refutation in a line or two.

use solvcert_format::v2::{Action, Ending, Refutation};
use solvcert_format::{Rule, Sort, TermId, Turn};

use super::excerpt::Style;
use super::facts::Facts;
use super::goals::Followed;
use super::metered::Stop;
use super::scope::Scope;
use super::viewer::{Viewer, count};
use crate::rewrite::Node;

/// About how many characters a term may take.
const WIDTH: usize = 60;

impl Viewer<'_> {
    pub(super) fn explain(
        &mut self,
        refutation: &Refutation,
        mut facts: Facts,
        mut goals: Vec<Option<Followed>>,
    ) -> String {
        let untypable = self.untypable(refutation, &mut goals);
        if refutation.inferences.is_empty() {
            return untypable;
        }
        let last = facts.last().made;
        if let Some(both) = last.failure.and_then(|failure| self.clash(&facts, failure)) {
            let both = self.quote(&mut facts.scope, Ok(both));
            return format!("{both} is needed both as a pair and as a function");
        }
        let equation = last.equation.and_then(|id| facts.known.get(id.index())?.made.end.ok());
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
                format!("{given} it would need {needed}, which has no typing: {untypable}")
            }
        }
    }

    /// The term that an equation made a pair, if that pair is the one that a failure applies.
    fn clash(&mut self, facts: &Facts, (rule, redex): (Rule, TermId)) -> Option<TermId> {
        let store = &mut self.terms.store;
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
        equals.map(|(term, _)| term).min_by_key(|&term| store.size(term))
    }

    /// Why the goal that closes a refutation has no typing.
    fn untypable(&mut self, refutation: &Refutation, goals: &mut [Option<Followed>]) -> String {
        // Until a case split, each goal cites one other: a chain that ends in `fail` or in a cycle.
        let (mut chain, mut places) = (Vec::new(), vec![None; goals.len()]);
        let mut next = refutation.close.goal.index();
        while let Some(goal) = refutation.goals.get(next) {
            if let Some(first) = places[next].replace(chain.len()) {
                return self.cycle(refutation, goals, &chain, first);
            }
            chain.push(next);
            match &goal.ending {
                Ending::Instance(instance) => next = instance.goal.index(),
                &Ending::Cases { variable, .. } => {
                    let sort = goal.schema.sorts.get(variable as usize);
                    return self.family(refutation, &mut goals[next], variable, sort);
                }
                _ => break,
            }
        }
        let eta = up_to_eta(refutation, &chain);
        match chain.iter().find_map(|&goal| goals[goal].as_ref()?.made.failure) {
            Some((rule, _)) => format!("{eta}it reduces to `fail`: {}", failure(rule)),
            None if chain.iter().all(|&goal| refutation.goals[goal].edits.is_empty()) => {
                "it is `fail`, which has no typing".to_owned()
            }
            None => format!("{eta}it reduces to `fail`, which has no typing"),
        }
    }

    /// The chain of goals goes round from its element `first` on.
    fn cycle(
        &mut self,
        refutation: &Refutation,
        goals: &mut [Option<Followed>],
        chain: &[usize],
        first: usize,
    ) -> String {
        let edits = |goals: &[usize]| {
            let each = goals.iter().flat_map(|&goal| &refutation.goals[goal].edits);
            each.collect::<Vec<_>>()
        };
        let (way_in, round) = (edits(&chain[..first]), edits(&chain[first..]));
        let steps = |action: &Action| match action {
            Action::Follow(trace) => trace.steps(),
            action => usize::from(matches!(action, Action::Reduce(_))),
        };
        let steps = round.iter().map(|edit| steps(&edit.action)).sum();
        let enters = round.iter().any(|edit| edit.action == Action::Enter);
        let schema = &refutation.goals[chain[first]].schema;
        let how = match (enters, schema.sorts.is_empty()) {
            (false, true) => "comes back to itself",
            (false, false) => "comes back in the same form",
            (true, _) => "comes back in a strict position",
        };
        let eta = up_to_eta(refutation, chain);
        let term = self.start(&mut goals[chain[first]]);
        let lead = match (way_in.is_empty(), schema.sorts.is_empty()) {
            (true, true) => term,
            (true, false) => format!("it has the form {term}, which"),
            (false, true) => format!("it needs {term}, which"),
            (false, false) => format!("it needs a term of the form {term}, which"),
        };
        format!("{eta}{lead} {how} after {}, so it has no canonical form", count(steps, "step"))
    }

    /// The goal splits into cases on a variable of some sort.
    fn family(
        &mut self,
        refutation: &Refutation,
        goal: &mut Option<Followed>,
        variable: u32,
        sort: Option<&Sort>,
    ) -> String {
        let mut text =
            format!("reduction never leaves a family of terms such as {}", self.start(goal));
        let seed = refutation.productions.iter().find(|it| {
            sort == Some(&Sort::In(it.family)) && it.schema.sorts.iter().all(|&it| it == Sort::Any)
        });
        if let Some((goal, seed)) = goal.as_mut().zip(seed) {
            let variable = Ok(self.terms.store.add(Node::Free(variable)));
            let (seed, mut scope) = self.schema(&seed.schema, None);
            let (variable, seed) =
                (self.quote(&mut goal.scope, variable), self.quote(&mut scope, seed));
            text += &format!(" with {variable} grown from {seed}");
        }
        if refutation.goals.iter().any(|goal| goal.ending == Ending::Fail) {
            text += ", unless for `fail`";
        }
        format!("{text} ({}), so it has no canonical form", count(refutation.goals.len(), "goal"))
    }

    fn start(&mut self, goal: &mut Option<Followed>) -> String {
        goal.as_mut().map_or("…".to_owned(), |goal| self.quote(&mut goal.scope, goal.start))
    }

    pub(super) fn quote(&mut self, scope: &mut Scope, term: Result<TermId, Stop>) -> String {
        let style = Style { width: WIDTH, ..self.style };
        let Ok(mut term) = term else { return "a term".to_owned() };
        if let Some(vocabulary) = self.vocabulary {
            term = vocabulary.fold(&mut self.terms.store, term, |name| scope.constant(name));
        }
        format!("`{}`", style.term(&self.terms.store, scope, term))
    }
}

/// `eta` is no rule of reduction, so a sentence about goals that use it says so.
fn up_to_eta(refutation: &Refutation, goals: &[usize]) -> &'static str {
    let mut edits = goals.iter().flat_map(|&goal| &refutation.goals[goal].edits);
    if edits.any(|edit| edit.action == Action::Eta) { "up to eta, " } else { "" }
}

fn failure(rule: Rule) -> &'static str {
    if rule == Rule::AppFail {
        "a pair is applied to an argument"
    } else {
        "a function is matched against a pair pattern"
    }
}
