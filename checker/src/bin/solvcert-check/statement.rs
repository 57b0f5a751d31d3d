//! The caller's own statement, which a certificate must prove.

use std::collections::BTreeMap;
use std::error::Error;

use solvcert_checker::{Established, Rejection};
use solvcert_format::Types;
use solvcert_format::notation::{read_environment, read_term, read_type};
use solvcert_format::v3::{Answer, Context, Judgement, Question, Topic};

/// The flags that give a part of a statement.
pub const PARTS: [&str; 6] = ["--term", "--type", "--env", "--result", "--context", "--expect"];

/// A whole question or none, and an answer or none.
pub struct Statement {
    question: Option<Question>,
    answer: Option<Answer>,
}

impl Statement {
    /// Reads the text of each of [`PARTS`] that was given. The parts choose the question, and a
    /// term alone asks for solvability unless `--expect` says `typable` or `untypable`.
    pub fn read(parts: &BTreeMap<&str, String>) -> Result<Self, Box<dyn Error>> {
        let [term, ty, environment, result, context, expect] = PARTS.map(|it| parts.get(it));
        let place = |flag: &'static str| move |error| format!("{flag}: {error}");
        let answer = expect.map(|it| it.parse::<Answer>()).transpose()?;
        let term = term.map(|it| read_term(it).map_err(place("--term"))).transpose()?;
        let judgement = |ty: &str| {
            let (mut types, environment) = (Types::default(), environment.map_or("", |it| it));
            let environment = read_environment(environment, &mut types).map_err(place("--env"))?;
            let ty = read_type(ty, &mut types).map_err(place("--type"))?;
            Ok::<_, String>(Judgement::new(types, environment, ty))
        };
        let question = match (term, ty, result, context) {
            _ if environment.is_some() && ty.is_none() => return Err("--env needs --type".into()),
            (None, None, None, None) => None,
            (Some(term), None, None, None) => Some(match answer.map(|it| it.topic) {
                Some(Topic::Typable) => Question::Typable(term.subject),
                _ => Question::Solvable(term.subject),
            }),
            (None, Some(ty), None, None) => Some(Question::Inhabited(judgement(ty)?)),
            (Some(term), Some(ty), None, None) => {
                Some(Question::HasType(term.subject, judgement(ty)?))
            }
            (Some(term), None, Some(result), None) => {
                let result = read_term(result).map_err(place("--result"))?;
                Some(Question::normal_form(&term.subject, &result.subject))
            }
            (Some(term), None, None, Some(context)) => {
                let context = Context::read(context).map_err(|it| format!("--context: {it}"))?;
                if let Some(name) = context.binds().find(|it| term.predefined.contains(it)) {
                    return Err(format!("--context binds {name}, a combinator in --term").into());
                }
                Some(Question::solved_by(&term.subject, &context))
            }
            _ => return Err("--result and --context each go with --term alone".into()),
        };
        match (&question, answer) {
            (Some(question), Some(answer)) if question.topic() != answer.topic => {
                Err(format!("`{answer}` is stated by {}", flags(answer.topic)).into())
            }
            _ => Ok(Self { question, answer }),
        }
    }

    /// Requires that the certificate prove all that the caller has said.
    pub fn require(&self, established: Established) -> Result<(), Rejection> {
        // A verdict has messages of its own.
        match (established.solvability(), &self.question) {
            (Some(it), Some(Question::Solvable(term))) => drop(it.require_term(term)?),
            (_, Some(question)) => drop(established.require_question(question)?),
            (_, None) => {}
        }
        match (established.solvability().zip(self.answer.and_then(Answer::verdict)), self.answer) {
            (Some((it, verdict)), _) => it.require_verdict(verdict).map(drop),
            (None, Some(answer)) => established.require_answer(answer).map(drop),
            (None, None) => Ok(()),
        }
    }
}

fn flags(topic: Topic) -> &'static str {
    match topic {
        Topic::HasType => "--term and --type",
        Topic::Inhabited => "--type with no --term",
        Topic::NormalForm => "--term and --result",
        Topic::SolvedBy => "--term and --context",
        _ => "--term alone",
    }
}
