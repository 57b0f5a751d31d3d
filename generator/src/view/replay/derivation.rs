//! Full judgements for the steps of a derivation.
//!
//! The environment of a judgement is the sum of the axioms above it, for the variables that are
//! free in it. So a rule gets its environment once all its premises have been read.

use solvcert_format::{Name, TermId, Turn, Type, TypeId, Types, TypingRule, TypingStep};

use super::state::Replay;
use super::walk::under;
use crate::rewrite::Node;
use crate::view::outline::Part;
use crate::view::record::{Derivation, Derived, Judged, Reached, Snapshot, Stop};

/// The depth at which the next steps are shown, if they are.
type Depth = Option<usize>;

enum Task {
    /// The next steps are so many derivations for this term.
    Derive(TermId, usize, Depth),
    /// The next steps are a derivation for the body of this λ or matching.
    Under(TermId, Depth),
    /// Only this many variables stay bound.
    Unbind(usize),
    /// The premises of a row have been read. Their axioms, and the skips, began at these counts.
    Close { row: usize, axioms: usize, skips: usize },
}

struct Reader<'r> {
    replay: &'r mut Replay,
    types: &'r Types,
    steps: &'r [TypingStep],
    failing: Option<usize>,
    /// Innermost last. Their places come after those of the free variables.
    bound: Vec<Name>,
    tasks: Vec<Task>,
    next: usize,
    /// The place of the variable and the type, for each axiom read so far.
    axioms: Vec<(usize, TypeId)>,
    /// How many derivations could not be read.
    skips: usize,
    read: Derivation,
    /// The row of the failing step, if it lies beyond the cut.
    stray: Option<usize>,
}

/// Reads a derivation for a term, unless its part is left out.
pub(super) fn read(
    replay: &mut Replay,
    (part, term): (Part, Reached),
    types: &Types,
    steps: &[TypingStep],
) -> Option<Derivation> {
    let failing = replay.shows(part).then(|| replay.failing(part))?;
    let (bound, tasks, next, axioms, skips, read, stray) = Default::default();
    let mut reader =
        Reader { replay, types, steps, failing, bound, tasks, next, axioms, skips, read, stray };
    match term {
        Ok(term) => reader.tasks.push(Task::Derive(term, 1, Some(0))),
        Err(stop) => reader.skip(1, Some(0), stop),
    }
    reader.run();
    if let Some(stray) = reader.stray {
        reader.read.rules[stray..].rotate_left(1);
    }
    reader.read.stop.take_if(|stop| failing.is_some() && *stop != Stop::Work);
    Some(reader.read)
}

