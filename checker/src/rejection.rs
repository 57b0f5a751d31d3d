//! Why a certificate is rejected: the part, the step, what was expected and what was found.

use solvcert_format::notation::Printer;
use solvcert_format::v2::Claim;
use solvcert_format::v3::Answer;
use solvcert_format::{Malformed, Name, Rule, TermId, Terms, TypeId, Types, Verdict};
use thiserror::Error;

/// The kernel's refusal of a certificate.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("{part}{}: {fault}", .step.map_or(String::new(), |step| format!(", step {}", step + 1)))]
#[non_exhaustive]
pub struct Rejection {
    /// The part of the certificate.
    pub part: Part,
    /// The index of the typing step, reduction step or edit in that part. Messages count from 1.
    pub step: Option<usize>,
    /// What is wrong there.
    pub fault: Fault,
}

/// A part of a certificate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum Part {
    #[error("tables")]
    Tables,
    #[error("claim")]
    Claim,
    #[error("typing")]
    Typing,
    #[error("binding {}", .0 + 1)]
    Binding(usize),
    #[error("argument {}", .0 + 1)]
    Argument(usize),
    #[error("context")]
    Context,
    #[error("trace")]
    Trace,
    #[error("production {0}")]
    Production(usize),
    #[error("goal {0}")]
    Goal(usize),
    #[error("fact {0}")]
    Fact(usize),
    #[error("close")]
    Close,
    #[error("opening")]
    Opening,
    #[error("problem {0}")]
    Problem(usize),
    #[error("lemma {0}")]
    Lemma(usize),
}

/// The start of a term or a type, as text. In a term, `#i` is the free variable `i`.
type Excerpt = Box<str>;

/// A side condition that fails.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum Fault {
    #[error(transparent)]
    Malformed(#[from] Malformed),
    #[error("the check needs more than the work limit of {0} allows; raise it with --max-work")]
    WorkLimit(u64),
    #[error("a term has more variables or nodes than the limit of 2^31 allows")]
    SizeLimit,
    #[error("expected a certificate that the term is {expected}, found one that it is {found}")]
    Verdict { expected: Verdict, found: Verdict },
    #[error("expected the term {expected}, found {found}")]
    Term { expected: Excerpt, found: Excerpt },
    #[error("expected the type {expected}, found {found}")]
    Type { expected: Excerpt, found: Excerpt },
    #[error("expected {expected}, found {found}")]
    Shape { expected: &'static str, found: Excerpt },
    #[error("expected {expected} {what}, found {found}")]
    Count { what: &'static str, expected: usize, found: usize },
    #[error("expected an existing {what}, found number {number}")]
    Missing { what: &'static str, number: u32 },
    #[error("expected a term with at most {declared} free variables, found {found}")]
    Open { declared: usize, found: Excerpt },
    #[error("expected every declared free variable in the term, found no {0}")]
    Absent(Name),
    #[error("expected a term that the rule {rule} types, found {found}")]
    TypingRule { rule: &'static str, found: Excerpt },
    #[error("expected the derivation of a premise, found the end of the derivation")]
    Unfinished,
    #[error("expected a type that the variable has left, found {0}: it is used too often")]
    Overused(Excerpt),
    #[error("expected every type of a variable to be used, found {0} dropped")]
    Dropped(Excerpt),
    #[error("expected a position in the term, found one that leaves it at {0}")]
    Position(Excerpt),
    #[error("expected a redex of {}, found {found}", .rule.name())]
    Redex { rule: Rule, found: Excerpt },
    #[error("expected a strict position, found {0} in a lazy one")]
    Lazy(Excerpt),
    #[error("expected a strict step or a later goal, found goal {0} cited with no progress")]
    NoProgress(u32),
    #[error("expected a member of family {family}, found {found}, which is not shown to be one")]
    Family { family: u32, found: Excerpt },
    #[error("expected the next two variables, from {next}, found {found:?}: a name is not fresh")]
    NotFresh { next: usize, found: [u32; 2] },
    #[error("expected an edit that is allowed in {place}, found {found}")]
    Edit { place: &'static str, found: &'static str },
    #[error("the time ran out during the check; raise it with --timeout")]
    TimeLimit,
    #[error("expected a trace that ends all that it begins, found {0} left open")]
    Unended(usize),
    #[error("expected a goal that claims {expected:?}, found goal {goal}")]
    Claim { expected: Claim, goal: u32 },
    #[error("expected an ending that suits the claim of the goal")]
    Ending,
    #[error("expected a case that waits for this fact, found none")]
    NoCase,
    #[error("expected a rule that this kernel knows")]
    Unknown,
    #[error("expected a certificate of `{expected}`, found one of `{found}`")]
    Answer { expected: Answer, found: Answer },
    #[error("expected a certificate about {expected}, found one of `{answer}` about {found}")]
    Question { expected: Excerpt, answer: Answer, found: Excerpt },
    #[error("expected a dead premise in every expansion, found an expansion with none")]
    Alive,
    #[error("expected specifications that may prove a term {verdict}, found entry {entry}")]
    Barred { entry: usize, verdict: Verdict },
    #[error("expected a specification with no variable out of scope, found entry {0}")]
    Escapes(u32),
    #[error("expected a later lemma, or progress in a refutation, found lemma {0} cited")]
    Circular(u32),
    #[error("expected {0}")]
    Needs(&'static str),
}

pub(crate) type Result<T, E = Fault> = std::result::Result<T, E>;

/// The outcome of checking a whole part of a certificate.
pub(crate) type Checked = Result<(), Rejection>;

const EXCERPT_LENGTH: usize = 120;

#[cold]
pub(crate) fn excerpt(terms: &Terms, term: TermId, free: &[Name]) -> Excerpt {
    Printer::ascii().limit(EXCERPT_LENGTH).term(terms, term, free).text.into()
}

#[cold]
pub(crate) fn type_excerpt(types: &Types, ty: TypeId) -> Excerpt {
    Printer::ascii().limit(EXCERPT_LENGTH).ty(types, ty).text.into()
}

/// States a side condition.
#[inline]
pub(crate) fn require(holds: bool, fault: impl FnOnce() -> Fault) -> Result<()> {
    if holds { Ok(()) } else { Err(fault()) }
}

pub(crate) fn require_count(what: &'static str, expected: usize, found: usize) -> Result<()> {
    require(expected == found, || Fault::Count { what, expected, found })
}

/// Follows a reference that the certificate makes by number.
pub(crate) fn cited<'l, T>(list: &'l [T], what: &'static str, number: u32) -> Result<&'l T> {
    list.get(number as usize).ok_or(Fault::Missing { what, number })
}

/// Adds the place to a fault.
pub(crate) trait Located<T> {
    fn within(self, part: Part) -> Result<T, Rejection>;
    fn at(self, part: Part, step: usize) -> Result<T, Rejection>;
}

impl<T, F: Into<Fault>> Located<T> for Result<T, F> {
    fn within(self, part: Part) -> Result<T, Rejection> {
        self.map_err(|fault| Rejection { part, step: None, fault: fault.into() })
    }

    fn at(self, part: Part, step: usize) -> Result<T, Rejection> {
        self.map_err(|fault| Rejection { part, step: Some(step), fault: fault.into() })
    }
}
