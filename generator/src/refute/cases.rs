//! Conflicts that need cases.
//!
//! If two calls of one unknown end differently, the unknown touches some place at which their
//! arguments differ. Each way to touch it brings both parts to the head, where they are read like any
//! obligation. The search deepens one split at a time.

use foldhash::HashSet;
use solvcert_format::v2::{Action, Inference};
use solvcert_format::{FactId, TermId, Turn};

use super::clash::{Call, Clash, Obligation};
use crate::budget::{Exhausted, deeper};
use crate::rewrite::{Case, CaseRule, Node, Use};

/// Calls, each as its spine and whether it is matched.
pub(super) type Calls = HashSet<(TermId, bool)>;

/// How far the common term of two calls reaches into their arguments.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Grain {
    Arguments,
    /// Into λs and pairs.
    Values,
    /// Also into calls of one variable, and into the bodies of matchings on one term.
    Calls,
}

/// Two calls to tell apart: `short` is matched, and `long` has `surplus` more arguments.
struct Split {
    short: Call,
    long: Call,
    surplus: usize,
    rule: CaseRule,
    common: TermId,
}

impl Clash<'_> {
    /// Whether so many nested splits refute what has been read. Calls in `old` were there before the
    /// case at hand began, so two of them are not compared again.
    pub(super) fn refute_by_cases(&mut self, splits: u32, old: &Calls) -> Result<bool, Exhausted> {
        if splits == 0 {
            return Ok(false);
        }
        let (branch, inferences) = (self.branch.clone(), self.inferences.len());
        let known =
            branch.calls.values().flatten().map(|call| (call.spine, call.matched)).collect();
        for split in self.splits(old)? {
            if self.try_split(&split, splits - 1, &known)? {
                return Ok(true);
            }
            self.branch.clone_from(&branch);
            self.inferences.truncate(inferences);
        }
        Ok(false)
    }

    /// The splits to try, those of a pair against a function first.
    fn splits(&mut self, old: &Calls) -> Result<Vec<Split>, Exhausted> {
        let (mut splits, mut seen) = (Vec::new(), HashSet::default());
        let is_old = |call: &Call| old.contains(&(call.spine, call.matched));
        for calls in Vec::from_iter(self.branch.calls.values().cloned()) {
            for (short, long) in calls
                .iter()
                .filter(|it| it.matched)
                .flat_map(|short| calls.iter().map(move |long| (short, long)))
            {
                self.store.charge(self.fuel)?;
                let Some(surplus) = long.arity.checked_sub(short.arity) else { continue };
                if (is_old(short) && is_old(long)) || (surplus == 0 && old.is_empty()) {
                    continue;
                }
                let prefix = self.prefix(long, surplus);
                for grain in [Grain::Calls, Grain::Values, Grain::Arguments] {
                    let common = self.common_call(short.spine, prefix, grain)?;
                    if common == short.spine && common == prefix
                        || !seen.insert((short.spine, prefix, common))
                    {
                        continue;
                    }
                    let rules = [CaseRule::Touch, CaseRule::Differ]
                        .into_iter()
                        .take(1 + usize::from(surplus > 0));
                    splits.extend(rules.map(|rule| Split {
                        short: short.clone(),
                        long: long.clone(),
                        surplus,
                        rule,
                        common,
                    }));
                }
            }
        }
        splits.sort_by_key(|split| (split.surplus == 0, split.rule == CaseRule::Differ));
        Ok(splits)
    }

    /// What two calls of one variable, with as many arguments, have in common.
    fn common_call(
        &mut self,
        left: TermId,
        right: TermId,
        grain: Grain,
    ) -> Result<TermId, Exhausted> {
        let ((head, ours), (_, theirs)) = (self.store.spine(left), self.store.spine(right));
        let arguments = ours
            .into_iter()
            .zip(theirs)
            .map(|(ours, theirs)| deeper(|| self.common(ours, theirs, grain)));
        let arguments: Vec<TermId> = arguments.collect::<Result<_, _>>()?;
        Ok(self.store.apply(head, arguments))
    }

    fn common(&mut self, left: TermId, right: TermId, grain: Grain) -> Result<TermId, Exhausted> {
        self.store.charge(self.fuel)?;
        let node = match (self.store.get(left), self.store.get(right)) {
            _ if left == right => return Ok(left),
            _ if grain == Grain::Arguments => Node::Fail,
            (Node::Lam(p, t), Node::Lam(q, u)) if p == q => {
                Node::Lam(p, deeper(|| self.common(t, u, grain))?)
            }
            (Node::Pair(t, v), Node::Pair(u, w)) => {
                deeper(|| Ok(Node::Pair(self.common(t, u, grain)?, self.common(v, w, grain)?)))?
            }
            _ if grain == Grain::Values => Node::Fail,
            (Node::Match(t, p, v), Node::Match(u, q, w)) if (p, v) == (q, w) => {
                Node::Match(deeper(|| self.common(t, u, grain))?, p, v)
            }
            (Node::App(..), Node::App(..)) => {
                let ((head, ours), (other, theirs)) =
                    (self.store.spine(left), self.store.spine(right));
                if head == other && ours.len() == theirs.len() {
                    return self.common_call(left, right, grain);
                }
                Node::Fail
            }
            _ => Node::Fail,
        };
        Ok(self.store.add(node))
    }

    /// Whether each case of a split can be refuted, with so many more splits.
    fn try_split(&mut self, split: &Split, splits: u32, old: &Calls) -> Result<bool, Exhausted> {
        let Split { short, long, surplus, rule, common } = split;
        let mut matching = self.cursor_at(short, 0);
        matching.up(&mut self.store);
        let (matching, _) = self.entered(short.fact, matching);
        let (other, prefix) = self.entered(long.fact, self.cursor_at(long, *surplus));
        let cases = self.store.cases(
            *rule,
            *common,
            [short.spine, prefix],
            self.branch.variables,
            self.fuel,
        )?;
        let branch = self.branch.clone();

        let written = self.store.free_to_indices(*common, 0);
        let fact = self.infer(match rule {
            CaseRule::Touch => Inference::Touch { matching, other, common: written },
            CaseRule::Differ => Inference::Differ { matching, other, common: written },
        });
        let first = vec![(fact, self.store.first_case(*rule, *common, [short.spine, prefix]))];
        if !self.refute_case(first, splits, old)? {
            return Ok(false);
        }
        for case in cases {
            self.branch.clone_from(&branch);
            self.fuel.spend(branch.cost())?;
            let obligations = self.begin_case(split, case);
            if !self.refute_case(obligations, splits, old)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Ends the case at hand, and returns the obligations of the next.
    fn begin_case(&mut self, split: &Split, case: Case) -> Vec<Obligation> {
        let close = self.graph.failure(&mut self.store);
        let facts: [FactId; 2] = [Inference::Next(close), Inference::Also].map(|it| self.infer(it));
        self.branch.variables = case.variables;
        if case.how != Use::Returned {
            return facts.into_iter().zip(case.facts).collect();
        }
        let calls = [(&split.short, 0), (&split.long, split.surplus)];
        let rewritten = (0..2).map(|side| {
            let (call, dropped) = calls[side];
            let mut cursor = self.cursor_at(call, dropped);
            cursor
                .act(Action::Rewrite { equation: facts[side], from: Turn::Left }, case.facts[side]);
            (self.commit(call.fact, &mut cursor), cursor.root(&mut self.store))
        });
        rewritten.collect()
    }

    fn refute_case(
        &mut self,
        obligations: Vec<Obligation>,
        splits: u32,
        old: &Calls,
    ) -> Result<bool, Exhausted> {
        Ok(self.suppose(obligations)? || self.refute_by_cases(splits, old)?)
    }
}
