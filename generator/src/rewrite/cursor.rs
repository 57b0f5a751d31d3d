//! A position in a term, with a log of what was done there.

use solvcert_format::v2::{Action, Edit};
use solvcert_format::{Position, Rule, TermId, Turn};

use super::node::Node;
use super::store::Store;

/// An entry of a cursor's log.
#[derive(Clone, Debug)]
pub(crate) enum Move {
    Up,
    Down(Turn),
    Act(Action),
}

#[derive(Clone)]
struct Frame {
    parent: TermId,
    turn: Turn,
    /// The variables bound around the child.
    binders: u32,
}

#[derive(Clone)]
pub(crate) struct Cursor {
    focus: TermId,
    frames: Vec<Frame>,
    pub(crate) log: Vec<Move>,
}

impl Cursor {
    pub(crate) fn new(root: TermId) -> Self {
        Self { focus: root, frames: Vec::new(), log: Vec::new() }
    }

    pub(crate) fn focus(&self) -> TermId {
        self.focus
    }

    pub(crate) fn depth(&self) -> usize {
        self.frames.len()
    }

    pub(crate) fn binders(&self) -> u32 {
        self.frames.last().map_or(0, |frame| frame.binders)
    }

    pub(crate) fn path(&self) -> Vec<Turn> {
        self.frames.iter().map(|frame| frame.turn).collect()
    }

    /// Goes into a child, which must exist.
    pub(crate) fn down(&mut self, store: &Store, turn: Turn) {
        self.try_down(store, turn).expect("the node has this child");
    }

    fn try_down(&mut self, store: &Store, turn: Turn) -> Option<()> {
        let node = store.get(self.focus);
        let child = node.child(turn)?;
        let binders = self.binders().saturating_add(store.binders(node, turn));
        self.frames.push(Frame { parent: self.focus, turn, binders });
        self.focus = child;
        self.log.push(Move::Down(turn));
        Some(())
    }

    /// Goes to the parent, and says from which side. `None` at the root.
    pub(crate) fn up(&mut self, store: &mut Store) -> Option<Turn> {
        let Frame { parent, turn, .. } = self.frames.pop()?;
        let node = store.get(parent);
        self.focus = if node.child(turn) == Some(self.focus) {
            parent
        } else {
            store.add(node.map(|child, side| if side == turn { self.focus } else { child }))
        };
        self.log.push(Move::Up);
        Some(turn)
    }

    pub(crate) fn up_to(&mut self, store: &mut Store, depth: usize) -> TermId {
        while self.depth() > depth {
            self.up(store);
        }
        self.focus
    }

    /// The whole term, without moving.
    pub(crate) fn root(&self, store: &mut Store) -> TermId {
        self.root_with(store, self.focus)
    }

    /// The whole term with another subterm at the position.
    pub(crate) fn root_with(&self, store: &mut Store, focus: TermId) -> TermId {
        self.frames.iter().rev().fold(focus, |focus, frame| {
            store.add(
                store
                    .get(frame.parent)
                    .map(|child, side| if side == frame.turn { focus } else { child }),
            )
        })
    }

    /// Moves to the next position in preorder. After the last it is at the root, and says false.
    pub(crate) fn next_in_preorder(&mut self, store: &mut Store) -> bool {
        if self.try_down(store, Turn::Left).is_some() {
            return true;
        }
        while let Some(side) = self.up(store) {
            if side == Turn::Left && self.try_down(store, Turn::Right).is_some() {
                return true;
            }
        }
        false
    }

    /// Takes the log, and begins another that leads from the root to here.
    pub(crate) fn restart_log(&mut self) -> Vec<Move> {
        let way_here = self.frames.iter().map(|frame| Move::Down(frame.turn)).collect();
        std::mem::replace(&mut self.log, way_here)
    }

    /// Does here what another cursor has done to the same subterm, from its root back to its root.
    pub(crate) fn follow(&mut self, inner: Self) {
        self.focus = inner.focus;
        self.log.extend(inner.log);
    }

    /// Repeats the moves, reductions and η-steps that were made on a term of the same shape.
    pub(crate) fn repeat(&mut self, store: &mut Store, entry: &Move) {
        match entry {
            Move::Up => _ = self.up(store),
            Move::Down(turn) => self.down(store, *turn),
            Move::Act(action) => self.redo(store, action),
        }
    }

    /// Repeats a reduction or an η-step.
    pub(crate) fn redo(&mut self, store: &mut Store, action: &Action) {
        if let Action::Reduce(rule) = action {
            return self.fire(store, *rule);
        }
        let contracted = store.eta(self.focus).expect("there is no other action");
        self.act(Action::Eta, contracted);
    }

    /// Goes to the position of an edit, which must exist.
    pub(crate) fn go(&mut self, store: &mut Store, position: &Position) {
        self.up_to(store, self.depth() - position.up as usize);
        position.down.iter().for_each(|&turn| self.down(store, turn));
    }

    /// Replaces the focus without a trace.
    pub(crate) fn replace(&mut self, focus: TermId) {
        self.focus = focus;
    }

    /// Replaces the focus, for the reason given.
    pub(crate) fn act(&mut self, action: Action, result: TermId) {
        self.focus = result;
        self.log.push(Move::Act(action));
    }

    /// Contracts the focus, which is a redex of this rule.
    pub(crate) fn fire(&mut self, store: &mut Store, rule: Rule) {
        let result = store.contract(rule, self.focus).expect("the focus is a redex");
        self.act(Action::Reduce(rule), result);
    }

    /// Contracts the focus if it is a redex.
    pub(crate) fn step(&mut self, store: &mut Store) -> bool {
        store.redex(self.focus).map(|rule| self.fire(store, rule)).is_some()
    }

    /// Keeps only the focus. The variables bound around it become the next free ones. At the root
    /// that changes nothing, and is not logged.
    pub(crate) fn enter(&mut self, store: &mut Store, variables: &mut u32) {
        if self.frames.is_empty() {
            return;
        }
        let (first, binders) = (*variables, self.binders());
        *variables = variables.saturating_add(binders);
        let opened = store.bind(self.focus, binders, |store, index| {
            store.add(Node::Free(first.saturating_add(index)))
        });
        self.frames.clear();
        self.act(Action::Enter, opened);
    }
}

/// The edits that a log stands for. Moves after its last action are dropped.
pub(crate) fn edits(log: impl IntoIterator<Item = Move>) -> Vec<Edit> {
    let (mut edits, mut at) = (Vec::new(), Position::default());
    for entry in log {
        match entry {
            Move::Down(turn) => at.down.push(turn),
            Move::Up => at.up += u32::from(at.down.pop().is_none()),
            Move::Act(action) => edits.push(Edit::new(action, std::mem::take(&mut at))),
        }
    }
    edits
}
