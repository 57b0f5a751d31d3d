//! Lays a term out in the named notation, with holes for its variables.
//!
//! A bound variable keeps the name of its pattern unless that would capture another. Whether it
//! would is known only once its scope has been seen, so the names are put in afterwards.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::Printer;
use super::print_names::{Draft, Slot, Variable};
use crate::{Name, Pattern, PatternId, Term, TermId, Terms, Turn};

/// How much may be pending even under a small limit, so that a cut text still has a beginning.
const LOOKAHEAD: usize = 1 << 12;

fn least_length(hint: Option<&Name>) -> usize {
    hint.map_or(1, |hint| hint.as_str().len())
}

/// Where a term stands, which decides its parentheses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Alone,
    Head,
    Argument,
}

impl Place {
    pub(super) fn brackets(self, term: Term) -> bool {
        match term {
            Term::Lam(..) => self != Self::Alone,
            Term::App(..) | Term::Match(..) => self == Self::Argument,
            _ => false,
        }
    }
}

enum Task {
    Text(&'static str),
    Mark,
    /// With the number of turns taken, if the term lies on the marked path.
    Term(TermId, Place, Option<usize>),
    /// Prints a pattern whose variables are the slots from here on.
    Binder(PatternId, Slot),
    Pattern(PatternId),
    Enter(Range<Slot>),
    Leave(Range<Slot>),
}

pub(super) struct Layout<'t> {
    printer: &'t Printer,
    terms: &'t Terms,
    free: &'t [Name],
    path: &'t [Turn],
    tasks: Vec<Task>,
    draft: Draft<'t>,
    /// A lower bound on the length of the text.
    length: usize,
    /// The same for the patterns met so far, printed or not.
    declared: usize,
    /// The bound variables in scope, innermost last.
    scope: Vec<Slot>,
    /// The same by name, without those that have lost it.
    visible: HashMap<&'t Name, Vec<Slot>>,
    next_in_pattern: Slot,
}

impl<'t> Layout<'t> {
    pub(super) fn new(
        printer: &'t Printer,
        terms: &'t Terms,
        free: &'t [Name],
        path: &'t [Turn],
    ) -> Self {
        let (tasks, draft, scope, visible) = Default::default();
        let (length, declared, next_in_pattern) = (0, 0, 0);
        Self {
            printer,
            terms,
            free,
            path,
            tasks,
            draft,
            length,
            declared,
            scope,
            visible,
            next_in_pattern,
        }
    }

