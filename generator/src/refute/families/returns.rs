//! Tables calls in place of machine states: for each, the least set of values that it may return.
//!
//! A value goes back only to the calls that wait for it, however deep the stack is. At the top no
//! value may come back at all: a λ there is entered, with a variable that must never be the head.

use foldhash::HashMap;
use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::TermId;

use super::grammar::{ANY, Class, Grammar, Shape};
use super::transition::{State, Transition, Until};
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::{Node, Store};

/// A state with at most one frame, and whether it is at the top.
pub(super) type Key = (State, bool);

/// How a state goes on after its run.
#[derive(Clone, Copy)]
pub(super) enum Sequel {
    Fails,
    /// It is this one of the table's values.
    Returns(usize),
    /// It is a variable, and so any production of this class.
    Cases(Class),
    /// It is this other state.
    Jumps(usize),
    /// Its frame waits for this other state.
    Calls(usize),
}

#[derive(Default)]
pub(super) struct Entry {
    pub(super) run: Option<(Transition, Sequel)>,
    pub(super) values: IndexSet<usize, FixedState>,
    /// The states that return whatever this one does, and those whose frames wait for it.
    heirs: Vec<usize>,
    callers: Vec<usize>,
}

/// The productions of a class so far, and the states that are a variable of it.
#[derive(Default)]
pub(super) struct Members {
    pub(super) productions: Vec<usize>,
    users: Vec<usize>,
}

pub(super) struct Table<'s> {
    pub(super) store: &'s mut Store,
    pub(super) grammar: Grammar,
    /// The start is first.
    pub(super) states: IndexSet<Key, FixedState>,
    pub(super) entries: Vec<Entry>,
    pub(super) values: IndexSet<Shape, FixedState>,
    pub(super) classes: HashMap<Class, Members>,
    /// States, each with a value that it has yet to pass on.
    returning: Vec<(usize, usize)>,
}

impl<'s> Table<'s> {
    pub(super) fn new(store: &'s mut Store, grammar: Grammar) -> Self {
        let (states, entries, values, classes, returning) = Default::default();
        Self { store, grammar, states, entries, values, classes, returning }
    }

    /// Whether no state that the start can reach is a result.
    pub(super) fn diverges(&mut self, start: TermId, fuel: &mut Fuel) -> Result<bool, Exhausted> {
        let classes = vec![ANY; self.grammar.variables(self.store, start).len()];
        self.state((State { head: Shape { code: start, classes }, stack: Vec::new() }, true));
        let (mut explored, mut produced) = (0, 0);
        loop {
            fuel.spend(2 + std::mem::take(&mut self.grammar.work))?;
            self.store.charge(fuel)?;
            if let Some((state, value)) = self.returning.pop() {
                self.pass_on(state, value);
            } else if let Some((_, &class)) = self.grammar.productions.get_index(produced) {
                let members = self.classes.entry(class).or_default();
                members.productions.push(produced);
                members.users.clone().into_iter().for_each(|user| self.follow_case(user, produced));
                produced += 1;
            } else if explored == self.states.len() {
                return Ok(true);
            } else if self.explore(explored).is_none() {
                return Ok(false);
            } else {
                explored += 1;
            }
        }
    }

    fn state(&mut self, key: Key) -> usize {
        let (state, is_new) = self.states.insert_full(key);
        self.grammar.work += if is_new { 64 } else { 8 };
        self.entries.resize_with(self.states.len(), Entry::default);
        state
    }

    /// `None` if the state may be a result.
    fn explore(&mut self, number: usize) -> Option<()> {
        let (state, is_top) = &self.states[number];
        let (until, is_top) = (if *is_top { Until::Call } else { Until::CallOrValue }, *is_top);
        let transition = Transition::of(state, until, self.store, &mut self.grammar)?;
        let sequel = match transition.focus.clone() {
            None => Sequel::Fails,
            Some((head, _)) if !transition.stack.is_empty() => {
                Sequel::Calls(self.state((State { head, stack: Vec::new() }, false)))
            }
            Some((head, _)) => match self.store.get(head.code) {
                Node::Bound(_) => Sequel::Cases(head.classes[0]),
                Node::Lam(..) | Node::Pair(..) if !is_top => {
                    Sequel::Returns(self.values.insert_full(head).0)
                }
                _ => Sequel::Jumps(self.state((State { head, stack: Vec::new() }, is_top))),
            },
        };
        self.entries[number].run = Some((transition, sequel));
        match sequel {
            Sequel::Fails => {}
            Sequel::Returns(value) => self.returning.push((number, value)),
            Sequel::Jumps(next) => self.inherit(number, next),
            Sequel::Cases(class) => {
                let members = self.classes.entry(class).or_default();
                members.users.push(number);
                members.productions.clone().into_iter().for_each(|it| self.follow_case(number, it));
            }
            Sequel::Calls(callee) => {
                self.entries[callee].callers.push(number);
                self.entries[callee]
                    .values
                    .clone()
                    .into_iter()
                    .for_each(|it| self.resume(number, it));
            }
        }
        Some(())
    }

    /// The state that a variable is if it comes from a production.
    pub(super) fn case(&self, user: usize, production: usize) -> Key {
        (
            State { head: self.grammar.shape(production).clone(), stack: Vec::new() },
            self.states[user].1,
        )
    }

    /// The state in which a value has come back to a caller.
    pub(super) fn resumed(&self, caller: usize, value: usize) -> Key {
        let (transition, _) = self.entries[caller].run.as_ref().expect("a caller has been run");
        (
            State { head: self.values[value].clone(), stack: transition.classes() },
            self.states[caller].1,
        )
    }

    fn follow_case(&mut self, user: usize, production: usize) {
        let next = self.state(self.case(user, production));
        self.inherit(user, next);
    }

    fn resume(&mut self, caller: usize, value: usize) {
        let next = self.state(self.resumed(caller, value));
        self.inherit(caller, next);
    }

    fn inherit(&mut self, heir: usize, from: usize) {
        self.entries[from].heirs.push(heir);
        self.grammar.work += self.entries[from].values.len() as u64;
        self.returning.extend(self.entries[from].values.iter().map(|&value| (heir, value)));
    }

    fn pass_on(&mut self, state: usize, value: usize) {
        let entry = &mut self.entries[state];
        if entry.values.insert(value) {
            self.grammar.work += 4 + entry.heirs.len() as u64;
            self.returning.extend(entry.heirs.iter().map(|&heir| (heir, value)));
            entry.callers.clone().into_iter().for_each(|caller| self.resume(caller, value));
        }
    }
}
