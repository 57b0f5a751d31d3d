//! The certificate that a term has a type, or that it lacks it.
//!
//! The term is reduced only where the derivation, or the proof that there is none, looks into it.

use foldhash::{HashMap, HashSet};
use solvcert_format::v2::{Move, Trace};
use solvcert_format::v3::{Claimed, Judgement, Problem, Theorem};
use solvcert_format::{Subject, Term, TermId, Terms, Turn, Type, TypeId, TypingRule, TypingStep};

use super::deal::{self, Demand};
use super::parts::{Part, Parts, nameless};
use super::shaped::{Entry, Ground, Search, Truth};
use super::unanswered::{Open, Unanswered};
use super::untypable::{Untypable, renumber};
use crate::budget::{Exhausted, Fuel, deeper};
use crate::prove::Prover;
use crate::rewrite::{Exporter, Node, Store};

/// The steps that each part gets at first.
const PATIENCE: u64 = 1 << 17;

pub(super) fn answer(
    prover: &mut Prover,
    subject: &Subject,
    judgement: &Judgement,
    fuel: &Fuel,
) -> Result<Theorem, Unanswered> {
    let judgement = judgement.clone().beginning_with(&subject.free);
    let (mut work, mut judgement, resources) = deal::load(&judgement, fuel.clone());
    let root = work.store.load_table(&subject.terms, true)[subject.root.index()];
    let root = work.store.indices_to_free(root, 0);
    let given = Demand { shape: root, goal: judgement.ty, resources };
    let mut search = Search::new(work, Parts::new(prover, PATIENCE.min(fuel.left())));
    let (mut is_thorough, mut open) = (false, Open::Derivation);
    let grounds = loop {
        match search.judge(&given, is_thorough).map_err(open.after())? {
            (Truth::Unknown, _) if search.parts.try_harder(fuel.left()) => {}
            (Truth::Unknown, _) => return Err(Open::Part.after()(Exhausted::Steps)),
            (Truth::Dead, _) if !is_thorough => (is_thorough, open) = (true, Open::DeadProblems),
            (_, grounds) => break grounds,
        }
        search.work.fuel = fuel.clone();
    };
    search.work.fuel = fuel.clone();
    let (mut subject, opening) =
        search.opening(subject, root, &grounds, is_thorough).map_err(open.after())?;
    let claimed = if is_thorough {
        let mut listing = Listing {
            search: &mut search,
            terms: &mut subject.terms,
            lemmas: opening.lemmas(),
            problems: Vec::new(),
            listed: HashSet::default(),
        };
        let own = given.resources.iter().map(|it| (it.variable, it.variable)).collect();
        grounds.iter().try_for_each(|&(_, entry)| listing.list(entry, opening.result, &own))?;
        Claimed::LacksType(judgement, listing.problems)
    } else {
        let mut steps = Vec::new();
        match judgement.types[judgement.ty] {
            Type::Multiset(_) => search.many(judgement.ty, &grounds, &mut steps),
            _ => search.derive(grounds[0].1, &mut steps),
        }
        .map_err(open.after())?;
        judgement.types = search.work.table.types;
        Claimed::HasType(judgement, steps)
    };
    Ok(Theorem::new(subject, opening, claimed))
}

/// A trace while it is written, and the number of its lemmas.
type Draft = (Vec<Move>, usize);

