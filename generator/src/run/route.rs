//! The transitions of a short run. They decide its derivation and its trace, whatever the term.

use solvcert_format::{Pattern, Subject, Term, TypingRule};

use super::machine::{ClosureId, Observer};

/// A byte for each rule, and one for each closure that is entered.
#[derive(Default)]
pub(super) struct Route(pub(super) Vec<u8>);

impl Route {
    /// A step makes at most two closures, so in this many their numbers fit in a byte.
    pub(super) const STEPS: u64 = 100;

    /// Reads the route off a closed head normal form, which needs no machine. False for other terms.
    pub(super) fn read(&mut self, Subject { terms, root, .. }: &Subject) -> bool {
        let (mut term, mut closures) = (*root, 0);
        for step in 0..Self::STEPS as u32 - 1 {
            let (rule, next) = match terms[term] {
                Term::Lam(p, body) if step == closures && matches!(terms[p], Pattern::Var(_)) => {
                    closures += 1;
                    (TypingRule::Abs, body)
                }
                Term::App(function, _) => (TypingRule::App, function),
                Term::Var(index) if index < closures => {
                    let head = ClosureId(closures - 1 - index);
                    self.rule(TypingRule::Ax, head);
                    self.enter(head);
                    return true;
                }
                _ => break,
            };
            self.0.push(rule as u8);
            term = next;
        }
        self.0.clear();
        false
    }
}

impl Observer for Route {
    #[inline]
    fn rule(&mut self, rule: TypingRule, _: ClosureId) {
        self.0.push(rule as u8);
    }

    #[inline]
    fn enter(&mut self, closure: ClosureId) {
        self.0.push(u8::MAX - closure.0 as u8);
    }
}
