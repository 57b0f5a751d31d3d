//! Shared traces, whose lemmas are proved once and cited wherever their term comes up.
//!
//! The free variables of the subterm at hand are held as parameters, which no binder shifts. So a
//! value is substituted without being copied, and a lemma is a reduction between the same two
//! terms wherever it is cited.

use solvcert_format::v2::{Move, Trace};
use solvcert_format::{Rule, Subject, Term, TermId, Turn};

use crate::limits::Limits;
use crate::rejection::{Checked, Fault, Located, Part, Rejection, Result, cited, require};
use crate::store::{Store, with_child};

/// What an `Up` ends.
enum Begun {
    /// The node's variables are the parameters from `first` on, which nothing else in it uses.
    Child {
        node: Term,
        turn: Turn,
        first: Option<u32>,
    },
    Lemma(TermId),
}

#[derive(Default)]
struct Walk {
    begun: Vec<Begun>,
    /// How many of those are children.
    depth: usize,
    has_root_step: bool,
}

/// A fault, with the number of its move.
type Misstep = (Option<usize>, Fault);

impl Store {
    /// Loads a validated subject.
    pub(crate) fn load(subject: &Subject, shares: bool, limits: Limits) -> Result<Self, Rejection> {
        let mut store = Self::new(subject, shares, limits).within(Part::Tables)?;
        store.require_declared(subject).within(Part::Tables).map(|()| store)
    }

    /// Checks the trace that a certificate opens with.
    pub(crate) fn open_with(&mut self, start: TermId, trace: &Trace) -> Checked {
        let located = |(step, fault)| Rejection { part: Part::Opening, step, fault };
        self.follow(start, trace).map(drop).map_err(located)
    }

    /// Checks that a trace takes `start` to its result, and says whether it has a step at the root.
    pub(crate) fn follow(&mut self, start: TermId, trace: &Trace) -> Result<bool, Misstep> {
        let mut walk = Walk::default();
        let mut focus = self.with_parameters(start, 0).map_err(|fault| (None, fault))?;
        self.reserve(trace.moves.len() * 3 / 2);
        for (index, &next) in trace.moves.iter().enumerate() {
            self.work.earn(1);
            focus = walk.take(self, focus, next).map_err(|fault| (Some(index), fault))?;
        }
        let ended = require(walk.begun.is_empty(), || Fault::Unended(walk.begun.len()));
        let reached = ended.and_then(|()| self.with_indices(focus, 0));
        reached.and_then(|it| self.require_equal(trace.result, it)).map_err(|it| (None, it))?;
        Ok(walk.has_root_step)
    }

    /// `dB` and then `subs`, in one go if no matching stands around the λ.
    fn beta(&mut self, redex: TermId) -> Result<TermId> {
        if let Term::App(function, argument) = self.get(redex)
            && let Term::Lam(pattern, body) = self.get(function)
            && self.components(pattern).is_none()
        {
            return self.substitute(body, &[argument]);
        }
        self.contract(Rule::DistantBeta, redex).and_then(|it| self.contract(Rule::Subs, it))
    }
}

impl Walk {
    #[inline]
    fn take(&mut self, store: &mut Store, focus: TermId, next: Move) -> Result<TermId> {
        self.has_root_step |= self.depth == 0 && matches!(next, Move::Beta | Move::Reduce(_));
        match next {
            Move::Left | Move::Right => {
                let turn = if next == Move::Left { Turn::Left } else { Turn::Right };
                let (node, (child, binders)) = (store.get(focus), store.child_at(focus, turn)?);
                let first = (binders > 0).then(|| store.parameters(focus));
                self.begun.push(Begun::Child { node, turn, first });
                self.depth += 1;
                first.map_or(Ok(child), |first| store.with_parameters(child, first))
            }
            Move::Up => match self.begun.pop().ok_or_else(|| Fault::Position(store.show(focus)))? {
                Begun::Child { node, turn, first } => {
                    self.depth -= 1;
                    let child =
                        first.map_or(Ok(focus), |first| store.with_indices(focus, first))?;
                    store.add(with_child(node, turn, child))
                }
                Begun::Lemma(from) => {
                    store.lemmas.push((from, focus));
                    Ok(focus)
                }
            },
            Move::Reduce(rule) => store.contract(rule, focus),
            Move::Beta => store.beta(focus),
            Move::Lemma => {
                self.begun.push(Begun::Lemma(focus));
                Ok(focus)
            }
            Move::Cite(lemma) => {
                let (from, to) = *cited(&store.lemmas, "lemma", lemma.0)?;
                store.require_equal(from, focus).map(|()| to)
            }
            _ => Err(Fault::Unknown),
        }
    }
}
