//! The facts that split a refutation into cases, and those that begin a case.

use solvcert_format::{FactId, TermId, Turn};

use super::facts::{Fact, Facts};
use super::metered::Stop;
use super::viewer::Viewer;
use crate::rewrite::{Case, CaseRule, Use};

/// A case that is yet to come.
pub(super) struct Pending {
    case: Case,
    /// The fact of its split, and the number of variables there.
    split: usize,
    variables: usize,
    /// Its number from 1, and how many the split has.
    place: [usize; 2],
}

/// The outermost split, in words.
pub(super) struct FirstSplit {
    /// The term that has to be a pair and the one that has to be solvable, each between backticks.
    pub(super) sides: [String; 2],
    pub(super) fact: usize,
    /// The fact that begins each case, and what it supposes.
    pub(super) cases: Vec<(usize, String)>,
}

impl Viewer<'_> {
    /// The fact of the first case, and the sentences that bring it in.
    pub(super) fn split_cases(
        &mut self,
        facts: &mut Facts,
        rule: CaseRule,
        (cited, common): ([FactId; 2], TermId),
    ) -> Result<(Fact, String), Stop> {
        let [matching, other] = cited.map(|id| facts.term(id));
        let matched = self.terms.store.get(matching?).child(Turn::Right).ok_or(Stop::Stuck)?;
        let (sides, common) = ([matched, other?], self.terms.opened(common, 0)?);
        let (split, variables) = (facts.known.len(), facts.scope.free());
        let cases = self.terms.cases(rule, common, sides, variables as u32)?;
        let all = cases.len() + 1;
        let pending = cases.into_iter().zip(2..all + 1).rev();
        let pending =
            pending.map(|(case, number)| Pending { case, split, variables, place: [number, all] });
        facts.pending.extend(pending);
        let [left, right] = sides.map(|side| self.quote(&mut facts.scope, Ok(side)));
        let remarks = sides.map(|side| self.renamings(&facts.scope, side));
        let first = self.terms.store.first_case(rule, common, sides);
        let (name, supposed) = match rule {
            CaseRule::Touch => (
                "Touch",
                format!("{left} becomes a pair without using any part in which they differ"),
            ),
            CaseRule::Differ => ("Differ", format!("{right} is a pair too")),
        };
        let opening = format!(
            "{name}: fact {} needs {left} to be a pair, and fact {} needs {right} to be solvable. \
             Case 1 of {all}: {supposed}.",
            cited[0].0, cited[1].0
        );
        let (sides, cases) = ([left + &remarks[0], right + &remarks[1]], vec![(split, supposed)]);
        facts.first_split.get_or_insert(FirstSplit { sides, fact: split, cases });
        Ok((Fact::new(false, Ok(first)), opening))
    }

    /// The first fact of the next case, and the sentences that bring it in.
    pub(super) fn next_case(&mut self, facts: &mut Facts) -> Result<(Fact, String), Stop> {
        let Pending { case, split, variables, place: [number, all] } =
            facts.pending.pop().ok_or(Stop::Stuck)?;
        let bound = (case.variables as usize).checked_sub(variables + 4).ok_or(Stop::Stuck)?;
        self.terms.pay_for_names(bound)?;
        facts.scope.keep_free(variables);
        let hints = std::iter::repeat_n("u", bound).chain(["p", "q", "r", "s"]);
        hints.for_each(|hint| facts.scope.declare(hint));
        let [left, right] = case.parts.map(|part| self.quote(&mut facts.scope, Ok(part)));
        let supposed = match case.how {
            Use::Returned => format!("they return their parts {left} and {right}"),
            Use::Probed([true, true]) => format!("their parts {left} and {right} are both matched"),
            Use::Probed([false, false]) => {
                format!("their parts {left} and {right} are both applied")
            }
            Use::Probed([true, false]) => {
                format!("the part {left} is matched, and {right} applied")
            }
            Use::Probed([false, true]) => {
                format!("the part {left} is applied, and {right} matched")
            }
            Use::AppliedToPairs => format!("their parts {left} and {right} are applied to pairs"),
            Use::AppliedToFunctions => {
                format!("their parts {left} and {right} are applied to functions")
            }
        };
        let is_closed = bound == 0 && matches!(case.how, Use::Returned | Use::Probed([true, true]));
        let news = if is_closed { "" } else { " Each new variable stands for some closed term." };
        let (own, ended) = (facts.known.len(), facts.known.len() - 1);
        let opening = format!(
            "Fact {ended} has no typing, which ends its case. \
             Case {number} of {all} of the split at fact {split}: {supposed}.{news}"
        );
        if let Some(first) = facts.first_split.as_mut().filter(|first| first.fact == split) {
            first.cases.push((own, supposed));
        }
        let terms = self.terms.store.facts_of(&case);
        let [first, second] = terms.map(|term| Fact::new(case.how == Use::Returned, Ok(term)));
        facts.also = Some(second);
        Ok((first, opening))
    }
}
