//! Drops the facts that no contradiction rests on. The search makes one for every call it reads.

use std::ops::Range;

use solvcert_format::v2::{Action, Edit, Inference};
use solvcert_format::{FactId, TermId, Turn};

use super::kept::{places, retain};
use crate::budget::{Exhausted, Fuel};
use crate::refute::references::{Reference, Refers};
use crate::rewrite::{Case, CaseRule, Cursor, Node, Store};

/// What a replay tells of a fact.
#[derive(Default)]
struct Use {
    /// The facts that it cites, and those that brought in the variables that it names.
    needs: Vec<usize>,
    /// The variables that it brings in.
    variables: Range<u32>,
    /// For each term that it names, how many variables are bound around that.
    binders: Vec<u32>,
}

struct Replay<'r> {
    store: &'r mut Store,
    terms: Vec<TermId>,
    /// The fact that brought in each variable of the case at hand.
    origins: Vec<usize>,
    /// The cases that are left, each with the number of variables at its split.
    cases: Vec<(u32, Case)>,
    also: TermId,
}

/// `subject` has the variables `Free(0..free)`.
pub(crate) fn drop_idle_facts(
    store: &mut Store,
    (subject, free): (TermId, u32),
    inferences: &mut Vec<Inference>,
    fuel: &mut Fuel,
) -> Result<(), Exhausted> {
    let (terms, origins) = (vec![subject], vec![0; free as usize]);
    let mut replay = Replay { store, terms, origins, cases: Vec::new(), also: subject };
    let uses = inferences.iter_mut().map(|inference| replay.infer(inference, fuel));
    let uses: Vec<Use> = uses.collect::<Result<_, _>>()?;

    let mut kept = vec![false; uses.len() + 1];
    (kept[0], kept[uses.len()]) = (true, true);
    for (before, (inference, own)) in inferences.iter().zip(&uses).enumerate().rev() {
        kept[before] |= matches!(inference, Inference::Next(_));
        kept[before + 1] |= matches!(
            inference,
            Inference::Touch { .. } | Inference::Differ { .. } | Inference::Next(_)
        );
        if kept[before + 1] {
            own.needs.iter().for_each(|&fact| kept[fact] = true);
        }
    }

    // For each variable, how many before it are kept. The last entry is for the next to come.
    let (numbers, mut names) = (places(&kept), Vec::from_iter(0..=free));
    for ((inference, own), &is_kept) in inferences.iter_mut().zip(uses).zip(&kept[1..]) {
        names.truncate(own.variables.start as usize + 1);
        let first = names[own.variables.start as usize];
        names.extend((1..=own.variables.len() as u32).map(|it| first + it * u32::from(is_kept)));
        if let Inference::Split { fresh, .. } = inference {
            *fresh = [first, first + 1];
        }
        let mut binders = own.binders.into_iter();
        inference.each(&mut |reference| match reference {
            Reference::Fact(fact) => *fact = FactId::at(numbers[fact.index()]),
            Reference::Term(term) => {
                let binders = binders.next().unwrap_or(0);
                let opened = store.indices_to_free(*term, binders);
                *term = store.map_free(opened, |store, number| {
                    store.add(Node::Bound(binders + names[number as usize]))
                });
            }
            _ => {}
        });
    }
    retain(inferences, &kept[1..]);
    Ok(())
}

impl Replay<'_> {
    fn infer(&mut self, inference: &mut Inference, fuel: &mut Fuel) -> Result<Use, Exhausted> {
        let first = self.origins.len() as u32;
        let mut own = Use { variables: first..first, ..Use::default() };
        let term = match *inference {
            Inference::Derive { from, ref edits } => self.derive(from, edits, &mut own),
            Inference::Split { from, fresh } => {
                own.variables.end += 2;
                let [left, right] = fresh.map(|number| self.store.add(Node::Free(number)));
                let pair = self.store.add(Node::Pair(left, right));
                self.store.add(Node::Pair(self.right_of(from), pair))
            }
            Inference::Touch { matching, other, common }
            | Inference::Differ { matching, other, common } => {
                let (sides, common) = (
                    [self.right_of(matching), self.terms[other.index()]],
                    self.store.indices_to_free(common, 0),
                );
                let rule = match inference {
                    Inference::Touch { .. } => CaseRule::Touch,
                    _ => CaseRule::Differ,
                };
                let cases = self.store.cases(rule, common, sides, first, fuel)?;
                self.cases.extend(cases.into_iter().rev().map(|case| (first, case)));
                self.store.first_case(rule, common, sides)
            }
            Inference::Next(_) => {
                let (first, case) = self.cases.pop().expect("the search began this case");
                let [ours, theirs] = self.store.facts_of(&case);
                (own.variables, self.also) = (first..case.variables, theirs);
                ours
            }
            _ => self.also,
        };
        self.origins.truncate(own.variables.start as usize);
        self.origins.resize(own.variables.end as usize, self.terms.len());
        self.terms.push(term);
        let mut binders = own.binders.iter();
        inference.each(&mut |reference| match reference {
            Reference::Fact(fact) => own.needs.push(fact.index()),
            Reference::Term(term) => {
                let opened = self.store.indices_to_free(*term, *binders.next().unwrap_or(&0));
                self.store.map_free(opened, |store, number| {
                    own.needs.push(self.origins[number as usize]);
                    store.add(Node::Free(number))
                });
            }
            _ => {}
        });
        fuel.watch_clock().map(|()| own)
    }

    fn derive(&mut self, from: FactId, edits: &[Edit], own: &mut Use) -> TermId {
        let mut cursor = Cursor::new(self.terms[from.index()]);
        for edit in edits {
            cursor.go(self.store, &edit.at);
            match &edit.action {
                Action::Enter => cursor.enter(self.store, &mut own.variables.end),
                Action::Raise { to, .. } => {
                    edit.clone().each(&mut |reference| {
                        let is_term = matches!(reference, Reference::Term(_));
                        own.binders.extend(is_term.then_some(cursor.binders()));
                    });
                    cursor.replace(self.store.indices_to_free(*to, cursor.binders()));
                }
                Action::Rewrite { equation, .. } => cursor.replace(self.right_of(*equation)),
                action => cursor.redo(self.store, action),
            }
        }
        cursor.root(self.store)
    }

    /// The right side of an equation, or the term that an obligation matches.
    fn right_of(&self, fact: FactId) -> TermId {
        let node = self.store.get(self.terms[fact.index()]);
        node.child(Turn::Right).expect("it is a pair or a matching")
    }
}
