//! Typable but unsolvable terms: one value is needed both as a pair and as a function.
//!
//! Reduce the obligation. Each blocked matching is a *call* `x A₁ … Aₙ`, which is split into an
//! equation that unblocks it. Two calls of one variable conflict if one has fewer arguments, and those
//! can be raised to the same terms as the other's first ones.

use foldhash::HashMap;
use solvcert_format::v2::{Action, Inference};
use solvcert_format::{FactId, Proof, Subject, TermId, Turn};

use super::graph::Graph;
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::{Cursor, Event, Node, Store, Strategy, edits};

/// A later equation can change an earlier argument, so the term is read again with them all.
const PASSES: usize = 4;

/// A spine in strict position of an obligation, with its arguments normalised.
#[derive(Clone)]
struct Call {
    fact: FactId,
    term: TermId,
    path: Vec<Turn>,
    spine: TermId,
    /// Whether a matching waits for it. If not, it is the head of the whole obligation.
    matched: bool,
}

pub(super) struct Clash<'f> {
    pub(super) store: Store,
    pub(super) graph: Graph,
    pub(super) fuel: &'f mut Fuel,
    /// The fuel for one try at normalising an argument.
    pub(super) patience: u64,
    /// For a spine that has been split: its equation, and its pair.
    pub(super) equations: HashMap<TermId, (FactId, TermId)>,
    inferences: Vec<Inference>,
    variables: u32,
}

/// How the reading of an obligation goes on after a call.
enum Next {
    Refuted,
    Continue,
    /// An earlier call has been raised, so go on from there.
    Resume(FactId, TermId),
}

/// Searches for a refutation by obligations and equations. More fuel may help if there is none.
pub(crate) fn search(subject: &Subject, fuel: &mut Fuel) -> Result<Option<Proof>, Exhausted> {
    let mut store = Store::default();
    let term = store.load(subject);
    let (patience, variables) = (fuel.left() / 16, subject.free.len() as u32);
    let (graph, equations, inferences) = Default::default();
    let mut clash = Clash { store, graph, fuel, patience, equations, inferences, variables };
    for _ in 0..PASSES {
        let known = clash.equations.len();
        if clash.read(term)? {
            let close = clash.graph.failure(&mut clash.store);
            return Ok(Some(clash.graph.into_certificate(
                &mut clash.store,
                subject,
                clash.inferences,
                close,
            )));
        }
        if clash.equations.len() == known {
            break;
        }
    }
    Ok(None)
}

