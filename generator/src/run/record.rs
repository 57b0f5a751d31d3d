//! The record of a run, read as a trace and as derivations.

use std::mem::take;
use std::num::NonZeroU32;

use solvcert_format::{Position, Rule, Step, Turn, Type, TypeId, Types, TypingRule, TypingStep};

use super::machine::{ClosureId, Observer};

/// A demand on the stack, numbered in order of creation. Every state has the type of its demand.
#[derive(Clone, Copy)]
struct Demand(u32);

/// How a demand was met.
#[derive(Clone, Copy)]
enum Met {
    /// By taking an argument, which left another demand.
    Arrow(ClosureId, Demand),
    /// By a pair of this closure and the next.
    Product(ClosureId),
}

#[derive(Clone, Copy)]
struct Transition {
    rule: TypingRule,
    demand: Demand,
    premise: ClosureId,
    /// For `abs` and `sub`, the transition that begins the body.
    body: u32,
}

/// One evaluation of a closure.
#[derive(Clone, Copy)]
struct Use {
    transition: u32,
    demand: Demand,
    previous: Option<NonZeroU32>,
}

#[derive(Default)]
pub(super) struct Record {
    transitions: Vec<Transition>,
    /// For each closure, its latest use, counted from 1.
    latest_use: Vec<Option<NonZeroU32>>,
    uses: Vec<Use>,
    demands: u32,
    /// The demands that wait. The lowest is for the final result.
    waiting: Vec<Demand>,
    met: Vec<(Demand, Met)>,
    /// The `abs` and `sub` transitions whose bodies have not begun.
    unfinished: Vec<u32>,
    trace: Vec<Step>,
    position: Position,
    buffers: Buffers,
}

impl Record {
    pub(super) fn clear(&mut self) {
        self.transitions.clear();
        self.latest_use.clear();
        self.uses.clear();
        self.waiting.clear();
        self.met.clear();
        self.unfinished.clear();
        (self.demands, self.trace, self.position) =
            (0, Vec::with_capacity(24), Position::default());
        self.demand();
    }

    #[inline]
    fn demand(&mut self) {
        self.waiting.push(Demand(self.demands));
        self.demands += 1;
    }

    #[inline]
    fn current(&self) -> Demand {
        self.waiting[self.waiting.len() - 1]
    }

    #[inline]
    fn pop(&mut self) -> Demand {
        let demand = self.current();
        self.waiting.pop();
        self.position.up += u32::from(self.position.down.pop().is_none());
        demand
    }

    pub(super) fn take_trace(&mut self) -> Vec<Step> {
        take(&mut self.trace)
    }

    /// Gives every demand its type. The uses of a closure come after the demand that took it was
    /// met, so going backwards in time finds all that a type needs already there.
    pub(super) fn derivations(&mut self) -> Derivations<'_> {
        let mut types = Types(Vec::with_capacity(2 * self.met.len() + 2));
        let empty = types.push(Type::Multiset(Vec::new()));
        let result = types.push(Type::Product(empty, empty));
        let Self { transitions, latest_use, uses, met, buffers, .. } = self;
        buffers.of_demand.clear();
        buffers.of_demand.resize(self.demands as usize, result);
        buffers.of_closure.clear();
        buffers.of_closure.resize(latest_use.len(), empty);
        let mut derivations = Derivations { types, empty, transitions, latest_use, uses, buffers };
        for &(demand, how) in met.iter().rev() {
            let ty = match how {
                Met::Arrow(argument, range) => {
                    Type::Arrow(derivations.multiset(argument), derivations.ty(range))
                }
                Met::Product(first) => Type::Product(
                    derivations.multiset(first),
                    derivations.multiset(ClosureId(first.0 + 1)),
                ),
            };
            derivations.buffers.of_demand[demand.0 as usize] = derivations.types.push(ty);
        }
        derivations
    }
}

impl Observer for Record {
    #[inline]
    fn closure(&mut self) {
        self.latest_use.push(None);
    }

    #[inline]
    fn rule(&mut self, rule: TypingRule, premise: ClosureId) {
        if matches!(rule, TypingRule::Abs | TypingRule::Sub) {
            self.unfinished.push(self.transitions.len() as u32);
        }
        self.transitions.push(Transition { rule, demand: self.current(), premise, body: 0 });
    }

