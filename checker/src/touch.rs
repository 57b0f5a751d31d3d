//! Cases on the first touch of a difference.
//!
//! Two closed terms that differ only in some places run in step, until one such place comes to the
//! head. There it is returned, matched or applied, on both sides alike.

use foldhash::HashSet;
use solvcert_format::{Term, TermId, Turn};

use crate::rejection::{Result, require};
use crate::store::{Store, narrow};

/// A case of a split: two facts, and the number of variables that they may use.
pub(crate) struct Case {
    pub(crate) facts: [TermId; 2],
    pub(crate) are_equations: bool,
    pub(crate) variables: usize,
}

/// What a case asks of one side of a difference.
#[derive(Clone, Copy)]
pub(crate) enum Demand {
    /// It is the value of its whole side.
    Returned,
    Matched,
    Applied,
    AppliedToPair,
    AppliedToFunction,
}

use Demand::{Applied, AppliedToFunction, AppliedToPair, Matched, Returned};

/// If `M` reaches a pair, and what it has in common with `N` does not.
pub(crate) const TOUCH: &[[Demand; 2]] = &[[Returned; 2], [Matched; 2], [Applied; 2]];

/// If `M` reaches a pair, and `N` does not. Of all couples that end so differently, the least one
/// gives a difference no arguments that do.
pub(crate) const DIFFER: &[[Demand; 2]] = &[
    [Matched, Applied],
    [Applied, Matched],
    [Matched; 2],
    [AppliedToPair; 2],
    [AppliedToFunction; 2],
];

const FEWER: &str = "a term whose differences have no more cases than there are inferences";

impl Store {
    /// The cases for each place at which `common` has `fail`, and neither side has. There
    /// may be `room` of them at most.
    pub(crate) fn cases_of_differences(
        &mut self,
        common: TermId,
        sides: [TermId; 2],
        rule: &[[Demand; 2]],
        variables: usize,
        room: usize,
    ) -> Result<Vec<Case>> {
        self.require_bound(common, variables)?;
        let (mut cases, mut pending) = (Vec::new(), vec![(common, sides, 0_u32, None)]);
        // A place comes up again after its children, with the number of cases before them. If
        // that has not grown, the three subterms hold no difference, wherever else they stand.
        let mut alike = HashSet::default();
        while let Some((common, parts, binders, before)) = pending.pop() {
            self.work.spend(1)?;
            if before.is_some() || alike.contains(&(common, parts)) {
                alike.extend((before == Some(cases.len())).then_some((common, parts)));
                continue;
            }
            let (node, nodes) = (self.get(common), parts.map(|part| self.get(part)));
            if node != Term::Fail {
                let is_common =
                    self.same_root(node, nodes[0])? && self.same_root(node, nodes[1])?;
                require(is_common, || self.not("fail where the two sides differ", common))?;
                pending.push((common, parts, binders, Some(cases.len())));
                for turn in [Turn::Right, Turn::Left] {
                    if let [Some((common, bound)), Some((left, _)), Some((right, _))] =
                        [node, nodes[0], nodes[1]].map(|it| self.child(it, turn))
                    {
                        pending.push((common, [left, right], binders.saturating_add(bound), None));
                    }
                }
            } else if !nodes.contains(&Term::Fail) {
                // The two runs may give different values to the variables bound around the place.
                let (known, bound) = (variables, binders as usize);
                let left = self.open(parts[0], binders, narrow(known)?)?;
                let right = self.open(parts[1], binders, narrow(known + bound)?)?;
                let fresh = known + 2 * bound;
                for &[ours, theirs] in rule {
                    let facts = [
                        self.demand(ours, sides[0], left, fresh)?,
                        self.demand(theirs, sides[1], right, fresh + 2)?,
                    ];
                    cases.push(Case {
                        facts,
                        are_equations: matches!(ours, Returned),
                        variables: fresh + 4,
                    });
                }
                require(cases.len() <= room, || self.not(FEWER, sides[0]))?;
            }
        }
        Ok(cases)
    }

    /// The fact that a part of a side meets a demand. Two variables from `fresh` on are its own.
    fn demand(&mut self, how: Demand, side: TermId, part: TermId, fresh: usize) -> Result<TermId> {
        let (first, second) =
            (self.variable(narrow(fresh)?, 0)?, self.variable(narrow(fresh)?, 1)?);
        let argument = match how {
            Returned => return self.add(Term::Pair(side, part)),
            Matched => return self.matched(part),
            Applied => first,
            AppliedToPair => self.add(Term::Pair(first, second))?,
            AppliedToFunction => {
                let body = Term::App(self.shift(first, 0, 1)?, self.variable(0, 0)?);
                let function = Term::Lam(self.plain_patterns().0, self.add(body)?);
                self.add(function)?
            }
        };
        self.add(Term::App(part, argument))
    }

    /// `<fail, fail>[<x,y>/term]`, which is solvable exactly when the closed term reaches a pair.
    pub(crate) fn matched(&mut self, term: TermId) -> Result<TermId> {
        let fail = self.add(Term::Fail)?;
        let matching =
            Term::Match(self.add(Term::Pair(fail, fail))?, self.plain_patterns().1, term);
        self.add(matching)
    }
}
