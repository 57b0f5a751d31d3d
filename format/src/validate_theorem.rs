//! Well-formedness of the claims of version 3.

use crate::v3::{
    Claimed, Demand, Document, Judgement, Mismatch, Obstacle, Problem, Theorem, Untypability,
};
use crate::validate::{Checked, Kinds, Malformed, distinct, readable};
use crate::{Subject, Terms};

impl Document {
    /// Like [`Certificate::validate`](crate::Certificate::validate).
    pub fn validate(&self) -> Checked {
        match self {
            Self::Proof(proof) => proof.validate(),
            Self::Theorem(theorem) => theorem.validate(),
        }
    }
}

impl Theorem {
    /// Like [`Certificate::validate`](crate::Certificate::validate).
    pub fn validate(&self) -> Checked {
        let subject @ Subject { terms, .. } = &self.subject;
        subject.validate()?;
        terms.has(self.opening.result)?;
        match &self.claimed {
            Claimed::Typable(judgement, steps)
            | Claimed::HasType(judgement, steps)
            | Claimed::Inhabited(judgement, steps) => {
                judgement.kinds(subject)?.has_derivation(steps)
            }
            Claimed::LacksType(judgement, problems) | Claimed::Uninhabited(judgement, problems) => {
                let kinds = judgement.kinds(subject)?;
                problems.iter().try_for_each(|problem| problem.validate(terms, &kinds))
            }
            Claimed::Untypable(why)
            | Claimed::NotNormalForm(Mismatch::Untypable(why))
            | Claimed::NotSolvedBy(_, Obstacle::Untypable(why)) => why.validate(terms),
            Claimed::NormalForm
            | Claimed::NotNormalForm(Mismatch::Another(_) | Mismatch::Redex)
            | Claimed::SolvedBy(_)
            | Claimed::NotSolvedBy(_, Obstacle::Open | Obstacle::Function) => Ok(()),
        }
    }
}

impl Judgement {
    /// Checks that the table is well formed, and that the names are distinct and print unambiguously.
    pub fn validate(&self) -> Checked {
        self.own_kinds().map(drop)
    }

    fn own_kinds(&self) -> Result<Kinds<'_>, Malformed> {
        let (kinds, names) = (Kinds::of(&self.types)?, self.environment.iter().map(|it| &it.0));
        distinct(names.clone()).and_then(|()| readable(names))?;
        self.environment.iter().try_for_each(|&(_, multiset)| kinds.has(multiset, true))?;
        kinds.has(self.ty, true).or_else(|_| kinds.has(self.ty, false))?;
        Ok(kinds)
    }

    /// In a certificate, the environment must number its variables as the subject does.
    fn kinds(&self, subject: &Subject) -> Result<Kinds<'_>, Malformed> {
        let mut names = self.environment.iter().map(|(name, _)| name);
        match subject.free.iter().find(|&name| names.next() != Some(name)) {
            Some(name) => Err(Malformed::NotGiven(name.clone())),
            None => self.own_kinds(),
        }
    }
}

impl Untypability {
    fn validate(&self, terms: &Terms) -> Checked {
        match self {
            Self::Goals(refutation) => refutation.validate(terms),
            Self::Specified(specification) => specification.validate(terms),
        }
    }
}

impl Problem {
    fn validate(&self, terms: &Terms, kinds: &Kinds) -> Checked {
        let demand = |Demand { resources, goal }: &Demand| {
            resources.iter().try_for_each(|it| kinds.has(it.ty, false)).and(kinds.has(*goal, false))
        };
        match self {
            Self::Free(demands) => demands.iter().try_for_each(demand),
            Self::Headed(demands) => {
                demands.iter().try_for_each(|(head, it)| kinds.has(*head, false).and(demand(it)))
            }
            Self::Shaped(term, it) => terms.has(*term).and(demand(it)),
            Self::Untypable(term, why) => terms.has(*term).and(why.validate(terms)),
        }
    }
}
