//! The parts of a term, each reduced to a canonical form once a type is asked of it.
//!
//! Their variables are numbered as a shared trace numbers them, so the trace of a part can stand
//! inside that of the whole.

use foldhash::HashMap;
use solvcert_format::v2::Move;
use solvcert_format::{Name, Subject, TermId, Terms};

use super::settle::{Settled, settle};
use crate::budget::{Exhausted, deeper};
use crate::inhabit::Workspace;
use crate::prove::Prover;
use crate::rewrite::{Exporter, Node, Store};
use crate::share::{Depth, Reduct};

/// What is known of a part.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    /// It reduces to this canonical form, or to `fail`.
    Reduces(TermId),
    Untypable,
    Unknown,
}

/// What holds of a term's syntax.
#[derive(Clone, Copy)]
struct Outline {
    is_neutral: bool,
    is_canonical: bool,
    /// A bit for each free variable, by its number modulo 128.
    variables: u128,
}

pub(super) struct Parts<'p> {
    pub(super) prover: &'p mut Prover,
    /// The steps for each part.
    patience: u64,
    known: HashMap<TermId, Part>,
    moves: HashMap<TermId, Vec<Move>>,
    outlines: HashMap<TermId, Outline>,
}

impl<'p> Parts<'p> {
    pub(super) fn new(prover: &'p mut Prover, patience: u64) -> Self {
        let (known, moves, outlines) = Default::default();
        Self { prover, patience, known, moves, outlines }
    }

    pub(super) fn get(&mut self, work: &mut Workspace, term: TermId) -> Result<Part, Exhausted> {
        if self.outline(&work.store, term).is_canonical {
            return Ok(Part::Reduces(term));
        } else if let Some(&known) = self.known.get(&term) {
            return Ok(known);
        }
        let part = self.settle(work, term)?;
        self.known.insert(term, part);
        Ok(part)
    }

    fn settle(&mut self, work: &mut Workspace, term: TermId) -> Result<Part, Exhausted> {
        let Workspace { store, fuel, .. } = work;
        let (mut exporter, mut patience) = (Exporter::default(), fuel.refilled(self.patience));
        let Ok(closed) = store.close(term, 0) else { return Ok(Part::Unknown) };
        let root = exporter.term(store, closed);
        let subject = nameless(exporter.table, root, store.free_bound(term));
        let part = match settle(self.prover, &subject, Depth::None, &mut patience) {
            Ok(Settled::Reduces(Reduct { subject, opening })) => {
                fuel.spend((self.patience - patience.left()) / 2)?;
                self.moves.insert(term, opening.moves);
                let reduct = store.load_table(&subject.terms, true)[subject.root.index()];
                Part::Reduces(store.indices_to_free(reduct, 0))
            }
            Ok(Settled::Untypable(_)) => Part::Untypable,
            Err(unknown) if unknown.exhausted == Some(Exhausted::Time) => Err(Exhausted::Time)?,
            Err(_) => fuel.spend(self.patience / 4).map(|()| Part::Unknown)?,
        };
        store.charge(fuel).map(|()| part)
    }

    /// Gives the unknown parts more steps, unless they have had their share of so many.
    pub(super) fn try_harder(&mut self, budget: u64) -> bool {
        let before = self.known.len();
        self.known.retain(|_, part| *part != Part::Unknown);
        let share = budget / (before - self.known.len()).max(1) as u64;
        let last = self.patience;
        self.patience = share.min(last.saturating_mul(16));
        self.patience > last
    }

    /// How a part reaches its canonical form.
    pub(super) fn moves(&self, term: TermId) -> &[Move] {
        self.moves.get(&term).map_or(&[], Vec::as_slice)
    }

    /// It errs only towards yes.
    pub(super) fn may_use(&mut self, store: &Store, term: TermId, variable: u32) -> bool {
        variable < store.free_bound(term)
            && self.outline(store, term).variables >> (variable % 128) & 1 == 1
    }

    fn outline(&mut self, store: &Store, term: TermId) -> Outline {
        if let Some(&known) = self.outlines.get(&term) {
            return known;
        }
        let mut of = |child| deeper(|| self.outline(store, child));
        let (is_neutral, is_canonical, variables) = match store.get(term) {
            Node::Bound(_) => (true, true, 0),
            Node::Free(number) => (true, true, 1 << (number % 128)),
            Node::Fail => (false, false, 0),
            Node::Lam(_, body) => (false, of(body).is_canonical, of(body).variables),
            Node::Pair(left, right) => (false, true, of(left).variables | of(right).variables),
            Node::App(function, argument) => {
                let (function, argument) = (of(function), of(argument));
                (function.is_neutral, function.is_neutral, function.variables | argument.variables)
            }
            Node::Match(body, pattern, argument) => {
                let (body, argument) = (of(body), of(argument));
                let waits = !store.is_variable(pattern) && argument.is_neutral;
                let variables = body.variables | argument.variables;
                (waits && body.is_neutral, waits && body.is_canonical, variables)
            }
        };
        let outline = Outline { is_neutral, is_canonical, variables };
        self.outlines.insert(term, outline);
        outline
    }
}

/// A subterm as a subject of its own, for a search that needs only the number of its variables.
pub(super) fn nameless(terms: Terms, root: TermId, variables: u32) -> Subject {
    let name = |number| Name::new(&format!("v{number:010}")).expect("a letter and digits");
    Subject { terms, root, free: (0..variables).map(name).collect() }
}
