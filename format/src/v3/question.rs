//! What a certificate is about: the part of a claim that its user gives.

use std::fmt;

use super::answer::Topic;
use super::join::{Context, pair};
use super::judgement::Judgement;
use crate::notation::{Printed, Printer};
use crate::{Digest, Name, Pattern, Subject, Term, TermId, Turn};

/// A question that a certificate answers with yes or no.
///
/// Its methods need well-formed tables, which those of a decoded certificate and of the notation
/// are.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Question {
    /// Is the term solvable?
    Solvable(Subject),
    /// Has it some type?
    Typable(Subject),
    /// Does it meet the judgement? A variable that the environment lacks has `[]`.
    HasType(Subject, Judgement),
    /// Does some term?
    Inhabited(Judgement),
    /// For `<t, r>`: is `r` the normal form of `t`? See [`Self::normal_form`].
    NormalForm(Subject),
    /// For `H[t]`, with the number of nodes of `H`: does `H` solve `t`? See [`Self::solved_by`].
    SolvedBy(Subject, u32),
}

impl Question {
    /// Is `result` the normal form of `term`?
    pub fn normal_form(term: &Subject, result: &Subject) -> Self {
        Self::NormalForm(pair(term, result))
    }

    /// Does the context solve the term? Its binders capture the term's free variables by name.
    pub fn solved_by(term: &Subject, context: &Context) -> Self {
        Self::SolvedBy(context.fill(term), context.depth())
    }

    /// Its kind.
    pub fn topic(&self) -> Topic {
        match self {
            Self::Solvable(_) => Topic::Solvable,
            Self::Typable(_) => Topic::Typable,
            Self::HasType(..) => Topic::HasType,
            Self::Inhabited(_) => Topic::Inhabited,
            Self::NormalForm(_) => Topic::NormalForm,
            Self::SolvedBy(..) => Topic::SolvedBy,
        }
    }

    /// The subject that a certificate of it has, if that is part of the question.
    pub fn subject(&self) -> Option<&Subject> {
        match self {
            Self::Solvable(subject)
            | Self::Typable(subject)
            | Self::HasType(subject, _)
            | Self::NormalForm(subject)
            | Self::SolvedBy(subject, _) => Some(subject),
            Self::Inhabited(_) => None,
        }
    }

    /// Its judgement, if it has one.
    pub fn judgement(&self) -> Option<&Judgement> {
        match self {
            Self::HasType(_, judgement) | Self::Inhabited(judgement) => Some(judgement),
            _ => None,
        }
    }

    /// A digest that two questions share only if they ask the same. For solvability it is the term's.
    pub fn digest(&self) -> Digest {
        match self {
            Self::Solvable(term) => term.digest(),
            Self::Typable(term) => Digest::of_node(b'T', &[term.digest()]),
            Self::HasType(term, it) => Digest::of_node(b'Y', &[term.digest(), it.digest()]),
            Self::Inhabited(judgement) => Digest::of_node(b'I', &[judgement.digest()]),
            Self::NormalForm(both) => Digest::of_node(b'N', &[both.digest()]),
            Self::SolvedBy(filled, hole) => {
                Digest::of(&[&b"C"[..], &filled.digest().0, &hole.to_le_bytes()].concat())
            }
        }
    }

    /// Its parts as text, each under the name of its column in a table: `term`, `type`,
    /// `environment`, `result` or `context`. An empty environment is left out.
    pub fn parts(&self, printer: &Printer) -> Vec<(&'static str, Printed)> {
        let print = |it: &Subject, term: TermId| printer.term(&it.terms, term, &it.free);
        let mut parts = match (self, self.subject().map(|it| (it, it.terms[it.root]))) {
            (Self::NormalForm(_), Some((both, Term::Pair(term, result)))) => {
                vec![("term", print(both, term)), ("result", print(both, result))]
            }
            (Self::SolvedBy(filled, hole), _) => term_and_context(printer, filled, *hole).into(),
            (_, subject) => Vec::from_iter(subject.map(|(it, _)| ("term", print(it, it.root)))),
        };
        if let Some(judgement) = self.judgement() {
            parts.push(("type", printer.ty(&judgement.types, judgement.ty)));
            parts.extend(environment(printer, judgement).map(|it| ("environment", it)));
        }
        parts
    }

    /// The names that stand free in its parts, in order.
    pub fn free(&self) -> Vec<&Name> {
        let typed = self.judgement().into_iter().flat_map(Judgement::typed_variables);
        let in_term = self.subject().into_iter().flat_map(|it| &it.free);
        let mut names = Vec::from_iter(in_term.chain(typed.map(|(name, _)| name)));
        names.sort();
        names.dedup();
        names
    }
}

/// Prints the start of each part, for messages.
impl fmt::Display for Question {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = self.parts(&Printer::ascii().limit(120));
        let parts = parts.iter().map(|(name, part)| format!("the {name} {part}"));
        out.write_str(&Vec::from_iter(parts).join(" with "))
    }
}

/// Both come from one text, so the context binds the very names that the term shows.
fn term_and_context(
    printer: &Printer,
    filled: &Subject,
    hole: u32,
) -> [(&'static str, Printed); 2] {
    let path = vec![Turn::Left; filled.terms.nodes.len().min(hole as usize)];
    // Apart from its binder, a variable that is called `I` would pass for the combinator.
    let mut terms = filled.terms.clone();
    for pattern in &mut terms.patterns {
        if let Pattern::Var(hint) = pattern {
            hint.take_if(|name| name.is_predefined());
        }
    }
    let Printed { text, cut, mark } = printer.marked(&terms, filled.root, &filled.free, &path);
    let printed = |text: String, cut| Printed { text, cut, mark: None };
    let Some(mark) = mark else {
        return [("term", printed("…".to_owned(), true)), ("context", printed(text, true))];
    };
    let (before, term, after) = (&text[..mark.start], &text[mark.clone()], &text[mark.end..]);
    let is_term_cut = cut && after == "…";
    let term = printed([term, if is_term_cut { after } else { "" }].concat(), is_term_cut);
    let context = match (before.strip_suffix('('), after.strip_prefix(')')) {
        (Some(before), Some(after)) => format!("{before}□{after}"),
        _ => format!("{before}□{after}"),
    };
    [("term", term), ("context", printed(context, cut))]
}

fn environment(printer: &Printer, judgement: &Judgement) -> Option<Printed> {
    let mut all: Option<Printed> = None;
    for (name, multiset) in judgement.typed_variables() {
        let before = all.map_or(String::new(), |it| it.text + "; ");
        let room = printer.limit(printer.limit.saturating_sub(before.len()));
        let Printed { text, cut, .. } = room.ty(&judgement.types, *multiset);
        all = Some(Printed { text: before + name.as_str() + ":" + &text, cut, mark: None });
        if cut {
            break;
        }
    }
    all
}