impl Clash<'_> {
    fn infer(&mut self, inference: Inference) -> FactId {
        self.inferences.push(inference);
        FactId::at(self.inferences.len())
    }

    /// Makes a fact of what the cursor has done, and leaves the cursor in place in that fact.
    fn commit(&mut self, from: FactId, cursor: &mut Cursor) -> FactId {
        let edits = edits(cursor.restart_log());
        if edits.is_empty() { from } else { self.infer(Inference::Derive { from, edits }) }
    }

    /// Ends with the `fail` at the cursor as the last fact.
    fn close(&mut self, from: FactId, mut cursor: Cursor) {
        cursor.enter(&mut self.store, &mut self.variables);
        self.infer(Inference::Derive { from, edits: edits(cursor.log) });
    }

    /// Reads the subject from the start. True if the last fact is now `fail`.
    fn read(&mut self, term: TermId) -> Result<bool, Exhausted> {
        let (mut fact, mut cursor) = (FactId(0), Cursor::new(term));
        let mut strategy = Strategy::new(&cursor);
        let mut calls: HashMap<TermId, Vec<Call>> = HashMap::default();
        loop {
            self.store.charge(self.fuel)?;
            let event = strategy.advance(&mut self.store, &mut cursor);
            match self.store.get(cursor.focus()) {
                _ if event == Event::Done => return Ok(false),
                Node::Fail => {
                    self.close(fact, cursor);
                    return Ok(true);
                }
                _ if cursor.binders() > 0 => cursor.enter(&mut self.store, &mut self.variables),
                Node::Free(_) if event == Event::Return => {
                    let head = cursor.focus();
                    self.normalise_spine(&mut cursor)?;
                    fact = self.commit(fact, &mut cursor);
                    let call = Call {
                        fact,
                        term: cursor.root(&mut self.store),
                        path: cursor.path(),
                        spine: cursor.focus(),
                        matched: cursor.depth() > 0,
                    };
                    self.fuel.spend(call.path.len() as u64)?;
                    match self.meet(&call, &mut cursor, calls.entry(head).or_default())? {
                        Next::Refuted => return Ok(true),
                        Next::Continue if !call.matched => return Ok(false),
                        Next::Continue => {
                            strategy.revisit();
                            continue;
                        }
                        Next::Resume(earlier, term) => {
                            (fact, cursor) = (earlier, Cursor::new(term))
                        }
                    }
                }
                _ => continue,
            }
            strategy = Strategy::new(&cursor);
        }
    }

    /// Compares a call with the earlier ones of its variable, and unblocks it with an equation.
    fn meet(
        &mut self,
        call: &Call,
        cursor: &mut Cursor,
        earlier: &mut Vec<Call>,
    ) -> Result<Next, Exhausted> {
        if self.rewrite_spine(cursor) && earlier.iter().any(|other| other.spine == call.spine) {
            return Ok(Next::Continue);
        }
        let arity = |store: &mut Store, call: &Call| store.spine(call.spine).1.len();
        let mut twin = None;
        for (index, other) in earlier.iter().enumerate() {
            let (ours, theirs) = (arity(&mut self.store, call), arity(&mut self.store, other));
            let (short, long) = if ours < theirs { (call, other) } else { (other, call) };
            let prefix = (0..ours.abs_diff(theirs))
                .try_fold(long.spine, |term, _| self.store.get(term).child(Turn::Left));
            let Some(joined) =
                prefix.map(|prefix| self.join(short.spine, prefix)).transpose()?.flatten()
            else {
                continue;
            };
            if ours != theirs && short.matched {
                self.conflict(short, long, ours.abs_diff(theirs), joined)?;
                return Ok(Next::Refuted);
            } else if ours == theirs && call.matched {
                twin = twin.or(Some((index, joined)));
            }
        }
        match twin {
            _ if !call.matched => {}
            // The earlier call is the lower, so its components are known too weakly: raise it first.
            Some((index, joined)) if earlier[index].spine != joined => {
                let lower = earlier.remove(index);
                let mut raised = self.raised(&lower, 0, joined)?;
                return Ok(Next::Resume(
                    self.commit(lower.fact, &mut raised),
                    raised.root(&mut self.store),
                ));
            }
            Some((_, joined)) => {
                *cursor = self.raised(call, 0, joined)?;
                self.rewrite_spine(cursor);
            }
            None => {
                if cursor.focus() == call.spine {
                    self.split(call.fact, cursor.clone());
                    self.rewrite_spine(cursor);
                }
                earlier.push(call.clone());
            }
        }
        Ok(Next::Continue)
    }

    /// A cursor in a call's obligation, at its spine less some arguments, raised to `target`.
    fn raised(&mut self, call: &Call, dropped: usize, target: TermId) -> Result<Cursor, Exhausted> {
        let mut cursor = Cursor::new(call.term);
        for &turn in call.path.iter().chain(std::iter::repeat_n(&Turn::Left, dropped)) {
            cursor.down(&self.store, turn);
        }
        self.raise(&mut cursor, target)?;
        Ok(cursor)
    }

    /// Makes the equation for the spine at a cursor, which a matching waits for.
    fn split(&mut self, fact: FactId, mut cursor: Cursor) {
        let spine = cursor.focus();
        cursor.up(&mut self.store);
        cursor.enter(&mut self.store, &mut self.variables);
        let from = self.commit(fact, &mut cursor);
        let fresh = [self.variables, self.variables + 1];
        self.variables += 2;
        let pair =
            Node::Pair(self.store.add(Node::Free(fresh[0])), self.store.add(Node::Free(fresh[1])));
        let equation = (self.infer(Inference::Split { from, fresh }), self.store.add(pair));
        self.equations.insert(spine, equation);
    }

    /// Replaces the focus by its pair, if it has been split.
    pub(super) fn rewrite_spine(&mut self, cursor: &mut Cursor) -> bool {
        let equation = self.equations.get(&cursor.focus());
        equation
            .map(|&(equation, pair)| {
                cursor.act(Action::Rewrite { equation, from: Turn::Left }, pair)
            })
            .is_some()
    }

    /// The short call is a pair, which the long one applies.
    fn conflict(
        &mut self,
        short: &Call,
        long: &Call,
        surplus: usize,
        joined: TermId,
    ) -> Result<(), Exhausted> {
        if !self.equations.contains_key(&joined) {
            let cursor = self.raised(short, 0, joined)?;
            self.split(short.fact, cursor);
        }
        let mut cursor = self.raised(long, surplus, joined)?;
        self.rewrite_spine(&mut cursor);
        cursor.up(&mut self.store);
        cursor.step(&mut self.store);
        self.close(long.fact, cursor);
        Ok(())
    }
}
