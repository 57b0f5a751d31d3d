//! The state of a search, and what all its rules share.

use solvcert_format::v3::Reason;
use solvcert_format::{Pattern, Subject, TermId, Verdict};

use crate::budget::{Exhausted, Fuel};
use crate::rewrite::{Node, STEPS_PER_NODE, Store};
use crate::specify::goal::Goal;
use crate::specify::hints::Hints;
use crate::specify::plan::{Inference, Plan, Plans, Step};
use crate::specify::spec::{Spec, Specs};
use crate::specify::table::{Failure, Table};

/// The budget's steps for one rule that is tried, beside those for the terms that it builds.
const STEPS_PER_RULE: u64 = 12;

/// Those that a plain attempt has for each step that copies, and for each node of its term.
const STEPS_PER_COPY: u64 = 512;
const STEPS_PER_SIZE: u64 = 64;

/// How much a search guesses beyond what its hints say. Each guess makes a false goal dearer.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(in crate::specify) enum Reach {
    /// The names that are written.
    Written,
    /// `Nat` too.
    Numerals,
    /// Instances of a higher order too.
    Wide,
}

/// What one search is for, and what it goes by.
#[derive(Clone, Copy)]
pub(in crate::specify) struct Brief<'h> {
    pub(in crate::specify) hints: &'h Hints,
    pub(in crate::specify) verdict: Verdict,
    pub(in crate::specify) reach: Reach,
    /// Its share of the steps, beside other searches.
    pub(in crate::specify) weight: u64,
}

pub(in crate::specify) struct Searcher {
    pub(in crate::specify) store: Store,
    pub(super) fuel: Fuel,
    pub(in crate::specify) verdict: Verdict,
    pub(super) reach: Reach,
    pub(in crate::specify) specs: Specs,
    /// What a subterm may be replaced by, and what instances are guessed from.
    pub(super) names: Vec<Spec>,
    /// The user's lemmas, which are yet to be proved.
    pub(in crate::specify) lemmas: Vec<(TermId, Spec)>,
    pub(in crate::specify) table: Table,
    pub(in crate::specify) plans: Plans,
    /// Whether to remember the very term at which an attempt is stuck.
    pub(in crate::specify) explains: bool,
    /// How many steps that copy a term a plain attempt may take.
    pub(super) allowance: u32,
    pub(super) left: Allowance,
}

/// What the plain attempt at hand has left.
#[derive(Clone, Copy, Default)]
pub(super) struct Allowance {
    pub(super) copies: u32,
    /// It ends when the fuel is down to this, since steps that copy nothing may be many too.
    pub(super) floor: u64,
}

/// Why an attempt gave no plan.
#[derive(Clone, Copy, Debug)]
pub(in crate::specify) enum Miss {
    Failed(Failure),
    /// A plain attempt has overrun its allowance. That ends all of it.
    Long,
    Exhausted(Exhausted),
}

pub(super) type Attempt = Result<Plan, Miss>;

/// What an attempt may do.
#[derive(Clone, Copy)]
pub(super) struct Effort {
    /// How many steps that copy a term it may take on each branch, generalising before each. A plain
    /// attempt has none.
    pub(super) patience: Option<u32>,
    /// More such steps, for the run of the claim's own term alone.
    pub(super) trunk: u32,
    /// How many rules it may still nest, which bounds the stack.
    pub(super) room: u32,
}

impl Effort {
    pub(super) fn is_plain(self) -> bool {
        self.patience.is_none()
    }

    /// The effort for a premise off the trunk.
    pub(super) fn aside(self) -> Self {
        Self { trunk: 0, ..self }
    }

    /// The miss of an attempt that has reached a limit.
    pub(super) fn at_its_limit(self) -> Miss {
        match self.is_plain() {
            true => Miss::Long,
            false => Miss::Failed(Failure { is_limited: true, ..Failure::default() }),
        }
    }
}

/// The alternatives that have failed so far.
#[derive(Default)]
pub(super) struct Tried(pub(super) Failure);

impl Tried {
    /// The plan of one more alternative, or `None` if the next should be tried.
    pub(super) fn note<T>(&mut self, attempt: Result<T, Miss>) -> Result<Option<T>, Miss> {
        match attempt {
            Err(Miss::Failed(failure)) => {
                self.0 = self.0.or(failure);
                Ok(None)
            }
            other => other.map(Some),
        }
    }

    pub(super) fn failed(self) -> Attempt {
        Err(Miss::Failed(self.0))
    }

    /// The last alternative.
    pub(super) fn or_last(mut self, attempt: Attempt) -> Attempt {
        self.note(attempt)?.map_or_else(|| self.failed(), Ok)
    }
}

/// No rule applies.
pub(super) fn stuck() -> Attempt {
    Tried::default().failed()
}

