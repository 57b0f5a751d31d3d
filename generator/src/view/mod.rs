//! What a certificate's steps do, recomputed for people to read. It vouches for nothing.

use solvcert_format::{Refutation, Subject};

/// Says in a line or two why a refutation that the kernel has accepted refutes its term.
pub fn explain(_subject: &Subject, refutation: &Refutation) -> String {
    if refutation.inferences.is_empty() { "it has no typing" } else { "its obligations conflict" }
        .to_owned()
}
