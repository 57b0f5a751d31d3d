//! The evidence of solvability: a head context, its reduction to a pair, and the typings.

use solvcert_format::Types;

use super::page::Page;
use super::phrases::{count, list, steps};
use super::rows::{self, Reading};
use crate::view::outline::{Part, Section};
use crate::view::record::{Chain, Derivation, Solved, Tally};

/// A sentence names at most this many witnesses.
const WITNESSES: usize = 6;

/// The summary of a solution whose trace is so long.
pub(crate) fn to_pair(length: Tally) -> String {
    format!("the head context takes it to a pair in {}", steps(length))
}

/// The steps of the trace: as they are shown if it has been replayed, and else as they are written.
pub(super) fn length(solved: &Solved) -> Tally {
    let written = Tally { betas: 0, others: solved.written[2] as u64 };
    solved.trace.end.map_or(written, |_| solved.trace.tally)
}

pub(crate) fn typing(page: &mut Page, derivation: &Derivation, types: &Types) {
    let mut section = Section::new(Part::Typing, "Typing");
    rows::derivation(page, &mut section, derivation, types);
    page.push(section);
}

pub(crate) fn trace(page: &mut Page, chain: &Chain) {
    rows::shorten(page, chain.lines.iter());
    let mut section = Section::new(Part::Trace, "Trace");
    rows::chain(page, &mut section, chain, Reading::Term, &|_| String::new());
    if section.rows.is_empty() {
        section.opening = "There are no steps.".to_owned();
    }
    page.push(section);
}

pub(super) fn say(page: &mut Page, solved: &Solved, types: &Types) {
    argue(page, solved);
    if page.outline.is_abridged {
        return contents(page, solved, types);
    }
    // The reduction is the proof by definition, so a reader gets it first.
    if page.extent.folds {
        reduction(page, solved);
    }
    solved.typing.iter().for_each(|it| typing(page, it, types));
    for (place, (term, derivation)) in solved.witnesses.iter().enumerate() {
        let Some(derivation) = derivation else { continue };
        let mut section = match place.checked_sub(solved.bindings) {
            Some(index) => {
                Section::new(Part::Argument(index), format!("Witness for argument {}", index + 1))
            }
            None => Section::new(
                Part::Binding(place),
                format!("Witness for {}", page.variable(place as u32)),
            ),
        };
        section.formula = Some(page.print(Ok(*term)));
        rows::derivation(page, &mut section, derivation, types);
        page.push(section);
    }
    if !page.extent.folds {
        reduction(page, solved);
    }
}

fn reduction(page: &mut Page, solved: &Solved) {
    if !page.extent.folds {
        let formula = Some(page.print(solved.trace.start));
        page.push(Section { formula, ..Section::new(Part::Context, "Head context") });
    }
    if solved.shows_trace && (solved.trace.has_edits || !page.extent.folds) {
        trace(page, &solved.trace);
    }
}

fn argue(page: &mut Page, solved: &Solved) {
    let (bindings, arguments) = solved.witnesses.split_at(solved.bindings);
    let put = bindings
        .iter()
        .zip(0..)
        .map(|(it, number)| format!("{} for {}", page.quote(Ok(it.0)), page.variable(number)));
    let put = list(put, WITNESSES, "and");
    let given = list(arguments.iter().map(|it| page.quote(Ok(it.0))), WITNESSES, "and then");
    let context = match (put.is_empty(), given.is_empty()) {
        (true, true) if !solved.trace.has_edits => {
            return page.argue("It is a closed pair, and so solvable.".to_owned());
        }
        (true, true) => "Give it no argument".to_owned(),
        (true, false) => format!("Apply it to {given}"),
        (false, true) => format!("Put {put}"),
        (false, false) => format!("Put {put}, and apply it to {given}"),
    };
    let pure =
        if page.is_pure { ", which for a λ-term is to have a head normal form" } else { "" };
    let why = if solved.witnesses.is_empty() {
        ""
    } else {
        " Its typing shows why: each of these witnesses has just the types that the term asks of it."
    };
    page.argue(format!(
        "{context}. The result is closed, and reduces to a pair in {}. So the term is solvable{pure}.{why}",
        steps(length(solved))
    ));
}

fn contents(page: &mut Page, solved: &Solved, types: &Types) {
    let [rules, of_witnesses, _] = solved.written.map(|it| count(it, "rule"));
    let ty = solved.ty.map_or("…".to_owned(), |it| page.names.ty(types, it, page.extent.width));
    page.contents
        .item("Trace", format!("{} from the head context to a pair.", steps(length(solved))));
    page.contents.item("Typing", format!("{rules}, for the type `{ty}`."));
    if let number @ 1.. = solved.witnesses.len() {
        page.contents
            .item("Witnesses", format!("{number}, with typings of {of_witnesses} in all."));
    }
}
