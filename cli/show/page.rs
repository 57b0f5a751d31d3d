//! What every format shows: the kernel's verdict, and the certificate's outline.

use std::ops::Range;

use solvcert_checker::{Established, Rejection};
use solvcert_format::Malformed;
use solvcert_format::v3::{Document, Topic};
use solvcert_generator::view::{
    Extent, Flaw, Part, Passage, Row, Section, Vocabulary, outline_document,
};

use crate::report::{Outcome, count};

pub struct Page {
    pub verdict: Outcome,
    /// A sentence with formulas between backticks; or, if rejected, the kernel's plain message.
    pub reason: String,
    pub term: String,
    /// What the certificate claims, as a sentence.
    pub claim: String,
    /// Labelled sentences about the certificate, the term or the claim first.
    pub fields: Vec<(&'static str, String)>,
    pub id: String,
    /// What has been cut, and how to see it.
    pub notes: Vec<String>,
    /// The argument, and what a reader needs for the sections.
    pub preface: Vec<Passage>,
    pub sections: Vec<Section>,
    pub glossary: Passage,
    /// Whether bookkeeping is folded away, so that each step says how its result stands to its term.
    pub folds: bool,
    flaw: Option<Flaw>,
}

/// How to show a certificate.
pub struct Manner {
    pub extent: Extent,
    /// The names for closed terms, or `None` to spell them all out.
    pub vocabulary: Option<Vocabulary>,
    pub warnings: Vec<String>,
}

impl Page {
    pub fn new(
        certificate: &Document,
        checked: Result<Established, Rejection>,
        Manner { mut extent, vocabulary, warnings }: Manner,
    ) -> Result<Self, Malformed> {
        let flaw = checked.as_ref().err().and_then(flaw);
        extent.abridges &= checked.is_ok();
        extent.folds &= checked.is_ok();
        let mut outline = match vocabulary {
            Some(vocabulary) => vocabulary.outline_document(certificate, extent, flaw)?,
            None => outline_document(certificate, extent, flaw)?,
        };
        let (subject, term, answer) = (certificate.subject(), outline.term, certificate.answer());
        // The term is all of a question of solvability or typability.
        let is_plain = checked.is_ok() && matches!(answer.topic, Topic::Solvable | Topic::Typable);
        let mut fields = match checked {
            Ok(_) if !is_plain => vec![("claim", outline.claim.clone())],
            _ => Vec::from_iter((!term.is_empty()).then(|| ("term", format!("`{term}`")))),
        };
        if !subject.free.is_empty() && (is_plain || checked.is_err()) {
            let names = subject.free.iter().take(extent.width / 4).map(|name| format!("`{name}`"));
            let more = (subject.free.len() > extent.width / 4).then(|| "…".to_owned());
            fields.push(("free", names.chain(more).collect::<Vec<_>>().join(", ")));
        }
        fields.extend(warnings.into_iter().map(|it| ("beware", it)));
        let (verdict, reason) = match checked {
            Ok(_) => {
                let mut argument = Passage::default();
                (argument.title, argument.paragraphs) = ("Argument".to_owned(), outline.argument);
                outline.preface.insert(0, argument);
                (Outcome::Answered(answer), outline.summary)
            }
            Err(rejection) => {
                let claim = match answer.topic {
                    Topic::Solvable | Topic::Typable => format!("That the term is {answer}."),
                    _ => format!("It says: {}", outline.claim),
                };
                let warning = "The steps are shown as written, and prove nothing.";
                fields.push(("claim", format!("{claim} {warning}")));
                (Outcome::Rejected, rejection.to_string())
            }
        };
        // The grammar has the productions, so only one that is at fault needs a place of its own.
        let (mut sections, preface, glossary) =
            (outline.sections, outline.preface, outline.glossary);
        sections.retain(|it| {
            !matches!(it.part, Part::Production(_)) || flaw.is_some_and(|flaw| flaw.part == it.part)
        });
        let notes = match outline.is_abridged {
            true => vec![
                "The proof is large, so this is its outline. Show its steps with --detail."
                    .to_owned(),
            ],
            false => notes(&sections, outline.omitted, term.contains('…')),
        };
        let id = certificate.id().to_string();
        let (claim, folds) = (outline.claim, extent.folds);
        Ok(Self {
            verdict,
            reason,
            term,
            claim,
            folds,
            fields,
            id,
            notes,
            preface,
            sections,
            glossary,
            flaw,
        })
    }

    /// Whether the kernel stopped at this row.
    pub fn fails_at(&self, section: &Section, row: &Row) -> bool {
        let &Row::Step { step, .. } = row else { return false };
        self.flaw == Some(Flaw { part: section.part, step: Some(step) })
    }

    /// Whether the kernel stopped in this section.
    pub fn fails_in(&self, section: &Section) -> bool {
        self.flaw.is_some_and(|flaw| flaw.part == section.part)
    }

