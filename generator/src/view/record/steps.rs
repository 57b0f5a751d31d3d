//! Terms, and the steps of reductions and of derivations.

use solvcert_format::{Family, Name, Rule, TermId, Turn, TypeId, TypingRule};

use crate::budget::Exhausted;

/// Why a replay ends early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    Work,
    /// A step does not fit its term.
    Stuck,
    /// The checker has refused the step.
    Refused,
}

impl From<Exhausted> for Stop {
    fn from(_: Exhausted) -> Self {
        Self::Work
    }
}

/// A term, unless the replay did not get as far.
pub(crate) type Reached = Result<TermId, Stop>;

#[derive(Clone)]
pub(crate) struct Variable {
    pub(crate) name: Name,
    pub(crate) origin: Origin,
    /// A term to show in its place, since the proof knows that it is that term.
    pub(crate) stands_for: Option<TermId>,
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Origin {
    /// It is free in the subject.
    Subject,
    /// It was bound under this name.
    Bound(Name),
    /// It is a component of a term that is a pair. The pattern may have had a name for it.
    Component(TermId, Turn, Option<Name>),
    Member(Family),
    /// It stands for any term, or for some.
    Other,
}

/// A term as it stood at some moment.
#[derive(Clone)]
pub(crate) struct Snapshot {
    pub(crate) term: TermId,
    /// The names of its loose indices, from 0.
    pub(crate) around: Vec<Name>,
    /// The way to the subterm that is picked out.
    pub(crate) mark: Option<Vec<Turn>>,
    /// Whether it is only a part, deep in the whole term.
    pub(crate) is_window: bool,
    /// The variables of the λs that have been entered, to be written before it.
    pub(crate) lambdas: Vec<u32>,
}

impl From<TermId> for Snapshot {
    fn from(term: TermId) -> Self {
        Self { term, around: Vec::new(), mark: None, is_window: false, lambdas: Vec::new() }
    }
}

/// How many steps of reduction there are.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    /// Each is a `dB` with its `subs`.
    pub(crate) betas: u64,
    pub(crate) others: u64,
}

impl std::ops::Add for Tally {
    type Output = Self;

    fn add(self, more: Self) -> Self {
        let betas = self.betas.saturating_add(more.betas);
        Self { betas, others: self.others.saturating_add(more.others) }
    }
}

/// What a step does. Goals, facts and lemmas have the numbers that the certificate gives them.
#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Act {
    Reduce(Rule),
    Beta,
    Eta,
    /// With the variables of the λs, if it passes only a few of those.
    Enter(Option<Vec<u32>>),
    Raise(usize),
    Rewrite(usize),
    /// A shared trace, with how many steps it has written and what they come to.
    Follow(usize, Tally),
    Call(usize),
    Cite(usize),
    Begin(usize),
    End(usize),
    Move,
}

#[derive(Clone)]
pub(crate) enum Line {
    Step {
        /// Its place in its part, from 0.
        number: usize,
        act: Act,
        before: Option<Snapshot>,
    },
    /// So many steps are left out.
    Gap(usize),
}

/// A sequence of edits.
#[derive(Clone)]
pub(crate) struct Chain {
    pub(crate) start: Reached,
    pub(crate) lines: Vec<Line>,
    pub(crate) end: Reached,
    pub(crate) tally: Tally,
    pub(crate) has_edits: bool,
    pub(crate) has_eta: bool,
    /// Whether it has entered a proper part.
    pub(crate) enters: bool,
    /// Whether each part that it has entered is the body of λs.
    pub(crate) stays_whole: bool,
    /// Whether every typing has got smaller.
    pub(crate) progress: bool,
    /// The first step of `app_f` or `match_f` in a strict position, which dooms the whole term.
    pub(crate) failure: Option<Failure>,
    /// The last equation that was used.
    pub(crate) equation: Option<usize>,
    /// The parts that were raised or called.
    pub(crate) replaced: Vec<Replaced>,
}

#[derive(Clone, Copy)]
pub(crate) struct Failure {
    pub(crate) step: usize,
    pub(crate) rule: Rule,
    /// Its loose indices have no names.
    pub(crate) redex: TermId,
}

#[derive(Clone)]
pub(crate) struct Replaced {
    pub(crate) goal: usize,
    pub(crate) from: Snapshot,
    pub(crate) to: Snapshot,
}

impl Chain {
    pub(crate) fn new(start: Reached) -> Self {
        let (lines, tally, has_edits, has_eta, enters, progress) = Default::default();
        let (failure, equation, replaced) = Default::default();
        let (end, stays_whole) = (start, true);
        Self {
            start,
            lines,
            end,
            tally,
            has_edits,
            has_eta,
            enters,
            stays_whole,
            progress,
            failure,
            equation,
            replaced,
        }
    }

    /// Counts a step that is left out.
    pub(crate) fn skip(&mut self) {
        match self.lines.last_mut() {
            Some(Line::Gap(steps)) => *steps += 1,
            _ => self.lines.push(Line::Gap(1)),
        }
    }
}

/// The shared trace that a certificate opens with.
pub(crate) struct Opening {
    /// With every lemma written out in its tally.
    pub(crate) chain: Chain,
    pub(crate) is_shown: bool,
    /// How many steps and lemmas the certificate has written.
    pub(crate) written: [usize; 2],
    /// The lemmas that are cited, in order.
    pub(crate) lemmas: Vec<Shared>,
}

/// A lemma of a shared trace.
pub(crate) struct Shared {
    pub(crate) number: usize,
    pub(crate) tally: Tally,
    pub(crate) uses: usize,
    /// Its two terms, if it is shown or is among those that save the most.
    pub(crate) sides: Option<[Snapshot; 2]>,
    /// Its steps, if they are shown.
    pub(crate) lines: Option<Vec<Line>>,
}

impl Shared {
    /// How many steps its uses save.
    pub(crate) fn saves(&self) -> u64 {
        self.tally.betas.saturating_add(self.tally.others).saturating_mul(self.uses as u64)
    }
}

/// A derivation in preorder.
#[derive(Default)]
pub(crate) struct Derivation {
    pub(crate) rules: Vec<Derived>,
    pub(crate) stop: Option<Stop>,
}

pub(crate) enum Derived {
    Rule(Judged),
    /// So many rules are left out, from this depth on.
    Gap {
        depth: usize,
        steps: usize,
    },
}

pub(crate) struct Judged {
    pub(crate) step: usize,
    pub(crate) depth: usize,
    pub(crate) rule: TypingRule,
    pub(crate) environment: Vec<(Name, Vec<TypeId>)>,
    /// Whether that is all of the environment.
    pub(crate) is_whole: bool,
    pub(crate) term: Option<Snapshot>,
    pub(crate) ty: TypeId,
}

/// What a family is called.
pub(crate) fn letter_of(letter: &str, family: Family) -> String {
    if family.0 == 0 { letter.to_owned() } else { format!("{letter}{}", family.0) }
}
