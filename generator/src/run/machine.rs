//! A Krivine machine with matchings and unknowns.
//!
//! An unknown is a closure with no term. At the head it does whatever is asked of it: it drops its
//! arguments, and gives a matching a pair of new unknowns. A λ with nothing waiting takes one too.

use solvcert_format::{Pattern, PatternId, Rule, Term, TermId, Terms, Turn, TypingRule};

use super::environment::{Env, Environments};
use crate::budget::{Exhausted, Fuel};

/// A closure, numbered in order of creation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct ClosureId(pub(super) u32);

impl ClosureId {
    /// The second component of a pair, given the first.
    pub(super) fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

/// The closure of a free variable or, after those, of a given argument.
pub(super) fn initial(index: usize) -> ClosureId {
    ClosureId(index as u32)
}

/// How a run ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum End {
    /// No matching was blocked. The term took this many arguments and reached a pair, or else a
    /// head: the number of a free variable or argument, with how many arguments it was given.
    Direct {
        arguments: usize,
        head: Option<(usize, usize)>,
    },
    /// It reached a canonical form with blocked matchings.
    Blocked,
    Failed,
}

/// Watches a run. The two stacks move together: `push` and `pop` mirror the machine's demands.
pub(super) trait Observer {
    fn closure(&mut self) {}
    fn rule(&mut self, _: TypingRule, _premise: ClosureId) {}
    fn enter(&mut self, _: ClosureId) {}
    /// The body of the innermost unfinished matching begins.
    fn body(&mut self) {}
    fn push(&mut self, _: Turn) {}
    fn pop_argument(&mut self, _: ClosureId) {}
    /// The components are this closure and the next.
    fn pop_matching(&mut self, _: ClosureId) {}
    fn fire(&mut self, _: Rule) {}
}

impl Observer for () {}

#[derive(Clone, Copy)]
struct Closure {
    term: Option<TermId>,
    env: Env,
}

#[derive(Clone, Copy)]
enum Frame {
    Argument(ClosureId),
    /// A pair pattern waits for a pair; the environment holds the variables bound so far.
    Matching(PatternId, PatternId, Env),
    /// Part of a pattern is still to be bound.
    Bind(PatternId, ClosureId),
    /// The body to run once the pattern is bound.
    Body(TermId),
}

#[derive(Clone, Copy)]
enum State {
    Run(TermId, Env),
    Enter(ClosureId),
    /// Go on binding a pattern.
    Bind(Env),
}

impl Default for State {
    fn default() -> Self {
        Self::Bind(Env::default())
    }
}

#[derive(Default)]
pub(super) struct Machine {
    /// Where the run goes on, after its start or after its fuel ran out.
    state: State,
    blocked: bool,
    free: usize,
    closures: Vec<Closure>,
    environments: Environments<ClosureId>,
    stack: Vec<Frame>,
    /// The free variables, then the arguments.
    unknowns: Vec<ClosureId>,
}

impl Machine {
    pub(super) fn is_large(&self) -> bool {
        self.closures.capacity() > 1 << 20
    }

    #[inline]
    fn close(&mut self, term: Option<TermId>, env: Env, observer: &mut impl Observer) -> ClosureId {
        observer.closure();
        self.closures.push(Closure { term, env });
        ClosureId(self.closures.len() as u32 - 1)
    }

    /// Sets up `root[x₁/b₁]…[xₖ/bₖ] a₁ … aₙ`. A binding with no term is an unknown.
    pub(super) fn start(
        &mut self,
        root: TermId,
        bindings: impl Iterator<Item = Option<TermId>>,
        arguments: &[TermId],
        observer: &mut impl Observer,
    ) {
        self.closures.clear();
        self.environments.truncate(0);
        self.stack.clear();
        self.unknowns.clear();
        for term in bindings.chain(arguments.iter().copied().map(Some)) {
            let closure = self.close(term, Env::default(), observer);
            self.unknowns.push(closure);
        }
        let (bindings, arguments) = self.unknowns.split_at(self.unknowns.len() - arguments.len());
        for &argument in arguments.iter().rev() {
            self.stack.push(Frame::Argument(argument));
            observer.push(Turn::Left);
        }
        let env = bindings.iter().rev().fold(Env::default(), |env, &binding| {
            observer.fire(Rule::Subs);
            self.environments.push(env, binding)
        });
        (self.state, self.blocked, self.free) = (State::Run(root, env), false, bindings.len());
    }

