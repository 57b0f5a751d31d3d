//! Prints terms in the named notation, so that they read back as the same term.
//!
//! A bound variable keeps the name of its pattern unless that would capture another. Whether it
//! would is known only once its scope has been seen, so the text is first laid out as pieces.

use std::collections::{HashMap, HashSet};
use std::fmt;
use std::ops::Range;

use crate::{Name, Pattern, PatternId, Subject, Term, TermId, Terms, Turn};

/// How to print terms and types. The work is bounded by the limit, however much a table shares.
#[derive(Clone, Copy, Debug)]
pub struct Printer {
    unicode: bool,
    pub(super) limit: usize,
}

/// A printed term or type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Printed {
    /// The text. If it was cut it ends in `…`, and then it does not read back.
    pub text: String,
    /// Whether the limit cut the text short.
    pub cut: bool,
    /// The bytes of the marked subterm, if there is one and it begins before the cut.
    pub mark: Option<Range<usize>>,
}

impl fmt::Display for Printed {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.text)
    }
}

/// Prints in ASCII, under the default limit.
impl fmt::Display for Subject {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printer::ascii().term(&self.terms, self.root, &self.free).fmt(out)
    }
}

impl Printer {
    /// The default limit, in bytes.
    pub const LIMIT: usize = 2_000_000;

    /// Prints `\x.<x, y>` and `[a]->[a]*[b]`.
    pub fn ascii() -> Self {
        Self { unicode: false, limit: Self::LIMIT }
    }

    /// Prints `λx.⟨x, y⟩` and `[a]→[a]×[b]`.
    pub fn unicode() -> Self {
        Self { unicode: true, limit: Self::LIMIT }
    }

    /// Cuts the text after about this many bytes.
    #[must_use]
    pub fn limit(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    pub(super) fn sign(&self, ascii: &'static str, unicode: &'static str) -> &'static str {
        if self.unicode { unicode } else { ascii }
    }

    /// Prints a term. `free` gives distinct names to its free variables; any others print as `#i`.
    pub fn term(&self, terms: &Terms, term: TermId, free: &[Name]) -> Printed {
        Layout::new(self, terms, free, &[]).print(term, None)
    }

    /// Prints a term and marks the subterm at the end of a path.
    pub fn marked(&self, terms: &Terms, term: TermId, free: &[Name], path: &[Turn]) -> Printed {
        Layout::new(self, terms, free, path).print(term, Some(0))
    }
}

/// A variable, by its position in [`Layout::variables`].
type Slot = usize;

struct Variable<'t> {
    hint: Option<&'t Name>,
    /// False once the hint is known to capture.
    keeps_hint: bool,
}

enum Piece {
    Text(&'static str),
    Variable(Slot),
    Unnamed(u32),
    Mark,
}

/// Where a term stands, which decides its parentheses.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Alone,
    Head,
    Argument,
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

struct Layout<'t> {
    printer: &'t Printer,
    terms: &'t Terms,
    free: &'t [Name],
    path: &'t [Turn],
    tasks: Vec<Task>,
    pieces: Vec<Piece>,
    /// A lower bound on the length of the text.
    length: usize,
    variables: Vec<Variable<'t>>,
    /// The bound variables in scope, innermost last.
    scope: Vec<Slot>,
    /// The same by name, without those that have lost it.
    visible: HashMap<&'t Name, Vec<Slot>>,
    next_in_pattern: Slot,
}

impl<'t> Layout<'t> {
    fn new(printer: &'t Printer, terms: &'t Terms, free: &'t [Name], path: &'t [Turn]) -> Self {
        let (tasks, pieces, variables, scope, visible) = Default::default();
        Self {
            printer,
            terms,
            free,
            path,
            tasks,
            pieces,
            length: 0,
            variables,
            scope,
            visible,
            next_in_pattern: 0,
        }
    }

    fn print(mut self, term: TermId, on_path: Option<usize>) -> Printed {
        self.tasks.push(Task::Term(term, Place::Alone, on_path));
        // A spine prints nothing until its head is reached, so the descent has a bound of its own.
        let most_pending = self.printer.limit.saturating_mul(4).max(1 << 12);
        while self.length < self.printer.limit
            && self.tasks.len().max(self.variables.len()) < most_pending
        {
            match self.tasks.pop() {
                None => break,
                Some(Task::Text(text)) => self.emit(Piece::Text(text), text.len()),
                Some(Task::Mark) => self.emit(Piece::Mark, 0),
                Some(Task::Term(term, place, on_path)) => {
                    self.term(term, place, on_path, most_pending)
                }
                Some(Task::Binder(pattern, first)) => {
                    self.next_in_pattern = first;
                    self.pattern(pattern);
                }
                Some(Task::Pattern(pattern)) => self.pattern(pattern),
                Some(Task::Enter(slots)) => slots.rev().for_each(|slot| self.enter(slot)),
                Some(Task::Leave(slots)) => slots.for_each(|slot| self.leave(slot)),
            }
        }
        self.render()
    }

