//! Evaluation that remembers its calls, and the traces with lemmas that it writes.
//!
//! Terms are hash-consed, so the value of every application can be kept. That alone is call by
//! need. A function that is seen to force its argument has later arguments evaluated first, so
//! that its calls are looked up by value, and that is what makes exponential runs short.

mod forms;
mod pending;
mod strictness;
mod weak;
mod write;

use solvcert_format::v2::Trace;
use solvcert_format::{Subject, TermId};

use crate::budget::{Exhausted, Fuel};
use crate::rewrite::{Exporter, Store, Unfolds};
pub(crate) use forms::Depth;
use forms::Forms;
pub(crate) use pending::{Detour, Leg, Trail};
use weak::Weak;
use write::Piece;
pub(crate) use write::{SHORT, unfolded};

/// Why an evaluation has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Halt {
    Exhausted(Exhausted),
    /// A term needs its own value.
    Loop,
    /// The result cannot be written down in reasonable room.
    Unfolds,
}

impl From<Unfolds> for Halt {
    fn from(_: Unfolds) -> Self {
        Self::Unfolds
    }
}

impl From<Exhausted> for Halt {
    fn from(exhausted: Exhausted) -> Self {
        Self::Exhausted(exhausted)
    }
}

/// A reduct of a subject, as a subject of its own whose table extends the first one's.
pub(crate) struct Reduct {
    pub(crate) subject: Subject,
    pub(crate) opening: Trace,
}

/// The evaluator of one subject. After a halt it goes on from what it has learnt.
pub(crate) struct Evaluator<'s> {
    subject: &'s Subject,
    root: TermId,
    weak: Weak,
    forms: Forms,
}

impl<'s> Evaluator<'s> {
    pub(crate) fn new(subject: &'s Subject) -> Self {
        let mut store = Store::default();
        let root = store.load_table(&subject.terms, true)[subject.root.index()];
        let root = store.indices_to_free(root, 0);
        Self { subject, root, weak: Weak::new(store), forms: Forms::default() }
    }

    /// Reduces the subject to a canonical form or to `fail`, and below it to some depth.
    pub(crate) fn reduce(&mut self, depth: Depth, fuel: &mut Fuel) -> Result<Reduct, Halt> {
        let (piece, result) = self.forms.form(&mut self.weak, self.root, depth, fuel)?;
        let [moves] = self.write([Vec::from_iter(piece)], fuel)?;
        let mut exporter = self.exporter();
        let root = self.export(&mut exporter, result)?;
        Ok(Reduct { subject: self.extended(exporter, root), opening: Trace::new(moves, root) })
    }

    /// Whether a reduction at [`Depth::Some`] has had to leave a part as it was, for want of fuel.
    pub(crate) fn take_shortfall(&mut self) -> bool {
        std::mem::take(&mut self.forms.has_shortfall)
    }

    fn exporter(&mut self) -> Exporter {
        Exporter::extending(&mut self.weak.store, &self.subject.terms, true)
    }

    fn export(&mut self, exporter: &mut Exporter, term: TermId) -> Result<TermId, Unfolds> {
        let term = self.weak.store.close(term, 0)?;
        Ok(exporter.term(&self.weak.store, term))
    }

    fn extended(&self, exporter: Exporter, root: TermId) -> Subject {
        Subject { terms: exporter.table, root, free: self.subject.free.clone() }
    }
}
