//! A call-by-name machine over terms with holes. It can be rolled back, and it knows which
//! decisions its current state depends on.
//!
//! The body of a matching has to succeed whichever pair arrives. So it depends on the decisions that
//! made the pair only once it uses a component.

use solvcert_format::{Pattern, PatternId, Subject, Term, TermId, Terms};

use super::causes::Causes;
use super::holes::{Choice, Filling, HoleId, Holes, Wanted};
use crate::budget::{Exhausted, Fuel};
use crate::run::{Env, Environments};

#[derive(Clone, Copy)]
enum Code {
    Term(TermId),
    Hole(HoleId),
}

/// An entry of [`Machine::marks`].
#[derive(Clone, Copy, Default)]
struct MarkId(u32);

/// The decisions that a point of the run depends on, and the steps that lead to it.
#[derive(Clone, Copy, Default)]
struct Mark {
    causes: Causes,
    steps: u64,
}

#[derive(Clone, Copy)]
struct Closure {
    code: Code,
    env: Env,
    /// For a component of a pair, where that pair arrived.
    origin: MarkId,
}

/// A stack, as the number of its top frame from 1.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Stack(u32);

#[derive(Clone, Copy)]
enum Frame {
    Argument(Closure),
    Spine(HoleId, Env),
    /// Waits for a pair, to bind by a pattern of the term.
    Matching(PatternId, PatternId, Env, MarkId),
    Bind(PatternId, Closure),
    Body(TermId),
}

#[derive(Clone, Copy)]
enum Focus {
    Run(Code, Env),
    /// Go on binding a pattern.
    Bind(Env),
}

/// Why the machine has stopped.
pub(super) enum Pause {
    Pair,
    Open(HoleId, Wanted),
    Failed,
}

#[derive(Clone, Copy)]
struct State {
    focus: Focus,
    stack: Stack,
    mark: Mark,
}

impl Default for State {
    fn default() -> Self {
        Self { focus: Focus::Bind(Env::default()), stack: Stack::default(), mark: Mark::default() }
    }
}

/// A state, with how far the arenas had grown.
pub(super) struct Snapshot {
    state: State,
    lengths: [usize; 4],
}

#[derive(Default)]
pub(super) struct Machine {
    state: State,
    frames: Vec<(Frame, Stack)>,
    marks: Vec<Mark>,
    environments: Environments<Closure>,
    arguments: Vec<HoleId>,
}

/// A λ or a pair at the head.
#[derive(Clone, Copy)]
enum Value {
    Lam(Option<PatternId>, Code),
    Pair(Code, Code),
}

impl Machine {
    pub(super) fn start(&mut self, subject: &Subject) {
        self.restore(&Snapshot { state: State::default(), lengths: [0; 4] });
        self.marks.push(Mark::default());
        let holes = (0..subject.free.len()).rev().map(|index| closed(HoleId::of_binding(index)));
        let env = holes.fold(Env::default(), |env, hole| self.environments.push(env, hole));
        self.state.focus = Focus::Run(Code::Term(subject.root), env);
    }

    pub(super) fn snapshot(&self) -> Snapshot {
        Snapshot {
            state: self.state,
            lengths: [
                self.frames.len(),
                self.marks.len(),
                self.environments.made(),
                self.arguments.len(),
            ],
        }
    }

    pub(super) fn restore(&mut self, snapshot: &Snapshot) {
        let [frames, marks, environments, arguments] = snapshot.lengths;
        self.frames.truncate(frames);
        self.marks.truncate(marks);
        self.environments.truncate(environments);
        self.arguments.truncate(arguments);
        self.state = snapshot.state;
    }

    pub(super) fn causes(&self) -> Causes {
        self.state.mark.causes
    }

    pub(super) fn arguments(&self) -> &[HoleId] {
        &self.arguments
    }

    fn top(&self) -> Option<Frame> {
        self.state.stack.0.checked_sub(1).map(|top| self.frames[top as usize].0)
    }

    fn pop(&mut self) {
        self.state.stack = self.frames[self.state.stack.0 as usize - 1].1;
    }

    fn push(&mut self, frame: Frame) {
        self.frames.push((frame, self.state.stack));
        self.state.stack = Stack(self.frames.len() as u32);
    }

    fn mark(&mut self) -> MarkId {
        self.marks.push(self.state.mark);
        MarkId(self.marks.len() as u32 - 1)
    }

    fn enter(&mut self, closure: Closure) {
        self.state.mark.causes.add(self.marks[closure.origin.0 as usize].causes);
        self.state.focus = Focus::Run(closure.code, closure.env);
    }

    fn consult(&mut self, holes: &Holes, hole: HoleId) -> Option<Filling> {
        holes.filling(hole).inspect(|filling| self.state.mark.causes.insert(filling.level))
    }

    /// Runs until the result, an open hole, or a failure. Too many steps count as a failure.
    pub(super) fn run(
        &mut self,
        terms: &Terms,
        holes: &mut Holes,
        most_steps: u64,
        fuel: &mut Fuel,
    ) -> Result<Pause, Exhausted> {
        while self.state.mark.steps < most_steps {
            fuel.spend(1)?;
            self.state.mark.steps += 1;
            if let Some(pause) = self.step(terms, holes) {
                return Ok(pause);
            }
        }
        Ok(Pause::Failed)
    }