    pub(super) fn run(
        &mut self,
        terms: &Terms,
        observer: &mut impl Observer,
        fuel: &mut Fuel,
    ) -> Result<End, Exhausted> {
        let mut state = self.state;
        let head = loop {
            fuel.spend(1).inspect_err(|_| self.state = state)?;
            state = match state {
                State::Run(term, env) => match (terms[term], self.stack.last().copied()) {
                    (Term::Var(index), _) => {
                        let Some(closure) = self.environments.get(env, index) else {
                            return Ok(End::Failed);
                        };
                        observer.rule(TypingRule::Ax, closure);
                        State::Enter(closure)
                    }
                    (Term::App(function, argument), _) => {
                        let argument = self.close(Some(argument), env, observer);
                        observer.rule(TypingRule::App, argument);
                        observer.push(Turn::Left);
                        self.stack.push(Frame::Argument(argument));
                        State::Run(function, env)
                    }
                    (Term::Match(body, pattern, argument), _) => {
                        let argument = self.close(Some(argument), env, observer);
                        observer.rule(TypingRule::Sub, argument);
                        self.bind_in(terms, (pattern, argument), body, env, observer)
                    }
                    (Term::Lam(pattern, body), top @ (None | Some(Frame::Argument(_)))) => {
                        let argument = if let Some(Frame::Argument(argument)) = top {
                            self.stack.pop();
                            argument
                        } else {
                            let unknown = self.close(None, Env::default(), observer);
                            self.unknowns.push(unknown);
                            unknown
                        };
                        observer.rule(TypingRule::Abs, argument);
                        observer.pop_argument(argument);
                        observer.fire(Rule::DistantBeta);
                        self.bind_in(terms, (pattern, argument), body, env, observer)
                    }
                    (Term::Pair(left, right), top @ (None | Some(Frame::Matching(..)))) => {
                        let first = self.close(Some(left), env, observer);
                        self.close(Some(right), env, observer);
                        observer.rule(TypingRule::Pair, first);
                        let Some(Frame::Matching(p, q, env)) = top else { break None };
                        self.matched(p, q, first, observer);
                        State::Bind(env)
                    }
                    _ => return Ok(End::Failed),
                },
                State::Enter(closure) => {
                    observer.enter(closure);
                    let Closure { term, env } = self.closures[closure.0 as usize];
                    if let Some(term) = term {
                        State::Run(term, env)
                    } else {
                        let arity = self.drop_arguments(observer);
                        let Some(&Frame::Matching(p, q, env)) = self.stack.last() else {
                            break Some((closure, arity));
                        };
                        self.blocked = true;
                        let first = self.close(None, Env::default(), observer);
                        self.close(None, Env::default(), observer);
                        self.matched(p, q, first, observer);
                        State::Bind(env)
                    }
                }
                State::Bind(env) => match self.stack.pop() {
                    Some(Frame::Bind(pattern, closure)) => {
                        self.bind(terms, pattern, closure, env, observer)
                    }
                    Some(Frame::Body(body)) => {
                        observer.body();
                        State::Run(body, env)
                    }
                    _ => unreachable!("a pattern is bound above its body"),
                },
            };
        };
        if self.blocked {
            return Ok(End::Blocked);
        }
        let position = |closure| self.unknowns.iter().position(|&unknown| unknown == closure);
        let head = head.and_then(|(closure, arity)| Some((position(closure)?, arity)));
        Ok(End::Direct { arguments: self.unknowns.len() - self.free, head })
    }

    /// Binds a whole pattern and then runs its body. A variable, the usual case, needs no frame.
    #[inline(always)]
    fn bind_in(
        &mut self,
        terms: &Terms,
        (pattern, closure): (PatternId, ClosureId),
        body: TermId,
        env: Env,
        observer: &mut impl Observer,
    ) -> State {
        if let Pattern::Pair(..) = terms[pattern] {
            self.stack.push(Frame::Body(body));
        }
        match self.bind(terms, pattern, closure, env, observer) {
            State::Bind(env) => {
                observer.body();
                State::Run(body, env)
            }
            matching => matching,
        }
    }

    #[inline(always)]
    fn bind(
        &mut self,
        terms: &Terms,
        pattern: PatternId,
        closure: ClosureId,
        env: Env,
        observer: &mut impl Observer,
    ) -> State {
        match terms[pattern] {
            Pattern::Var(_) => {
                observer.fire(Rule::Subs);
                State::Bind(self.environments.push(env, closure))
            }
            Pattern::Pair(p, q) => {
                observer.push(Turn::Right);
                self.stack.push(Frame::Matching(p, q, env));
                State::Enter(closure)
            }
        }
    }

    /// The matching on top of the stack has its pair. Its second half is bound first, as the outer.
    fn matched(
        &mut self,
        p: PatternId,
        q: PatternId,
        first: ClosureId,
        observer: &mut impl Observer,
    ) {
        observer.pop_matching(first);
        observer.fire(Rule::MatchSuccess);
        self.stack.pop();
        self.stack.extend([Frame::Bind(p, first), Frame::Bind(q, first.next())]);
    }

    fn drop_arguments(&mut self, observer: &mut impl Observer) -> usize {
        let mut arity = 0;
        while let Some(&Frame::Argument(argument)) = self.stack.last() {
            observer.pop_argument(argument);
            self.stack.pop();
            arity += 1;
        }
        arity
    }
}