    /// Whether the kernel stopped in this section, but at none of its rows.
    pub fn fails_after(&self, section: &Section) -> bool {
        self.fails_in(section) && !section.rows.iter().any(|row| self.fails_at(section, row))
    }
}

fn flaw(rejection: &Rejection) -> Option<Flaw> {
    use solvcert_checker::Part as Checked;
    let part = match rejection.part {
        Checked::Typing => Part::Typing,
        Checked::Binding(index) => Part::Binding(index),
        Checked::Argument(index) => Part::Argument(index),
        Checked::Context => Part::Context,
        Checked::Trace => Part::Trace,
        Checked::Production(number) => Part::Production(number),
        Checked::Goal(number) => Part::Goal(number),
        Checked::Fact(number) => Part::Fact(number),
        Checked::Opening => Part::Opening,
        Checked::Close => Part::Close,
        Checked::Problem(number) => Part::Problem(number),
        Checked::Lemma(number) => Part::Lemma(number),
        _ => return None,
    };
    Some(Flaw { part, step: rejection.step })
}

fn notes(sections: &[Section], parts: usize, mut is_elided: bool) -> Vec<String> {
    let mut hidden = 0;
    for section in sections {
        let texts = section.formula.iter().chain(&section.result).chain([&section.opening]);
        is_elided |= texts.into_iter().any(|it| it.contains('…'));
        // The last steps of a sequence that has no result cannot be replayed, whatever the flags.
        let rows = match section.rows.as_slice() {
            [rows @ .., Row::Gap { .. }] if !is_derivation(section) && section.result.is_none() => {
                rows
            }
            rows => rows,
        };
        for row in rows {
            match row {
                Row::Step { formula, .. } => is_elided |= formula.contains('…'),
                Row::Gap { steps, .. } => hidden += steps,
            }
        }
    }
    let left_out = [(hidden, "step"), (parts, "whole part")].into_iter().filter(|it| it.0 > 0);
    let left_out: Vec<String> = left_out.map(|(number, noun)| count(number, noun)).collect();
    let mut notes = Vec::new();
    if !left_out.is_empty() {
        notes.push(format!("Left out: {}. Show more with --steps.", left_out.join(" and ")));
    }
    if is_elided {
        notes.push("Long terms and types are cut at the dots. Show more with --width.".to_owned());
    }
    notes
}

pub fn is_derivation(section: &Section) -> bool {
    matches!(section.part, Part::Typing | Part::Binding(_) | Part::Argument(_))
}

/// A line of a chain of terms.
pub enum Link<'s> {
    /// A term after the rule of the step that gave it, with the part marked that comes next.
    Term { rule: &'s str, formula: &'s str, mark: Option<Range<usize>>, row: Option<&'s Row> },
    /// So many steps lead to the next term.
    Gap(usize),
}

/// The edits of a section as a chain.
pub fn links(section: &Section) -> Vec<Link<'_>> {
    let mut last = "";
    let mut links = Vec::from_iter(section.rows.iter().map(|row| match row {
        Row::Gap { steps, .. } => {
            Link::Gap(steps + usize::from(!std::mem::take(&mut last).is_empty()))
        }
        Row::Step { rule, formula, mark, .. } => Link::Term {
            rule: std::mem::replace(&mut last, rule),
            formula,
            mark: mark.clone(),
            row: Some(row),
        },
    }));
    let result = section.result.as_deref();
    links.extend(result.map(|formula| Link::Term {
        rule: last,
        formula,
        mark: section.mark.clone(),
        row: None,
    }));
    links
}

/// The characters of the longest rule in a chain.
pub fn longest_rule(links: &[Link]) -> usize {
    let each = links
        .iter()
        .map(|it| if let Link::Term { rule, .. } = it { rule.chars().count() } else { 0 });
    each.max().unwrap_or(0)
}

/// A section's title, as it stands before a sentence.
pub fn lead(section: &Section) -> String {
    let has_stop = section.is_stated && !section.title.is_empty() && !section.title.ends_with(')');
    format!("{}{}", section.title, if has_stop { "." } else { "" })
}

/// The text before a marked part, that part, and the text after it.
pub fn split<'f>(formula: &'f str, mark: &Range<usize>) -> [&'f str; 3] {
    [&formula[..mark.start], &formula[mark.clone()], &formula[mark.end..]]
}

/// Renders the words and the formulas of a sentence, each in its own way.
pub fn sentence(
    text: &str,
    words: impl Fn(&str) -> String,
    formula: impl Fn(&str) -> String,
) -> String {
    let pieces = text.split('`').enumerate();
    pieces.map(|(index, it)| if index % 2 == 0 { words(it) } else { formula(it) }).collect()
}

/// What stands for a gap.
pub fn not_shown(steps: usize) -> String {
    format!("{} not shown", count(steps, "step"))
}
