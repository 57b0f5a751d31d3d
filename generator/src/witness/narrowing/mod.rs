//! Narrowing: run the term with holes for its witnesses, and fill a hole when it comes to the head.
//!
//! A failure jumps back to the latest choice that it depends on, so holes that do not interact are
//! solved apart. `docs/search.md` shows that the search is complete.

mod causes;
mod holes;
mod machine;

use foldhash::HashMap;
use solvcert_format::Subject;

use crate::budget::{Exhausted, Fuel};
use crate::run::Witnesses;
use causes::Causes;
use holes::{Choice, HoleId, Holes, Place, Wanted};
use machine::{Machine, Pause, Snapshot};

/// The bounds that make one stage of the search finite.
#[derive(Clone, Copy)]
struct Stage {
    /// How many bold choices any point of the run may depend on.
    bold: u32,
    /// How many steps may lead to it.
    steps: u64,
}

/// A hole that was filled, with the choices that are left for it.
struct Decision {
    hole: HoleId,
    wanted: Wanted,
    untried: Vec<Choice>,
    /// What brought the hole to the head, and what the choices tried so far failed by.
    causes: Causes,
    before: Snapshot,
    holes: usize,
}

/// The order in which a restarted search tries its choices.
struct Shuffle {
    random: fastrand::Rng,
    /// The latest choice at each place. Trying it first keeps what has been solved already.
    latest: HashMap<Place, Choice>,
}

impl Shuffle {
    fn order(&mut self, place: Place, choices: &mut [Choice]) {
        if self.random.u8(..8) == 0 {
            return self.random.shuffle(choices);
        }
        let likeliest = choices.len() - 1;
        self.random.shuffle(&mut choices[..likeliest]);
        if let Some(latest) =
            choices.iter().position(|choice| self.latest.get(&place) == Some(choice))
        {
            choices[latest..].rotate_left(1);
        }
    }
}

/// The search, with buffers that are kept between terms.
#[derive(Default)]
pub(crate) struct Narrowing {
    machine: Machine,
    holes: Holes,
    decisions: Vec<Decision>,
}

/// The steps allowed to the witnesses themselves, at first.
const WITNESS_STEPS: u64 = 200;
/// The restarted search forgets its latest choices after this many runs.
const MEMORY: u64 = 32;

impl Narrowing {
    /// Tries the witnesses that ignore their arguments. That needs no backtracking.
    pub(crate) fn constants(
        &mut self,
        subject: &Subject,
        fuel: &mut Fuel,
    ) -> Result<Option<Witnesses>, Exhausted> {
        self.stage(subject, Stage { bold: 0, steps: u64::MAX }, None, fuel)
    }

    /// The fair search: stage after stage, each searched whole. `own_steps` are those that the term
    /// takes by itself.
    pub(crate) fn fair(
        &mut self,
        subject: &Subject,
        own_steps: u64,
        fuel: &mut Fuel,
    ) -> Result<Witnesses, Exhausted> {
        let mut stage = Stage { bold: 1, steps: own_steps + WITNESS_STEPS };
        loop {
            if let Some(witnesses) = self.stage(subject, stage, None, fuel)? {
                return Ok(witnesses);
            }
            stage = Stage {
                bold: stage.bold.saturating_add(1),
                steps: stage.steps.saturating_add(stage.steps / 2),
            };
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
        let mut shuffle =
            Shuffle { random: fastrand::Rng::with_seed(fuel.left()), latest: HashMap::default() };
        for run in 1_u64.. {
            if run % MEMORY == 0 {
                shuffle.latest.clear();
            }
            // Every fourth run is four times as long, every sixteenth sixteen times, and so on.
            let scale = 1 << (run.trailing_zeros() / 2);
            let stage = Stage {
                bold: shuffle.random.u32(3..=10),
                steps: (own_steps + WITNESS_STEPS).saturating_mul(scale),
            };
            let search = |fuel: &mut Fuel| self.stage(subject, stage, Some(&mut shuffle), fuel);
            if let Some(Some(found)) = fuel.within(stage.steps.saturating_mul(5 * scale), search)? {
                return Ok(found);
            }
        }
        Err(Exhausted::Steps)
    }

    fn stage(
        &mut self,
        subject: &Subject,
        stage: Stage,
        mut shuffle: Option<&mut Shuffle>,
        fuel: &mut Fuel,
    ) -> Result<Option<Witnesses>, Exhausted> {
        self.decisions.clear();
        self.holes.reset(subject.free.len());
        self.machine.start(subject);
        let mut bold = Causes::default();
        loop {
            match self.machine.run(&subject.terms, &mut self.holes, stage.steps, fuel)? {
                Pause::Pair => {
                    return Ok(Some(self.holes.witnesses(subject, self.machine.arguments())));
                }
                Pause::Open(hole, wanted) => {
                    let (causes, before) = (self.machine.causes(), self.machine.snapshot());
                    let mut untried =
                        self.holes.choices(hole, wanted, causes.common(bold) < stage.bold);
                    fuel.spend(4 + untried.len() as u64)?;
                    if let Some(shuffle) = &mut shuffle {
                        shuffle.order(self.holes.place(hole), &mut untried);
                    }
                    self.decisions.push(Decision {
                        hole,
                        wanted,
                        untried,
                        causes,
                        before,
                        holes: self.holes.len(),
                    });
                }
                Pause::Failed if self.jump_back(self.machine.causes()) => {}
                Pause::Failed => return Ok(None),
            }
            let level = self.decisions.len() - 1;
            let decision = &mut self.decisions[level];
            let choice = decision.untried.pop().expect("a choice is left");
            bold.set(level, choice.is_bold(decision.wanted));
            if let Some(shuffle) = &mut shuffle {
                shuffle.latest.insert(self.holes.place(decision.hole), choice);
            }
            self.holes.fill(decision.hole, choice, level);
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
