//! The reduction rules, written apart from the kernel's.

use solvcert_format::{Pattern, Rule, TermId};

use super::node::Node;
use super::store::Store;
use crate::budget::deeper;

impl Store {
    /// A rule that applies at the root of a term. `lem_f` is taken one matching at a time.
    pub(crate) fn redex(&mut self, term: TermId) -> Option<Rule> {
        match self.get(term) {
            Node::Lam(_, body) if self.get(body) == Node::Fail => Some(Rule::AbsFail),
            Node::App(function, _) if self.get(function) == Node::Fail => Some(Rule::LeftAppFail),
            Node::App(function, _) => match self.core(function) {
                Node::Lam(..) => Some(Rule::DistantBeta),
                Node::Pair(..) => Some(Rule::AppFail),
                _ => None,
            },
            Node::Match(_, pattern, _) if self.is_variable(pattern) => Some(Rule::Subs),
            Node::Match(body, _, _) if self.get(body) == Node::Fail => Some(Rule::LeftMatchFail),
            Node::Match(_, _, argument) if self.get(argument) == Node::Fail => {
                Some(Rule::RightMatchFail)
            }
            Node::Match(_, _, argument) => match self.core(argument) {
                Node::Pair(..) => Some(Rule::MatchSuccess),
                Node::Lam(..) => Some(Rule::MatchFail),
                _ => None,
            },
            _ => None,
        }
    }

    /// The contractum of a redex, or `None` if a rule that builds a term does not apply.
    pub(crate) fn contract(&mut self, rule: Rule, term: TermId) -> Option<TermId> {
        match (rule, self.get(term)) {
            (Rule::Subs, Node::Match(body, _, argument)) => {
                Some(self.bind(body, 1, |_, _| argument))
            }
            (Rule::DistantBeta, Node::App(function, argument)) => {
                self.at_distance(function, 0, &|store, core, distance| {
                    let Node::Lam(pattern, body) = core else { return None };
                    Some(Node::Match(body, pattern, store.lift(argument, 0, distance)))
                })
            }
            (Rule::MatchSuccess, Node::Match(body, pattern, argument)) => {
                self.at_distance(argument, 0, &|store, core, distance| {
                    let (&Pattern::Pair(p, q), Node::Pair(first, second)) =
                        (store.pattern(pattern), core)
                    else {
                        return None;
                    };
                    let (body, first) = (
                        store.lift(body, store.width(pattern), distance),
                        store.lift(first, 0, store.width(q)),
                    );
                    Some(Node::Match(store.add(Node::Match(body, p, first)), q, second))
                })
            }
            (Rule::Subs | Rule::DistantBeta | Rule::MatchSuccess, _) => None,
            _ => Some(self.add(Node::Fail)),
        }
    }

    /// Rebuilds the core of `L[core]`, given how many variables `L` binds.
    fn at_distance(
        &mut self,
        term: TermId,
        distance: u32,
        rebuild: &impl Fn(&mut Self, Node, u32) -> Option<Node>,
    ) -> Option<TermId> {
        let node = match self.get(term) {
            Node::Match(body, pattern, argument) => {
                let distance = distance.saturating_add(self.width(pattern));
                Node::Match(
                    deeper(|| self.at_distance(body, distance, rebuild))?,
                    pattern,
                    argument,
                )
            }
            core => rebuild(self, core, distance)?,
        };
        Some(self.add(node))
    }

    /// `M`, if the term is `\y.M y` and `M` does not use `y`.
    pub(crate) fn eta(&mut self, term: TermId) -> Option<TermId> {
        let Node::Lam(pattern, body) = self.get(term) else { return None };
        let Node::App(function, last) = self.get(body) else { return None };
        (self.is_variable(pattern) && self.get(last) == Node::Bound(0))
            .then(|| self.lower(function))?
    }
}
