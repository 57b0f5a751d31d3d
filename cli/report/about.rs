//! The statement that an answer is about, and how it was read.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use serde::Serialize;
use solvcert_format::notation::Printer;
use solvcert_format::v3::{Judgement, Question};
use solvcert_format::{Name, Subject};

use super::text::{BRIEF, cut, field, list};
use crate::output;
use crate::question::{Part, Statement};
use crate::reading::{Caveats, Written};

/// What stands before a question's digest, where that takes the place of its term.
pub const DIGEST: &str = "sha256:";
/// A statement that is to be read back may take this many bytes for each entry of its table.
const BYTES_PER_NODE: usize = 64;
/// And this many in all.
const MOST_BYTES: usize = 32 << 20;

/// The statement that an answer is about, and how it was read.
#[derive(Clone, Debug, Default, Serialize)]
pub struct About {
    /// With every name spelt out.
    pub term: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub typed: Option<String>,
    #[serde(flatten)]
    pub parts: PrintedParts,
    free: Vec<Name>,
    predefined: Vec<Name>,
    defined: Vec<String>,
    #[serde(flatten)]
    pub caveats: Caveats,
    /// The result or the context as it was typed.
    #[serde(skip)]
    typed_part: Option<String>,
    /// Whether text shows `term` even if it is known how it was typed.
    #[serde(skip)]
    expands: bool,
    #[serde(skip)]
    is_cut: bool,
}

/// The parts of a statement beside its term.
#[derive(Clone, Debug, Default, Serialize)]
pub struct PrintedParts {
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    ty: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    environment: Option<BTreeMap<Name, String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    result: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    context: Option<String>,
}

impl PrintedParts {
    /// The type and the environment. The multisets share one limit.
    pub(super) fn of(judgement: &Judgement, limit: usize) -> Self {
        let (mut environment, mut room) = (BTreeMap::new(), limit);
        let print = |ty, limit| Printer::ascii().limit(limit).ty(&judgement.types, ty).text;
        for (name, multiset) in judgement.typed_variables() {
            let text = print(*multiset, room);
            room = room.saturating_sub(text.len());
            environment.insert(name.clone(), text);
        }
        Self {
            ty: Some(print(judgement.ty, limit)),
            environment: Some(environment),
            ..Self::default()
        }
    }

    /// A part as a cell of a table has it.
    pub fn get(&self, part: Part) -> Option<String> {
        match part {
            Part::Type => self.ty.clone(),
            Part::Environment => {
                let entries = self.environment.as_ref().filter(|it| !it.is_empty())?.iter();
                Some(Vec::from_iter(entries.map(|(name, ty)| format!("{name}:{ty}"))).join("; "))
            }
            Part::Result => self.result.clone(),
            Part::Context => self.context.clone(),
        }
    }
}

impl Display for PrintedParts {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Part::ALL.into_iter().try_for_each(|part| {
            let label = part.flag().trim_start_matches('-');
            self.get(part).iter().try_for_each(|text| field(out, label, &output::plain(text)))
        })
    }
}

impl About {
    pub(super) fn of(subject: &Subject) -> Self {
        let printed = Printer::ascii().term(&subject.terms, subject.root, &subject.free);
        let (term, is_cut) = (Some(printed.text), printed.cut);
        Self { term, is_cut, free: subject.free.clone(), ..Self::default() }
    }

    /// Each part is cut after about `limit` bytes.
    pub fn of_question(question: &Question, limit: usize) -> Self {
        let parts = question.judgement().map(|it| PrintedParts::of(it, limit)).unwrap_or_default();
        let free = question.free().into_iter().cloned().collect();
        let mut about = Self { parts, free, ..Self::default() };
        for (column, printed) in question.parts(&Printer::ascii().limit(limit)) {
            about.is_cut |= printed.cut;
            match column {
                "term" => about.term = Some(printed.text),
                "result" => about.parts.result = Some(printed.text),
                "context" => about.parts.context = Some(printed.text),
                _ => {}
            }
        }
        about
    }

    /// For an answer that is no verdict.
    pub fn of_written(written: &Written) -> Self {
        Self { caveats: written.caveats(), ..Self::of(&written.subject).written(written) }
    }

    pub(super) fn written(self, written: &Written) -> Self {
        Self {
            typed: Some(written.typed.clone()),
            predefined: written.predefined.clone(),
            defined: written.defined.clone(),
            expands: written.reader.expands,
            ..self
        }
    }

    pub(super) fn stated(self, statement: &Statement) -> Self {
        let about = Self { typed_part: statement.typed_part.clone(), ..self };
        statement.term.iter().fold(about, Self::written)
    }

    /// Makes a statement that was cut fit to be read back: it is written whole, or if that would
    /// unfold too much, its digest stands for it.
    pub fn make_readable(&mut self, question: &Question) {
        if self.is_cut {
            let nodes = question.subject().map_or(0, |it| it.terms.nodes.len());
            let whole = Self::of_question(question, MOST_BYTES.min(BYTES_PER_NODE * nodes));
            (self.term, self.parts) = match whole.is_cut {
                true => (Some(format!("{DIGEST}{}", question.digest())), PrintedParts::default()),
                false => (whole.term, whole.parts),
            };
        }
    }

    /// The term for a person to read.
    pub fn shown(&self) -> Option<String> {
        let typed = self.typed.as_ref().filter(|_| !self.expands);
        typed.or(self.term.as_ref()).map(|it| output::plain(it))
    }

    fn shown_parts(&self) -> PrintedParts {
        let mut parts = self.parts.clone();
        if let Some(typed) = self.typed_part.as_ref().filter(|_| !self.expands) {
            [&mut parts.result, &mut parts.context]
                .into_iter()
                .flatten()
                .for_each(|it| it.clone_from(typed));
        }
        parts
    }

    /// The whole statement on a line, if there is one, with each part cut after `width` characters.
    pub fn line(&self, width: usize) -> Option<String> {
        let (parts, term) = (self.shown_parts(), self.shown().map(|it| cut(&it, width)));
        let part = |part, before: &str, after: &str| {
            let text = parts.get(part).map(|it| output::plain(&cut(&it, width)));
            text.map(|text| [before, &text, after].concat()).unwrap_or_default()
        };
        let line = [
            part(Part::Environment, "", " |- "),
            term.clone().unwrap_or_default(),
            part(Part::Type, if term.is_some() { " : " } else { "" }, ""),
            part(Part::Result, " ->* ", ""),
            part(Part::Context, " in ", ""),
        ];
        Some(line.concat()).filter(|line| !line.is_empty())
    }

    fn lists(&self) -> impl Iterator<Item = (&'static str, String)> {
        let lists = [list(&self.free), list(&self.predefined), self.defined.join(", ")];
        ["free", "predefined", "defined"].into_iter().zip(lists).filter(|it| !it.1.is_empty())
    }

    /// The free variables, for the end of a line.
    pub fn inline(&self) -> String {
        if self.free.is_empty() {
            String::new()
        } else {
            format!("  (free: {})", cut(&list(&self.free), BRIEF))
        }
    }
}

impl Display for About {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.caveats.warnings.iter().try_for_each(|warning| field(out, "warning", warning))?;
        match self.shown() {
            Some(term) if self.expands => write!(out, "\n  {:<11}{term}", "term")?,
            term => term.iter().try_for_each(|term| field(out, "term", term))?,
        }
        self.shown_parts().fmt(out)?;
        self.lists().try_for_each(|(label, names)| field(out, label, &names))
    }
}