impl Search<'_> {
    /// The subject with its table extended, and the trace to the reduct that the grounds are about.
    fn opening(
        &mut self,
        subject: &Subject,
        root: TermId,
        grounds: &[Ground],
        is_listed: bool,
    ) -> Result<(Subject, Trace), Exhausted> {
        let mut draft = Draft::default();
        let reduct = self.reduce(root, grounds.iter().map(|it| it.1).collect(), &mut draft)?;
        let store = &mut self.work.store;
        // Problems are about positions, so they are fewer if no term of the reduct has two.
        let mut exporter = match is_listed {
            true => Exporter::default(),
            false => Exporter::extending(store, &subject.terms, true),
        };
        exporter.table.clone_from(&subject.terms);
        let reduct = store.close(reduct, 0).map_err(|_| Exhausted::Steps)?;
        let opening = Trace::new(draft.0, exporter.term(store, reduct));
        Ok((
            Subject { terms: exporter.table, root: subject.root, free: subject.free.clone() },
            opening,
        ))
    }

    /// Reduces a part as far as some entries about it go.
    fn reduce(
        &mut self,
        term: TermId,
        mut entries: Vec<usize>,
        draft: &mut Draft,
    ) -> Result<TermId, Exhausted> {
        entries.sort_unstable();
        entries.dedup();
        let Some(Part::Reduces(mut form)) = entries.first().map(|&it| self.entries[it].part) else {
            return Ok(term);
        };
        let mut own = Trace::new(self.parts.moves(term).to_vec(), form);
        self.work.fuel.spend((entries.len() + own.moves.len()) as u64)?;
        renumber(&mut own.moves, draft.1);
        draft.1 += own.lemmas();
        draft.0.extend(own.moves);
        for (turn, into) in [(Turn::Left, Move::Left), (Turn::Right, Move::Right)] {
            let grounds = entries.iter().flat_map(|&entry| &self.entries[entry].grounds);
            let below = Vec::from_iter(grounds.filter(|it| it.0 == turn).map(|it| it.1));
            let Some(child) = below.first().map(|&it| self.entries[it].demand.shape) else {
                continue;
            };
            draft.0.push(into);
            let before = draft.0.len();
            let reduct = deeper(|| self.reduce(child, below, draft))?;
            if draft.0.len() == before {
                draft.0.pop();
                continue;
            }
            draft.0.push(Move::Up);
            let store = &mut self.work.store;
            form = store.with_opened_child(form, turn, reduct).map_err(|_| Exhausted::Steps)?;
        }
        Ok(form)
    }

    /// Appends the derivation of a demand that is met.
    fn derive(&mut self, entry: usize, steps: &mut Vec<TypingStep>) -> Result<(), Exhausted> {
        self.work.fuel.spend(2)?;
        let Entry { demand: Demand { goal: ty, .. }, part, ref grounds, .. } = self.entries[entry];
        let Part::Reduces(form) = part else {
            unreachable!("only a canonical form meets a demand")
        };
        let (grounds, table) = (grounds.clone(), &mut self.work.table);
        let first = grounds.first().map_or(ty, |it| self.entries[it.1].demand.goal);
        let domain = table.arrow(first).map(|(domain, _)| domain);
        // For each premise of the rule: its multiset, or `None` if it is for one type.
        let (rule, premises) = match (self.work.store.get(form), table.product(ty)) {
            (Node::Lam(..), _) => (TypingRule::Abs, vec![None]),
            (Node::App(..), _) => (TypingRule::App, vec![None, domain]),
            (Node::Pair(..), Some((a, b))) => (TypingRule::Pair, vec![Some(a), Some(b)]),
            (Node::Match(..), _) => {
                (TypingRule::Sub, vec![Some(table.intern(Type::Multiset(vec![first]))), None])
            }
            _ => (TypingRule::Ax, Vec::new()),
        };
        steps.push(TypingStep { rule, ty });
        let mut rest = &grounds[..];
        for multiset in premises {
            let own;
            (own, rest) =
                rest.split_at(multiset.map_or(1, |it| self.work.table.elements(it).len()));
            deeper(|| match multiset {
                Some(multiset) => self.many(multiset, own, steps),
                None => self.derive(own[0].1, steps),
            })?;
        }
        Ok(())
    }

    fn many(
        &mut self,
        ty: TypeId,
        elements: &[Ground],
        steps: &mut Vec<TypingStep>,
    ) -> Result<(), Exhausted> {
        steps.push(TypingStep { rule: TypingRule::Many, ty });
        elements.iter().try_for_each(|&(_, entry)| self.derive(entry, steps))
    }
}

/// Writes dead demands about the positions of the reduct's table, with indices for their variables.
struct Listing<'l, 'p> {
    search: &'l mut Search<'p>,
    terms: &'l mut Terms,
    lemmas: usize,
    problems: Vec<Problem>,
    /// A term that has no type is listed with no demand.
    listed: HashSet<(TermId, Option<Demand<()>>)>,
}

impl Listing<'_, '_> {
    /// Lists an entry after its grounds. `indices` gives the index of each of its variables.
    fn list(
        &mut self,
        entry: usize,
        position: TermId,
        indices: &HashMap<u32, u32>,
    ) -> Result<(), Unanswered> {
        let Entry { demand, part, grounds, .. } = &self.search.entries[entry];
        let cost = 4 + 2 * (demand.resources.len() + grounds.len()) as u64;
        self.search.work.fuel.spend(cost).map_err(Open::DeadProblems.after())?;
        let Part::Reduces(form) = *part else { return self.list_untypable(position) };
        let mut resources = demand.resources.clone();
        resources.iter_mut().for_each(|it| it.variable = indices[&it.variable]);
        resources.sort_unstable();
        let indexed = Demand { shape: (), goal: demand.goal, resources };
        let problem = Problem::Shaped(position, indexed.written(|index| index));
        if !self.listed.insert((position, Some(indexed))) {
            return Ok(());
        }
        let (store, grounds) = (&self.search.work.store, grounds.clone());
        let (first, bound) = (store.free_bound(form), store.binders(store.get(form), Turn::Left));
        let outer = demand.resources.iter().map(|it| (it.variable, indices[&it.variable] + bound));
        let inside = outer.chain((0..bound).map(|index| (first + index, index))).collect();
        for (turn, ground) in grounds {
            let (child, indices) = match (self.terms[position], turn) {
                (Term::App(_, it) | Term::Pair(_, it) | Term::Match(.., it), Turn::Right) => {
                    (it, indices)
                }
                (
                    Term::Lam(_, it) | Term::App(it, _) | Term::Pair(it, _) | Term::Match(it, ..),
                    _,
                ) => (it, &inside),
                (Term::Var(_) | Term::Fail, _) => unreachable!("a leaf has no premise"),
            };
            deeper(|| self.list(ground, child, indices))?;
        }
        self.problems.push(problem);
        Ok(())
    }

    /// The term is refuted again, now that it has its place in the table and its indices.
    fn list_untypable(&mut self, position: TermId) -> Result<(), Unanswered> {
        if self.listed.insert((position, None)) {
            let mut store = Store::default();
            let loaded = store.load_table(self.terms, false)[position.index()];
            let subject = nameless(std::mem::take(self.terms), position, store.loose(loaded));
            let Search { parts, work, .. } = self.search;
            let found = Untypable::search(parts.prover, &subject, &work.fuel)?;
            let (extended, why) = found.in_place(&mut self.lemmas).ok_or(Open::Part.for_good())?;
            *self.terms = extended.terms;
            self.problems.push(Problem::Untypable(position, why));
        }
        Ok(())
    }
}
