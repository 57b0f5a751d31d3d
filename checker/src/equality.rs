//! Equality of terms up to the names of bound variables, without unfolding what they share.

use solvcert_format::{PatternId, Term, TermId, Turn};

use crate::rejection::{Fault, Result, require};
use crate::store::Store;

impl Store {
    /// Requires that two terms be equal.
    ///
    /// Two nodes are merged before their children are compared, so no pair is compared twice. If the
    /// children differ the merge was wrong, but then the certificate is rejected.
    pub(crate) fn require_equal(&mut self, expected: TermId, found: TermId) -> Result<()> {
        let (mut next, mut pending) = (Some((expected, found)), Vec::new());
        while let Some((left, right)) = next {
            self.work.spend(1)?;
            let (left, right) = (self.representative(left), self.representative(right));
            if left != right {
                let (one, other) = (self.get(left), self.get(right));
                require(self.same_root(one, other)?, || Fault::Term {
                    expected: self.show(expected),
                    found: self.show(found),
                })?;
                self.summaries[left.max(right).index()].equal = left.min(right);
                for turn in [Turn::Left, Turn::Right] {
                    pending.extend(
                        self.child(one, turn).zip(self.child(other, turn)).map(|(t, u)| (t.0, u.0)),
                    );
                }
            }
            next = pending.pop();
        }
        Ok(())
    }

    /// The oldest term that is known to equal this one. The way to it is halved.
    fn representative(&mut self, mut term: TermId) -> TermId {
        while self.summaries[term.index()].equal != term {
            let further = self.summaries[self.summaries[term.index()].equal.index()].equal;
            self.summaries[term.index()].equal = further;
            term = further;
        }
        term
    }

    /// Whether two nodes are the same, apart from their children.
    pub(crate) fn same_root(&mut self, left: Term, right: Term) -> Result<bool> {
        match (left, right) {
            (Term::Lam(p, _), Term::Lam(q, _)) | (Term::Match(_, p, _), Term::Match(_, q, _)) => {
                self.same_pattern(p, q)
            }
            (Term::App(..), Term::App(..)) | (Term::Pair(..), Term::Pair(..)) => Ok(true),
            _ => Ok(left == right),
        }
    }

    fn same_pattern(&mut self, left: PatternId, right: PatternId) -> Result<bool> {
        let (mut next, mut pending) = (Some((left, right)), Vec::new());
        while let Some((left, right)) = next {
            self.work.spend(1)?;
            match (self.components(left), self.components(right)) {
                (None, None) => {}
                (Some((p1, p2)), Some((q1, q2))) => pending.extend([(p1, q1), (p2, q2)]),
                _ => return Ok(false),
            }
            next = pending.pop();
        }
        Ok(true)
    }
}
