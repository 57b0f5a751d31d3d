//! The state of one pass over a certificate, and the choice of what to show.

use solvcert_format::notation::Printer;
use solvcert_format::{Subject, TermId};

use super::excerpt::Style;
use super::metered::{Metered, Stop};
use super::scope::{Scope, with_names};
use super::{Extent, Flaw, Outline, Part, Section, Vocabulary};

pub(super) struct Viewer<'c> {
    pub(super) subject: &'c Subject,
    /// The term that the evidence is for.
    pub(super) reduct: TermId,
    pub(super) terms: Metered,
    pub(super) style: Style,
    pub(super) outline: Outline,
    /// The names that the summary may use for closed terms.
    pub(super) vocabulary: Option<&'c Vocabulary>,
    /// How many more steps of this kind of evidence may be shown.
    pub(super) steps_left: usize,
    sections_left: usize,
    extent: Extent,
    flaw: Option<Flaw>,
}

impl<'c> Viewer<'c> {
    pub(super) fn new(
        subject: &'c Subject,
        printer: Printer,
        extent: Extent,
        flaw: Option<Flaw>,
    ) -> Self {
        Self {
            subject,
            reduct: subject.root,
            terms: Metered::new(&subject.terms, extent.work),
            style: Style { printer, width: extent.width },
            outline: Outline::default(),
            vocabulary: None,
            steps_left: 0,
            sections_left: 0,
            extent,
            flaw,
        }
    }

    /// The subject with no more renaming than capture forces, or an excerpt if that is too long.
    pub(super) fn claim(&self) -> String {
        let Subject { terms, root, free } = self.subject;
        let style = Style { width: self.style.width.saturating_mul(4), ..self.style };
        let whole = style.printer.limit(style.width).term(&with_names(terms), *root, free);
        if whole.cut {
            style.term(&self.terms.store, &mut Scope::new(free), self.terms.entry(*root))
        } else {
            whole.text
        }
    }

    pub(super) fn shows_steps(&self) -> bool {
        self.extent.steps > 0
    }

    /// Begins a kind of evidence. Each has its own allowances, so that none crowds out another.
    pub(super) fn begin(&mut self) {
        (self.steps_left, self.sections_left) = (self.extent.steps, self.extent.steps);
        self.terms.refill(self.extent.work);
    }

    /// An empty section for a part, unless the part is left out.
    pub(super) fn open(&mut self, part: Part) -> Option<Section> {
        if self.flaw.is_some_and(|flaw| flaw.part == part) {
            self.terms.refill(self.extent.work);
        } else if !take_one(&mut self.sections_left) {
            self.outline.omitted += 1;
            return None;
        }
        let title = match part {
            Part::Opening => "Reduction".to_owned(),
            Part::Typing => "Typing".to_owned(),
            Part::Binding(index) => match self.subject.free.get(index) {
                Some(name) => format!("Witness for `{name}`"),
                None => format!("Binding {}", index + 1),
            },
            Part::Argument(index) => format!("Witness for argument {}", index + 1),
            Part::Context => "Head context".to_owned(),
            Part::Trace => "Trace".to_owned(),
            Part::Fact(number) => format!("Fact {number}"),
            Part::Close => "Contradiction".to_owned(),
            Part::Production(number) => format!("Production {number}"),
            Part::Goal(number) => format!("Goal {number}"),
        };
        let (formula, opening, rows, result, closing, cites) = Default::default();
        Some(Section { part, title, formula, opening, rows, result, closing, cites })
    }

    /// The step of a part at which the checker stopped.
    pub(super) fn failing(&self, part: Part) -> Option<usize> {
        self.flaw.filter(|flaw| flaw.part == part)?.step
    }

    /// A term as text, or `…` if it could not be recomputed.
    pub(super) fn print(&self, scope: &mut Scope, term: Result<TermId, Stop>) -> String {
        term.map_or("…".to_owned(), |term| self.style.term(&self.terms.store, scope, term))
    }
}

/// Counts down, and says whether there was one to take.
pub(super) fn take_one(left: &mut usize) -> bool {
    left.checked_sub(1).map(|less| *left = less).is_some()
}

/// A number with its noun.
pub(super) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
