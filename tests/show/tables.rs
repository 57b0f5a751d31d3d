//! What holds of every explanation, over all the tables.

use std::collections::{BTreeSet, HashSet};

use solvcert_format::notation::{Syntax, read};
use solvcert_format::{Pattern, Subject};
use solvcert_generator::view::{Extent, Outline, Part, Row, Vocabulary};
use solvcert_generator::{Budget, Prover, Search};

use crate::common::cases;

/// The tables of terms that need no prelude, and which rows of each are taken.
const TABLES: [(&str, usize); 8] = [
    ("examples.tsv", 1),
    ("clash.tsv", 1),
    ("divergent.tsv", 1),
    ("loops.tsv", 1),
    ("programs.tsv", 1),
    ("planted.tsv", 4),
    ("separation.tsv", 6),
    ("observations.tsv", 4),
];

/// Each term of the tables as it is written, with its outline and its explanation in full.
fn explanations(mut check: impl FnMut(&str, &Subject, &Outline)) {
    let mut prover = Prover::default();
    for row in TABLES.into_iter().flat_map(|(table, step)| cases(table).into_iter().step_by(step)) {
        let text = &row["term"];
        let subject =
            read(text, None).or_else(|_| read(text, Some(Syntax::DeBruijn))).unwrap().subject;
        let Ok(proof) = prover.prove_shared(&subject, Search::All, Budget::steps(1_000_000)) else {
            continue;
        };
        for abridges in [true, false] {
            let mut extent = Extent::default();
            (extent.folds, extent.abridges, extent.steps) = (true, abridges, 2000);
            let outline = Vocabulary::default().outline(&proof, extent, None).unwrap();
            if outline.is_abridged || !abridges {
                check(text, &subject, &outline);
            }
        }
    }
}

fn items<'o>(outline: &'o Outline, title: &'o str) -> impl Iterator<Item = &'o str> {
    let passages = outline.preface.iter().filter(move |it| it.title == title);
    passages.flat_map(|it| &it.items).map(|it| it.1.as_str())
}

fn sentences(outline: &Outline) -> Vec<&str> {
    let of_sections = outline
        .sections
        .iter()
        .flat_map(|it| [&it.opening, &it.closing].into_iter().chain(&it.items));
    let items = outline.preface.iter().flat_map(|it| &it.items).map(|it| &it.1);
    [&outline.summary, &outline.claim]
        .into_iter()
        .chain(&outline.argument)
        .chain(items)
        .chain(of_sections)
        .map(String::as_str)
        .collect()
}

fn quoted(sentence: &str) -> impl Iterator<Item = &str> {
    sentence.split('`').skip(1).step_by(2)
}

fn names(formula: &str) -> impl Iterator<Item = &str> {
    formula
        .split(|it: char| it == 'λ' || !(it.is_alphanumeric() || "_'".contains(it)))
        .filter(|it| !it.is_empty())
}

/// The names that a formula binds.
fn bound(formula: &str) -> HashSet<&str> {
    let of_lambdas = formula.split('λ').skip(1).filter_map(|it| it.split('.').next());
    let of_matchings =
        formula.split('[').skip(1).filter_map(|it| it.split_once('/')).map(|it| it.0);
    let of_lets = formula
        .split(" = ")
        .filter(|_| formula.contains("let "))
        .filter_map(|it| it.rsplit(' ').next());
    of_lambdas.chain(of_matchings).chain(of_lets).flat_map(names).collect()
}

fn assert_distinct<'t>(texts: impl Iterator<Item = &'t str>, term: &str) {
    let mut seen = HashSet::new();
    texts.for_each(|text| assert!(seen.insert(text), "twice: {text}\nfor {term}"));
}

