//! Typable but unsolvable terms: one value is needed both as a pair and as a function.
//!
//! Reduce the obligation. Each blocked matching is a *call* `x A₁ … Aₙ`, which is split into an
//! equation that unblocks it. Two calls of one variable conflict if one has fewer arguments, and those
//! can be raised to the same terms as the other's first ones.

use foldhash::HashMap;
use foldhash::fast::FixedState;
use indexmap::IndexMap;
use solvcert_format::v2::Inference;
use solvcert_format::{FactId, TermId, Turn};

use super::graph::Graph;
use super::raise::{Effort, Equations, Raiser};
use super::simulation::Simulations;
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::{Cursor, Event, Node, Store, Strategy, edits};

/// A later equation can change an earlier argument, so the obligations are read again with them all.
const PASSES: usize = 4;

/// A fact that says that a term is solvable.
pub(super) type Obligation = (FactId, TermId);

/// A spine in strict position of an obligation, with its arguments normalised.
#[derive(Clone)]
pub(super) struct Call {
    pub(super) fact: FactId,
    term: TermId,
    path: Vec<Turn>,
    pub(super) spine: TermId,
    pub(super) arity: usize,
    /// Whether a matching waits for it. If not, it is the head of the whole obligation.
    pub(super) matched: bool,
    /// Whether it has been raised to meet another, and read on from there.
    is_raised: bool,
}

/// What is known in one case of a refutation.
#[derive(Clone, Default)]
pub(super) struct Branch {
    pub(super) variables: u32,
    obligations: Vec<Obligation>,
    equations: Equations,
    /// By their variable.
    pub(super) calls: IndexMap<TermId, Vec<Call>, FixedState>,
    /// The fact of each obligation that has a call.
    facts: HashMap<TermId, FactId>,
    /// Where each obligation was entered, since to enter it again would give other variables.
    entered: HashMap<(TermId, usize), Obligation>,
}

impl Branch {
    pub(super) fn new(variables: u32) -> Self {
        Self { variables, ..Self::default() }
    }

    /// About the steps that it takes to copy it.
    pub(super) fn cost(&self) -> u64 {
        16 * (self.facts.len() + self.equations.len()) as u64
    }
}

pub(super) struct Clash<'f> {
    pub(super) store: Store,
    pub(super) graph: Graph,
    pub(super) fuel: &'f mut Fuel,
    pub(super) effort: Effort,
    pub(super) simulations: Simulations,
    pub(super) inferences: Vec<Inference>,
    pub(super) branch: Branch,
}

/// How the reading of an obligation goes on after a call.
enum Next {
    Refuted,
    Continue,
    /// An earlier call has been raised, so go on from there.
    Resume(FactId, TermId),
}

