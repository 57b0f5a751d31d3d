//! The two questions about a term: its verdict, and its normal form.

use serde_json::{Value, json};
use solvcert_format::notation::Printer;
use solvcert_format::{Step, Subject, Term, Turn, Verdict, v3};
use solvcert_generator::Form as Target;

use super::question::{Evidence, Form, Question, certificate, whole};
use crate::certify::Certifier;
use crate::certify::reduction::{Reduced, Way};
use crate::reading::SyntaxName;

pub(super) struct Verdicts(pub(super) Certifier);

impl Question for Verdicts {
    type Case = Subject;
    type Answer = Verdict;
    const VERB: &str = "solve";

    fn answer(&mut self, term: &Subject) -> Result<Verdict, String> {
        self.0.next_term().certify(term, |verified| verified.verdict()).map_err(|it| it.to_string())
    }

    fn read(word: &str, rest: &str, _: SyntaxName) -> Result<Verdict, String> {
        match (word, rest) {
            ("solvable", "") => Ok(Verdict::Solvable),
            ("unsolvable", "") => Ok(Verdict::Unsolvable),
            _ => Err("expected solvable, unsolvable or unknown".to_owned()),
        }
    }

    fn show(verdict: &Verdict) -> Value {
        json!(verdict.to_string())
    }

    fn evidence(&mut self, term: &Subject, _: &Verdict) -> Evidence {
        let certificate = certificate(&mut self.0, &v3::Question::Solvable(term.clone()));
        Evidence { certificate, ..Evidence::default() }
    }
}

pub(super) struct NormalForms(pub(super) Certifier);

impl Question for NormalForms {
    type Case = Subject;
    type Answer = Form;
    const VERB: &str = "normalise";

    fn answer(&mut self, term: &Subject) -> Result<Form, String> {
        let Reduced { subject, result, .. } = self.0.next_term().reduce(term, Target::Normal)?;
        // Reading it back drops the free variables that the reduction erased.
        let printed = Printer::ascii().term(&subject.terms, result, &subject.free);
        Form::read(&whole(printed)?, SyntaxName::Named)
    }

    fn read(word: &str, rest: &str, syntax: SyntaxName) -> Result<Form, String> {
        match word {
            "normal" => Form::read(rest, syntax),
            _ => Err("expected normal and a term, or unknown".to_owned()),
        }
    }

    fn show(form: &Form) -> Value {
        json!(form.text)
    }

    fn evidence(&mut self, term: &Subject, _: &Form) -> Evidence {
        let Ok(Reduced { mut subject, result, way }) =
            self.0.next_term().reduce(term, Target::Normal)
        else {
            return Evidence::default();
        };
        let field = Some(match way {
            Way::Explicit(trace) => ("trace", trace.iter().map(step).collect()),
            Way::Shared(trace) => ("moves", json!(trace.moves)),
        });
        subject.root = subject.terms.push(Term::Pair(subject.root, result));
        let certificate = certificate(&mut self.0, &v3::Question::NormalForm(subject));
        Evidence { certificate, field, rests_on_generator: None }
    }
}

/// A step in the words of the S-expression encoding.
fn step(Step { rule, at }: &Step) -> String {
    let turns = at.down.iter().map(|&turn| if turn == Turn::Left { " l" } else { " r" });
    format!("{} {}{}", rule.name(), at.up, turns.collect::<String>())
}
