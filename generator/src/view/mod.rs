//! What a certificate's steps do, recomputed for people to read. It vouches for nothing.
//!
//! A certificate stores no intermediate term and no environment. [`outline`] replays it to get
//! them back, within a bound on its work, whether or not the kernel accepts it.
//!
//! ```
//! use solvcert_generator::view::{Extent, Row, outline};
//! use solvcert_generator::{Budget, Prover, Search};
//!
//! let certificate = Prover::default().prove(&"Omega".parse()?, Search::All, Budget::default())?;
//! let outline = outline(&certificate, Extent::default(), None)?;
//! let Row::Step { rule, formula, .. } = &outline.sections[1].rows[1] else { panic!() };
//! assert_eq!((rule.as_str(), formula.as_str()), ("subs", "(w w)[w/λw.w w]"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! There are four stages, and each knows only those before it. `replay` turns a certificate into
//! a `record` of plain data; `shape` decides what of that a reader is told, and in which order;
//! `names` puts terms into text; and `words` writes the [`Outline`].

mod binders;
mod names;
mod outline;
mod record;
mod replay;
mod shape;
mod size;
mod words;

use solvcert_format::notation::Printer;
use solvcert_format::v2::Trace;
use solvcert_format::v3::{Document, Theorem};
use solvcert_format::{
    Certificate, Evidence, Malformed, Proof, Refutation, Step, Subject, Terms, Typing,
};

use names::Naming;
pub use names::{Folder, Vocabulary};
pub use outline::{Extent, Flaw, Outline, Part, Passage, Row, Section};
use record::{Record, Table, Tally};
use replay::Manner;
use words::Page;

/// The work that a summary may take.
const SUMMARY_WORK: u64 = 200_000;

/// Recomputes the judgements and the intermediate terms of a certificate.
pub fn outline(
    certificate: &Certificate,
    extent: Extent,
    flaw: Option<Flaw>,
) -> Result<Outline, Malformed> {
    outline_proof(&certificate.clone().into(), extent, flaw)
}

/// Like [`outline`], for a certificate of solvability in any version.
pub fn outline_proof(
    proof: &Proof,
    extent: Extent,
    flaw: Option<Flaw>,
) -> Result<Outline, Malformed> {
    whole(Source::Proof(proof), None, extent, flaw)
}

/// Like [`outline`], for a certificate of any claim.
pub fn outline_document(
    document: &Document,
    extent: Extent,
    flaw: Option<Flaw>,
) -> Result<Outline, Malformed> {
    whole(document.into(), None, extent, flaw)
}

/// Recomputes the first steps of a shared trace of the subject.
pub fn shared_reduction(
    subject: &Subject,
    trace: &Trace,
    printer: Printer,
    extent: Extent,
) -> Result<Vec<Section>, Malformed> {
    subject.validate().and(subject.terms.has(trace.result))?;
    Ok(sections(
        replay::of_shared(subject, trace, plainly(extent)),
        printer,
        extent,
        words::opening,
    ))
}

/// Recomputes the judgements of a derivation on its own.
pub fn derivation(
    typing: &Typing,
    printer: Printer,
    extent: Extent,
) -> Result<Vec<Section>, Malformed> {
    typing.validate()?;
    Ok(sections(replay::of_typing(typing, plainly(extent)), printer, extent, |page, derivation| {
        derivation.iter().for_each(|it| words::typing(page, it, &typing.types));
    }))
}

/// Recomputes the intermediate terms of a reduction of the subject.
pub fn reduction(
    subject: &Subject,
    trace: &[Step],
    printer: Printer,
    extent: Extent,
) -> Result<Vec<Section>, Malformed> {
    subject.validate()?;
    Ok(sections(
        replay::of_reduction(subject, trace, plainly(extent)),
        printer,
        extent,
        words::trace,
    ))
}

/// Says in a line or two why a refutation that the kernel has accepted refutes its term.
pub fn explain(subject: &Subject, refutation: &Refutation) -> String {
    let evidence = Evidence::Unsolvable(refutation.clone());
    Vocabulary::default().explain(&Certificate { subject: subject.clone(), evidence }.into())
}

impl Vocabulary {
    /// Prepares to print terms of a well-formed table in these names.
    pub fn folder<'f>(&'f self, terms: &'f Terms, printer: Printer) -> Folder<'f> {
        Folder::new(self, terms, printer)
    }

    /// Says in a line or two, in these names, why a certificate that the kernel has accepted is right.
    pub fn explain(&self, proof: &Proof) -> String {
        match proof.solution().filter(|_| proof.opening.is_none()) {
            Some(solution) => {
                words::to_pair(Tally { betas: 0, others: solution.trace.len() as u64 })
            }
            None => self.summary(Source::Proof(proof)),
        }
    }

    /// Like [`Self::explain`], for a certificate of any claim.
    pub fn explain_document(&self, document: &Document) -> String {
        match document.into() {
            Source::Proof(proof) => self.explain(proof),
            theorem => self.summary(theorem),
        }
    }

