//! The cases of `Touch` and `Differ`, written apart from the kernel's.

use solvcert_format::{Pattern, TermId, Turn};

use super::node::Node;
use super::store::Store;
use crate::budget::{Exhausted, Fuel};

/// The two rules that split a refutation into cases.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CaseRule {
    Touch,
    Differ,
}

/// What a case supposes of a difference.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Use {
    /// Each side has it as its value. The facts are equations.
    Returned,
    /// Each is matched if it says so here, and else applied.
    Probed([bool; 2]),
    AppliedToPairs,
    AppliedToFunctions,
}

#[derive(Clone, Copy)]
pub(crate) struct Case {
    pub(crate) how: Use,
    /// The difference, with new variables for those bound around it.
    pub(crate) parts: [TermId; 2],
    /// `M` and `N`.
    sides: [TermId; 2],
    /// The two obligations, or the right sides of the two equations.
    pub(crate) facts: [TermId; 2],
    /// How many variables there are as it begins.
    pub(crate) variables: u32,
}

impl Store {
    /// The cases after the first, for the sides `M` and `N` and the term that they have in common.
    pub(crate) fn cases(
        &mut self,
        rule: CaseRule,
        common: TermId,
        sides: [TermId; 2],
        variables: u32,
        fuel: &mut Fuel,
    ) -> Result<Vec<Case>, Exhausted> {
        let uses: &[Use] = match rule {
            CaseRule::Touch => &[Use::Returned, Use::Probed([true; 2]), Use::Probed([false; 2])],
            CaseRule::Differ => &[
                Use::Probed([true, false]),
                Use::Probed([false, true]),
                Use::Probed([true; 2]),
                Use::AppliedToPairs,
                Use::AppliedToFunctions,
            ],
        };
        let (mut cases, mut pending) = (Vec::new(), vec![(common, sides, 0_u32)]);
        while let Some((common, parts, binders)) = pending.pop() {
            self.charge(fuel)?;
            let (node, nodes) = (self.get(common), parts.map(|part| self.get(part)));
            for turn in [Turn::Right, Turn::Left] {
                if let [Some(common), Some(left), Some(right)] =
                    [node, nodes[0], nodes[1]].map(|it| it.child(turn))
                {
                    pending.push((
                        common,
                        [left, right],
                        binders.saturating_add(self.binders(node, turn)),
                    ));
                }
            }
            if node != Node::Fail || nodes.contains(&Node::Fail) {
                continue;
            }
            fuel.spend(self.nodes_in(parts[0]) + self.nodes_in(parts[1]) + u64::from(binders))?;
            let parts = [0, 1].map(|side| {
                let first = variables.saturating_add(side as u32 * binders);
                self.bind(parts[side], binders, |store, index| {
                    store.add(Node::Free(first.saturating_add(index)))
                })
            });
            let fresh = variables.saturating_add(2 * binders).min(u32::MAX - 4);
            for &how in uses {
                let facts =
                    [0, 1].map(|side| self.used(how, side, parts[side], fresh + 2 * side as u32));
                cases.push(Case { how, parts, sides, facts, variables: fresh + 4 });
            }
        }
        Ok(cases)
    }

    /// The obligation of the first case, for the same terms.
    pub(crate) fn first_case(
        &mut self,
        rule: CaseRule,
        common: TermId,
        sides: [TermId; 2],
    ) -> TermId {
        self.matched(if rule == CaseRule::Touch { common } else { sides[1] })
    }

    /// The terms of the two facts of a case. That of an equation is the pair of its sides.
    pub(crate) fn facts_of(&mut self, case: &Case) -> [TermId; 2] {
        [0, 1].map(|side| match case.how {
            Use::Returned => self.add(Node::Pair(case.sides[side], case.facts[side])),
            _ => case.facts[side],
        })
    }

    fn used(&mut self, how: Use, side: usize, part: TermId, fresh: u32) -> TermId {
        let [first, second] = [fresh, fresh + 1].map(|number| self.add(Node::Free(number)));
        let argument = match how {
            Use::Returned => return part,
            Use::Probed(is_matched) if is_matched[side] => return self.matched(part),
            Use::Probed(_) => first,
            Use::AppliedToPairs => self.add(Node::Pair(first, second)),
            Use::AppliedToFunctions => {
                let body = Node::App(first, self.add(Node::Bound(0)));
                let function = Node::Lam(self.add_pattern(Pattern::Var(None)), self.add(body));
                self.add(function)
            }
        };
        self.add(Node::App(part, argument))
    }

    /// The obligation that a term reach a pair.
    fn matched(&mut self, term: TermId) -> TermId {
        let (fail, variable) = (self.add(Node::Fail), self.add_pattern(Pattern::Var(None)));
        let matching = Node::Match(
            self.add(Node::Pair(fail, fail)),
            self.add_pattern(Pattern::Pair(variable, variable)),
            term,
        );
        self.add(matching)
    }
}
