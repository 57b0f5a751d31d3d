//! Answers: a term, with enough of how it was found to write out its derivations.

use std::rc::Rc;

use solvcert_format::{TermId, Type, TypeId, TypingRule, TypingStep};

use super::problem::Embedding;
use super::rules::Shape;
use super::solver::Solver;
use crate::budget::{Exhausted, deeper};
use crate::rewrite::Node;

/// An untyped part. The variables of a problem are the loose indices.
pub(super) const OMEGA: Node = Node::Free(0);

#[derive(Clone, Copy)]
pub(super) struct AnswerId(usize);

/// One way to reduce a problem to those of its subterms.
pub(super) struct Alternative {
    pub(super) shape: Shape,
    /// The type of each row, and that of its head.
    pub(super) rows: Vec<(TypeId, TypeId)>,
    pub(super) embeddings: Vec<Embedding>,
}

pub(super) struct Answer {
    pub(super) term: TermId,
    /// `Ω` has none, and no derivation is ever asked of it.
    alternative: Option<Rc<Alternative>>,
    subterms: Vec<AnswerId>,
}

impl Solver {
    pub(super) fn remember(&mut self, answer: Answer) -> AnswerId {
        self.answers.push(answer);
        AnswerId(self.answers.len() - 1)
    }

    pub(super) fn term(&self, answer: AnswerId) -> TermId {
        self.answers[answer.0].term
    }

    pub(super) fn omega(&mut self) -> Answer {
        Answer { term: self.store.add(OMEGA), alternative: None, subterms: Vec::new() }
    }

    pub(super) fn assemble(
        &mut self,
        alternative: &Rc<Alternative>,
        subterms: Vec<AnswerId>,
    ) -> Answer {
        let embed = |(&answer, Embedding { variables, .. }): (&AnswerId, &Embedding)| {
            let (term, count) = (self.term(answer), variables.len() as u32);
            if variables.last().is_none_or(|&last| last + 1 == count) {
                return term;
            }
            self.store
                .bind(term, count, |store, index| store.add(Node::Bound(variables[index as usize])))
        };
        let parts: Vec<TermId> = subterms.iter().zip(&alternative.embeddings).map(embed).collect();
        let term = match alternative.shape {
            Shape::Many => parts[0],
            Shape::Lam(pattern) => self.store.add(Node::Lam(pattern, parts[0])),
            Shape::Pair => self.store.add(Node::Pair(parts[0], parts[1])),
            Shape::Spine { head, arity, matched } => {
                let head = self.store.add(Node::Bound(head));
                let spine = self.store.apply(head, parts[..arity].iter().copied());
                matched.map_or(spine, |pattern| {
                    self.store.add(Node::Match(parts[arity], pattern, spine))
                })
            }
        };
        Answer { term, alternative: Some(alternative.clone()), subterms }
    }

    /// Appends the derivation of one row of an answer's problem.
    pub(super) fn derive(
        &mut self,
        answer: AnswerId,
        row: usize,
        steps: &mut Vec<TypingStep>,
    ) -> Result<(), Exhausted> {
        self.fuel.spend(2)?;
        let alternative = self.answers[answer.0]
            .alternative
            .clone()
            .expect("a problem with a row is not solved by Ω");
        let (ty, head) = alternative.rows[row];
        let mut step = |rule, ty| steps.push(TypingStep { rule, ty });
        // For each subterm, the multiset that it has, or `None` for a body.
        let premises = match alternative.shape {
            Shape::Many => vec![Some(ty)],
            Shape::Lam(_) => {
                step(TypingRule::Abs, ty);
                vec![None]
            }
            Shape::Pair => {
                step(TypingRule::Pair, ty);
                self.table
                    .product(ty)
                    .map_or(Vec::new(), |(left, right)| vec![Some(left), Some(right)])
            }
            Shape::Spine { arity, matched, .. } => {
                let arrows = std::iter::successors(self.table.arrow(head), |&(_, range)| {
                    self.table.arrow(range)
                });
                let (domains, ranges): (Vec<_>, Vec<_>) = arrows.take(arity).unzip();
                if matched.is_some() {
                    step(TypingRule::Sub, ty);
                    step(
                        TypingRule::Many,
                        self.table.intern(Type::Multiset(vec![*ranges.last().unwrap_or(&head)])),
                    );
                }
                ranges.iter().rev().for_each(|&range| step(TypingRule::App, range));
                step(TypingRule::Ax, head);
                domains.into_iter().map(Some).chain(matched.map(|_| None)).collect()
            }
        };
        for (subterm, multiset) in premises.into_iter().enumerate() {
            steps.extend(multiset.map(|ty| TypingStep { rule: TypingRule::Many, ty }));
            let (below, rows) =
                (self.answers[answer.0].subterms[subterm], &alternative.embeddings[subterm].rows);
            let first = rows.partition_point(|&(parent, _)| parent < row);
            for &(_, place) in rows[first..].iter().take_while(|&&(parent, _)| parent == row) {
                deeper(|| self.derive(below, place, steps))?;
            }
        }
        Ok(())
    }
}
