//! What a statement has beside its term, and which question that makes it.

use solvcert_format::v3::{Answer, Topic};

use crate::Failure;

/// A part of a statement other than its term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Type,
    Environment,
    Result,
    Context,
}

impl Part {
    pub const ALL: [Self; 4] = [Self::Type, Self::Environment, Self::Result, Self::Context];

    /// Its name in a table, and in JSON.
    pub fn column(self) -> &'static str {
        ["type", "environment", "result", "context"][self as usize]
    }

    pub fn flag(self) -> &'static str {
        ["--type", "--env", "--result", "--context"][self as usize]
    }

    /// Whether a kind of question has this part.
    pub fn is_in(self, topic: Topic) -> bool {
        match self {
            Self::Type | Self::Environment => matches!(topic, Topic::HasType | Topic::Inhabited),
            Self::Result => topic == Topic::NormalForm,
            Self::Context => topic == Topic::SolvedBy,
        }
    }
}

/// The text of each [`Part`] that is given.
#[derive(Default, clap::Args)]
pub struct Parts {
    /// The type or multiset of `has type`; with no term, that of `inhabited`
    #[arg(long = "type", value_name = "TYPE")]
    pub ty: Option<String>,
    /// The environment of either, such as 'x:[a]; f:[[a]->b]' [default: none]
    #[arg(long = "env", value_name = "ENV", requires = "ty")]
    pub environment: Option<String>,
    /// The result of `normal form`
    #[arg(long, value_name = "TERM", conflicts_with_all = ["ty", "context"])]
    pub result: Option<String>,
    /// The head context of `solved by`, with □ for its hole
    #[arg(long, conflicts_with = "ty")]
    pub context: Option<String>,
}

impl Parts {
    pub fn get(&self, part: Part) -> Option<&str> {
        [&self.ty, &self.environment, &self.result, &self.context][part as usize].as_deref()
    }

    pub fn slot(&mut self, part: Part) -> &mut Option<String> {
        match part {
            Part::Type => &mut self.ty,
            Part::Environment => &mut self.environment,
            Part::Result => &mut self.result,
            Part::Context => &mut self.context,
        }
    }

    /// The question that these flags state, if any. A term alone asks for solvability, unless the
    /// expected claim is about typability.
    pub fn topic(&self, has_term: bool, expect: Option<Answer>) -> Result<Option<Topic>, Failure> {
        let given = Part::ALL.into_iter().find(|&part| self.get(part).is_some());
        let topic = match (has_term, given) {
            (false, None) => return Ok(None),
            (false, Some(Part::Type)) => Topic::Inhabited,
            (false, Some(part)) => {
                return Err(Failure::Usage(format!("{} needs a term", part.flag())));
            }
            (true, Some(Part::Type | Part::Environment)) => Topic::HasType,
            (true, Some(Part::Result)) => Topic::NormalForm,
            (true, Some(Part::Context)) => Topic::SolvedBy,
            (true, None) if expect.is_some_and(|it| it.topic == Topic::Typable) => Topic::Typable,
            (true, None) => Topic::Solvable,
        };
        require_topic(topic, expect).map(|()| Some(topic))
    }
}

/// Refuses an expected claim that is no answer to the question.
pub fn require_topic(topic: Topic, expect: Option<Answer>) -> Result<(), Failure> {
    let Some(expected) = expect.filter(|it| it.topic != topic) else { return Ok(()) };
    let [yes, no] = [true, false].map(|holds| Answer::new(topic, holds));
    let stated_by = match expected.topic {
        Topic::HasType => "a term and --type",
        Topic::Inhabited => "a type and no term",
        Topic::NormalForm => "a term and --result",
        Topic::SolvedBy => "a term and --context",
        _ => "a term alone",
    };
    Err(Failure::Usage(format!(
        "the answer here is `{yes}` or `{no}`, but --expect says `{expected}`, which is said of \
         {stated_by}"
    )))
}
