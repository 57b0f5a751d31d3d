//! Answers: a term, with enough of how it was found to write out its derivations.

use std::rc::Rc;

use solvcert_format::{TermId, Type, TypeId, TypingRule, TypingStep};

use super::problem::Embedding;
use super::rules::Shape;
use super::workspace::Workspace;
use crate::budget::{Exhausted, deeper};
use crate::rewrite::{Node, Store};

/// An untyped part. The variables of a problem are the loose indices.
pub(super) const OMEGA: Node = Node::Free(0);

#[derive(Clone, Copy)]
pub(super) struct AnswerId(usize);

/// One way to reduce a problem to those of its subterms.
pub(super) struct Alternative {
    pub(super) shape: Shape,
    /// The type of each judgement, and that of its head.
    pub(super) judgements: Vec<(TypeId, TypeId)>,
    pub(super) embeddings: Vec<Embedding>,
}

pub(super) struct Answer {
    pub(super) term: TermId,
    /// `Ω` has none, and no derivation is ever asked of it.
    alternative: Option<Rc<Alternative>>,
    subterms: Vec<AnswerId>,
}

impl Answer {
    pub(super) fn omega(store: &mut Store) -> Self {
        Self { term: store.add(OMEGA), alternative: None, subterms: Vec::new() }
    }
}

/// The answers that have been kept.
#[derive(Default)]
pub(super) struct Answers(Vec<Answer>);

impl Answers {
    pub(super) fn remember(&mut self, answer: Answer) -> AnswerId {
        self.0.push(answer);
        AnswerId(self.0.len() - 1)
    }

    pub(super) fn term(&self, answer: AnswerId) -> TermId {
        self.0[answer.0].term
    }

    pub(super) fn assemble(
        &self,
        store: &mut Store,
        alternative: &Rc<Alternative>,
        subterms: Vec<AnswerId>,
    ) -> Answer {
        let embed = |(&answer, Embedding { variables, .. }): (&AnswerId, &Embedding)| {
            let (term, count) = (self.term(answer), variables.len() as u32);
            if variables.last().is_none_or(|&last| last + 1 == count) {
                return term;
            }
            store
                .bind(term, count, |store, index| store.add(Node::Bound(variables[index as usize])))
        };
        let parts: Vec<TermId> = subterms.iter().zip(&alternative.embeddings).map(embed).collect();
        let term = match alternative.shape {
            Shape::Many => parts[0],
            Shape::Lam(pattern) => store.add(Node::Lam(pattern, parts[0])),
            Shape::Pair => store.add(Node::Pair(parts[0], parts[1])),
            Shape::Spine { head, arity, matched } => {
                let head = store.add(Node::Bound(head));
                let spine = store.apply(head, parts[..arity].iter().copied());
                matched
                    .map_or(spine, |pattern| store.add(Node::Match(parts[arity], pattern, spine)))
            }
        };
        Answer { term, alternative: Some(alternative.clone()), subterms }
    }

    /// Appends the derivation of one judgement of an answer's problem.
    pub(super) fn derive(
        &self,
        work: &mut Workspace,
        answer: AnswerId,
        judgement: usize,
        steps: &mut Vec<TypingStep>,
    ) -> Result<(), Exhausted> {
        work.fuel.spend(2)?;
        let alternative = self.0[answer.0]
            .alternative
            .as_ref()
            .expect("a problem with a judgement is not solved by Ω");
        let (ty, head) = alternative.judgements[judgement];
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
                work.table
                    .product(ty)
                    .map_or(Vec::new(), |(left, right)| vec![Some(left), Some(right)])
            }
            Shape::Spine { arity, matched, .. } => {
                let arrows = std::iter::successors(work.table.arrow(head), |&(_, range)| {
                    work.table.arrow(range)
                });
                let (domains, ranges): (Vec<_>, Vec<_>) = arrows.take(arity).unzip();
                if matched.is_some() {
                    step(TypingRule::Sub, ty);
                    step(
                        TypingRule::Many,
                        work.table.intern(Type::Multiset(vec![*ranges.last().unwrap_or(&head)])),
                    );
                }
                ranges.iter().rev().for_each(|&range| step(TypingRule::App, range));
                step(TypingRule::Ax, head);
                domains.into_iter().map(Some).chain(matched.map(|_| None)).collect()
            }
        };
        for (subterm, multiset) in premises.into_iter().enumerate() {
            steps.extend(multiset.map(|ty| TypingStep { rule: TypingRule::Many, ty }));
            let (below, judgements) =
                (self.0[answer.0].subterms[subterm], &alternative.embeddings[subterm].judgements);
            let first = judgements.partition_point(|&(parent, _)| parent < judgement);
            for &(_, place) in
                judgements[first..].iter().take_while(|&&(parent, _)| parent == judgement)
            {
                deeper(|| self.derive(work, below, place, steps))?;
            }
        }
        Ok(())
    }
}
