//! Runs one abstract state up to its head variable, and logs that as edits of its goal.

use solvcert_format::v2::Action;
use solvcert_format::{Pattern, Rule, TermId, Turn};

use super::grammar::{ANY, Class, Grammar, Shape};
use crate::rewrite::{Move, Node, Store};

/// A closure, built over the variables of a goal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct ValueId(pub(super) usize);

pub(super) enum Value {
    Variable(u32),
    /// A production, with a value for each of its variables.
    Closure(usize, Vec<ValueId>),
}

/// A frame of the stack, over classes or over values.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Frame<V> {
    Argument(V),
    /// The matching `t[p/□]`, as the closure of `\p.t`.
    Matching(TermId, Vec<V>),
}

impl<V: Copy> Frame<V> {
    pub(super) fn values(&self) -> &[V] {
        match self {
            Self::Argument(value) => std::slice::from_ref(value),
            Self::Matching(_, values) => values,
        }
    }

    pub(super) fn map<W>(&self, mut image: impl FnMut(V) -> W) -> Frame<W> {
        match self {
            Self::Argument(value) => Frame::Argument(image(*value)),
            Self::Matching(code, values) => {
                Frame::Matching(*code, values.iter().copied().map(image).collect())
            }
        }
    }
}

/// A goal. Its variables are those of the head, then those of the stack from the bottom.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct State {
    pub(super) head: Shape,
    pub(super) stack: Vec<Frame<Class>>,
}

/// Where a state has got to.
#[derive(Default)]
pub(super) struct Transition {
    pub(super) log: Vec<Move>,
    pub(super) values: Vec<(Value, Class)>,
    pub(super) variables: u32,
    /// `None` if the state fails.
    pub(super) head: Option<ValueId>,
    pub(super) stack: Vec<Frame<ValueId>>,
    pub(super) truncated: bool,
    /// In a run that stops at calls, what it stops at: a code, with a value for each of its variables.
    pub(super) focus: Option<(Shape, Vec<ValueId>)>,
}

/// Where a run stops.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Until {
    /// At its head variable, where at most so many frames are kept.
    Head(usize),
    /// At the first term that a frame waits for, or at its head variable.
    Call,
    /// The same, or at a λ or a pair that nothing waits for.
    CallOrValue,
}

/// The values of the loose indices, innermost last. Those that the code does not use are missing.
type Env = Vec<Option<ValueId>>;

impl Transition {
    /// Runs a state. `None` if it may have a canonical form.
    pub(super) fn of(
        state: &State,
        until: Until,
        store: &mut Store,
        grammar: &mut Grammar,
    ) -> Option<Self> {
        let mut run = Self::default();
        let values: Vec<ValueId> =
            state.head.classes.iter().map(|&class| run.variable(class)).collect();
        for frame in &state.stack {
            let frame = frame.map(|class| run.variable(class));
            run.push(frame);
        }
        let mut code = state.head.code;
        let mut env = environment(code, &values, store, grammar);
        loop {
            grammar.work += 8;
            let is_value = matches!(store.get(code), Node::Lam(..) | Node::Pair(..));
            let stops = match until {
                Until::Head(_) => false,
                _ if is_value => until == Until::CallOrValue && run.stack.is_empty(),
                _ => !run.stack.is_empty() || matches!(store.get(code), Node::Bound(_)),
            };
            if stops {
                return run.stop_at(code, &env, store, grammar);
            }
            code = match (store.get(code), run.stack.last()) {
                (Node::Bound(index), _) => {
                    run.head = env[env.len() - 1 - index as usize];
                    break;
                }
                (Node::App(function, argument), _) => {
                    let argument = run.close(argument, &env, store, grammar);
                    run.push(Frame::Argument(argument));
                    function
                }
                (Node::Match(body, pattern, argument), _) if store.is_variable(pattern) => {
                    env.push(Some(run.close(argument, &env, store, grammar)));
                    run.fire(Rule::Subs);
                    body
                }
                (Node::Match(body, pattern, argument), _) => {
                    let rest = store.add(Node::Lam(pattern, body));
                    run.push(Frame::Matching(rest, captured(rest, &env, store, grammar)));
                    argument
                }
                (Node::Lam(pattern, body), None) => {
                    run.log.extend([Move::Down(Turn::Left), Move::Act(Action::Enter)]);
                    let opened: Vec<_> =
                        (0..store.width(pattern)).map(|_| Some(run.variable(ANY))).collect();
                    env.extend(opened.into_iter().rev());
                    body
                }
                (Node::Lam(pattern, body), Some(&Frame::Argument(argument))) => {
                    run.pop(Rule::DistantBeta);
                    env.push(Some(argument));
                    if store.is_variable(pattern) {
                        run.fire(Rule::Subs);
                        code = body;
                        continue;
                    }
                    let matching = Node::Match(
                        store.lift(body, store.width(pattern), 1),
                        pattern,
                        store.add(Node::Bound(0)),
                    );
                    store.add(matching)
                }
                (Node::Pair(left, right), Some(Frame::Matching(rest, values))) => {
                    let (rest, outer) = (*rest, environment(*rest, values, store, grammar));
                    let components = [right, left]
                        .map(|component| Some(run.close(component, &env, store, grammar)));
                    env = [&outer[..], &components].concat();
                    run.pop(Rule::MatchSuccess);
                    matched(rest, store)?
                }
                (Node::Pair(..), None) | (Node::Free(_), _) => return None,
                (node, _) => {
                    match node {
                        Node::Lam(..) => run.pop(Rule::MatchFail),
                        Node::Pair(..) => run.pop(Rule::AppFail),
                        _ => {}
                    }
                    run.truncate(0);
                    return Some(run);
                }
            };
        }
        if let Until::Head(most_frames) = until {
            run.truncate(most_frames);
        }
        run.head.is_some_and(|head| run.class(head) != ANY).then_some(run)
    }

