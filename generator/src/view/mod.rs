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

mod argument;
mod cases;
mod contents;
mod derivation;
mod excerpt;
mod explain;
mod facts;
mod glossary;
mod goals;
mod grammar;
mod metered;
mod names;
mod replay;
mod scope;
mod shared;
mod solution;
mod viewer;
mod vocabulary;

use std::collections::BTreeMap;
use std::ops::Range;

use solvcert_format::notation::Printer;
use solvcert_format::v2::Trace;
use solvcert_format::{Certificate, Evidence, Malformed, Proof, Refutation, Step, Subject, Typing};

use viewer::Viewer;
pub use vocabulary::{Folder, Vocabulary};

/// How much of a certificate to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Extent {
    /// The most steps, and the most sections, for each kind of evidence.
    pub steps: usize,
    /// About how many characters a term, a type or an environment may take.
    pub width: usize,
    /// The work allowed on top of what each step earns.
    pub work: u64,
    /// Whether a large proof gets an outline of one page in place of its sections.
    pub abridges: bool,
}

impl Default for Extent {
    fn default() -> Self {
        Self { steps: 300, width: 240, work: 2_000_000, abridges: false }
    }
}

/// A part of a certificate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// The derivation for the subject.
    Typing,
    /// The witness for a free variable.
    Binding(usize),
    /// The witness for an argument.
    Argument(usize),
    /// The filled head context.
    Context,
    /// Its reduction.
    Trace,
    /// A fact. Fact 0 is the supposition that the subject is solvable.
    Fact(usize),
    /// The link from the last fact to a goal.
    Close,
    /// A production of a family.
    Production(usize),
    /// A goal.
    Goal(usize),
    /// The trace from the subject to the reduct.
    Opening,
}

/// Where a checker has found a fault. That place is shown however much else is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flaw {
    /// The part.
    pub part: Part,
    /// The step in that part, from 0.
    pub step: Option<usize>,
}

/// A certificate in reading order.
///
/// Formulas are in Unicode notation, with `…` for what is too long. In sentences they stand
/// between backticks.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Outline {
    /// The term that the claim is about. It may take four times the width.
    pub term: String,
    /// A sentence on why the claim holds, if the certificate is right.
    pub summary: String,
    /// The same in a few paragraphs.
    pub argument: Vec<String>,
    /// What goes before the sections: the outline of a large proof, the grammar, and the names.
    pub preface: Vec<Passage>,
    /// What the words mean.
    pub glossary: Passage,
    /// Whether the sections are left out, because the proof is large.
    pub is_abridged: bool,
    /// The parts that are shown.
    pub sections: Vec<Section>,
    /// How many parts are not.
    pub omitted: usize,
}

/// Sentences under a title.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Passage {
    /// The title.
    pub title: String,
    /// These come first.
    pub paragraphs: Vec<String>,
    /// A list. Each item has some plain words that lead it, or none, and a sentence.
    pub items: Vec<(String, String)>,
}

impl Passage {
    fn new(title: &str) -> Self {
        Self { title: title.to_owned(), ..Self::default() }
    }

    fn item(&mut self, lead: &str, text: String) {
        self.items.push((lead.to_owned(), text));
    }
}

/// One part of a certificate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Section {
    /// Which.
    pub part: Part,
    /// Its name, in which formulas stand as in a sentence.
    pub title: String,
    /// The term or equation that it is about, if any.
    pub formula: Option<String>,
    /// A sentence that goes before the rows, or nothing.
    pub opening: String,
    /// A derivation in preorder for a typing or a witness, and else a sequence of edits.
    pub rows: Vec<Row>,
    /// The term that the edits reach, if there are any and they could all be replayed.
    pub result: Option<String>,
    /// A sentence that goes after the rows, or nothing.
    pub closing: String,
    /// The goals that it cites.
    pub cites: Vec<usize>,
    /// Whether it is a goal that ends in `fail`.
    pub fails: bool,
    /// For each step of a derivation, the bytes of its formula from `⊢` to the end of the term.
    judged: BTreeMap<usize, Range<usize>>,
}

impl Section {
    /// Where the formula of a step of a derivation has its term, from `⊢` on. The environment is
    /// before that, and the type after it.
    pub fn judged(&self, step: usize) -> Option<Range<usize>> {
        self.judged.get(&step).cloned()
    }
}

/// A line of a derivation or of a sequence of edits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Row {
    /// One step.
    Step {
        /// Its place in the part, from 0.
        step: usize,
        /// In a derivation, how many conclusions it is above. Else 0.
        depth: usize,
        /// The rule.
        rule: String,
        /// The judgement that it concludes, or the term that it edits.
        formula: String,
        /// The bytes of the subterm that it edits.
        mark: Option<Range<usize>>,
    },
    /// Steps that are left out.
    Gap {
        /// As for a step.
        depth: usize,
        /// How many.
        steps: usize,
    },
}

/// Recomputes the judgements and the intermediate terms of a certificate.
pub fn outline(
    certificate: &Certificate,
    extent: Extent,
    flaw: Option<Flaw>,
) -> Result<Outline, Malformed> {
    outline_proof(&certificate.clone().into(), extent, flaw)
}

/// Like [`outline`], for a certificate of either version.
pub fn outline_proof(
    proof: &Proof,
    extent: Extent,
    flaw: Option<Flaw>,
) -> Result<Outline, Malformed> {
    proof.validate()?;
    Ok(Viewer::new(&proof.subject, Printer::unicode(), extent, flaw).whole(proof))
}

/// Recomputes the first steps of a shared trace of the subject.
pub fn shared_reduction(
    subject: &Subject,
    trace: &Trace,
    printer: Printer,
    extent: Extent,
) -> Result<Vec<Section>, Malformed> {
    subject.validate().and(subject.terms.has(trace.result))?;
    let mut viewer = Viewer::new(subject, printer, extent, None);
    viewer.opening(trace);
    Ok(viewer.outline.sections)
}

/// Recomputes the judgements of a derivation on its own.
pub fn derivation(
    typing: &Typing,
    printer: Printer,
    extent: Extent,
) -> Result<Vec<Section>, Malformed> {
    typing.validate()?;
    let mut viewer = Viewer::new(&typing.subject, printer, extent, None);
    viewer.typing(&typing.types, &typing.derivation);
    Ok(viewer.outline.sections)
}

/// Recomputes the intermediate terms of a reduction of the subject.
pub fn reduction(
    subject: &Subject,
    trace: &[Step],
    printer: Printer,
    extent: Extent,
) -> Result<Vec<Section>, Malformed> {
    subject.validate()?;
    let mut viewer = Viewer::new(subject, printer, extent, None);
    viewer.trace(subject.root, &subject.free, trace);
    Ok(viewer.outline.sections)
}

/// Says in a line or two why a refutation that the kernel has accepted refutes its term.
pub fn explain(subject: &Subject, refutation: &Refutation) -> String {
    let evidence = Evidence::Unsolvable(refutation.clone());
    Vocabulary::default().explain(&Certificate { subject: subject.clone(), evidence }.into())
}
