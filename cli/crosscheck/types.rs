//! The question about a type: the set of its inhabitants.

use serde_json::{Value, json};
use solvcert_checker::check_typing;
use solvcert_format::notation::{Printer, read_type};
use solvcert_format::v3::{self, Judgement};
use solvcert_format::{Digest, TypeId, Types, Typing, TypingStep};
use solvcert_generator::inhabit;
use solvcert_generator::sample::{Calculus, Sampler, smaller_types};

use super::question::{Case, Evidence, Form, Question, certificate, whole};
use crate::certify::{Certifier, Undecided};
use crate::claims::{self, Columns, RowFault};
use crate::reading::{Reader, SyntaxName};
use crate::report::About;

/// A type with more inhabitants than this is not compared.
const MOST: usize = 2000;

/// At most this many of the terms that only the peer has are tried, for one that lacks the type.
const EXTRAS: usize = 16;

type Goal = (Types, TypeId);

impl Case for Goal {
    const COLUMNS: Columns = claims::TYPES;

    fn read(text: Result<String, RowFault>, _: &Reader) -> Result<(Self, About), String> {
        let mut types = Types::default();
        let ty = read_type(&text.map_err(|it| it.to_string())?, &mut types);
        ty.map(|ty| ((types, ty), About::default()))
            .map_err(|error| format!("in the type, {}", error.one_line()))
    }

    fn draw(sampler: &mut Sampler, size: u32) -> Self {
        sampler.ty(size)
    }

    fn simplest() -> Self {
        let mut types = Types::default();
        let ty = read_type("[a]->a", &mut types).expect("the type of the identity is well formed");
        (types, ty)
    }

    fn calculus(&self) -> Calculus {
        Calculus::of_types(&self.0)
    }

    fn smaller(&self) -> impl Iterator<Item = Self> {
        smaller_types(&self.0, self.1)
    }

    fn write(&self, _: SyntaxName) -> Result<String, String> {
        whole(Printer::ascii().ty(&self.0, self.1))
    }

    fn show(&self) -> String {
        Printer::ascii().ty(&self.0, self.1).text
    }

    fn identity(&self) -> Digest {
        Digest::of(self.show().as_bytes())
    }
}

pub(super) struct Inhabitants(pub(super) Certifier);

impl Inhabitants {
    /// Every inhabitant, with the derivation that the kernel has accepted.
    fn checked(&self, (types, goal): &Goal) -> Result<Vec<(Form, Typing)>, String> {
        let Certifier { budget, limits, .. } = self.0;
        let inhabitants = inhabit(types, &[], *goal, budget.budget()).zip(1..);
        let checked = inhabitants.map(|(inhabitant, number)| {
            let inhabitant = inhabitant.map_err(|exhausted| budget.advice(exhausted))?;
            if number > MOST {
                return Err(format!("it has more than {MOST} inhabitants"));
            }
            check_typing(&inhabitant.typing, limits.kernel())
                .map_err(|rejection| Undecided::refused(&rejection).to_string())?;
            Ok((Form::read(&inhabitant.to_string(), SyntaxName::Named)?, inhabitant.typing))
        });
        checked.collect()
    }
}

fn judgement((types, goal): &Goal) -> Judgement {
    Judgement::new(types.clone(), Vec::new(), *goal)
}

/// The terms in one order and without repeats, so that equal sets are equal lists.
fn as_set(mut forms: Vec<Form>) -> Vec<Form> {
    forms.sort_by_key(|form| form.digest);
    forms.dedup();
    forms
}

impl Question for Inhabitants {
    type Case = Goal;
    type Answer = Vec<Form>;
    const VERB: &str = "inhabit";

    fn answer(&mut self, goal: &Goal) -> Result<Vec<Form>, String> {
        let forms = as_set(self.checked(goal)?.into_iter().map(|(form, _)| form).collect());
        if forms.is_empty() {
            let question = v3::Question::Inhabited(judgement(goal));
            self.0.next_term().answer(&question, |_| ()).map_err(|it| it.to_string())?;
        }
        Ok(forms)
    }

    fn read(word: &str, rest: &str, syntax: SyntaxName) -> Result<Vec<Form>, String> {
        if word != "inhabitants" {
            return Err("expected inhabitants and a list of terms, or unknown".to_owned());
        }
        let terms = rest.split(';').filter(|term| !term.trim().is_empty());
        terms.map(|term| Form::read(term, syntax)).collect::<Result<_, _>>().map(as_set)
    }

    fn show(forms: &Vec<Form>) -> Value {
        forms.iter().map(|form| form.text.as_str()).collect()
    }

    fn evidence(&mut self, goal: &Goal, theirs: &Vec<Form>) -> Evidence {
        let ours = self.checked(goal).unwrap_or_default();
        let missing = ours.iter().filter(|(form, _)| !theirs.contains(form)).map(|(form, typing)| {
            let step = |TypingStep { rule, ty }: &TypingStep| {
                format!("{} {}", rule.name(), Printer::ascii().ty(&typing.types, *ty))
            };
            json!({ "term": form.text, "derivation": typing.derivation.iter().map(step).collect::<Value>() })
        });
        let field = Some(("missing", missing.collect()));
        let mut ask = |term: Option<&Form>| {
            let question = match term {
                Some(it) => v3::Question::HasType(it.subject.clone(), judgement(goal)),
                None => v3::Question::Inhabited(judgement(goal)),
            };
            certificate(&mut self.0, &question)
        };
        if ours.is_empty() || theirs.is_empty() {
            return Evidence { certificate: ask(None), field, rests_on_generator: None };
        }
        // One term tells the sets apart: one of the peer's that lacks the type, or else one that has it.
        let extra =
            Vec::from_iter(theirs.iter().filter(|it| ours.iter().all(|(form, _)| form != *it)));
        let refuted =
            extra.iter().take(EXTRAS).filter_map(|it| ask(Some(it))).find(|it| !it.answer.holds);
        let lacked = ours.iter().map(|(form, _)| form).find(|form| !theirs.contains(form));
        let rests_on_generator = (refuted.is_none() && lacked.is_none())
            .then_some("that the peer's other terms are not among the least inhabitants");
        let certificate = refuted.or_else(|| ask(lacked.or(extra.first().copied())));
        Evidence { certificate, field, rests_on_generator }
    }
}