    fn emit(&mut self, piece: Piece, length: usize) {
        self.length += length;
        self.pieces.push(piece);
    }

    fn emit_variable(&mut self, slot: Slot) {
        self.emit(
            Piece::Variable(slot),
            self.variables[slot].hint.map_or(1, |hint| hint.as_str().len()),
        );
    }

    fn then<const N: usize>(&mut self, tasks: [Task; N]) {
        self.tasks.extend(tasks.into_iter().rev());
    }

    fn term(&mut self, term: TermId, place: Place, on_path: Option<usize>, most_variables: usize) {
        use Task::{Binder, Enter, Leave, Text};
        let node = self.terms[term];
        let bracketed = match node {
            Term::Lam(..) => place != Place::Alone,
            Term::App(..) | Term::Match(..) => place == Place::Argument,
            _ => false,
        };
        if bracketed {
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
                let slots = self.declare(pattern, most_variables);
                self.then([
                    Enter(slots.clone()),
                    child(body, Place::Alone, Turn::Left),
                    Leave(slots.clone()),
                ]);
                self.then([Text(printer.sign("\\", "λ")), Binder(pattern, slots.start), Text(".")]);
            }
            Term::Match(body, pattern, argument) => {
                let slots = self.declare(pattern, most_variables);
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
    fn declare(&mut self, pattern: PatternId, most_variables: usize) -> Range<Slot> {
        let start = self.variables.len();
        let mut pending = vec![pattern];
        while self.variables.len() < most_variables
            && let Some(pattern) = pending.pop()
        {
            match &self.terms[pattern] {
                Pattern::Var(hint) => {
                    self.variables.push(Variable { hint: hint.as_ref(), keeps_hint: true })
                }
                Pattern::Pair(left, right) => pending.extend([*right, *left]),
            }
        }
        // A hint that the pattern repeats is kept by its first variable alone.
        if self.variables.len() > start + 1 {
            let mut seen = HashSet::new();
            self.variables[start..]
                .iter_mut()
                .for_each(|variable| variable.keeps_hint = seen.insert(variable.hint));
        }
        start..self.variables.len()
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
        let Variable { hint, keeps_hint } = self.variables[slot];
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
                    return self.emit(Piece::Unnamed(index - self.scope.len() as u32), 2);
                };
                self.variables.push(Variable { hint: Some(name), keeps_hint: true });
                self.variables.len() - 1
            }
        };
        // Every namesake bound further in would capture this occurrence, so it loses its name.
        while let Some(captor) =
            self.namesakes(slot).and_then(|namesakes| namesakes.pop_if(|inner| *inner != slot))
        {
            self.variables[captor].keeps_hint = false;
        }
        self.emit_variable(slot);
    }

    fn render(self) -> Printed {
        let taken: HashSet<&str> =
            self.variables.iter().filter_map(|it| it.hint).map(Name::as_str).collect();
        let mut invented: HashMap<Slot, String> = HashMap::new();
        let mut counter = 0..;
        let (mut text, mut marks) = (String::new(), Vec::new());
        for piece in &self.pieces {
            match *piece {
                Piece::Text(piece) => text.push_str(piece),
                Piece::Unnamed(index) => text.push_str(&format!("#{index}")),
                Piece::Mark => marks.push(text.len()),
                Piece::Variable(slot) => match self.variables[slot] {
                    Variable { hint: Some(hint), keeps_hint: true } => text.push_str(hint.as_str()),
                    Variable { hint, .. } => {
                        text.push_str(invented.entry(slot).or_insert_with(|| {
                            // One letter and a number that is used once, so invented names differ.
                            let first = hint.and_then(|hint| hint.as_str().chars().next());
                            let letter = first.filter(|it| it.is_alphabetic()).unwrap_or('x');
                            let mut candidates =
                                counter.by_ref().map(|number: u64| format!("{letter}{number}"));
                            candidates
                                .find(|name| !taken.contains(name.as_str()))
                                .unwrap_or_default()
                        }))
                    }
                },
            }
        }
        let cut = self.tasks.iter().any(|task| !matches!(task, Task::Leave(_) | Task::Mark));
        let mark = marks.first().map(|&start| start..marks.get(1).copied().unwrap_or(text.len()));
        if cut {
            text.push('…');
        }
        Printed { text, cut, mark }
    }
}