    #[inline]
    fn step(&mut self, terms: &Terms, holes: &mut Holes) -> Option<Pause> {
        let (code, env) = match self.state.focus {
            Focus::Run(code, env) => (code, env),
            Focus::Bind(env) => {
                let top = self.top();
                self.pop();
                match top {
                    Some(Frame::Bind(pattern, closure)) => self.bind(terms, pattern, closure, env),
                    Some(Frame::Body(body)) => self.state.focus = Focus::Run(Code::Term(body), env),
                    _ => unreachable!("a pattern is bound above its body"),
                }
                return None;
            }
        };
        let here = |term| Closure { code: Code::Term(term), env, origin: MarkId::default() };
        let index = match code {
            Code::Term(term) => match terms[term] {
                Term::Var(index) => index,
                Term::App(function, argument) => {
                    self.push(Frame::Argument(here(argument)));
                    self.state.focus = Focus::Run(Code::Term(function), env);
                    return None;
                }
                Term::Match(body, pattern, argument) => {
                    self.push(Frame::Body(body));
                    self.bind(terms, pattern, here(argument), env);
                    return None;
                }
                Term::Lam(pattern, body) => {
                    return self.meet(
                        terms,
                        holes,
                        Value::Lam(Some(pattern), Code::Term(body)),
                        env,
                    );
                }
                Term::Pair(left, right) => {
                    return self.meet(
                        terms,
                        holes,
                        Value::Pair(Code::Term(left), Code::Term(right)),
                        env,
                    );
                }
                Term::Fail => return Some(Pause::Failed),
            },
            Code::Hole(hole) => {
                let Some(Filling { choice, inner, .. }) = self.consult(holes, hole) else {
                    return Some(Pause::Open(hole, self.wanted(holes)));
                };
                let Choice::Variable(index) = choice else {
                    let (first, second) = (Code::Hole(inner), Code::Hole(inner.next()));
                    let value = if choice == Choice::Lam {
                        Value::Lam(None, first)
                    } else {
                        Value::Pair(first, second)
                    };
                    return self.meet(terms, holes, value, env);
                };
                self.push(Frame::Spine(inner, env));
                index
            }
        };
        self.environments.get(env, index).map_or(Some(Pause::Failed), |closure| {
            self.enter(closure);
            None
        })
    }

    /// What the stack asks of a hole at the head.
    fn wanted(&mut self, holes: &Holes) -> Wanted {
        while let Some(Frame::Spine(spine, _)) = self.top() {
            match self.consult(holes, spine).map(|filling| filling.choice) {
                None => return Wanted::Either,
                Some(Choice::End) => self.pop(),
                Some(Choice::Argument) => return Wanted::Function,
                Some(_) => return Wanted::Pair,
            }
        }
        if matches!(self.top(), Some(Frame::Argument(_))) { Wanted::Function } else { Wanted::Pair }
    }

    /// A value meets the top of the stack.
    fn meet(&mut self, terms: &Terms, holes: &mut Holes, value: Value, env: Env) -> Option<Pause> {
        let top = self.top();
        match (value, top) {
            (_, Some(Frame::Spine(spine, scope))) => {
                let Some(Filling { choice, inner, .. }) = self.consult(holes, spine) else {
                    let wanted = if matches!(value, Value::Lam(..)) {
                        Wanted::SpineOfFunction
                    } else {
                        Wanted::SpineOfPair
                    };
                    return Some(Pause::Open(spine, wanted));
                };
                self.pop();
                match (choice, value) {
                    (Choice::End, _) => {}
                    (Choice::Argument, _) => {
                        self.push(Frame::Spine(inner.next(), scope));
                        self.push(Frame::Argument(Closure {
                            code: Code::Hole(inner),
                            env: scope,
                            origin: MarkId::default(),
                        }));
                    }
                    (_, Value::Pair(left, right)) => {
                        let component = |code| Closure { code, env, origin: MarkId::default() };
                        let outer = self.environments.push(scope, component(right));
                        self.state.focus = Focus::Run(
                            Code::Hole(inner),
                            self.environments.push(outer, component(left)),
                        );
                    }
                    (_, Value::Lam(..)) => return Some(Pause::Failed),
                }
            }
            (Value::Lam(pattern, body), None | Some(Frame::Argument(_))) => {
                let argument = if let Some(Frame::Argument(argument)) = top {
                    self.pop();
                    argument
                } else {
                    self.arguments.push(holes.argument(self.arguments.len()));
                    closed(self.arguments[self.arguments.len() - 1])
                };
                if let (Some(pattern), Code::Term(body)) = (pattern, body) {
                    self.push(Frame::Body(body));
                    self.bind(terms, pattern, argument, env);
                } else {
                    self.state.focus = Focus::Run(body, self.environments.push(env, argument));
                }
            }
            (Value::Pair(..), None) => return Some(Pause::Pair),
            (Value::Pair(left, right), Some(Frame::Matching(p, q, scope, began))) => {
                let origin = self.mark();
                self.pop();
                self.push(Frame::Bind(p, Closure { code: left, env, origin }));
                self.push(Frame::Bind(q, Closure { code: right, env, origin }));
                self.state.mark = self.marks[began.0 as usize];
                self.state.focus = Focus::Bind(scope);
            }
            _ => return Some(Pause::Failed),
        }
        None
    }

    fn bind(&mut self, terms: &Terms, pattern: PatternId, closure: Closure, env: Env) {
        match terms[pattern] {
            Pattern::Var(_) => self.state.focus = Focus::Bind(self.environments.push(env, closure)),
            Pattern::Pair(p, q) => {
                let began = self.mark();
                self.push(Frame::Matching(p, q, env, began));
                self.enter(closure);
            }
        }
    }
}

fn closed(hole: HoleId) -> Closure {
    Closure { code: Code::Hole(hole), env: Env::default(), origin: MarkId::default() }
}