/// A name is defined, or free in the term, or bound in its formula, or brought in by a sentence. Only
/// a variable of the term, and not a name of its `let`, may go without.
fn assert_names_are_defined(term: &str, subject: &Subject, outline: &Outline) {
    let defined = |title| items(outline, title).flat_map(quoted).filter_map(|it| names(it).next());
    let (families, mut known) =
        (HashSet::<_>::from_iter(defined("Grammar")), HashSet::<_>::from_iter(defined("Names")));
    known.extend(subject.free.iter().map(|it| it.as_str()).chain(["fail", "let", "in"]));
    let is_member = |name: &str| name.starts_with('N');
    let sentences = sentences(outline);
    let brought_in = sentences
        .iter()
        .filter_map(|it| it.split_once("or some ").map(|it| it.1).or(it.strip_prefix("For any ")));
    known.extend(brought_in.flat_map(quoted).filter(|it| names(it).count() == 1 && !is_member(it)));
    let patterns = subject.terms.patterns.iter();
    let own = patterns.filter_map(|it| {
        if let Pattern::Var(Some(name)) = it { Some(name.as_str()) } else { None }
    });
    let own = HashSet::<_>::from_iter(own.filter(|name| !term.contains(&format!(" {name} = "))));
    let is_variable = |name: &str| {
        let stem = name.trim_end_matches('\'');
        let letter = stem.trim_end_matches(char::is_numeric);
        own.contains(stem)
            || letter.len() == 1
                && !term.contains(&format!(" {stem} = "))
                && letter.chars().all(|it| it.is_lowercase() || it == 'M')
    };
    let chains = outline
        .sections
        .iter()
        .filter(|it| !matches!(it.part, Part::Typing | Part::Binding(_) | Part::Argument(_)));
    let rows = chains.flat_map(|it| it.rows.iter().filter_map(formula).chain(it.result.as_deref()));
    for formula in sentences.iter().flat_map(|it| quoted(it)).chain(rows) {
        let own = bound(formula);
        for name in names(formula).filter(|it| !own.contains(it) && !known.contains(it)) {
            let is_defined = if is_member(name) {
                families.contains(name.split(['\'', '_']).next().unwrap())
            } else {
                is_variable(name)
            };
            assert!(is_defined, "{name} in {formula}\nfor {term}");
        }
    }
}

fn formula(row: &Row) -> Option<&str> {
    if let Row::Step { formula, .. } = row { Some(formula) } else { None }
}

fn assert_nothing_looks_the_same(term: &str, outline: &Outline) {
    let definitions =
        || items(outline, "Names").flat_map(quoted).filter_map(|it| it.split_once(" = "));
    assert_distinct(definitions().map(|it| it.0), term);
    assert_distinct(definitions().map(|it| it.1).filter(|it| it.contains('…')), term);
    assert_distinct(items(outline, "Outline"), term);
    assert!(
        items(outline, "Outline")
            .filter(|it| it.contains(" reduces to "))
            .all(|it| !it.contains('…')),
        "{term}"
    );
    let claims =
        outline.sections.iter().filter(|it| matches!(it.part, Part::Goal(_) | Part::Shared(_)));
    assert_distinct(claims.map(|it| it.opening.as_str()).filter(|it| it.contains('…')), term);
    assert_distinct(
        outline.sections.iter().map(|it| it.title.as_str()).filter(|it| !it.is_empty()),
        term,
    );
    // Within a case and those around it, no name is brought in for two things.
    let mut scope: Vec<(usize, &str)> = Vec::new();
    for section in outline.sections.iter().filter(|it| it.level > 0) {
        scope.retain(|it| it.0 <= section.level);
        let new = section
            .opening
            .split_once(", for some ")
            .map(|it| it.1.split([';', ':']).next().unwrap());
        let new = new.and_then(|it| it.split(", where ").next()?.split(". ").next());
        scope.extend(new.into_iter().flat_map(quoted).map(|name| (section.level, name)));
        assert_distinct(scope.iter().map(|it| it.1), term);
    }
}

/// A β-step brings in no bound name, but for those inside a definition and one that it primes.
fn assert_binders_stay(term: &str, outline: &Outline) {
    let stems = |formula| {
        BTreeSet::from_iter(
            bound(formula)
                .into_iter()
                .map(|it| it.trim_end_matches(|it: char| it == '\'' || it.is_numeric())),
        )
    };
    let inside: BTreeSet<_> = items(outline, "Names").flat_map(quoted).flat_map(stems).collect();
    for pair in outline.sections.iter().flat_map(|it| it.rows.windows(2)) {
        if let [Row::Step { rule, formula: before, .. }, Row::Step { formula: after, .. }] = pair
            && rule == "→ β"
            && !before.contains('…')
        {
            let old = &stems(before) | &inside;
            assert!(stems(after).is_subset(&old), "{before}\n{after}\nfor {term}");
        }
    }
}

/// The count in the first line is that of the steps below it.
fn assert_counts_are_of_rows(term: &str, outline: &Outline) {
    let Some(trace) = outline.sections.iter().find(|it| it.part == Part::Trace) else { return };
    let betas = trace
        .rows
        .iter()
        .filter(|it| matches!(it, Row::Step { rule, .. } if rule == "→ β"))
        .count();
    if betas > 0 && trace.rows.iter().all(|it| formula(it).is_some()) {
        assert!(outline.summary.contains(&format!("to a pair in {betas} β-step")), "{term}");
    }
}

#[test]
fn names_are_defined_and_apart_and_counts_are_true() {
    let mut shown = 0;
    explanations(|term, subject, outline| {
        assert_names_are_defined(term, subject, outline);
        assert_nothing_looks_the_same(term, outline);
        assert_binders_stay(term, outline);
        assert_counts_are_of_rows(term, outline);
        shown += 1;
    });
    assert!(shown > 380, "{shown}");
}