impl Searcher {
    /// A searcher, and in its store the subject under a λ for each of its free variables.
    pub(in crate::specify) fn new(
        Brief { hints, verdict, reach, .. }: Brief,
        subject: &Subject,
        fuel: &mut Fuel,
    ) -> Result<(Self, TermId), Exhausted> {
        fuel.clone().spend(STEPS_PER_NODE * subject.terms.nodes.len() as u64)?;
        let mut store = Store::default();
        let root = store.load_table(&subject.terms, false)[subject.root.index()];
        let pattern = store.add_pattern(Pattern::Var(None));
        let term = (0..store.loose(root)).fold(root, |body, _| store.add(Node::Lam(pattern, body)));
        let lemmas = hints.lemmas.iter().filter(|lemma| lemma.fit.suits(verdict));
        let lemmas: Vec<_> = lemmas.map(|lemma| (store.load(&lemma.term), lemma.spec)).collect();
        let defined = hints.definitions.iter().filter(|it| it.fit.suits(verdict));
        let defined = defined.filter(|it| it.line.is_some() || reach >= Reach::Numerals);
        let mut names: Vec<Spec> = defined.map(|definition| definition.spec).collect();
        for &(_, spec) in &lemmas {
            if !names.contains(&spec) {
                names.push(spec);
            }
        }
        store.charge(fuel)?;
        let searcher = Self {
            store,
            fuel: fuel.refilled(0),
            verdict,
            reach,
            specs: hints.specs.clone(),
            names,
            lemmas,
            table: Table::default(),
            plans: Plans::default(),
            explains: false,
            allowance: 0,
            left: Allowance::default(),
        };
        Ok((searcher, term))
    }

    pub(super) fn refutes(&self) -> bool {
        self.verdict == Verdict::Unsolvable
    }

    /// Whether to name all arguments before anything else is tried. That keeps the goals of a large
    /// term small, but with many names and many guesses it is too dear.
    pub(super) fn is_greedy(&self) -> bool {
        self.reach == Reach::Numerals || (self.reach == Reach::Wide && self.names.len() == 1)
    }

    /// Pays for a rule, for so much reading, and for the terms that have been built.
    pub(super) fn charge(&mut self, reading: usize) -> Result<(), Miss> {
        let paid = self.fuel.spend(STEPS_PER_RULE + reading as u64);
        paid.and_then(|()| self.store.charge(&mut self.fuel)).map_err(Miss::Exhausted)?;
        if self.fuel.left() < self.left.floor { Err(Miss::Long) } else { Ok(()) }
    }

    /// The effort that is left after a step that could be repeated for ever.
    pub(super) fn exert(&mut self, effort: Effort) -> Result<Effort, Miss> {
        let less = |left: u32| left.checked_sub(1).ok_or(effort.at_its_limit());
        Ok(match effort.patience {
            None => {
                self.left.copies = less(self.left.copies)?;
                effort
            }
            Some(_) if effort.trunk > 0 => Effort { trunk: effort.trunk - 1, ..effort },
            Some(patience) => Effort { patience: Some(less(patience)?), ..effort },
        })
    }

    /// The steps of a plain attempt at a small term.
    pub(super) fn plain_steps(&self) -> u64 {
        STEPS_PER_COPY * u64::from(self.allowance)
    }

    /// Makes a plain attempt at a goal, with an allowance of its own.
    pub(super) fn plainly(
        &mut self,
        goal: &Goal,
        effort: Effort,
        attempt: impl FnOnce(&mut Self, Effort) -> Attempt,
    ) -> Attempt {
        let steps = self.plain_steps() + STEPS_PER_SIZE * self.store.nodes_in(goal.term);
        let floor = self.fuel.left().saturating_sub(steps);
        let left = std::mem::replace(&mut self.left, Allowance { copies: self.allowance, floor });
        let found = attempt(self, Effort { patience: None, ..effort.aside() });
        self.left = left;
        found
    }

    /// The plain proof of a goal, or `None` if it would be long. Within a plain attempt it is a part
    /// of that.
    pub(super) fn glance(&mut self, goal: &Goal, effort: Effort) -> Result<Option<Plan>, Miss> {
        if effort.is_plain() {
            return self.prove(goal.clone(), effort).map(Some);
        }
        match self.plainly(goal, effort, |this, plain| this.prove(goal.clone(), plain)) {
            Err(Miss::Long) => Ok(None),
            found => found.map(Some),
        }
    }

    /// Blames the failure of a premise with the headway that another has made.
    pub(super) fn after(&self, proved: Plan, attempt: Attempt) -> Attempt {
        attempt.map_err(|miss| match miss {
            Miss::Failed(failure) => {
                let headway = failure.headway.saturating_add(self.plans.get(proved).length);
                Miss::Failed(Failure { headway, ..failure })
            }
            other => other,
        })
    }

    pub(super) fn infer(&mut self, goal: &Goal, step: Step, premises: &[Plan]) -> Attempt {
        let lengths = premises.iter().map(|&premise| self.plans.get(premise).length);
        let (unknowns, length) = (goal.unknowns.len() as u32, lengths.fold(1, u32::saturating_add));
        Ok(self.plans.add(Inference { step, premises: premises.into(), unknowns, length }))
    }

    pub(super) fn by(&mut self, goal: &Goal, reason: Reason, premises: &[Plan]) -> Attempt {
        self.infer(goal, Step::Plain(reason), premises)
    }
}
