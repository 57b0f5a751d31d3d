//! A question with the way in which the user wrote it, so that its doubts can be settled.

use std::fmt::{self, Display};

use solvcert_format::notation::{SyntaxError, read_environment, read_type};
use solvcert_format::v3::{Answer, BadContext, Context, Judgement, Question, Topic};
use solvcert_format::{Name, Subject, Term, TermId, Types};

use super::parts::{Part, Parts};
use crate::Failure;
use crate::certify::Certifier;
use crate::reading::{Caveats, Misread, Unread, Written};

pub struct Statement {
    pub question: Question,
    /// Every question has one, but that of inhabitation.
    pub term: Option<Written>,
    /// The result, or the context with the name of its hole.
    second: Option<(Written, Option<Name>)>,
    /// The text of that, or else of the type.
    pub typed_part: Option<String>,
    /// The names that the environment types or the context binds, which are plainly variables.
    variables: Vec<Name>,
    /// Whether a doubt is worth a warning alone, since the user has made no claim.
    warns_only: bool,
}

/// A part of a statement that is missing, or cannot be read.
#[derive(Debug, thiserror::Error)]
pub enum BadPart {
    #[error("the claim needs a term")]
    NoTerm,
    #[error("the claim needs a {}", .0.column())]
    Missing(Part),
    #[error("in the {}, {}", .0.column(), .1.one_line().trim_start_matches("line 1, "))]
    Syntax(Part, Box<SyntaxError>),
    #[error("in the {}, {}", .0.column(), .1.to_string().trim_start_matches("line 1, "))]
    Unread(Part, Unread),
    #[error(transparent)]
    Context(#[from] BadContext),
    #[error(
        "`{1}` is a variable in the {part}, but a defined name in the term; give the variable \
         another name",
        part = .0.column()
    )]
    Captures(Part, Name),
}

impl From<BadPart> for Failure {
    fn from(bad: BadPart) -> Self {
        match bad {
            BadPart::Syntax(part, source) => {
                Self::Syntax { place: format!("the {}", part.column()), source: *source }
            }
            BadPart::Unread(part, unread) => unread.at(&format!("the {}", part.column())),
            other => Self::Usage(other.to_string()),
        }
    }
}

/// An answer as it follows "it is".
#[derive(PartialEq)]
struct Said(Answer);

impl Display for Said {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.topic {
            Topic::Solvable | Topic::Typable => self.0.fmt(out),
            _ => write!(out, "a case of `{}`", self.0),
        }
    }
}

impl Statement {
    fn new(question: Question, term: Option<Written>) -> Self {
        let typed = question.judgement().map(|it| &it.environment).into_iter().flatten();
        let variables = typed.map(|(name, _)| name.clone()).collect();
        Self { question, term, second: None, typed_part: None, variables, warns_only: false }
    }

    /// Reads the parts that a kind of question has, and no others.
    pub fn read(topic: Topic, term: Option<Written>, parts: &Parts) -> Result<Self, BadPart> {
        let text = |part| parts.get(part).ok_or(BadPart::Missing(part));
        let at = |part| move |error| BadPart::Syntax(part, Box::new(error));
        let unread = |part| move |unread| BadPart::Unread(part, unread);
        let judgement = || {
            let (mut types, environment) =
                (Types::default(), text(Part::Environment).unwrap_or(""));
            let ty = read_type(text(Part::Type)?, &mut types).map_err(at(Part::Type))?;
            let environment =
                read_environment(environment, &mut types).map_err(at(Part::Environment))?;
            Ok::<_, BadPart>(Judgement::new(types, environment, ty))
        };
        if topic == Topic::Inhabited {
            let statement = Self::new(Question::Inhabited(judgement()?), None);
            return Ok(Self { typed_part: parts.ty.clone(), ..statement });
        }
        let term = term.ok_or(BadPart::NoTerm)?;
        Ok(match topic {
            Topic::Typable => Self::new(Question::Typable(term.subject.clone()), Some(term)),
            Topic::HasType => {
                let judgement = judgement()?;
                let typed = judgement.environment.iter().map(|(name, _)| name);
                require_undefined(Part::Environment, typed, &term)?;
                Self::new(Question::HasType(term.subject.clone(), judgement), Some(term))
            }
            Topic::NormalForm => {
                let result = term.reader.read(text(Part::Result)?).map_err(unread(Part::Result))?;
                let question = Question::normal_form(&term.subject, &result.subject);
                let (typed_part, second) = (Some(result.typed.clone()), Some((result, None)));
                Self { second, typed_part, ..Self::new(question, Some(term)) }
            }
            Topic::SolvedBy => {
                let (written, hole) = read_context(text(Part::Context)?, &term)?;
                let context = Context::new(written.subject.clone(), hole.clone())?;
                require_undefined(Part::Context, context.binds(), &term)?;
                let question = Question::solved_by(&term.subject, &context);
                Self {
                    variables: context.binds().chain([&hole]).cloned().collect(),
                    second: Some((written, Some(hole))),
                    typed_part: parts.context.clone(),
                    ..Self::new(question, Some(term))
                }
            }
            _ => Self::new(Question::Solvable(term.subject.clone()), Some(term)),
        })
    }

