//! From a subject to its reduct, with the trace.

use solvcert_format::v2::Trace;
use solvcert_format::{Subject, TermId};

use super::forms::{Depth, Forms};
use super::halt::Halt;
use super::weak::Weak;
use super::write::Writer;
use crate::budget::Fuel;
use crate::rewrite::{Exporter, Store, Unfolds};

/// A reduct of a subject, as a subject of its own whose table extends the first one's.
pub(crate) struct Reduct {
    pub(crate) subject: Subject,
    pub(crate) opening: Trace,
}

/// The evaluator of one subject. After a halt it goes on from what it has learnt.
pub(crate) struct Evaluator<'s> {
    pub(super) subject: &'s Subject,
    pub(super) root: TermId,
    pub(super) weak: Weak,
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
        let [moves] = self.writer().write([Vec::from_iter(piece)], fuel)?;
        let mut exporter = self.exporter();
        let root = self.export(&mut exporter, result)?;
        Ok(Reduct { subject: self.extended(exporter, root), opening: Trace::new(moves, root) })
    }

    /// Whether a reduction at [`Depth::Some`] has had to leave a part as it was, for want of fuel.
    pub(crate) fn take_shortfall(&mut self) -> bool {
        std::mem::take(&mut self.forms.has_shortfall)
    }

    pub(super) fn writer(&mut self) -> Writer<'_> {
        Writer { memory: &mut self.weak.memory, forms: &self.forms.proofs }
    }

    pub(super) fn exporter(&mut self) -> Exporter {
        Exporter::extending(&mut self.weak.memory.store, &self.subject.terms, true)
    }

    pub(super) fn export(
        &mut self,
        exporter: &mut Exporter,
        term: TermId,
    ) -> Result<TermId, Unfolds> {
        let term = self.weak.memory.store.close(term, 0)?;
        Ok(exporter.term(&self.weak.memory.store, term))
    }

    pub(super) fn extended(&self, exporter: Exporter, root: TermId) -> Subject {
        Subject { terms: exporter.table, root, free: self.subject.free.clone() }
    }
}
