//! The answer to a question, where a short computation finds it.

use solvcert_format::Subject;
use solvcert_format::v3::Question;

use super::evaluate::finds_solvable;
use super::tree::{Fuel, Positions, Tree};
use super::typing::Trial;

const FUEL: usize = 2_000;

/// Yes, no, or `None` if it cannot tell. A judgement must begin with the subject's variables.
pub fn answer(question: &Question) -> Option<bool> {
    let mut fuel = Fuel(FUEL);
    let mut tree = |subject: &Subject| fuel.tree(&subject.terms, subject.root);
    match question {
        Question::Solvable(subject) if finds_solvable(subject) => Some(true),
        Question::Solvable(subject) => is_typable(&tree(subject)?).filter(|is| !is),
        Question::Typable(subject) => is_typable(&tree(subject)?),
        Question::HasType(subject, it) => Trial::new(it, Fuel(FUEL)).met_by(&tree(subject)?),
        Question::Inhabited(it) => Trial::new(it, Fuel(FUEL)).finds_inhabitant().then_some(true),
        Question::NormalForm(both) => {
            let Tree::Pair(term, result) = tree(both)? else { return None };
            if fuel.step(&result, Positions::All)?.is_some() {
                return Some(false);
            }
            match fuel.reduce(&term, Positions::All, |_| false).flatten() {
                Some(normal) => Some(normal == *result),
                None => is_typable(&term).filter(|is| !is && *result != Tree::Fail),
            }
        }
        Question::SolvedBy(filled, _) if !filled.free.is_empty() => Some(false),
        Question::SolvedBy(filled, hole) => {
            let (filled, is_value) = (tree(filled)?, |it: &_| matches!(it, Tree::Lam(..)));
            let inside = (0..*hole).try_fold(&filled, |it, _| match it {
                Tree::Lam(_, inner) | Tree::App(inner, _) | Tree::Match(inner, ..) => {
                    Some(&**inner)
                }
                _ => None,
            });
            let end = fuel.reduce(&filled, Positions::Strict, is_value)?;
            Some(inside.is_some() && matches!(end, Some(Tree::Pair(..))))
        }
        _ => None,
    }
}

fn is_typable(term: &Tree) -> Option<bool> {
    Fuel(FUEL).canonical(term).map(|canonical| canonical.is_some())
}
