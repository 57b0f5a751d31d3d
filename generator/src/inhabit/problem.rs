//! Subproblems, in a canonical form that lets their answers be remembered.

use solvcert_format::TypeId;

/// Some copies of one type in the multiset of a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Resource {
    pub(super) variable: u32,
    pub(super) ty: TypeId,
    pub(super) count: u32,
}

/// One judgement without its term. The resources are sorted, and all must be used.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Row {
    pub(super) ty: TypeId,
    pub(super) resources: Vec<Resource>,
}

/// Judgements that one term must meet together. With none, the term is `Ω`.
///
/// The rows are sorted, and the variables that have a resource are numbered without gaps.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Problem {
    pub(super) rows: Vec<Row>,
}

/// How the problem of a subterm lies in that of its parent.
pub(super) struct Embedding {
    /// The index, where the subterm stands, of each of its variables.
    pub(super) variables: Vec<u32>,
    /// For each row as it was given, in order: the parent's row, and its place in the problem.
    pub(super) rows: Vec<(usize, usize)>,
}

impl Problem {
    /// The problem made of some rows, each with the row of the parent that it serves.
    pub(super) fn canonical<'r>(
        given: impl Iterator<Item = (usize, &'r Row)> + Clone,
    ) -> (Self, Embedding) {
        let mut variables: Vec<u32> =
            given.clone().flat_map(|(_, row)| &row.resources).map(|it| it.variable).collect();
        variables.sort_unstable();
        variables.dedup();
        let renumber = |resource: &Resource| Resource {
            variable: variables.partition_point(|&other| other < resource.variable) as u32,
            ..*resource
        };
        let renumbered =
            |row: &Row| Row { ty: row.ty, resources: row.resources.iter().map(renumber).collect() };
        let mut sorted: Vec<(Row, usize)> =
            given.clone().map(|(_, row)| renumbered(row)).zip(0..).collect();
        sorted.sort_unstable();
        let mut rows: Vec<(usize, usize)> = given.map(|(parent, _)| (parent, 0)).collect();
        for (place, (_, origin)) in sorted.iter().enumerate() {
            rows[*origin].1 = place;
        }
        (
            Self { rows: sorted.into_iter().map(|(row, _)| row).collect() },
            Embedding { variables, rows },
        )
    }

    pub(super) fn size(&self) -> u64 {
        self.rows.iter().map(|row| 1 + row.resources.len() as u64).sum()
    }
}
