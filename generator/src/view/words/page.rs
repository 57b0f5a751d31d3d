//! An outline while it is written.

use super::phrases::append;
use crate::view::names::Naming;
use crate::view::outline::{Extent, Outline, Passage, Section};
use crate::view::record::{Reached, Snapshot};

/// The least room for a term in a sentence.
const BRIEF: usize = 60;

pub(crate) struct Page<'v> {
    pub(super) names: Naming<'v>,
    pub(super) extent: Extent,
    pub(super) outline: Outline,
    /// What stands in place of the sections of a large proof.
    pub(super) contents: Passage,
    /// Whether to speak as of the λ-calculus: of head normal forms, and not of typings.
    pub(super) is_pure: bool,
    /// Whether closed terms may get names that the user has not given.
    pub(super) coins_names: bool,
    /// The level of the proof at hand, which may stand inside another.
    pub(super) level: usize,
    /// How many goals, claims and lemmas came before it.
    pub(super) goals: usize,
    pub(super) claims: usize,
    pub(super) lemmas: usize,
    items_left: usize,
}

impl<'v> Page<'v> {
    pub(crate) fn new(names: Naming<'v>, extent: Extent, coins_names: bool) -> Self {
        let (outline, is_pure, level, goals, claims, lemmas) = Default::default();
        let (contents, items_left) =
            (Passage::new("Outline"), extent.steps.saturating_mul(4).max(100));
        Self {
            names,
            extent,
            outline,
            contents,
            is_pure,
            coins_names,
            level,
            goals,
            claims,
            lemmas,
            items_left,
        }
    }

    pub(crate) fn into_sections(self) -> Vec<Section> {
        self.outline.sections
    }

    pub(super) fn push(&mut self, section: Section) {
        self.outline.sections.push(Section { level: section.level + self.level, ..section });
    }

    /// Adds a paragraph to the argument, or to the part that the proof at hand stands in.
    pub(super) fn argue(&mut self, paragraph: String) {
        match self.outline.sections.last_mut().filter(|_| self.level > 0) {
            Some(section) => append(&mut section.closing, &paragraph),
            None => self.outline.argument.push(paragraph),
        }
    }

    /// How many of some items of a list may be shown.
    pub(super) fn room_for(&mut self, items: usize) -> usize {
        let shown = items.min(self.items_left);
        self.items_left -= shown;
        shown
    }

    /// About how many characters a term may take in a sentence.
    pub(super) fn brief(&self) -> usize {
        BRIEF.max(self.extent.width / 4)
    }

    /// A term as text, or `…` if it could not be recomputed.
    pub(crate) fn print(&mut self, term: Reached) -> String {
        term.map_or("…".to_owned(), |it| self.names.term(&it.into(), self.extent.width))
    }

    /// A term that a sentence states something of, between backticks.
    pub(super) fn state(&mut self, term: Reached) -> String {
        format!("`{}`", self.print(term))
    }

    /// A term that a sentence mentions: short, and between backticks.
    pub(super) fn quote(&mut self, term: Reached) -> String {
        term.map_or("a term".to_owned(), |it| self.mention(&it.into()))
    }

    pub(super) fn mention(&mut self, snapshot: &Snapshot) -> String {
        format!("`{}`", self.names.term(snapshot, self.brief()))
    }

    pub(super) fn variable(&mut self, number: u32) -> String {
        format!("`{}`", self.names.variable(number))
    }

    /// What is said of a term that has no typing.
    pub(super) fn lacks(&self) -> &'static str {
        if self.is_pure { "has no head normal form" } else { "has no typing" }
    }

    /// Where a strict part stands.
    pub(super) fn strictly(&self) -> &'static str {
        if self.is_pure { "at the head" } else { "in a strict position" }
    }
}
