//! Replays a trace, or the edits of a goal or a fact.

use solvcert_format::v2::{Action, Claim, Edit, Goal};
use solvcert_format::{FactId, Position, Rule, TermId, Turn};

use super::excerpt::{Marked, Style};
use super::grammar::Letters;
use super::metered::{Metered, Stop};
use super::scope::Scope;
use super::shared::has_own_step;
use super::viewer::{Viewer, count, take_one};
use super::{Row, Section};
use crate::rewrite::{Cursor, Node};

/// What a sequence of edits did.
#[derive(Clone, Copy)]
pub(super) struct Replayed {
    pub(super) end: Result<TermId, Stop>,
    /// The first redex of `app_f` or `match_f` in a strict position, which dooms the whole term.
    /// Its loose indices have lost their scope.
    pub(super) failure: Option<(Rule, TermId)>,
    /// The last equation that was used.
    pub(super) equation: Option<FactId>,
    /// Whether every typing has got smaller.
    pub(super) progress: bool,
    /// The whole term before it was first entered.
    pub(super) entered: Option<TermId>,
}

impl Replayed {
    pub(super) fn new(end: Result<TermId, Stop>) -> Self {
        Self { end, failure: None, equation: None, progress: false, entered: None }
    }
}

/// What edits may cite.
#[derive(Clone, Copy)]
pub(super) enum Citable<'c> {
    /// Finds the sides of an equation.
    Equations(&'c dyn Fn(FactId) -> Option<TermId>),
    Goals(&'c [Goal]),
}

/// A cursor that keeps a scope in step with it.
struct Walk<'w> {
    terms: &'w mut Metered,
    scope: &'w mut Scope,
    letters: Letters,
    cursor: Cursor,
    /// How many of the turns taken are at or below the first lazy one.
    lazy: usize,
    /// Subterms that were raised, each with the goal cited for it.
    raised: Vec<(usize, TermId)>,
}

impl Viewer<'_> {
    /// Applies edits to a term, and writes them into a section if there is one. The scope gains the
    /// variables that they bring in. Also returns the raised subterms, each with its goal.
    pub(super) fn replay<'e>(
        &mut self,
        (start, scope): (Result<TermId, Stop>, &mut Scope),
        edits: impl ExactSizeIterator<Item = (Action, &'e Position)>,
        citable: Citable,
        mut section: Option<&mut Section>,
    ) -> (Replayed, Vec<(usize, TermId)>) {
        let failing = section.as_ref().and_then(|section| self.failing(section.part));
        let (total, style) = (edits.len(), self.style.clone());
        let mut done = Replayed::new(start);
        let cursor = Cursor::new(start.unwrap_or(self.terms.entry(self.subject.root)));
        let mut walk = Walk {
            terms: &mut self.terms,
            scope,
            letters: self.letters,
            cursor,
            lazy: 0,
            raised: Vec::new(),
        };
        let (mut rows, mut next) = (Vec::new(), 0);
        for (step, (action, at)) in edits.enumerate() {
            let (is_failing, was_live) = (failing == Some(step), done.end.is_ok());
            walk.terms.earn();
            let arrived = done.end.and_then(|_| walk.go(at));
            if is_failing || was_live && section.is_some() && take_one(&mut self.steps_left) {
                let shown = if was_live { walk.excerpt(&style).ok() } else { None };
                let (formula, mark) = shown.unwrap_or(("…".to_owned(), None));
                rows.extend((step > next).then(|| Row::Gap { depth: 0, steps: step - next }));
                let (rule, mark) = (label(&action), mark.filter(|_| arrived.is_ok()));
                rows.push(Row::Step { step, depth: 0, rule, formula, mark });
                next = step + 1;
            }
            let allowed = arrived.and(if is_failing { Err(Stop::Stuck) } else { Ok(()) });
            done.end = allowed.and_then(|()| walk.act(&action, citable, &mut done));
        }
        done.end = done.end.map(|_| walk.cursor.root(&mut walk.terms.store));
        let raised = walk.raised;
        scope.truncate(scope.free());
        if let Some(section) = &mut section {
            rows.extend((total > next).then(|| Row::Gap { depth: 0, steps: total - next }));
            section.rows = rows;
            section.result = (total > 0 && done.end.is_ok()).then(|| self.print(scope, done.end));
            if let Err(stop) = done.end
                && (failing.is_none() || stop == Stop::Work)
            {
                section.closing = stop.sentence();
            }
        }
        (done, raised)
    }
}

/// The edits of a goal or a fact, as [`Viewer::replay`] takes them.
pub(super) fn each(edits: &[Edit]) -> impl ExactSizeIterator<Item = (Action, &Position)> {
    edits.iter().map(|edit| (edit.action.clone(), &edit.at))
}

fn label(action: &Action) -> String {
    match action {
        Action::Reduce(rule) => rule.name().to_owned(),
        Action::Eta => "eta".to_owned(),
        Action::Enter => "enter".to_owned(),
        Action::Raise { by, .. } => format!("raise by goal {}", by.goal.0),
        Action::Follow(trace) => count(trace.steps(), "shared step"),
        Action::Call(callee) => format!("call goal {}", callee.goal.0),
        Action::Rewrite { equation, .. } => format!("rewrite by fact {}", equation.0),
        _ => "…".to_owned(),
    }
}

