//! Hash-consed specifications: two of one table are equal if and only if their ids are.

use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::{TermId, Verdict};

use crate::budget::deeper;

/// An entry of [`Specs`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Spec(u32);

impl Spec {
    pub(super) const ANY: Self = Self(0);
    pub(super) const NEVER: Self = Self(1);
    pub(super) const NEUTRAL: Self = Self(2);
    pub(super) const SOLVABLE: Self = Self(3);

    /// The set that a verdict puts a term in.
    pub(super) fn of(verdict: Verdict) -> Self {
        if verdict == Verdict::Solvable { Self::SOLVABLE } else { Self::NEVER }
    }
}

/// One node of a specification. The sets that a proof names have constructors of their own, so they
/// never need shifting, and a `serial` that no other has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Shape {
    Any,
    Never,
    Neutral,
    Solvable,
    /// A de Bruijn index.
    Bound(u32),
    Named(u32),
    Arrow(Spec, Spec),
    Both(Spec, Spec),
    Either(Spec, Spec),
    Pair(Spec, Spec),
    /// `forall X <= A. B`, where `X` is index 0 in both. A plain one has the bound `any`.
    Forall(Spec, Spec),
    /// An arbitrary set inside its bound, in which it is index 0. The bound may be used from that
    /// much progress on.
    Set {
        serial: u32,
        bound: Spec,
        ready: u32,
    },
    /// The terms that meet the target when they stand at the head of the context.
    Rest {
        serial: u32,
        context: TermId,
        target: Spec,
    },
}

impl Shape {
    /// The parts that are written, from the left.
    pub(super) fn parts(self) -> Option<[Spec; 2]> {
        match self {
            Self::Arrow(a, b)
            | Self::Both(a, b)
            | Self::Either(a, b)
            | Self::Pair(a, b)
            | Self::Forall(a, b) => Some([a, b]),
            _ => None,
        }
    }

    fn with_parts(self, [a, b]: [Spec; 2]) -> Self {
        match self {
            Self::Arrow(..) => Self::Arrow(a, b),
            Self::Both(..) => Self::Both(a, b),
            Self::Either(..) => Self::Either(a, b),
            Self::Pair(..) => Self::Pair(a, b),
            Self::Forall(..) => Self::Forall(a, b),
            leaf => leaf,
        }
    }
}

/// How a specification depends on the goal in which it stands.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Ties {
    /// It mentions a set that the proof has named, so no lemma can state it.
    pub(super) is_open: bool,
    /// One of them has a context, so the unknowns must keep their numbers.
    pub(super) has_context: bool,
    /// The progress from which on all their bounds may be used.
    pub(super) ready: u32,
}

impl Ties {
    pub(super) fn and(self, other: Self) -> Self {
        Self {
            is_open: self.is_open || other.is_open,
            has_context: self.has_context || other.has_context,
            ready: self.ready.max(other.ready),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Specs {
    shapes: IndexSet<Shape, FixedState>,
    /// For each, its greatest loose index plus one, and its ties.
    facts: Vec<(u32, Ties)>,
    /// What each [`Shape::Named`] stands for. It is never a bare name.
    pub(super) definitions: Vec<Spec>,
}

impl Default for Specs {
    fn default() -> Self {
        let mut specs =
            Self { shapes: IndexSet::default(), facts: Vec::new(), definitions: Vec::new() };
        for leaf in [Shape::Any, Shape::Never, Shape::Neutral, Shape::Solvable] {
            specs.add(leaf);
        }
        specs
    }
}

impl Specs {
    pub(super) fn add(&mut self, shape: Shape) -> Spec {
        let (index, is_new) = self.shapes.insert_full(shape);
        if is_new {
            let open = Ties { is_open: true, ..Ties::default() };
            self.facts.push(match (shape, shape.parts()) {
                (_, Some([a, b])) => {
                    let binders = u32::from(matches!(shape, Shape::Forall(..)));
                    let loose = self.loose(a).max(self.loose(b)).saturating_sub(binders);
                    (loose, self.ties(a).and(self.ties(b)))
                }
                (Shape::Bound(index), _) => (index + 1, Ties::default()),
                (Shape::Set { bound, ready, .. }, _) => {
                    (0, self.ties(bound).and(Ties { ready, ..open }))
                }
                (Shape::Rest { .. }, _) => (0, Ties { has_context: true, ..open }),
                _ => (0, Ties::default()),
            });
        }
        Spec(index as u32)
    }

    /// A number that no set has yet, provided that each is added before the next is asked for.
    pub(super) fn serial(&self) -> u32 {
        self.shapes.len() as u32
    }

    pub(super) fn get(&self, spec: Spec) -> Shape {
        self.shapes[spec.0 as usize]
    }

    pub(super) fn loose(&self, spec: Spec) -> u32 {
        self.facts[spec.0 as usize].0
    }

    pub(super) fn ties(&self, spec: Spec) -> Ties {
        self.facts[spec.0 as usize].1
    }

    pub(super) fn arrow(&mut self, from: Spec, to: Spec) -> Spec {
        self.add(Shape::Arrow(from, to))
    }

    /// The intersection of some specifications, which for none is `any`.
    pub(super) fn all_of(&mut self, specs: &[Spec]) -> Spec {
        let both = |right, left| self.add(Shape::Both(left, right));
        specs.iter().rev().copied().reduce(both).unwrap_or(Spec::ANY)
    }

    /// The definition of a name, and any other specification itself.
    pub(super) fn unfolded(&self, spec: Spec) -> Spec {
        match self.get(spec) {
            Shape::Named(number) => self.definitions[number as usize],
            _ => spec,
        }
    }

    /// Puts a set in for the only loose index.
    pub(super) fn instantiate(&mut self, body: Spec, set: Spec) -> Spec {
        self.instantiate_by_sign(body, set, set)
    }

    /// The same, with one set where the index is `asked` of a term and another where it is `given`.
    pub(super) fn instantiate_by_sign(&mut self, body: Spec, asked: Spec, given: Spec) -> Spec {
        self.substitute(body, 0, asked, given)
    }

    fn substitute(&mut self, spec: Spec, index: u32, asked: Spec, given: Spec) -> Spec {
        if self.loose(spec) <= index {
            return spec;
        }
        let shape = self.get(spec);
        let Some([a, b]) = shape.parts() else { return asked };
        let index = index + u32::from(matches!(shape, Shape::Forall(..)));
        let parts = deeper(|| {
            let a = match shape {
                Shape::Arrow(..) | Shape::Forall(..) => self.substitute(a, index, given, asked),
                _ => self.substitute(a, index, asked, given),
            };
            [a, self.substitute(b, index, asked, given)]
        });
        self.add(shape.with_parts(parts))
    }

    /// The arguments that a specification takes, and what it then gives.
    pub(super) fn signature(&self, mut spec: Spec) -> (Vec<Spec>, Spec) {
        let mut arguments = Vec::new();
        while let Shape::Arrow(argument, result) = self.get(spec) {
            arguments.push(argument);
            spec = result;
        }
        (arguments, spec)
    }
}
