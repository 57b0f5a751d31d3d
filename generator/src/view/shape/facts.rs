//! The facts of a refutation as an argument: cases under their hypotheses, and no fact that only
//! points into another.

use solvcert_format::{Rule, TermId, Turn};

use crate::rewrite::{Node, Store};
use crate::view::record::{Act, Chain, Fact, Line, Refuted, Source};

pub(crate) struct Facts {
    /// Each with how many cases it stands in.
    pub(crate) items: Vec<(usize, Item)>,
    pub(crate) labels: Vec<Label>,
    /// The fact that is given as the supposition: the subject, or the body of its λs.
    pub(crate) supposed: usize,
}

/// How a fact is cited.
#[derive(Clone, Copy, Default)]
pub(crate) struct Label {
    pub(crate) number: usize,
    /// Whether it is only a strict part of the fact with that number.
    pub(crate) is_part: bool,
}

pub(crate) enum Item {
    Fact(usize),
    /// A fact that is the last of its case, and so needs no number.
    Last(usize),
    /// The split whose first case begins at a fact.
    Fork(usize),
    /// The case that begins at a fact, with its number in each split around it.
    Case(usize, Vec<usize>),
    /// A fact is an instance of a goal, which ends its case.
    Closed(usize, usize),
}

impl Facts {
    pub(crate) fn new(refuted: &Refuted, store: &Store, folds: bool) -> Self {
        let facts = &refuted.facts;
        let supposed = if folds { supposed(facts) } else { 0 };
        let (mut items, mut labels, mut numbers) =
            (Vec::new(), Vec::<Label>::new(), usize::from(folds)..);
        // The splits around the fact at hand, each with the number of its case.
        let mut forks: Vec<(usize, usize)> = Vec::new();
        for (number, fact) in facts.iter().enumerate() {
            let outside = forks.len();
            match &fact.source {
                Source::Fork(_) => {
                    items.push((outside, Item::Fork(number)));
                    forks.push((number, 0));
                }
                Source::Next(goal, case) => {
                    items.push((outside, Item::Closed(number - 1, *goal)));
                    forks.truncate(
                        forks.iter().rposition(|it| it.0 == case.fork).map_or(0, |it| it + 1),
                    );
                }
                _ => {}
            }
            let begins_case = matches!(fact.source, Source::Fork(_) | Source::Next(..));
            if begins_case && let Some((_, case)) = forks.last_mut() {
                *case += 1;
                let place = forks[forks.len().saturating_sub(8)..].iter().map(|it| it.1).collect();
                items.push((forks.len() - 1, Item::Case(number, place)));
            }
            let is_last =
                facts.get(number + 1).is_none_or(|it| matches!(it.source, Source::Next(..)));
            let (label, item) = match &fact.source {
                _ if !folds => (None, Some(Item::Fact(number))),
                _ if number < supposed => (Some(Label { number: 1, is_part: false }), None),
                _ if number == supposed => (None, Some(Item::Fact(number))),
                Source::Derived(..) if is_last => {
                    (Some(Label::default()), Some(Item::Last(number)))
                }
                Source::Derived(from, chain) if only_points(chain, store) && *from < number => (
                    Some(Label { is_part: labels[*from].is_part || chain.enters, ..labels[*from] }),
                    None,
                ),

                _ => (None, Some(Item::Fact(number))),
            };
            labels.push(
                label.unwrap_or_else(|| Label {
                    number: numbers.next().unwrap_or(0),
                    is_part: false,
                }),
            );
            items.extend(item.map(|item| (forks.len(), item)));
        }
        items.push((forks.len(), Item::Closed(facts.len() - 1, refuted.close)));
        Self { items, labels, supposed }
    }
}

fn only_enters(chain: &Chain) -> bool {
    let enters = |it: &Line| matches!(it, Line::Step { act: Act::Enter(_), .. });
    chain.end.is_ok()
        && chain.lines.iter().all(enters)
        && (chain.enters || !chain.has_edits)
        && chain.tally == Default::default()
}

/// Whether a chain does no more than pick out a strict part that has no new variable.
fn only_points(chain: &Chain, store: &Store) -> bool {
    let is_closed = |line: &Line| match line {
        Line::Step { before: Some(before), .. } => {
            let part = before
                .mark
                .iter()
                .flatten()
                .try_fold(before.term, |it, &turn| store.get(it).child(turn));
            part.is_some_and(|it| store.loose(it) == 0)
        }
        _ => false,
    };
    only_enters(chain) && !chain.lines.is_empty() && chain.lines.iter().all(is_closed)
}

/// The last of the first facts that each go under λs of the one before, if no other cites those.
fn supposed(facts: &[Fact]) -> usize {
    let goes_on = |&number: &usize| {
        let Source::Derived(from, chain) = &facts[number].source else { return false };
        *from + 1 == number && only_enters(chain) && !chain.lines.is_empty() && chain.stays_whole
    };
    let last = (1..facts.len() - 1).take_while(goes_on).last().unwrap_or(0);
    let cited = facts[last + 1..].iter().flat_map(|fact| match &fact.source {
        Source::Derived(from, _) | Source::Split(from) => vec![*from],
        Source::Fork(fork) => fork.from.to_vec(),
        _ => Vec::new(),
    });
    cited.fold(last, usize::min)
}

/// The `T` of `<fail, fail>[<x,y>/T]`, which is solvable just if `T` is a pair.
pub(crate) fn probed(store: &Store, term: TermId) -> Option<TermId> {
    let Node::Match(body, pattern, matched) = store.get(term) else { return None };
    let Node::Pair(left, right) = store.get(body) else { return None };
    (store.width(pattern) == 2 && [left, right].map(|it| store.get(it)) == [Node::Fail; 2])
        .then_some(matched)
}

/// The term that an equation makes a pair, if that pair is the one that the last fact applies; with
/// the chain in which that happens.
pub(crate) fn clash<'f>(facts: &'f [Fact], store: &Store) -> Option<(TermId, &'f Chain)> {
    let chain = last_line(facts).filter(|it| it.failure.is_some()).last()?;
    let redex = chain.failure.filter(|it| it.rule == Rule::AppFail)?.redex;
    let mut pair = store.get(redex).child(Turn::Left)?;
    while let Node::Match(body, ..) = store.get(pair) {
        pair = body;
    }
    let equations = facts.iter().filter(|fact| fact.is_equation);
    let sides = equations.filter_map(|fact| match store.get(fact.term.ok()?) {
        Node::Pair(left, right) => Some([(left, right), (right, left)]),
        _ => None,
    });
    let equals = sides
        .flatten()
        .filter(|&(term, value)| value == pair && !matches!(store.get(term), Node::Pair(..)));
    equals.map(|(term, _)| (term, chain)).min_by_key(|it| store.size(it.0))
}

/// The chains by which the last fact is derived, from the latest back.
pub(crate) fn last_line(facts: &[Fact]) -> impl Iterator<Item = &Chain> {
    let mut number = facts.len() - 1;
    std::iter::from_fn(move || match &facts[number].source {
        Source::Derived(from, chain) if *from < number => {
            number = *from;
            Some(&**chain)
        }
        _ => None,
    })
}
