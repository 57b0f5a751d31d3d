//! Subproblems, in a canonical form that lets their answers be remembered.

use solvcert_format::TypeId;

/// Some copies of one type in the multiset of a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Resource {
    pub(crate) variable: u32,
    pub(crate) ty: TypeId,
    pub(crate) count: u32,
}

/// One judgement without its term. The resources are sorted, and all must be used.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Judgement {
    pub(super) ty: TypeId,
    pub(super) resources: Vec<Resource>,
}

/// Judgements that one term must meet together. With none, the term is `Ω`.
///
/// The judgements are sorted, and the variables that have a resource are numbered without gaps.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Problem {
    pub(super) judgements: Vec<Judgement>,
}

/// How the problem of a subterm lies in that of its parent.
pub(super) struct Embedding {
    /// The index, where the subterm stands, of each of its variables.
    pub(super) variables: Vec<u32>,
    /// For each judgement in the order given: the parent's judgement, and its place in the problem.
    pub(super) judgements: Vec<(usize, usize)>,
}

impl Problem {
    /// The problem made of some judgements, each with the judgement of the parent that it serves.
    pub(super) fn canonical<'r>(
        given: impl Iterator<Item = (usize, &'r Judgement)> + Clone,
    ) -> (Self, Embedding) {
        let mut variables: Vec<u32> = given
            .clone()
            .flat_map(|(_, judgement)| &judgement.resources)
            .map(|it| it.variable)
            .collect();
        variables.sort_unstable();
        variables.dedup();
        let renumber = |resource: &Resource| Resource {
            variable: variables.partition_point(|&other| other < resource.variable) as u32,
            ..*resource
        };
        let renumbered = |judgement: &Judgement| Judgement {
            ty: judgement.ty,
            resources: judgement.resources.iter().map(renumber).collect(),
        };
        let mut sorted: Vec<(Judgement, usize)> =
            given.clone().map(|(_, judgement)| renumbered(judgement)).zip(0..).collect();
        sorted.sort_unstable();
        let mut judgements: Vec<(usize, usize)> = given.map(|(parent, _)| (parent, 0)).collect();
        for (place, (_, origin)) in sorted.iter().enumerate() {
            judgements[*origin].1 = place;
        }
        (
            Self { judgements: sorted.into_iter().map(|(judgement, _)| judgement).collect() },
            Embedding { variables, judgements },
        )
    }

    pub(super) fn size(&self) -> u64 {
        self.judgements.iter().map(|judgement| 1 + judgement.resources.len() as u64).sum()
    }
}
