//! The shared trace that a certificate opens with.

use super::page::Page;
use super::phrases::{count, steps};
use super::rows::{self, Reading};
use crate::view::outline::{Part, Section};
use crate::view::record::{Act, Opening, Shared};

/// The most lemmas that an outline states.
const LISTED: usize = 4;

/// How long a reduction is.
pub(super) fn length(page: &Page, opening: &Opening) -> String {
    let [written, lemmas] = opening.written;
    match (page.extent.folds, opening.lemmas.len()) {
        (false, _) => format!("{} with {}", count(written, "step"), count(lemmas, "lemma")),
        (true, 0) => steps(opening.chain.tally),
        (true, cited) => {
            format!("{}, shared by {}", steps(opening.chain.tally), count(cited, "lemma"))
        }
    }
}

pub(crate) fn opening(page: &mut Page, opening: &Opening) {
    let number = |lemma: usize| 1 + opening.lemmas.partition_point(|it| it.number < lemma);
    let cite = |act: &Act| {
        if let &Act::Cite(lemma) = act { format!("lemma {}", number(lemma)) } else { String::new() }
    };
    page.lemmas = opening.lemmas.len();
    if page.outline.is_abridged {
        return contents(page, opening);
    } else if !opening.is_shown {
        return;
    }
    let all = opening.lemmas.iter().flat_map(|it| &it.lines).flatten().chain(&opening.chain.lines);
    rows::shorten(page, all);
    let mut section = Section::new(Part::Opening, "Reduction");
    rows::lines(page, &mut section, &opening.chain.lines, Reading::Term, &cite);
    section.result = Some(page.print(opening.chain.end));
    if !page.extent.folds {
        section.opening =
            format!("It takes {}. Each line has the subterm at hand.", length(page, opening));
        return page.push(section);
    }
    page.push(section);
    for (lemma, place) in opening.lemmas.iter().zip(1..) {
        let Shared { sides: Some([from, to]), lines: Some(lines), .. } = lemma else {
            page.outline.omitted += 1;
            continue;
        };
        let mut section = Section::new(Part::Shared(lemma.number), format!("Lemma {place}"));
        let [from, to] = [from, to].map(|it| page.names.term(it, page.extent.width));
        section.opening = format!("`{from}` reduces to `{to}`.");
        rows::lines(page, &mut section, lines, Reading::Term, &cite);
        (section.formula, section.is_stated, section.result) =
            (Some(format!("{from} ↠ {to}")), true, Some(to));
        page.push(section);
    }
}

/// States the lemmas that save the most, of those that can be stated in full.
fn contents(page: &mut Page, opening: &Opening) {
    let mut lemmas = Vec::from_iter(opening.lemmas.iter().zip(1..));
    lemmas.sort_by_key(|(lemma, _)| std::cmp::Reverse(lemma.saves()));
    let mut items = Vec::new();
    for (lemma, place) in lemmas {
        let (Some(sides), before) =
            (lemma.sides.as_ref().filter(|_| items.len() < LISTED), page.names.now())
        else {
            continue;
        };
        let [from, to] = [&sides[0], &sides[1]].map(|it| page.mention(it));
        let said = format!("{from} reduces to {to}, in {}", steps(lemma.tally));
        if said.contains('…') || items.iter().any(|(_, other, _)| *other == said) {
            page.names.forget(before);
        } else {
            items.push((
                if page.extent.folds { place } else { lemma.number },
                said,
                lemma.uses + 1,
            ));
        }
    }
    items.sort();
    let next = if items.is_empty() { "" } else { " Of those that are short, these save the most." };
    page.contents.item("Reduction", format!("{}.{next}", length(page, opening)));
    for (place, said, uses) in items {
        page.contents.item(&format!("Lemma {place}"), format!("{said}. It is used {uses} times."));
    }
}