    #[inline]
    fn enter(&mut self, closure: ClosureId) {
        let (transition, demand) = (self.transitions.len() as u32, self.current());
        let latest = &mut self.latest_use[closure.0 as usize];
        self.uses.push(Use { transition, demand, previous: *latest });
        *latest = NonZeroU32::new(self.uses.len() as u32);
    }

    #[inline]
    fn body(&mut self) {
        let binder = self.unfinished.pop().expect("a body follows its binder");
        self.transitions[binder as usize].body = self.transitions.len() as u32;
    }

    #[inline]
    fn push(&mut self, turn: Turn) {
        self.demand();
        self.position.down.push(turn);
    }

    #[inline]
    fn pop_argument(&mut self, argument: ClosureId) {
        let demand = self.pop();
        if self.waiting.is_empty() {
            // A λ met the demand for the final result, and took an unknown.
            self.demand();
        }
        self.met.push((demand, Met::Arrow(argument, self.current())));
    }

    #[inline]
    fn pop_matching(&mut self, first: ClosureId) {
        let demand = self.pop();
        self.met.push((demand, Met::Product(first)));
    }

    #[inline]
    fn fire(&mut self, rule: Rule) {
        self.trace.push(Step { rule, at: take(&mut self.position) });
    }
}

enum Task {
    Transition(u32),
    Closure(ClosureId),
}

#[derive(Default)]
struct Buffers {
    of_demand: Vec<TypeId>,
    /// The empty multiset stands for one that is not built yet.
    of_closure: Vec<TypeId>,
    tasks: Vec<Task>,
}

/// A record whose demands have their types.
pub(super) struct Derivations<'r> {
    pub(super) types: Types,
    empty: TypeId,
    transitions: &'r [Transition],
    latest_use: &'r [Option<NonZeroU32>],
    uses: &'r [Use],
    buffers: &'r mut Buffers,
}

impl<'r> Derivations<'r> {
    fn ty(&self, demand: Demand) -> TypeId {
        self.buffers.of_demand[demand.0 as usize]
    }

    /// The uses of a closure, latest first.
    fn uses(&self, closure: ClosureId) -> impl Iterator<Item = Use> + use<'r> {
        let uses = self.uses;
        let find =
            move |number: Option<NonZeroU32>| number.map(|number| uses[number.get() as usize - 1]);
        std::iter::successors(find(self.latest_use[closure.0 as usize]), move |later| {
            find(later.previous)
        })
    }

    pub(super) fn multiset(&mut self, closure: ClosureId) -> TypeId {
        let index = closure.0 as usize;
        if self.buffers.of_closure[index] == self.empty && self.latest_use[index].is_some() {
            let mut elements: Vec<TypeId> =
                self.uses(closure).map(|it| self.ty(it.demand)).collect();
            elements.reverse();
            self.buffers.of_closure[index] = self.types.push(Type::Multiset(elements));
        }
        self.buffers.of_closure[index]
    }

    pub(super) fn of_term(&mut self) -> Vec<TypingStep> {
        self.write(Task::Transition(0), self.transitions.len() + self.latest_use.len())
    }

    pub(super) fn of_closure(&mut self, closure: ClosureId) -> Vec<TypingStep> {
        self.write(Task::Closure(closure), 8)
    }

    fn write(&mut self, root: Task, room: usize) -> Vec<TypingStep> {
        let (mut steps, mut tasks) = (Vec::with_capacity(room), take(&mut self.buffers.tasks));
        tasks.push(root);
        while let Some(task) = tasks.pop() {
            match task {
                Task::Closure(closure) => {
                    steps.push(TypingStep { rule: TypingRule::Many, ty: self.multiset(closure) });
                    tasks.extend(self.uses(closure).map(|it| Task::Transition(it.transition)));
                }
                Task::Transition(index) => {
                    let Transition { rule, demand, premise, body } =
                        self.transitions[index as usize];
                    steps.push(TypingStep { rule, ty: self.ty(demand) });
                    match rule {
                        TypingRule::Abs => tasks.push(Task::Transition(body)),
                        TypingRule::App => {
                            tasks.extend([Task::Closure(premise), Task::Transition(index + 1)])
                        }
                        TypingRule::Sub => {
                            tasks.extend([Task::Transition(body), Task::Closure(premise)])
                        }
                        TypingRule::Pair => {
                            tasks.extend([ClosureId(premise.0 + 1), premise].map(Task::Closure))
                        }
                        TypingRule::Ax | TypingRule::Many => {}
                    }
                }
            }
        }
        self.buffers.tasks = tasks;
        steps
    }
}
