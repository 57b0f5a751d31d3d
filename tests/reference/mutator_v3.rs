//! One change to each part that version 3 adds.

use solvcert_format::v2::{Action, Edit};
use solvcert_format::v3::{
    Claimed, Demand, Judgement, Mismatch, Obstacle, Problem, Reason, Resource, Spec, SpecId,
    Specification, Untypability,
};
use solvcert_format::{Name, Position, Rule, Turn, TypeId, Verdict};

use super::mutator::Mutator;

impl Mutator<'_> {
    pub(super) fn claimed(&mut self, claimed: &mut Claimed) {
        use Claimed::*;
        match (self.below(8), &mut *claimed) {
            (0, _) => *claimed = self.other_claim(claimed.clone()),
            (1..4, Typable(it, _) | HasType(it, _) | Inhabited(it, _))
            | (1..4, LacksType(it, _) | Uninhabited(it, _)) => self.judgement(it),
            (_, Typable(it, steps) | HasType(it, steps) | Inhabited(it, steps)) => {
                self.types = it.types.0.len();
                self.list(steps, Self::typing_step)
            }
            (_, LacksType(it, problems) | Uninhabited(it, problems)) => {
                self.types = it.types.0.len();
                self.growing(problems, Problem::Free(Vec::new()), Self::problem)
            }
            (1, NotSolvedBy(hole, _)) | (_, SolvedBy(hole)) => *hole = self.small(),
            (_, NotNormalForm(Mismatch::Another(turns))) => self.turns(turns),
            (_, Untypable(why) | NotNormalForm(Mismatch::Untypable(why)))
            | (_, NotSolvedBy(_, Obstacle::Untypable(why))) => self.untypability(why),
            _ => *claimed = self.other_claim(claimed.clone()),
        }
    }

    /// A claim that keeps what evidence it can, such as the opposite one.
    fn other_claim(&mut self, claimed: Claimed) -> Claimed {
        use Claimed::*;
        let (judgement, steps, problems) = match claimed {
            Typable(it, steps) | HasType(it, steps) | Inhabited(it, steps) => (it, steps, vec![]),
            LacksType(it, problems) | Uninhabited(it, problems) => (it, vec![], problems),
            Untypable(why)
            | NotNormalForm(Mismatch::Untypable(why))
            | NotSolvedBy(_, Obstacle::Untypable(why)) => {
                return match self.below(3) {
                    0 => Untypable(why),
                    1 => NotNormalForm(Mismatch::Untypable(why)),
                    _ => NotSolvedBy(self.small() / 4, Obstacle::Untypable(why)),
                };
            }
            _ => {
                let hole = self.small() / 4;
                return self.one_of(&[
                    NormalForm,
                    NotNormalForm(Mismatch::Another(Vec::new())),
                    NotNormalForm(Mismatch::Redex),
                    SolvedBy(hole),
                    NotSolvedBy(hole, Obstacle::Open),
                    NotSolvedBy(hole, Obstacle::Function),
                ]);
            }
        };
        match self.below(5) {
            0 => Typable(judgement, steps),
            1 => HasType(judgement, steps),
            2 => Inhabited(judgement, steps),
            3 => LacksType(judgement, problems),
            _ => Uninhabited(judgement, problems),
        }
    }

    fn turns(&mut self, turns: &mut Vec<Turn>) {
        self.growing(turns, Turn::Left, |it, turn| *turn = it.turn());
    }

    fn judgement(&mut self, judgement: &mut Judgement) {
        self.types = judgement.types.0.len();
        let name = |it: &mut Self| Name::new(it.one_of(&["u", "x", "y"])).unwrap();
        match self.below(4) {
            0 => judgement.ty = self.ty(),
            1 => judgement.environment.push((name(self), self.ty())),
            2 => self.list(&mut judgement.environment, |it, given| given.1 = it.ty()),
            _ => self.type_table(&mut judgement.types),
        }
    }

    fn untypability(&mut self, why: &mut Untypability) {
        match why {
            Untypability::Goals(refutation) => self.refutation(refutation),
            Untypability::Specified(proof) => self.specification(proof),
            _ => {}
        }
    }

    fn problem(&mut self, problem: &mut Problem) {
        let new = Demand::new(Vec::new(), self.ty());
        match (self.below(8), &mut *problem) {
            (0, _) => *problem = Problem::Free(vec![new]),
            (1, _) => *problem = Problem::Headed(vec![(self.ty(), new)]),
            (2, _) => *problem = Problem::Shaped(self.term(), new),
            (3, Problem::Shaped(term, _) | Problem::Untypable(term, _)) => *term = self.term(),
            (3, Problem::Headed(all)) => self.list(all, |it, (head, _)| *head = it.ty()),
            (_, Problem::Free(all)) => self.growing(all, new, Self::demand),
            (_, Problem::Headed(all)) => self.list(all, |it, (_, demand)| it.demand(demand)),
            (_, Problem::Shaped(_, demand)) => self.demand(demand),
            (_, Problem::Untypable(_, why)) => self.untypability(why),
            _ => {}
        }
    }

    fn demand(&mut self, demand: &mut Demand) {
        if self.below(4) == 0 {
            demand.goal = self.ty();
            return;
        }
        let new = Resource::new(0, TypeId(0), 1);
        self.growing(&mut demand.resources, new, |it, resource| match it.below(3) {
            0 => resource.variable = it.small() / 2,
            1 => resource.ty = it.ty(),
            _ => resource.count = it.small() / 2,
        });
    }

    pub(super) fn specified(&mut self, verdict: &mut Verdict, proof: &mut Specification) {
        if self.below(16) > 0 {
            return self.specification(proof);
        }
        // The same reasons, for the other verdict.
        let (other, base) = match verdict {
            Verdict::Solvable => (Verdict::Unsolvable, Spec::Never),
            Verdict::Unsolvable => (Verdict::Solvable, Spec::Solvable),
        };
        *verdict = other;
        for spec in &mut proof.specs {
            if matches!(spec, Spec::Never | Spec::Neutral | Spec::Solvable) {
                *spec = base;
            }
        }
    }

    fn spec(&mut self) -> SpecId {
        SpecId::at(self.below(self.specs))
    }

    fn specification(&mut self, proof: &mut Specification) {
        self.specs = proof.specs.len();
        match self.below(8) {
            0 | 1 if self.specs > 0 => {
                let at = self.below(self.specs);
                let [a, b] = [(); 2].map(|()| SpecId::at(self.below(at)));
                let (index, name) = (self.small() / 4, self.below(proof.definitions.len()) as u32);
                proof.specs[at] = self.one_of(&[
                    Spec::Any,
                    Spec::Never,
                    Spec::Neutral,
                    Spec::Solvable,
                    Spec::Var(index),
                    Spec::Named(name),
                    Spec::Arrow(a, b),
                    Spec::Both(a, b),
                    Spec::Either(a, b),
                    Spec::Pair(a, b),
                    Spec::Forall(a),
                    Spec::Bounded(a, b),
                ]);
            }
            2 => self.list(&mut proof.definitions, |it, (_, spec)| *spec = it.spec()),
            _ => self.list(&mut proof.lemmas, |it, lemma| match it.below(8) {
                0 => lemma.term = it.term(),
                1 => lemma.spec = it.spec(),
                2 => it.growing(&mut lemma.unknowns, SpecId(0), |it, spec| *spec = it.spec()),
                _ => it.growing(&mut lemma.reasons, Reason::Intro, Self::reason),
            }),
        }
    }

    fn reason(&mut self, reason: &mut Reason) {
        match (self.below(2), &mut *reason) {
            (0, Reason::Edit(edit)) => self.edit(edit),
            (0, Reason::Let(_, turns)) => self.turns(turns),
            (0, Reason::Cite(_, values)) => {
                let new = self.term();
                self.growing(values, new, |it, value| *value = it.term())
            }
            _ => {
                let edit = |action| Reason::Edit(Edit::new(action, Position::default()));
                *reason = match self.below(13) {
                    0 => edit(Action::Reduce(self.one_of(&Rule::ALL))),
                    1 => edit(Action::Enter),
                    2 => Reason::Intro,
                    3 => Reason::Choose(self.turn()),
                    4 => Reason::Supply(self.term()),
                    5 => Reason::Fail,
                    6 => Reason::Let(self.spec(), Vec::new()),
                    7 => Reason::Cite(self.small() / 2, Vec::new()),
                    8 => Reason::Exact,
                    9 => Reason::Elim,
                    10 => Reason::Project(self.turn()),
                    11 => Reason::Instantiate(self.spec()),
                    _ => Reason::Rest(self.small() / 2),
                }
            }
        }
    }
}
