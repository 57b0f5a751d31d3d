//! Tidies the lazy parts of a term. A loop often comes back to its start only after they are reduced.

use foldhash::HashSet;
use solvcert_format::v2::Action;
use solvcert_format::{TermId, Turn};

use crate::budget::{Exhausted, Fuel, deeper};
use crate::reduce::normalise;
use crate::rewrite::{Cursor, Node, Store};

pub(super) struct Simplifier {
    /// Terms that this cannot improve.
    simple: HashSet<TermId>,
    /// The fuel for one try at a normal form.
    patience: u64,
}

impl Simplifier {
    pub(super) fn new(patience: u64) -> Self {
        Self { simple: HashSet::default(), patience }
    }

    /// Simplifies the head and the arguments of the spine at the cursor, but leaves its own redexes.
    pub(super) fn spine(
        &mut self,
        store: &mut Store,
        cursor: &mut Cursor,
        fuel: &mut Fuel,
    ) -> Result<(), Exhausted> {
        let depth = cursor.depth();
        while let Node::App(..) = store.get(cursor.focus()) {
            self.child(store, cursor, Turn::Right, fuel)?;
            cursor.down(store, Turn::Left);
        }
        if let Node::Lam(..) = store.get(cursor.focus()) {
            self.child(store, cursor, Turn::Left, fuel)?;
        }
        cursor.up_to(store, depth);
        Ok(())
    }

    fn child(
        &mut self,
        store: &mut Store,
        cursor: &mut Cursor,
        turn: Turn,
        fuel: &mut Fuel,
    ) -> Result<(), Exhausted> {
        store.charge(fuel)?;
        if store.get(cursor.focus()).child(turn).is_some_and(|child| !self.simple.contains(&child))
        {
            cursor.down(store, turn);
            deeper(|| self.term(store, cursor, fuel))?;
            cursor.up(store);
        }
        Ok(())
    }

    fn term(
        &mut self,
        store: &mut Store,
        cursor: &mut Cursor,
        fuel: &mut Fuel,
    ) -> Result<(), Exhausted> {
        loop {
            self.child(store, cursor, Turn::Left, fuel)?;
            self.child(store, cursor, Turn::Right, fuel)?;
            let term = cursor.focus();
            if let Some(contracted) = store.eta(term) {
                cursor.act(Action::Eta, contracted);
            } else if !self.simple.contains(&term)
                && let Some(better) = self.reduct(store, term, fuel)?
            {
                cursor.follow(better);
            } else {
                self.simple.insert(term);
                return Ok(());
            }
        }
    }

    /// The normal form of a redex if that is near, or else its contractum if that is smaller.
    fn reduct(
        &self,
        store: &mut Store,
        term: TermId,
        fuel: &mut Fuel,
    ) -> Result<Option<Cursor>, Exhausted> {
        if store.redex(term).is_none() {
            return Ok(None);
        }
        let mut normal = Cursor::new(term);
        if fuel.within(self.patience, |fuel| normalise(store, &mut normal, fuel))?.is_some() {
            return Ok(Some(normal));
        }
        let mut next = Cursor::new(term);
        next.step(store);
        if matches!(store.get(next.focus()), Node::Match(_, pattern, _) if store.is_variable(pattern))
        {
            next.step(store);
        }
        Ok((store.size(next.focus()) < store.size(term)).then_some(next))
    }
}