    /// Like [`outline_proof`], in these names. The definitions of a `let`, and long parts that
    /// goals repeat, get names too. The preface says what each stands for.
    pub fn outline(
        &self,
        proof: &Proof,
        extent: Extent,
        flaw: Option<Flaw>,
    ) -> Result<Outline, Malformed> {
        whole(Source::Proof(proof), Some(self), extent, flaw)
    }

    /// Like [`Self::outline`], for a certificate of any claim.
    pub fn outline_document(
        &self,
        document: &Document,
        extent: Extent,
        flaw: Option<Flaw>,
    ) -> Result<Outline, Malformed> {
        whole(document.into(), Some(self), extent, flaw)
    }

    /// The first witnesses of a certificate that the kernel has accepted, in ASCII and with the
    /// variables that an outline gives them: the bindings, and then the arguments.
    pub fn witnesses(&self, proof: &Proof, most: usize, width: usize) -> Vec<String> {
        let Some(solution) = proof.solution() else { return Vec::new() };
        let extent = Extent { width, ..Extent::default() };
        let (table, all) = replay::of_witnesses(&proof.subject, solution, plainly(extent));
        let mut page = self.page(table, Some(&proof.subject), Printer::ascii(), extent, false);
        all.into_iter().take(most).map(|it| page.print(Ok(it))).collect()
    }

    fn summary(&self, source: Source) -> String {
        let extent = Extent { steps: 0, work: SUMMARY_WORK, folds: true, ..Extent::default() };
        let defined = (!self.is_empty()).then(|| self.names().clone());
        let (table, record) =
            source.replay(Manner { extent, flaw: None, defined, is_thorough: false });
        let page = &mut self.page(table, Some(source.subject()), Printer::ascii(), extent, false);
        words::reason(page, &record).replace('`', "")
    }

    fn page(
        &self,
        table: Table,
        subject: Option<&Subject>,
        printer: Printer,
        extent: Extent,
        coins_names: bool,
    ) -> Page<'_> {
        let hidden = subject
            .filter(|_| coins_names || !self.is_empty())
            .map(|it| self.hidden_by(&it.terms, &it.free));
        Page::new(
            Naming::new(table, (self, hidden.unwrap_or_default()), printer, extent.folds),
            extent,
            coins_names,
        )
    }
}

/// A certificate of any claim.
#[derive(Clone, Copy)]
enum Source<'d> {
    Proof(&'d Proof),
    Theorem(&'d Theorem),
}

impl<'d> From<&'d Document> for Source<'d> {
    fn from(document: &'d Document) -> Self {
        match document {
            Document::Proof(proof) => Self::Proof(proof),
            Document::Theorem(theorem) => Self::Theorem(theorem),
            _ => unreachable!("the format and the generator are released together"),
        }
    }
}

impl<'d> Source<'d> {
    fn subject(self) -> &'d Subject {
        match self {
            Self::Proof(proof) => &proof.subject,
            Self::Theorem(theorem) => &theorem.subject,
        }
    }

    fn replay(self, manner: Manner) -> (Table, Record<'d>) {
        match self {
            Self::Proof(proof) => replay::of_proof(proof, manner),
            Self::Theorem(theorem) => replay::of_theorem(theorem, manner),
        }
    }
}

/// All that is shown of a certificate. With no vocabulary, no closed term has a name.
fn whole(
    source: Source,
    vocabulary: Option<&Vocabulary>,
    mut extent: Extent,
    flaw: Option<Flaw>,
) -> Result<Outline, Malformed> {
    let is_large = match source {
        Source::Proof(proof) => proof.validate().map(|()| size::is_large_proof(proof))?,
        Source::Theorem(theorem) => theorem.validate().map(|()| size::is_large_theorem(theorem))?,
    };
    // A flaw is at a step as it is written.
    extent.folds &= flaw.is_none();
    let is_abridged = extent.abridges && is_large;
    extent.steps = if is_abridged { 0 } else { extent.steps };
    let defined = vocabulary.map(|it| it.names().clone());
    let (table, record) = source.replay(Manner { extent, flaw, defined, is_thorough: true });
    let (none, subject) = (Vocabulary::default(), Some(source.subject()));
    let page = vocabulary.unwrap_or(&none).page(
        table,
        subject,
        Printer::unicode(),
        extent,
        vocabulary.is_some(),
    );
    Ok(words::outline(page, &record, is_abridged))
}

/// A replay with no flaw and no names.
fn plainly(extent: Extent) -> Manner {
    Manner { extent, flaw: None, defined: None, is_thorough: true }
}

/// The sections for one part of a record.
fn sections<T>(
    (table, part): (Table, T),
    printer: Printer,
    extent: Extent,
    say: impl FnOnce(&mut Page, &T),
) -> Vec<Section> {
    let none = Vocabulary::default();
    let mut page = none.page(table, None, printer, extent, false);
    say(&mut page, &part);
    page.into_sections()
}