impl Reader<'_> {
    fn run(&mut self) {
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Derive(_, 0, _) => {}
                Task::Derive(..) | Task::Under(..) if self.next == self.steps.len() => {
                    self.skip(0, None, Stop::Stuck);
                }
                Task::Derive(term, count, depth) => {
                    self.tasks.extend((count > 1).then(|| Task::Derive(term, count - 1, depth)));
                    self.derive(term, depth);
                }
                Task::Under(binder, depth) => {
                    match self.replay.terms.bound_in(binder, Turn::Left) {
                        Ok(names) => {
                            let body = self.replay.terms.store.get(binder).child(Turn::Left);
                            self.tasks.push(Task::Unbind(self.bound.len()));
                            self.tasks.extend(body.map(|body| Task::Derive(body, 1, depth)));
                            self.bound.extend(names);
                        }
                        Err(stop) => self.skip(1, depth, stop),
                    }
                }
                Task::Unbind(len) => self.bound.truncate(len),
                Task::Close { row, axioms, skips } => self.close(row, axioms, skips == self.skips),
            }
        }
    }

    fn free(&self) -> usize {
        self.replay.locals.len() as usize
    }

    fn derive(&mut self, term: TermId, depth: Depth) {
        let TypingStep { rule, ty } = self.steps[self.next];
        self.replay.terms.earn();
        let is_shown = depth.is_some() && self.replay.shows_step();
        let above = depth.filter(|_| is_shown).map(|depth| depth + 1);
        if !is_shown {
            self.leave_out(depth);
        }
        if is_shown || self.failing == Some(self.next) {
            let (row, axioms, skips) = (self.read.rules.len(), self.axioms.len(), self.skips);
            self.tasks.push(Task::Close { row, axioms, skips });
            self.show(
                Some(under(&self.replay.terms.store, term, &self.bound)),
                depth.filter(|_| is_shown),
            );
        }
        self.next += 1;
        let premise = |term| Task::Derive(term, 1, above);
        match (rule, self.replay.terms.store.get(term)) {
            (TypingRule::Many, _) => {
                self.tasks.push(Task::Derive(term, self.premises(self.next - 1), above));
            }
            (TypingRule::Ax, Node::Bound(index)) => {
                let level = self.bound.len().checked_sub(index as usize + 1);
                self.axioms
                    .extend(level.map(|level| (self.replay.locals.len() as usize + level, ty)));
            }
            (TypingRule::Ax, Node::Free(number)) => {
                self.axioms
                    .extend((number < self.replay.locals.len()).then_some((number as usize, ty)));
            }
            (TypingRule::Abs, Node::Lam(..)) => self.tasks.push(Task::Under(term, above)),
            (TypingRule::App, Node::App(left, right))
            | (TypingRule::Pair, Node::Pair(left, right)) => {
                self.tasks.extend([premise(right), premise(left)]);
            }
            (TypingRule::Sub, Node::Match(_, _, argument)) => {
                self.tasks.extend([Task::Under(term, above), premise(argument)]);
            }
            _ => self.skip(self.premises(self.next - 1), above, Stop::Stuck),
        }
    }

    /// Adds a row for the next step. One with no depth is the failing step, beyond the cut.
    fn show(&mut self, term: Option<Snapshot>, depth: Depth) {
        if depth.is_none() {
            self.stray = Some(self.read.rules.len());
        }
        let (step, TypingStep { rule, ty }) = (self.next, self.steps[self.next]);
        let (depth, environment) = (depth.unwrap_or(0), Vec::new());
        self.read.rules.push(Derived::Rule(Judged {
            step,
            depth,
            rule,
            environment,
            is_whole: false,
            term,
            ty,
        }));
    }

    fn premises(&self, step: usize) -> usize {
        match (self.steps[step].rule, &self.types[self.steps[step].ty]) {
            (TypingRule::Many, Type::Multiset(elements)) => elements.len(),
            (TypingRule::Ax | TypingRule::Many, _) => 0,
            (TypingRule::Abs, _) => 1,
            (TypingRule::App | TypingRule::Pair | TypingRule::Sub, _) => 2,
        }
    }

    /// Passes over derivations whose terms are not known.
    fn skip(&mut self, mut count: usize, mut depth: Depth, stop: Stop) {
        self.skips += 1;
        self.read.stop.get_or_insert(stop);
        while count > 0 && self.next < self.steps.len() {
            self.leave_out(depth.take());
            if self.failing == Some(self.next) {
                self.show(None, None);
            }
            count = count.saturating_add(self.premises(self.next)) - 1;
            self.next += 1;
        }
    }

    /// Counts a step into the last gap, or into a new one if it begins at another depth.
    fn leave_out(&mut self, at: Depth) {
        let stray = self.stray;
        let last = self.read.rules.iter_mut().enumerate().rfind(|(row, _)| Some(*row) != stray);
        match (last, at) {
            (Some((_, Derived::Gap { depth, steps })), _) if at.is_none_or(|at| at == *depth) => {
                *steps += 1;
            }
            _ => self.read.rules.push(Derived::Gap { depth: at.unwrap_or(0), steps: 1 }),
        }
    }

    fn close(&mut self, row: usize, first: usize, is_whole: bool) {
        let (free, room) = (self.free(), self.replay.extent.width / 2);
        let mut used = self.axioms.split_off(first);
        used.retain(|&(place, _)| place < free + self.bound.len());
        used.sort_by_key(|&(place, _)| place);
        if let Derived::Rule(judged) = &mut self.read.rules[row] {
            for uses in used[..used.len().min(room)].chunk_by(|a, b| a.0 == b.0) {
                let name = match uses[0].0.checked_sub(free) {
                    Some(level) => &self.bound[level],
                    None => &self.replay.variables.all[uses[0].0].name,
                };
                judged.environment.push((name.clone(), uses.iter().map(|it| it.1).collect()));
            }
            judged.is_whole = is_whole && used.len() <= room;
        }
        self.axioms.append(&mut used);
    }
}
