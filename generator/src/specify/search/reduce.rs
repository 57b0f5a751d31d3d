//! Looks at the head of a goal's term, and reduces there.

use solvcert_format::v3::Reason;
use solvcert_format::{Rule, TermId, Turn};

use super::generalise::Arguments;
use super::searcher::{Attempt, Effort, Miss, Searcher, Tried, stuck};
use crate::budget::deeper;
use crate::rewrite::{Node, Store};
use crate::specify::goal::{Goal, Spine, replaced};
use crate::specify::plan::Step;
use crate::specify::spec::{Shape, Spec};
use crate::specify::table::Failure;

impl Searcher {
    /// Tries a goal by the rules that suit its head.
    pub(super) fn run(&mut self, goal: Goal, effort: Effort) -> Attempt {
        let effort =
            Effort { room: effort.room.checked_sub(1).ok_or(effort.at_its_limit())?, ..effort };
        match deeper(|| self.run_here(&goal, effort)) {
            Err(Miss::Failed(failure)) if self.explains && failure.cause.is_none() => {
                let (occurring, _) = goal.occurring(&self.store);
                let cause = Some(self.table.add(goal.statement(&mut self.store, &occurring)));
                Err(Miss::Failed(Failure { cause, ..failure }))
            }
            found => found,
        }
    }

    fn run_here(&mut self, goal: &Goal, effort: Effort) -> Attempt {
        let spine = Spine::of(&self.store, goal.term);
        self.charge(spine.frames() + goal.unknowns.len())?;
        if goal.target == Spec::ANY {
            return self.by(goal, Reason::Intro, &[]);
        } else if let Some(unknown) = self.exactly(goal) {
            return self.infer(goal, Step::Exact(unknown), &[]);
        } else if let Shape::Rest { .. } = self.specs.get(goal.target) {
            return self.introduce(goal, effort);
        }
        let mut tried = Tried::default();
        if let Some(plan) = tried.note(self.use_lemmas(goal, &spine, effort))? {
            return Ok(plan);
        }
        if self.is_greedy() && !effort.is_plain() {
            let named = self.name_arguments(goal, &spine, Arguments::All, effort.aside());
            if let Some(plan) = tried.note(named)? {
                return Ok(plan);
            }
        }
        tried.or_last(match self.store.get(spine.head()) {
            Node::Free(_) => self.at_unknown(goal, &spine, effort),
            Node::Fail if self.refutes() => self.by(goal, Reason::Fail, &[]),
            Node::Fail => stuck(),
            Node::Match(..) => self.reduce(goal, &spine, 0, effort),
            _ if spine.frames() == 0 => self.introduce(goal, effort),
            _ => self.reduce(goal, &spine, 1, effort),
        })
    }

    /// Contracts the redex that is the head with so many frames. A step that copies nothing makes
    /// the term smaller, so it is free, and nothing is gained by generalising before it.
    fn reduce(&mut self, goal: &Goal, spine: &Spine, frames: usize, effort: Effort) -> Attempt {
        let (redex, turns) = (spine.prefix(frames), spine.turns(frames));
        let substitution = substitution(&self.store, redex);
        let copies = substitution.is_some_and(|(body, value)| {
            !matches!(self.store.get(value), Node::Free(_)) && uses_twice(&self.store, body)
        });
        if effort.is_plain()
            && copies
            && spine.recurs(&self.store)
            && self.store.has_free(goal.term)
        {
            // A recursion on unknowns seldom ends.
            self.left.copies /= 2;
        }
        let mut tried = Tried::default();
        if copies
            && !effort.is_plain()
            && let Some(plan) = tried.note(self.generalise(goal, spine, effort))?
        {
            return Ok(plan);
        }
        let Some(effort) = (if copies { tried.note(self.exert(effort))? } else { Some(effort) })
        else {
            return tried.failed();
        };
        let (rules, contractum): (&[Rule], _) = match substitution {
            Some((body, value)) => (
                &[Rule::DistantBeta, Rule::Subs][1 - frames..],
                self.store.instantiate(body, value),
            ),
            None => {
                let rule = self.store.redex(redex).expect("a λ or a pair in a frame is a redex");
                let at = Rule::ALL.iter().take_while(|&&it| it != rule).count();
                (&RULES[at..=at], self.store.contract(rule, redex).expect("the rule applies"))
            }
        };
        let next =
            goal.beside(replaced(&mut self.store, goal.term, turns, contractum), goal.target);
        let rest = match copies && !effort.is_plain() {
            true => self.prove(next.later(), effort),
            false => self.run(next.later(), effort),
        };
        let rest = tried.or_last(rest)?;
        self.infer(goal, Step::Reduce(rules, turns.to_vec()), &[rest])
    }
}

static RULES: [Rule; 9] = Rule::ALL;

/// The body and the value, if the redex is `(\x.body) value` or `body[x/value]`.
fn substitution(store: &Store, redex: TermId) -> Option<(TermId, TermId)> {
    let (body, pattern, value) = match store.get(redex) {
        Node::Match(body, pattern, value) => (body, pattern, value),
        Node::App(function, value) => match store.get(function) {
            Node::Lam(pattern, body) => (body, pattern, value),
            _ => return None,
        },
        _ => return None,
    };
    store.is_variable(pattern).then_some((body, value))
}

/// Whether the only loose index of a body occurs more than once.
fn uses_twice(store: &Store, mut body: TermId) -> bool {
    let mut depth = 0;
    loop {
        let node = store.get(body);
        let mut using = [Turn::Left, Turn::Right].into_iter().filter_map(|turn| {
            let (child, depth) = (node.child(turn)?, depth + store.binders(node, turn));
            (store.loose(child) > depth).then_some((child, depth))
        });
        match (using.next(), using.next()) {
            (Some(only), None) => (body, depth) = only,
            (first, _) => return first.is_some(),
        }
    }
}
