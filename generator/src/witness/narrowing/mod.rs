//! Narrowing: run the term with holes for its witnesses, and fill a hole when it comes to the head.
//!
//! A failure jumps back to the latest choice that it depends on, so holes that do not interact are
//! solved apart. `docs/search.md` shows that the search is complete.

mod causes;
mod holes;
mod machine;

use solvcert_format::Subject;

use crate::budget::{Exhausted, Fuel};
use crate::run::Witnesses;
use causes::Causes;
use holes::{Choice, HoleId, Holes};
use machine::{Machine, Pause, Snapshot};

/// The bounds that make one stage of the search finite.
#[derive(Clone, Copy)]
struct Stage {
    /// How many times a witness may nest the use of its own variables.
    depth: u32,
    /// How many steps one strict part of the run may take.
    steps: u64,
}

/// A hole that was filled, with the choices that are left for it.
struct Decision {
    hole: HoleId,
    untried: Vec<Choice>,
    /// What brought the hole to the head, and what the choices tried so far failed by.
    causes: Causes,
    before: Snapshot,
    holes: usize,
}

/// The search, with buffers that are kept between terms.
#[derive(Default)]
pub(crate) struct Narrowing {
    machine: Machine,
    holes: Holes,
    decisions: Vec<Decision>,
}

/// Fuel for one run of a short, shuffled search.
const RESTART_STEPS: u64 = 20_000;

impl Narrowing {
    /// Tries the witnesses that ignore their arguments. That needs no backtracking.
    pub(crate) fn constants(
        &mut self,
        subject: &Subject,
        fuel: &mut Fuel,
    ) -> Result<Option<Witnesses>, Exhausted> {
        self.stage(subject, Stage { depth: 0, steps: u64::MAX }, None, fuel)
    }

    /// The fair search: stage after stage, each searched whole. `own_steps` are those that the term
    /// takes by itself.
    pub(crate) fn fair(
        &mut self,
        subject: &Subject,
        own_steps: u64,
        fuel: &mut Fuel,
    ) -> Result<Witnesses, Exhausted> {
        let mut stage = Stage { depth: 1, steps: own_steps.saturating_add(200) };
        loop {
            if let Some(witnesses) = self.stage(subject, stage, None, fuel)? {
                return Ok(witnesses);
            }
            stage = Stage { depth: stage.depth + 1, steps: stage.steps.saturating_mul(2) };
        }
    }

    /// Many short searches, in orders drawn from a fixed seed. An early bad choice can hold up the
    /// fair search for very long, and these get past it.
    pub(crate) fn restarts(
        &mut self,
        subject: &Subject,
        own_steps: u64,
        fuel: &mut Fuel,
    ) -> Result<Witnesses, Exhausted> {
        let mut random = fastrand::Rng::with_seed(fuel.left());
        for run in 1_u64.. {
            // Every second run is twice as long, every fourth four times, and so on.
            let scale = 1 << (run.trailing_zeros() / 2);
            let stage = Stage {
                depth: random.u32(1..=3),
                steps: own_steps.saturating_add(200).saturating_mul(scale),
            };
            let steps =
                RESTART_STEPS.max(own_steps.saturating_mul(8)).saturating_mul(scale * scale);
            if let Some(Some(found)) =
                fuel.within(steps, |fuel| self.stage(subject, stage, Some(&mut random), fuel))?
            {
                return Ok(found);
            }
        }
        Err(Exhausted::Steps)
    }

    fn stage(
        &mut self,
        subject: &Subject,
        stage: Stage,
        mut random: Option<&mut fastrand::Rng>,
        fuel: &mut Fuel,
    ) -> Result<Option<Witnesses>, Exhausted> {
        self.decisions.clear();
        self.holes.reset(subject.free.len(), stage.depth);
        self.machine.start(subject);
        loop {
            match self.machine.run(&subject.terms, &mut self.holes, stage.steps, fuel)? {
                Pause::Pair => {
                    return Ok(Some(self.holes.witnesses(subject, self.machine.arguments())));
                }
                Pause::Open(hole, wanted) => {
                    let mut untried = self.holes.choices(hole, wanted);
                    fuel.spend(4 + untried.len() as u64)?;
                    if let Some(random) = &mut random {
                        let kept = usize::from(random.u8(..8) > 0);
                        let shuffled = untried.len() - kept;
                        random.shuffle(&mut untried[..shuffled]);
                    }
                    let (causes, before) = (self.machine.causes(), self.machine.snapshot());
                    self.decisions.push(Decision {
                        hole,
                        untried,
                        causes,
                        before,
                        holes: self.holes.len(),
                    });
                }
                Pause::Failed => {
                    if !self.jump_back(self.machine.causes()) {
                        return Ok(None);
                    }
                }
            }
            let level = self.decisions.len() - 1;
            let decision = &mut self.decisions[level];
            self.holes.fill(
                decision.hole,
                decision.untried.pop().expect("a choice is left"),
                level,
            );
        }
    }

    /// Undoes decisions up to the latest cause that has a choice left. False if there is none.
    fn jump_back(&mut self, mut causes: Causes) -> bool {
        while let Some(mut decision) = self.decisions.pop() {
            self.holes.undo(decision.hole, decision.holes);
            if causes.take(self.decisions.len()) {
                causes.add(decision.causes);
                if !decision.untried.is_empty() {
                    decision.causes = causes;
                    self.machine.restore(&decision.before);
                    self.decisions.push(decision);
                    return true;
                }
            }
        }
        false
    }
}