    pub(super) fn draft(mut self, term: TermId, on_path: Option<usize>) -> Draft<'t> {
        self.tasks.push(Task::Term(term, Place::Alone, on_path));
        // A spine prints nothing until its head is reached, so the descent has a bound of its own.
        let most_tasks = self.printer.limit.saturating_mul(2).max(LOOKAHEAD);
        while self.length < self.printer.limit
            && self.tasks.len() < most_tasks
            && self.may_declare()
        {
            match self.tasks.pop() {
                None => break,
                Some(Task::Text(text)) => self.emit(text),
                Some(Task::Mark) => self.draft.holes.push((self.draft.skeleton.len(), None)),
                Some(Task::Term(term, place, on_path)) => self.term(term, place, on_path),
                Some(Task::Binder(pattern, first)) => {
                    self.next_in_pattern = first;
                    self.pattern(pattern);
                }
                Some(Task::Pattern(pattern)) => self.pattern(pattern),
                Some(Task::Enter(slots)) => slots.rev().for_each(|slot| self.enter(slot)),
                Some(Task::Leave(slots)) => slots.for_each(|slot| self.leave(slot)),
            }
        }
        let cut = self.tasks.iter().any(|task| !matches!(task, Task::Leave(_) | Task::Mark));
        Draft { cut, ..self.draft }
    }

    fn may_declare(&self) -> bool {
        self.declared < self.printer.limit.max(LOOKAHEAD)
    }

    fn emit(&mut self, text: &str) {
        self.length += text.len();
        self.draft.skeleton.push_str(text);
    }

    fn emit_variable(&mut self, slot: Slot) {
        self.length += least_length(self.draft.variables[slot].hint);
        self.draft.holes.push((self.draft.skeleton.len(), Some(slot)));
    }

    fn then<const N: usize>(&mut self, tasks: [Task; N]) {
        self.tasks.extend(tasks.into_iter().rev());
    }

    fn term(&mut self, term: TermId, place: Place, on_path: Option<usize>) {
        use Task::{Binder, Enter, Leave, Text};
        let node = self.terms[term];
        if place.brackets(node) {
            return self.then([Text("("), Task::Term(term, Place::Alone, on_path), Text(")")]);
        }
        if on_path == Some(self.path.len()) {
            return self.then([Task::Mark, Task::Term(term, place, None), Task::Mark]);
        }
        let (path, printer) = (self.path, self.printer);
        let child = |term, place, turn| {
            Task::Term(term, place, on_path.filter(|&at| path[at] == turn).map(|at| at + 1))
        };
        match node {
            Term::Fail => self.then([Text("fail")]),
            Term::Var(index) => self.occurrence(index),
            Term::App(left, right) => {
                self.then([
                    child(left, Place::Head, Turn::Left),
                    Text(" "),
                    child(right, Place::Argument, Turn::Right),
                ]);
            }
            Term::Pair(left, right) => self.then([
                Text(printer.sign("<", "⟨")),
                child(left, Place::Alone, Turn::Left),
                Text(", "),
                child(right, Place::Alone, Turn::Right),
                Text(printer.sign(">", "⟩")),
            ]),
            Term::Lam(pattern, body) => {
                let slots = self.declare(pattern);
                self.then([
                    Enter(slots.clone()),
                    child(body, Place::Alone, Turn::Left),
                    Leave(slots.clone()),
                ]);
                self.then([Text(printer.sign("\\", "λ")), Binder(pattern, slots.start), Text(".")]);
            }
            Term::Match(body, pattern, argument) => {
                let slots = self.declare(pattern);
                let argument = child(argument, Place::Alone, Turn::Right);
                self.then([
                    Text("["),
                    Binder(pattern, slots.start),
                    Text("/"),
                    argument,
                    Text("]"),
                ]);
                // `x y[p/u]` would read back rightly, but few people would read it so.
                let place = if matches!(self.terms[body], Term::App(..)) {
                    Place::Argument
                } else {
                    Place::Head
                };
                self.then([Enter(slots.clone()), child(body, place, Turn::Left), Leave(slots)]);
            }
        }
    }

    /// Gives a slot to each variable of a pattern, from left to right.
    fn declare(&mut self, pattern: PatternId) -> Range<Slot> {
        let start = self.draft.variables.len();
        let mut pending = vec![pattern];
        while self.may_declare()
            && let Some(pattern) = pending.pop()
        {
            match &self.terms[pattern] {
                Pattern::Var(hint) => {
                    self.declared += least_length(hint.as_ref()) + 2;
                    self.draft.variables.push(Variable {
                        hint: hint.as_ref(),
                        keeps_hint: true,
                        free: false,
                    });
                }
                Pattern::Pair(left, right) => pending.extend([*right, *left]),
            }
        }
        // A hint that the pattern repeats is kept by its first variable alone.
        if self.draft.variables.len() > start + 1 {
            let mut seen = HashSet::new();
            self.draft.variables[start..]
                .iter_mut()
                .for_each(|variable| variable.keeps_hint = seen.insert(variable.hint));
        }
        start..self.draft.variables.len()
    }

    fn pattern(&mut self, pattern: PatternId) {
        match self.terms[pattern] {
            Pattern::Var(_) => {
                self.emit_variable(self.next_in_pattern);
                self.next_in_pattern += 1;
            }
            Pattern::Pair(left, right) => {
                let (open, close) = (self.printer.sign("<", "⟨"), self.printer.sign(">", "⟩"));
                self.then([
                    Task::Text(open),
                    Task::Pattern(left),
                    Task::Text(","),
                    Task::Pattern(right),
                    Task::Text(close),
                ]);
            }
        }
    }

    fn namesakes(&mut self, slot: Slot) -> Option<&mut Vec<Slot>> {
        let Variable { hint, keeps_hint, .. } = self.draft.variables[slot];
        Some(self.visible.entry(hint.filter(|_| keeps_hint)?).or_default())
    }

    fn enter(&mut self, slot: Slot) {
        self.scope.push(slot);
        self.namesakes(slot).into_iter().for_each(|namesakes| namesakes.push(slot));
    }

    fn leave(&mut self, slot: Slot) {
        self.scope.pop();
        self.namesakes(slot).map(Vec::pop);
    }

    fn occurrence(&mut self, index: u32) {
        let slot = match (index as usize).checked_sub(self.scope.len()) {
            None => self.scope[self.scope.len() - 1 - index as usize],
            Some(free) => {
                let Some(name) = self.free.get(free) else {
                    // Indices end at 2³¹. From there on they are a kernel's, and are not shifted.
                    let number = index.checked_sub(1 << 31).map_or(free, |number| number as usize);
                    return self.emit(&format!("#{number}"));
                };
                self.draft.variables.push(Variable {
                    hint: Some(name),
                    keeps_hint: true,
                    free: true,
                });
                self.draft.variables.len() - 1
            }
        };
        // Every namesake bound further in would capture this occurrence, so it loses its name.
        while let Some(captor) =
            self.namesakes(slot).and_then(|namesakes| namesakes.pop_if(|inner| *inner != slot))
        {
            self.draft.variables[captor].keeps_hint = false;
        }
        self.emit_variable(slot);
    }
}
