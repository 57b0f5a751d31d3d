//! The specifications of a replay, with the sets that its goals have named put in.

use foldhash::HashMap;
use solvcert_format::v3::{Spec, SpecId};

use super::metered::Metered;
use crate::budget::deeper;
use crate::view::record::{NAMED_SET, Stop};

pub(super) struct Sets {
    /// The certificate's table, and then what has been made from it.
    pub(super) specs: Vec<Spec>,
}

impl Sets {
    pub(super) fn get(&self, spec: SpecId) -> Spec {
        self.specs[spec.index()]
    }

    pub(super) fn add(&mut self, spec: Spec) -> SpecId {
        self.specs.push(spec);
        SpecId::at(self.specs.len() - 1)
    }

    /// A specification with values for its free indices. That of index 0 is the last.
    pub(super) fn with(
        &mut self,
        terms: &mut Metered,
        spec: SpecId,
        values: &[SpecId],
    ) -> Result<SpecId, Stop> {
        self.map(terms, (spec, 0), values, &mut HashMap::default())
    }

    fn map(
        &mut self,
        terms: &mut Metered,
        (spec, depth): (SpecId, u32),
        values: &[SpecId],
        known: &mut HashMap<(SpecId, u32), SpecId>,
    ) -> Result<SpecId, Stop> {
        if let Some(&known) = known.get(&(spec, depth)) {
            return Ok(known);
        }
        terms.spend(4)?;
        let old = self.get(spec);
        let mut part = |spec, depth| deeper(|| self.map(terms, (spec, depth), values, known));
        let new = match old {
            Spec::Var(index) if (depth..NAMED_SET).contains(&index) => {
                return values
                    .iter()
                    .rev()
                    .nth((index - depth) as usize)
                    .copied()
                    .ok_or(Stop::Stuck);
            }
            Spec::Arrow(a, b) => Spec::Arrow(part(a, depth)?, part(b, depth)?),
            Spec::Both(a, b) => Spec::Both(part(a, depth)?, part(b, depth)?),
            Spec::Either(a, b) => Spec::Either(part(a, depth)?, part(b, depth)?),
            Spec::Pair(a, b) => Spec::Pair(part(a, depth)?, part(b, depth)?),
            Spec::Forall(body) => Spec::Forall(part(body, depth + 1)?),
            Spec::Bounded(bound, body) => {
                Spec::Bounded(part(bound, depth + 1)?, part(body, depth + 1)?)
            }
            leaf => leaf,
        };
        let mapped = if new == old { spec } else { self.add(new) };
        known.insert((spec, depth), mapped);
        Ok(mapped)
    }
}
