//! Which searches run, in what order, and for how many steps.
//!
//! Each stage has a table. It is read column by column, and each column from the top. The first
//! certificate ends the work, and a search that moves the term to another stage begins that table.

use super::inquiry::Turn;
use super::request::Search::{self, All, Narrowing, Paper, Refutation};
use super::searches::{conflicts, loops, machine, shared, specifications, witnesses};
use crate::refute::Rules;
use crate::run::End;

/// A search, who asks for it, the rules that it needs, and its steps in each column.
pub(super) struct Row(pub Turn, pub &'static [Search], pub Rules, pub [Share; 6]);

/// The table for a term whose run ends so, or is not known to end.
pub(super) fn table(end: Option<End>) -> &'static [Row] {
    match end {
        None => RUNNING,
        Some(End::Failed) => FAILS,
        Some(End::Direct { .. }) => DIRECT,
        Some(End::Blocked) => BLOCKED,
    }
}

/// Not known to be typable. Evaluation runs ahead of the search for loops, which is wasted on a term
/// that ends. It pauses once, since its steps are dear and most small terms that get so far loop.
#[rustfmt::skip]
const RUNNING: &[Row] = &[
    //                                        start  early  16K    64K    4M     near
    Row(specifications::hinted,  EITHER, V2, ONCE),
    Row(machine::short,          ANY,    V1, [D16,   NO,    NO,    NO,    NO,    NO ]),
    Row(shared::program,         ANY,    V2, ONCE),
    Row(loops::own,              REFUTE, V1, [NO,    X1,    X1,    X1,    X1,    X1 ]),
    Row(loops::after_detour,     REFUTE, V2, [NO,    X1,    X1,    X1,    X1,    X1 ]),
    Row(shared::evaluate,        ANY,    V2, [NO,    X16,   X4,    X16,   X16,   X16]),
    Row(machine::long,           ANY,    V1, [NO,    X16,   X16,   X16,   X16,   X16]),
    Row(specifications::guessed, EITHER, V2, [NO,    NO,    NO,    X1,    X1,    NO ]),
];

/// It reduces to `fail`.
const FAILS: &[Row] = &[Row(loops::own, REFUTE, V1, ONCE)];

/// It has a canonical form in which no matching is blocked.
const DIRECT: &[Row] =
    &[Row(witnesses::direct, SOLVE, V1, ONCE), Row(witnesses::paper, &[Paper], V1, ONCE)];

/// It has one with blocked matchings. Cases are wasted on a solvable term and need version 2, so
/// they come last until the witnesses that can be found quickly have been.
#[rustfmt::skip]
const BLOCKED: &[Row] = &[
    //                                     start  early  16K    64K    4M     near
    Row(witnesses::paper,   &[Paper], V1, ONCE),
    Row(witnesses::constants, SOLVE,  V1, ONCE),
    Row(shared::arguments,    EITHER, V2, [NO,    NO,    NO,    X4,    X4,    NO ]),
    Row(conflicts::plain,     REFUTE, V1, [NO,    X1,    X1,    X1,    X1,    NO ]),
    Row(conflicts::by_cases,  REFUTE, V2, [NO,    NO,    NO,    NO,    D2,    NO ]),
    Row(witnesses::fair,      SOLVE,  V1, [NO,    X1,    X1,    X1,    X1,    NO ]),
    Row(witnesses::bohm_out,  SOLVE,  V1, [NO,    X1,    X1,    X1,    X1,    NO ]),
    Row(witnesses::shuffled,  SOLVE,  V1, [NO,    X1,    X1,    X1,    X1,    X1 ]),
    Row(conflicts::by_cases,  REFUTE, V2, [NO,    NO,    D2,    D2,    NO,    NO ]),
];

const ANY: &[Search] = &[All, Narrowing, Refutation, Paper];
const EITHER: &[Search] = &[All, Narrowing, Refutation];
const SOLVE: &[Search] = &[All, Narrowing];
const REFUTE: &[Search] = &[All, Refutation];

const V1: Rules = Rules::Version1;
const V2: Rules = Rules::All;

/// The steps of a turn, as a multiple of those of its round. No turn has more than the budget.
#[derive(Clone, Copy)]
pub(super) enum Share {
    Nothing,
    Times(u8),
    Over(u8),
    Whole,
}

const NO: Share = Share::Nothing;
const D16: Share = Share::Over(16);
const D2: Share = Share::Over(2);
const X1: Share = Share::Times(1);
const X4: Share = Share::Times(4);
const X16: Share = Share::Times(16);
const ALL: Share = Share::Whole;
const ONCE: [Share; 6] = [ALL, NO, NO, NO, NO, NO];

/// The rounds of a stage, each as its column and its steps.
///
/// After the start, each has four times the steps of the one before, and the last has the budget.
/// One with over half of that is *near*: the last would do most of its work again.
pub(super) fn rounds(glance: u64, budget: u64) -> impl Iterator<Item = (usize, u64)> {
    let column = move |steps| match steps {
        _ if budget / 2 < steps && steps < budget => 5,
        0..0x4000 => 1,
        0x4000..0x1_0000 => 2,
        0x1_0000..0x40_0000 => 3,
        _ => 4,
    };
    let first = 16 * glance;
    let next = move |&steps: &u64| (steps < budget).then(|| steps.saturating_mul(4).min(budget));
    let later = std::iter::successors(Some(first.min(budget)), next);
    std::iter::once((0, first)).chain(later.map(move |steps| (column(steps), steps)))
}
