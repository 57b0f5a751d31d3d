//! A chain of edits as a reader follows it: going into a λ is no step, and a failure is its end.

use solvcert_format::Rule;

use crate::rewrite::{Node, Store};
use crate::view::record::{Act, Chain, Line, Snapshot};

pub(crate) struct Run {
    pub(crate) lines: Vec<Line>,
    /// The term that the lines reach, with the part marked that the finish is about.
    pub(crate) result: Option<Snapshot>,
    pub(crate) finish: Finish,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Finish {
    /// The chain ends at the result.
    Whole,
    /// It ends at the body of the result's λs.
    Body,
    /// It ends at a part in a strict position.
    Part,
    /// A part in a strict position fails by this rule, and the chain ends at `fail`.
    Fails(Rule),
}

impl Run {
    pub(crate) fn new(chain: &Chain, store: &Store, folds: bool) -> Self {
        let end = chain.end.ok().map(Snapshot::from);
        if !folds {
            return Self {
                lines: chain.lines.clone(),
                result: end.filter(|_| chain.has_edits),
                finish: Finish::Whole,
            };
        }
        let failure =
            chain.failure.filter(|_| chain.end.is_ok_and(|it| store.get(it) == Node::Fail));
        // The λs that have been entered; and the term of which some other part has been.
        let (mut lines, mut lambdas, mut entered) =
            (Vec::new(), Vec::new(), None::<(usize, Snapshot)>);
        let needs =
            |(number, before)| Line::Step { number, act: Act::Enter(None), before: Some(before) };
        for line in &chain.lines {
            let Line::Step { number, act, before: Some(before) } = line else {
                lines.extend(entered.take().map(needs).into_iter().chain([line.clone()]));
                lambdas.clear();
                continue;
            };
            let (before, fails) = (
                Snapshot { lambdas: lambdas.clone(), ..before.clone() },
                failure.filter(|it| it.step == *number),
            );
            match act {
                Act::Enter(Some(variables)) if entered.is_none() && lambdas.len() < 16 => {
                    lambdas.extend(variables)
                }
                Act::Enter(_) => {
                    lambdas.clear();
                    match &mut entered {
                        Some((_, outer)) if !before.is_window => deepen(outer, before),
                        _ => lines.extend(entered.replace((*number, before)).map(needs)),
                    }
                }
                _ if let Some(failure) = fails => {
                    let result = match entered.take() {
                        Some((_, mut outer)) if !before.is_window => {
                            deepen(&mut outer, before);
                            outer
                        }
                        outer => {
                            lines.extend(outer.map(needs));
                            before
                        }
                    };
                    return Self {
                        lines,
                        result: Some(result),
                        finish: Finish::Fails(failure.rule),
                    };
                }
                _ => {
                    lines.extend(entered.take().map(needs));
                    lines.push(Line::Step {
                        number: *number,
                        act: act.clone(),
                        before: Some(before),
                    });
                }
            }
        }
        let (result, finish) = match (entered, end) {
            (Some((_, outer)), Some(_)) => (Some(outer), Finish::Part),
            (_, Some(end)) if !lambdas.is_empty() => {
                (Some(Snapshot { lambdas, mark: Some(Vec::new()), ..end }), Finish::Body)
            }
            (_, end) => (end, Finish::Whole),
        };
        Self { lines, result, finish }
    }
}

/// Moves the mark of a term on to that of its marked part.
fn deepen(outer: &mut Snapshot, inner: Snapshot) {
    outer.mark.get_or_insert_default().extend(inner.mark.unwrap_or_default());
}
