//! Reads the types and the derivations off the record of a run.

use std::ops::Range;

use solvcert_format::{Type, TypeId, Types, TypingRule, TypingStep};

use super::machine::ClosureId;
use super::record::{Met, Record, Run, Transition};
use crate::budget::{Exhausted, Fuel};

enum Task {
    Run(Run),
    Closure(ClosureId),
    /// The uses of a closure that are still to be written.
    Uses(Range<u32>),
}

/// The types of one record, in buffers that are kept between records.
#[derive(Default)]
pub(super) struct Deriver {
    /// The uses, sorted by closure, and where those of each closure begin.
    uses: Vec<Run>,
    starts: Vec<u32>,
    of_demand: Vec<TypeId>,
    of_closure: Vec<TypeId>,
    tasks: Vec<Task>,
}

/// The first entry of the table. It also stands for a multiset that is not built yet.
const EMPTY: TypeId = TypeId(0);

impl Deriver {
    /// Gives every demand its type. The uses of a closure come after the demand that took it was
    /// met, so going backwards in time finds all that a type needs already there.
    pub(super) fn types(&mut self, record: &Record, fuel: &mut Fuel) -> Result<Types, Exhausted> {
        self.sort_uses(record);
        let mut types = Types(Vec::with_capacity(2 * record.met.len() + 2));
        types.push(Type::Multiset(Vec::new()));
        refill(
            &mut self.of_demand,
            record.demands as usize,
            types.push(Type::Product(EMPTY, EMPTY)),
        );
        refill(&mut self.of_closure, record.closures, EMPTY);
        for &(demand, how) in record.met.iter().rev() {
            fuel.watch_clock()?;
            let ty = match how {
                Met::Arrow(argument, range) => Type::Arrow(
                    self.multiset(argument, &mut types),
                    self.of_demand[range.0 as usize],
                ),
                Met::Product(first) => Type::Product(
                    self.multiset(first, &mut types),
                    self.multiset(first.next(), &mut types),
                ),
            };
            self.of_demand[demand.0 as usize] = types.push(ty);
        }
        Ok(types)
    }

    /// A counting sort. Linked lists of uses would wait on memory at every link.
    fn sort_uses(&mut self, record: &Record) {
        refill(&mut self.starts, record.closures + 1, 0);
        record.uses.iter().for_each(|(closure, _)| self.starts[closure.0 as usize] += 1);
        let mut total = 0;
        for count in &mut self.starts {
            total += *count;
            *count = total;
        }
        refill(&mut self.uses, record.uses.len(), Run::default());
        for &(closure, run) in record.uses.iter().rev() {
            let start = &mut self.starts[closure.0 as usize];
            *start -= 1;
            self.uses[*start as usize] = run;
        }
    }

    fn uses_of(&self, closure: ClosureId) -> Range<u32> {
        self.starts[closure.0 as usize]..self.starts[closure.0 as usize + 1]
    }

    #[inline(always)]
    pub(super) fn multiset(&mut self, closure: ClosureId, types: &mut Types) -> TypeId {
        let (index, Range { start, end }) = (closure.0 as usize, self.uses_of(closure));
        if self.of_closure[index] == EMPTY && start < end {
            let elements = self.uses[start as usize..end as usize]
                .iter()
                .map(|run| self.of_demand[run.demand.0 as usize]);
            self.of_closure[index] = types.push(Type::Multiset(elements.collect()));
        }
        self.of_closure[index]
    }

    pub(super) fn of_term(
        &mut self,
        record: &Record,
        types: &mut Types,
        fuel: &mut Fuel,
    ) -> Result<Vec<TypingStep>, Exhausted> {
        let most = record.transitions.len() + record.uses.len() + record.closures;
        self.write(Task::Run(record.root), most, record, types, fuel)
    }

    pub(super) fn of_closure(
        &mut self,
        closure: ClosureId,
        record: &Record,
        types: &mut Types,
        fuel: &mut Fuel,
    ) -> Result<Vec<TypingStep>, Exhausted> {
        if self.uses_of(closure).is_empty() {
            return Ok(vec![TypingStep { rule: TypingRule::Many, ty: EMPTY }]);
        }
        self.write(Task::Closure(closure), 8, record, types, fuel)
    }

    fn write(
        &mut self,
        root: Task,
        room: usize,
        record: &Record,
        types: &mut Types,
        fuel: &mut Fuel,
    ) -> Result<Vec<TypingStep>, Exhausted> {
        let mut steps = Vec::with_capacity(room);
        let mut next = Some(root);
        while let Some(task) = next.or_else(|| self.tasks.pop()) {
            fuel.watch_clock().inspect_err(|_| self.tasks.clear())?;
            next = match task {
                Task::Closure(closure) => {
                    steps.push(TypingStep {
                        rule: TypingRule::Many,
                        ty: self.multiset(closure, types),
                    });
                    Some(Task::Uses(self.uses_of(closure)))
                }
                Task::Uses(mut uses) => uses.next().map(|first| {
                    self.tasks.extend((!uses.is_empty()).then_some(Task::Uses(uses)));
                    Task::Run(self.uses[first as usize])
                }),
                Task::Run(run) => {
                    let transition = run
                        .transition
                        .checked_sub(1)
                        .map(|index| record.transitions[index as usize]);
                    let rule = transition.map_or(TypingRule::Ax, |transition| transition.rule);
                    steps.push(TypingStep { rule, ty: self.of_demand[run.demand.0 as usize] });
                    transition.map(|transition| self.premises(transition))
                }
            };
        }
        Ok(steps)
    }

    /// The first premise of a rule. The second, if there is one, is left as a task.
    #[inline]
    fn premises(&mut self, Transition { rule, premise, next }: Transition) -> Task {
        let (first, second) = match rule {
            TypingRule::App => (Task::Run(next), Task::Closure(premise)),
            TypingRule::Sub => (Task::Closure(premise), Task::Run(next)),
            TypingRule::Pair => (Task::Closure(premise), Task::Closure(premise.next())),
            _ => return Task::Run(next),
        };
        self.tasks.push(second);
        first
    }
}

fn refill<T: Clone>(buffer: &mut Vec<T>, length: usize, value: T) {
    buffer.clear();
    buffer.resize(length, value);
}