    /// Ends at a code, without making it a member of any family.
    fn stop_at(
        mut self,
        code: TermId,
        env: &Env,
        store: &mut Store,
        grammar: &mut Grammar,
    ) -> Option<Self> {
        let mut focus = (code, captured(code, env, store, grammar));
        if let Node::Bound(_) = store.get(code) {
            focus = match &self.values[focus.1[0].0] {
                (Value::Closure(production, values), _) => {
                    (grammar.shape(*production).code, values.clone())
                }
                (_, ANY) => return None,
                _ => (store.add(Node::Bound(0)), focus.1),
            };
        }
        let classes = focus.1.iter().map(|&value| self.class(value)).collect();
        self.focus = Some((Shape { code: focus.0, classes }, focus.1));
        Some(self)
    }

    pub(super) fn class(&self, value: ValueId) -> Class {
        self.values[value.0].1
    }

    fn value(&mut self, value: Value, class: Class) -> ValueId {
        self.values.push((value, class));
        ValueId(self.values.len() - 1)
    }

    fn variable(&mut self, class: Class) -> ValueId {
        self.variables += 1;
        self.value(Value::Variable(self.variables - 1), class)
    }

    fn close(&mut self, code: TermId, env: &Env, store: &Store, grammar: &mut Grammar) -> ValueId {
        let values = captured(code, env, store, grammar);
        if let Node::Bound(_) = store.get(code) {
            return values[0];
        }
        let production = grammar.production(Shape {
            code,
            classes: values.iter().map(|&value| self.class(value)).collect(),
        });
        self.value(Value::Closure(production, values), grammar.productions[production])
    }

    fn push(&mut self, frame: Frame<ValueId>) {
        self.log.push(Move::Down(if matches!(frame, Frame::Argument(_)) {
            Turn::Left
        } else {
            Turn::Right
        }));
        self.stack.push(frame);
    }

    fn pop(&mut self, rule: Rule) {
        self.stack.pop();
        self.log.push(Move::Up);
        self.fire(rule);
    }

    fn fire(&mut self, rule: Rule) {
        self.log.push(Move::Act(Action::Reduce(rule)));
    }

    /// Enters the head with its innermost frames alone.
    fn truncate(&mut self, kept: usize) {
        if self.stack.len() > kept {
            self.truncated = true;
            self.stack.drain(..self.stack.len() - kept);
            self.log.extend(std::iter::repeat_n(Move::Up, kept).chain([Move::Act(Action::Enter)]));
        }
    }
}

fn captured(code: TermId, env: &Env, store: &Store, grammar: &mut Grammar) -> Vec<ValueId> {
    let value =
        |&index: &u32| env[env.len() - 1 - index as usize].expect("a code's variables have values");
    grammar.variables(store, code).iter().map(value).collect()
}

fn environment(code: TermId, values: &[ValueId], store: &Store, grammar: &mut Grammar) -> Env {
    let mut env = vec![None; store.loose(code) as usize];
    grammar.work += env.len() as u64;
    for (&index, &value) in grammar.variables(store, code).iter().zip(values) {
        env[(store.loose(code) - 1 - index) as usize] = Some(value);
    }
    env
}

/// For `\<p,q>.t`, the code `t[p/a][q/b]` under two more variables, with `a` innermost.
fn matched(rest: TermId, store: &mut Store) -> Option<TermId> {
    let Node::Lam(pattern, body) = store.get(rest) else { return None };
    let Pattern::Pair(p, q) = *store.pattern(pattern) else { return None };
    let inner = Node::Match(
        store.lift(body, store.width(pattern), 2),
        p,
        store.add(Node::Bound(store.width(q))),
    );
    let outer = Node::Match(store.add(inner), q, store.add(Node::Bound(1)));
    Some(store.add(outer))
}
