//! Which verdicts a specification can serve.

use foldhash::HashSet;
use solvcert_format::Verdict;

use crate::specify::spec::{Shape, Spec, Specs};

/// What a specification mentions, itself or through its names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::specify) struct Fit {
    /// `never`, or a recursive name.
    only_refutes: bool,
    /// `neutral` or `solvable`.
    only_solves: bool,
    /// A name that comes back to itself outside every arrow and pair, and so says nothing.
    pub(super) is_circular: bool,
}

impl Fit {
    pub(in crate::specify) fn suits(self, verdict: Verdict) -> bool {
        let is_barred =
            if verdict == Verdict::Solvable { self.only_refutes } else { self.only_solves };
        !is_barred && !self.is_circular
    }

    /// Why it serves neither verdict.
    pub(in crate::specify) fn flaw(self) -> Option<&'static str> {
        if self.is_circular {
            Some("a name may come back in its own definition only inside an arrow or a pair")
        } else if self.only_refutes && self.only_solves {
            Some(
                "`never` and recursion serve only to refute, and `neutral` and `solvable` only to \
                 solve, but it needs both",
            )
        } else {
            None
        }
    }

    fn and(self, other: Self) -> Self {
        Self {
            only_refutes: self.only_refutes || other.only_refutes,
            only_solves: self.only_solves || other.only_solves,
            is_circular: self.is_circular || other.is_circular,
        }
    }
}

/// The fit of each definition.
pub(super) fn of_definitions(specs: &Specs) -> Vec<Fit> {
    let own = specs.definitions.iter().zip(0..).map(|(&body, number)| {
        let recurs = |is_shallow| leaves(specs, body, is_shallow).contains(&Shape::Named(number));
        Fit { only_refutes: recurs(false), only_solves: false, is_circular: recurs(true) }
    });
    let own: Vec<_> = own.collect();
    specs.definitions.iter().zip(&own).map(|(&body, fit)| fit.and(of(specs, &own, body))).collect()
}

/// The fit of a specification, given at least which definitions are recursive or circular.
pub(super) fn of(specs: &Specs, definitions: &[Fit], spec: Spec) -> Fit {
    let fits = leaves(specs, spec, false).into_iter().map(|leaf| match leaf {
        Shape::Named(number) => definitions[number as usize],
        _ => Fit {
            only_refutes: leaf == Shape::Never,
            only_solves: matches!(leaf, Shape::Neutral | Shape::Solvable),
            is_circular: false,
        },
    });
    fits.fold(Fit::default(), Fit::and)
}

/// The leaves of a specification and of the definitions that it needs. A shallow walk does not look
/// into arrows, pairs and bounds.
pub(in crate::specify) fn leaves(specs: &Specs, spec: Spec, is_shallow: bool) -> Vec<Shape> {
    let (mut leaves, mut waiting, mut seen) = (Vec::new(), vec![spec], HashSet::default());
    while let Some(spec) = waiting.pop() {
        match specs.get(spec) {
            _ if !seen.insert(spec) => {}
            Shape::Arrow(..) | Shape::Pair(..) if is_shallow => {}
            Shape::Forall(_, body) if is_shallow => waiting.push(body),
            shape if let Some(parts) = shape.parts() => waiting.extend(parts),
            leaf => {
                leaves.push(leaf);
                waiting.push(specs.unfolded(spec));
            }
        }
    }
    leaves
}
