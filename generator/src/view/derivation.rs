//! Full judgements for the steps of a derivation.
//!
//! The environment of a judgement is the sum of the axioms above it, for the variables that are
//! free in it. So a row gets its environment once all its premises have been read.

use std::collections::BTreeMap;
use std::ops::Range;

use solvcert_format::{TermId, Turn, Type, TypeId, Types, TypingRule, TypingStep};

use super::metered::Stop;
use super::scope::Scope;
use super::viewer::{Viewer, take_one};
use super::{Row, Section};
use crate::rewrite::Node;

/// The depth at which the next steps are shown, if they are.
type Depth = Option<usize>;

enum Task {
    /// The next steps are so many derivations for this term.
    Derive(TermId, usize, Depth),
    /// The next steps are a derivation for the body of this λ or matching.
    Under(TermId, Depth),
    /// Only this many variables stay in scope.
    Unbind(usize),
    /// The premises of a row have been read. Their axioms, and the skips, began at these counts.
    Close { row: usize, axioms: usize, skips: usize },
}

struct Reader<'r, 'c> {
    viewer: &'r mut Viewer<'c>,
    types: &'r Types,
    steps: &'r [TypingStep],
    failing: Option<usize>,
    scope: Scope,
    tasks: Vec<Task>,
    next: usize,
    /// The place of the variable and the type, for each axiom read so far.
    axioms: Vec<(usize, TypeId)>,
    /// How many derivations could not be read.
    skips: usize,
    rows: Vec<Row>,
    judged: BTreeMap<usize, Range<usize>>,
    /// The row of the failing step, if it lies beyond the cut.
    stray: Option<usize>,
    stop: Option<Stop>,
}

impl Viewer<'_> {
    /// Writes a derivation for a term into a section.
    pub(super) fn derivation(
        &mut self,
        (term, scope): (TermId, Scope),
        types: &Types,
        steps: &[TypingStep],
        section: &mut Section,
    ) {
        let (failing, tasks) = (self.failing(section.part), vec![Task::Derive(term, 1, Some(0))]);
        let (next, axioms, skips, rows, judged, stray, stop) = Default::default();
        let viewer = self;
        let mut reader = Reader {
            viewer,
            types,
            steps,
            failing,
            scope,
            tasks,
            next,
            axioms,
            skips,
            rows,
            judged,
            stray,
            stop,
        };
        reader.read();
        if let Some(stray) = reader.stray {
            reader.rows[stray..].rotate_left(1);
        }
        (section.rows, section.judged) = (reader.rows, reader.judged);
        let stop = reader.stop.filter(|&stop| failing.is_none() || stop == Stop::Work);
        section.closing = stop.map(Stop::sentence).unwrap_or_default();
    }
}

impl Reader<'_, '_> {
    fn read(&mut self) {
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
                    self.tasks.push(Task::Unbind(self.scope.len()));
                    let body = self.viewer.terms.store.get(binder).child(Turn::Left);
                    match self.viewer.terms.bind(&mut self.scope, binder, Turn::Left) {
                        Ok(()) => self.tasks.extend(body.map(|body| Task::Derive(body, 1, depth))),
                        Err(stop) => self.skip(1, depth, stop),
                    }
                }
                Task::Unbind(len) => drop(self.scope.truncate(len)),
                Task::Close { row, axioms, skips } => self.close(row, axioms, skips == self.skips),
            }
        }
    }

    fn derive(&mut self, term: TermId, depth: Depth) {
        let TypingStep { rule, ty } = self.steps[self.next];
        self.viewer.terms.earn();
        let is_shown = depth.is_some() && take_one(&mut self.viewer.steps_left);
        let above = depth.filter(|_| is_shown).map(|depth| depth + 1);
        if !is_shown {
            self.leave_out(depth);
        }
        if is_shown || self.failing == Some(self.next) {
            let (row, axioms, skips) = (self.rows.len(), self.axioms.len(), self.skips);
            self.tasks.push(Task::Close { row, axioms, skips });
            let subject = self.viewer.print(&mut self.scope, Ok(term));
            let judged = format!("⊢ {subject}");
            self.judged.insert(self.next, 0..judged.len());
            self.show(format!("{judged} : {}", self.ty(ty)), depth.filter(|_| is_shown));
        }
        self.next += 1;
        let premise = |term| Task::Derive(term, 1, above);
        match (rule, self.viewer.terms.store.get(term)) {
            (TypingRule::Many, _) => {
                self.tasks.push(Task::Derive(term, self.premises(self.next - 1), above));
            }
            (TypingRule::Ax, variable @ Node::Bound(_)) => {
                self.axioms.extend(self.scope.place(variable).map(|place| (place, ty)));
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
    fn show(&mut self, formula: String, depth: Depth) {
        if depth.is_none() {
            self.stray = Some(self.rows.len());
        }
        let (step, rule) = (self.next, self.steps[self.next].rule.name().to_owned());
        self.rows.push(Row::Step { step, depth: depth.unwrap_or(0), rule, formula, mark: None });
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
        self.stop.get_or_insert(stop);
        while count > 0 && self.next < self.steps.len() {
            self.leave_out(depth.take());
            if self.failing == Some(self.next) {
                self.show(format!("… ⊢ … : {}", self.ty(self.steps[self.next].ty)), None);
            }
            count = count.saturating_add(self.premises(self.next)) - 1;
            self.next += 1;
        }
    }

    /// Counts a step into the last gap, or into a new one if it begins at another depth.
    fn leave_out(&mut self, at: Depth) {
        let stray = self.stray;
        let last = self.rows.iter_mut().enumerate().rfind(|(row, _)| Some(*row) != stray);
        match (last, at) {
            (Some((_, Row::Gap { depth, steps })), _) if at.is_none_or(|at| at == *depth) => {
                *steps += 1;
            }
            _ => self.rows.push(Row::Gap { depth: at.unwrap_or(0), steps: 1 }),
        }
    }

    fn close(&mut self, row: usize, first: usize, is_whole: bool) {
        let mut used = self.axioms.split_off(first);
        used.retain(|&(place, _)| place < self.scope.len());
        used.sort_by_key(|&(place, _)| place);
        let (mut text, width) = (String::new(), self.viewer.style.width);
        let mut variables = used.chunk_by(|a, b| a.0 == b.0).peekable();
        while let Some(uses) = variables.next_if(|_| text.len() < width) {
            text += &format!("{}:[", self.scope.name(uses[0].0));
            for (index, &(_, ty)) in uses.iter().enumerate() {
                text += if index > 0 { "," } else { "" };
                if index > 0 && text.len() >= width {
                    text += "…";
                    break;
                }
                text += &self.ty(ty);
            }
            text += "]; ";
        }
        let text = match text.strip_suffix("; ") {
            _ if !is_whole || variables.peek().is_some() => text + "… ",
            Some(whole) => format!("{whole} "),
            None => text,
        };
        if let Row::Step { step, formula, .. } = &mut self.rows[row] {
            self.judged.entry(*step).and_modify(|it| *it = text.len()..text.len() + it.end);
            formula.insert_str(0, &text);
        }
        self.axioms.append(&mut used);
    }

    fn ty(&self, ty: TypeId) -> String {
        self.viewer.style.printer.limit(self.viewer.style.width).ty(self.types, ty).text
    }
}
