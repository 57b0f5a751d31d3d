//! The state of one pass over a certificate, and the choice of what to show.

use std::collections::BTreeSet;
use std::rc::Rc;

use foldhash::HashSet;
use solvcert_format::notation::Printer;
use solvcert_format::{Name, Proof, Subject, TermId};

use super::excerpt::Style;
use super::grammar::Letters;
use super::metered::{Metered, Stop};
use super::scope::{Scope, bound_names, with_names};
use super::{Extent, Flaw, Outline, Part, Passage, Section, contents, glossary};
use crate::rewrite::Node;

/// The least room for a term in a sentence.
const BRIEF: usize = 60;
/// The most families, forms of each, and names on the one page of a large proof.
const ONE_PAGE: [usize; 3] = [8, 4, 10];

pub(super) struct Viewer<'c> {
    pub(super) subject: &'c Subject,
    /// The term that the evidence is for.
    pub(super) reduct: TermId,
    pub(super) terms: Metered,
    pub(super) style: Style<'c>,
    pub(super) outline: Outline,
    /// The names of the subject's variables, free and bound.
    pub(super) variables: Rc<HashSet<Name>>,
    pub(super) letters: Letters,
    /// About how many characters a term may take in a sentence.
    brief: usize,
    /// The outline of the proof, if that is large.
    pub(super) contents: Passage,
    /// Whether more than the summary is wanted.
    pub(super) argues: bool,
    /// Whether closed terms may get names that the user has not given.
    pub(super) coins_names: bool,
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
        let variables: HashSet<Name> =
            bound_names(&subject.terms).chain(subject.free.clone()).collect();
        Self {
            letters: Letters::apart_from(variables.iter()),
            variables: Rc::new(variables),
            brief: BRIEF.max(extent.width / 4),
            subject,
            reduct: subject.root,
            terms: Metered::new(&subject.terms, extent.work),
            style: Style { printer, width: extent.width, names: Rc::default() },
            outline: Outline::default(),
            contents: Passage::new("Outline"),
            argues: false,
            coins_names: false,
            steps_left: 0,
            sections_left: 0,
            extent,
            flaw,
        }
    }

    /// All that is shown of a certificate.
    pub(super) fn whole(mut self, proof: &Proof) -> Outline {
        self.outline.is_abridged = self.extent.abridges && contents::is_large(proof);
        (self.outline.term, self.argues) = (self.claim(), true);
        let is_long = self.outline.is_abridged || self.outline.term.contains('…');
        if self.coins_names
            && let Some(body) = self.name_definitions().filter(|_| is_long)
        {
            self.style.names.forget_shown();
            let body = self.print(&mut Scope::new(&self.subject.free), Ok(body));
            self.outline.term = format!("let … in {body}");
        }
        let [families, forms, names] = match self.outline.is_abridged {
            true => ONE_PAGE,
            false => [self.extent.steps; 3],
        };
        if self.outline.is_abridged {
            (self.extent.steps, self.style.width) = (0, self.style.width.min(self.brief));
        }
        self.outline.summary = self.proof(proof);
        self.begin();
        let grammar = proof.refutation().map(|it| self.grammar(it, [families, forms]));
        let passages = [self.definitions(names), grammar.unwrap_or_default(), self.contents];
        self.outline.preface.extend(passages.into_iter().rev().filter(|it| !it.items.is_empty()));
        Outline { glossary: glossary::of(&self.outline), ..self.outline }
    }

    /// The subject with no more renaming than capture forces; or an excerpt, if that is too long or
    /// has parts with names.
    fn claim(&self) -> String {
        let Subject { terms, root, free } = self.subject;
        let (printer, width) = (self.style.printer, self.style.width);
        let width = if self.outline.is_abridged { width } else { width.saturating_mul(4) };
        let (style, entry) = (Style { width, ..self.style.clone() }, self.terms.entry(*root));
        let whole = printer.limit(width).term(&with_names(terms), *root, free);
        if whole.cut || style.names.size(&self.terms.store, entry) < self.terms.store.size(entry) {
            style.term(&self.terms.store, &mut Scope::new(free), entry)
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
        let (formula, opening, rows, result, closing, cites, fails, judged) = Default::default();
        Some(Section { part, title, formula, opening, rows, result, closing, cites, fails, judged })
    }

    /// The step of a part at which the checker stopped.
    pub(super) fn failing(&self, part: Part) -> Option<usize> {
        self.flaw.filter(|flaw| flaw.part == part)?.step
    }

    /// A term as text, or `…` if it could not be recomputed.
    pub(super) fn print(&self, scope: &mut Scope, term: Result<TermId, Stop>) -> String {
        term.map_or("…".to_owned(), |term| self.style.term(&self.terms.store, scope, term))
    }

    /// A remark on the variables of a term that are shown under other names than the user's.
    pub(super) fn renamings(&mut self, scope: &Scope, term: TermId) -> String {
        let mut numbers = BTreeSet::new();
        if self.terms.afford_free(term, 0).is_ok() {
            self.terms.store.map_free(term, |store, number| {
                numbers.insert(number);
                store.add(Node::Free(number))
            });
        }
        let names =
            numbers.into_iter().filter_map(|it| Some(scope.name(scope.place(Node::Free(it))?)));
        let each = names
            .filter_map(|name| Some(format!("`{name}` is an inner `{}`", scope.origin(name)?)));
        Some(list(each, 3, "and"))
            .filter(|it| !it.is_empty())
            .map(|it| format!(" ({it})"))
            .unwrap_or_default()
    }

    /// A term for a sentence: short, and between backticks.
    pub(super) fn quote(&self, scope: &mut Scope, term: Result<TermId, Stop>) -> String {
        let style = Style { width: self.brief, ..self.style.clone() };
        term.map_or("a term".to_owned(), |it| {
            format!("`{}`", style.term(&self.terms.store, scope, it))
        })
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

/// Items with commas between them and a word before the last. Those past the most are `…`.
pub(super) fn list(items: impl Iterator<Item = String>, most: usize, word: &str) -> String {
    let mut items: Vec<String> = items.take(most + 1).collect();
    match items.pop() {
        Some(_) if items.len() == most => format!("{}, …", items.join(", ")),
        Some(last) if !items.is_empty() => format!("{} {word} {last}", items.join(", ")),
        only => only.unwrap_or_default(),
    }
}