    /// That a term of an extension of its table is the normal form of the user's.
    pub fn reached(term: Written, mut both: Subject, result: TermId) -> Self {
        both.root = both.terms.push(Term::Pair(both.root, result));
        Self::new(Question::NormalForm(both), Some(term)).warning_only()
    }

    /// The same, for a command that answers whatever the doubts, and warns of them.
    pub fn warning_only(self) -> Self {
        Self { warns_only: true, ..self }
    }

    /// What an archive labels its certificate with: the term as it was typed, or else the type.
    pub fn typed(&self) -> &str {
        self.term.as_ref().map(|it| &it.typed).or(self.typed_part.as_ref()).map_or("", |it| it)
    }

    /// Looks again at an answer that depends on the `chosen` free names of the term. It is refused
    /// if `certifier` finds that another likely reading, of the term or of a part, does not share it.
    pub fn second_look(
        &self,
        answer: Answer,
        chosen: &[Name],
        certifier: &mut Certifier,
    ) -> Result<Caveats, Misread> {
        let Some(term) = &self.term else { return Ok(Caveats::default()) };
        if self.warns_only {
            return Ok(term.caveats());
        }
        let doubtful = |written: &Written, among: Option<&[Name]>| {
            let free = written.subject.free.iter().filter(|it| !self.variables.contains(it));
            Vec::from_iter(
                free.filter(|it| among.is_none_or(|all| all.binary_search(it).is_ok())).cloned(),
            )
        };
        let mut ask = |term: &Subject, second: Option<&Subject>| {
            certifier.answer(&self.with(term, second)?, |it| Said(it.document().answer())).ok()
        };
        // One slip, such as a missing --prelude, may change both texts at once.
        let (mut seconds, mut of_second) = (vec![None], Caveats::default());
        if let Some((second, _)) = &self.second {
            seconds = vec![Some(second.subject.clone())];
            of_second = second.second_look(Said(answer), &doubtful(second, None), |other| {
                seconds.push(Some(other.clone()));
                ask(&term.subject, Some(other))
            })?;
        }
        let mut caveats =
            term.second_look(Said(answer), &doubtful(term, Some(chosen)), |other| {
                let answers =
                    Vec::from_iter(seconds.iter().map(|second| ask(other, second.as_ref())));
                let is_known = answers.iter().all(Option::is_some);
                let differing = answers.into_iter().flatten().find(|it| it.0 != answer);
                differing.or(is_known.then_some(Said(answer)))
            })?;
        of_second.assumes.retain(|it| !caveats.assumes.contains(it));
        of_second.warnings.retain(|it| !caveats.warnings.contains(it));
        caveats.is_contested |= of_second.is_contested;
        caveats.assumes.extend(of_second.assumes);
        caveats.warnings.extend(of_second.warnings);
        Ok(caveats)
    }

    /// The same question of other terms.
    fn with(&self, term: &Subject, second: Option<&Subject>) -> Option<Question> {
        Some(match &self.question {
            Question::Solvable(_) => Question::Solvable(term.clone()),
            Question::Typable(_) => Question::Typable(term.clone()),
            Question::HasType(_, judgement) => Question::HasType(term.clone(), judgement.clone()),
            Question::NormalForm(_) => Question::normal_form(term, second?),
            _ => {
                let hole = self.second.as_ref()?.1.clone()?;
                Question::solved_by(term, &Context::new(second?.clone(), hole).ok()?)
            }
        })
    }
}

/// Reads a context as a term in which a new variable stands for the hole.
fn read_context(text: &str, term: &Written) -> Result<(Written, Name), BadPart> {
    let (named, hole) = Context::name_hole(text)?;
    let as_typed = |unread| match unread {
        Unread::Fault(None, error) if !text.contains(['\n', '\r']) => {
            let (at, start) = (error.offset(), text.find('□').unwrap_or(0));
            let offset =
                if at <= start { at } else { (at + text.len()).saturating_sub(named.len()) };
            let offset = text.floor_char_boundary(offset.max(at.min(start)));
            Unread::Fault(None, error.moved(text, offset).into())
        }
        other => other,
    };
    let written = term.reader.declaring(&hole).read(&named).map_err(as_typed);
    Ok((written.map_err(|unread| BadPart::Unread(Part::Context, unread))?, hole))
}

/// A variable of a part would never meet the term's name of the same spelling, if that is defined.
fn require_undefined<'n>(
    part: Part,
    mut variables: impl Iterator<Item = &'n Name>,
    term: &Written,
) -> Result<(), BadPart> {
    let is_defined = |name: &&Name| {
        term.defined.iter().any(|it| it == name.as_str()) || term.predefined.contains(name)
    };
    variables.find(is_defined).map_or(Ok(()), |name| Err(BadPart::Captures(part, name.clone())))
}
