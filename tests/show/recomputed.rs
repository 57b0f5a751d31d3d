//! What is printed is read back and put to the kernel, which shares no code with the view.

use solvcert_checker::{Limits, check_reduction, check_typing};
use solvcert_format::notation::{read_environment, read_type};
use solvcert_format::{
    Certificate, Evidence, Name, Pattern, PatternId, Solution, Subject, Term, TermId, Type, Typing,
    TypingStep,
};
use solvcert_generator::view::{Extent, Part, Row, Section, outline};

use crate::common::cases;
use crate::prove;

/// Each solution among the examples, and some whose names are easy to confuse, shown whole.
fn solutions() -> Vec<(Certificate, Solution, Vec<Section>)> {
    let examples = cases("examples.tsv").into_iter().filter(|row| row["claim"] == "solvable");
    let shadowing = [r"(\f.\x.f x) (\y.x y)", r"\x.(\y.\x.y x x) x", r"\<x,y>.(\z <y,x>.z x y) x"];
    let terms = examples.map(|row| row["term"].clone()).chain(shadowing.map(str::to_owned));
    let mut extent = Extent::default();
    (extent.steps, extent.width) = (100_000, 100_000);
    let each = terms.map(|term| {
        let certificate = prove(&term);
        let Evidence::Solvable(solution) = certificate.evidence.clone() else { panic!("{term}") };
        let sections = outline(&certificate, extent, None).unwrap().sections;
        (certificate, solution, sections)
    });
    each.collect()
}

fn assert_derives(judgement: &str, solution: &Solution, derivation: &[TypingStep]) {
    let (environment, rest) = judgement.split_once('⊢').unwrap();
    let (term, ty) = rest.split_once(" : ").unwrap();
    let (subject, mut types): (Subject, _) = (term.parse().unwrap(), solution.types.clone());
    let listed = read_environment(environment, &mut types).unwrap();
    assert!(listed.iter().all(|(name, _)| subject.free.contains(name)), "{judgement}");
    let empty = types.push(Type::Multiset(Vec::new()));
    let multiset = |name: &Name| listed.iter().find(|it| it.0 == *name).map_or(empty, |it| it.1);
    let environment = subject.free.iter().map(multiset).collect();
    let mut derivation = derivation.to_vec();
    derivation[0].ty = read_type(ty, &mut types).unwrap();
    let typing = Typing { subject, types, environment, derivation };
    check_typing(&typing, Limits::default()).unwrap_or_else(|error| panic!("{judgement}: {error}"));
}

#[test]
fn the_kernel_derives_every_judgement() {
    let mut judgements = 0;
    for (_, solution, sections) in solutions() {
        for Section { part, rows, .. } in &sections {
            let steps = match *part {
                Part::Typing => &solution.typing,
                Part::Binding(index) => &solution.bindings[index].derivation,
                Part::Argument(index) => &solution.arguments[index].derivation,
                _ => continue,
            };
            assert_eq!(rows.len(), steps.len());
            for (index, row) in rows.iter().enumerate() {
                let Row::Step { depth, formula, .. } = row else { panic!("a gap") };
                let is_above = |it: &&Row| matches!(it, Row::Step { depth: d, .. } if d > depth);
                let above = rows[index + 1..].iter().take_while(is_above).count();
                assert_derives(formula, &solution, &steps[index..=index + above]);
                judgements += 1;
            }
        }
    }
    assert!(judgements > 300);
}

/// Appends a closed term to a subject's table.
fn append(subject: &mut Subject, text: &str) -> TermId {
    let (other, table): (Subject, _) = (text.parse().unwrap(), &mut subject.terms);
    let (patterns, terms) = (table.patterns.len(), table.nodes.len());
    let p = |id: PatternId| PatternId::at(patterns + id.index());
    let t = |id: TermId| TermId::at(terms + id.index());
    table.patterns.extend(other.terms.patterns.into_iter().map(|pattern| match pattern {
        Pattern::Pair(left, right) => Pattern::Pair(p(left), p(right)),
        variable => variable,
    }));
    table.nodes.extend(other.terms.nodes.into_iter().map(|term| match term {
        Term::Lam(pattern, body) => Term::Lam(p(pattern), t(body)),
        Term::App(left, right) => Term::App(t(left), t(right)),
        Term::Pair(left, right) => Term::Pair(t(left), t(right)),
        Term::Match(body, pattern, argument) => Term::Match(t(body), p(pattern), t(argument)),
        leaf => leaf,
    }));
    t(other.root)
}

#[test]
fn the_kernel_reaches_every_term_of_a_trace() {
    for (certificate, solution, sections) in solutions() {
        let mut start = Subject { root: solution.context, free: Vec::new(), ..certificate.subject };
        let trace = sections.iter().find(|section| section.part == Part::Trace).unwrap();
        assert_eq!(trace.rows.len(), solution.trace.len());
        let before = trace.rows.iter().map(|row| match row {
            Row::Step { formula, mark: Some(_), .. } => formula,
            _ => panic!("no redex in {row:?}"),
        });
        for (steps, text) in before.chain(&trace.result).enumerate() {
            let term = append(&mut start, text);
            check_reduction(&start, &solution.trace[..steps], term, Limits::default()).unwrap();
        }
    }
}
