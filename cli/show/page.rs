//! What every format shows: the kernel's verdict, and the certificate's outline.

use solvcert_checker::Rejection;
use solvcert_format::{Malformed, Proof};
use solvcert_generator::view::{
    Extent, Flaw, Part, Passage, Row, Section, Vocabulary, outline_proof,
};

use crate::certify::Verified;
use crate::report::{Outcome, count};

pub struct Page {
    pub verdict: Outcome,
    /// A sentence with formulas between backticks; or, if rejected, the kernel's plain message.
    pub reason: String,
    pub term: String,
    /// Labelled sentences about the certificate, the term first.
    pub fields: Vec<(&'static str, String)>,
    pub id: String,
    /// What has been cut, and how to see it.
    pub notes: Vec<String>,
    /// The argument, and what a reader needs for the sections.
    pub preface: Vec<Passage>,
    pub sections: Vec<Section>,
    pub glossary: Passage,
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
        certificate: &Proof,
        checked: Result<Verified, Rejection>,
        Manner { mut extent, vocabulary, warnings }: Manner,
    ) -> Result<Self, Malformed> {
        let flaw = checked.as_ref().err().and_then(flaw);
        extent.abridges &= checked.is_ok();
        let mut outline = match vocabulary {
            Some(vocabulary) => vocabulary.outline(certificate, extent, flaw)?,
            None => outline_proof(certificate, extent, flaw)?,
        };
        let (subject, term) = (&certificate.subject, outline.term);
        let mut fields = vec![("term", format!("`{term}`"))];
        if !subject.free.is_empty() {
            let names = subject.free.iter().take(extent.width / 4).map(|name| format!("`{name}`"));
            let more = (subject.free.len() > extent.width / 4).then(|| "…".to_owned());
            fields.push(("free", names.chain(more).collect::<Vec<_>>().join(", ")));
        }
        fields.extend(warnings.into_iter().map(|it| ("beware", it)));
        let (verdict, reason) = match checked {
            Ok(verified) => {
                let mut argument = Passage::default();
                (argument.title, argument.paragraphs) = ("Argument".to_owned(), outline.argument);
                outline.preface.insert(0, argument);
                (verified.verdict().into(), outline.summary)
            }
            Err(rejection) => {
                let claim = certificate.verdict();
                let warning = "The steps are shown as written, and prove nothing.";
                fields.push(("claim", format!("That the term is {claim}. {warning}")));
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
        Ok(Self { verdict, reason, term, fields, id, notes, preface, sections, glossary, flaw })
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
        _ => return None,
    };
    Some(Flaw { part, step: rejection.step })
}

fn notes(sections: &[Section], parts: usize, mut is_elided: bool) -> Vec<String> {
    let mut hidden = 0;
    for section in sections {
        is_elided |= section.formula.iter().chain(&section.result).any(|it| it.contains('…'));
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
