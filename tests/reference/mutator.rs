//! One change to each part of a certificate of version 1 or 2.

use solvcert_format::v2::{
    Action, Claim, Edit, Ending, Inference, LemmaId, Move, Refutation, Trace,
};
use solvcert_format::{
    FactId, Family, GoalId, Instance, Member, Name, Pattern, PatternId, Position, ProductionId,
    Rule, Schema, Solution, Sort, Subject, Term, TermId, Turn, Type, TypeId, Types, TypingRule,
    TypingStep, Witness,
};

pub(super) struct Mutator<'c> {
    choices: std::slice::Iter<'c, u8>,
    terms: usize,
    /// The sizes of the tables of the part that is being changed.
    pub(super) types: usize,
    pub(super) specs: usize,
    /// Whether the rules of version 2 may be used.
    is_new: bool,
}

impl<'c> Mutator<'c> {
    pub(super) fn new(choices: &'c [u8], subject: &Subject, is_new: bool) -> Self {
        Self {
            choices: choices.iter(),
            terms: subject.terms.nodes.len(),
            types: 0,
            specs: 0,
            is_new,
        }
    }

    pub(super) fn choices_left(&self) -> usize {
        self.choices.len()
    }

    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.choices.next().map_or(0, |&byte| usize::from(byte) % bound.max(1))
    }

    /// One of `old` choices, or in version 2 of `new` more.
    pub(super) fn among(&mut self, old: usize, new: usize) -> usize {
        self.below(old + if self.is_new { new } else { 0 })
    }

    pub(super) fn small(&mut self) -> u32 {
        self.below(8) as u32
    }

    pub(super) fn one_of<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    pub(super) fn turn(&mut self) -> Turn {
        self.one_of(&[Turn::Left, Turn::Right])
    }

    pub(super) fn term(&mut self) -> TermId {
        TermId::at(self.below(self.terms))
    }

    pub(super) fn ty(&mut self) -> TypeId {
        TypeId::at(self.below(self.types))
    }

    /// Removes, swaps or changes an element, or inserts a changed copy of one.
    pub(super) fn list<T: Clone>(
        &mut self,
        list: &mut Vec<T>,
        change: impl FnOnce(&mut Self, &mut T),
    ) {
        if list.is_empty() {
            return;
        }
        let at = self.below(list.len());
        match self.below(8) {
            0 => drop(list.remove(at)),
            1 => {
                let other = self.below(list.len());
                list.swap(at, other);
            }
            2 => {
                let mut copy = list[at].clone();
                change(self, &mut copy);
                list.insert(self.below(list.len() + 1), copy);
            }
            _ => change(self, &mut list[at]),
        }
    }

    /// The same for a list that may also grow from nothing.
    pub(super) fn growing<T: Clone>(
        &mut self,
        list: &mut Vec<T>,
        new: T,
        change: fn(&mut Self, &mut T),
    ) {
        if list.is_empty() {
            list.push(new);
        }
        self.list(list, change);
    }

    pub(super) fn subject(&mut self, subject: &mut Subject) {
        let (at, patterns) = (self.below(self.terms), &mut subject.terms.patterns);
        let pattern = self.below(patterns.len());
        match self.below(8) {
            0 => subject.root = TermId::at(at),
            1 => {
                let names = ["a", "w", "x", "y"].map(|name| Name::new(name).unwrap());
                subject.free = names[..self.below(5)].to_vec();
            }
            2 if !patterns.is_empty() => {
                let [left, right] = [(); 2].map(|()| PatternId::at(self.below(pattern)));
                let hint = Name::new(self.one_of(&["x", "x0", "y", "I", "0"])).ok();
                patterns[pattern] = self.one_of(&[Pattern::Var(hint), Pattern::Pair(left, right)]);
            }
            _ => {
                let [left, right] = [(); 2].map(|()| TermId::at(self.below(at)));
                let (pattern, index) = (PatternId::at(pattern), self.small());
                subject.terms.nodes[at] = self.one_of(&[
                    Term::Var(index),
                    Term::Lam(pattern, left),
                    Term::App(left, right),
                    Term::Pair(left, right),
                    Term::Match(left, pattern, right),
                    Term::Fail,
                ]);
            }
        }
    }

    pub(super) fn solution(&mut self, solution: &mut Solution) {
        self.types = solution.types.0.len();
        match self.below(6) {
            0 => self.type_table(&mut solution.types),
            1 => self.list(&mut solution.typing, Self::typing_step),
            2 => self.list(&mut solution.bindings, Self::witness),
            3 => self.list(&mut solution.arguments, Self::witness),
            4 => solution.context = self.term(),
            _ => self.list(&mut solution.trace, |it, step| match it.below(2) {
                0 => step.rule = it.one_of(&Rule::ALL),
                _ => it.position(&mut step.at),
            }),
        }
    }

    pub(super) fn type_table(&mut self, types: &mut Types) {
        self.list(&mut types.0, |it, entry| match entry {
            Type::Atom(_) => *entry = Type::Product(it.ty(), it.ty()),
            Type::Arrow(left, right) | Type::Product(left, right) => {
                *(if it.below(2) == 0 { left } else { right }) = it.ty();
            }
            Type::Multiset(types) => it.growing(types, TypeId(0), |it, ty| *ty = it.ty()),
        });
    }

    pub(super) fn typing_step(&mut self, step: &mut TypingStep) {
        match self.below(2) {
            0 => step.rule = self.one_of(&TypingRule::ALL),
            _ => step.ty = self.ty(),
        }
    }

    fn witness(&mut self, witness: &mut Witness) {
        match self.below(2) {
            0 => witness.term = self.term(),
            _ => self.list(&mut witness.derivation, Self::typing_step),
        }
    }

    pub(super) fn trace(&mut self, trace: &mut Trace) {
        match self.below(4) {
            0 => trace.result = self.term(),
            _ => self.growing(&mut trace.moves, Move::Beta, |it, next| {
                let (lemma, rule) =
                    (Move::Cite(LemmaId(it.small() / 2)), Move::Reduce(it.one_of(&Rule::ALL)));
                *next = it.one_of(&[
                    Move::Left,
                    Move::Right,
                    Move::Up,
                    Move::Beta,
                    Move::Lemma,
                    lemma,
                    rule,
                ]);
            }),
        }
    }

    fn position(&mut self, position: &mut Position) {
        match self.below(3) {
            0 => position.up = self.small(),
            _ => self.growing(&mut position.down, Turn::Left, |it, turn| *turn = it.turn()),
        }
    }

    pub(super) fn refutation(&mut self, refutation: &mut Refutation) {
        let derive = Inference::Derive { from: FactId(0), edits: Vec::new() };
        match self.below(6) {
            0 => self.list(&mut refutation.productions, |it, production| match it.below(3) {
                0 => production.family = Family(it.small()),
                _ => it.schema(&mut production.schema),
            }),
            1 | 2 => self.list(&mut refutation.goals, |it, goal| match it.among(3, 1) {
                3 => {
                    goal.claim = it.one_of(&[
                        Claim::Untypable,
                        Claim::Simulates,
                        Claim::Returns(Family(0)),
                        Claim::Returns(Family(1)),
                    ])
                }
                0 => it.schema(&mut goal.schema),
                1 => it.edits(&mut goal.edits),
                _ => it.ending(&mut goal.ending),
            }),
            3 | 4 => self.growing(&mut refutation.inferences, derive, Self::inference),
            _ => self.instance(&mut refutation.close),
        }
    }

    fn schema(&mut self, schema: &mut Schema) {
        match self.below(2) {
            0 => schema.term = self.term(),
            _ => self.growing(&mut schema.sorts, Sort::Any, |it, sort| {
                *sort = it.one_of(&[Sort::Any, Sort::In(Family(0)), Sort::In(Family(1))]);
            }),
        }
    }

    fn new_instance(&mut self) -> Instance {
        Instance { goal: GoalId(self.small()), members: Vec::new() }
    }

    fn instance(&mut self, instance: &mut Instance) {
        match self.below(3) {
            0 => instance.goal = GoalId(self.small()),
            _ => self.growing(&mut instance.members, Member::Term(TermId(0)), |it, member| {
                *member = match it.below(2) {
                    0 => Member::Term(it.term()),
                    _ => Member::Produce(ProductionId(it.small())),
                };
            }),
        }
    }

    fn edits(&mut self, edits: &mut Vec<Edit>) {
        let enter = Edit::new(Action::Enter, Position::default());
        self.growing(edits, enter, Self::edit);
    }

    pub(super) fn edit(&mut self, edit: &mut Edit) {
        match (self.among(9, 2), &mut edit.action) {
            (0, action) => *action = Action::Reduce(self.one_of(&Rule::ALL)),
            (1, action) => *action = Action::Eta,
            (2, action) => *action = Action::Enter,
            (3, action) => *action = Action::Raise { to: self.term(), by: self.new_instance() },
            (4, action) => *action = Action::Rewrite { equation: self.fact(), from: self.turn() },
            (5, Action::Raise { by, .. } | Action::Call(by)) => self.instance(by),
            (5 | 6, Action::Follow(trace)) => self.trace(trace),
            (9, action) => *action = Action::Call(self.new_instance()),
            (10, action) => *action = Action::Follow(Trace::new(Vec::new(), self.term())),
            _ => self.position(&mut edit.at),
        }
    }

    fn ending(&mut self, ending: &mut Ending) {
        match (self.among(6, 2), &mut *ending) {
            (6, _) => *ending = Ending::Parts(ending.instances().to_vec()),
            (7, _) | (3.., Ending::Return(_)) => {
                let mut returned = self.new_instance();
                if let Ending::Return(members) = ending {
                    returned.members = std::mem::take(members);
                }
                self.instance(&mut returned);
                *ending = Ending::Return(returned.members);
            }
            (0, _) => *ending = Ending::Fail,
            (1, _) => {
                let branches = ending.instances().to_vec();
                *ending = Ending::Cases { variable: self.small(), branches };
            }
            (2.., Ending::Instance(instance)) => self.instance(instance),
            (3.., Ending::Cases { branches, .. } | Ending::Parts(branches)) => {
                self.list(branches, Self::instance)
            }
            _ => *ending = Ending::Instance(self.new_instance()),
        }
    }

    fn fact(&mut self) -> FactId {
        FactId(self.small())
    }

    fn inference(&mut self, inference: &mut Inference) {
        match (self.among(8, 4), &mut *inference) {
            (8, _) => {
                *inference = Inference::Touch {
                    matching: self.fact(),
                    other: self.fact(),
                    common: self.term(),
                }
            }
            (9, _) => {
                *inference = Inference::Differ {
                    matching: self.fact(),
                    other: self.fact(),
                    common: self.term(),
                }
            }
            (10, _) => *inference = Inference::Next(self.new_instance()),
            (11, _) => *inference = Inference::Also,
            (2.., Inference::Touch { common, .. } | Inference::Differ { common, .. }) => {
                *common = self.term()
            }
            (0, _) => {
                let first = self.small();
                let second = self.one_of(&[first + 1, first, 0]);
                *inference = Inference::Split { from: self.fact(), fresh: [first, second] };
            }
            (1, _) => *inference = Inference::Component { from: self.fact(), side: self.turn() },
            (2, Inference::Derive { from, .. }) => *from = self.fact(),
            (_, Inference::Derive { edits, .. }) => self.edits(edits),
            _ => *inference = Inference::Derive { from: self.fact(), edits: Vec::new() },
        }
    }
}
