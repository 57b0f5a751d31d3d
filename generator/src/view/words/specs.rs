//! Specifications in the syntax of hints.

use solvcert_format::v3::{Spec, SpecId};

use crate::view::record::{NAMED_SET, Specified};

/// How tightly a specification holds together, and how tightly its place needs it to.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Grip {
    Arrow,
    Either,
    Both,
    Atom,
}

enum Task {
    Text(&'static str),
    /// With how many `forall`s are around it.
    Spec(SpecId, Grip, u32),
}

/// A specification of about so many characters.
pub(super) fn print(proof: &Specified, spec: SpecId, width: usize) -> String {
    let (mut text, mut tasks) = (String::new(), vec![Task::Spec(spec, Grip::Arrow, 0)]);
    while let Some(task) = tasks.pop() {
        let (spec, needed, depth) = match task {
            _ if text.len() >= width || tasks.len() > 8 * width => return text + "…",
            Task::Text(piece) => {
                text += piece;
                continue;
            }
            Task::Spec(spec, needed, depth) => (proof.specs[spec.index()], needed, depth),
        };
        let (part, inner) = (
            |spec, grip| Task::Spec(spec, grip, depth),
            |spec, grip| Task::Spec(spec, grip, depth + 1),
        );
        let bound = || set_name(proof, 'X', depth);
        let (grip, lead, rest) = match spec {
            Spec::Arrow(a, b) => (
                Grip::Arrow,
                String::new(),
                vec![part(a, Grip::Either), Task::Text(" -> "), part(b, Grip::Arrow)],
            ),
            Spec::Either(a, b) => (
                Grip::Either,
                String::new(),
                vec![part(a, Grip::Either), Task::Text(" | "), part(b, Grip::Either)],
            ),
            Spec::Both(a, b) => (
                Grip::Both,
                String::new(),
                vec![part(a, Grip::Both), Task::Text(" & "), part(b, Grip::Both)],
            ),
            Spec::Pair(a, b) => (
                Grip::Atom,
                "<".to_owned(),
                vec![part(a, Grip::Arrow), Task::Text(", "), part(b, Grip::Arrow), Task::Text(">")],
            ),
            Spec::Forall(body) => {
                (Grip::Arrow, format!("forall {}. ", bound()), vec![inner(body, Grip::Arrow)])
            }
            Spec::Bounded(limit, body) => (
                Grip::Arrow,
                format!("forall {} <= ", bound()),
                vec![inner(limit, Grip::Either), Task::Text(". "), inner(body, Grip::Arrow)],
            ),
            leaf => (Grip::Atom, word(proof, leaf, depth), Vec::new()),
        };
        text += if grip < needed { "(" } else { "" };
        text += &lead;
        tasks.extend(
            (grip < needed).then_some(Task::Text(")")).into_iter().chain(rest.into_iter().rev()),
        );
    }
    text
}

fn word(proof: &Specified, leaf: Spec, depth: u32) -> String {
    match leaf {
        Spec::Any => "any".to_owned(),
        Spec::Never => "never".to_owned(),
        Spec::Neutral => "neutral".to_owned(),
        Spec::Solvable => "solvable".to_owned(),
        Spec::Var(set @ NAMED_SET..) => set_name(proof, 'Z', set - NAMED_SET),
        Spec::Var(index) if index < depth => set_name(proof, 'X', depth - 1 - index),
        Spec::Named(number) if let Some((name, _)) = proof.definitions.get(number as usize) => {
            name.to_string()
        }
        _ => "…".to_owned(),
    }
}

/// A letter with a number, and with as many more letters as keep it from a definition's name.
fn set_name(proof: &Specified, letter: char, number: u32) -> String {
    let mut name = if number == 0 { letter.to_string() } else { format!("{letter}{number}") };
    while proof.definitions.iter().take(1000).any(|it| it.0.as_str() == name) {
        name.insert(0, letter);
    }
    name
}
