//! What the view is asked for, and what it gives.

use std::collections::BTreeMap;
use std::ops::Range;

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
    /// Whether bookkeeping is folded away: a β-step is one row, entering a λ is none, and what is
    /// left is numbered afresh. Else each step and part stands as the certificate has it.
    pub folds: bool,
}

impl Default for Extent {
    fn default() -> Self {
        Self { steps: 300, width: 240, work: 2_000_000, abridges: false, folds: false }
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
    /// A lemma of that trace.
    Shared(usize),
    /// The heading of the facts.
    Facts,
    /// The families of a proof that stands inside another.
    Grammar(usize),
    /// The split into cases that begins at a fact.
    Cases(usize),
    /// The case that begins at a fact.
    Case(usize),
    /// The end of the case whose last fact this is.
    Closed(usize),
    /// A dead problem.
    Problem(usize),
    /// A lemma of a proof by specification.
    Lemma(usize),
    /// The reasons of such a lemma from one of them on.
    Reason(usize, usize),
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
    /// The term that the claim is about, if it is about one. It may take four times the width.
    pub term: String,
    /// The claim, as a sentence.
    pub claim: String,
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
    pub(super) fn new(title: &str) -> Self {
        Self { title: title.to_owned(), ..Self::default() }
    }

    pub(super) fn item(&mut self, lead: &str, text: String) {
        self.items.push((lead.to_owned(), text));
    }
}

/// One part of a certificate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Section {
    /// Which.
    pub part: Part,
    /// How many cases or other parts it stands in. They are the latest before it of each lower level.
    pub level: usize,
    /// Its name, if it has one, in which formulas stand as in a sentence.
    pub title: String,
    /// The term or equation that it is about, if any.
    pub formula: Option<String>,
    /// A sentence that goes before the rows, or nothing.
    pub opening: String,
    /// Whether that sentence says all that the formula does.
    pub is_stated: bool,
    /// A derivation in preorder for a typing or a witness, and else a sequence of edits.
    pub rows: Vec<Row>,
    /// The term that the edits reach, if there are any and they could all be replayed.
    pub result: Option<String>,
    /// The bytes of the part of the result that the closing sentence is about.
    pub mark: Option<Range<usize>>,
    /// A sentence that goes after the rows, or nothing.
    pub closing: String,
    /// A list that goes after that, of sentences.
    pub items: Vec<String>,
    /// The goals that it cites.
    pub cites: Vec<usize>,
    /// Whether it is a goal that ends in `fail`.
    pub fails: bool,
    /// For each step of a derivation, the bytes of its formula from `⊢` to the end of the term.
    pub(super) judged: BTreeMap<usize, Range<usize>>,
}

impl Section {
    pub(super) fn new(part: Part, title: impl Into<String>) -> Self {
        let (level, formula, opening, is_stated, rows, result, mark) = Default::default();
        let (closing, items, cites, fails, judged) = Default::default();
        let title = title.into();
        Self {
            part,
            level,
            title,
            formula,
            opening,
            is_stated,
            rows,
            result,
            mark,
            closing,
            items,
            cites,
            fails,
            judged,
        }
    }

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
        /// The rule. Where bookkeeping is folded, that of an edit is a sign or a word for how its
        /// result stands to its term, such as `→`, and after a space the reason.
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
