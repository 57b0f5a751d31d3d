//! Reduction to a canonical form or to the normal form, with a trace.

use solvcert_format::v2::{Action, Trace};
use solvcert_format::{Step, Subject, TermId, Turn};

use crate::budget::{Budget, Exhausted, Fuel, deeper};
use crate::rewrite::{Cursor, Exporter, Move, Node, Store, Strategy, edits};
use crate::share::{Depth, Evaluator, Halt};

/// A visit logs two moves and builds nothing. At this price a walk over a term that shares heavily
/// takes no more memory than other work on the same budget.
const VISIT_STEPS: u64 = 4;

/// Where a reduction should stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// At a canonical form, or at `fail`.
    Canonical,
    /// Where no rule applies.
    Normal,
}

/// A reduction of a term, for `solvcert_checker::check_reduction` to replay.
#[derive(Clone, Debug)]
pub struct Reduction {
    /// The term, with its table extended by the result.
    pub subject: Subject,
    /// The steps.
    pub trace: Vec<Step>,
    /// The term that they reach. Its free variables are numbered as the subject's.
    pub result: TermId,
}

/// Reduces a term. This ends on every term that has a canonical form, and with [`Form::Normal`]
/// wherever its lazy parts, in turn, have one or fail.
pub fn reduce(subject: &Subject, form: Form, budget: Budget) -> Result<Reduction, Exhausted> {
    let (mut store, mut fuel) = (Store::default(), budget.start());
    let mut cursor = Cursor::new(store.load_table(&subject.terms, true)[subject.root.index()]);
    reach(form, &mut store, &mut cursor, &mut fuel)?;
    Ok(written(subject, &mut store, cursor))
}

/// The first steps of [`reduce`], whether or not that ends: at most `most`, and those that the budget
/// allows. A loop through the whole term is followed twice round.
pub fn reduce_partly(subject: &Subject, form: Form, most: usize, budget: Budget) -> Reduction {
    let mut store = Store::default();
    let root = store.load_table(&subject.terms, true)[subject.root.index()];
    let (mut ahead, mut cursor) = (Cursor::new(root), Cursor::new(root));
    // The log is good however far it gets.
    _ = reach(form, &mut store, &mut ahead, &mut budget.start());
    let mut terms = vec![root];
    for entry in &ahead.log {
        let last = terms[terms.len() - 1];
        if let Move::Act(_) = entry {
            if terms.len() > most || terms.iter().filter(|&&it| it == last).count() > 2 {
                break;
            }
            cursor.repeat(&mut store, entry);
            terms.push(cursor.root(&mut store));
        } else {
            cursor.repeat(&mut store, entry);
        }
    }
    cursor.up_to(&mut store, 0);
    written(subject, &mut store, cursor)
}

fn reach(
    form: Form,
    store: &mut Store,
    cursor: &mut Cursor,
    fuel: &mut Fuel,
) -> Result<(), Exhausted> {
    match form {
        Form::Canonical => Strategy::canonical(store, cursor, fuel),
        Form::Normal => normalise(store, cursor, fuel),
    }
}

/// What a cursor has done, which is back at the root.
fn written(subject: &Subject, store: &mut Store, cursor: Cursor) -> Reduction {
    let mut exporter = Exporter::extending(store, &subject.terms, true);
    let result = exporter.term(store, cursor.focus());
    let trace = edits(cursor.log).into_iter().filter_map(|edit| match edit.action {
        Action::Reduce(rule) => Some(Step { rule, at: edit.at }),
        _ => None,
    });
    let subject = Subject { terms: exporter.table, root: subject.root, free: subject.free.clone() };
    Reduction { subject, trace: trace.collect(), result }
}

/// Like [`reduce`], with shared work. Returns the subject with its table extended by the result, and
/// a trace for `solvcert_checker::check_trace`; or `None` if the reduction is seen never to end.
pub fn reduce_shared(
    subject: &Subject,
    form: Form,
    budget: Budget,
) -> Result<Option<(Subject, Trace)>, Exhausted> {
    let depth = if form == Form::Normal { Depth::All } else { Depth::None };
    match Evaluator::new(subject).reduce(depth, &mut budget.start()) {
        Ok(reduct) => Ok(Some((Subject { root: subject.root, ..reduct.subject }, reduct.opening))),
        Err(Halt::Loop) => Ok(None),
        Err(Halt::Unfolds) => Err(Exhausted::Steps),
        Err(Halt::Exhausted(exhausted)) => Err(exhausted),
    }
}

/// Reduces the focus to its normal form.
pub(crate) fn normalise(
    store: &mut Store,
    cursor: &mut Cursor,
    fuel: &mut Fuel,
) -> Result<(), Exhausted> {
    Strategy::canonical(store, cursor, fuel)?;
    normalise_lazy_parts(store, cursor, fuel)
}

/// Normalises the arguments and components of a canonical form. No redex can appear above them.
fn normalise_lazy_parts(
    store: &mut Store,
    cursor: &mut Cursor,
    fuel: &mut Fuel,
) -> Result<(), Exhausted> {
    let node = store.get(cursor.focus());
    for turn in [Turn::Left, Turn::Right].into_iter().filter(|&turn| node.child(turn).is_some()) {
        fuel.spend(VISIT_STEPS)?;
        cursor.down(store, turn);
        if matches!((node, turn), (Node::Pair(..), _) | (Node::App(..), Turn::Right)) {
            Strategy::canonical(store, cursor, fuel)?;
        }
        deeper(|| normalise_lazy_parts(store, cursor, fuel))?;
        cursor.up(store);
    }
    Ok(())
}
