//! The census's baseline: a bare Krivine machine that gives each closed λ-term 1,000 β-steps.

const BETA_STEPS: u32 = 1_000;

/// A node of a term in prefix order. An application knows where its argument begins.
#[derive(Clone, Copy)]
enum Node {
    Var(u32),
    Lam,
    App(u32),
}

/// A term with its environment, which is a position in `Census::cells`.
type Closure = (u32, u32);
const UNKNOWN: u32 = u32::MAX;

/// An argument that is still to be enumerated.
#[derive(Clone, Copy)]
struct Pending {
    application: usize,
    scope: usize,
}

#[derive(Default)]
struct Census {
    term: Vec<Node>,
    pending: Vec<Pending>,
    cells: Vec<(Closure, u32)>,
    stack: Vec<Closure>,
    terms: u64,
    solvable: u64,
}

/// How many closed terms have at most this many bits, and how many reach a head normal form.
pub fn census(bits: usize) -> (u64, u64) {
    let mut census = Census::default();
    census.extend(bits, 0);
    (census.terms, census.solvable)
}

impl Census {
    /// Every way to go on with a subterm, in at most `bits` for it and for the pending arguments.
    fn extend(&mut self, bits: usize, scope: usize) {
        let Some(spare) = bits.checked_sub(2 + 2 * self.pending.len()) else { return };
        let here = self.term.len();
        self.term.push(Node::Lam);
        self.extend(bits - 2, scope + 1);
        self.pending.push(Pending { application: here, scope });
        self.extend(bits - 2, scope);
        self.pending.pop();
        for index in 0..scope.min(spare + 1) {
            self.term[here] = Node::Var(index as u32);
            if let Some(next) = self.pending.pop() {
                self.term[next.application] = Node::App(here as u32 + 1);
                self.extend(bits - 2 - index, next.scope);
                self.pending.push(next);
            } else {
                self.terms += 1;
                self.solvable += u64::from(self.reaches_a_head());
            }
        }
        self.term.pop();
    }

    fn value(&self, env: u32, index: u32) -> Closure {
        let cell = (0..index).fold(env, |cell, _| self.cells[cell as usize].1);
        self.cells[cell as usize].0
    }

    fn reaches_a_head(&mut self) -> bool {
        self.cells.clear();
        self.stack.clear();
        let ((mut at, mut env), mut steps) = ((0, 0), 0);
        while at != UNKNOWN && steps <= BETA_STEPS {
            match self.term[at as usize] {
                Node::Var(index) => (at, env) = self.value(env, index),
                Node::Lam => {
                    steps += u32::from(!self.stack.is_empty());
                    self.cells.push((self.stack.pop().unwrap_or((UNKNOWN, 0)), env));
                    (at, env) = (at + 1, self.cells.len() as u32 - 1);
                }
                Node::App(argument) => {
                    // A variable as an argument passes its value on, so no chain of them builds up.
                    self.stack.push(match self.term[argument as usize] {
                        Node::Var(index) => self.value(env, index),
                        _ => (argument, env),
                    });
                    at += 1;
                }
            }
        }
        at == UNKNOWN
    }
}
