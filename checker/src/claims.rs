//! The claims other than solvability.
//!
//! Reduction keeps typings both ways, and is confluent. So evidence for the reduct serves.

use solvcert_format::v3::Claimed::*;
use solvcert_format::v3::{Mismatch, Obstacle, Theorem};
use solvcert_format::{Term, TermId, Turn, Type};

use crate::demands::{Dealer, Shape::Free, Shape::Shaped};
use crate::rejection::{Checked, Fault, Located, Part, Result, require};
use crate::{forms::forms, limits::Limits, problems, store::Store, typing::System, untypable};

pub(crate) fn check(theorem: &Theorem, limits: Limits) -> Checked {
    theorem.validate().within(Part::Tables)?;
    let Theorem { subject, opening, claimed, .. } = theorem;
    let (store, forms) = (&mut Store::load(subject, true, limits)?, &forms(&subject.terms));
    let (root, reduct) = (subject.root, opening.result);
    let (start, result) = match *claimed {
        NormalForm | NotNormalForm(_) => store.halves(root).within(Part::Claim)?,
        _ => (root, root),
    };
    store.open_with(start, opening)?;
    if let SolvedBy(hole) | NotSolvedBy(hole, _) = *claimed {
        (0..hole).try_fold(root, |term, _| store.inside_head(term)).within(Part::Context)?;
    }
    let (is_normal, end) = (|term: TermId| forms[term.index()].normal, store.get(reduct));
    let (holds, expected, found) = match claimed {
        NormalForm | NotNormalForm(Mismatch::Another(_)) => {
            (is_normal(reduct), "a normal form", reduct)
        }
        NotNormalForm(Mismatch::Redex) => (!is_normal(result), "a result with a redex", result),
        // Every normal form but `fail` has a type.
        NotNormalForm(_) => (store.get(result) != Term::Fail, "a result other than fail", result),
        SolvedBy(_) => (matches!(end, Term::Pair(..)), "a pair", reduct),
        NotSolvedBy(_, Obstacle::Open) => (!subject.free.is_empty(), "an open term", root),
        // A pair has the type `o`, and a λ has not.
        NotSolvedBy(_, Obstacle::Function) => (matches!(end, Term::Lam(..)), "a λ", reduct),
        _ => (true, "", root),
    };
    require(holds, || store.not(expected, found)).within(Part::Claim)?;
    match claimed {
        Typable(it, steps) | HasType(it, steps) | Inhabited(it, steps) => {
            let mut system = System::new(&it.types);
            if let (Typable(..), Type::Multiset(_)) = (claimed, &it.types[it.ty]) {
                return Err(system.not("a type, not a multiset", it.ty)).within(Part::Claim);
            }
            let environment = Vec::from_iter(it.environment.iter().map(|&(_, multiset)| multiset));
            let derived = system.check(store, &environment, reduct, steps, Part::Typing)?;
            system.require_same(it.ty, derived)
        }
        LacksType(it, dead) | Uninhabited(it, dead) => {
            let shape = if let LacksType(..) = claimed { Shaped(reduct) } else { Free };
            let mut dealer = Dealer::new(store, forms, &it.types).within(Part::Tables)?;
            return problems::check(&mut dealer, shape, it, dead);
        }
        Untypable(why)
        | NotNormalForm(Mismatch::Untypable(why))
        | NotSolvedBy(_, Obstacle::Untypable(why)) => return untypable::check(store, reduct, why),
        NormalForm => store.require_equal(result, reduct),
        NotNormalForm(Mismatch::Another(turns)) => store.require_different([reduct, result], turns),
        SolvedBy(_) => store.require_bound(root, 0),
        NotNormalForm(Mismatch::Redex) | NotSolvedBy(_, Obstacle::Open | Obstacle::Function) => {
            Ok(())
        }
        _ => Err(Fault::Unknown),
    }
    .within(Part::Claim)
}

impl Store {
    /// `H ::= □ | \p.H | H u | H[p/u]`
    fn inside_head(&self, term: TermId) -> Result<TermId> {
        match self.get(term) {
            Term::Lam(_, inner) | Term::App(inner, _) | Term::Match(inner, ..) => Ok(inner),
            _ => Err(self.not("a λ, an application or a matching around the hole", term)),
        }
    }

    /// Equal terms have the same root at each position.
    fn require_different(&mut self, sides: [TermId; 2], turns: &[Turn]) -> Result<()> {
        let down = |term, &turn| self.child_at(term, turn).map(|(child, _)| child);
        let [left, right] = sides.map(|side| turns.iter().try_fold(side, down));
        let (left, right) = (left?, right?);
        let same = self.same_root(self.get(left), self.get(right))?;
        require(!same, || self.not("a place where the two normal forms differ", left))
    }
}
