//! The two ways to show that a term has no type.

use solvcert_format::v3::Untypability;
use solvcert_format::{TermId, Verdict};

use crate::rejection::{Checked, Fault, Located, Part, require_count};
use crate::{specified, store::Store, unsolvable};

pub(crate) fn check(store: &mut Store, term: TermId, why: &Untypability) -> Checked {
    match why {
        // An inference keeps solvability, but a term that it refutes may well have a type.
        Untypability::Goals(refutation) => {
            require_count("inferences", 0, refutation.inferences.len()).within(Part::Close)?;
            unsolvable::check(store, term, refutation)
        }
        Untypability::Specified(proof) => specified::check(store, term, Verdict::Unsolvable, proof),
        _ => Err(Fault::Unknown).within(Part::Tables),
    }
}