impl Walk<'_> {
    fn go(&mut self, position: &Position) -> Result<(), Stop> {
        self.cursor.log.clear();
        self.terms.spend(0)?;
        (0..position.up).try_for_each(|_| self.up().map(drop).ok_or(Stop::Stuck))?;
        position.down.iter().try_for_each(|&turn| {
            self.terms.earn_turn();
            self.down(turn)
        })
    }

    fn up(&mut self) -> Option<Turn> {
        let turn = self.cursor.up(&mut self.terms.store)?;
        self.scope.truncate(self.scope.free() + self.cursor.binders() as usize);
        self.lazy = self.lazy.saturating_sub(1);
        Some(turn)
    }

    fn down(&mut self, turn: Turn) -> Result<(), Stop> {
        let node = self.terms.store.get(self.cursor.focus());
        node.child(turn).ok_or(Stop::Stuck)?;
        self.terms.bind(self.scope, self.cursor.focus(), turn)?;
        let is_strict = match (node, turn) {
            (Node::Match(_, pattern, _), Turn::Right) => !self.terms.store.is_variable(pattern),
            (Node::Pair(..), _) | (_, Turn::Right) => false,
            _ => true,
        };
        self.lazy += usize::from(self.lazy > 0 || !is_strict);
        self.cursor.down(&self.terms.store, turn);
        Ok(())
    }

    /// The term around the focus, with the focus marked. If the work runs out, the cursor is left
    /// higher up, and the next edit stops the replay.
    fn excerpt(&mut self, style: &Style) -> Result<Marked, Stop> {
        let size = |walk: &Self| style.names.size(&walk.terms.store, walk.cursor.focus()) as usize;
        let mut path = Vec::new();
        while (path.len() < style.nodes() / 8 || size(self) < style.nodes())
            && let Some(turn) = self.up()
        {
            path.push(turn);
        }
        path.reverse();
        let (text, mark) =
            style.marked(&self.terms.store, self.scope, self.cursor.focus(), Some(&path));
        let (before, after) = if self.cursor.depth() > 0 { ("… (", ") …") } else { ("", "") };
        path.iter().try_for_each(|&turn| self.down(turn))?;
        let mark = mark.map(|mark| mark.start + before.len()..mark.end + before.len());
        Ok((format!("{before}{text}{after}"), mark))
    }

    /// Edits the focus, and returns what stands there now.
    fn act(
        &mut self,
        action: &Action,
        citable: Citable,
        done: &mut Replayed,
    ) -> Result<TermId, Stop> {
        self.terms.spend(0)?;
        let focus = self.cursor.focus();
        let result = match action {
            &Action::Reduce(rule) => {
                if matches!(rule, Rule::AppFail | Rule::MatchFail) && self.lazy == 0 {
                    done.failure.get_or_insert((rule, focus));
                }
                done.progress |= self.lazy == 0;
                self.terms.contract(rule, focus)?
            }
            Action::Eta => {
                if let Node::Lam(_, body) = self.terms.store.get(focus) {
                    self.terms.afford(body, 1)?;
                }
                self.terms.store.eta(focus).ok_or(Stop::Stuck)?
            }
            Action::Enter => {
                done.progress |= self.cursor.depth() > 0;
                done.entered.get_or_insert_with(|| self.cursor.root(&mut self.terms.store));
                return self.enter();
            }
            Action::Raise { to, by } => {
                self.raised.push((by.goal.index(), focus));
                self.terms.opened(*to, self.cursor.binders())?
            }
            Action::Follow(trace) => {
                done.progress |= self.lazy == 0 && has_own_step(trace);
                self.terms.opened(trace.result, self.cursor.binders())?
            }
            Action::Call(callee) => {
                self.raised.push((callee.goal.index(), focus));
                let Citable::Goals(goals) = citable else { return Err(Stop::Stuck) };
                let claim = goals.get(callee.goal.index()).map(|goal| goal.claim);
                let (Some(Claim::Returns(family)), 0) = (claim, self.cursor.binders()) else {
                    return Err(Stop::Stuck);
                };
                self.scope.declare_member(&self.letters.of(family));
                self.terms.store.add(Node::Free(self.scope.free() as u32 - 1))
            }
            &Action::Rewrite { equation, from } => {
                let Citable::Equations(equations) = citable else { return Err(Stop::Stuck) };
                done.equation = Some(equation);
                let other = if from == Turn::Left { Turn::Right } else { Turn::Left };
                let sides = self.terms.store.get(equations(equation).ok_or(Stop::Stuck)?);
                sides.child(other).ok_or(Stop::Stuck)?
            }
            _ => return Err(Stop::Stuck),
        };
        self.cursor.replace(result);
        Ok(result)
    }

    fn enter(&mut self) -> Result<TermId, Stop> {
        self.terms.afford(self.cursor.focus(), 1)?;
        let free = self.scope.free();
        self.cursor.enter(&mut self.terms.store, &mut (free as u32));
        for name in self.scope.truncate(free) {
            self.scope.declare(name.as_str());
        }
        self.lazy = 0;
        Ok(self.cursor.focus())
    }
}