impl Clash<'_> {
    fn raiser(&mut self) -> Raiser<'_> {
        let Self { store, graph, fuel, effort, simulations, branch, .. } = self;
        Raiser { store, graph, fuel, effort: *effort, simulations, equations: &branch.equations }
    }

    pub(super) fn infer(&mut self, inference: Inference) -> FactId {
        self.inferences.push(inference);
        FactId::at(self.inferences.len())
    }

    /// Reads more obligations, and all of them again for as long as that gives equations. True if
    /// the last fact is now `fail`.
    pub(super) fn suppose(&mut self, mut unread: Vec<Obligation>) -> Result<bool, Exhausted> {
        self.branch.obligations.extend(&unread);
        for pass in 0..PASSES {
            let known = self.branch.equations.len();
            if pass > 0 {
                self.branch.calls.clear();
                unread.clone_from(&self.branch.obligations);
            }
            unread.reverse();
            while let Some(obligation) = unread.pop() {
                if self.read(obligation, &mut unread)? {
                    return Ok(true);
                }
            }
            if self.branch.equations.len() == known {
                break;
            }
        }
        Ok(false)
    }

    /// Makes a fact of what the cursor has done, and leaves the cursor in place in that fact.
    pub(super) fn commit(&mut self, from: FactId, cursor: &mut Cursor) -> FactId {
        let edits = edits(cursor.restart_log());
        if edits.is_empty() { from } else { self.infer(Inference::Derive { from, edits }) }
    }

    /// The subterm at a cursor as an obligation of its own.
    pub(super) fn entered(&mut self, from: FactId, mut cursor: Cursor) -> Obligation {
        cursor.enter(&mut self.store, &mut self.branch.variables);
        (self.commit(from, &mut cursor), cursor.focus())
    }

    /// Ends with the `fail` at the cursor as the last fact.
    fn close(&mut self, from: FactId, mut cursor: Cursor) {
        cursor.enter(&mut self.store, &mut self.branch.variables);
        self.infer(Inference::Derive { from, edits: edits(cursor.log) });
    }

    /// Reads an obligation from the start. True if the last fact is now `fail`.
    fn read(
        &mut self,
        (mut fact, term): Obligation,
        unread: &mut Vec<Obligation>,
    ) -> Result<bool, Exhausted> {
        let mut cursor = Cursor::new(term);
        let mut strategy = Strategy::new(&cursor);
        loop {
            self.store.charge(self.fuel)?;
            let event = strategy.advance(&mut self.store, &mut cursor);
            let (from, term) = match self.store.get(cursor.focus()) {
                _ if event == Event::Done => return Ok(false),
                Node::Fail => {
                    self.close(fact, cursor);
                    return Ok(true);
                }
                _ if cursor.binders() > 0 => {
                    let place = (cursor.root(&mut self.store), cursor.depth());
                    let known = self.branch.entered.get(&place).copied();
                    let entered = known.unwrap_or_else(|| self.entered(fact, cursor));
                    *self.branch.entered.entry(place).or_insert(entered)
                }
                Node::Free(_) if event == Event::Return => {
                    let head = cursor.focus();
                    let call = self.call(fact, &mut cursor)?;
                    fact = call.fact;
                    let mut earlier = std::mem::take(self.branch.calls.entry(head).or_default());
                    let next = self.meet(&call, &mut cursor, &mut earlier)?;
                    self.branch.calls.insert(head, earlier);
                    match next {
                        Next::Refuted => return Ok(true),
                        Next::Continue if !call.matched => return Ok(false),
                        Next::Continue => {
                            strategy.revisit();
                            continue;
                        }
                        Next::Resume(earlier, term) => {
                            // That call may be of another obligation, which would not lead back here.
                            unread.extend(
                                (self.branch.obligations.len() > 1)
                                    .then_some((call.fact, call.term)),
                            );
                            (earlier, term)
                        }
                    }
                }
                _ => continue,
            };
            (fact, cursor) = (from, Cursor::new(term));
            strategy = Strategy::new(&cursor);
        }
    }

    /// The call of the variable at the cursor, which is left at its whole spine.
    fn call(&mut self, from: FactId, cursor: &mut Cursor) -> Result<Call, Exhausted> {
        self.raiser().normalise_spine(cursor)?;
        let (term, spine, path) = (cursor.root(&mut self.store), cursor.focus(), cursor.path());
        self.fuel.spend(path.len() as u64)?;
        let fact =
            self.branch.facts.get(&term).copied().unwrap_or_else(|| self.commit(from, cursor));
        self.branch.facts.insert(term, fact);
        cursor.restart_log();
        let (arity, matched) = (self.store.spine(spine).1.len(), !path.is_empty());
        Ok(Call { fact, term, path, spine, arity, matched, is_raised: false })
    }

    /// Compares a call with the earlier ones of its variable, and unblocks it with an equation.
    fn meet(
        &mut self,
        call: &Call,
        cursor: &mut Cursor,
        earlier: &mut Vec<Call>,
    ) -> Result<Next, Exhausted> {
        let is_repeated =
            earlier.iter().any(|other| other.spine == call.spine && other.matched >= call.matched);
        if (self.raiser().rewrite_spine(cursor) || !call.matched) && is_repeated {
            return Ok(Next::Continue);
        }
        let mut twin = None;
        for (index, other) in earlier.iter().enumerate() {
            let (short, long) =
                if call.arity < other.arity { (call, other) } else { (other, call) };
            let surplus = long.arity - short.arity;
            let may_meet = short.matched && (surplus > 0 || (call.matched && !other.is_raised));
            let prefix = self.prefix(long, surplus);
            match may_meet.then(|| self.raiser().join(short.spine, prefix)).transpose()?.flatten() {
                Some(joined) if surplus > 0 => {
                    self.conflict(short, long, surplus, joined)?;
                    return Ok(Next::Refuted);
                }
                joined => twin = twin.or(joined.map(|joined| (index, joined))),
            }
        }
        match twin {
            // The earlier call is the lower, so its components are known too weakly: raise it first.
            Some((index, joined)) if earlier[index].spine != joined => {
                let lower = &mut earlier[index];
                lower.is_raised = true;
                let mut raised = self.raised(lower, 0, joined)?;
                return Ok(Next::Resume(
                    self.commit(lower.fact, &mut raised),
                    raised.root(&mut self.store),
                ));
            }
            Some((_, joined)) => {
                *cursor = self.raised(call, 0, joined)?;
                self.raiser().rewrite_spine(cursor);
            }
            None if call.matched && cursor.focus() == call.spine => {
                self.split(call.fact, cursor.clone());
                self.raiser().rewrite_spine(cursor);
            }
            None => {}
        }
        earlier.push(Call { is_raised: twin.is_some(), ..call.clone() });
        Ok(Next::Continue)
    }

    /// The spine of a call less some arguments.
    pub(super) fn prefix(&self, call: &Call, dropped: usize) -> TermId {
        (0..dropped)
            .fold(call.spine, |term, _| self.store.get(term).child(Turn::Left).unwrap_or(term))
    }

    /// A cursor in a call's obligation, at its spine less some arguments.
    pub(super) fn cursor_at(&self, call: &Call, dropped: usize) -> Cursor {
        let mut cursor = Cursor::new(call.term);
        for &turn in call.path.iter().chain(std::iter::repeat_n(&Turn::Left, dropped)) {
            cursor.down(&self.store, turn);
        }
        cursor
    }

    /// The same, raised to `target`.
    fn raised(&mut self, call: &Call, dropped: usize, target: TermId) -> Result<Cursor, Exhausted> {
        let mut cursor = self.cursor_at(call, dropped);
        self.raiser().raise(&mut cursor, target).map(|()| cursor)
    }

    /// Makes the equation for the spine at a cursor, which a matching waits for.
    fn split(&mut self, fact: FactId, mut cursor: Cursor) {
        let spine = cursor.focus();
        cursor.up(&mut self.store);
        let (from, _) = self.entered(fact, cursor);
        let fresh = [self.branch.variables, self.branch.variables + 1];
        self.branch.variables += 2;
        let pair =
            Node::Pair(self.store.add(Node::Free(fresh[0])), self.store.add(Node::Free(fresh[1])));
        let equation = (self.infer(Inference::Split { from, fresh }), self.store.add(pair));
        self.branch.equations.insert(spine, equation);
    }

    /// The short call is a pair, which the long one applies.
    fn conflict(
        &mut self,
        short: &Call,
        long: &Call,
        surplus: usize,
        joined: TermId,
    ) -> Result<(), Exhausted> {
        if !self.branch.equations.contains_key(&joined) {
            let cursor = self.raised(short, 0, joined)?;
            self.split(short.fact, cursor);
        }
        let mut cursor = self.raised(long, surplus, joined)?;
        self.raiser().rewrite_spine(&mut cursor);
        cursor.up(&mut self.store);
        cursor.step(&mut self.store);
        self.close(long.fact, cursor);
        Ok(())
    }
}
